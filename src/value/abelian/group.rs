//! Groups, elements and maps, and how they print.

use std::sync::Arc;

use super::units::Units;
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Node};
use crate::group::abelian::{Abelian, Homomorphism, Vector};
use crate::num::Int;
use crate::syntax::quote;
use crate::value::domain::{Base, Domain};
use crate::value::form::Form;
use crate::value::forms::Forms;

/// A group whose elements are written as lists of integers, or as units of a ring.
#[derive(Clone, Debug)]
pub(crate) struct AbelianGroup {
    pub(crate) group: Abelian,
    pub(super) units: Option<Arc<Units>>,
    /// The units that a subgroup was given by.
    pub(super) given: Option<Arc<[Form]>>,
    /// The relations as they were typed, which are often shorter than their Hermite form.
    pub(super) typed: Option<Arc<[Vector]>>,
}

#[derive(Debug)]
pub(crate) struct AbelianElement {
    pub(crate) parent: AbelianGroup,
    /// Reduced by the relations.
    pub(crate) vector: Vector,
}

#[derive(Debug)]
pub(crate) struct AbelianMap {
    pub(crate) source: AbelianGroup,
    pub(crate) target: AbelianGroup,
    pub(crate) map: Homomorphism,
}

impl From<Abelian> for AbelianGroup {
    fn from(group: Abelian) -> Self {
        Self { group, units: None, given: None, typed: None }
    }
}

impl PartialEq for AbelianGroup {
    fn eq(&self, other: &Self) -> bool {
        self.group == other.group && self.ring() == other.ring()
    }
}

impl AbelianGroup {
    /// The additive group of ZZ or of ZZ/n.
    pub(crate) fn additive(ring: &Domain) -> Option<Self> {
        let is_cyclic = matches!(ring.base(), Base::Integers | Base::Residues)
            && ring.is_prime_ring()
            && ring.variables().is_empty();
        is_cyclic.then(|| Abelian::sum(std::slice::from_ref(ring.characteristic())).into())
    }

    pub(crate) fn units_of(ring: &Domain, budget: &Budget) -> Result<Self> {
        let units = Units::new(ring, budget)?;
        Ok(Self { group: units.group.clone(), units: Some(Arc::new(units)), given: None, typed: None })
    }

    /// The ring that elements are written in. For lists of integers it has no name.
    pub(crate) fn ring(&self) -> &Domain {
        self.units.as_ref().map_or(Domain::UNNAMED, |units| &units.ring)
    }

    pub(crate) fn is_additive(&self) -> bool {
        self.units.is_none()
    }

    /// Whether the elements are units themselves, and not their cosets.
    pub(crate) fn consists_of_units(&self) -> bool {
        self.units.as_ref().is_some_and(|units| units.group.relations() == self.group.relations())
    }

    /// A subgroup or a quotient, whose elements are written as this group's are.
    pub(crate) fn with(&self, group: Abelian) -> Self {
        let typed = self.typed.clone().filter(|_| group.relations() == self.group.relations());
        Self { group, units: self.units.clone(), given: None, typed }
    }

    /// The quotient of an additive group by the span of some of its elements.
    pub(super) fn modulo(&self, rows: Vec<Vector>, budget: &Budget) -> Result<Self> {
        let quotient = self.group.quotient(&self.group.subgroup(rows.clone(), budget)?);
        Ok(Self { typed: Some([self.relation_rows(budget)?, rows].concat().into()), ..quotient.into() })
    }

    /// The quotient by a subgroup. Its generators join the relations.
    pub(super) fn quotient(&self, subgroup: &Self, budget: &Budget) -> Result<Self> {
        let quotient = self.with(self.group.quotient(&subgroup.group));
        if !self.is_additive() || quotient.group.relations() == self.group.relations() {
            return Ok(quotient);
        }
        let rows = [self.relation_rows(budget)?, subgroup.group.spanning_set(budget)?].concat();
        Ok(Self { typed: Some(rows.into()), ..quotient })
    }

    /// Some generators, and ZZ^n modulo all the relations among them.
    pub(crate) fn presentation(&self, budget: &Budget) -> Result<(Vec<Vector>, Self)> {
        let generators = self.group.spanning_set(budget)?;
        let free = Abelian::sum(&vec![Int::ZERO; generators.len()]);
        let kernel = Homomorphism::of_columns(generators.clone(), &free, &self.group.whole(), budget)?
            .kernel(budget)?;
        Ok((generators, Self::from(free).modulo(kernel.spanning_set(budget)?, budget)?))
    }

    pub(crate) fn relation_rows(&self, budget: &Budget) -> Result<Vec<Vector>> {
        self.typed.as_ref().map_or_else(|| self.group.relations().basis(budget), |rows| Ok(rows.to_vec()))
    }

