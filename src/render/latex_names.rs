//! The names of variables, rings and functions in LaTeX.

use crate::syntax::Language;
use crate::syntax::is_greek_name;

/// The letter of a standard ring, as `Z` for `ZZ`.
pub(super) fn ring_letter(name: &str) -> Option<&str> {
    matches!(name, "ZZ" | "QQ" | "RR" | "CC").then(|| &name[..1])
}

/// `x_1` and `x1` are both `x` with the subscript `1`.
fn split_subscript(name: &str) -> (&str, &str) {
    match name.split_once('_') {
        Some((stem, subscript)) if !subscript.is_empty() => (stem, subscript),
        _ => name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len()),
    }
}

/// Whether a name is set as upright letters, which must not touch their neighbours in a product.
pub(super) fn is_word(name: &str) -> bool {
    let stem = split_subscript(name).0;
    stem.chars().nth(1).is_some() && !is_greek_name(stem)
}

pub(super) fn write_symbol(out: &mut String, name: &str, language: Language) {
    match (name, ring_letter(name)) {
        (_, Some(letter)) => out.extend([r"\mathbb{", letter, "}"]),
        ("infinity", _) => out.push_str(r"\infty"),
        ("true" | "false" | "unknown" | "none", _) => out.extend([r"\text{", language.word(name), "}"]),
        _ if name.len() == 2 && name.ends_with('\'') => out.push_str(name),
        _ => {
            let (stem, subscript) = split_subscript(name);
            write_part(out, stem);
            if !subscript.is_empty() {
                out.push_str("_{");
                write_part(out, subscript);
                out.push('}');
            }
        }
    }
}

fn write_part(out: &mut String, part: &str) {
    if part.len() == 1 || part.bytes().all(|digit| digit.is_ascii_digit()) {
        out.push_str(part);
    } else if is_greek_name(part) {
        out.extend(["\\", part]);
    } else {
        write_word(out, r"\mathrm", part);
    }
}

fn write_word(out: &mut String, command: &str, word: &str) {
    // Accented letters exist in text mode only.
    out.extend([if word.is_ascii() { command } else { r"\text" }, "{", &word.replace('_', r"\_"), "}"]);
}

pub(super) fn write_function(out: &mut String, name: &str, language: Language) {
    match language.function(name) {
        name @ ("sin" | "cos" | "tan" | "exp" | "log" | "gcd" | "det") => out.extend(["\\", name]),
        "degree" => out.push_str(r"\deg"),
        "kernel" => out.push_str(r"\ker"),
        "totient" => out.push_str(r"\varphi"),
        "moebius" => out.push_str(r"\mu"),
        "re" => out.push_str(r"\operatorname{Re}"),
        "im" => out.push_str(r"\operatorname{Im}"),
        name if is_word(name) => write_word(out, r"\operatorname", name),
        name => write_symbol(out, name, language),
    }
}
