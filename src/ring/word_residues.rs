//! ZZ/n for a modulus of one word: the tuned path.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::traits::{Field, FiniteField, Fourier, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::ntt::{Blocks, Digits, PRIMES, Plan, Spectrum};
use crate::num::simd::{kernel, vectorized};
use crate::num::thresholds::{NTT_PARALLEL, WORD_NTT_LENGTH};
use crate::num::{Int, Modulus, Random, Reducer, word_slices};

#[derive(Clone, Copy)]
pub(crate) struct WordResidues<'b> {
    modulus: Modulus,
    budget: &'b Budget,
}

impl<'b> WordResidues<'b> {
    pub(crate) fn new(modulus: Modulus, budget: &'b Budget) -> Self {
        Self { modulus, budget }
    }

    pub(crate) fn modulus(&self) -> &Modulus {
        &self.modulus
    }

    /// The size of a sum of `summands` products of centred residues.
    fn entry_bits(&self, summands: f64) -> f64 {
        2.0 * (self.modulus.get() as f64 / 2.0).log2().max(0.0) + summands.log2()
    }

    fn transform(&self, length: usize, summands: f64) -> Result<WordFourier> {
        Ok(WordFourier {
            modulus: self.modulus,
            plan: Plan::new(length, self.entry_bits(summands), self.budget)?,
        })
    }

    /// The product modulo `x^N − 1`, for the first power of two `N ≥ length`, cut to `length` terms.
    fn cyclic_product(&self, a: &[u64], b: &[u64], length: usize) -> Result<Vec<u64>> {
        let fourier = self.transform(length, a.len().min(b.len()) as f64)?;
        let left = fourier.centered(a);
        let right = (!std::ptr::eq(a, b)).then(|| fourier.centered(b));
        Ok(fourier
            .residues(&fourier.plan.product(&left, right.as_ref().unwrap_or(&left), self.budget)?, 0..length))
    }

    fn ntt_product(&self, a: &[u64], b: &[u64]) -> Result<Vec<u64>> {
        let length = a.len() + b.len() - 1;
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if let Some(blocks) =
            Blocks::new(short.len(), long.len(), self.entry_bits(short.len() as f64), self.budget)?
        {
            let fourier = WordFourier { modulus: self.modulus, plan: blocks.plan };
            let read = |digits| fourier.residues(&digits, blocks.kept());
            let mut product = blocks
                .product(&fourier.centered(short), &fourier.centered(long), read, self.budget)?
                .concat();
            product.truncate(length);
            return Ok(product);
        }
        let period = 1 << length.ilog2();
        let excess = length - period;
        if excess == 0 || excess > period / 4 || period < 64 || a.len().max(b.len()) > period {
            return self.cyclic_product(a, b, length);
        }
        // Just past a power of two, let the top wrap around, and undo that with a short product.
        let mut product = self.cyclic_product(a, b, period)?;
        let low = self.ntt_product(&a[..excess], &b[..excess])?;
        for (k, &coefficient) in low[..excess].iter().enumerate() {
            let wrapped = std::mem::replace(&mut product[k], coefficient);
            product.push(self.modulus.sub(wrapped, coefficient));
        }
        Ok(product)
    }
}

