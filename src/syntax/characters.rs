//! The plain forms of characters beyond ASCII.

use std::borrow::Cow;
use std::iter::once;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::expr::Name;

/// The letters that have a name in LaTeX; the others look like Latin ones.
#[rustfmt::skip]
const GREEK: [(char, &str); 34] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "epsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"),
    ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"),
    ('υ', "upsilon"), ('φ', "phi"), ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"),
    ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"),
    ('Σ', "Sigma"), ('Υ', "Upsilon"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"),
];

pub(crate) fn greek_name(c: char) -> Option<&'static str> {
    GREEK.iter().find(|&&(letter, _)| letter == c).map(|&(_, name)| name)
}

pub(crate) fn greek_letter(name: &str) -> Option<char> {
    GREEK.iter().find(|&&(_, greek)| greek == name).map(|&(letter, _)| letter)
}

pub(crate) fn is_greek_name(name: &str) -> bool {
    greek_letter(name).is_some()
}

/// The name of a character that is a whole word, so that `2πr` has three factors.
pub(super) fn word_for(c: char) -> Option<&'static str> {
    match c {
        'ℤ' => Some("ZZ"),
        'ℚ' => Some("QQ"),
        'ℝ' => Some("RR"),
        'ℂ' => Some("CC"),
        '𝔽' => Some("GF"),
        'Γ'..='ω' => greek_name(c),
        _ => None,
    }
}

pub(super) fn is_subscript(c: char) -> bool {
    matches!(c, '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵥ' | 'ⱼ')
}

pub(super) fn is_superscript(c: char) -> bool {
    matches!(c, '¹' | '²' | '³' | 'ª' | 'º' | '⁰'..='ⁿ' | 'ʰ'..='ʸ' | 'ˠ'..='ˤ' | 'ᴬ'..='ᵡ' | 'ᶛ'..='ᶿ' | 'ⱽ')
}

pub(super) fn is_fraction(c: char) -> bool {
    matches!(c, '¼'..='¾' | '⅐'..='⅞')
}

/// Whether a folded character is a letter that joins its neighbours in one name.
pub(super) fn is_letter(c: char) -> bool {
    let joins = |c: char| {
        (c.is_alphabetic() || is_combining_mark(c))
            && !(is_superscript(c) || is_subscript(c) || is_fraction(c) || word_for(c).is_some())
            && fold(c) == c
    };
    // A name is kept in its normal form, where a ligature such as `ŀ` would break it.
    c.is_ascii_alphabetic() || (!c.is_ascii() && joins(c) && once(c).nfkc().all(joins))
}

/// Zero-width spaces, marks of direction and the byte-order mark.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

pub(super) fn visible(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&c| !is_invisible(c))
}

/// A file's text with plain spaces, dashes and line ends, and nothing invisible.
pub(crate) fn plain_text(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && !text.contains('\r') {
        return Cow::Borrowed(text);
    }
    let plain = |c| match fold(c) {
        '\r' => '\n',
        plain @ (' ' | '-' | '\n') => plain,
        _ => c,
    };
    Cow::Owned(visible(&text.replace("\r\n", "\n")).map(plain).collect())
}

/// The plain form of a character, unless its shape carries meaning, as in `²` or `ℤ`.
pub(super) fn fold(c: char) -> char {
    match c {
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '⨯' | '✕' | '⊕' | '\u{2062}' => '*',
        '÷' | '∕' | '⁄' => '/',
        '−' | '‐'..='―' => '-',
        'ˆ' => '^',
        '∆' => 'Δ',
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{2061}' => ' ',
        _ if c.is_ascii() || is_superscript(c) || is_subscript(c) || word_for(c).is_some() => c,
        _ if c.is_whitespace() || is_invisible(c) => ' ',
        _ => {
            let mut forms = once(c).nfkc();
            forms.next().filter(|_| forms.next().is_none()).unwrap_or(c)
        }
    }
}

/// The plain spelling of a name: `α₁` is `alpha_1`.
pub(super) fn spell(text: &str) -> Name {
    if text.is_ascii() {
        return Name::new(text);
    }
    let mut plain = String::new();
    let mut lowered = false;
    for c in visible(text).map(fold) {
        if is_subscript(c) && !lowered {
            plain.push('_');
        }
        lowered = is_subscript(c) || c == '_';
        match word_for(c) {
            Some(word) => plain.push_str(word),
            None => plain.push(c),
        }
    }
    plain.nfkc().collect()
}
