//! ZZ/n for a modulus of any size. With the modulus 0 it is ZZ, so one type serves every characteristic.

use std::slice::from_ref;

use super::integers::Integers;
use super::traits::{Field, FiniteField, Ring};
use super::wide_residues::WideResidues;
use super::word_residues::WordResidues;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::{WIDE_NTT_LENGTH, WIDE_SYSTEM_LENGTH};
use crate::num::{Divisor, Int, Modulus, Random};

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

    /// The product on the tuned path. Only the shorter factor needs to be put in Montgomery's form.
    fn wide_product(&self, short: &[Int], long: &[Int]) -> Result<Option<Vec<Int>>> {
        let Some(wide) = WideResidues::new(self.modulus, self.budget)? else { return Ok(None) };
        let modulus = wide.modulus();
        let product = wide
            .fast_product(&wide.ints(short), &long.iter().map(|c| modulus.unscaled(c)).collect::<Vec<_>>())?;
        Ok(product.map(|product| product.iter().map(|c| modulus.held(c)).collect()))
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
        } else if let Some(modulus) = self.modulus.to_u64().filter(|_| n.to_i64().is_none()) {
            n.residue(&Modulus::new(modulus)).into()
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
            (_, _, Some(0)) => a.times(b, self.budget),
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
        if self.is_integers() {
            return Integers(self.budget).add_product(target, a, b);
        }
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
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if Divisor::new(self.modulus).is_some() {
            if short.len() < *WIDE_NTT_LENGTH {
                return Ok(None);
            }
            if short.len() >= *WIDE_SYSTEM_LENGTH
                && let Some(product) = self.wide_product(short, long)?
            {
                return Ok(Some(product));
            }
        }
        let product = Integers(self.budget).fast_product(a, b)?;
        product.map(|product| product.into_iter().map(|c| self.reduce(c)).collect()).transpose()
    }

    #[inline]
    fn heap_bytes(&self, a: &Int) -> usize {
        Integers(self.budget).heap_bytes(a)
    }

    fn lift(&self, a: &Int) -> Option<Int> {
        Some(a.clone())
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