impl Ring for WordResidues<'_> {
    type Elem = u64;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        u64::from(self.modulus.get() > 1)
    }

    #[inline]
    fn int(&self, n: &Int) -> u64 {
        n.residue(&self.modulus)
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn neg(&self, a: &u64) -> u64 {
        self.modulus.neg(*a)
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> Result<u64> {
        Ok(self.modulus.add(*a, *b))
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> Result<u64> {
        Ok(self.modulus.sub(*a, *b))
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> Result<u64> {
        Ok(self.modulus.mul(*a, *b))
    }

    fn inverse(&self, a: &u64) -> Result<Option<u64>> {
        Ok(self.modulus.inverse(*a))
    }

    fn elements_grow(&self) -> bool {
        false
    }

    fn add_scaled(&self, target: &mut [u64], scale: &u64, source: &[u64]) -> Result<()> {
        word_slices::add_scaled(&self.modulus, target, *scale, source);
        Ok(())
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> Result<u64> {
        Ok(word_slices::dot(&self.modulus, a, b))
    }

    fn dots(&self, row: &[u64], columns: &[u64]) -> Result<Vec<u64>> {
        Ok(word_slices::dots(&self.modulus, row, columns))
    }

    fn fast_product(&self, a: &[u64], b: &[u64]) -> Result<Option<Vec<u64>>> {
        (a.len().min(b.len()) >= *WORD_NTT_LENGTH).then(|| self.ntt_product(a, b)).transpose()
    }

    fn fourier(&self, length: usize, summands: usize) -> Result<Option<Arc<dyn Fourier<u64>>>> {
        Ok(Some(Arc::new(self.transform(length, length.next_power_of_two() as f64 * summands as f64)?)))
    }

    fn ints(&self, integers: &[Int]) -> Vec<u64> {
        let mut reducer = Reducer::new(self.modulus);
        integers.iter().map(|n| reducer.residue(n)).collect()
    }

    fn lift(&self, a: &u64) -> Option<Int> {
        Some(self.modulus.centered(*a).into())
    }
}

impl Field for WordResidues<'_> {
    fn order(&self) -> Option<Int> {
        Some(self.characteristic())
    }

    fn random(&self, random: &mut Random) -> Result<u64> {
        Ok(random.below(self.modulus.get()))
    }
}

impl FiniteField for WordResidues<'_> {
    fn characteristic(&self) -> Int {
        Int::from(self.modulus.get())
    }

    fn degree(&self) -> u64 {
        1
    }

    fn element(&self, index: &Int) -> Result<u64> {
        Ok(self.int(index))
    }
}

struct WordFourier {
    modulus: Modulus,
    plan: Plan,
}

impl WordFourier {
    fn centered(&self, coefficients: &[u64]) -> Vec<i64> {
        let mut words = vec![0; coefficients.len()];
        vectorized!(kernel(), {
            // A copy, which the stores cannot alias.
            let modulus = self.modulus;
            for (word, &coefficient) in words.iter_mut().zip(coefficients) {
                *word = modulus.centered(coefficient);
            }
        });
        words
    }

    fn residues(&self, digits: &Digits, wanted: Range<usize>) -> Vec<u64> {
        match self.plan.primes() {
            1 => self.combine::<1>(digits, wanted),
            2 => self.combine::<2>(digits, wanted),
            3 => self.combine::<3>(digits, wanted),
            _ => self.combine::<4>(digits, wanted),
        }
    }

    /// Evaluates mixed-radix digits modulo the word.
    fn combine<const N: usize>(&self, digits: &Digits, wanted: Range<usize>) -> Vec<u64> {
        let modulus = self.modulus;
        let mut weights = [0; N];
        let mut weight = modulus.reduce(1);
        for (slot, prime) in weights.iter_mut().zip(PRIMES) {
            *slot = modulus.centered(weight);
            weight = modulus.mul(weight, modulus.reduce(prime));
        }
        if modulus.get() >> 63 == 0 {
            return digits.residues(modulus.get(), weights, wanted);
        }
        // A multiple of the modulus that makes every sum positive.
        let offset = i128::from(modulus.get()) << 53;
        let entry = digits.reader::<N>();
        let residue = |index: usize| {
            let terms =
                entry(index).into_iter().zip(weights).map(|(digit, w)| i128::from(digit) * i128::from(w));
            modulus.divide_wide((offset + terms.sum::<i128>()) as u128).1
        };
        if wanted.len() >= *NTT_PARALLEL {
            wanted.into_par_iter().with_min_len(*NTT_PARALLEL / 4).map(residue).collect()
        } else {
            wanted.map(residue).collect()
        }
    }
}

impl Fourier<u64> for WordFourier {
    fn plan(&self) -> &Plan {
        &self.plan
    }

    fn forward(&self, coefficients: &[u64], budget: &Budget) -> Result<Spectrum> {
        self.plan.forward(&self.centered(coefficients), budget)
    }

    fn backward(&self, product: Spectrum, wanted: Range<usize>, budget: &Budget) -> Result<Vec<u64>> {
        Ok(self.residues(&self.plan.backward(product, budget)?, wanted))
    }
}
