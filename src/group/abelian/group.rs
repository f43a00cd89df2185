//! A finitely generated abelian group, as a subgroup of ZZ^n/L. Its elements are vectors of ZZ^n.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::decomposition::Decomposition;
use super::lattice::{Lattice, Row, Vector, add_multiple, reserve_matrix, unit_vector};
use crate::budget::Budget;
use crate::error::{Error, Result, cached};
use crate::num::Int;

/// Cloning is cheap, and shares what has been computed.
#[derive(Clone, Debug)]
pub(crate) struct Abelian(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    relations: Arc<Lattice>,
    /// The vectors that belong to the group, unless all do. It includes the relations.
    span: Option<Lattice>,
    invariants: OnceLock<Vec<Int>>,
    decomposition: OnceLock<Decomposition>,
}

impl Abelian {
    fn of(relations: Arc<Lattice>, span: Option<Lattice>) -> Self {
        let span = span.filter(|span| !span.is_everything());
        Self(Arc::new(Parts { relations, span, invariants: OnceLock::new(), decomposition: OnceLock::new() }))
    }

    /// ZZ^n modulo the relations.
    pub(crate) fn new(relations: Lattice) -> Self {
        Self::of(Arc::new(relations), None)
    }

    /// A sum of cyclic groups, in which 0 stands for ZZ.
    pub(crate) fn sum(orders: &[Int]) -> Self {
        Self::new(Lattice::diagonal(orders))
    }

