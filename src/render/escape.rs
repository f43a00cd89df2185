//! Prose made safe for each format.

use super::document::Format;
use crate::syntax::greek_name;

/// `text`, written so that `format` shows it as it is.
pub(crate) fn escape(text: &str, format: Format) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match format {
            Format::Markdown if r"\`*_[]<>|$#&~".contains(c) => out.extend(['\\', c]),
            Format::Html if "<>&\"".contains(c) => out += &format!("&#{};", u32::from(c)),
            Format::Text | Format::Markdown | Format::Html => out.push(c),
            Format::Latex => write_latex(&mut out, c),
        }
    }
    out
}

fn write_latex(out: &mut String, c: char) {
    if let Some(name) = greek_name(c) {
        out.extend([r"\ensuremath{\", name, "}"]);
    } else if let Some(symbol) = math_symbol(c) {
        out.extend([r"\ensuremath{", symbol, "}"]);
    } else {
        match c {
            '{' | '}' | '$' | '&' | '#' | '_' | '%' => out.extend(['\\', c]),
            // After `\item` or `\\`, a bare bracket would open an option.
            '[' | ']' => out.extend(['{', c, '}']),
            '\\' => out.push_str(r"\textbackslash{}"),
            '^' => out.push_str(r"\textasciicircum{}"),
            '~' => out.push_str(r"\textasciitilde{}"),
            '«' => out.push_str("``"),
            '»' => out.push_str("''"),
            '\u{a0}' => out.push('~'),
            '\u{2009}' | '\u{202f}' => out.push_str(r"\,"),
            _ => out.push(c),
        }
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
        '∞' => r"\infty",
        'ℤ' => r"\mathbb{Z}",
        'ℚ' => r"\mathbb{Q}",
        'ℝ' => r"\mathbb{R}",
        'ℂ' => r"\mathbb{C}",
        '𝔽' => r"\mathbb{F}",
        _ => return None,
    })
}
