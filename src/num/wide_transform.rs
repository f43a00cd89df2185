//! Cyclic transforms of residues of a few words.
//!
//! Each word of a residue is a signed entry. Residues lie a power of two apart, far enough for a product's words.

use std::ops::Range;

use super::divisor::{Divisor, Wide, add, subtract_multiple};
use super::int::Int;
use super::ntt::{PRIMES, Plan, Spectrum};
use crate::budget::Budget;
use crate::error::Result;

const SIGN: u64 = 1 << 63;

pub(crate) struct WideTransform {
    divisor: Divisor,
    stride: usize,
    pub(crate) plan: Plan,
}

impl WideTransform {
    /// For at least `length` residues and sums of `summands` products, if three primes hold those.
    pub(crate) fn new(
        divisor: Divisor,
        length: usize,
        summands: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (words, period) = (divisor.words().len(), length.max(4).next_power_of_two());
        let stride = (2 * words).next_power_of_two();
        let bits = 126.0 + (period as f64 * words as f64 * summands as f64).log2();
        if Plan::primes_for(bits) > 3 {
            return Ok(None);
        }
        Ok(Some(Self { divisor, stride, plan: Plan::new(period * stride, bits, budget)? }))
    }

    pub(crate) fn period(&self) -> usize {
        self.plan.length() / self.stride
    }

    pub(crate) fn forward(&self, residues: &[Int], budget: &Budget) -> Result<Spectrum> {
        let modulus = self.divisor.words();
        let (mut words, signs) = (vec![0; residues.len() * self.stride], vec![SIGN; modulus.len()]);
        for (slots, residue) in words.chunks_exact_mut(self.stride).zip(residues) {
            // Adding 2^63 to each word with carries, and taking it off without, makes the words signed.
            let slots = &mut slots[..modulus.len()];
            residue.copy_limbs(slots);
            if add(slots, &signs) {
                subtract_multiple(slots, 1, modulus);
            }
            slots.iter_mut().for_each(|slot| *slot ^= SIGN);
        }
        self.plan.forward(bytemuck::cast_slice(&words), budget)
    }

    pub(crate) fn backward(
        &self,
        product: Spectrum,
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Vec<Int>> {
        let digits = self.plan.backward(product, budget)?;
        let (entry, entries) = (digits.reader::<3>(), 2 * self.divisor.words().len() - 1);
        let (first, second) = (i128::from(PRIMES[0]), i128::from(PRIMES[1]));
        let residue = |index: usize| {
            let (mut wide, mut carry): (Wide, i128) = ([0; _], 0);
            for (k, word) in wide[..entries].iter_mut().enumerate() {
                // An entry can pass 128 bits, so its upper part joins the carry after the shift.
                let [a, b, c] = entry(index * self.stride + k).map(i128::from);
                let upper = b + second * c;
                carry += a + first * i128::from(upper as u64);
                *word = carry as u64;
                carry = (carry >> 64) + first * (upper >> 64);
            }
            (wide[entries], wide[entries + 1]) = (carry as u64, (carry >> 64) as u64);
            if carry < 0 {
                let mut increment = true;
                for word in &mut wide[..entries + 2] {
                    (*word, increment) = (!*word).overflowing_add(increment.into());
                }
            }
            self.divisor.residue(carry < 0, &mut wide, entries + 2)
        };
        Ok(wanted.map(residue).collect())
    }
}