    /// Whether it was given as a sum of cyclic groups, and not by relations or by generators.
    pub(crate) fn is_given_as_sum(&self) -> bool {
        self.is_additive() && self.typed.is_none() && self.group.summands().is_some()
    }

    pub(crate) fn has_subgroup(&self, other: &Self, budget: &Budget) -> Result<bool> {
        Ok(self.ring() == other.ring() && self.group.has_subgroup(&other.group, budget)?)
    }

    pub(crate) fn expr(&self, budget: &Budget) -> Result<Expr> {
        let mut graph = Graph::default();
        let root = self.write(&mut graph, budget)?;
        Ok(Expr::new(graph, root))
    }

    /// The group as an error message quotes it.
    pub(crate) fn text(&self, budget: &Budget) -> String {
        self.expr(budget).map_or_else(|_| "the group".into(), |expr| quote(&expr, budget))
    }

    /// What the group's own text does not show: its invariants, and the generators of a few units.
    pub(crate) fn remark(&self, budget: &Budget) -> Result<Option<String>> {
        if self.is_additive() && self.group.summands().is_some() {
            return Ok(None);
        }
        let sum = Self::from(Abelian::sum(self.group.invariants(budget)?));
        let mut remark = format!("isomorphic to {}", sum.text(budget));
        let is_small = self.group.order(budget)?.is_some_and(|order| order > 1 && order.to_u64().is_some());
        if self.consists_of_units() && self.group.is_whole() && is_small {
            let mut graph = Graph::default();
            let generators = self.write_all(self.group.generators(budget)?, &mut graph, budget)?;
            let list = graph.add(Node::List(&generators));
            remark += &format!(", with generators {}", quote(&Expr::new(graph, list), budget));
        }
        Ok(Some(remark))
    }

    pub(crate) fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let whole = self.write_whole(graph, budget)?;
        if self.group.is_whole() {
            return Ok(whole);
        }
        let generators = match &self.given {
            Some(given) => {
                given.iter().map(|unit| self.write_unit(unit, graph, budget)).collect::<Result<_>>()?
            }
            None => self.write_all(&self.group.spanning_set(budget)?, graph, budget)?,
        };
        let generators = graph.add(Node::List(&generators));
        Ok(graph.call("subgroup", &[whole, generators]))
    }

    fn write_whole(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let relations = self.group.relations();
        let (cover, divisor) = match (&self.units, relations.orders()) {
            (None, Some(orders)) => {
                let orders: Vec<Id> = orders.into_iter().map(|order| graph.number(order)).collect();
                return Ok(graph.call("abelian", &orders));
            }
            (None, None) => {
                let (integers, rows) =
                    (graph.symbol("ZZ"), self.write_all(&self.relation_rows(budget)?, graph, budget)?);
                (graph.power(integers, Int::from(relations.width())), graph.add(Node::List(&rows)))
            }
            (Some(units), _) => {
                let ring = units.ring.write(graph);
                let all = graph.call("units", &[ring]);
                if self.consists_of_units() {
                    return Ok(all);
                }
                let kernel = units.group.subgroup(relations.basis(budget)?, budget)?;
                (all, self.with(kernel).write(graph, budget)?)
            }
        };
        Ok(graph.add(Node::Div(cover, divisor)))
    }

    fn write_all(&self, elements: &[Vector], graph: &mut Graph, budget: &Budget) -> Result<Vec<Id>> {
        elements.iter().map(|element| self.write_element(element, graph, budget)).collect()
    }

    fn write_unit(&self, unit: &Form, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        Ok(graph.import(&Forms::new(self.ring(), budget).expr(unit)?))
    }

    pub(crate) fn write_element(&self, element: &[Int], graph: &mut Graph, budget: &Budget) -> Result<Id> {
        match &self.units {
            Some(units) => self.write_unit(&units.unit(element, budget)?, graph, budget),
            None => write_integers(element, graph, budget),
        }
    }
}

fn write_integers(integers: &[Int], graph: &mut Graph, budget: &Budget) -> Result<Id> {
    budget.poll()?;
    let items: Vec<Id> = integers.iter().map(|n| graph.number(n.clone())).collect();
    Ok(graph.add(Node::List(&items)))
}

impl AbelianMap {
    /// `homomorphism(M, A, B)`.
    pub(crate) fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let rows = self.map.matrix.rows().map(|row| write_integers(row, graph, budget));
        let rows = rows.collect::<Result<Vec<_>>>()?;
        let matrix = graph.add(Node::List(&rows));
        let arguments = [matrix, self.source.write(graph, budget)?, self.target.write(graph, budget)?];
        Ok(graph.call("homomorphism", &arguments))
    }
}
