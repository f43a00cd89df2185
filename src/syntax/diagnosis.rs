//! Syntax errors: each names its cause and, where one is likely, the mend.

use std::ops::Range;

use super::characters::fold;
use super::context::Syntax;
use super::lexer::{Kind, Lexer, Token, is_decimal_comma};
use super::parser::Parser;
use crate::error::{Error, ErrorKind};

const LONGEST_QUOTE: usize = 40;

/// Points out the decimal comma that may have given a call, such as `sqrt(0,25)`, an argument too many.
pub(crate) fn with_decimal_hint(error: Error, source: &str) -> Error {
    let is_about_count = error.kind() == ErrorKind::Domain && error.message().contains(" argument");
    let Some(call) = error.span().filter(|_| is_about_count).and_then(|span| source.get(span)) else {
        return error;
    };
    let mut lexer = Lexer::new(call, 0);
    let (mut tokens, mut depth) = ([lexer.next_token(); 3], 0);
    while tokens[2].kind != Kind::End {
        tokens = [tokens[1], tokens[2], lexer.next_token()];
        match tokens[2].kind {
            Kind::Open | Kind::OpenSquare => depth += 1,
            Kind::Close | Kind::CloseSquare => depth -= 1,
            _ if depth == 1 && is_decimal_comma(tokens) => {
                let [left, _, right] = tokens.map(|token| &call[token.span()]);
                return error.with_hint(format!("if a decimal is meant, write {left:.40}.{right:.40}"));
            }
            _ => {}
        }
    }
    error
}

