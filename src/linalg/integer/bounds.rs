//! Hadamard's bounds on minors, in bits.

use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::matrix::Matrix;
use crate::num::Int;

/// A bound on the Euclidean length, and at least 0.
pub(super) fn length_bits<'a>(entries: impl Iterator<Item = &'a Int>) -> f64 {
    // Past this, squares would overflow.
    const FLOAT_BITS: u64 = 400;
    let (mut squares, mut count, mut longest) = (0.0, 0.0, 0);
    for entry in entries {
        let value = entry.to_f64();
        (squares, count, longest) = (squares + value * value, count + 1.0, longest.max(entry.bits()));
    }
    if longest > FLOAT_BITS {
        longest as f64 + f64::log2(count) / 2.0
    } else {
        f64::max(squares, 1.0).log2() / 2.0
    }
}

/// A bound on the determinant of `square`, which holds too if a column of `right` replaces one of its own.
pub(super) fn minor_bits(square: &Matrix<Int>, right: Option<&Matrix<Int>>, budget: &Budget) -> Result<f64> {
    let column = |matrix: &Matrix<Int>, j: usize| length_bits(matrix.rows().map(|row| &row[j]));
    let widest = right.map_or(0.0, |right| (0..right.width()).map(|j| column(right, j)).fold(0.0, f64::max));
    let by_columns = widest
        + (0..square.width()).map(|j| budget.poll().map(|()| column(square, j))).sum::<Result<f64>>()?;
    let largest = |i: usize| right.and_then(|right| right[i].iter().max_by_key(|entry| entry.abs()));
    let by_rows = square.rows().enumerate().map(|(i, row)| length_bits(row.iter().chain(largest(i)))).sum();
    // The last bit covers rounding.
    Ok(by_columns.min(by_rows) + 1.0)
}
