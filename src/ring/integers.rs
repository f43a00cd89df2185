//! The ring ZZ.

use super::traits::{Euclidean, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::KRONECKER_LENGTH;
use crate::num::{Int, kronecker};

#[derive(Clone, Copy)]
pub(crate) struct Integers<'b>(pub(crate) &'b Budget);

impl Ring for Integers<'_> {
    type Elem = Int;

    fn budget(&self) -> &Budget {
        self.0
    }

    fn zero(&self) -> Int {
        Int::ZERO
    }

    fn one(&self) -> Int {
        Int::ONE
    }

    fn int(&self, n: &Int) -> Int {
        n.clone()
    }

    fn is_zero(&self, a: &Int) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &Int) -> Int {
        -a
    }

    fn add(&self, a: &Int, b: &Int) -> Result<Int> {
        Ok(a + b)
    }

    fn sub(&self, a: &Int, b: &Int) -> Result<Int> {
        Ok(a - b)
    }

    fn mul(&self, a: &Int, b: &Int) -> Result<Int> {
        a.times(b, self.0)
    }

    fn inverse(&self, a: &Int) -> Result<Option<Int>> {
        Ok(a.is_unit().then(|| a.clone()))
    }

    fn divide_exact(&self, a: &Int, b: &Int) -> Result<Option<Int>> {
        if b.is_zero() { Ok(None) } else { a.divide_exact(b, self.0) }
    }

    fn pow(&self, base: &Int, exponent: &Int) -> Result<Int> {
        if base.bits() <= 1 && !exponent.is_zero() {
            return Ok(if exponent.is_odd() { base.clone() } else { base.abs() });
        }
        base.pow(exponent.abs().to_u64().unwrap_or(u64::MAX), self.0)
    }

    #[inline]
    fn add_product(&self, target: &mut Int, a: &Int, b: &Int) -> Result<()> {
        match (target.to_i64(), a.to_i64(), b.to_i64()) {
            (Some(sum), Some(a), Some(b)) => {
                *target = (i128::from(sum) + i128::from(a) * i128::from(b)).into()
            }
            _ => *target += &a.times(b, self.0)?,
        }
        Ok(())
    }

    fn dot(&self, a: &[Int], b: &[Int]) -> Result<Int> {
        Int::dot(a, b, self.0)
    }

    fn fast_product(&self, a: &[Int], b: &[Int]) -> Result<Option<Vec<Int>>> {
        let shorter = if a.len() < b.len() { a } else { b };
        // Word products are so cheap that the transform pays later for them.
        let words = shorter.len() < 4 * *KRONECKER_LENGTH && a.iter().chain(b).all(|c| c.bits() < 30);
        (shorter.len() >= *KRONECKER_LENGTH && !words).then(|| kronecker::convolve(a, b, self.0)).transpose()
    }

    #[inline]
    fn heap_bytes(&self, a: &Int) -> usize {
        if a.to_i64().is_some() { 0 } else { 64 + a.bits() as usize / 8 }
    }

    fn lift(&self, a: &Int) -> Option<Int> {
        Some(a.clone())
    }
}

impl Euclidean for Integers<'_> {
    fn div_rem(&self, a: &Int, b: &Int) -> Result<(Int, Int)> {
        a.divide(b, self.0)
    }

    fn normalizing_unit(&self, a: &Int) -> Result<Int> {
        Ok(Int::from(if a.is_negative() { -1 } else { 1 }))
    }

    fn fast_gcd(&self, a: &Int, b: &Int) -> Result<Option<Int>> {
        a.gcd(b, self.0).map(Some)
    }

    fn fast_cofactor(&self, a: &Int, b: &Int) -> Result<Option<[Int; 2]>> {
        Ok(Some(a.gcd_cofactor(b, self.0)?.into()))
    }
}
