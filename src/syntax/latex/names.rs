//! Letters and words: variables with their subscripts, constants, and calls of defined names.

use super::parser::Parser;
use super::token::{Fence, Kind, Token};
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};
use crate::syntax::context::Meaning;
use crate::syntax::names::plain_name;

/// A longer run of letters is more likely a word than a product.
const LONGEST_PLAIN_PRODUCT: usize = 4;

fn stem(token: Token<'_>) -> Name {
    if token.text.len() == 1 { Name::new(token.text) } else { token.text.replace(r"\_", "_").into() }
}

impl Parser<'_> {
    /// Reads a letter or a word, with its subscript.
    pub(super) fn variable_name(&mut self) -> Result<Name> {
        let token = self.advance();
        let name = self.subscripted(stem(token))?;
        self.plain(name, token.start)
    }

    /// Braces can hold what the other syntaxes would not read back as one name, like `x²`.
    fn plain(&self, name: Name, start: usize) -> Result<Name> {
        let refusal =
            || Error::syntax(format!("{} is not a name", self.since(start))).at(start..self.previous.end);
        if name.len() == 1 { Ok(name) } else { plain_name(&name).ok_or_else(refusal) }
    }

    fn subscripted(&mut self, stem: Name) -> Result<Name> {
        let start = self.token().start;
        if !self.eat(Kind::Underscore) {
            return Ok(stem);
        }
        let parts = match self.kind() {
            Kind::Digits => vec![self.lone_digit()?],
            Kind::Letter | Kind::Upright | Kind::Prose => vec![self.advance()],
            Kind::Open(Fence::Brace) => self.fenced(|parser| {
                let mut parts = Vec::new();
                while matches!(
                    parser.kind(),
                    Kind::Digits | Kind::Letter | Kind::Upright | Kind::Prose | Kind::Comma
                ) {
                    parts.push(parser.advance());
                }
                match parser.kind() {
                    Kind::Close(_) | Kind::End if !parts.is_empty() => Ok(parts),
                    Kind::Close(_) | Kind::End => Err(parser.unexpected()),
                    _ => Err(Error::unsupported(
                        "a subscript is part of a name, so it holds only letters and digits",
                    )
                    .at(parser.token().span())),
                }
            })?,
            _ => return Err(self.unexpected()),
        };
        if let Some(index) = parts.iter().find(|part| self.indices.iter().any(|index| index == part.text)) {
            let message =
                format!("a subscript is part of a name, so it cannot follow the index {}", index.text);
            return Err(Error::unsupported(message).at(start..self.previous.end));
        }
        let subscript: String =
            parts.iter().map(|part| if part.kind == Kind::Comma { "_" } else { part.text }).collect();
        Ok(format!("{stem}_{}", subscript.replace('\\', "")).into())
    }

    pub(super) fn name(&mut self) -> Result<Id> {
        let token = self.token();
        let start = token.start;
        if token.kind == Kind::Letter {
            self.check_run_of_letters()?;
        } else if let Some(special) = self.word()? {
            return Ok(special);
        }
        let name = self.variable_name()?;
        let meaning = if self.indices.contains(&name) { Meaning::Value } else { self.names.meaning(&name) };
        if self.kind() == Kind::Open(Fence::Round) && self.at_factor() {
            let is_single = self.ahead(2).kind == Kind::Close(Fence::Round);
            let is_number = is_single && self.ahead(1).kind == Kind::Digits;
            let called = match (meaning, name.as_str()) {
                (Meaning::Callable | Meaning::Function, name) => Some(name),
                (Meaning::Unknown, "phi") if is_number => Some("totient"),
                (Meaning::Unknown, "mu") if is_number => Some("moebius"),
                (Meaning::Unknown, "zeta" | "Gamma") => {
                    return Err(
                        Error::unsupported(format!("the function {name} is not supported")).at(token.span())
                    );
                }
                _ => None,
            };
            if let Some(called) = called {
                let arguments = self.items()?;
                return Ok(self.call(called, &arguments, start));
            }
            if meaning == Meaning::Unknown && is_single {
                self.note(format!("{name}(…) was read as a product, since {name} is not defined"));
            }
        }
        if let Some(order) =
            name.strip_prefix("zeta_").filter(|order| order.bytes().all(|c| c.is_ascii_digit()))
            && meaning == Meaning::Unknown
        {
            self.note(format!("{} was read as a root of unity", self.since(start)));
            let order = self.integer(order, start)?;
            return Ok(self.call("zeta", &[order], start));
        }
        if self.kind() != Kind::Caret || meaning == Meaning::Value || !self.may_take_scripts() {
            return Ok(self.add(Node::Symbol(&name), start));
        }
        self.raised_name(name, meaning, start)
    }

    /// Whether an exponent comes next, and no mark like `^\top` or `^\circ`.
    fn may_take_scripts(&self) -> bool {
        let first = self.ahead(1 + usize::from(self.ahead(1).kind == Kind::Open(Fence::Brace)));
        !matches!(first.kind, Kind::Transpose | Kind::Degree | Kind::Times)
    }

    /// The exponent comes first in `x^2_1`.
    fn raised_name(&mut self, name: Name, meaning: Meaning, start: usize) -> Result<Id> {
        let exponent = self.exponent()?;
        let name = if name.contains('_') { name } else { self.subscripted(name)? };
        let name = self.plain(name, start)?;
        self.exponent_end = Some(self.previous.end);
        if meaning == Meaning::Function && self.kind() == Kind::Open(Fence::Round) && self.at_factor() {
            let error = Error::unsupported(format!(
                "{}(…) may be a power, an inverse or a derivative",
                self.since(start)
            ));
            return Err(error
                .at(start..self.previous.end)
                .with_hint(format!(r"write {name}(x)^2, or \cdot for a product")));
        }
        if name == "e" && meaning == Meaning::Unknown && self.literal(exponent).is_none() {
            self.note(r"e is a variable; write \mathrm{e} or \exp for the exponential".into());
        }
        let base = self.add(Node::Symbol(&name), start);
        Ok(self.add(Node::Pow(base, exponent), start))
    }

    /// An upright word that is no variable.
    fn word(&mut self) -> Result<Option<Id>> {
        let token = self.token();
        let (word, next) = (stem(token), self.ahead(1).kind);
        let constant = match word.as_str() {
            "e" if next != Kind::Underscore => {
                self.advance();
                let is_raised = matches!(self.kind(), Kind::Caret | Kind::Superscript);
                let exponent = if is_raised { self.exponent()? } else { self.graph.number(1) };
                return Ok(Some(self.call("exp", &[exponent], token.start)));
            }
            "d" if next == Kind::Letter => {
                return Err(Error::unsupported("differentials are not supported").at(token.span()));
            }
            "true" | "vrai" => "true",
            "false" | "faux" => "false",
            "unknown" | "inconnu" => "unknown",
            "none" | "aucun" => "none",
            "i" => "i",
            _ if word.len() > 1 && self.is_function(&word, next) => return self.function().map(Some),
            _ if token.kind == Kind::Prose && word.is_ascii() => {
                let error = Error::unsupported("words inside a formula are not supported").at(token.span());
                return Err(error.with_hint(format!(r"for a variable, write \mathrm{{{}}}", token.text)));
            }
            _ => return Ok(None),
        };
        self.advance();
        Ok(Some(self.add(Node::Symbol(&Name::new_static(constant)), token.start)))
    }

    /// Catches `sqrt(2)` and `pi`, whose letters are all variables.
    fn check_run_of_letters(&mut self) -> Result<()> {
        let start = self.token().start;
        if self.previous.kind == Kind::Letter && self.previous.end == start {
            return Ok(());
        }
        let rest = &self.source[start..];
        let (run, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()));
        let span = start..start + run.len();
        let is_function = (run.len() > 2 || run == "ln") && self.is_known(run);
        if is_function && after.starts_with(['(', '{']) {
            let error = Error::syntax(format!("in LaTeX, {run} is a product of letters")).at(span);
            return Err(error.with_hint(format!(r"write \operatorname{{{run}}}")));
        }
        if is_function || run == "pi" || run.len() > LONGEST_PLAIN_PRODUCT {
            self.note(format!("{} was read as a product of letters", self.quote(span)));
        }
        Ok(())
    }
}
