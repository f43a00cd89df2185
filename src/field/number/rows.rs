//! Steps that the lattice reductions with long entries share.

use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::Matrix;
use crate::linalg::lll::{self, Basis};
use crate::num::Int;

/// Follows each row with a unit vector, in which later row operations are recorded.
pub(super) fn with_identity(rows: impl ExactSizeIterator<Item = Vec<Int>>) -> Basis {
    let count = rows.len();
    let widened = |(k, mut row): (usize, Vec<Int>)| {
        row.extend((0..count).map(|j| Int::from(i64::from(j == k))));
        row
    };
    rows.enumerate().map(widened).collect()
}

/// The combinations of `rows` by the last entries of each row of `reduced`.
pub(super) fn transformed(reduced: &[Vec<Int>], rows: Basis, budget: &Budget) -> Result<Basis> {
    let (count, width) = (rows.len(), rows.first().map_or(0, Vec::len));
    let columns = Matrix::from_rows(width, rows).transposed();
    let combine = |row: &Vec<Int>| {
        budget.poll()?;
        columns.rows().map(|column| Int::dot(&row[row.len() - count..], column, budget)).collect()
    };
    reduced.iter().map(combine).collect()
}

/// Reduces a basis, keeping every row.
pub(super) fn reduce(rows: Basis, budget: &Budget) -> Result<Basis> {
    let bound = &Int::ONE << (2 * rows.iter().map(|row| height(row)).max().unwrap_or(0) + 64);
    lll::reduce(rows, &bound, budget)
}

/// The bits of the largest entry.
pub(super) fn height(row: &[Int]) -> u64 {
    row.iter().map(Int::bits).max().unwrap_or(0)
}

/// The nearest integer to `n/2^shift`.
pub(super) fn rounded(n: &Int, shift: u64) -> Int {
    if shift == 0 { n.clone() } else { &((n >> (shift - 1)) + 1) >> 1 }
}
