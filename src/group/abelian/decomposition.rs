//! An explicit isomorphism from ZZ^n/L to the sum of its invariant factors.

use super::lattice::{Lattice, Vector, apply, reserve_matrix};
use super::sums::{self, Isomorphism};
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::{Matrix, integer};
use crate::num::Int;

#[derive(Debug)]
pub(super) struct Decomposition {
    relations: Lattice,
    /// The only columns in which a reduced vector is not zero.
    columns: Vec<usize>,
    /// Takes those entries to the coordinates.
    projection: Matrix<Int>,
    invariants: Lattice,
    /// One for each invariant factor.
    pub(super) generators: Vec<Vector>,
}

impl Decomposition {
    pub(super) fn new(relations: Lattice, budget: &Budget) -> Result<Self> {
        let (columns, rest) = relations.essential();
        reserve_matrix(rest.width, relations.width, budget)?;
        let (orders, projection, generators) = match by_exchanges(&rest, budget)? {
            Some(found) => found,
            None => by_smith(&rest, budget)?,
        };
        let spread = |short: Vector| {
            let mut vector = vec![Int::ZERO; relations.width];
            columns.iter().zip(short).for_each(|(&j, x)| vector[j] = x);
            relations.reduced(vector, budget)
        };
        let generators = generators.into_iter().map(spread).collect::<Result<_>>()?;
        Ok(Self { relations, columns, projection, invariants: Lattice::diagonal(&orders), generators })
    }

    pub(super) fn coordinates(&self, vector: Vector, budget: &Budget) -> Result<Vector> {
        let vector = self.relations.reduced(vector, budget)?;
        let short: Vector = self.columns.iter().map(|&j| vector[j].clone()).collect();
        self.invariants.reduced(apply(&self.projection, &short, budget)?, budget)
    }
}

/// The invariants, the matrix that gives coordinates, and the generators.
type Parts = (Vec<Int>, Matrix<Int>, Vec<Vector>);

fn by_exchanges(relations: &Lattice, budget: &Budget) -> Result<Option<Parts>> {
    let Some(orders) = relations.orders() else { return Ok(None) };
    let invariants = sums::reduced(&orders, budget)?;
    let found = Isomorphism::between(&orders, &invariants, budget)?;
    Ok(found.map(|found| (invariants, found.forward, found.backward.transposed().into_rows())))
}

/// With U·M·V = D, the coordinates of a row x are x·V, and the generators are the rows of V⁻¹.
fn by_smith(relations: &Lattice, budget: &Budget) -> Result<Parts> {
    let width = relations.width;
    let smith = integer::smith_transform(&Matrix::from_rows(width, relations.basis(budget)?), budget)?;
    let mut orders = smith.diagonal;
    orders.resize(width, Int::ZERO);
    let trivial = orders.partition_point(Int::is_one);
    let projection = Matrix::from_rows(width, smith.right.transposed().into_rows().split_off(trivial));
    let generators = integer::inverse_unimodular(&smith.right, budget)?.into_rows().split_off(trivial);
    Ok((orders.split_off(trivial), projection, generators))
}
