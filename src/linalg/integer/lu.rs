//! Triangular factorisation modulo a prime of 28 bits, whose products add up in a word before reducing.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::matrix::Matrix;
use crate::num::simd::{kernel, vectorized};
use crate::num::word::is_prime;
use crate::num::{Int, Modulus, Reducer};

pub(super) const PRIME_BITS: u32 = 28;
/// Products that a word holds, beside one residue.
const DELAY: usize = (1 << (64 - 2 * PRIME_BITS)) - 1;

/// The odd primes that the factorisation takes, falling.
pub(super) fn primes() -> impl Iterator<Item = Modulus> {
    (3..1 << PRIME_BITS).rev().filter(|&n| is_prime(n)).map(Modulus::new)
}

/// A row that is independent of those above it.
struct Pivot {
    row: usize,
    column: usize,
    inverse: u64,
    /// The multiples of the earlier pivots' rows that clear their columns in this one.
    lower: Vec<u32>,
    /// What is then left from `column` on, scaled to begin with 1.
    upper: Vec<u32>,
}

pub(super) struct Lu {
    pub(super) prime: Modulus,
    pivots: Vec<Pivot>,
    /// The product of the pivots.
    product: u64,
}

#[inline(always)]
fn dot(prime: &Modulus, start: u64, a: &[u32], b: &[u32]) -> u64 {
    let mut total = start;
    for (a, b) in a.chunks(DELAY).zip(b.chunks(DELAY)) {
        for (&x, &y) in a.iter().zip(b) {
            total += u64::from(x) * u64::from(y);
        }
        total = prime.reduce(total);
    }
    total
}

impl Lu {
    /// Factors a matrix of any shape and rank.
    pub(super) fn new(matrix: &Matrix<Int>, prime: Modulus, budget: &Budget) -> Result<Self> {
        let mut lu = Self { prime, pivots: Vec::new(), product: 1 };
        let (mut sums, mut reducer) = (vec![0; matrix.width()], Reducer::new(prime));
        for (index, row) in matrix.rows().enumerate() {
            if lu.rank() == matrix.width() {
                break;
            }
            budget.poll()?;
            sums.iter_mut().zip(row).for_each(|(sum, entry)| *sum = reducer.residue(entry));
            let lower = vectorized!(kernel(), lu.clear(&mut sums));
            let Some(column) = sums.iter().position(|&sum| prime.reduce(sum) != 0) else { continue };
            let pivot = prime.reduce(sums[column]);
            let inverse = prime.inverse(pivot).ok_or_else(Error::division_by_zero)?;
            let upper =
                sums[column..].iter().map(|&sum| prime.mul(prime.reduce(sum), inverse) as u32).collect();
            lu.product = prime.mul(lu.product, pivot);
            lu.pivots.push(Pivot { row: index, column, inverse, lower, upper });
        }
        Ok(lu)
    }

    /// Adds the multiples of the pivots' rows that clear their columns, and returns the multipliers.
    #[inline(always)]
    fn clear(&self, sums: &mut [u64]) -> Vec<u32> {
        let (prime, mut lower, mut pending) = (self.prime, Vec::with_capacity(self.rank()), 0);
        for pivot in &self.pivots {
            let scale = prime.neg(prime.reduce(sums[pivot.column])) as u32;
            lower.push(scale);
            if scale == 0 {
                continue;
            }
            for (sum, &x) in sums[pivot.column..].iter_mut().zip(&pivot.upper) {
                *sum += u64::from(scale) * u64::from(x);
            }
            pending += 1;
            if pending % DELAY == 0 {
                sums.iter_mut().for_each(|sum| *sum = prime.reduce(*sum));
            }
        }
        lower
    }

    pub(super) fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The first independent rows, and the first independent columns. They meet in an invertible matrix.
    pub(super) fn profile(&self) -> (Vec<usize>, Vec<usize>) {
        let (rows, mut columns): (Vec<_>, Vec<_>) =
            self.pivots.iter().map(|pivot| (pivot.row, pivot.column)).unzip();
        columns.sort_unstable();
        (rows, columns)
    }

    /// The determinant of a square matrix with `order` rows.
    pub(super) fn determinant(&self, order: usize) -> u64 {
        if self.rank() < order {
            return 0;
        }
        let (mut columns, mut determinant) =
            (Vec::from_iter(self.pivots.iter().map(|pivot| pivot.column)), self.product);
        for k in 0..order {
            while columns[k] != k {
                let home = columns[k];
                columns.swap(k, home);
                determinant = self.prime.neg(determinant);
            }
        }
        determinant
    }

    /// The `x` with `M·x = right`, for an invertible matrix and residues.
    pub(super) fn solve(&self, right: impl Fn(usize) -> u64) -> Vec<u32> {
        let prime = &self.prime;
        let (mut forward, mut solution) = (Vec::with_capacity(self.rank()), vec![0; self.rank()]);
        vectorized!(kernel(), {
            for pivot in &self.pivots {
                forward.push(
                    prime.mul(dot(prime, right(pivot.row), &pivot.lower, &forward), pivot.inverse) as u32
                );
            }
            for (pivot, &value) in self.pivots.iter().zip(&forward).rev() {
                let known = dot(prime, 0, &pivot.upper, &solution[pivot.column..]);
                solution[pivot.column] = prime.sub(value.into(), known) as u32;
            }
        });
        solution
    }
}
