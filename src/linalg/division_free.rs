//! Determinants, characteristic polynomials and adjugates over any ring, with no division.

use std::collections::BTreeMap;

use super::arithmetic::{identity, product};
use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::Ring;

/// The most rows that [`expand_by_minors`] takes.
pub(crate) const MAX_EXPANDED_ORDER: usize = 63;

/// Laplace's expansion, with each minor of the first rows found once. It suits entries in many variables.
pub(crate) fn expand_by_minors<R: Ring>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<R::Elem> {
    // A set of columns is a set of bits.
    let mut minors = BTreeMap::from([(0u64, ring.one())]);
    for row in matrix.rows() {
        let (mut larger, mut bytes) = (BTreeMap::new(), 0);
        for (&columns, minor) in minors.iter().filter(|(_, minor)| !ring.is_zero(minor)) {
            for (j, entry) in
                row.iter().enumerate().filter(|(j, a)| columns >> j & 1 == 0 && !ring.is_zero(a))
            {
                ring.budget().poll()?;
                let cofactor =
                    if (columns >> j).count_ones() % 2 == 0 { entry.clone() } else { ring.neg(entry) };
                let sum = larger.entry(columns | 1 << j).or_insert_with(|| ring.zero());
                bytes -= ring.heap_bytes(sum) as i64;
                ring.add_product(sum, &cofactor, minor)?;
                bytes += ring.heap_bytes(sum) as i64;
                ring.budget().reserve(bytes as f64 + (larger.len() * 2 * size_of::<R::Elem>()) as f64)?;
            }
        }
        minors = larger;
    }
    Ok(minors.into_values().next().unwrap_or_else(|| ring.zero()))
}

/// The rising coefficients of `det(x·I − M)`, by Berkowitz's method. Costs O(n⁴) products.
pub(crate) fn berkowitz<R: Ring>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<Vec<R::Elem>> {
    let dot = |a: &[R::Elem], b: &[R::Elem]| ring.budget().poll().and_then(|()| ring.dot(a, b));
    let mut rising = vec![ring.one()];
    for k in 0..matrix.height() {
        let mut column: Vec<R::Elem> = (0..k).map(|i| matrix[i][k].clone()).collect();
        let mut series = vec![ring.one(), ring.neg(&matrix[k][k])];
        for power in 0..k {
            if power > 0 {
                column = (0..k).map(|i| dot(&matrix[i], &column)).collect::<Result<_>>()?;
            }
            series.push(ring.neg(&dot(&matrix[k], &column)?));
        }
        rising.insert(0, ring.zero());
        rising = (0..k + 2).map(|power| dot(&rising[power..], &series)).collect::<Result<_>>()?;
    }
    Ok(rising)
}

/// The adjugate, from the rising coefficients of the characteristic polynomial, by Cayley and Hamilton.
pub(crate) fn adjugate<R: Ring>(
    ring: &R,
    matrix: &Matrix<R::Elem>,
    charpoly: &[R::Elem],
) -> Result<Matrix<R::Elem>> {
    let order = matrix.height();
    let mut sum = identity(ring, order)?;
    for coefficient in charpoly[..order].iter().skip(1).rev() {
        sum = product(ring, &sum, matrix)?;
        for k in 0..order {
            sum[k][k] = ring.add(&sum[k][k], coefficient)?;
        }
    }
    Ok(if order % 2 == 1 { sum } else { sum.map(|a| ring.neg(a)) })
}
