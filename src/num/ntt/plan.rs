//! From signed words to spectra and back.

use std::borrow::Cow;

use bytemuck::{Zeroable, cast_slice_mut};
use pulp::Arch;
use rayon::prelude::*;

use super::butterflies::Transform;
use super::entries::{Digits, Images};
use super::lanes::dispatch;
use super::passes::{AddProduct, CacheLine, Garner, Load, LoadDigits, Multiply};
use super::primes::{MAX_LOG_LENGTH, PRIMES, garner_inverses, prime, twiddles};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::simd::kernel;
use crate::num::thresholds::NTT_PARALLEL;
use crate::num::word::Modulus;

/// Lines of a pass between two polls.
const STRETCH: usize = 1 << 14;

/// The transform of a sequence, modulo each prime of its plan.
#[derive(Clone)]
pub(crate) struct Spectrum(Vec<Vec<CacheLine>>);

/// A cyclic length, and enough primes for the entries of the result.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    length: usize,
    primes: usize,
    arch: Arch,
}

fn too_long() -> Error {
    Error::limit("the product is too long for the transform")
}

impl Plan {
    /// How many primes hold entries of magnitude up to `2^bits`. Two bits are spare, as digits are loose.
    pub(crate) fn primes_for(bits: f64) -> usize {
        ((bits + 2.0) / 49.99).ceil() as usize
    }

    /// A plan of cyclic length at least `length`, for entries of magnitude up to `2^bits`.
    pub(crate) fn new(length: usize, bits: f64, budget: &Budget) -> Result<Self> {
        let primes = Some(Self::primes_for(bits)).filter(|&primes| primes <= PRIMES.len());
        Self::with_primes(length, primes.ok_or_else(too_long)?, budget)
    }

    /// With more primes than [`PRIMES`] has, the way back is [`backward_scaled`](Self::backward_scaled).
    pub(crate) fn with_primes(length: usize, primes: usize, budget: &Budget) -> Result<Self> {
        let length = length.max(16).next_power_of_two();
        if length.ilog2() > MAX_LOG_LENGTH {
            return Err(too_long());
        }
        // Two spectra, the twiddles and the input words.
        budget.reserve(length as f64 * (20.0 * primes as f64 + 8.0))?;
        Ok(Self { length, primes, arch: kernel() })
    }

    pub(crate) fn length(&self) -> usize {
        self.length
    }

    pub(crate) fn primes(&self) -> usize {
        self.primes
    }

    fn for_each_row(
        &self,
        mut rows: Vec<Vec<CacheLine>>,
        work: &(dyn Fn(usize, &mut Vec<CacheLine>) -> Result<()> + Sync),
    ) -> Result<Vec<Vec<CacheLine>>> {
        rows.resize(self.primes, Vec::new());
        if self.length * self.primes >= 2 * *NTT_PARALLEL {
            rows.par_iter_mut().enumerate().try_for_each(|(k, row)| work(k, row))?;
        } else {
            rows.iter_mut().enumerate().try_for_each(|(k, row)| work(k, row))?;
        }
        Ok(rows)
    }

    fn transform<const FORWARD: bool>(&self, k: usize, row: &mut [CacheLine], budget: &Budget) -> Result<()> {
        let (prime, twiddles) = (prime(k), twiddles(k, self.length));
        Transform::<FORWARD> { arch: self.arch, prime, twiddles }.run(cast_slice_mut(row), 0, budget)
    }

    /// Fills a row by calling `load` on each stretch of its lines, then transforms it.
    fn forward_row(
        &self,
        k: usize,
        lines: usize,
        load: impl Fn(&mut Vec<CacheLine>, usize),
        budget: &Budget,
    ) -> Result<Vec<CacheLine>> {
        let mut row = Vec::with_capacity(self.length / 8);
        for start in (0..self.length / 8).step_by(STRETCH) {
            if start > 0 {
                budget.poll()?;
            }
            if start < lines {
                load(&mut row, start);
            }
            row.resize((start + STRETCH).min(self.length / 8), CacheLine::zeroed());
        }
        self.transform::<true>(k, &mut row, budget)?;
        Ok(row)
    }

    fn forward_words(&self, k: usize, words: &[i64], budget: &Budget) -> Result<Vec<CacheLine>> {
        let load = |row: &mut _, start: usize| {
            let words = &words[8 * start..words.len().min(8 * (start + STRETCH))];
            dispatch(self.arch, prime(k), Load { row, words });
        };
        self.forward_row(k, words.len().div_ceil(8), load, budget)
    }

    /// Transforms at most `length` words.
    pub(crate) fn forward(&self, words: &[i64], budget: &Budget) -> Result<Spectrum> {
        self.for_each_row(Vec::new(), &|k, row| self.forward_words(k, words, budget).map(|done| *row = done))
            .map(Spectrum)
    }

