//! From signed words to spectra and back.

use std::ops::Range;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use pulp::{Arch, Simd};
use rayon::prelude::*;

use super::butterflies::Transform;
use super::lanes::{Lanes, Pass, ROUNDER, dispatch};
use super::primes::{MAX_LOG_LENGTH, PRIMES, garner_inverses, twiddles};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::simd::{kernel, vectorized};
use crate::num::thresholds::NTT_PARALLEL;

/// Aligned, because a vector that straddles two cache lines loads at half speed.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
struct CacheLine([f64; 8]);

/// The transform of a sequence, modulo each prime of its plan.
#[derive(Clone)]
pub(crate) struct Spectrum(Vec<Vec<CacheLine>>);

/// The result of a convolution, each entry as signed digits `d0 + P0·(d1 + P1·(d2 + …))` in the primes.
pub(crate) struct Digits(Spectrum);

impl Digits {
    /// A reader of the first `N` digits of any entry; digits past the plan's primes are zero.
    #[inline(always)]
    pub(crate) fn reader<const N: usize>(&self) -> impl Fn(usize) -> [i64; N] + Sync + '_ {
        let rows: [&[f64]; N] =
            std::array::from_fn(|k| self.0.0.get(k).map_or(&[][..], |row| cast_slice(row)));
        let mask = rows[0].len() - 1;
        move |index| rows.map(|row| row.get(index.wrapping_neg() & mask).map_or(0, |&digit| nearest(digit)))
    }

    /// Entries modulo a number below 2^63, given the centred residue of the weight of each digit.
    ///
    /// Floats find each quotient to within one, so that wrapping words can hold the remainder.
    pub(crate) fn residues<const N: usize>(
        &self,
        modulus: u64,
        weights: [i64; N],
        wanted: Range<usize>,
    ) -> Vec<u64> {
        let rows: [&[f64]; N] = std::array::from_fn(|k| cast_slice(&self.0.0[k]));
        let ratios =
            weights.map(|w| ((i128::from(w) << 64) / i128::from(modulus)) as f64 / (1u128 << 64) as f64);
        let mut residues = vec![0; wanted.len()];
        // Entry k is stored at −k.
        let skipped = usize::from(wanted.start == 0 && !wanted.is_empty());
        let (first, rest) = residues.split_at_mut(skipped);
        let end = rows[0].len() + 1 - (wanted.start + skipped).max(1);
        for (slots, end) in [(first, skipped), (rest, end)] {
            vectorized!(kernel(), {
                // Copies, which the stores cannot alias.
                let (modulus, weights, ratios) = (modulus.cast_signed(), weights, ratios);
                let rows: [&[f64]; N] = std::array::from_fn(|k| &rows[k][end - slots.len()..][..slots.len()]);
                for index in 0..slots.len() {
                    let (mut quotient, mut sum) = (0.0, 0i64);
                    for k in 0..N {
                        quotient += rows[k][index] * ratios[k];
                        sum = sum.wrapping_add(nearest(rows[k][index]).wrapping_mul(weights[k]));
                    }
                    let remainder = sum.wrapping_sub(nearest(quotient).wrapping_mul(modulus));
                    slots[index] = (remainder + (remainder >> 63 & modulus)).cast_unsigned();
                }
                slots.reverse();
            });
        }
        residues
    }
}

/// Rounds a float below 2^51. A cast would also test for overflow.
#[inline(always)]
fn nearest(value: f64) -> i64 {
    (value + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()).cast_signed()
}

/// A cyclic length, and enough primes for the entries of the result.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    length: usize,
    primes: usize,
    arch: Arch,
}

impl Plan {
    /// How many primes hold entries of magnitude up to `2^bits`. Two bits are spare, as digits are loose.
    pub(crate) fn primes_for(bits: f64) -> usize {
        ((bits + 2.0) / 49.99).ceil() as usize
    }

