//! A group given by generators: its order, members, orbits and cosets.

use std::borrow::Cow;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::chain::Chain;
use super::element::Permutation;
use super::giant::Giant;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::thresholds::GIANT_DEGREE;

/// A group of permutations of `0..degree`. It is cheap to clone.
#[derive(Clone, Debug)]
pub(crate) struct PermutationGroup(Arc<Data>);

#[derive(Debug)]
struct Data {
    degree: usize,
    generators: Vec<Permutation>,
    order: Int,
    membership: Membership,
}

/// How members are told from other permutations.
#[derive(Debug)]
pub(super) enum Membership {
    Chain(Chain),
    Giant(Giant),
    /// Some of the elements of a larger group, by their places. Both lists rise.
    Listed {
        elements: Arc<[Permutation]>,
        members: Box<[u32]>,
    },
    /// The rotations of a polygon with three vertices or more, and perhaps its reflections.
    Polygon {
        reflections: bool,
    },
}

impl PermutationGroup {
    /// The group that these generate. The identity is dropped from them, and so may be any that
    /// the earlier ones generate.
    pub(crate) fn new(degree: usize, generators: Vec<Permutation>, budget: &Budget) -> Result<Self> {
        budget.reserve(4.0 * degree as f64 * generators.len() as f64)?;
        let generators = (generators.iter().filter(|generator| !generator.is_identity()))
            .map(|generator| generator.with_degree(degree))
            .collect::<Option<Vec<_>>>()
            .ok_or_else(|| Error::domain(format!("a generator moves a point beyond {degree}")))?;
        let mut moved = orbits(degree, &generators);
        moved.retain(|orbit| orbit.len() > 1);
        if let [orbit] = &moved[..]
            && orbit.len() >= GIANT_DEGREE
            && let Some(giant) = Giant::recognize(orbit, &generators, budget)?
        {
            return Ok(Self::assemble(degree, generators, Membership::Giant(giant)));
        }
        Ok(Self::from_chain(degree, build_chain(degree, &[], &generators, budget)?))
    }

    pub(super) fn assemble(degree: usize, generators: Vec<Permutation>, membership: Membership) -> Self {
        let order = match &membership {
            Membership::Chain(chain) => chain.order(),
            Membership::Giant(giant) => giant.order(),
            Membership::Listed { members, .. } => members.len().into(),
            Membership::Polygon { reflections } => Int::from(degree << usize::from(*reflections)),
        };
        Self(Arc::new(Data { degree, generators, order, membership }))
    }

    pub(super) fn from_chain(degree: usize, chain: Chain) -> Self {
        Self::assemble(degree, chain.generators().to_vec(), Membership::Chain(chain))
    }

    pub(super) fn from_giant(degree: usize, giant: Giant) -> Self {
        Self::assemble(degree, giant.generators(degree), Membership::Giant(giant))
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.degree
    }

    pub(crate) fn generators(&self) -> &[Permutation] {
        &self.0.generators
    }

    pub(crate) fn order(&self) -> Int {
        self.0.order.clone()
    }

    /// The permutation may have any degree.
    pub(crate) fn contains(&self, element: &Permutation) -> bool {
        let n = self.degree();
        element.with_degree(n).is_some_and(|element| match &self.0.membership {
            Membership::Chain(chain) => chain.contains(&element),
            Membership::Giant(giant) => giant.contains(&element),
            Membership::Listed { elements, members } => {
                members.binary_search_by(|&place| elements[place as usize].cmp(&element)).is_ok()
            }
            Membership::Polygon { reflections } => {
                let steps_by = |step| (1..n).all(|i| element.apply(i) == (element.apply(i - 1) + step) % n);
                steps_by(1) || (*reflections && steps_by(n - 1))
            }
        })
    }

    /// The element with the degree of the group, or an error if it is not a member.
    pub(crate) fn member(&self, element: &Permutation) -> Result<Permutation> {
        let member = element.with_degree(self.degree()).filter(|element| self.contains(element));
        member.ok_or_else(|| Error::domain(format!("{element} is not in the group")))
    }

    pub(super) fn membership(&self) -> &Membership {
        &self.0.membership
    }

    /// The group as a giant, if it is the symmetric or alternating group of five points or more.
    pub(super) fn simple_giant(&self) -> Option<Giant> {
        let points = moved_points(self.degree(), self.generators());
        let giant = Giant { points, even: self.generators().iter().all(Permutation::is_even) };
        let n = giant.points.len();
        (n >= 5 && self.0.order.bits() > n as u64 && giant.order() == self.0.order).then_some(giant)
    }

    pub(crate) fn is_subgroup_of(&self, other: &Self) -> bool {
        self.generators().iter().all(|generator| other.contains(generator))
    }

