//! Prose made safe for each format.

use unicode_normalization::UnicodeNormalization;

use super::document::Format;
use crate::syntax::greek_name;

/// `text` on one line, written so that `format` shows it as it is.
pub(super) fn escape(text: &str, format: Format) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.nfc().map(|c| if c.is_control() { ' ' } else { c }) {
        match (format, c) {
            (Format::Markdown, _) if r"\`*_[]<>|$#&~".contains(c) => out.extend(['\\', c]),
            (Format::Html, '<') => out.push_str("&lt;"),
            (Format::Html, '>') => out.push_str("&gt;"),
            (Format::Html, '&') => out.push_str("&amp;"),
            (Format::Html, '"') => out.push_str("&quot;"),
            (Format::Latex, _) => write_latex(&mut out, c),
            _ => out.push(c),
        }
    }
    out
}

/// A paragraph of Markdown that cannot be taken for a list, a rule or code.
pub(super) fn markdown_paragraph(line: &str) -> String {
    let line = line.trim_start();
    let (digits, rest) = line.split_at(line.find(|c: char| !c.is_ascii_digit()).unwrap_or(0));
    let marks: &[char] = if digits.is_empty() { &['-', '+', '='] } else { &['.', ')'] };
    [digits, if rest.starts_with(marks) { "\\" } else { "" }, rest].concat()
}

/// French prose, in which no line ends at the space that goes with a punctuation mark.
pub(super) fn spaced(text: &str) -> String {
    let text = text.replace(" :", "\u{a0}:").replace("« ", "«\u{a0}").replace(" »", "\u{a0}»");
    text.replace(" ;", "\u{202f};").replace(" ?", "\u{202f}?").replace(" !", "\u{202f}!")
}

fn write_latex(out: &mut String, c: char) {
    if let Some(name) = greek_name(c) {
        return out.extend([r"\ensuremath{\", name, "}"]);
    }
    if let Some(symbol) = math_symbol(c) {
        return out.extend([r"\ensuremath{", symbol, "}"]);
    }
    match c {
        '{' | '}' | '$' | '&' | '#' | '_' | '%' => out.extend(['\\', c]),
        // After `\item` or `\\`, a bare bracket would open an option.
        '[' | ']' => out.extend(['{', c, '}']),
        // A doubled one would make a ligature.
        '-' | '\'' | ',' if out.ends_with(c) => out.extend(['{', '}', c]),
        '\\' => out.push_str(r"\textbackslash{}"),
        '^' => out.push_str(r"\textasciicircum{}"),
        '~' => out.push_str(r"\textasciitilde{}"),
        '`' => out.push_str(r"\textasciigrave{}"),
        '\u{a0}' => out.push('~'),
        '\u{2009}' | '\u{202f}' => out.push_str(r"\,"),
        '⁻' => out.push_str(r"\ensuremath{{}^{-}}"),
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | 'ⁿ' | '₀'..='₉' => {
            out.push_str(if ('₀'..='₉').contains(&c) { r"\ensuremath{{}_" } else { r"\ensuremath{{}^" });
            out.extend(c.nfkc().chain(['}']));
        }
        ' '..='ž' if !"ĦħĸĿŀŉŦŧ".contains(c) => out.push(c),
        '–' | '—' | '‘' | '’' | '“' | '”' | '…' | '€' | '•' => out.push(c),
        // pdflatex stops at a character that it has no glyph for.
        _ => out.push_str(&format!("{{[}}U+{:04X}{{]}}", u32::from(c))),
    }
}

/// The characters that the default text fonts lack.
fn math_symbol(c: char) -> Option<&'static str> {
    Some(match c {
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '−' => "-",
        '±' => r"\pm",
        '×' => r"\times",
        '·' => r"\cdot",
        '≠' => r"\neq",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '≡' => r"\equiv",
        '≅' => r"\cong",
        '∈' => r"\in",
        '⊂' => r"\subset",
        '⊕' => r"\oplus",
        '→' => r"\to",
        '←' => r"\leftarrow",
        '↔' => r"\leftrightarrow",
        '↦' => r"\mapsto",
        '√' => r"\surd",
        '⊆' => r"\subseteq",
        '∉' => r"\notin",
        '≢' => r"\not\equiv",
        '≈' => r"\approx",
        '≃' => r"\simeq",
        '∩' => r"\cap",
        '∪' => r"\cup",
        '∘' => r"\circ",
        '⋊' => r"\rtimes",
        '⋯' => r"\cdots",
        '⟨' => r"\langle",
        '⟩' => r"\rangle",
        '⇒' => r"\Rightarrow",
        '⇔' => r"\Leftrightarrow",
        '∀' => r"\forall",
        '∃' => r"\exists",
        'ℕ' => r"\mathbb{N}",
        '∞' => r"\infty",
        'ℤ' => r"\mathbb{Z}",
        'ℚ' => r"\mathbb{Q}",
        'ℝ' => r"\mathbb{R}",
        'ℂ' => r"\mathbb{C}",
        '𝔽' => r"\mathbb{F}",
        _ => return None,
    })
}
