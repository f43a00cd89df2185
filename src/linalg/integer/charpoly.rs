//! The characteristic polynomial, from its images modulo primes.

use super::bounds::length_bits;
use super::lu::primes;
use super::remainders::rebuild;
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::matrix::Matrix;
use crate::linalg::{division_free, hessenberg};
use crate::num::Int;
use crate::num::thresholds::MODULAR_MATRIX_ORDER;
use crate::ring::{Integers, WordResidues};

/// The rising coefficients of `det(x·I − M)`.
pub(crate) fn charpoly(matrix: &Matrix<Int>, budget: &Budget) -> Result<Vec<Int>> {
    if matrix.height() < *MODULAR_MATRIX_ORDER {
        return division_free::berkowitz(&Integers(budget), matrix);
    }
    // The principal minors add up to no more than the product of 1 + |row|.
    let bits: f64 = matrix.rows().map(|row| length_bits(row.iter()) + 1.0).sum();
    rebuild(primes(), matrix.height() + 1, bits + 1.0, budget, &|prime| {
        let image =
            hessenberg::charpoly(&WordResidues::new(prime, budget), matrix.map(|a| a.residue(&prime)))?;
        Ok(Some(image.into_iter().map(|coefficient| coefficient as u32).collect()))
    })
}
