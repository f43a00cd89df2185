//! Determinants, and square systems.

use rayon::prelude::*;

use super::bounds::minor_bits;
use super::dixon::{Expansion, narrowed};
use super::lu::{Lu, primes};
use super::remainders::rebuild;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::arithmetic::product;
use crate::linalg::fraction_free::{self, ExactDivision};
use crate::linalg::matrix::{Matrix, complement};
use crate::num::thresholds::{DIXON_ORDER, MODULAR_MATRIX_ORDER};
use crate::num::{Int, Random};
use crate::ring::Integers;

/// Bits in the entries of random vectors.
const RANDOM_BITS: u64 = 10;

impl ExactDivision for Integers<'_> {
    fn divide_all(&self, multiples: &mut [Int], divisor: &Int) -> Result<()> {
        for multiple in multiples {
            *multiple = multiple.divide(divisor, self.0)?.0;
        }
        Ok(())
    }

    fn pivot_cost(&self, a: &Int) -> u64 {
        a.bits()
    }
}

pub(super) fn random_columns(height: usize, width: usize) -> Matrix<Int> {
    let mut random = Random::new(1);
    Matrix::from_fn(height, width, |_, _| random.below(1 << RANDOM_BITS).into())
}

/// The determinant of a square matrix.
///
/// The denominator of the solution of a random system is most of it (Abbott, Bronstein and Mulders), so
/// few primes are needed for the rest.
pub(crate) fn determinant(matrix: &Matrix<Int>, budget: &Budget) -> Result<Int> {
    let order = matrix.height();
    if order < *MODULAR_MATRIX_ORDER {
        return fraction_free::determinant(&Integers(budget), matrix.clone());
    }
    let first = Lu::new(matrix, primes().next().ok_or_else(Error::out_of_primes)?, budget)?;
    if first.rank() < order && has_relation(matrix, &first, budget)? {
        return Ok(Int::ZERO);
    }
    let bits = minor_bits(matrix, None, budget)?;
    let divisor = match narrowed(matrix).filter(|_| first.rank() == order) {
        Some(narrow) => divisor(matrix, &narrow, &first, bits, budget)?,
        None => Int::ONE,
    };
    let cofactor = rebuild(primes(), 1, bits - divisor.log2(), budget, &|prime| {
        let Some(inverse) = prime.inverse(divisor.residue(&prime)) else { return Ok(None) };
        let image = if prime == first.prime {
            first.determinant(order)
        } else {
            Lu::new(matrix, prime, budget)?.determinant(order)
        };
        Ok(Some(vec![prime.mul(image, inverse) as u32]))
    })?;
    divisor.times(&cofactor[0], budget)
}

/// Whether the first column that is dependent modulo a prime is so over QQ.
fn has_relation(matrix: &Matrix<Int>, lu: &Lu, budget: &Budget) -> Result<bool> {
    let (rows, columns) = lu.profile();
    let (free, all) = (&complement(&columns, matrix.width())[..1], Vec::from_iter(0..matrix.height()));
    let (scale, weights) = solve(&matrix.select(&rows, &columns), &matrix.select(&rows, free), budget)?;
    let sums = product(&Integers(budget), &matrix.select(&all, &columns), &weights)?;
    Ok(sums == matrix.select(&all, free).map(|entry| entry * &scale))
}

/// A divisor of the determinant, which has at most `bits` bits.
fn divisor(matrix: &Matrix<Int>, narrow: &Matrix<i32>, lu: &Lu, bits: f64, budget: &Budget) -> Result<Int> {
    let order = matrix.height();
    let (right, weights) = random_columns(order, 2).split_at_column(1);
    let small =
        |column: &Matrix<Int>| Vec::from_iter(column.rows().map(|row| row[0].to_i64().unwrap_or(0) as i32));
    let top = (minor_bits(matrix, Some(&right), budget)? + (order as f64).log2()).ceil() as u64 + RANDOM_BITS;
    let solution = Expansion::new(narrow, lu, &small(&right), top as f64 + bits + 2.0, budget)?;
    let weights = small(&weights);
    let value = solution
        .value(|digit| digit.iter().zip(&weights).map(|(&x, &weight)| u64::from(x) * weight as u64).sum());
    solution.denominator(&value, top, budget)
}

/// The determinant `d` of a matrix that is known to be invertible over QQ, and `d·matrix⁻¹·right`.
pub(super) fn solve(
    matrix: &Matrix<Int>,
    right: &Matrix<Int>,
    budget: &Budget,
) -> Result<(Int, Matrix<Int>)> {
    let (order, count) = (matrix.height(), right.width());
    if order < *MODULAR_MATRIX_ORDER {
        let reduced = fraction_free::reduce(&Integers(budget), matrix.clone().beside(right.clone()))?;
        return Ok((reduced.scale, reduced.rows.split_at_column(order).1));
    }
    let (bits, columns) = (minor_bits(matrix, Some(right), budget)?, right.transposed());
    if count * DIXON_ORDER <= order
        && let Some((narrow, columns)) = narrowed(matrix).zip(narrowed(&columns))
    {
        let scale = determinant(matrix, budget)?;
        let prime = primes().find(|prime| scale.residue(prime) != 0).ok_or_else(Error::division_by_zero)?;
        let lu = Lu::new(matrix, prime, budget)?;
        let column = |j: usize| {
            let solution = Expansion::new(&narrow, &lu, &columns[j], bits + 1.0, budget)?;
            let unknown = |i: usize| {
                budget.poll()?;
                Ok(solution.value(|digit| digit[i].into()).times(&scale, budget)?.centered(&solution.modulus))
            };
            (0..order).map(unknown).collect()
        };
        let solutions = (0..count).into_par_iter().map(column).collect::<Result<_>>()?;
        return Ok((scale, Matrix::from_rows(order, solutions).transposed()));
    }
    let values = rebuild(primes(), 1 + order * count, bits, budget, &|prime| {
        let lu = Lu::new(matrix, prime, budget)?;
        let scale = lu.determinant(order);
        if scale == 0 {
            return Ok(None);
        }
        let mut images = vec![scale as u32];
        for column in columns.rows() {
            budget.poll()?;
            images.extend(lu.solve(|i| prime.mul(column[i].residue(&prime), scale)));
        }
        Ok(Some(images))
    })?;
    Ok((values[0].clone(), Matrix::from_fn(order, count, |i, j| values[1 + j * order + i].clone())))
}
