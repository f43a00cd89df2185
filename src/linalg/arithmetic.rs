//! Products of matrices over any ring.

use super::matrix::Matrix;
use crate::error::Result;
use crate::num::thresholds::SPARSE_ROW_RATIO;
use crate::ring::Ring;

pub(crate) fn identity<R: Ring>(ring: &R, size: usize) -> Result<Matrix<R::Elem>> {
    ring.budget().reserve(size as f64 * size as f64 * size_of::<R::Elem>() as f64)?;
    let row = |i| (0..size).map(|j| if i == j { ring.one() } else { ring.zero() }).collect();
    let rows = (0..size).map(|i| ring.budget().poll().map(|()| row(i)));
    Ok(Matrix::from_rows(size, rows.collect::<Result<_>>()?))
}

/// `left·right`, where `left` is as wide as `right` is high.
pub(crate) fn product<R: Ring>(
    ring: &R,
    left: &Matrix<R::Elem>,
    right: &Matrix<R::Elem>,
) -> Result<Matrix<R::Elem>> {
    let mut bytes = left.height() as f64 * right.width() as f64 * size_of::<R::Elem>() as f64;
    ring.budget().reserve(bytes)?;
    let columns = right.transposed();
    let mut rows = Vec::with_capacity(left.height());
    for row in left.rows() {
        let entry = |column| ring.budget().poll().and_then(|()| ring.dot(row, column));
        let weights = || row.iter().zip(right.rows()).filter(|(weight, _)| !ring.is_zero(weight));
        let row = if weights().count() * SPARSE_ROW_RATIO < row.len() {
            let mut sum = vec![ring.zero(); right.width()];
            for (weight, source) in weights() {
                ring.budget().poll()?;
                add_multiple(ring, &mut sum, weight, source)?;
            }
            sum
        } else {
            columns.rows().map(entry).collect::<Result<Vec<_>>>()?
        };
        bytes += row.iter().map(|a| ring.heap_bytes(a)).sum::<usize>() as f64;
        ring.budget().reserve(bytes)?;
        rows.push(row);
    }
    Ok(Matrix::from_rows(right.width(), rows))
}

/// `target += scale·source`, where `source` is often sparse.
pub(super) fn add_multiple<R: Ring>(
    ring: &R,
    target: &mut [R::Elem],
    scale: &R::Elem,
    source: &[R::Elem],
) -> Result<()> {
    if ring.is_zero(scale) {
        return Ok(());
    }
    let mut pairs = target.iter_mut().zip(source).filter(|(_, x)| !ring.is_zero(x));
    pairs.try_for_each(|(y, x)| ring.add_product(y, scale, x))
}

/// `a·x + b·y`.
pub(super) fn combination<R: Ring>(
    ring: &R,
    [a, b]: [&R::Elem; 2],
    x: &[R::Elem],
    y: &[R::Elem],
) -> Result<Vec<R::Elem>> {
    let mut sum = vec![ring.zero(); x.len()];
    add_multiple(ring, &mut sum, a, x)?;
    add_multiple(ring, &mut sum, b, y)?;
    Ok(sum)
}
