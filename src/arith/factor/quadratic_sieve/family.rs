//! The polynomials that share a leading coefficient `A`, a product of primes of the base.

use rustc_hash::FxHashSet;

use super::base::Base;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::simd::{self, vectorized};
use crate::num::{Int, Modulus, Random};

/// Draws leading coefficients, never the same twice, of the size that keeps the values least.
pub(super) struct Chooser<'a> {
    base: &'a Base,
    random: Random,
    seen: FxHashSet<Vec<usize>>,
}

impl<'a> Chooser<'a> {
    pub(super) fn new(base: &'a Base, seed: u64) -> Self {
        Self { base, random: Random::new(seed), seen: FxHashSet::default() }
    }

    /// The places in the base of the primes of a new `A`, unless they have run out.
    pub(super) fn draw(&mut self) -> Option<Vec<usize>> {
        let Base { kn, scale, width, primes, square_roots, .. } = self.base;
        let log = |k: usize| f64::from(primes[k]).log2();
        let place = |log: f64| {
            let size = log.exp2();
            primes.partition_point(|&p| f64::from(p) < size).min(primes.len() - 1)
        };
        let target = (kn.log2() + 3.0) / 2.0 - (*scale as f64 * f64::from(*width)).log2();
        let count = (target / log(primes.len() / 2).min(11.0)).ceil().max(2.0);
        let middle = place(target / count);
        for spread in 20..2000 {
            let (from, to) = (middle.saturating_sub(spread), primes.len().min(middle + spread));
            let mut places: Vec<usize> =
                (1..count as usize).map(|_| from + self.random.below((to - from) as u64) as usize).collect();
            places.push(place(target - places.iter().map(|&k| log(k)).sum::<f64>()));
            places.sort_unstable();
            let is_sound = places.is_sorted_by(|a, b| a < b) && places.iter().all(|&k| square_roots[k] != 0);
            if is_sound && self.seen.insert(places.clone()) {
                return Some(places);
            }
        }
        None
    }
}

/// One polynomial of the family. `B` is a signed sum of terms, and a Gray code changes one sign at a time.
pub(super) struct Family<'a> {
    base: &'a Base,
    pub(super) a: Int,
    b: Int,
    terms: Vec<Int>,
    /// For each term and prime, how far a change of sign moves the roots.
    moves: Vec<Vec<u32>>,
    /// For each prime, the first two positions whose values it divides; meaningless for the primes of `A`.
    pub(super) roots: [Vec<u32>; 2],
    rank: u64,
}

impl<'a> Family<'a> {
    pub(super) fn new(base: &'a Base, places: &[usize], budget: &Budget) -> Result<Self> {
        let a = places.iter().fold(Int::ONE, |a, &k| a * i64::from(base.primes[k]));
        let term = |&k: &usize| {
            let (field, others) = (Modulus::new(base.primes[k].into()), &a / i64::from(base.primes[k]));
            let inverse = field.inverse(others.residue(&field)).unwrap_or(0);
            others * Int::from(field.mul(base.square_roots[k].into(), inverse))
        };
        let terms: Vec<Int> = places.iter().map(term).collect();
        let sum = terms.iter().fold(Int::ZERO, |sum, term| sum + term);
        let b = if sum.is_odd() { sum } else { sum + &a };
        let blank = vec![0; base.primes.len()];
        let (mut moves, mut roots) = (vec![blank.clone(); terms.len() - 1], [blank.clone(), blank]);
        for (k, (&p, &root)) in base.primes.iter().zip(&base.square_roots).enumerate() {
            budget.poll_at(k)?;
            let field = Modulus::new(p.into());
            let inverse = field.inverse(field.mul(a.residue(&field), base.scale)).unwrap_or(0);
            for (moves, term) in moves.iter_mut().zip(&terms) {
                moves[k] = field.reduce(2 * term.residue(&field) * inverse) as u32;
            }
            let offset = field.neg(b.residue(&field));
            for (roots, root) in roots.iter_mut().zip([root, p - root]) {
                roots[k] =
                    field.reduce((offset + u64::from(root)) * inverse + u64::from(base.width / 2)) as u32;
            }
        }
        Ok(Self { base, a, b, terms, moves, roots, rank: 0 })
    }

    /// The `u` of a position: `A` divides `u² − kn`.
    pub(super) fn argument(&self, position: u32) -> Int {
        &self.a * ((i64::from(position) - i64::from(self.base.width / 2)) * self.base.scale as i64) + &self.b
    }

    /// Moves to the next polynomial, if there is one.
    pub(super) fn advance(&mut self) -> bool {
        self.rank += 1;
        let k = self.rank.trailing_zeros() as usize;
        let Some(moves) = self.moves.get(k) else { return false };
        let falls = self.rank >> (k + 1) & 1 == 0;
        self.b += &(&self.terms[k] * if falls { -2 } else { 2 });
        for roots in &mut self.roots {
            vectorized!(simd::kernel(), {
                for ((root, &step), &p) in roots.iter_mut().zip(moves).zip(&self.base.primes) {
                    let moved = root.wrapping_add(if falls { step } else { p.wrapping_sub(step) });
                    *root = moved.min(moved.wrapping_sub(p));
                }
            });
        }
        true
    }
}
