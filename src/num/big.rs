//! Integer operations that stay fast and interruptible when the operands are huge.

use super::int::Int;
use super::kronecker;
use super::thresholds::{INT_DIVISION_BITS, INT_NEWTON_BITS, INT_NTT_BITS, INT_PIECES_WORK};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// Bytes of working space that making and printing one bit of an integer takes.
const BYTES_PER_BIT: f64 = 2.0;

impl Int {
    pub(crate) fn reserve_bits(bits: f64, budget: &Budget) -> Result<()> {
        budget.reserve(bits * BYTES_PER_BIT)
    }

    #[inline]
    pub(crate) fn times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if let (Some(a), Some(b)) = (self.to_i64(), other.to_i64()) {
            return Ok(Self::from(i128::from(a) * i128::from(b)));
        }
        self.times_large(other, budget)
    }

    fn times_large(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (a, b) = (self.bits(), other.bits());
        if a + b > *INT_NTT_BITS {
            budget.poll()?;
            Self::reserve_bits((a + b) as f64, budget)?;
        }
        if a.min(b) < *INT_NTT_BITS {
            return match a.saturating_mul(b) {
                ..INT_PIECES_WORK => Ok(self * other),
                _ if a > b => self.times_in_pieces(other, budget),
                _ => other.times_in_pieces(self, budget),
            };
        }
        let product = kronecker::convolve(std::slice::from_ref(self), std::slice::from_ref(other), budget)?;
        Ok(product.into_iter().next().unwrap_or_default())
    }

    pub(crate) fn pow(&self, exponent: u64, budget: &Budget) -> Result<Self> {
        Self::reserve_bits(self.log2() * exponent as f64, budget)?;
        let twos = if self.is_zero() { 0 } else { self.trailing_zeros() };
        let odd = self >> twos;
        let mut power = Self::ONE;
        for bit in (0..64 - exponent.leading_zeros()).rev() {
            power = power.times(&power, budget)?;
            if exponent >> bit & 1 == 1 {
                power = power.times(&odd, budget)?;
            }
        }
        Ok(&power << (twos * exponent))
    }

    /// Euclidean division: `0 ≤ r < |divisor|`.
    pub(crate) fn divide(&self, divisor: &Self, budget: &Budget) -> Result<(Self, Self)> {
        if divisor.is_zero() {
            return Err(Error::division_by_zero());
        }
        let (size, excess) = (divisor.bits(), self.bits().saturating_sub(divisor.bits()));
        if size > *INT_DIVISION_BITS || excess > *INT_DIVISION_BITS {
            budget.poll()?;
        }
        if size.min(excess) < *INT_DIVISION_BITS && size.saturating_mul(excess) < INT_PIECES_WORK {
            return Ok(self.div_mod(divisor));
        }
        if size < *INT_DIVISION_BITS {
            return self.divide_in_pieces(divisor, budget);
        }
        if divisor.is_negative() {
            let (quotient, remainder) = self.divide(&-divisor, budget)?;
            return Ok((-quotient, remainder));
        }
        if size > excess + 64 {
            // The leading bits alone give the quotient to within one.
            let dropped = size - excess - 64;
            let estimate = (self >> dropped).divide(&(divisor >> dropped), budget)?.0;
            let (correction, remainder) = (self - estimate.times(divisor, budget)?).div_mod(divisor);
            return Ok((estimate + correction, remainder));
        }
        if size >= *INT_NEWTON_BITS && excess <= 2 * size {
            return self.divide_by_reciprocal(divisor, excess / 2 + 32, budget);
        }
        let half = excess / 2;
        let top = self >> half;
        let (high, carried) = top.divide(divisor, budget)?;
        let (low, remainder) = (self + (&(carried - top) << half)).divide(divisor, budget)?;
        Ok(((&high << half) + low, remainder))
    }

    /// Divides by a positive `divisor`, finding about `step` bits of the quotient with each two products.
    fn divide_by_reciprocal(&self, divisor: &Self, step: u64, budget: &Budget) -> Result<(Self, Self)> {
        let (size, reciprocal) = (divisor.bits(), divisor.reciprocal(step, budget)?);
        let (mut quotient, mut rest) = (Self::ZERO, self.clone());
        while rest.bits() > size + 32 {
            let shift = (rest.bits() - size).saturating_sub(step);
            let digit = &(&rest >> (size + shift - 16)).times(&reciprocal, budget)? >> (step + 16);
            rest = rest - (&digit.times(divisor, budget)? << shift);
            quotient += &(&digit << shift);
        }
        let (last, remainder) = rest.div_mod(divisor);
        Ok((quotient + last, remainder))
    }

    /// `2^(bits + precision)/self` to within a few units, by Newton's iteration.
    fn reciprocal(&self, precision: u64, budget: &Budget) -> Result<Self> {
        let top = self >> self.bits().saturating_sub(precision + 32);
        let (size, half) = (top.bits(), precision / 2 + 16);
        if precision + 32 < *INT_NEWTON_BITS / 4 {
            return Ok((&Self::ONE << (size + precision)).divide(&top, budget)?.0);
        }
        let rough = top.reciprocal(half, budget)?;
        let (error, dropped) =
            ((&Self::ONE << (size + half)) - top.times(&rough, budget)?, size.saturating_sub(half));
        let correction =
            &rough.times(&(&error >> dropped), budget)? >> (size - dropped + 2 * half - precision);
        Ok((&rough << (precision - half)) + correction)
    }

    /// The quotient, if the division is exact.
    pub(crate) fn divide_exact(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        if divisor.is_one() {
            return Ok(Some(self.clone()));
        }
        let (quotient, remainder) = self.divide(divisor, budget)?;
        Ok(remainder.is_zero().then_some(quotient))
    }

    /// The `degree`-th root of a non-negative integer, rounded down.
    pub(crate) fn root(&self, degree: u64, budget: &Budget) -> Result<Self> {
        let root_bits = self.bits().div_ceil(degree);
        if root_bits <= 1 || degree == 1 {
            return Ok(if degree == 1 { self.clone() } else { Self::ONE.min(self.clone()) });
        }
        // Newton's iteration falls from any overestimate, and a good one leaves it few steps.
        let mut root = if root_bits <= 40 {
            Self::from((self.log2() / degree as f64).exp2().mul_add(1.0 + 1e-9, 1.0) as u64)
        } else {
            let half = root_bits / 2;
            &((self >> (half * degree)).root(degree, budget)? + 1) << half
        };
        loop {
            let quotient = self.divide(&root.pow(degree - 1, budget)?, budget)?.0;
            let next = (&root * Self::from(degree - 1) + quotient) / Self::from(degree);
            if next >= root {
                return Ok(root);
            }
            root = next;
        }
    }

    /// The `degree`-th root of a non-negative integer, if it is an integer.
    pub(crate) fn exact_root(&self, degree: u64, budget: &Budget) -> Result<Option<Self>> {
        let root = self.root(degree, budget)?;
        Ok((root.pow(degree, budget)? == *self).then_some(root))
    }

    /// The product, by a balanced tree.
    pub(crate) fn product(factors: &[Self], budget: &Budget) -> Result<Self> {
        match factors {
            [] => Ok(Self::ONE),
            [only] => Ok(only.clone()),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product(left, budget)?.times(&Self::product(right, budget)?, budget)
            }
        }
    }
}
