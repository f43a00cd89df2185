//! Cyclic transforms of wide residues, modulo as many transform primes as their products need.

use std::ops::Range;
use std::sync::Arc;

use super::modulus::{Wide, WideModulus, sized, with_total};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::int::Int;
use crate::num::ntt::{CacheLine, DIGIT_BITS, MAX_PRIMES, Plan, Spectrum, prime};
use crate::num::parallel;
use crate::num::thresholds::PARALLEL_WORK;
use crate::num::word::Modulus;

/// What carries residues to the first few transform primes, whose product is `M`, and back.
pub(crate) struct PrimeSystem {
    modulus: WideModulus,
    /// For each prime, the centred weight of each digit.
    digit_weights: Vec<Vec<f64>>,
    /// For each prime `p`, the inverse of `M/p`.
    inverses: Vec<u64>,
    /// The residues of each `M/p`, and of `−M`, scaled for a reduction by one word. A row for each word.
    weights: Vec<u64>,
}

impl PrimeSystem {
    /// The primes that hold a sum of `summands` products, if there are so many.
    pub(crate) fn primes_for(modulus: &WideModulus, summands: f64) -> Option<usize> {
        Some(Plan::primes_for(2.0 * modulus.value().bits() as f64 + summands.log2()))
            .filter(|&n| n <= MAX_PRIMES)
    }

    pub(crate) fn new(modulus: &WideModulus, count: usize, budget: &Budget) -> Result<Self> {
        let primes: Vec<Int> = (0..count).map(|k| prime(k).into()).collect();
        let (product, n) = (Int::product(&primes, budget)?, modulus.length());
        let mut cofactors: Vec<Int> = primes.iter().map(|p| &product / p).collect();
        let (mut digit_weights, mut inverses) = (Vec::new(), Vec::new());
        for (k, cofactor) in cofactors.iter().enumerate() {
            let p = Modulus::new(prime(k));
            inverses.push(p.inverse(cofactor.residue(&p)).ok_or_else(Error::division_by_zero)?);
            let powers = std::iter::successors(Some(1), |&power| Some(p.mul(power, 1 << DIGIT_BITS)));
            let digits = modulus.value().bits().div_ceil(DIGIT_BITS) as usize;
            digit_weights.push(powers.take(digits).map(|power| p.centered(power) as f64).collect());
        }
        cofactors.push(-product);
        // A product has one factor R too many, and the reduction divides by a word.
        let word = modulus.unscaled(&(&Int::ONE << 64));
        let scaled = |cofactor: &Int| modulus.mul(&modulus.unscaled(&(cofactor % modulus.value())), &word);
        let scaled: Vec<Wide> = cofactors.iter().map(scaled).collect();
        let weights = (0..n).flat_map(|k| scaled.iter().map(move |weight| weight.words(n)[k])).collect();
        Ok(Self { modulus: modulus.clone(), digit_weights, inverses, weights })
    }
}

pub(crate) struct WideTransform {
    system: Arc<PrimeSystem>,
    pub(crate) plan: Plan,
}

impl WideTransform {
    pub(crate) fn new(system: Arc<PrimeSystem>, length: usize, budget: &Budget) -> Result<Self> {
        Ok(Self { plan: Plan::with_primes(length, system.inverses.len(), budget)?, system })
    }

    pub(crate) fn forward(&self, residues: &[Wide], budget: &Budget) -> Result<Spectrum> {
        let (weights, n) = (&self.system.digit_weights, self.system.modulus.length());
        let count = weights[0].len();
        let mut digits = vec![CacheLine([0.0; 8]); count * residues.len().div_ceil(8)];
        for (turn, (lines, residues)) in digits.chunks_exact_mut(count).zip(residues.chunks(8)).enumerate() {
            budget.poll_at(turn)?;
            for (lane, residue) in residues.iter().enumerate() {
                let words = residue.words(n);
                for (place, line) in (0..).step_by(DIGIT_BITS as usize).zip(lines.iter_mut()) {
                    let word = |k: usize| u128::from(words.get(k).copied().unwrap_or(0));
                    let digit = (word(place / 64 + 1) << 64 | word(place / 64)) >> (place % 64);
                    line.0[lane] = (digit as i64 & ((1 << DIGIT_BITS) - 1)) as f64;
                }
            }
        }
        self.plan.forward_digits(&digits, weights, budget)
    }

    /// With `y` the entry over `M/p` modulo each `p`, the entry is `Σ y·M/p − M·round(Σ y/p)`.
    pub(crate) fn backward(
        &self,
        product: Spectrum,
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Vec<Wide>> {
        let PrimeSystem { modulus, inverses, weights, .. } = &*self.system;
        let (images, count) = (self.plan.backward_scaled(product, inverses, budget)?, inverses.len());
        let primes: Vec<[f64; 2]> = (0..count).map(|k| [prime(k) as f64, 1.0 / prime(k) as f64]).collect();
        let part = |wanted: Range<usize>| {
            let (mut residues, mut terms) = (Vec::with_capacity(wanted.len()), vec![0; count + 1]);
            for index in wanted {
                budget.poll_at(index)?;
                let mut turns = 0.5;
                for ((term, y), [p, reciprocal]) in terms.iter_mut().zip(images.entry(index)).zip(&primes) {
                    // Adding p makes the term positive.
                    *term = (y + p) as i64 as u64;
                    turns += (y + p) * reciprocal;
                }
                terms[count] = turns as i64 as u64;
                residues.push(sized!(modulus, |n| with_total(
                    n,
                    #[inline(always)]
                    |total| {
                        let mut sum = 0u128;
                        for (word, row) in total[..n].iter_mut().zip(weights.chunks_exact(count + 1)) {
                            sum += terms
                                .iter()
                                .zip(row)
                                .map(|(&y, &w)| u128::from(y) * u128::from(w))
                                .sum::<u128>();
                            (*word, sum) = (sum as u64, sum >> 64);
                        }
                        total[n] = sum as u64;
                        modulus.reduce(n, &mut total[..=n])
                    }
                )));
            }
            Ok(residues)
        };
        if wanted.len() * weights.len() < *PARALLEL_WORK {
            return part(wanted);
        }
        let middle = wanted.start.midpoint(wanted.end);
        let [mut low, high] =
            parallel::pair(&|k| part([wanted.start..middle, middle..wanted.end][k].clone()))?;
        low.extend(high);
        Ok(low)
    }
}
