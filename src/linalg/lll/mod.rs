//! Lenstra, Lenstra and Lovász's lattice reduction, with removal of long vectors.

mod exact;
mod floating;
mod gram_schmidt;
#[cfg(test)]
mod tests;
mod vector;

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// Linearly independent rows of one length.
pub(crate) type Basis = Vec<Vec<Int>>;

/// A reduced basis of a sublattice that holds every vector of squared length at most `bound`.
///
/// Final rows are dropped when their Gram–Schmidt vectors are proved longer than that. The work is done in
/// floating point, and again in integers if the entries or the rounding errors grow too large.
pub(crate) fn reduce(basis: Basis, bound: &Int, budget: &Budget) -> Result<Basis> {
    let width = basis.first().map_or(0, Vec::len);
    budget.reserve_items((basis.len() * width) as u64, 8 * size_of::<f64>())?;
    match floating::reduce(&basis, bound.to_f64(), budget)? {
        Some(reduced) => Ok(reduced),
        None => exact::reduce(basis, bound, budget),
    }
}
