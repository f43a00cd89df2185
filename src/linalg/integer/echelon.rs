//! The rank and the reduced row echelon form: guessed modulo a prime, solved for, and checked.

use super::lu::{Lu, primes};
use super::solve::{determinant, solve};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::arithmetic::{identity, product};
use crate::linalg::fraction_free::Reduced;
use crate::linalg::matrix::{Matrix, complement};
use crate::num::Int;
use crate::ring::Integers;

/// How the rows and columns of a matrix depend on one another over QQ.
pub(super) struct Dependence {
    /// Some rows that span the others.
    pub(super) rows: Vec<usize>,
    /// The first independent columns.
    pub(super) pivots: Vec<usize>,
    pub(super) free: Vec<usize>,
    /// The pivot columns times `weights` are the free ones times `scale`.
    pub(super) weights: Matrix<Int>,
    pub(super) scale: Int,
}

impl Dependence {
    pub(super) fn of(matrix: &Matrix<Int>, budget: &Budget) -> Result<Self> {
        for prime in primes() {
            let (rows, pivots) = Lu::new(matrix, prime, budget)?.profile();
            let free = complement(&pivots, matrix.width());
            if free.is_empty() {
                let weights = Matrix::from_rows(0, vec![Vec::new(); rows.len()]);
                return Ok(Self { rows, pivots, free, weights, scale: Int::ONE });
            }
            let (scale, weights) =
                solve(&matrix.select(&rows, &pivots), &matrix.select(&rows, &free), budget)?;
            let is_late =
                |(row, pivot): (&[Int], &usize)| row.iter().zip(&free).all(|(a, j)| j > pivot || a.is_zero());
            let others = complement(&rows, matrix.height());
            if weights.rows().zip(&pivots).all(is_late)
                && product(&Integers(budget), &matrix.select(&others, &pivots), &weights)?
                    == matrix.select(&others, &free).try_map(budget, |entry| entry.times(&scale, budget))?
            {
                return Ok(Self { rows, pivots, free, weights, scale });
            }
        }
        Err(Error::out_of_primes())
    }

    /// The matrix with these pivot columns and free columns.
    pub(super) fn interleave(&self, pivots: Matrix<Int>, free: Matrix<Int>) -> Matrix<Int> {
        let mut places = vec![0; self.pivots.len() + self.free.len()];
        self.pivots.iter().chain(&self.free).enumerate().for_each(|(k, &column)| places[column] = k);
        let rows = Vec::from_iter(0..pivots.height());
        pivots.beside(free).select(&rows, &places)
    }
}

pub(crate) fn rank(matrix: &Matrix<Int>, budget: &Budget) -> Result<usize> {
    // A tall matrix has fewer columns to account for.
    let tall = if matrix.height() < matrix.width() { &matrix.transposed() } else { matrix };
    Ok(Dependence::of(tall, budget)?.pivots.len())
}

pub(crate) fn reduce(matrix: &Matrix<Int>, budget: &Budget) -> Result<Reduced<Int>> {
    let found = Dependence::of(matrix, budget)?;
    let diagonal = identity(&Integers(budget), found.pivots.len())?.map(|entry| entry * &found.scale);
    Ok(Reduced {
        rows: found.interleave(diagonal, found.weights.clone()),
        pivots: found.pivots,
        scale: found.scale,
    })
}

/// The determinant and the adjugate of a square matrix.
pub(crate) fn adjugate(matrix: &Matrix<Int>, budget: &Budget) -> Result<(Int, Matrix<Int>)> {
    let (order, one) = (matrix.height(), identity(&Integers(budget), matrix.height())?);
    if !determinant(matrix, budget)?.is_zero() {
        return solve(matrix, &one, budget);
    }
    let found = Dependence::of(matrix, budget)?;
    let (&[i], &[j]) = (&complement(&found.rows, order)[..], &found.free[..]) else {
        return Ok((Int::ZERO, one.map(|_| Int::ZERO)));
    };
    // The adjugate is affine in each entry, and any change to this one makes the matrix invertible.
    let nudged = |change: i64| {
        let mut nudged = matrix.clone();
        nudged[i][j] += &change.into();
        solve(&nudged, &one, budget).map(|(_, adjugate)| adjugate)
    };
    let (above, below) = (nudged(1)?, nudged(-1)?);
    Ok((Int::ZERO, Matrix::from_fn(order, order, |i, j| (&above[i][j] + &below[i][j]) / 2)))
}
