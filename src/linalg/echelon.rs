//! Gauss–Jordan elimination over a field.

use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::Field;

/// The reduced row echelon form, and the column of each pivot.
pub(crate) fn echelon<F: Field>(field: &F, matrix: Matrix<F::Elem>) -> Result<(Matrix<F::Elem>, Vec<usize>)> {
    let width = matrix.width();
    let (mut rows, mut pivots) = (matrix.into_rows(), Vec::new());
    for column in 0..width {
        let rank = pivots.len();
        let Some(found) = (rank..rows.len()).find(|&i| !field.is_zero(&rows[i][column])) else { continue };
        rows.swap(rank, found);
        let mut pivot = vec![field.zero(); width];
        field.add_scaled(
            &mut pivot[column..],
            &field.reciprocal(&rows[rank][column])?,
            &rows[rank][column..],
        )?;
        for (i, row) in rows.iter_mut().enumerate() {
            if i != rank && !field.is_zero(&row[column]) {
                if i % 16 == 0 || field.elements_grow() {
                    field.budget().poll()?;
                }
                let scale = field.neg(&row[column]);
                field.add_scaled(&mut row[column..], &scale, &pivot[column..])?;
            }
        }
        field.budget().poll()?;
        rows[rank] = pivot;
        pivots.push(column);
    }
    Ok((Matrix::from_rows(width, rows), pivots))
}

pub(crate) fn determinant<F: Field>(field: &F, matrix: Matrix<F::Elem>) -> Result<F::Elem> {
    let (mut rows, mut determinant) = (matrix.into_rows(), field.one());
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| !field.is_zero(&rows[i][k])) else {
            return Ok(field.zero());
        };
        rows.swap(k, found);
        let (above, below) = rows.split_at_mut(k + 1);
        let pivot = &above[k][k..];
        determinant =
            field.mul(&if found == k { determinant } else { field.neg(&determinant) }, &pivot[0])?;
        let ratio = field.neg(&field.reciprocal(&pivot[0])?);
        for row in below.iter_mut().filter(|row| !field.is_zero(&row[k])) {
            field.budget().poll()?;
            let scale = field.mul(&row[k], &ratio)?;
            field.add_scaled(&mut row[k..], &scale, pivot)?;
        }
    }
    Ok(determinant)
}

/// A basis, as rows, of the `v` with `matrix·v = 0`.
///
/// There is one for each column without a pivot, in order: it ends with a 1 there, where the others have 0.
pub(crate) fn kernel<F: Field>(field: &F, matrix: Matrix<F::Elem>) -> Result<Matrix<F::Elem>> {
    let (reduced, pivots) = echelon(field, matrix)?;
    kernel_of_reduced(field, &reduced, &pivots)
}

/// The same from the reduced row echelon form.
pub(crate) fn kernel_of_reduced<F: Field>(
    field: &F,
    reduced: &Matrix<F::Elem>,
    pivots: &[usize],
) -> Result<Matrix<F::Elem>> {
    let width = reduced.width();
    field.budget().reserve_items((width - pivots.len()) as u64, width * size_of::<F::Elem>())?;
    let solution = |free: usize| {
        let mut vector = vec![field.zero(); width];
        vector[free] = field.one();
        for (row, &pivot) in reduced.rows().zip(pivots) {
            vector[pivot] = field.neg(&row[free]);
        }
        vector
    };
    let free = (0..width).filter(|column| pivots.binary_search(column).is_err());
    Ok(Matrix::from_rows(width, free.map(solution).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::Budget;
    use crate::num::Modulus;
    use crate::ring::axioms::for_seeds;
    use crate::ring::{Ring, WordResidues};

    #[test]
    fn kernels_are_annihilated_and_complete() {
        let field = &WordResidues::new(Modulus::new(3), Budget::UNLIMITED);
        for_seeds(200, |random| {
            let (height, width) = (random.below(7), random.below(7) as usize);
            let rows = (0..height).map(|_| (0..width).map(|_| random.below(3)).collect()).collect();
            let matrix = Matrix::from_rows(width, rows);
            let (reduced, pivots) = echelon(field, matrix.clone())?;
            assert_eq!(echelon(field, reduced.clone())?.0, reduced);
            assert_eq!(echelon(field, matrix.transposed())?.1.len(), pivots.len());
            let basis = kernel(field, matrix.clone())?;
            assert_eq!(echelon(field, basis.clone())?.1.len(), width - pivots.len());
            assert!(basis.rows().all(|v| matrix.rows().all(|row| field.dot(row, v) == Ok(0))));
            Ok(())
        });
    }
}
