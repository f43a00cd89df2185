//! Cutting a script into statements.

use std::ops::Range;

use super::characters::{fold, spell};
use super::context::{Meaning, Names, Syntax};
use super::latex::{self, Formula};
use super::lexer::{Kind, Lexer, Token};
use super::parser::Parser;
use super::title::{self, Prose};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::expr::{Expr, Id, Name};

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) expr: Expr,
    /// The name to the left of `:=`.
    pub(crate) target: Option<Name>,
    /// Whether it ended in `;`.
    pub(crate) silent: bool,
    /// How doubtful input was read.
    pub(crate) notes: Vec<String>,
    /// From the first token to the last, without `;` or comment.
    pub(crate) span: Range<usize>,
}

/// Reads the next statement, if there is one, and moves `position` past it, even when it is faulty.
pub(crate) fn parse_statement(
    source: &str,
    position: &mut usize,
    syntax: Syntax,
    names: &dyn Names,
    budget: &Budget,
) -> Option<Result<Statement>> {
    if syntax == Syntax::Latex {
        let start = source.len() - source[*position..].trim_start().len();
        let outcome = latex::read_tokens(source, position, budget)?.and_then(|(tokens, silent)| {
            let Formula { expr, target, notes, span } = latex::parse(source, &tokens, names, budget)?;
            Ok(Statement { expr, target, silent, notes, span })
        });
        return Some(outcome.map_err(|error| {
            let line = source.get(start..*position).unwrap_or_default().trim_end();
            let is_title = error.kind() == ErrorKind::Syntax
                && line.starts_with(char::is_uppercase)
                && !line.contains(['\\', '{', '^', '_', '='])
                && title::judge(Lexer::new(line, 0), names) >= Prose::IfUnreadable;
            if is_title { title::refusal().at(start..start + line.len()) } else { error }
        }));
    }
    let mut lexer = Lexer::new(source, *position);
    let first = loop {
        let token = lexer.next_token();
        match token.kind {
            Kind::Newline | Kind::Semicolon => {}
            Kind::End => {
                *position = source.len();
                return None;
            }
            _ => break token,
        }
    };
    let origin = Lexer::new(source, first.start);
    let mut parser = Parser::new(origin, syntax, names, budget);
    let prose = title::judge(origin, names);
    let outcome = match title::numbering(origin) {
        Some(error) => Err(error),
        None if prose == Prose::Surely => Err(title::refusal()),
        None => parser.statement().map_err(|error| match error.kind() {
            ErrorKind::Syntax if prose >= Prose::IfUnreadable => title::refusal(),
            _ => error,
        }),
    };
    if prose != Prose::No {
        parser.note(|_| title::NOTE.into());
    }
    Some(match outcome {
        Ok((target, root)) => {
            *position = parser.token.end;
            let (silent, span) = (parser.token.kind == Kind::Semicolon, first.start..parser.previous.end);
            Ok(Statement { expr: Expr::new(parser.graph, root), target, silent, notes: parser.notes, span })
        }
        Err(error) => {
            let (last, end) = skip_statement(origin);
            *position = end;
            Err(error.at(first.start..last.end))
        }
    })
}

/// The last token of the statement that begins here, and the position after its terminator.
fn skip_statement(mut lexer: Lexer<'_>) -> (Token, usize) {
    let mut last = lexer.next_token();
    loop {
        let token = lexer.next_token();
        if lexer.ends_statement(token) {
            return (last, token.end);
        }
        last = token;
    }
}

/// How many brackets are open after `lines`, if `open` were before. Several times quicker than the lexer.
pub(crate) fn open_brackets(lines: &str, mut open: usize) -> usize {
    let mut in_comment = false;
    for (k, c) in lines.char_indices() {
        match if c.is_ascii() { c } else { fold(c) } {
            '\n' | '\r' => in_comment = false,
            '#' => in_comment = true,
            '(' | '[' if !in_comment => open = open.saturating_add(1),
            ')' | ']' if !in_comment => open = open.saturating_sub(1),
            '\\' | '$' if !in_comment => {
                open = open.saturating_add_signed(latex::fence_at(&lines[k..], open))
            }
            _ => {}
        }
    }
    open
}

/// Reads one strict expression of a rule file, in which `?a` is the symbol `?a`.
pub(crate) fn parse_pattern(text: &str, names: &dyn Names, budget: &Budget) -> Result<Expr> {
    let mut parser = Parser::new(Lexer::new(text, 0), Syntax::Strict, names, budget);
    parser.allows_wildcards = true;
    let root = parser.expression().map_err(|error| error.at(0..text.len()))?;
    while parser.token.kind == Kind::Newline {
        parser.advance();
    }
    if parser.token.kind != Kind::End {
        return Err(parser.unexpected());
    }
    Ok(Expr::new(parser.graph, root))
}

/// A formula that is only to be shown, in which any name may be called.
pub(crate) fn parse_formula(text: &str, budget: &Budget) -> Result<Expr> {
    struct Notation;

    impl Names for Notation {
        fn meaning(&self, _: &str) -> Meaning {
            Meaning::Callable
        }

        fn suggest(&self, _: &str) -> Option<Name> {
            None
        }
    }
    parse_pattern(text, &Notation, budget)
}

impl Parser<'_> {
    /// Reads up to the terminator, which stays the current token.
    fn statement(&mut self) -> Result<(Option<Name>, Id)> {
        let target = self.target()?;
        self.place.expects_structure = self.begins_structure();
        let root = self.expression()?;
        if self.lexer.ends_statement(self.token) { Ok((target, root)) } else { Err(self.unexpected()) }
    }

    fn target(&mut self) -> Result<Option<Name>> {
        let first = self.token;
        if first.kind != Kind::Name && !first.kind.is_keyword() {
            return Ok(None);
        }
        let name = spell(self.text(first));
        if self.peek().kind != Kind::Define {
            return self.check_no_parameters(&name).map(|()| None);
        }
        let is_ring =
            matches!(name.as_str(), "ZZ" | "QQ" | "RR" | "CC" | "GF") || self.text(first).starts_with('𝔽');
        if is_ring || first.kind.is_keyword() {
            return Err(Error::syntax(format!(
                "{} is reserved and cannot be defined",
                self.quote(first.span())
            ))
            .at(first.span())
            .with_hint("choose another name"));
        }
        self.advance();
        self.advance();
        Ok(Some(name))
    }

    /// Refuses `f(x, y) := …`.
    fn check_no_parameters(&self, name: &str) -> Result<()> {
        let mut ahead = self.lexer;
        if ahead.next_token().kind != Kind::Open {
            return Ok(());
        }
        let mut last = ahead.next_token();
        while matches!(last.kind, Kind::Name | Kind::Comma) {
            last = ahead.next_token();
        }
        if last.kind != Kind::Close || ahead.next_token().kind != Kind::Define {
            return Ok(());
        }
        Err(Error::syntax("a definition takes no parameters")
            .at(self.token.start..last.end)
            .with_hint(format!("write {name} := x^2 + 1; then {name}(2) is its value at 2")))
    }
}
