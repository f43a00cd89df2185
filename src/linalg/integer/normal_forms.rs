//! Hermite and Smith forms over ZZ, and what follows from them.

use rayon::prelude::*;

use super::echelon::Dependence;
use super::lattice::hermite_of_invertible;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::arithmetic::{identity, product};
use crate::linalg::fraction_free::ExactDivision;
use crate::linalg::hermite::{self as generic, Transformed, with_transform};
use crate::linalg::matrix::{Matrix, complement};
use crate::linalg::smith;
use crate::num::Int;
use crate::num::thresholds::MODULAR_MATRIX_ORDER;
use crate::ring::Integers;

pub(crate) fn hermite(matrix: &Matrix<Int>, budget: &Budget) -> Result<Matrix<Int>> {
    hermite_by(matrix, is_triangular(matrix), budget)
}

/// `(U, H)` with `U·M = H`.
pub(crate) fn hermite_transform(matrix: &Matrix<Int>, budget: &Budget) -> Result<Transformed<Int>> {
    with_transform(&Integers(budget), matrix, |augmented| {
        hermite_by(augmented, is_triangular(matrix), budget)
    })
}

fn is_triangular(matrix: &Matrix<Int>) -> bool {
    let is_clear = |part: &[Int]| part.iter().all(Int::is_zero);
    let rows = || matrix.rows().enumerate();
    rows().all(|(i, row)| is_clear(&row[..i.min(row.len())]))
        || rows().all(|(i, row)| row.get(i + 1..).is_none_or(is_clear))
}

/// A triangular matrix needs little elimination, and Hadamard's bound on its minors is far too high.
fn hermite_by(matrix: &Matrix<Int>, is_triangular: bool, budget: &Budget) -> Result<Matrix<Int>> {
    let ring = &Integers(budget);
    if is_triangular || matrix.height().min(matrix.width()) < *MODULAR_MATRIX_ORDER {
        return generic::hermite(ring, matrix);
    }
    let found = Dependence::of(matrix, budget)?;
    let (rank, others) = (found.pivots.len(), complement(&found.rows, matrix.height()));
    let mut form = hermite_of_invertible(&matrix.select(&found.rows, &found.pivots), budget)?;
    for row in matrix.select(&others, &found.pivots).into_rows() {
        form.insert(ring, row)?;
    }
    // Row operations keep the relations between the columns.
    let form = form.into_matrix(ring, matrix.height(), rank);
    let mut free = product(ring, &form, &found.weights)?.into_rows();
    free.par_iter_mut()
        .try_for_each(|row| budget.poll().and_then(|()| ring.divide_all(row, &found.scale)))?;
    Ok(found.interleave(form, Matrix::from_rows(found.free.len(), free)))
}

/// As many entries as the shorter side. Each divides the next, so zeros come last.
pub(crate) fn smith_diagonal(matrix: &Matrix<Int>, budget: &Budget) -> Result<Vec<Int>> {
    smith::diagonal_by(&Integers(budget), matrix, &|matrix| hermite(matrix, budget))
}

pub(crate) fn smith_transform(matrix: &Matrix<Int>, budget: &Budget) -> Result<smith::Smith<Int>> {
    smith::transform_by(&Integers(budget), matrix, &|matrix| hermite_transform(matrix, budget))
}

/// The inverse of a matrix of determinant ±1.
pub(crate) fn inverse_unimodular(matrix: &Matrix<Int>, budget: &Budget) -> Result<Matrix<Int>> {
    let (transform, form) = hermite_transform(matrix, budget)?;
    if form != identity(&Integers(budget), matrix.height())? {
        return Err(Error::domain("the matrix has no inverse over ZZ"));
    }
    Ok(transform)
}
