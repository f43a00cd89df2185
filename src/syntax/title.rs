//! Titles and numbered lines, which juxtaposition would turn into products.

use super::characters::{fold, spell};
use super::context::{Meaning, Names};
use super::lexer::{Kind, Lexer, Token};
use super::names::is_variable_like;
use crate::error::Error;

/// The tokens of a statement that are looked at.
const MOST_TOKENS: usize = 24;
/// A shorter name may be a product of letters, like `Ax`.
const SHORTEST_WORD: usize = 4;

/// How much a statement looks like words, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Prose {
    No,
    /// `Homework`, `rate time`, `Solve x^2 = 1`: a formula, with a note.
    Perhaps,
    /// `Exercise 1`, `TD3: rings`: words, if it cannot be read as a formula.
    IfUnreadable,
    /// `Algebra homework`.
    Surely,
}

pub(super) const NOTE: &str =
    "this line was read as a formula; if it is a title or a remark, begin it with #";

pub(super) fn refusal() -> Error {
    Error::syntax("this looks like a title or a sentence, not a formula")
        .with_hint("begin the line with # to make it a comment, or write * in a product")
}

/// Judges the statement that begins here, up to its first sign of arithmetic.
pub(super) fn judge(mut lexer: Lexer<'_>, names: &dyn Names) -> Prose {
    let (source, mut tokens, mut has_arithmetic) = (lexer.source, Vec::new(), false);
    while tokens.len() < MOST_TOKENS && !has_arithmetic {
        let token = lexer.next_token();
        match token.kind {
            _ if lexer.ends_statement(token) => break,
            Kind::Name | Kind::Number | Kind::Minus | Kind::Comma | Kind::Stray | Kind::Over => {
                tokens.push(token)
            }
            _ => has_arithmetic = true,
        }
    }
    let text = |token: Token| &source[token.span()];
    let is_word = |token: Token| {
        token.kind == Kind::Name && token.end > token.start + 1 && {
            let name = spell(text(token));
            let is_ring = matches!(name.as_str(), "ZZ" | "QQ" | "RR" | "CC" | "GF");
            !is_ring && !is_variable_like(&name) && names.meaning(&name) == Meaning::Unknown
        }
    };
    let is_long = |token: Token| {
        is_word(token) && text(token).chars().take_while(|c| c.is_alphabetic()).count() >= SHORTEST_WORD
    };
    let is_capital = |token: Token| text(token).starts_with(char::is_uppercase);
    let is_heading = |&token: &Token| is_capital(token) && is_long(token);
    let opens = tokens.first().is_some_and(|&first| is_word(first) && (is_capital(first) || !has_arithmetic));
    let is_phrase = |(k, pair): (usize, &[Token])| match pair[1].kind {
        Kind::Over => is_word(pair[0]) && tokens.get(k + 2).is_some_and(|&next| is_word(next)),
        kind => kind == Kind::Name && pair[0].kind == Kind::Name && (is_long(pair[0]) || is_long(pair[1])),
    };
    let has_phrase = opens && tokens.windows(2).enumerate().any(is_phrase);
    let is_label = |&next: &Token| match next.kind {
        Kind::Stray => text(next).starts_with(|c| matches!(fold(c), ':' | '.')),
        kind => kind == Kind::Number,
    };
    match tokens[..] {
        [first, ..] if has_phrase && is_capital(first) && !has_arithmetic => Prose::Surely,
        _ if opens && tokens.iter().skip(1).take(2).any(is_label) && tokens[1].kind != Kind::Minus => {
            Prose::IfUnreadable
        }
        _ if has_phrase || (!has_arithmetic && tokens.iter().any(is_heading)) => Prose::Perhaps,
        _ => Prose::No,
    }
}

/// The error for `2. x + 1`, which would be `2*x + 1`.
pub(super) fn numbering(mut lexer: Lexer<'_>) -> Option<Error> {
    let first = lexer.next_token();
    let number = lexer.source[first.span()].strip_suffix('.').filter(|_| first.kind == Kind::Number)?;
    let next = lexer.next_token();
    (next.kind.starts_operand() && next.start > first.end).then(|| {
        Error::syntax(format!("`{number:.40}.` looks like the number of a line"))
            .at(first.span())
            .with_hint("remove it, or write * in a product")
    })
}