    /// The direct product. The entries of an element are those of its components, end to end.
    pub(crate) fn product<'a>(
        factors: impl Iterator<Item = &'a Self> + Clone,
        budget: &Budget,
    ) -> Result<Self> {
        let entries = factors.clone().map(|factor| (1.0 + factor.width() as f64) * 128.0 + factor.bytes());
        budget.reserve(entries.sum())?;
        let (mut relations, mut span) = (Lattice::diagonal(&[]), Lattice::diagonal(&[]));
        for (k, factor) in factors.enumerate() {
            budget.poll_at(k)?;
            relations.append(factor.relations());
            span.append(&factor.span());
        }
        Ok(Self::of(Arc::new(relations), Some(span)))
    }

    fn bytes(&self) -> f64 {
        let rows = self.relations().rows.iter().chain(self.0.span.iter().flat_map(|span| &span.rows));
        rows.flat_map(|row| &row.entries).map(|x| (size_of::<Int>() as u64 + x.bits() / 8) as f64).sum()
    }

    pub(crate) fn relations(&self) -> &Lattice {
        &self.0.relations
    }

    pub(crate) fn width(&self) -> usize {
        self.relations().width
    }

    /// Whether it is all of ZZ^n/L.
    pub(crate) fn is_whole(&self) -> bool {
        self.0.span.is_none()
    }

    /// ZZ^n/L.
    pub(crate) fn whole(&self) -> Self {
        if self.is_whole() { self.clone() } else { Self::of(self.0.relations.clone(), None) }
    }

    /// The orders of the summands, if the group is written as a sum of cyclic groups.
    pub(crate) fn summands(&self) -> Option<Vec<Int>> {
        self.relations().orders().filter(|_| self.is_whole())
    }

    fn span(&self) -> Cow<'_, Lattice> {
        let everything = || Cow::Owned(Lattice::diagonal(&vec![Int::ONE; self.width()]));
        self.0.span.as_ref().map_or_else(everything, Cow::Borrowed)
    }

    pub(super) fn with_span(&self, span: Lattice) -> Self {
        Self::of(self.0.relations.clone(), Some(span))
    }

    /// The subgroup that some of its elements generate.
    pub(crate) fn subgroup(&self, generators: Vec<Vector>, budget: &Budget) -> Result<Self> {
        Ok(self.with_span(self.relations().with(generators, budget)?))
    }

    /// The quotient by a subgroup.
    pub(crate) fn quotient(&self, subgroup: &Self) -> Self {
        Self::of(Arc::new(subgroup.span().into_owned()), self.0.span.clone())
    }

    pub(crate) fn contains(&self, vector: &[Int], budget: &Budget) -> Result<bool> {
        self.0.span.as_ref().map_or(Ok(true), |span| span.contains(vector, budget))
    }

    pub(crate) fn has_subgroup(&self, other: &Self, budget: &Budget) -> Result<bool> {
        Ok(self.relations() == other.relations()
            && (self.is_whole() || self.span().includes(&other.span(), budget)?))
    }

    /// Generators that depend only on the subgroup, and that are quick to find.
    pub(crate) fn spanning_set(&self, budget: &Budget) -> Result<Vec<Vector>> {
        let (span, relations) = (self.span(), self.relations());
        // A row that has the pivot of a relation is that relation plus lower rows.
        let is_needed = |row: &&Row| {
            let same = relations.rows.binary_search_by_key(&row.start, |relation| relation.start);
            !same.is_ok_and(|k| relations.rows[k].pivot() == row.pivot())
        };
        reserve_matrix(span.rows.iter().filter(is_needed).count(), span.width, budget)?;
        span.rows
            .iter()
            .filter(is_needed)
            .map(|row| relations.reduced(row.dense(span.width), budget))
            .collect()
    }

    /// How many multiples of each row of the span are distinct modulo the later ones, in a finite group.
    fn steps(&self) -> Option<Vec<Int>> {
        let (span, relations) = (self.span(), &self.relations().rows);
        let ratios = relations.iter().zip(&span.rows).map(|(relation, row)| relation.pivot() / row.pivot());
        (span.rows.len() == relations.len()).then(|| ratios.collect())
    }

    /// The number of elements, if it is finite.
    pub(crate) fn order(&self, budget: &Budget) -> Result<Option<Int>> {
        self.steps().map(|steps| Int::product(&steps, budget)).transpose()
    }

    /// The reduced vectors of a finite group, in lexicographic order.
    pub(crate) fn elements(&self, budget: &Budget) -> Result<Vec<Vector>> {
        let steps = self.steps().ok_or_else(|| Error::domain("the group is infinite"))?;
        let count = Int::product(&steps, budget)?.to_u64().unwrap_or(u64::MAX);
        budget.reserve_items(count, 256 + 64 * self.width())?;
        let mut all = vec![vec![Int::ZERO; self.width()]];
        for (row, step) in self.span().rows.iter().zip(&steps).rev() {
            for k in 0..all.len() * (step.to_u64().unwrap_or(1) as usize - 1) {
                budget.poll_at(k)?;
                let mut next = all[k].clone();
                row.add_to(&mut next, &Int::ONE, budget)?;
                all.push(self.relations().reduced(next, budget)?);
            }
        }
        budget.sort_by(&mut all, Ord::cmp)?;
        Ok(all)
    }

    /// The relations, written on the rows of the span.
    fn own_relations(&self, budget: &Budget) -> Result<Lattice> {
        let Some(span) = &self.0.span else { return Ok(self.relations().clone()) };
        let mut rows = Vec::new();
        for relation in &self.relations().rows {
            rows.extend(Row::new(0, &span.divide(&mut relation.dense(span.width), budget)?));
        }
        Lattice::of_echelon(span.rows.len(), rows, budget)
    }

    /// d1 | d2 | …, without 1, and then a 0 for each free factor.
    pub(crate) fn invariants(&self, budget: &Budget) -> Result<&[Int]> {
        cached(&self.0.invariants, || self.own_relations(budget)?.invariants(budget)).map(Vec::as_slice)
    }

    fn decomposition(&self, budget: &Budget) -> Result<&Decomposition> {
        cached(&self.0.decomposition, || {
            let mut found = Decomposition::new(self.own_relations(budget)?, budget)?;
            let Some(span) = &self.0.span else { return Ok(found) };
            for generator in &mut found.generators {
                let mut vector = vec![Int::ZERO; span.width];
                span.rows
                    .iter()
                    .zip(&*generator)
                    .try_for_each(|(row, k)| row.add_to(&mut vector, k, budget))?;
                *generator = self.relations().reduced(vector, budget)?;
            }
            Ok(found)
        })
    }

    /// One element for each invariant. The group is the direct sum of their cyclic groups.
    pub(crate) fn generators(&self, budget: &Budget) -> Result<&[Vector]> {
        Ok(&self.decomposition(budget)?.generators)
    }

    /// The coefficients of an element on the generators.
    pub(crate) fn coordinates(&self, element: &[Int], budget: &Budget) -> Result<Vector> {
        let own = match &self.0.span {
            Some(span) => span.divide(&mut element.to_vec(), budget)?,
            None => element.to_vec(),
        };
        self.decomposition(budget)?.coordinates(own, budget)
    }

    /// The element that has these coordinates.
    pub(crate) fn combination(&self, coordinates: &[Int], budget: &Budget) -> Result<Vector> {
        let mut sum = vec![Int::ZERO; self.width()];
        for (generator, times) in self.generators(budget)?.iter().zip(coordinates) {
            budget.poll()?;
            add_multiple(&mut sum, generator, times, budget)?;
        }
        self.relations().reduced(sum, budget)
    }

    /// The group as matrices see it: itself if it is whole, and else the sum of its invariants.
    pub(crate) fn chart(&self, budget: &Budget) -> Result<Self> {
        Ok(if self.is_whole() { self.clone() } else { Self::sum(self.invariants(budget)?) })
    }

    pub(super) fn charted(&self, element: &[Int], budget: &Budget) -> Result<Vector> {
        if self.is_whole() { Ok(element.to_vec()) } else { self.coordinates(element, budget) }
    }

    pub(super) fn uncharted(&self, point: Vector, budget: &Budget) -> Result<Vector> {
        if self.is_whole() {
            self.relations().reduced(point, budget)
        } else {
            self.combination(&point, budget)
        }
    }

    /// The elements that the columns of a matrix stand for.
    pub(super) fn chart_basis(&self, budget: &Budget) -> Result<Vec<Vector>> {
        if !self.is_whole() {
            return Ok(self.generators(budget)?.to_vec());
        }
        reserve_matrix(self.width(), self.width(), budget)?;
        Ok((0..self.width()).map(|j| unit_vector(self.width(), j)).collect())
    }

    /// The subgroup that a lattice of the chart stands for. It includes the chart's relations.
    pub(super) fn subgroup_of_chart(&self, lattice: Lattice, budget: &Budget) -> Result<Self> {
        if self.is_whole() {
            return Ok(self.with_span(lattice));
        }
        let generators = lattice.rows.iter().map(|row| self.combination(&row.dense(lattice.width), budget));
        self.subgroup(generators.collect::<Result<_>>()?, budget)
    }
}

impl PartialEq for Abelian {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.0.relations == other.0.relations && self.0.span == other.0.span)
    }
}
