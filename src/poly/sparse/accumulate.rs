//! Products of term lists whose monomials are single words.
//!
//! The output is cut into ranges of monomials. Each is summed in a table that fits the cache, and
//! threads take ranges independently.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::slots::Products;
use crate::error::Result;
use crate::num::parallel;
use crate::num::thresholds::{PARALLEL_WORK, SPARSE_RANGE_PRODUCTS, SPARSE_TABLE_CELLS};
use crate::num::{Int, Random};
use crate::ring::Ring;

/// Falling monomials, and their coefficients.
type Terms<E> = (Vec<u64>, Vec<E>);

/// The coefficients of both factors as words.
pub(super) struct Lifts(Vec<i64>, Vec<i64>);

impl Lifts {
    pub(super) fn new(a: &[Int], b: &[Int]) -> Option<Self> {
        let words = |f: &[Int]| f.iter().map(Int::to_i64).collect::<Option<_>>();
        Some(Self(words(a)?, words(b)?))
    }

    fn sums_fit_two_words(&self) -> bool {
        let sum: u128 = self.0.iter().map(|c| u128::from(c.unsigned_abs())).sum();
        let largest = self.1.iter().map(|c| c.unsigned_abs()).max().unwrap_or(0);
        sum.checked_mul(largest.into()).is_some_and(|bound| bound < 1 << 127)
    }
}

/// The falling, non-empty monomials of two factors. No sum of two reaches `u64::MAX`.
pub(super) struct Factors<'a, R> {
    pub(super) base: &'a R,
    pub(super) left: &'a [u64],
    pub(super) right: &'a [u64],
    /// The bytes that one term of the product will take.
    pub(super) term_size: usize,
}

/// How products of coefficients `C` are summed in an `S`.
struct Summation<'a, C, S, Add> {
    left: &'a [C],
    right: &'a [C],
    zero: S,
    add_product: Add,
}

