//! Named functions with or without brackets, and `\sum` and `\prod`.

use super::parser::Parser;
use super::token::{Fence, Kind};
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};
use crate::syntax::context::Meaning;
use crate::syntax::names::usual_name;

/// Functions that are written out in terms of others.
const DERIVED: [&str; 7] = ["cot", "sec", "csc", "sinh", "cosh", "tanh", "coth"];

fn operator_name(name: &str) -> &str {
    match name {
        "deg" => "degree",
        "ker" => "kernel",
        "Re" => "re",
        "Im" => "im",
        "tr" | "Tr" => "trace",
        "adj" => "adjugate",
        "rk" | "rg" => "rank",
        "ord" => "order",
        "Res" => "resultant",
        "GCD" | "PGCD" => "gcd",
        "LCM" | "PPCM" => "lcm",
        _ => usual_name(name).unwrap_or(name),
    }
}

impl Parser<'_> {
    /// Whether a function or an operator has this name.
    pub(super) fn is_known(&self, name: &str) -> bool {
        let meaning = self.names.meaning(operator_name(name));
        name == "GF"
            || DERIVED.contains(&name)
            || matches!(meaning, Meaning::Function | Meaning::Operator { .. })
    }

    /// Whether an upright word that `next` follows is applied to something.
    pub(super) fn is_function(&self, word: &str, next: Kind) -> bool {
        match self.names.meaning(word) {
            Meaning::Value | Meaning::Structure | Meaning::Callable => false,
            Meaning::Function => true,
            _ => next == Kind::Open(Fence::Round) || (next.starts_operand() && self.is_known(word)),
        }
    }

    pub(super) fn function(&mut self) -> Result<Id> {
        let token = self.advance();
        let (typed, start) = (token.text.replace(r"\_", "_"), token.start);
        let name = operator_name(&typed);
        if !self.is_known(name) && self.names.meaning(name) != Meaning::Callable {
            let error = Error::unsupported(format!("unknown function {name}")).at(token.span());
            return Err(match self.names.suggest(name) {
                Some(known) => error.with_hint(format!("did you mean {known}?")),
                None => error,
            });
        }
        let (mut base, mut exponent) = (None, None);
        loop {
            match self.kind() {
                Kind::Underscore if typed == "log" && base.is_none() => {
                    self.advance();
                    base = Some(self.argument()?);
                }
                Kind::Caret | Kind::Superscript if exponent.is_none() => exponent = Some(self.exponent()?),
                _ => break,
            }
        }
        if exponent.is_some_and(|id| matches!(self.graph.node(id), Node::Neg(one) if self.literal(one).is_some_and(|n| n.is_one()))) {
            let error = Error::unsupported("inverse functions are not supported").at(start..self.previous.end);
            return Err(error.with_hint(r"write a reciprocal with \frac"));
        }
        let arguments = self.function_arguments(start)?;
        let mut value = match arguments[..] {
            [x] if DERIVED.contains(&name) => self.derived(name, x, start),
            _ if DERIVED.contains(&name) => {
                return Err(Error::domain(format!("{name} takes 1 argument")).at(start..self.previous.end));
            }
            _ => self.call(name, &arguments, start),
        };
        if let Some(base) = base {
            let below = self.call("log", &[base], start);
            value = self.add(Node::Div(value, below), start);
        }
        Ok(exponent.map_or(value, |exponent| self.add(Node::Pow(value, exponent), start)))
    }

    /// Brackets hold the arguments. Without them, a product runs up to the next function or sign.
    fn function_arguments(&mut self, start: usize) -> Result<Vec<Id>> {
        let is_bracket = |kind| matches!(kind, Kind::Open(Fence::Round | Fence::Square | Fence::Curly));
        if is_bracket(self.kind()) {
            return self.items();
        }
        if self.kind() == Kind::Open(Fence::Brace) {
            let is_bracketed = is_bracket(self.ahead(1).kind);
            let has_commas = matches!(operator_name(self.previous.text), "gcd" | "lcm") && is_bracketed;
            let arguments = if has_commas { self.fenced(Self::items)? } else { self.items()? };
            if self.kind() == Kind::Caret && !is_bracketed {
                self.note(format!(
                    "the exponent after {} was applied to the function's value",
                    self.since(start)
                ));
            }
            return Ok(arguments);
        }
        let (first, mut is_doubtful) = (self.token(), false);
        let mut factors = vec![self.unary()?];
        while self.at_factor() && !matches!(self.kind(), Kind::Function | Kind::Series) {
            let last = factors[factors.len() - 1];
            let is_spaced = self.source[self.previous.end..self.token().start].contains('\\');
            let is_coefficient = matches!(self.graph.node(last), Node::Number(_));
            if !is_coefficient && (is_spaced || self.kind() != Kind::Letter) {
                is_doubtful = true;
                break;
            }
            is_doubtful |= is_spaced || (factors.len() == 1 && !is_coefficient);
            factors.push(self.juxtaposed(last)?);
        }
        if is_doubtful || self.kind() == Kind::Slash {
            let function = self.quote(start..first.start);
            self.note(format!("{} was applied to {}", function.trim_end(), self.since(first.start)));
        }
        Ok(vec![self.multiplied(&factors, first.start)])
    }

    fn derived(&mut self, name: &str, x: Id, start: usize) -> Id {
        let (one, two) = (self.graph.number(1), self.graph.number(2));
        let [odd, even] = if name.ends_with('h') {
            let opposite = self.add(Node::Neg(x), start);
            let [rising, falling] = [x, opposite].map(|x| self.call("exp", &[x], start));
            let negated = self.add(Node::Neg(falling), start);
            [negated, falling].map(|second| self.add(Node::Add(&[rising, second]), start))
        } else {
            ["sin", "cos"].map(|name| self.call(name, &[x], start))
        };
        let (above, below) = match name {
            "sec" => (one, even),
            "csc" => (one, odd),
            "sinh" => (odd, two),
            "cosh" => (even, two),
            "tanh" => (odd, even),
            _ => (even, odd),
        };
        self.add(Node::Div(above, below), start)
    }

    pub(super) fn series(&mut self) -> Result<Id> {
        let command = self.advance();
        let (mut lower, mut upper) = (None, None);
        loop {
            let slot = match self.kind() {
                Kind::Underscore if lower.is_none() => &mut lower,
                Kind::Caret if upper.is_none() => &mut upper,
                _ => break,
            };
            self.advance();
            *slot = Some(self.argument()?);
        }
        let span = command.start..self.previous.end;
        let range = lower.zip(upper).and_then(|(lower, upper)| match self.graph.node(lower) {
            Node::Equal(&[index, from]) => match self.graph.node(index) {
                Node::Symbol(name) => Some((name.clone(), [index, from, upper])),
                _ => None,
            },
            _ => None,
        });
        let infinity = Name::new_static("infinity");
        let Some((name, [index, from, to])) =
            range.filter(|(_, [.., to])| self.graph.node(*to) != Node::Symbol(&infinity))
        else {
            let error =
                Error::unsupported(format!(r"\{} needs an index and two finite bounds", command.text));
            return Err(error.at(span).with_hint(format!(r"write \{}_{{k=1}}^{{10}}", command.text)));
        };
        self.indices.push(name);
        let body = self.product()?;
        self.indices.pop();
        Ok(self.call(
            if command.text == "sum" { "sum" } else { "product" },
            &[body, index, from, to],
            command.start,
        ))
    }
}
