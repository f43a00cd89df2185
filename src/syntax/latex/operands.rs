//! Factors: fences, fractions, roots, and what is written after them.

use super::parser::Parser;
use super::token::{Fence, Kind};
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};
use crate::num::Int;

impl Parser<'_> {
    pub(super) fn power(&mut self) -> Result<Id> {
        let start = self.token().start;
        let mut left = self.primary()?;
        loop {
            let token = self.token();
            left = match token.kind {
                Kind::Caret | Kind::Superscript => self.raised(left, start)?,
                Kind::Bang if self.previous.kind == Kind::Bang => {
                    return Err(
                        Error::unsupported("a double factorial is not supported").at(start..token.end)
                    );
                }
                Kind::Bang => {
                    self.advance();
                    self.call("factorial", &[left], start)
                }
                Kind::Percent => {
                    self.advance();
                    let hundred = self.graph.number(100);
                    self.add(Node::Div(left, hundred), start)
                }
                Kind::Degree if token.text != "circ" => {
                    self.advance();
                    self.degrees(left, start)
                }
                Kind::Open(Fence::Square | Fence::Round) if self.at_factor() && self.is_structure(left) => {
                    self.extension(left, start)?
                }
                _ => return Ok(left),
            };
        }
    }

    fn degrees(&mut self, angle: Id, start: usize) -> Id {
        let (pi, half_turn) = (self.graph.symbol("pi"), self.graph.number(180));
        let scaled = self.add(Node::Mul(&[angle, pi]), start);
        self.add(Node::Div(scaled, half_turn), start)
    }

    /// Consumes a raised mark that is no exponent, like `^\circ` or `^{T}`, if it passes `test`.
    fn eat_mark(&mut self, test: impl Fn(Kind, &str) -> bool) -> bool {
        let is_braced =
            self.ahead(1).kind == Kind::Open(Fence::Brace) && self.ahead(3).kind == Kind::Close(Fence::Brace);
        let mark = self.ahead(1 + usize::from(is_braced));
        let found = self.kind() == Kind::Caret && test(mark.kind, mark.text);
        for _ in 0..usize::from(found) * if is_braced { 4 } else { 2 } {
            self.advance();
        }
        found
    }

    fn raised(&mut self, base: Id, start: usize) -> Result<Id> {
        let (is_matrix, is_structure) = (self.may_be_matrix(base), self.is_structure(base));
        let is_transpose = |kind, text: &str| match kind {
            Kind::Letter | Kind::Upright | Kind::Prose => is_matrix && matches!(text, "T" | "t"),
            _ => kind == Kind::Transpose,
        };
        if self.eat_mark(is_transpose) {
            Ok(self.call("transpose", &[base], start))
        } else if self.eat_mark(|kind, _| kind == Kind::Degree) {
            Ok(self.degrees(base, start))
        } else if self.eat_mark(|kind, _| is_structure && kind == Kind::Times) {
            Ok(self.call("units", &[base], start))
        } else {
            let exponent = self.exponent()?;
            Ok(self.add(Node::Pow(base, exponent), start))
        }
    }

    pub(super) fn exponent(&mut self) -> Result<Id> {
        if self.exponent_end == Some(self.previous.end) {
            let error = Error::syntax("two exponents follow each other").at(self.token().span());
            return Err(error.with_hint("write a^{b^c} or (a^b)^c"));
        }
        let exponent = if self.kind() == Kind::Superscript {
            self.superscript()?
        } else {
            self.advance();
            let (start, is_negative) = (self.token().start, self.eat(Kind::Minus));
            let magnitude = self.argument()?;
            if is_negative { self.add(Node::Neg(magnitude), start) } else { magnitude }
        };
        self.exponent_end = Some(self.previous.end);
        Ok(exponent)
    }

    /// What TeX gives to a command or a script: a group, or else one token.
    pub(super) fn argument(&mut self) -> Result<Id> {
        match self.kind() {
            Kind::Digits => {
                let digit = self.lone_digit()?;
                self.integer(digit.text, digit.start)
            }
            Kind::Letter => {
                let letter = self.advance();
                Ok(self.add(Node::Symbol(&Name::new(letter.text)), letter.start))
            }
            Kind::Open(Fence::Brace) => self.nested(|parser| parser.fenced(Self::formula)),
            Kind::Point => Err(self.unexpected()),
            _ => self.primary(),
        }
    }

    pub(super) fn primary(&mut self) -> Result<Id> {
        self.nested(|parser| {
            let start = parser.token().start;
            match parser.kind() {
                Kind::Digits | Kind::Point => parser.number(),
                Kind::Letter | Kind::Upright | Kind::Prose => parser.name(),
                Kind::Function => parser.function(),
                Kind::Blackboard => parser.ring(),
                Kind::Series => parser.series(),
                Kind::Open(Fence::Matrix) => parser.matrix(),
                Kind::Open(Fence::Bar) | Kind::Bar => parser.absolute_value(),
                Kind::Open(fence) => parser.group(fence),
                Kind::Fraction | Kind::Binomial => parser.stacked(),
                Kind::Root => parser.root(),
                Kind::Overline => {
                    parser.advance();
                    let inside = parser.argument()?;
                    Ok(parser.call("conjugate", &[inside], start))
                }
                Kind::Infinity => {
                    parser.advance();
                    Ok(parser.add(Node::Symbol(&Name::new_static("infinity")), start))
                }
                _ => Err(parser.unexpected()),
            }
        })
    }

    /// The items between the brackets that open here.
    pub(super) fn items(&mut self) -> Result<Vec<Id>> {
        self.fenced(|parser| match parser.kind() {
            Kind::Close(_) => Ok(Vec::new()),
            _ => parser.separated(Kind::Comma, Self::formula),
        })
    }

    fn group(&mut self, fence: Fence) -> Result<Id> {
        let (first, start, before) = (self.at, self.token().start, self.previous.kind);
        if matches!(fence, Fence::Round | Fence::Square | Fence::Curly) {
            return match (fence, &self.items()?[..]) {
                (_, &[only]) => Ok(only),
                (Fence::Square, items) => Ok(self.add(Node::List(items), start)),
                (_, []) => Err(Error::syntax("these brackets are empty").at(start..self.previous.end)),
                _ => Err(Error::unsupported("tuples, intervals and sets are not supported")
                    .at(start..self.previous.end)
                    .with_hint("write a list as [a, b]")),
            };
        }
        let inside = self.fenced(Self::formula)?;
        if fence == Fence::Math && !self.is_whole(first) {
            let error = Error::syntax("a statement is one formula, with nothing around it");
            return Err(error.at(start..self.previous.end));
        }
        let stands_alone =
            matches!(before, Kind::End | Kind::Open(_) | Kind::Equal | Kind::Plus | Kind::Define)
                && matches!(self.kind(), Kind::End | Kind::Close(_) | Kind::Equal | Kind::Plus | Kind::Minus);
        if fence == Fence::Brace && !stands_alone && matches!(self.graph.node(inside), Node::Add(_)) {
            self.note(format!("the braces of {} do not print, but were read as brackets", self.since(start)));
        }
        Ok(inside)
    }

    fn absolute_value(&mut self) -> Result<Id> {
        let open = self.token();
        // `|2|x|-1|` is also the product of |2|, x and |-1|.
        let follows_operand = matches!(self.previous.kind, Kind::Letter | Kind::Digits | Kind::Close(_));
        let has_sign = matches!(self.ahead(1).kind, Kind::Plus | Kind::Minus);
        if open.kind == Kind::Bar && follows_operand && has_sign && self.bars_end.is_some() {
            let error = Error::syntax("this bar may open or close an absolute value").at(open.span());
            return Err(error.with_hint(r"write \left| and \right|"));
        }
        let inside = self.fenced(Self::formula)?;
        self.bars_end = Some(self.previous.end);
        let name = if matches!(self.graph.node(inside), Node::List(_)) { "det" } else { "abs" };
        Ok(self.call(name, &[inside], open.start))
    }

    fn stacked(&mut self) -> Result<Id> {
        let command = self.advance();
        let is_d = |parser: &Self, k| parser.ahead(k).text == "d";
        let has_d_above = is_d(self, 0) || (self.kind() == Kind::Open(Fence::Brace) && is_d(self, 1));
        let above = if self.kind() == Kind::Digits {
            let digit = self.first_digit();
            self.integer(digit.text, digit.start)?
        } else {
            self.argument()?
        };
        let has_d_below =
            self.kind() == Kind::Open(Fence::Brace) && is_d(self, 1) && self.ahead(2).kind == Kind::Letter;
        let below = self.argument()?;
        if command.kind == Kind::Binomial {
            return Ok(self.call("binomial", &[above, below], command.start));
        }
        if has_d_above && has_d_below {
            let error = Error::unsupported("this notation for a derivative is not supported");
            return Err(error
                .at(command.start..self.previous.end)
                .with_hint(r"write \operatorname{diff}(y, x)"));
        }
        Ok(self.add(Node::Div(above, below), command.start))
    }

    fn root(&mut self) -> Result<Id> {
        let start = self.advance().start;
        let degree =
            (self.kind() == Kind::Open(Fence::Square)).then(|| self.fenced(Self::sum)).transpose()?;
        let radicand = self.argument()?;
        let Some(degree) = degree else { return Ok(self.call("sqrt", &[radicand], start)) };
        Ok(match self.literal(degree).and_then(Int::to_u64) {
            Some(2) => self.call("sqrt", &[radicand], start),
            Some(3) => self.call("cbrt", &[radicand], start),
            Some(n) if n > 0 && (n % 2 == 0 || self.literal(radicand).is_some()) => {
                let one = self.graph.number(1);
                let exponent = self.add(Node::Div(one, degree), start);
                self.add(Node::Pow(radicand, exponent), start)
            }
            _ => self.call("surd", &[radicand, degree], start),
        })
    }
}