impl<R: Ring> Factors<'_, R> {
    pub(super) fn multiply(&self, left: &[R::Elem], right: &[R::Elem]) -> Result<Terms<R::Elem>> {
        let add_product = |sum: &mut _, x: &_, y: &_| self.base.add_product(sum, x, y);
        self.run(&Summation { left, right, zero: self.base.zero(), add_product }, |sum| sum)
    }

    pub(super) fn multiply_words(&self, lifts: &Lifts) -> Result<Terms<R::Elem>> {
        let Lifts(left, right) = lifts;
        if lifts.sums_fit_two_words() {
            let add_product = |sum: &mut i128, x: &i64, y: &i64| {
                *sum += i128::from(*x) * i128::from(*y);
                Ok(())
            };
            return self
                .run(&Summation { left, right, zero: 0, add_product }, |sum| self.base.int(&sum.into()));
        }
        let add_product = |(low, high): &mut (u128, i64), x: &i64, y: &i64| {
            let product = i128::from(*x) * i128::from(*y);
            let carry;
            (*low, carry) = low.overflowing_add(product as u128);
            *high += i64::from(carry) - i64::from(product < 0);
            Ok(())
        };
        self.run(&Summation { left, right, zero: (0, 0), add_product }, |(low, high)| {
            self.base.int(&Int::from_signed_limbs(&mut [low as u64, (low >> 64) as u64, high as u64]))
        })
    }

    fn run<C: Sync, S: Clone + PartialEq + Sync>(
        &self,
        summation: &Summation<C, S, impl Fn(&mut S, &C, &C) -> Result<()> + Sync>,
        finish: impl Fn(S) -> R::Elem + Sync,
    ) -> Result<Terms<R::Elem>> {
        let bytes = AtomicUsize::new(0);
        let part = |bounds: &[u64]| -> Result<Terms<R::Elem>> {
            let (monomials, sums) = self.sum_range(summation, bounds[1]..bounds[0])?;
            let terms = without_zeros(self.base, (monomials, sums.into_iter().map(&finish).collect()));
            // Joining the parts makes a second copy.
            let size = terms.1.iter().map(|c| 2 * self.term_size + self.base.heap_bytes(c)).sum();
            self.base.budget().reserve((bytes.fetch_add(size, Ordering::Relaxed) + size) as f64)?;
            Ok(terms)
        };
        let bounds = self.bounds();
        let parts: Vec<_> = match bounds.len() {
            2 => return part(&bounds),
            _ if self.products() < *PARALLEL_WORK => bounds.windows(2).map(part).collect::<Result<_>>()?,
            _ => parallel::map(bounds.len() - 1, &|k| part(&bounds[k..k + 2]))?,
        };
        let count = parts.iter().map(|part| part.0.len()).sum();
        let mut terms = (Vec::with_capacity(count), Vec::with_capacity(count));
        for (monomials, coefficients) in parts {
            terms.0.extend(monomials);
            terms.1.extend(coefficients);
        }
        Ok(terms)
    }

    fn products(&self) -> usize {
        self.left.len().saturating_mul(self.right.len())
    }

    /// Falling bounds that share the products about equally, found by sampling.
    fn bounds(&self) -> Vec<u64> {
        const SAMPLES_PER_RANGE: usize = 8;
        let (left, right) = (self.left, self.right);
        // Each range begins with a pass over the left factor. Where many products share a monomial,
        // a longer range still has a small table.
        let span = left[0] + right[0] - left[left.len() - 1] - right[right.len() - 1];
        let row_length = if self.products() as u64 / 16 > span { 160 } else { 32 };
        let ranges = (self.products() / (*SPARSE_RANGE_PRODUCTS).max(row_length * left.len())).min(1 << 18);
        let mut bounds = vec![left[0] + right[0] + 1];
        if ranges > 1 {
            let mut random = Random::new(0);
            let mut draw = |monomials: &[u64]| monomials[random.below(monomials.len() as u64) as usize];
            let mut samples: Vec<u64> =
                (0..ranges * SAMPLES_PER_RANGE).map(|_| draw(left) + draw(right)).collect();
            samples.sort_unstable();
            samples.reverse();
            bounds.extend(samples.into_iter().step_by(SAMPLES_PER_RANGE).skip(1));
        }
        bounds.push(left[left.len() - 1] + right[right.len() - 1]);
        bounds.dedup();
        bounds
    }

    /// The sums for the monomials in `range`, falling.
    fn sum_range<C, S: Clone + PartialEq>(
        &self,
        summation: &Summation<C, S, impl Fn(&mut S, &C, &C) -> Result<()>>,
        range: Range<u64>,
    ) -> Result<Terms<S>> {
        let (Summation { left, right, zero, add_product }, budget) = (summation, self.base.budget());
        budget.poll()?;
        let products = Products::new(self.left, self.right, range);
        if products.cells() <= SPARSE_TABLE_CELLS.min(products.count) as u64 {
            let (mut table, range) = (vec![zero.clone(); products.cells() as usize], products.range);
            for (turn, (i, columns)) in products.rows.into_iter().enumerate() {
                budget.poll_at(turn)?;
                let (offset, x) = (self.left[i].wrapping_sub(range.start), &left[i]);
                for (monomial, y) in self.right[columns.clone()].iter().zip(&right[columns]) {
                    add_product(&mut table[offset.wrapping_add(*monomial) as usize], x, y)?;
                }
            }
            return Ok(range.rev().zip(table.into_iter().rev()).filter(|(_, sum)| sum != zero).unzip());
        }
        let (monomials, slots) = products.slots(budget)?;
        let (mut table, mut slots) = (vec![zero.clone(); monomials.len()], slots.into_iter());
        for (turn, (i, columns)) in products.rows.into_iter().enumerate() {
            budget.poll_at(turn)?;
            for (y, slot) in right[columns].iter().zip(&mut slots) {
                add_product(&mut table[slot as usize], &left[i], y)?;
            }
        }
        Ok((monomials, table))
    }
}

/// Drops the terms whose coefficient is zero.
pub(super) fn without_zeros<R: Ring>(
    base: &R,
    (mut monomials, mut coefficients): Terms<R::Elem>,
) -> Terms<R::Elem> {
    if coefficients.iter().any(|c| base.is_zero(c)) {
        let mut each = coefficients.iter();
        monomials.retain(|_| each.next().is_some_and(|c| !base.is_zero(c)));
        coefficients.retain(|c| !base.is_zero(c));
    }
    (monomials, coefficients)
}
