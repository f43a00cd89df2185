//! ZZ/n for a modulus of any size. With the modulus 0 it is ZZ, so one type serves every characteristic.

use super::integers::Integers;
use super::traits::{Field, FiniteField, Ring};
use super::word_residues::WordResidues;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, Random};

#[derive(Clone, Copy)]
pub(crate) struct Residues<'b> {
    modulus: &'b Int,
    budget: &'b Budget,
}

impl<'b> Residues<'b> {
    pub(crate) fn new(modulus: &'b Int, budget: &'b Budget) -> Self {
        Self { modulus, budget }
    }

    pub(crate) fn integers(budget: &'b Budget) -> Self {
        const ZERO: &Int = &Int::ZERO;
        Self::new(ZERO, budget)
    }

    pub(crate) fn modulus(&self) -> &'b Int {
        self.modulus
    }

    pub(crate) fn is_integers(&self) -> bool {
        self.modulus.is_zero()
    }

    /// The same ring on the tuned path, if its modulus fits a word.
    pub(crate) fn as_word(&self) -> Option<WordResidues<'b>> {
        self.modulus.to_u64().filter(|&n| n > 0).map(|n| WordResidues::new(Modulus::new(n), self.budget))
    }

    #[inline]
    fn reduce(&self, n: Int) -> Result<Int> {
        if self.is_integers() || (!n.is_negative() && n < *self.modulus) {
            return Ok(n);
        }
        Ok(n.divide(self.modulus, self.budget)?.1)
    }
}

impl Ring for Residues<'_> {
    type Elem = Int;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn zero(&self) -> Int {
        Int::ZERO
    }

    fn one(&self) -> Int {
        if self.modulus.is_one() { Int::ZERO } else { Int::ONE }
    }

    #[inline]
    fn int(&self, n: &Int) -> Int {
        if self.is_integers() || (!n.is_negative() && n < self.modulus) {
            n.clone()
        } else {
            n % self.modulus
        }
    }

    #[inline]
    fn is_zero(&self, a: &Int) -> bool {
        a.is_zero()
    }

    #[inline]
    fn neg(&self, a: &Int) -> Int {
        if a.is_zero() { Int::ZERO } else { self.modulus - a }
    }

    #[inline]
    fn add(&self, a: &Int, b: &Int) -> Result<Int> {
        let sum = a + b;
        Ok(if self.is_integers() || sum < *self.modulus { sum } else { sum - self.modulus })
    }

    #[inline]
    fn sub(&self, a: &Int, b: &Int) -> Result<Int> {
        let difference = a - b;
        Ok(if self.is_integers() || !difference.is_negative() {
            difference
        } else {
            difference + self.modulus
        })
    }

    #[inline]
    fn mul(&self, a: &Int, b: &Int) -> Result<Int> {
        match (a.to_i64(), b.to_i64(), self.modulus.to_i64()) {
            (Some(a), Some(b), Some(n)) if n > 0 => Ok(Int::from((a as u128 * b as u128 % n as u128) as i64)),
            _ => self.reduce(a.times(b, self.budget)?),
        }
    }

    fn inverse(&self, a: &Int) -> Result<Option<Int>> {
        if self.is_integers() {
            Integers(self.budget).inverse(a)
        } else {
            a.inverse_mod(self.modulus, self.budget)
        }
    }

    fn divide_exact(&self, a: &Int, b: &Int) -> Result<Option<Int>> {
        if self.is_integers() || b.is_one() {
            return Integers(self.budget).divide_exact(a, b);
        }
        self.inverse(b)?.map(|inverse| self.mul(a, &inverse)).transpose()
    }

    fn pow(&self, base: &Int, exponent: &Int) -> Result<Int> {
        if self.is_integers() {
            return Integers(self.budget).pow(base, exponent);
        }
        base.pow_mod(exponent, self.modulus, self.budget)
    }

    fn elements_grow(&self) -> bool {
        self.is_integers()
    }

    fn dot(&self, a: &[Int], b: &[Int]) -> Result<Int> {
        self.reduce(Integers(self.budget).dot(a, b)?)
    }

    fn fast_product(&self, a: &[Int], b: &[Int]) -> Result<Option<Vec<Int>>> {
        if let Some(words) = self.as_word() {
            let lower = |poly: &[Int]| -> Vec<u64> { poly.iter().map(|c| c.to_u64().unwrap_or(0)).collect() };
            let product = words.fast_product(&lower(a), &lower(b))?;
            return Ok(product.map(|product| product.into_iter().map(Int::from).collect()));
        }
        let product = Integers(self.budget).fast_product(a, b)?;
        product.map(|product| product.into_iter().map(|c| self.reduce(c)).collect()).transpose()
    }

    #[inline]
    fn heap_bytes(&self, a: &Int) -> usize {
        Integers(self.budget).heap_bytes(a)
    }

    fn lift_to_word(&self, a: &Int) -> Option<i64> {
        a.to_i64()
    }
}

impl Field for Residues<'_> {
    fn order(&self) -> Option<Int> {
        Some(self.characteristic())
    }

    fn random(&self, random: &mut Random) -> Result<Int> {
        Ok(random.int_below(self.modulus))
    }
}

impl FiniteField for Residues<'_> {
    fn characteristic(&self) -> Int {
        self.modulus.clone()
    }

    fn degree(&self) -> u64 {
        1
    }

    fn element(&self, index: &Int) -> Result<Int> {
        Ok(self.int(index))
    }
}
