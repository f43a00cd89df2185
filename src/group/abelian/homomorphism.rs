//! Homomorphisms of abelian groups, as matrices that act on columns.

use super::group::Abelian;
use super::lattice::{Lattice, Row, Vector, apply, reserve_matrix, unit_vector};
use super::sums::Isomorphism;
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::Matrix;
use crate::num::Int;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Homomorphism {
    pub(crate) source: Abelian,
    pub(crate) target: Abelian,
    /// Between the charts of the two groups. Its columns are reduced.
    pub(crate) matrix: Matrix<Int>,
}

/// Why an additive map between sums is not a ring homomorphism.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum RingDefect {
    Products,
    /// It respects products, but does not send 1 to 1.
    One,
}

impl Homomorphism {
    /// A relation of the source that the matrix does not send to zero, if there is one.
    pub(crate) fn broken_relation(
        matrix: &Matrix<Int>,
        source: &Abelian,
        target: &Abelian,
        budget: &Budget,
    ) -> Result<Option<Vector>> {
        let (source, target) = (source.chart(budget)?, target.chart(budget)?);
        for row in &source.relations().rows {
            let relation = row.dense(source.width());
            if !target.relations().contains(&apply(matrix, &relation, budget)?, budget)? {
                return Ok(Some(relation));
            }
        }
        Ok(None)
    }

    /// The columns break no relation.
    pub(crate) fn of_columns(
        columns: Vec<Vector>,
        source: &Abelian,
        target: &Abelian,
        budget: &Budget,
    ) -> Result<Self> {
        let chart = target.chart(budget)?;
        let columns = columns.into_iter().map(|column| chart.relations().reduced(column, budget));
        let matrix = Matrix::from_rows(chart.width(), columns.collect::<Result<_>>()?).transposed();
        Ok(Self { source: source.clone(), target: target.clone(), matrix })
    }

    /// An isomorphism, if there is one. Between sums of cyclic groups it is one of rings.
    pub(crate) fn isomorphism(source: &Abelian, target: &Abelian, budget: &Budget) -> Result<Option<Self>> {
        if let Some((a, b)) = source.summands().zip(target.summands()) {
            let map = |found: Isomorphism| Self {
                source: source.clone(),
                target: target.clone(),
                matrix: found.forward,
            };
            return Ok(Isomorphism::between(&a, &b, budget)?.map(map));
        }
        if source.invariants(budget)? != target.invariants(budget)? {
            return Ok(None);
        }
        let image = |element: &Vector| {
            target.charted(&target.combination(&source.coordinates(element, budget)?, budget)?, budget)
        };
        let columns = source.chart_basis(budget)?.iter().map(image).collect::<Result<_>>()?;
        Self::of_columns(columns, source, target, budget).map(Some)
    }

    pub(crate) fn apply(&self, element: &[Int], budget: &Budget) -> Result<Vector> {
        self.target.uncharted(apply(&self.matrix, &self.source.charted(element, budget)?, budget)?, budget)
    }

    /// The map that applies `first`, whose target is this one's source, and then this one.
    pub(crate) fn after(&self, first: &Self, budget: &Budget) -> Result<Self> {
        reserve_matrix(self.matrix.height(), first.matrix.width(), budget)?;
        let columns = first.matrix.transposed();
        let columns = columns.rows().map(|column| apply(&self.matrix, column, budget));
        Self::of_columns(columns.collect::<Result<_>>()?, &first.source, &self.target, budget)
    }

    /// The matrix of the inverse, if this is a ring isomorphism between sums.
    fn ring_inverse(&self, budget: &Budget) -> Result<Option<Matrix<Int>>> {
        let Some((a, b)) = self.source.summands().zip(self.target.summands()) else { return Ok(None) };
        Ok(Isomorphism::of_matrix(&self.matrix, &a, &b, budget)?.map(|found| found.backward))
    }

    /// The pairs (f(x), x), with the relations of both charts. Its Hermite form shows image and kernel.
    fn graph(&self, budget: &Budget) -> Result<Lattice> {
        let mut relations = self.target.chart(budget)?.relations().clone();
        relations.append(self.source.chart(budget)?.relations());
        let width = self.matrix.width();
        reserve_matrix(width, relations.width, budget)?;
        let columns = self.matrix.transposed().into_rows().into_iter().enumerate();
        relations.with(columns.map(|(j, column)| [column, unit_vector(width, j)].concat()).collect(), budget)
    }

    fn kernel_in(&self, graph: &Lattice) -> Lattice {
        let offset = self.matrix.height();
        let shifted =
            |row: &Row| Some(Row { start: row.start.checked_sub(offset)?, entries: row.entries.clone() });
        Lattice { width: self.matrix.width(), rows: graph.rows.iter().filter_map(shifted).collect() }
    }

    pub(crate) fn kernel(&self, budget: &Budget) -> Result<Abelian> {
        if self.ring_inverse(budget)?.is_some() {
            return self.source.subgroup(Vec::new(), budget);
        }
        self.source.subgroup_of_chart(self.kernel_in(&self.graph(budget)?), budget)
    }

    pub(crate) fn image(&self, budget: &Budget) -> Result<Abelian> {
        if self.ring_inverse(budget)?.is_some() {
            return Ok(self.target.clone());
        }
        let columns = self.matrix.transposed().into_rows();
        self.target.subgroup_of_chart(self.target.chart(budget)?.relations().with(columns, budget)?, budget)
    }

    /// The inverse, if the map is bijective.
    pub(crate) fn inverse(&self, budget: &Budget) -> Result<Option<Self>> {
        if let Some(matrix) = self.ring_inverse(budget)? {
            return Ok(Some(Self { source: self.target.clone(), target: self.source.clone(), matrix }));
        }
        let (graph, height) = (self.graph(budget)?, self.matrix.height());
        let is_unit = |i: usize| graph.rows.get(i).is_some_and(|row| row.start == i && row.pivot().is_one());
        if !(0..height).all(is_unit) || self.kernel_in(&graph) != *self.source.chart(budget)?.relations() {
            return Ok(None);
        }
        let preimages = graph.rows[..height].iter().map(|row| row.dense(graph.width).split_off(height));
        Self::of_columns(preimages.collect(), &self.target, &self.source, budget).map(Some)
    }

    /// Between sums, the rows of a ring homomorphism are orthogonal idempotents that add up to 1.
    pub(crate) fn ring_defect(&self, target_orders: &[Int], budget: &Budget) -> Result<Option<RingDefect>> {
        if self.ring_inverse(budget)?.is_some() {
            return Ok(None);
        }
        let mut defect = None;
        for (row, order) in self.matrix.rows().zip(target_orders) {
            let vanishes =
                |x: Int| Ok(x.is_zero() || (!order.is_zero() && x.divide(order, budget)?.1.is_zero()));
            let mut sum = Int::ZERO;
            for entry in row.iter().filter(|entry| !entry.is_zero()) {
                budget.poll()?;
                if !vanishes(entry.times(&(entry - 1), budget)?)? || !vanishes(entry.times(&sum, budget)?)? {
                    return Ok(Some(RingDefect::Products));
                }
                sum += entry;
            }
            if !vanishes(sum - 1)? {
                defect = Some(RingDefect::One);
            }
        }
        Ok(defect)
    }
}
