//! Decimal digits to integers and back, by halving, so that huge numbers are quick and interruptible.

use std::fmt::Write;

use num_bigint::BigInt;

use super::int::Int;
use super::thresholds::DECIMAL_DIGITS;
use crate::budget::Budget;
use crate::error::{Error, Result};

impl Int {
    /// Reads a non-empty run of ASCII digits.
    pub(crate) fn from_digits(digits: &[u8], budget: &Budget) -> Result<Self> {
        if digits.len() <= 18 {
            return Ok(Self::from(digits.iter().fold(0, |n, digit| n * 10 + i64::from(digit - b'0'))));
        }
        if digits.len() <= DECIMAL_DIGITS {
            return BigInt::parse_bytes(digits, 10)
                .map(Self::from)
                .ok_or_else(|| Error::syntax("not a number"));
        }
        let (high, low) = digits.split_at(digits.len() / 2);
        let scale = Self::from(10).pow(low.len() as u64, budget)?;
        Ok(Self::from_digits(high, budget)?.times(&scale, budget)? + Self::from_digits(low, budget)?)
    }

    pub(crate) fn write_decimal(&self, out: &mut String, budget: &Budget) -> Result<()> {
        if self.is_negative() {
            out.push('-');
        }
        let mut scales: Vec<Self> = Vec::new();
        while self.bits() as f64 * std::f64::consts::LOG10_2 > (DECIMAL_DIGITS << scales.len()) as f64 {
            scales.push(match scales.last() {
                Some(last) => last.times(last, budget)?,
                None => Self::from(10).pow(DECIMAL_DIGITS as u64, budget)?,
            });
        }
        write_padded(&self.abs(), 0, &scales, out, budget)
    }
}

/// `scales[k]` is 10 to the power `DECIMAL_DIGITS · 2^k`.
fn write_padded(n: &Int, width: usize, scales: &[Int], out: &mut String, budget: &Budget) -> Result<()> {
    match scales.split_last() {
        Some((scale, smaller)) if n >= scale => {
            let (high, low) = n.divide(scale, budget)?;
            let low_width = DECIMAL_DIGITS << smaller.len();
            write_padded(&high, width.saturating_sub(low_width), smaller, out, budget)?;
            write_padded(&low, low_width, smaller, out, budget)
        }
        Some((_, smaller)) => write_padded(n, width, smaller, out, budget),
        None if width == 0 => write!(out, "{n}").map_err(|_| Error::limit("cannot print the number")),
        None => {
            let digits = n.to_string();
            out.extend(std::iter::repeat_n('0', width.saturating_sub(digits.len())));
            out.push_str(&digits);
            Ok(())
        }
    }
}
