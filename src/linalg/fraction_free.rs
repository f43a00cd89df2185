//! Bareiss's elimination over a domain. Every entry that arises is a minor, so none swells.

use super::arithmetic::combination;
use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::Ring;

/// A reduced row echelon form over one denominator.
#[derive(Clone, Debug)]
pub(crate) struct Reduced<E> {
    /// The non-zero rows, times `scale`.
    pub(crate) rows: Matrix<E>,
    pub(crate) pivots: Vec<usize>,
    pub(crate) scale: E,
}

/// What the elimination needs of a domain.
pub(crate) trait ExactDivision: Ring {
    /// Divides by a common divisor.
    fn divide_all(&self, multiples: &mut [Self::Elem], divisor: &Self::Elem) -> Result<()>;

    /// The least pivot by this measure is taken.
    fn pivot_cost(&self, a: &Self::Elem) -> u64;
}

/// The scale is a largest non-zero minor: the determinant of the pivot columns, if no row is lost.
pub(crate) fn reduce<R: ExactDivision>(ring: &R, matrix: Matrix<R::Elem>) -> Result<Reduced<R::Elem>> {
    eliminate(ring, matrix, true)
}

pub(crate) fn determinant<R: ExactDivision>(ring: &R, matrix: Matrix<R::Elem>) -> Result<R::Elem> {
    let order = matrix.height();
    let Reduced { pivots, scale, .. } = eliminate(ring, matrix, false)?;
    Ok(if pivots.len() == order { scale } else { ring.zero() })
}

fn eliminate<R: ExactDivision>(
    ring: &R,
    matrix: Matrix<R::Elem>,
    clears_above: bool,
) -> Result<Reduced<R::Elem>> {
    let width = matrix.width();
    let (mut rows, mut pivots, mut scale) = (matrix.into_rows(), Vec::new(), ring.one());
    for column in 0..width {
        let rank = pivots.len();
        let candidates = (rank..rows.len()).filter(|&i| !ring.is_zero(&rows[i][column]));
        let Some(found) = candidates.min_by_key(|&i| ring.pivot_cost(&rows[i][column])) else { continue };
        if found != rank {
            // The change of sign undoes that of the exchange.
            rows.swap(rank, found);
            rows[rank].iter_mut().for_each(|a| *a = ring.neg(a));
        }
        // Pivots are held at zero, and set at the end.
        let pivot = std::mem::replace(&mut rows[rank][column], ring.zero());
        let (source, mut bytes) = (rows[rank].clone(), 0);
        for (_, row) in rows.iter_mut().enumerate().filter(|(i, _)| *i > rank || *i < rank && clears_above) {
            ring.budget().poll()?;
            let weights = [&pivot, &ring.neg(&std::mem::replace(&mut row[column], ring.zero()))];
            *row = combination(ring, weights, row, &source)?;
            ring.divide_all(row, &scale)?;
            bytes += row.iter().map(|a| ring.heap_bytes(a)).sum::<usize>();
            ring.budget().reserve(bytes as f64)?;
        }
        scale = pivot;
        pivots.push(column);
    }
    rows.truncate(pivots.len());
    rows.iter_mut().zip(&pivots).for_each(|(row, &pivot)| row[pivot] = scale.clone());
    Ok(Reduced { rows: Matrix::from_rows(width, rows), pivots, scale })
}
