//! Products, with or without their signs, and runs of letters that are products.

use super::characters::{fold, is_greek_name};
use super::context::{Meaning, Syntax};
use super::lexer::Kind;
use super::parser::Parser;
use crate::error::Result;
use crate::expr::{Id, Node};

/// Constants, and the words of options that are short enough to be spelt by a statement's variables.
const WHOLE_WORDS: [&str; 15] = [
    "true", "false", "unknown", "none", "infinity", "method", "side", "test", "cost", "order", "lex", "row",
    "rust", "table", "euler",
];

/// A longer run of letters is taken for a word, and earns no note.
const LONGEST_DOUBTFUL_NAME: usize = 3;

impl Parser<'_> {
    pub(super) fn product(&mut self) -> Result<Id> {
        let start = self.token.start;
        let base = self.pending.len();
        let mut last = self.unary()?;
        // Where the divisor begins, if `last` is a quotient just read.
        let mut divisor_start = None;
        loop {
            match self.token.kind {
                Kind::Star => {
                    self.advance();
                    self.pending.push(last);
                    (last, divisor_start) = (self.unary()?, None);
                }
                Kind::Slash => {
                    let dividend = self.close_product(last, base, start);
                    self.advance();
                    divisor_start = Some(self.token.start);
                    let is_ideal = self.token.kind == Kind::Open
                        && self.is_structure(dividend)
                        && self.has_comma_inside();
                    let divisor = if is_ideal { self.generators()? } else { self.unary()? };
                    last = self.add(Node::Div(dividend, divisor), start);
                }
                kind if kind.starts_operand() && (kind != Kind::Open || self.at_parenthesis()) => {
                    self.check_juxtaposition()?;
                    let (left_end, right_start) = (self.previous.end, self.token.start);
                    self.pending.push(last);
                    last = self.unary()?;
                    if let Some(divisor_start) = divisor_start.take() {
                        self.note(|parser| {
                            let end = parser.previous.end;
                            let (left, right) =
                                (parser.quote(start..left_end), parser.quote(right_start..end));
                            let (whole, below) = (parser.quote(start..end), parser.quote(divisor_start..end));
                            format!(
                                "{whole} was read as ({left})*{right}; to divide by both, write /({below})"
                            )
                        });
                    }
                }
                _ => return Ok(self.close_product(last, base, start)),
            }
        }
    }

    fn close_product(&mut self, last: Id, base: usize, start: usize) -> Id {
        if self.pending.len() == base {
            return last;
        }
        self.pending.push(last);
        self.gather(base, start, |factors| Node::Mul(factors))
    }

    /// Refuses the neighbours that are more likely a slip than a product.
    fn check_juxtaposition(&self) -> Result<()> {
        let allowed = match self.token.kind {
            Kind::Number | Kind::Fraction => {
                matches!(self.previous.kind, Kind::Close | Kind::CloseSquare | Kind::Bang)
                    && self.text(self.token).chars().next().map(fold) != Some('.')
            }
            kind => kind != Kind::OpenSquare,
        };
        if allowed && self.syntax == Syntax::Math { Ok(()) } else { Err(self.missing_operator()) }
    }

    /// Cuts the current token, the unknown `name`, into letters if each stands alone elsewhere.
    pub(super) fn split(&mut self, name: &str) -> bool {
        if self.syntax != Syntax::Math
            || name.len() < 2
            || !name.bytes().all(|letter| letter.is_ascii_alphabetic())
            || WHOLE_WORDS.contains(&name)
            || is_greek_name(name)
        {
            return false;
        }
        let lone = *self.lone_letters.get_or_init(|| self.find_lone_letters());
        let is_lone = |letter: u8| lone >> letter & 1 == 1;
        let product = || name.chars().map(String::from).collect::<Vec<_>>().join("*");
        if name.bytes().all(is_lone) {
            self.note(|_| format!("{name} was read as {}", product()));
            let first_width = self.text(self.token).chars().next().map_or(1, char::len_utf8);
            self.lexer.split_until = self.token.end;
            self.token.end = self.token.start + first_width;
            self.lexer.position = self.token.end;
            return true;
        }
        let is_defined = |k| matches!(self.names.meaning(&name[k..=k]), Meaning::Value | Meaning::Callable);
        if name.len() <= LONGEST_DOUBTFUL_NAME
            && (self.previous.kind == Kind::Number
                || name.bytes().any(is_lone)
                || (0..name.len()).any(is_defined))
        {
            self.note(|_| format!("{name} was read as one variable; for a product, write {}", product()));
        }
        false
    }

    fn find_lone_letters(&self) -> u128 {
        let (mut lexer, mut letters) = (self.origin, 0);
        loop {
            let token = lexer.next_token();
            if lexer.ends_statement(token) {
                return letters;
            }
            let mut characters = self.text(token).chars().map(fold);
            if token.kind == Kind::Name
                && let (Some(letter), None) = (characters.next(), characters.next())
                && letter.is_ascii()
            {
                letters |= 1 << u32::from(letter);
            }
        }
    }
}
