//! Numbers as they are written: `12`, `5.1e-2`, `½`, and raised exponents.

use unicode_normalization::UnicodeNormalization;

use super::characters::{fold, visible};
use super::lexer::Kind;
use super::parser::Parser;
use crate::error::Result;
use crate::expr::{Id, Name, Node};
use crate::num::{Int, Rational};

/// Beyond this, a power of ten stays a power, so that reading `1e999999999` costs nothing.
const LARGEST_FOLDED_EXPONENT: u64 = 1000;

impl Parser<'_> {
    pub(super) fn number(&mut self) -> Result<Id> {
        let token = self.advance();
        let text = self.text(token);
        if !text.bytes().all(|digit| digit.is_ascii_digit()) {
            return self.decimal(&visible(text).map(fold).collect::<String>(), token.start);
        }
        let Some(small) = text.parse::<usize>().ok().filter(|&n| n < self.small_integers.len()) else {
            return self.integer(text, token.start);
        };
        let id = self.small_integers[small].map_or_else(|| self.integer(text, token.start), Ok)?;
        self.small_integers[small] = Some(id);
        Ok(id)
    }

    fn integer(&mut self, digits: &str, start: usize) -> Result<Id> {
        let value = Rational::from(Int::from_digits(digits.as_bytes(), self.budget)?);
        Ok(self.add(Node::Number(&value), start))
    }

    fn decimal(&mut self, text: &str, start: usize) -> Result<Id> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let (is_negative, magnitude) = (exponent.starts_with('-'), exponent.trim_start_matches(['+', '-']));
        let folded = exponent.parse::<i64>().ok().filter(|e| e.unsigned_abs() <= LARGEST_FOLDED_EXPONENT);

        let digits = Int::from_digits([whole, decimals].concat().as_bytes(), self.budget)?;
        let shift = folded.unwrap_or(0) - decimals.len() as i64;
        let scale = Int::from(10).pow(shift.unsigned_abs(), self.budget)?;
        let value = match shift {
            0.. => Rational::from(digits.times(&scale, self.budget)?),
            _ => Rational::new(digits, scale, self.budget)?,
        };
        let number = self.add(Node::Number(&value), start);
        if folded.is_some() || value.is_zero() {
            return Ok(number);
        }
        let (ten, magnitude) = (self.integer("10", start)?, self.integer(magnitude, start)?);
        let exponent = if is_negative { self.add(Node::Neg(magnitude), start) } else { magnitude };
        let power = self.add(Node::Pow(ten, exponent), start);
        Ok(self.add(Node::Mul(&[number, power]), start))
    }

    pub(super) fn fraction(&mut self) -> Result<Id> {
        let token = self.advance();
        let plain: String = self.text(token).nfkc().collect();
        let (above, below) = plain.split_once('⁄').ok_or_else(|| self.unreadable("this fraction", token))?;
        let (above, below) = (self.integer(above, token.start)?, self.integer(below, token.start)?);
        Ok(self.add(Node::Div(above, below), token.start))
    }

    /// A raised exponent: a sum of terms like `²`, `ⁿ` and `²ⁿ`, each with its sign.
    pub(super) fn superscript(&mut self) -> Result<Id> {
        let token = self.advance();
        let unreadable =
            |parser: &Self| parser.unreadable("this exponent", token).with_hint("write it as ^(…)");
        if matches!(self.token.kind, Kind::Caret | Kind::Superscript | Kind::Bang) {
            return Err(unreadable(self));
        }
        let plain: String = visible(self.text(token)).nfkc().map(fold).collect();
        let (mut rest, mut terms) = (plain.as_str(), Vec::new());
        while !rest.is_empty() {
            self.budget.poll_at(terms.len())?;
            let unsigned = rest.strip_prefix(['+', '-']).unwrap_or(rest);
            let (term, after) = unsigned.split_at(unsigned.find(['+', '-']).unwrap_or(unsigned.len()));
            let letter = term.trim_start_matches(|c: char| c.is_ascii_digit());
            let digits = &term[..term.len() - letter.len()];
            let term = match (digits, letter.as_bytes()) {
                (_, []) if !digits.is_empty() => self.integer(digits, token.start)?,
                ("", [b'a'..=b'z']) => self.add(Node::Symbol(&Name::new(letter)), token.start),
                (_, [b'a'..=b'z']) => {
                    let multiple = self.integer(digits, token.start)?;
                    let variable = self.add(Node::Symbol(&Name::new(letter)), token.start);
                    self.add(Node::Mul(&[multiple, variable]), token.start)
                }
                _ => return Err(unreadable(self)),
            };
            terms.push(if rest.starts_with('-') { self.add(Node::Neg(term), token.start) } else { term });
            rest = after;
        }
        Ok(if let [only] = terms[..] { only } else { self.add(Node::Add(&terms), token.start) })
    }
}
