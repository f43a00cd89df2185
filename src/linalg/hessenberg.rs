//! The characteristic polynomial over a finite field, through a similar matrix that is nearly triangular.

use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::Field;

/// The rising coefficients of `det(x·I − M)`. Costs O(n³) products.
pub(crate) fn charpoly<F: Field>(field: &F, matrix: Matrix<F::Elem>) -> Result<Vec<F::Elem>> {
    let rows = hessenberg(field, matrix.into_rows())?;
    // Those of the leading blocks, each expanded along its last column.
    let (mut earlier, mut last) = (Vec::<Vec<F::Elem>>::new(), vec![field.one()]);
    for k in 0..rows.len() {
        field.budget().poll()?;
        let mut next = [&[field.zero()], &last[..]].concat();
        earlier.push(last);
        let mut weight = field.neg(&field.one());
        for i in (0..=k).rev() {
            field.add_scaled(&mut next, &field.mul(&weight, &rows[i][k])?, &earlier[i])?;
            if i > 0 {
                weight = field.mul(&weight, &rows[i][i - 1])?;
            }
        }
        last = next;
    }
    Ok(last)
}

/// A similar matrix with zeros below the subdiagonal.
fn hessenberg<F: Field>(field: &F, mut rows: Vec<Vec<F::Elem>>) -> Result<Vec<Vec<F::Elem>>> {
    for k in 1..rows.len() {
        field.budget().poll()?;
        let Some(found) = (k..rows.len()).find(|&i| !field.is_zero(&rows[i][k - 1])) else { continue };
        rows.swap(k, found);
        rows.iter_mut().for_each(|row| row.swap(k, found));
        let (above, below) = rows.split_at_mut(k + 1);
        let pivot = &above[k][k - 1..];
        let inverse = field.reciprocal(&pivot[0])?;
        let ratios = below.iter().map(|row| field.mul(&row[k - 1], &inverse)).collect::<Result<Vec<_>>>()?;
        for (row, ratio) in below.iter_mut().zip(&ratios) {
            field.add_scaled(&mut row[k - 1..], &field.neg(ratio), pivot)?;
        }
        for row in &mut rows {
            row[k] = field.add(&row[k], &field.dot(&row[k + 1..], &ratios)?)?;
        }
    }
    Ok(rows)
}
