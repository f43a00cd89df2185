//! Recursive descent, loosest level first.
//!
//! ```text
//! statement  = [variable ":="] formula                  inside or outside "$", "\[" and the like
//! formula    = expression [ ("\over" | "\choose") expression ]
//! expression = relation { "given" relation { "," relation } | "over" sum
//!                       | "\pmod" argument | "\bmod" product | "(" "\bmod" sum ")" }
//! relation   = side { ("=" | "\equiv") side } | side "\neq" side
//! side       = sum [ "\bmod" product ]
//! sum        = product { ("+" | "-") product }
//! product    = unary { ("\cdot" | "/") unary | power }
//! unary      = ("-" | "+") unary | power
//! power      = primary { "^" argument | "!" | "\%" | "[" items "]" | "(" items ")" }      brackets after a ring only
//! primary    = number | variable | fenced | matrix | ring | "\frac" argument argument
//!            | "\sqrt" [ "[" sum "]" ] argument | "\sum" bounds product
//!            | function [ "^" argument ] ("(" items ")" | power { power })
//! argument   = "{" formula "}" | one digit | one letter | primary
//! ```

use std::mem::replace;
use std::ops::Range;

use super::layout::one_line;
use super::token::{Fence, Kind, Token};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::syntax::context::{MAX_NESTING, MAX_NOTES, Names};

pub(in crate::syntax) struct Formula {
    pub(in crate::syntax) expr: Expr,
    pub(in crate::syntax) target: Option<Name>,
    pub(in crate::syntax) notes: Vec<String>,
    pub(in crate::syntax) span: Range<usize>,
}

pub(super) struct Parser<'a> {
    pub(super) source: &'a str,
    /// The last is `End`.
    pub(super) tokens: Vec<Token<'a>>,
    /// The first token not yet consumed.
    pub(super) at: usize,
    /// The last token consumed, or the part of it that was.
    pub(super) previous: Token<'a>,
    pub(super) names: &'a dyn Names,
    pub(super) budget: &'a Budget,
    pub(super) graph: Graph,
    /// The indices of the sums and products that are being read.
    pub(super) indices: Vec<Name>,
    /// Whether a plain bar after an operand closes an absolute value.
    pub(super) is_in_bars: bool,
    /// Where the last exponent and the last absolute value end.
    pub(super) exponent_end: Option<usize>,
    pub(super) bars_end: Option<usize>,
    /// The tokens that are left without the fences at both ends of the statement.
    core: Range<usize>,
    notes: Vec<String>,
    nesting: usize,
}

