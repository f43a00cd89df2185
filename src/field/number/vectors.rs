//! Algebraic integers as approximate real vectors, for lattice reduction.
//!
//! An entry is the real plus the imaginary part of the value under one embedding. Their squares sum to the T2 norm.

use super::rows::{height, reduce, rounded, transformed, with_identity};
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::lll::Basis;
use crate::num::Int;
use crate::num::thresholds::{IDEAL_FEED_BITS, IDEAL_LEADING_BITS};

pub(super) struct Vectors<'a> {
    /// Entries are in units of `2^-bits`.
    pub(super) bits: u64,
    /// For each embedding, its complex conjugate.
    pub(super) mirrors: Vec<usize>,
    pub(super) budget: &'a Budget,
}

impl Vectors<'_> {
    pub(super) fn degree(&self) -> usize {
        self.mirrors.len()
    }

    pub(super) fn one(&self) -> Vec<Int> {
        vec![&Int::ONE << self.bits; self.degree()]
    }

    pub(super) fn product(&self, a: &[Int], b: &[Int]) -> Vec<Int> {
        let entry = |(k, &j): (usize, &usize)| {
            &(&a[k] * (&b[k] + &b[j]) + &a[j] * (&b[k] - &b[j])) >> (self.bits + 1)
        };
        self.mirrors.iter().enumerate().map(entry).collect()
    }

    /// The traces of the products of `a` by each of `others`; `None` unless they are very near integers.
    pub(super) fn traces(&self, a: &[Int], others: &[Vec<Int>]) -> Result<Option<Vec<Int>>> {
        self.budget.poll()?;
        let (mirrored, unit) =
            (self.mirrors.iter().map(|&k| a[k].clone()).collect::<Vec<_>>(), 2 * self.bits);
        let trace = |other: &Vec<Int>| {
            let sum = Int::dot(&mirrored, other, self.budget)?;
            let whole = rounded(&sum, unit);
            Ok(((sum - (&whole << unit)).bits() + 32 <= unit).then_some(whole))
        };
        others.iter().map(trace).collect()
    }

    /// Reduces the rows from their leading bits down, and drops those that vanish.
    pub(super) fn shortened(&self, mut rows: Basis) -> Result<Basis> {
        let last = self.bits - IDEAL_LEADING_BITS;
        let mut shift = rows.iter().map(|row| height(row)).max().unwrap_or(0);
        loop {
            // A non-zero algebraic integer has a T2 norm of at least the degree.
            rows.retain(|row| height(row) + 2 > self.bits);
            if shift <= last {
                return Ok(rows);
            }
            shift = shift.saturating_sub(IDEAL_FEED_BITS).max(last);
            let leading = rows.iter().map(|row| row.iter().map(|x| rounded(x, shift)).collect());
            rows = transformed(&reduce(with_identity(leading), self.budget)?, rows, self.budget)?;
        }
    }

    /// The T2 norm, coarse enough that equal norms stay equal.
    pub(super) fn norm(&self, row: &[Int]) -> Int {
        let coarse = row.iter().map(|x| rounded(x, self.bits - 32));
        rounded(&coarse.fold(Int::ZERO, |sum, x| sum + &x * &x), 56)
    }

    /// The degree of the field that some numbers generate: how many embeddings their values tell apart.
    pub(super) fn distinct(&self, numbers: &[&[Int]]) -> usize {
        let (degree, noise) = (self.degree(), self.bits - self.bits / 8);
        let mut keys = vec![Vec::new(); degree];
        for number in numbers {
            let (mut sorted, mut ranks): (Vec<usize>, _) = ((0..degree).collect(), vec![0; degree]);
            sorted.sort_by_key(|&k| &number[k]);
            for pair in sorted.windows(2) {
                ranks[pair[1]] =
                    ranks[pair[0]] + usize::from((&number[pair[1]] - &number[pair[0]]).bits() > noise);
            }
            for (k, key) in keys.iter_mut().enumerate() {
                key.push([ranks[k], ranks[self.mirrors[k]]]);
            }
        }
        keys.sort();
        keys.dedup();
        keys.len()
    }
}
