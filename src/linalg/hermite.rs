//! The Hermite normal form over a Euclidean ring, by Kannan and Bachem's method.
//!
//! Rows join one at a time, and the form is restored after each, which bounds the entries.

use super::arithmetic::{add_multiple, combination, identity};
use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::euclid::{Bezout, xgcd};
use crate::ring::{Euclidean, Ring};

/// `(U, H)` with `U·M = H`.
pub(crate) type Transformed<E> = (Matrix<E>, Matrix<E>);

/// The non-zero rows of a Hermite form, each with the column of its pivot.
pub(super) struct Staircase<E>(pub(super) Vec<(usize, Vec<E>)>);

impl<E: Clone> Staircase<E> {
    /// Adds a row to the module that the rows span.
    pub(super) fn insert<R: Euclidean<Elem = E>>(&mut self, ring: &R, mut row: Vec<E>) -> Result<()> {
        let (mut column, mut changed) = (0, 0);
        while let Some(offset) = row[column..].iter().position(|a| !ring.is_zero(a)) {
            ring.budget().poll()?;
            column += offset;
            let k = self.0.partition_point(|(pivot, _)| *pivot < column);
            let Some((_, old)) = self.0.get_mut(k).filter(|(pivot, _)| *pivot == column) else {
                let unit = ring.normalizing_unit(&row[column])?;
                self.0.insert(k, (column, row.iter().map(|a| ring.mul(a, &unit)).collect::<Result<_>>()?));
                changed = k + 1;
                break;
            };
            let (quotient, remainder) = ring.div_rem(&row[column], &old[column])?;
            add_multiple(ring, &mut row[column..], &ring.neg(&quotient), &old[column..])?;
            if !ring.is_zero(&remainder) {
                let Bezout { gcd, u, v } = xgcd(ring, &old[column], &remainder)?;
                let [a, b] = [ring.div_rem(&old[column], &gcd)?.0, ring.div_rem(&remainder, &gcd)?.0];
                let new = combination(ring, [&u, &v], old, &row)?;
                row = combination(ring, [&ring.neg(&b), &a], old, &row)?;
                (*old, changed) = (new, k + 1);
            }
        }
        self.reduce(ring, changed)
    }

    /// Reduces the entries of the first `count` rows that stand above pivots.
    pub(super) fn reduce<R: Euclidean<Elem = E>>(&mut self, ring: &R, count: usize) -> Result<()> {
        let mut bytes = 0;
        for k in (0..count).rev() {
            let (above, below) = self.0.split_at_mut(k + 1);
            let row = &mut above[k].1;
            ring.budget().poll()?;
            for (column, lower) in below.iter() {
                if !ring.is_zero(&row[*column]) {
                    ring.budget().poll()?;
                    let quotient = ring.div_rem(&row[*column], &lower[*column])?.0;
                    add_multiple(ring, &mut row[*column..], &ring.neg(&quotient), &lower[*column..])?;
                }
            }
            bytes += row.iter().map(|a| ring.heap_bytes(a)).sum::<usize>();
        }
        ring.budget().reserve(bytes as f64)
    }

    /// The rows, then zero rows up to `height`.
    pub(super) fn into_matrix<R: Ring<Elem = E>>(self, ring: &R, height: usize, width: usize) -> Matrix<E> {
        let mut rows: Vec<Vec<E>> = self.0.into_iter().map(|(_, row)| row).collect();
        rows.resize(height, vec![ring.zero(); width]);
        Matrix::from_rows(width, rows)
    }
}

/// The upper form `H = U·M`: pivots are normalised, entries above them are remainders, zero rows come last.
pub(crate) fn hermite<R: Euclidean>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<Matrix<R::Elem>> {
    let mut staircase = Staircase(Vec::new());
    matrix.rows().try_for_each(|row| staircase.insert(ring, row.to_vec()))?;
    Ok(staircase.into_matrix(ring, matrix.height(), matrix.width()))
}

/// `(U, H)` with `U·M = H` and `U` invertible.
///
/// `U` is not unique if the rows are dependent; this one, mirrored, makes `[H | U]` a Hermite form. Its
/// rows that face zero rows of `H` are a basis of the relations between the rows of `M`.
pub(crate) fn hermite_transform<R: Euclidean>(
    ring: &R,
    matrix: &Matrix<R::Elem>,
) -> Result<Transformed<R::Elem>> {
    with_transform(ring, matrix, |augmented| hermite(ring, augmented))
}

pub(super) fn with_transform<R: Ring>(
    ring: &R,
    matrix: &Matrix<R::Elem>,
    hermite: impl FnOnce(&Matrix<R::Elem>) -> Result<Matrix<R::Elem>>,
) -> Result<Transformed<R::Elem>> {
    // Mirrored, so that a new relation has the first pivot, and leaves the older ones as they are.
    let augmented = matrix.clone().beside(identity(ring, matrix.height())?.mirrored());
    let (form, transform) = hermite(&augmented)?.split_at_column(matrix.width());
    Ok((transform.mirrored(), form))
}
