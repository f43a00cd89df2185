//! JSON as editors and word processors leave it, and the causes of its faults.

use std::borrow::Cow;

use super::characters::fold;
use crate::error::Error;

/// The text with straight quotes around its strings, and plain spaces and dashes between them.
pub fn plain_json(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let (mut opener, mut is_escaped) = (None, false);
    let plain = |c: char| {
        let is_quote = c == '"' || (matches!(c, '“' | '”' | '„' | '‟') && opener != Some('"'));
        let plain = match opener {
            _ if is_quote => '"',
            None => fold(c),
            Some(_) => c,
        };
        if is_quote && !is_escaped {
            opener = opener.xor(Some(c));
        }
        is_escaped = opener.is_some() && c == '\\' && !is_escaped;
        plain
    };
    Cow::Owned(text.chars().map(plain).collect())
}

/// The place and the cause of `error`, met while reading an object from byte `start` of `text`.
///
/// `text` begins at line `first_line` of its file.
pub fn json_fault(text: &str, start: usize, first_line: usize, error: Option<&serde_json::Error>) -> Error {
    let object = text[start..].trim_start();
    let (at, cause) = match error {
        Some(error) if object.starts_with('{') => {
            let lines = text[start..].split_inclusive('\n').take(error.line().saturating_sub(1));
            let at = start + lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
            let at = text.floor_char_boundary(at);
            (at, cause(&text[..at], &text[at..], error))
        }
        _ if object.starts_with('[') => {
            (text.len() - object.len(), "expected an object, not a list; write one object a line".into())
        }
        _ => (text.len() - object.len(), "expected `{`; a title or a comment cannot stand here".into()),
    };
    let line = first_line + text[..at].matches('\n').count();
    let column = text[..at].chars().rev().take_while(|&c| c != '\n').count() + 1;
    Error::syntax(format!("line {line}, column {column}: this is not JSON as expected: {cause}"))
}

fn cause(before: &str, rest: &str, error: &serde_json::Error) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let splits_number = |separator: char| {
        rest.starts_with(is_digit)
            && before.strip_suffix(separator).is_some_and(|left| left.ends_with(is_digit))
    };
    match error.to_string() {
        _ if splits_number(',') => "a decimal is written with a point, not a comma".into(),
        _ if splits_number(' ') => "a number is written without spaces".into(),
        _ if rest.starts_with(['\'', '‘', '’', '«']) => "a string stands between double quotes".into(),
        message => message.rsplit_once(" at line ").map_or(&*message, |parts| parts.0).into(),
    }
}
