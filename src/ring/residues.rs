//! ZZ/n for a modulus of any size. With the modulus 0 it is ZZ, so one type serves every characteristic.

use std::ops::Range;
use std::slice::from_ref;
use std::sync::Arc;

use super::integers::Integers;
use super::traits::{Field, FiniteField, Fourier, Ring};
use super::word_residues::WordResidues;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::ntt::{Plan, Spectrum};
use crate::num::thresholds::WIDE_NTT_LENGTH;
use crate::num::{Divisor, Int, Modulus, Random, WideTransform};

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
        match Divisor::new(self.modulus).and_then(|divisor| divisor.reduce(&n)) {
            Some(residue) => Ok(residue),
            None => Ok(n.divide(self.modulus, self.budget)?.1),
        }
    }

    /// `start` plus a dot product, if the modulus has a few words.
    #[inline]
    fn add_wide_dot(&self, start: &Int, a: &[Int], b: &[Int]) -> Option<Int> {
        if self.modulus.to_i64().is_some() { None } else { Divisor::new(self.modulus)?.add_dot(start, a, b) }
    }

    /// The product by one cyclic transform, if the residues fill their places in it.
    fn wide_product(&self, divisor: Divisor, a: &[Int], b: &[Int]) -> Result<Option<Vec<Int>>> {
        let length = a.len() + b.len() - 1;
        if !divisor.words().len().is_power_of_two() {
            return Ok(None);
        }
        let Some(fourier) = WideTransform::new(divisor, length, 1, self.budget)? else { return Ok(None) };
        let mut product = fourier.forward(a, self.budget)?;
        let factor = if std::ptr::eq(a, b) { product.clone() } else { fourier.forward(b, self.budget)? };
        fourier.plan.multiply(&mut product, &factor);
        fourier.backward(product, 0..length, self.budget).map(Some)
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
            _ => match self.add_wide_dot(&Int::ZERO, from_ref(a), from_ref(b)) {
                Some(product) => Ok(product),
                None => self.reduce(a.times(b, self.budget)?),
            },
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

    #[inline]
    fn add_product(&self, target: &mut Int, a: &Int, b: &Int) -> Result<()> {
        *target = match self.add_wide_dot(target, from_ref(a), from_ref(b)) {
            Some(sum) => sum,
            None => self.add(target, &self.mul(a, b)?)?,
        };
        Ok(())
    }

    fn dot(&self, a: &[Int], b: &[Int]) -> Result<Int> {
        match self.add_wide_dot(&Int::ZERO, a, b) {
            Some(sum) => Ok(sum),
            None => self.reduce(Integers(self.budget).dot(a, b)?),
        }
    }

    fn fast_product(&self, a: &[Int], b: &[Int]) -> Result<Option<Vec<Int>>> {
        if let Some(words) = self.as_word() {
            let lower = |poly: &[Int]| -> Vec<u64> { poly.iter().map(|c| c.to_u64().unwrap_or(0)).collect() };
            let product = words.fast_product(&lower(a), &lower(b))?;
            return Ok(product.map(|product| product.into_iter().map(Int::from).collect()));
        }
        if let Some(divisor) = Divisor::new(self.modulus) {
            if a.len().min(b.len()) < WIDE_NTT_LENGTH {
                return Ok(None);
            }
            if let Some(product) = self.wide_product(divisor, a, b)? {
                return Ok(Some(product));
            }
        }
        let product = Integers(self.budget).fast_product(a, b)?;
        product.map(|product| product.into_iter().map(|c| self.reduce(c)).collect()).transpose()
    }

    fn fourier(&self, length: usize, summands: usize) -> Result<Option<Arc<dyn Fourier<Int>>>> {
        let Some(divisor) = Divisor::new(self.modulus) else { return Ok(None) };
        Ok(WideTransform::new(divisor, length, summands, self.budget)?.map(|fourier| Arc::new(fourier) as _))
    }

    #[inline]
    fn heap_bytes(&self, a: &Int) -> usize {
        Integers(self.budget).heap_bytes(a)
    }

    fn lift_to_word(&self, a: &Int) -> Option<i64> {
        a.to_i64()
    }
}

impl Fourier<Int> for WideTransform {
    fn plan(&self) -> &Plan {
        &self.plan
    }

    fn period(&self) -> usize {
        self.period()
    }

    fn forward(&self, coefficients: &[Int], budget: &Budget) -> Result<Spectrum> {
        self.forward(coefficients, budget)
    }

    fn backward(&self, product: Spectrum, wanted: Range<usize>, budget: &Budget) -> Result<Vec<Int>> {
        self.backward(product, wanted, budget)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn wide_transforms_match_the_naive_cyclic_product() {
        for_seeds(60, |random| {
            let bits = [65, 128, 190, 255, 256, 300, 1024][random.below(7) as usize];
            let modulus = (&Int::ONE << bits) - 1 - some_int(random, 63).abs();
            let ring = Residues::new(&modulus, Budget::UNLIMITED);
            let fourier = ring.fourier(1 + random.below(32) as usize, 1)?.unwrap();
            let n = fourier.period();
            let [a, b] =
                [(); 2].map(|()| (0..n).map(|_| ring.int(&some_int(random, bits))).collect::<Vec<_>>());
            let mut product = fourier.forward(&a, ring.budget)?;
            fourier.plan().multiply(&mut product, &fourier.forward(&b, ring.budget)?);
            let naive = |k| (0..n).fold(Int::ZERO, |sum, j| sum + &a[j] * &b[(k + n - j) % n]) % &modulus;
            assert_eq!(fourier.backward(product, 0..n, ring.budget)?, (0..n).map(naive).collect::<Vec<_>>());
            Ok(())
        });
    }
}