    /// Transforms long entries, given the weights of their digits modulo each prime.
    pub(crate) fn forward_digits(
        &self,
        digits: &[CacheLine],
        weights: &[Vec<f64>],
        budget: &Budget,
    ) -> Result<Spectrum> {
        let count = weights[0].len();
        let forward = |k: usize, row: &mut _| {
            let load = |row: &mut _, start: usize| {
                let digits = &digits[count * start..digits.len().min(count * (start + STRETCH))];
                dispatch(self.arch, prime(k), LoadDigits { row, digits, weights: &weights[k] });
            };
            self.forward_row(k, digits.len() / count, load, budget).map(|done| *row = done)
        };
        self.for_each_row(Vec::new(), &forward).map(Spectrum)
    }

    /// `target *= factor`.
    pub(crate) fn multiply(&self, target: &mut Spectrum, factor: &Spectrum) {
        for (k, row) in target.0.iter_mut().enumerate() {
            dispatch(self.arch, prime(k), Multiply { target: row, factor: &factor.0[k] });
        }
    }

    /// `target += a·b`.
    pub(crate) fn add_product(&self, target: &mut Spectrum, a: &Spectrum, b: &Spectrum) {
        for (k, row) in target.0.iter_mut().enumerate() {
            dispatch(self.arch, prime(k), AddProduct { target: row, a: &a.0[k], b: &b.0[k] });
        }
    }

    /// Recovers the entries of a product, or of a sum of products.
    pub(crate) fn backward(&self, product: Spectrum, budget: &Budget) -> Result<Digits> {
        self.digits(self.for_each_row(product.0, &|k, row| self.transform::<false>(k, row, budget))?, budget)
    }

    /// The same entries modulo each prime, times its `scales`.
    pub(crate) fn backward_scaled(
        &self,
        product: Spectrum,
        scales: &[u64],
        budget: &Budget,
    ) -> Result<Images> {
        let backward = |k: usize, row: &mut Vec<CacheLine>| {
            self.transform::<false>(k, row, budget)?;
            let p = Modulus::new(prime(k));
            let scale = -p.centered(p.mul(scales[k], p.get() >> self.length.ilog2())) as f64;
            dispatch(self.arch, p.get(), Garner { row, scale, earlier: &[], inverses: &[0.0; 4] });
            Ok(())
        };
        self.for_each_row(product.0, &backward).map(Images)
    }

    /// The cyclic product of two lists of words. Each prime is finished alone, which spares memory.
    pub(crate) fn product(&self, a: &[i64], b: &[i64], budget: &Budget) -> Result<Digits> {
        let product = |k: usize, row: &mut Vec<CacheLine>| {
            *row = self.forward_words(k, a, budget)?;
            let other = if std::ptr::eq(a, b) { None } else { Some(self.forward_words(k, b, budget)?) };
            for (start, target) in (0..).step_by(STRETCH).zip(row.chunks_mut(STRETCH)) {
                let factor =
                    other.as_ref().map_or_else(|| target.to_vec().into(), |other| Cow::from(&other[start..]));
                dispatch(self.arch, prime(k), Multiply { target, factor: &factor });
            }
            drop(other);
            self.transform::<false>(k, row, budget)
        };
        self.digits(self.for_each_row(Vec::new(), &product)?, budget)
    }

    fn digits(&self, mut rows: Vec<Vec<CacheLine>>, budget: &Budget) -> Result<Digits> {
        for (k, &prime) in PRIMES[..self.primes].iter().enumerate() {
            if self.length > STRETCH {
                budget.poll()?;
            }
            let (earlier, later) = rows.split_at_mut(k);
            let scale = -((prime >> self.length.ilog2()) as f64);
            let inverses = &garner_inverses()[k];
            dispatch(self.arch, prime, Garner { row: &mut later[0], scale, earlier, inverses });
        }
        Ok(Digits(rows))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::{Int, Random, simd};

    #[test]
    fn every_kernel_matches_the_naive_convolution() {
        let budget = Budget::UNLIMITED;
        let mut random = Random::new(1);
        for (name, arch) in simd::available() {
            for log_length in [4, 5, 6, 7, 8, 11, 12, 13, 16] {
                for extreme in [false, true] {
                    let length = 1usize << log_length;
                    let plan =
                        Plan { arch, ..Plan::new(length, 126.0 + f64::from(log_length), budget).unwrap() };
                    let mut draw = |count| -> Vec<i64> {
                        (0..count).map(|_| if extreme { i64::MIN } else { random.word() as i64 }).collect()
                    };
                    let (a, b) = (draw(length), draw(length - 3));
                    let mut product = plan.forward(&a, budget).unwrap();
                    plan.multiply(&mut product, &plan.forward(&b, budget).unwrap());
                    let digits = plan.backward(product, budget).unwrap();
                    for index in [0, 1, length / 2 + 1, length - 1] {
                        let terms = b
                            .iter()
                            .enumerate()
                            .map(|(k, &y)| Int::from(a[(index + length - k) % length]) * y);
                        let naive = terms.fold(Int::ZERO, |sum, term| sum + term);
                        let entry = digits.reader::<4>()(index).into_iter().zip(PRIMES).rev();
                        let fast =
                            entry.fold(Int::ZERO, |high, (digit, prime)| high * Int::from(prime) + digit);
                        assert_eq!(fast, naive, "{name}, length {length}");
                    }
                }
            }
        }
    }
}