    /// A plan of cyclic length at least `length`, for entries of magnitude up to `2^bits`.
    pub(crate) fn new(length: usize, bits: f64, budget: &Budget) -> Result<Self> {
        let (length, primes) = (length.max(16).next_power_of_two(), Self::primes_for(bits));
        if primes > PRIMES.len() || length.ilog2() > MAX_LOG_LENGTH {
            return Err(Error::limit("the product is too long for the transform"));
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
        spectrum: &mut Spectrum,
        work: impl Fn(usize, &mut Vec<CacheLine>) -> Result<()> + Sync,
    ) -> Result<()> {
        if self.length >= NTT_PARALLEL {
            spectrum.0.par_iter_mut().enumerate().try_for_each(|(k, row)| work(k, row))
        } else {
            spectrum.0.iter_mut().enumerate().try_for_each(|(k, row)| work(k, row))
        }
    }

    fn transform<const FORWARD: bool>(&self, k: usize, row: &mut [CacheLine], budget: &Budget) -> Result<()> {
        let (prime, twiddles) = (PRIMES[k], twiddles(k, self.length));
        Transform::<FORWARD> { arch: self.arch, prime, twiddles }.run(cast_slice_mut(row), 0, budget)
    }

    /// Transforms at most `length` words.
    pub(crate) fn forward(&self, words: &[i64], budget: &Budget) -> Result<Spectrum> {
        let mut spectrum = Spectrum(vec![Vec::new(); self.primes]);
        self.for_each_row(&mut spectrum, |k, row| {
            row.reserve_exact(self.length / 8);
            dispatch(self.arch, PRIMES[k], Load { row, words });
            row.resize(self.length / 8, CacheLine::zeroed());
            self.transform::<true>(k, row, budget)
        })?;
        Ok(spectrum)
    }

    /// `target *= factor`.
    pub(crate) fn multiply(&self, target: &mut Spectrum, factor: &Spectrum) {
        for (k, row) in target.0.iter_mut().enumerate() {
            dispatch(self.arch, PRIMES[k], Multiply { target: row, factor: &factor.0[k] });
        }
    }

    /// `target += a·b`.
    pub(crate) fn add_product(&self, target: &mut Spectrum, a: &Spectrum, b: &Spectrum) {
        for (k, row) in target.0.iter_mut().enumerate() {
            dispatch(self.arch, PRIMES[k], AddProduct { target: row, a: &a.0[k], b: &b.0[k] });
        }
    }

    /// Recovers the entries of a product, or of a sum of products.
    pub(crate) fn backward(&self, mut product: Spectrum, budget: &Budget) -> Result<Digits> {
        self.for_each_row(&mut product, |k, row| self.transform::<false>(k, row, budget))?;
        for (k, &prime) in PRIMES[..self.primes].iter().enumerate() {
            let (earlier, later) = product.0.split_at_mut(k);
            let scale = -(((prime - 1) / self.length as u64) as f64);
            let inverses = &garner_inverses()[k];
            dispatch(self.arch, prime, Garner { row: &mut later[0], scale, earlier, inverses });
        }
        Ok(Digits(product))
    }
}

#[inline(always)]
fn vectors<S: Simd>(row: &[CacheLine]) -> &[S::f64s] {
    cast_slice(row)
}

#[inline(always)]
fn vectors_mut<S: Simd>(row: &mut [CacheLine]) -> &mut [S::f64s] {
    cast_slice_mut(row)
}

struct Load<'a> {
    row: &'a mut Vec<CacheLine>,
    words: &'a [i64],
}

impl Pass for Load<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let (whole, rest) = self.words.as_chunks::<8>();
        let mut padded = [0; 8];
        padded[..rest.len()].copy_from_slice(rest);
        for words in whole.iter().chain((!rest.is_empty()).then_some(&padded)) {
            let mut line = [CacheLine::zeroed()];
            for (vector, words) in
                vectors_mut::<S>(&mut line).iter_mut().zip(words.chunks_exact(S::F64_LANES))
            {
                // Each half of a word is exact as a float.
                let high = lanes.gather(|k| f64::from((words[k] >> 32) as i32) * 4_294_967_296.0);
                *vector = lanes.add(lanes.reduce(high), lanes.gather(|k| f64::from(words[k] as u32)));
            }
            self.row.push(line[0]);
        }
    }
}

struct Multiply<'a> {
    target: &'a mut [CacheLine],
    factor: &'a [CacheLine],
}

impl Pass for Multiply<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        for (x, &y) in vectors_mut::<S>(self.target).iter_mut().zip(vectors::<S>(self.factor)) {
            *x = lanes.mul(lanes.reduce(*x), y);
        }
    }
}

struct AddProduct<'a> {
    target: &'a mut [CacheLine],
    a: &'a [CacheLine],
    b: &'a [CacheLine],
}

impl Pass for AddProduct<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let factors = vectors::<S>(self.a).iter().zip(vectors::<S>(self.b));
        for (sum, (&x, &y)) in vectors_mut::<S>(self.target).iter_mut().zip(factors) {
            *sum = lanes.reduce(lanes.add(*sum, lanes.mul(lanes.reduce(x), y)));
        }
    }
}

/// Turns residues modulo one prime into its mixed-radix digit, given the earlier digits.
struct Garner<'a> {
    row: &'a mut [CacheLine],
    scale: f64,
    earlier: &'a [Vec<CacheLine>],
    inverses: &'a [f64; 4],
}

impl Pass for Garner<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        for (index, x) in vectors_mut::<S>(self.row).iter_mut().enumerate() {
            let mut digit = lanes.mul(*x, lanes.splat(self.scale));
            for (row, &inverse) in self.earlier.iter().zip(self.inverses) {
                digit = lanes.mul(lanes.sub(digit, vectors::<S>(row)[index]), lanes.splat(inverse));
            }
            *x = lanes.reduce(digit);
        }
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