impl Parser<'_> {
    /// A piece of the input, cut to fit in a one-line message.
    pub(super) fn quote(&self, span: Range<usize>) -> String {
        let mut characters = self.origin.source[span].chars().map(|c| if c.is_control() { ' ' } else { c });
        let mut quote: String = characters.by_ref().take(LONGEST_QUOTE).collect();
        quote.extend(characters.next().map(|_| '…'));
        quote
    }

    fn error(&self, message: impl Into<String>) -> Error {
        Error::syntax(message).at(self.token.span())
    }

    pub(super) fn unreadable(&self, what: &str, token: Token) -> Error {
        Error::syntax(format!("cannot read {what}")).at(token.span())
    }

    /// The current token stands where an operand must.
    pub(super) fn missing_operand(&self) -> Error {
        let (before, here) = (self.quote(self.previous.span()), self.quote(self.token.span()));
        match (self.previous.kind, self.token.kind) {
            (_, Kind::Stray | Kind::Wildcard) => self.stray(),
            (Kind::Newline, Kind::End) => self.error("there is nothing to read"),
            (Kind::Open | Kind::OpenSquare, Kind::End) => self.unclosed(self.previous),
            (Kind::Open, Kind::Close) => {
                Error::syntax("these brackets are empty").at(self.previous.start..self.token.end)
            }
            (Kind::Newline, Kind::Close | Kind::CloseSquare) => self.unexpected(),
            (_, Kind::End | Kind::Newline | Kind::Semicolon | Kind::Close | Kind::CloseSquare) => {
                let error = Error::syntax(format!("an expression is missing after `{before}`"))
                    .at(self.previous.span());
                match self.token.kind {
                    Kind::Newline => {
                        error.with_hint("a statement goes on to the next line only inside brackets")
                    }
                    _ => error,
                }
            }
            (_, kind) if kind.is_keyword() => self
                .error(format!("an expression is missing before `{here}`"))
                .with_hint(format!("{here} is a keyword, as in `x = y given x - y = 0` or `2^10 mod 7`")),
            (Kind::Newline, _) => self
                .error(format!("an expression is missing before `{here}`"))
                .with_hint("a title or a comment begins with #"),
            _ => self.error(format!("an expression is missing between `{before}` and `{here}`")),
        }
    }

    /// The current token begins an operand that may not follow the last one.
    pub(super) fn missing_operator(&self) -> Error {
        let (left, right) = (self.quote(self.previous.span()), self.quote(self.token.span()));
        let hint = match (self.previous.kind, self.token.kind) {
            (_, Kind::Wildcard) if !self.allows_wildcards => return self.stray(),
            (Kind::Number, Kind::Number) if right.starts_with('.') => {
                return self.error("a number has one decimal point at most");
            }
            (_, Kind::Number) if right.starts_with('.') => {
                "write a product with *, or a decimal as 0.5".into()
            }
            (Kind::Number, Kind::Number) if right.split('.').next().is_some_and(|group| group.len() == 3) => {
                return Error::syntax("a number is written without spaces between its thousands")
                    .at(self.previous.start..self.token.end)
                    .with_hint(format!("write {left}{right} for one number, or {left}*{right}"));
            }
            (Kind::Number, Kind::Number) => format!("write {left}{right} for one number, or {left}*{right}"),
            (Kind::Number, Kind::Fraction) => format!("write {left} + {right} or {left}*{right}"),
            (Kind::Name, Kind::Number) => format!("write {left}*{right} or {left}^{right}"),
            (_, Kind::OpenSquare) => {
                "write *[…] for a multiple of a list, or `mod n` for a congruence".into()
            }
            _ if self.syntax == Syntax::Strict => "strict syntax needs a * in every product".into(),
            _ => "write a product with *".to_owned(),
        };
        Error::syntax(format!("an operator is missing between `{left}` and `{right}`"))
            .at(self.previous.start..self.token.end)
            .with_hint(hint)
    }

    /// The current token stands where the bracket `open` must close.
    pub(super) fn unclosed(&self, open: Token) -> Error {
        let (opener, closer) = if open.kind == Kind::Open { ('(', ')') } else { ('[', ']') };
        let never_closed = Error::syntax(format!("this `{opener}` is never closed")).at(open.span());
        match self.token.kind {
            Kind::Semicolon if open.kind == Kind::OpenSquare => self
                .error("`;` cannot stand inside brackets")
                .with_hint("separate items with commas; a matrix is [[1, 2], [3, 4]]"),
            Kind::End | Kind::Semicolon | Kind::Define => never_closed.with_hint(format!("add `{closer}`")),
            Kind::Close | Kind::CloseSquare => self
                .error(format!("`{opener}` is closed by `{}`", self.text(self.token)))
                .with_hint(format!("write `{closer}`")),
            _ => self.unexpected(),
        }
    }

    /// The current token follows a whole expression, and cannot.
    pub(super) fn unexpected(&self) -> Error {
        let here = self.quote(self.token.span());
        match self.token.kind {
            Kind::Stray => self.stray(),
            Kind::Close | Kind::CloseSquare => self.error(format!("this `{here}` closes no bracket")),
            Kind::Comma => self.stray_comma(),
            Kind::Define => self
                .error("only a name at the head of a statement can be defined")
                .with_hint("write `name := value` to define, or `=` to state a claim"),
            _ => self.error(format!("`{here}` cannot stand here")),
        }
    }

    /// The current token with its neighbours, if they are written like `1,5`.
    pub(super) fn decimal_comma(&self) -> Option<[Token; 3]> {
        Some([self.previous, self.token, self.peek()]).filter(|&tokens| is_decimal_comma(tokens))
    }

    pub(super) fn comma_in_number(&self, [left, comma, right]: [Token; 3]) -> Error {
        let (left, right) = (self.quote(left.span()), self.quote(right.span()));
        let error = if right.len() == 3 && left.len() <= 3 && left != "0" {
            Error::syntax("a number has no comma, either as a decimal point or between thousands")
                .with_hint(format!("write {left}.{right} or {left}{right}"))
        } else {
            Error::syntax("a decimal is written with a point, not a comma")
                .with_hint(format!("write {left}.{right}"))
        };
        error.at(comma.span())
    }

    fn stray_comma(&self) -> Error {
        if let Some(tokens) = self.decimal_comma() {
            return self.comma_in_number(tokens);
        }
        self.error("a comma stands only in a list, among arguments or between hypotheses")
            .with_hint("write a list as [a, b], and put `;` between statements")
    }

    fn stray(&self) -> Error {
        let c = self.text(self.token).chars().next().unwrap_or_default();
        let hint = match fold(c) {
            '<' | '>' | '≤' | '≥' => {
                return Error::unsupported("inequalities are not supported")
                    .at(self.token.span())
                    .with_hint("a claim is made with = or !=");
            }
            '{' | '}' => "group with ( ), and write a list with [ ]",
            '|' => "write an absolute value as abs(x)",
            '%' => "write a remainder as `a mod n`",
            '\\' | '$' => "write formulas plainly, as in sqrt(x)/2",
            '\'' | '’' if self.previous.kind == Kind::Number => "write a number with digits only",
            '"' | '“' | '”' | '„' | '«' | '»' | '‘' | '`' => "write a formula without quotes",
            '\'' | '’' | '′' => "write a derivative as diff(e, x)",
            ':' => "write := to define, or / to divide",
            '.' => "write a product with *",
            '_' => "a name begins with a letter, and a number has digits only",
            '&' => "write several claims as a list, and hypotheses with commas between",
            _ => {
                return self.error(format!(
                    "unexpected character `{}` (U+{:04X})",
                    c.escape_debug(),
                    u32::from(c)
                ));
            }
        };
        self.error(format!("unexpected character `{c}`")).with_hint(hint)
    }

    pub(super) fn late_relation(&self) -> Error {
        self.error("a comparison cannot follow `over`, `in` or `mod`")
            .with_hint("name the ring last, as in `a = b mod n`")
    }

    pub(super) fn chained_inequation(&self) -> Error {
        self.error("`!=` cannot be part of a chain").with_hint("write each comparison on its own")
    }

    pub(super) fn second_given(&self) -> Error {
        self.error("a claim has one `given`")
            .with_hint("put commas between hypotheses, and parentheses around each claim of a list")
    }

    pub(super) fn double_factorial(&self) -> Error {
        Error::syntax("`!!` is ambiguous")
            .at(self.previous.start..self.token.end)
            .with_hint("write (n!)! for the factorial of a factorial")
    }
}