    /// Whether these members generate it.
    pub(crate) fn is_generated_by(&self, members: Vec<Permutation>, budget: &Budget) -> Result<bool> {
        Ok(Self::new(self.degree(), members, budget)?.0.order == self.0.order)
    }

    pub(super) fn chain(&self, budget: &Budget) -> Result<Cow<'_, Chain>> {
        match &self.0.membership {
            Membership::Chain(chain) => Ok(Cow::Borrowed(chain)),
            _ => build_chain(self.degree(), &[], self.generators(), budget).map(Cow::Owned),
        }
    }

    /// Every element, rising, so that the identity is first.
    pub(crate) fn elements(&self, budget: &Budget) -> Result<Vec<Permutation>> {
        budget.reserve(self.0.order.to_f64() * (4 * self.degree() + 48) as f64)?;
        if let Membership::Listed { elements, members } = &self.0.membership {
            return Ok(members.iter().map(|&place| elements[place as usize].clone()).collect());
        }
        let mut elements = self.chain(budget)?.elements(budget)?;
        budget.sort_by(&mut elements, Ord::cmp)?;
        Ok(elements)
    }

    /// The orbits, fixed points included, each rising, in the order of their least points.
    pub(crate) fn orbits(&self) -> Vec<Vec<usize>> {
        orbits(self.degree(), self.generators())
    }

    pub(crate) fn stabilizer(&self, point: usize, budget: &Budget) -> Result<Self> {
        if self.generators().iter().all(|generator| generator.apply(point) == point) {
            return Ok(self.clone());
        }
        if let Membership::Giant(Giant { points, even }) = &self.0.membership {
            let points = points.iter().copied().filter(|&other| other != point).collect();
            return Ok(Self::from_giant(self.degree(), Giant { points, even: *even }));
        }
        let chain = build_chain(self.degree(), &[point], self.generators(), budget)?;
        Ok(Self::from_chain(self.degree(), chain.stabilizer(1)))
    }

    /// One `r` for each coset of a subgroup, the identity first: every element is `h.then(r)` in one way.
    pub(crate) fn coset_representatives(&self, subgroup: &Self, budget: &Budget) -> Result<Vec<Permutation>> {
        let mut representatives = Vec::from_iter(self.cosets(subgroup, budget)?.0);
        representatives[0] = Permutation::identity(self.degree());
        Ok(representatives)
    }

    /// The leaders of the cosets of a subgroup, and how each generator permutes them.
    pub(super) fn cosets(
        &self,
        subgroup: &Self,
        budget: &Budget,
    ) -> Result<(IndexSet<Permutation, FxBuildHasher>, Vec<Permutation>)> {
        let index = (self.order() / subgroup.order()).to_f64();
        budget.reserve(index * (4 * (self.degree() + self.generators().len()) + 64) as f64)?;
        // Of any degree: products take the greater one.
        let chain = subgroup.chain(budget)?;
        let mut leaders = IndexSet::<_, FxBuildHasher>::default();
        leaders.insert(chain.coset_leader(Permutation::identity(self.degree().max(subgroup.degree()))));
        let mut images = vec![Vec::new(); self.generators().len()];
        let mut next = 0;
        while next < leaders.len() {
            budget.poll()?;
            for (generator, images) in self.generators().iter().zip(&mut images) {
                let leader = chain.coset_leader(leaders[next].then(generator));
                images.push(leaders.insert_full(leader).0 as u32);
            }
            next += 1;
        }
        Ok((leaders, images.into_iter().map(Permutation::from_images).collect::<Result<_>>()?))
    }
}

/// Groups are equal when they have the same elements.
impl PartialEq for PermutationGroup {
    fn eq(&self, other: &Self) -> bool {
        self.0.order == other.0.order && self.is_subgroup_of(other)
    }
}

impl Eq for PermutationGroup {}

pub(super) fn build_chain(
    degree: usize,
    base: &[usize],
    generators: &[Permutation],
    budget: &Budget,
) -> Result<Chain> {
    let mut chain = Chain::new(degree, base);
    for generator in generators {
        chain.insert(generator, budget)?;
    }
    Ok(chain)
}

fn moved_points(degree: usize, generators: &[Permutation]) -> Vec<usize> {
    (0..degree).filter(|&point| generators.iter().any(|generator| generator.apply(point) != point)).collect()
}

pub(super) fn orbits(degree: usize, generators: &[Permutation]) -> Vec<Vec<usize>> {
    let mut seen = vec![false; degree];
    let mut orbits = Vec::new();
    for start in 0..degree {
        let (mut orbit, mut pending) = (Vec::new(), vec![start]);
        while let Some(point) = pending.pop() {
            if !std::mem::replace(&mut seen[point], true) {
                orbit.push(point);
                pending.extend(generators.iter().map(|generator| generator.apply(point)));
            }
        }
        orbit.sort_unstable();
        orbits.extend((!orbit.is_empty()).then_some(orbit));
    }
    orbits
}
