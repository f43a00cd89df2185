//! Hermite and Smith forms over ZZ, and what follows from them.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::hermite::{self as generic, Transformed};
use crate::linalg::matrix::Matrix;
use crate::linalg::{arithmetic, smith};
use crate::num::Int;
use crate::ring::Integers;

pub(crate) fn hermite(matrix: &Matrix<Int>, budget: &Budget) -> Result<Matrix<Int>> {
    generic::hermite(&Integers(budget), matrix)
}

/// `(U, H)` with `U·M = H`.
pub(crate) fn hermite_transform(matrix: &Matrix<Int>, budget: &Budget) -> Result<Transformed<Int>> {
    generic::hermite_transform(&Integers(budget), matrix)
}

/// As many entries as the shorter side. Each divides the next, so zeros come last.
pub(crate) fn smith_diagonal(matrix: &Matrix<Int>, budget: &Budget) -> Result<Vec<Int>> {
    smith::diagonal_by(&Integers(budget), matrix, &|matrix| hermite(matrix, budget))
}

pub(crate) fn smith_transform(matrix: &Matrix<Int>, budget: &Budget) -> Result<smith::Smith<Int>> {
    smith::transform_by(&Integers(budget), matrix, &|matrix| hermite_transform(matrix, budget))
}

/// A basis, as rows in Hermite form, of the integer vectors `v` with `matrix·v = 0`.
pub(crate) fn kernel(matrix: &Matrix<Int>, budget: &Budget) -> Result<Matrix<Int>> {
    let (transform, form) = hermite_transform(&matrix.transposed(), budget)?;
    let rank = form.rows().take_while(|row| !row.iter().all(Int::is_zero)).count();
    Ok(Matrix::from_rows(matrix.width(), transform.into_rows().split_off(rank)))
}

/// The inverse of a matrix of determinant ±1.
pub(crate) fn inverse_unimodular(matrix: &Matrix<Int>, budget: &Budget) -> Result<Matrix<Int>> {
    let (transform, form) = hermite_transform(matrix, budget)?;
    if form != arithmetic::identity(&Integers(budget), matrix.height())? {
        return Err(Error::domain("the matrix has no inverse over ZZ"));
    }
    Ok(transform)
}
