//! Numbers as they are typeset: `1{,}000`, `0.1\overline{6}`, and the digits that TeX takes one at a time.

use unicode_normalization::UnicodeNormalization;

use super::parser::Parser;
use super::token::{Fence, Kind, Token};
use crate::error::{Error, Result};
use crate::expr::{Id, Node};
use crate::num::{Int, Rational};
use crate::syntax::characters::fold;

const THOUSANDS_SEPARATORS: [&str; 6] = ["{,}", r",\!", r"\,", r"\ ", r"\;", "~"];

/// The digits that `text` begins with, and the rest.
fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()))
}

/// The group of three digits after a separator at the head of `text`, and the rest.
fn next_group(text: &str) -> Option<(&str, &str)> {
    let after = THOUSANDS_SEPARATORS.iter().find_map(|separator| text.strip_prefix(separator))?;
    Some(split_digits(after.trim_start_matches(' '))).filter(|(group, _)| group.len() == 3)
}

impl<'a> Parser<'a> {
    pub(super) fn integer(&mut self, digits: &str, start: usize) -> Result<Id> {
        let value = Rational::from(Int::from_digits(digits.as_bytes(), self.budget)?);
        Ok(self.add(Node::Number(&value), start))
    }

    pub(super) fn literal(&self, id: Id) -> Option<&Int> {
        if let Node::Number(n) = self.graph.node(id) { n.as_integer() } else { None }
    }

    /// Consumes one digit of the current token.
    pub(super) fn first_digit(&mut self) -> Token<'a> {
        let token = self.token();
        if token.text.len() == 1 {
            return self.advance();
        }
        self.previous = Token { text: &token.text[..1], end: token.start + 1, ..token };
        self.tokens[self.at] = Token { text: &token.text[1..], start: token.start + 1, ..token };
        self.previous
    }

    /// An argument of one digit. TeX reads `x^23` as `x^2 \cdot 3`, which its author seldom means.
    pub(super) fn lone_digit(&mut self) -> Result<Token<'a>> {
        let token = self.token();
        let decimals = self.source[token.end..].strip_prefix('.').map_or("", |rest| split_digits(rest).0);
        if token.text.len() == 1 && decimals.is_empty() {
            return Ok(self.advance());
        }
        let span = token.start..token.end + decimals.len() + usize::from(!decimals.is_empty());
        let number = self.quote(span.clone());
        let error = Error::syntax(format!("without braces, LaTeX takes only the first digit of {number}"));
        Err(error.at(span).with_hint(format!("write {{{number}}}")))
    }

    pub(super) fn number(&mut self) -> Result<Id> {
        let start = self.token().start;
        let (whole, mut rest) = split_digits(&self.source[start..]);
        let mut digits = whole.to_string();
        if (1..=3).contains(&whole.len()) && !whole.starts_with('0') {
            while let Some((group, after)) = next_group(rest) {
                digits.push_str(group);
                rest = after;
            }
        }
        let (units, mut period) = (digits.len(), "");
        if let Some(fraction) = rest.strip_prefix('.').or_else(|| rest.strip_prefix("{,}")) {
            let (decimals, after) = split_digits(fraction);
            let repeated =
                [r"\overline{", r"\bar{"].iter().find_map(|bar| after.strip_prefix(bar)).map(split_digits);
            digits.push_str(decimals);
            match repeated.and_then(|(digits, after)| Some((digits, after.strip_prefix('}')?))) {
                Some(found) if !found.0.is_empty() => (period, rest) = found,
                _ if !decimals.is_empty() => rest = after,
                _ => {}
            }
        }
        if digits.is_empty() && period.is_empty() {
            return Err(self.unexpected());
        }
        while self.kind() != Kind::End && self.token().start < self.source.len() - rest.len() {
            self.advance();
        }
        let value = self.decimal(&digits, digits.len() - units, period)?;
        let typed = self.since(start);
        if typed.matches("{,}").count() == 1 && !typed.contains('.') && !typed.ends_with("{,}000") {
            let role = if digits.len() == units { "separating thousands" } else { "a decimal point" };
            self.note(format!("the comma of {typed} was read as {role}"));
        }
        if rest
            .strip_prefix(['e', 'E'])
            .and_then(|after| after.strip_prefix(['+', '-']))
            .is_some_and(|after| !split_digits(after).0.is_empty())
        {
            self.note(format!(
                r"the letter after {typed} is a variable; write a power of ten as \times 10^{{…}}"
            ));
        }
        Ok(self.add(Node::Number(&value), start))
    }

    /// The number whose last `places` digits follow the point, and are followed by `period` for ever.
    fn decimal(&self, digits: &str, places: usize, period: &str) -> Result<Rational> {
        let read = |digits: &str| Int::from_digits(["0", digits].concat().as_bytes(), self.budget);
        let scale = |places: usize| Int::from(10).pow(places as u64, self.budget);
        let (mut above, mut below) = (read(digits)?, scale(places)?);
        if !period.is_empty() {
            above = read(&[digits, period].concat())? - above;
            below = scale(places + period.len())? - below;
        }
        Rational::new(above, below, self.budget)
    }

    pub(super) fn superscript(&mut self) -> Result<Id> {
        let token = self.advance();
        let plain: String = token.text.nfkc().map(fold).collect();
        let digits = plain.strip_prefix('-').unwrap_or(&plain);
        if digits.is_empty() || !split_digits(digits).1.is_empty() {
            return Err(Error::syntax("cannot read this exponent")
                .at(token.span())
                .with_hint("write it as ^{…}"));
        }
        let magnitude = self.integer(digits, token.start)?;
        Ok(if digits == plain { magnitude } else { self.add(Node::Neg(magnitude), token.start) })
    }

    /// The factor that follows `left` with no sign, unless the two are more likely one number or a slip.
    pub(super) fn juxtaposed(&mut self, mut left: Id) -> Result<Id> {
        let (before, first) = (self.previous, self.token());
        let is_after_exponent = self.exponent_end == Some(before.end);
        let right = self.power()?;
        while let Node::Neg(inner) = self.graph.node(left) {
            left = inner;
        }
        let is_bare = |kind| {
            matches!(kind, Kind::Digits | Kind::Open(Fence::Brace | Fence::Boxed) | Kind::Close(Fence::Brace))
        };
        let follows_number = is_bare(before.kind) && matches!(self.graph.node(left), Node::Number(_));
        let span = before.start..self.previous.end;
        let is_slip = match self.graph.node(right) {
            Node::Div(a, b)
                if follows_number
                    && (first.kind == Kind::Fraction || is_bare(first.kind))
                    && self.literal(a).and(self.literal(b)).is_some() =>
            {
                let error =
                    Error::syntax(format!("{} may be a mixed number or a product", self.quote(span.clone())));
                return Err(error.at(span).with_hint(r"write + or \cdot before the fraction"));
            }
            Node::Number(_) if is_bare(first.kind) => {
                follows_number || (before.kind == Kind::Letter && !is_after_exponent)
            }
            _ => follows_number && first.kind == Kind::Digits,
        };
        if is_slip {
            return Err(Error::syntax("a sign is missing before this number")
                .at(first.span())
                .with_hint(r"write \cdot for a product"));
        }
        Ok(right)
    }
}
