//! Orthogonalisation in floating point, and a proof that it is accurate.

use super::vector::Vector;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::simd::{kernel, vectorized};

/// A certified diagonal entry, squared, is less than this many times the true one.
pub(super) const MARGIN: f64 = 1.05;

/// The lower triangle of the rows' coordinates in their orthonormal Gram–Schmidt basis.
pub(super) fn triangle(rows: &[Vector], budget: &Budget) -> Result<Vec<Vector>> {
    let (mut rests, mut triangle) = (rows.to_vec(), vec![Vector::zero(rows.len()); rows.len()]);
    for j in 0..rows.len() {
        budget.poll()?;
        let Some((axis, later)) = rests[j..].split_first_mut() else { break };
        vectorized!(kernel(), {
            triangle[j][j] = axis.dot(axis).sqrt();
            axis.scale(triangle[j][j].recip());
            for (rest, coordinates) in later.iter_mut().zip(&mut triangle[j + 1..]) {
                coordinates[j] = rest.dot(axis);
                rest.add_scaled(-coordinates[j], axis, axis.len());
            }
        });
    }
    Ok(triangle)
}

/// Whether the diagonal of `triangle` is proved to be within [`MARGIN`].
///
/// Let `X` be any lower triangular matrix, here about the inverse of `triangle`, and `C = X·rows`. The k-th
/// Gram–Schmidt vector of `C` is `X[k][k]` times that of `rows`, and no shorter than the least singular
/// value of `C`. That exceeds 0.98 if `C` is computed to within 0.01 and its Gram matrix is within 0.01 of
/// the identity, in Frobenius's norm.
pub(super) fn is_certified(rows: &[Vector], triangle: &[Vector], budget: &Budget) -> Result<bool> {
    let lengths: Vec<f64> = rows.iter().map(|row| row.dot(row).sqrt()).collect();
    let (mut inverse, mut images) = (Vec::<Vector>::new(), Vec::<Vector>::new());
    let (mut rounding, mut defect) = (0.0, 0.0);
    for (k, coordinates) in triangle.iter().enumerate() {
        budget.poll()?;
        let (mut weights, mut image) = (Vector::zero(rows.len()), Vector::zero(rows[k].len()));
        vectorized!(kernel(), {
            weights[k] = 1.0;
            for (j, earlier) in inverse.iter().enumerate() {
                weights.add_scaled(-coordinates[j], earlier, j + 1);
            }
            weights.scale(coordinates[k].recip());
            let mut magnitude = 0.0;
            for j in 0..=k {
                image.add_scaled(weights[j], &rows[j], rows[j].len());
                magnitude += weights[j].abs() * lengths[j];
            }
            rounding += ((k + 1) as f64 * f64::EPSILON * magnitude).powi(2);
            defect += (image.dot(&image) - 1.0).powi(2);
            for earlier in &images {
                defect += 2.0 * image.dot(earlier).powi(2);
            }
        });
        inverse.push(weights);
        images.push(image);
    }
    Ok(rounding < 1e-4 && defect < 1e-4)
}
