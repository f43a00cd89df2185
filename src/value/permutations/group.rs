//! The groups and maps that values hold, and how they print.

use std::sync::Arc;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Node};
use crate::group::permutation::{Homomorphism, Permutation, PermutationGroup, Presentation};
use crate::num::Int;
use crate::num::thresholds::REMARK_NAMED_ORDER;
use crate::value::abelian::group::AbelianGroup;
use crate::value::galois::origin::Origin;

/// A permutation group, with what it remembers of where it came from.
#[derive(Clone, Debug)]
pub(crate) struct Permutations {
    pub(crate) group: PermutationGroup,
    cover: Option<Arc<Cover>>,
    origin: Option<Arc<Origin>>,
}

/// The group that a quotient was taken of. They move different points, so no element is ambiguous.
#[derive(Debug)]
struct Cover {
    group: PermutationGroup,
    normal: PermutationGroup,
    quotient: PermutationGroup,
    /// Each generator, with its coset.
    pairs: Vec<(Permutation, Permutation)>,
}

/// A homomorphism with a permutation group at one end at least.
#[derive(Debug)]
pub(crate) struct GroupMap {
    pub(crate) source: Side,
    pub(crate) target: Side,
    pub(crate) map: Homomorphism,
}

/// A finite group of either kind, seen as permutations.
#[derive(Clone, Debug)]
pub(crate) enum Side {
    Permutations(Permutations),
    /// With a permutation group of the same invariants.
    Abelian(AbelianGroup, Arc<Presentation>),
}

impl Cover {
    fn coset(&self, element: &Permutation, budget: &Budget) -> Result<Permutation> {
        match self.quotient.generators() {
            _ if self.normal.contains(element) => Ok(Permutation::identity(0)),
            [other] if self.quotient.order() == 2 => Ok(other.clone()),
            _ => Homomorphism::new(&self.group, &self.quotient, &self.pairs, budget)?.apply(element),
        }
    }
}

impl From<PermutationGroup> for Permutations {
    fn from(group: PermutationGroup) -> Self {
        Self { group, cover: None, origin: None }
    }
}

impl Permutations {
    /// A subgroup, which remembers what this group does. Every subgroup is made here.
    pub(crate) fn with(&self, group: PermutationGroup) -> Self {
        Self { group, ..self.clone() }
    }

    /// A group of automorphisms of a field.
    pub(crate) fn of_origin(origin: Origin) -> Self {
        Self { group: origin.group.clone(), cover: None, origin: Some(Arc::new(origin)) }
    }

    /// The group of automorphisms that this is a subgroup of.
    pub(crate) fn origin(&self) -> Option<&Origin> {
        self.origin.as_deref()
    }

    pub(crate) fn quotient(&self, normal: &PermutationGroup, budget: &Budget) -> Result<Self> {
        let (quotient, pairs) = self.group.quotient(normal, budget)?;
        let cover =
            Cover { group: self.group.clone(), normal: normal.clone(), quotient: quotient.clone(), pairs };
        Ok(Self { group: quotient, cover: Some(Arc::new(cover)), origin: None })
    }

    /// The member that a permutation stands for, if any. In G/H, an element of G stands for its coset.
    pub(crate) fn find(&self, element: &Permutation, budget: &Budget) -> Result<Option<Permutation>> {
        Ok(match self.cover.as_ref().filter(|cover| cover.group.contains(element)) {
            Some(cover) => self.group.member(&cover.coset(element, budget)?).ok(),
            None => self.group.member(element).ok(),
        })
    }

    pub(crate) fn member(&self, element: &Permutation, budget: &Budget) -> Result<Permutation> {
        self.find(element, budget)?.ok_or_else(|| Error::domain(format!("{element} is not in the group")))
    }

    /// What a list of generators does not show: the order and, if that is small, the name.
    pub(crate) fn remark(&self, budget: &Budget) -> Result<Option<String>> {
        let order = self.group.order();
        if self.group.family().is_some() || order.to_u64().is_none() {
            return Ok(None);
        }
        let name = if order <= REMARK_NAMED_ORDER as i64 { self.group.name(budget)? } else { None };
        Ok(Some(name.map_or(format!("of order {order}"), |name| format!("{name}, of order {order}"))))
    }

    pub(crate) fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        if let Some(family) = self.group.family() {
            let degree = graph.number(Int::from(self.group.degree()));
            return Ok(graph.call(family, &[degree]));
        }
        budget.poll()?;
        let generators: Vec<Id> =
            self.group.generators().iter().map(|g| write_permutation(g, graph)).collect();
        Ok(graph.call("group", &generators))
    }
}

pub(crate) fn write_permutation(permutation: &Permutation, graph: &mut Graph) -> Id {
    let mut cycles = Vec::new();
    for cycle in permutation.cycles() {
        let points: Vec<Id> = cycle.into_iter().map(|point| graph.number(Int::from(point + 1))).collect();
        cycles.push(graph.add(Node::List(&points)));
    }
    graph.call("perm", &cycles)
}

impl Side {
    pub(crate) fn group(&self) -> &PermutationGroup {
        match self {
            Self::Permutations(permutations) => &permutations.group,
            Self::Abelian(_, model) => &model.group,
        }
    }

    fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        match self {
            Self::Permutations(permutations) => permutations.write(graph, budget),
            Self::Abelian(abelian, _) => abelian.write(graph, budget),
        }
    }

    fn write_element(&self, element: &Permutation, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let Self::Abelian(abelian, model) = self else { return Ok(write_permutation(element, graph)) };
        let vector = abelian.group.combination(&model.coordinates(element, budget)?, budget)?;
        abelian.write_element(&vector, graph, budget)
    }
}

impl PartialEq for Side {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Permutations(a), Self::Permutations(b)) => a.group == b.group,
            (Self::Abelian(a, _), Self::Abelian(b, _)) => a == b,
            _ => false,
        }
    }
}

impl GroupMap {
    /// `homomorphism([[g, f(g)], …], G, H)`.
    pub(crate) fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let mut pairs = Vec::new();
        for (g, image) in self.map.pairs()? {
            let pair = [
                self.source.write_element(&g, graph, budget)?,
                self.target.write_element(&image, graph, budget)?,
            ];
            pairs.push(graph.add(Node::List(&pair)));
        }
        let pairs = graph.add(Node::List(&pairs));
        let arguments = [pairs, self.source.write(graph, budget)?, self.target.write(graph, budget)?];
        Ok(graph.call("homomorphism", &arguments))
    }
}
