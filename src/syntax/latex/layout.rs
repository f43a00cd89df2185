//! Removing what only arranges a formula on the page: alignment, line breaks and final punctuation.

use super::token::{Fence, Kind, Token};
use crate::error::{Error, Result};

/// The tokens as one line, closed by `End`. Matrices keep their rows and columns.
pub(super) fn one_line<'a>(tokens: &[Token<'a>]) -> Result<Vec<Token<'a>>> {
    let mut line: Vec<Token<'a>> = Vec::with_capacity(tokens.len() + 1);
    let (mut matrices, mut is_aligned) = (0_usize, false);
    let tail = tokens.iter().rposition(|token| !is_trailing(token.kind)).map_or(0, |last| last + 1);
    for (k, &token) in tokens.iter().enumerate() {
        let (before, after) = (line.last().map(|last| last.kind), &tokens[k + 1..]);
        let next = after.first().map(|next| next.kind);
        match token.kind {
            Kind::Open(Fence::Matrix) => matrices += 1,
            Kind::Close(Fence::Matrix) => matrices = matrices.saturating_sub(1),
            _ if matrices > 0 => {}
            Kind::Point | Kind::Comma if k >= tail && !matches!(next, Some(Kind::Point | Kind::Comma)) => {
                continue;
            }
            Kind::Point if next == Some(Kind::Point) => {
                return Err(Error::unsupported("an ellipsis is not supported").at(token.start..after[0].end));
            }
            Kind::Ampersand if is_aligned && !before.is_some_and(Kind::is_relation) => {
                return Err(several(token));
            }
            Kind::Ampersand => {
                let is_at_sign = |kind: Kind| kind.is_relation() || kind.is_operation();
                if !(before.is_none_or(|kind| is_at_sign(kind) || kind == Kind::Open(Fence::Math))
                    || next.is_some_and(is_at_sign))
                {
                    return Err(Error::syntax("& must stand beside a sign, or in a matrix").at(token.span()));
                }
                is_aligned = true;
                continue;
            }
            Kind::Break if k >= tail || continues(before, after) => {
                is_aligned = false;
                continue;
            }
            Kind::Break => return Err(several(token)),
            _ => {}
        }
        line.push(token);
    }
    let end = tokens.last().map_or(0, |last| last.end);
    line.push(Token { kind: Kind::End, text: "", start: end, end });
    Ok(line)
}

fn is_trailing(kind: Kind) -> bool {
    matches!(kind, Kind::Point | Kind::Comma | Kind::Break | Kind::Close(Fence::Math | Fence::Brace))
}

/// Whether the row that begins with `after` carries on the one that ended with `before`.
fn continues(before: Option<Kind>, after: &[Token<'_>]) -> bool {
    let kinds = after.iter().map(|token| token.kind).take_while(|&kind| kind != Kind::Break);
    let mut row = kinds.filter(|&kind| kind != Kind::Ampersand);
    match row.next() {
        Some(first) if first.is_relation() => true,
        // Some repeat the sign after a break, and a row like `-c = d` is an equation of its own.
        Some(first) if first.is_operation() && !before.is_some_and(Kind::is_relation) => {
            !before.is_some_and(Kind::is_operation) && !row.any(Kind::is_relation)
        }
        _ => before.is_some_and(|kind| kind.is_operation() || kind.is_relation()),
    }
}

fn several(token: Token<'_>) -> Error {
    Error::unsupported("several formulas in one statement are not supported")
        .at(token.span())
        .with_hint("begin each row of a chain with =")
}
