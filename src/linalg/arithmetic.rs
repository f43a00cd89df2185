//! Products of matrices over any ring.

use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::Ring;

pub(crate) fn identity<R: Ring>(ring: &R, size: usize) -> Result<Matrix<R::Elem>> {
    ring.budget().reserve(size as f64 * size as f64 * size_of::<R::Elem>() as f64)?;
    Ok(Matrix::from_fn(size, size, |i, j| if i == j { ring.one() } else { ring.zero() }))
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
        let row = columns.rows().map(entry).collect::<Result<Vec<_>>>()?;
        bytes += row.iter().map(|a| ring.heap_bytes(a)).sum::<usize>() as f64;
        ring.budget().reserve(bytes)?;
        rows.push(row);
    }
    Ok(Matrix::from_rows(right.width(), rows))
}

/// `a·x + b·y`.
pub(super) fn combination<R: Ring>(
    ring: &R,
    [a, b]: [&R::Elem; 2],
    x: &[R::Elem],
    y: &[R::Elem],
) -> Result<Vec<R::Elem>> {
    let mut sum = vec![ring.zero(); x.len()];
    ring.add_scaled(&mut sum, a, x)?;
    ring.add_scaled(&mut sum, b, y)?;
    Ok(sum)
}