/// Reads the tokens of one statement, of which there is at least one.
pub(in crate::syntax) fn parse(
    source: &str,
    tokens: &[Token<'_>],
    names: &dyn Names,
    budget: &Budget,
) -> Result<Formula> {
    let span = tokens[0].start..tokens[tokens.len() - 1].end;
    let mut parser = Parser {
        source,
        tokens: one_line(tokens)?,
        at: 0,
        previous: Token { kind: Kind::End, text: "", start: span.start, end: span.start },
        names,
        budget,
        graph: Graph::default(),
        indices: Vec::new(),
        is_in_bars: false,
        exponent_end: None,
        bars_end: None,
        core: 0..0,
        notes: Vec::new(),
        nesting: 0,
    };
    let (target, root) = parser.statement().map_err(|error| error.at(span.clone()))?;
    Ok(Formula { expr: Expr::new(parser.graph, root), target, notes: parser.notes, span })
}

impl<'a> Parser<'a> {
    pub(super) fn token(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub(super) fn kind(&self) -> Kind {
        self.token().kind
    }

    pub(super) fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.at + distance).min(self.tokens.len() - 1)]
    }

    pub(super) fn advance(&mut self) -> Token<'a> {
        self.previous = self.token();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        self.previous
    }

    pub(super) fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind() == kind;
        if found {
            self.advance();
        }
        found
    }

    /// Part of the source as a message quotes it, cut short if it is long.
    pub(super) fn quote(&self, span: Range<usize>) -> String {
        const LONGEST: usize = 40;
        let text = &self.source[span];
        text.char_indices().nth(LONGEST).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
    }

    /// The source from `start` to the last token consumed.
    pub(super) fn since(&self, start: usize) -> String {
        self.quote(start..self.previous.end)
    }

    pub(super) fn note(&mut self, note: String) {
        if self.notes.len() < MAX_NOTES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Adds a node whose text runs from `start` to the last token consumed.
    pub(super) fn add(&mut self, node: Node<'_>, start: usize) -> Id {
        self.graph.add_at(node, start..self.previous.end)
    }

    pub(super) fn call(&mut self, name: &str, arguments: &[Id], start: usize) -> Id {
        self.add(Node::Call(&Name::new(name), arguments), start)
    }

    /// Reads one level deeper. Every cycle of the grammar passes through here.
    pub(super) fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == MAX_NESTING {
            let message = format!("the expression is nested more than {MAX_NESTING} deep");
            return Err(Error::limit(message).at(self.token().span()));
        }
        self.budget.poll_at(self.at)?;
        self.nesting += 1;
        let result = with_stack(|| read(self));
        self.nesting -= 1;
        result
    }

    /// Reads what stands between the fence that opens here and its match.
    pub(super) fn fenced<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let open = self.advance();
        let outer = replace(&mut self.is_in_bars, open.kind == Kind::Bar);
        let inside = read(self)?;
        self.is_in_bars = outer;
        let close = self.token();
        let matches = match (open.kind, close.kind) {
            (Kind::Open(Fence::Boxed), Kind::Close(Fence::Brace)) | (Kind::Bar, Kind::Bar) => true,
            (Kind::Open(a @ (Fence::Math | Fence::Matrix)), Kind::Close(b)) => {
                a == b && open.text == close.text
            }
            (Kind::Open(a), Kind::Close(b)) => a == b,
            _ => false,
        };
        let opener = self.quote(open.span());
        match close.kind {
            _ if matches => {
                self.advance();
                Ok(inside)
            }
            Kind::End => Err(Error::syntax(format!("this {opener} is never closed")).at(open.span())),
            Kind::Close(_) => {
                Err(Error::syntax(format!("{} does not close {opener}", self.quote(close.span())))
                    .at(close.span()))
            }
            _ => Err(self.unexpected()),
        }
    }

    pub(super) fn unexpected(&self) -> Error {
        let (token, next) = (self.token(), self.ahead(1).kind);
        let error = match token.kind {
            Kind::End => {
                let message = format!("something is missing after {}", self.quote(self.previous.span()));
                return Error::syntax(message).at(self.previous.span());
            }
            Kind::Comma if self.previous.kind == Kind::Digits && next == Kind::Digits => {
                Error::syntax("a comma cannot stand here")
                    .with_hint("write 1{,}000 for a thousand, 0.5 for a half")
            }
            Kind::Comma => Error::syntax("a comma cannot stand here").with_hint("write a list as [a, b]"),
            Kind::Close(Fence::Bar) | Kind::Bar if next == Kind::Underscore => {
                Error::unsupported("an evaluation bar is not supported")
            }
            Kind::Degree => Error::unsupported("composition is not supported"),
            Kind::Underscore => Error::syntax("only a letter takes a subscript, and only one"),
            _ => Error::syntax(format!("unexpected {}", self.quote(token.span()))),
        };
        error.at(token.span())
    }

    /// Whether the tokens from `first` to here are the statement, but for fences.
    pub(super) fn is_whole(&self, first: usize) -> bool {
        first <= self.core.start && self.at >= self.core.end
    }

    fn statement(&mut self) -> Result<(Option<Name>, Id)> {
        let target = self.target()?;
        let kinds = || self.tokens.iter().map(|token| token.kind);
        let last = kinds().rposition(|kind| !matches!(kind, Kind::Close(_) | Kind::End));
        self.core =
            kinds().take_while(|kind| matches!(kind, Kind::Open(_))).count()..last.map_or(0, |k| k + 1);
        let first = self.token();
        if matches!(first.kind, Kind::Plus | Kind::Minus)
            && self.source[..first.start].trim_end_matches(' ').ends_with('\n')
        {
            self.note(
                "a line that begins with a sign is a new statement; put $ around a formula of several lines"
                    .into(),
            );
        }
        let root = self.formula()?;
        if self.kind() == Kind::End { Ok((target, root)) } else { Err(self.unexpected()) }
    }

    /// Reads `name :=`, and takes it out from among the tokens.
    fn target(&mut self) -> Result<Option<Name>> {
        let Some(sign) = self.tokens.iter().position(|token| token.kind == Kind::Define) else {
            return Ok(None);
        };
        while self.eat(Kind::Open(Fence::Math)) {}
        let (first, start) = (self.at, self.token().start);
        let name =
            matches!(self.kind(), Kind::Letter | Kind::Upright).then(|| self.variable_name()).transpose()?;
        if self.at != sign
            || name.as_ref().is_none_or(|name| matches!(name.as_str(), "ZZ" | "QQ" | "RR" | "CC" | "GF"))
        {
            return Err(Error::syntax("only a name that is not reserved can be defined")
                .at(start..self.tokens[sign].end));
        }
        self.advance();
        self.tokens.drain(first..=sign);
        self.at = 0;
        Ok(name)
    }

    pub(super) fn formula(&mut self) -> Result<Id> {
        let start = self.token().start;
        let above = self.expression()?;
        if !matches!(self.kind(), Kind::InfixFraction | Kind::InfixBinomial) {
            return Ok(above);
        }
        let (is_fraction, below) = (self.advance().kind == Kind::InfixFraction, self.expression()?);
        Ok(if is_fraction {
            self.add(Node::Div(above, below), start)
        } else {
            self.call("binomial", &[above, below], start)
        })
    }

    fn at_bracketed_mod(&self) -> bool {
        self.kind() == Kind::Open(Fence::Round) && self.ahead(1).kind == Kind::Mod
    }

    fn expression(&mut self) -> Result<Id> {
        let start = self.token().start;
        let mut left = self.relation()?;
        loop {
            left = if self.eat(Kind::Given) {
                let hypotheses = self.separated(Kind::Comma, Self::relation)?;
                self.add(Node::Given(left, &hypotheses), start)
            } else if self.eat(Kind::Over) {
                let ring = self.sum()?;
                self.add(Node::Over(left, ring), start)
            } else if self.eat(Kind::BracketedMod) {
                let modulus = if self.kind() == Kind::Digits { self.number()? } else { self.argument()? };
                self.add(Node::Mod(left, modulus), start)
            } else if self.at_bracketed_mod() {
                let modulus = self.fenced(|parser| {
                    parser.advance();
                    parser.sum()
                })?;
                self.add(Node::Mod(left, modulus), start)
            } else {
                return Ok(left);
            };
        }
    }

    pub(super) fn separated(
        &mut self,
        separator: Kind,
        read: fn(&mut Self) -> Result<Id>,
    ) -> Result<Vec<Id>> {
        let mut items = vec![read(self)?];
        while self.eat(separator) {
            items.push(read(self)?);
        }
        Ok(items)
    }

    /// A `\bmod` at the end of a claim or a statement names the ring. Elsewhere it takes a remainder.
    fn relation(&mut self) -> Result<Id> {
        let (first, start) = (self.at, self.token().start);
        let (mut sides, mut sign) = (Vec::new(), None);
        let modulus = loop {
            let (side_start, side) = (self.token().start, self.sum()?);
            let modulus = self.eat(Kind::Mod).then(|| self.product()).transpose()?;
            let goes_on = self.kind().is_relation();
            match modulus {
                Some(modulus) if goes_on || (sides.is_empty() && !self.is_whole(first)) => {
                    let (pair, second) =
                        (self.call("divmod", &[side, modulus], side_start), self.graph.number(2));
                    sides.push(self.add(Node::Index(pair, &[second]), side_start));
                }
                Some(_) => {
                    sides.push(side);
                    break modulus;
                }
                None => sides.push(side),
            }
            if !goes_on {
                break None;
            }
            let next = self.advance();
            if sign
                .replace(next.kind)
                .is_some_and(|last| last == Kind::NotEqual || next.kind == Kind::NotEqual)
            {
                return Err(Error::syntax(r"\neq cannot be part of a chain").at(next.span()));
            }
        };
        let relation = match (sign, &sides[..]) {
            (_, &[only]) => only,
            (Some(Kind::NotEqual), &[left, right]) => self.add(Node::NotEqual(left, right), start),
            _ => self.add(Node::Equal(&sides), start),
        };
        Ok(modulus.map_or(relation, |modulus| self.add(Node::Mod(relation, modulus), start)))
    }

    pub(super) fn sum(&mut self) -> Result<Id> {
        let start = self.token().start;
        let mut terms = vec![self.product()?];
        while matches!(self.kind(), Kind::Plus | Kind::Minus) {
            let (sign, term) = (self.advance(), self.product()?);
            terms.push(if sign.kind == Kind::Minus { self.add(Node::Neg(term), sign.start) } else { term });
        }
        Ok(if let [only] = terms[..] { only } else { self.add(Node::Add(&terms), start) })
    }

    pub(super) fn product(&mut self) -> Result<Id> {
        let start = self.token().start;
        let (mut factors, mut last_divisor) = (vec![self.unary()?], None);
        loop {
            let divided = last_divisor.take();
            if self.eat(Kind::Times) {
                factors.push(self.unary()?);
            } else if self.kind() == Kind::Slash {
                let dividend = self.multiplied(&factors, start);
                self.advance();
                let divisor = *last_divisor.insert(self.unary()?);
                factors = vec![self.add(Node::Div(dividend, divisor), start)];
            } else if self.at_factor() {
                let (quotient, factor_start) = (start..self.previous.end, self.token().start);
                factors.push(self.juxtaposed(divided.unwrap_or(factors[factors.len() - 1]))?);
                if divided.is_some() {
                    let (whole, factor) = (self.since(start), self.since(factor_start));
                    self.note(format!(r"{whole} was read as ({}) \cdot {factor}", self.quote(quotient)));
                }
            } else {
                return Ok(self.multiplied(&factors, start));
            }
        }
    }

    pub(super) fn multiplied(&mut self, factors: &[Id], start: usize) -> Id {
        if let [only] = factors { *only } else { self.add(Node::Mul(factors), start) }
    }

    /// Whether another factor follows, with no sign before it.
    pub(super) fn at_factor(&self) -> bool {
        let closes = self.kind() == Kind::Bar && (self.is_in_bars || self.ahead(1).kind == Kind::Underscore);
        self.kind().starts_operand() && !closes && !self.at_bracketed_mod()
    }

    pub(super) fn unary(&mut self) -> Result<Id> {
        if !matches!(self.kind(), Kind::Plus | Kind::Minus) {
            return self.power();
        }
        let (sign, operand) = (self.advance(), self.nested(Self::unary)?);
        Ok(if sign.kind == Kind::Minus { self.add(Node::Neg(operand), sign.start) } else { operand })
    }
}
