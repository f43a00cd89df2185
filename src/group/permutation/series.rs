//! Normality, quotients and the derived series, none of which lists the elements.

use super::chain::Chain;
use super::element::Permutation;
use super::generated::{Membership, PermutationGroup, orbits};
use crate::budget::Budget;
use crate::error::{Error, Result};

impl PermutationGroup {
    /// Two generators that do not commute.
    pub(crate) fn noncommuting_pair(&self, budget: &Budget) -> Result<Option<[&Permutation; 2]>> {
        for (k, b) in self.generators().iter().enumerate() {
            budget.poll()?;
            if let Some(a) = self.generators()[..k].iter().find(|a| !a.commutes_with(b)) {
                return Ok(Some([a, b]));
            }
        }
        Ok(None)
    }

    pub(crate) fn is_abelian(&self, budget: &Budget) -> Result<bool> {
        Ok(self.noncommuting_pair(budget)?.is_none())
    }

    /// Fails with an element of `self` that `group` lacks, if there is one.
    pub(crate) fn require_subgroup_of(&self, group: &Self) -> Result<()> {
        match self.generators().iter().find(|generator| !group.contains(generator)) {
            Some(stray) => Err(Error::domain(format!("this is not a subgroup: {stray} is not in the group"))),
            None => Ok(()),
        }
    }

    /// An `h` of `self` and a `g` of `group` that conjugates it out of `self`.
    fn escaping_conjugate<'a>(&'a self, group: &'a Self) -> Option<(&'a Permutation, &'a Permutation)> {
        let mut pairs = self.generators().iter().flat_map(|h| group.generators().iter().map(move |g| (h, g)));
        pairs.find(|(h, g)| !self.contains(&h.conjugated_by(g)))
    }

    pub(crate) fn is_normal_in(&self, group: &Self) -> bool {
        self.is_subgroup_of(group) && self.escaping_conjugate(group).is_none()
    }

    /// The quotient, which moves only points beyond the degree, and each generator with its coset.
    pub(crate) fn quotient(
        &self,
        normal: &Self,
        budget: &Budget,
    ) -> Result<(Self, Vec<(Permutation, Permutation)>)> {
        normal.require_subgroup_of(self)?;
        if let Some((h, g)) = normal.escaping_conjugate(self) {
            let conjugate = h.conjugated_by(g);
            return Err(Error::domain(format!(
                "the subgroup is not normal: it holds h = {h} but not g*h*g^-1 = {conjugate}, for g = {g}"
            )));
        }
        let images = self.action_modulo(normal, budget)?;
        let images: Vec<_> = images.iter().map(|image| image.shifted(self.degree())).collect();
        let quotient = Self::new(images.first().map_or(0, Permutation::degree), images.clone(), budget)?;
        Ok((quotient, self.generators().iter().cloned().zip(images).collect()))
    }

    /// How the generators act on the orbits of a normal subgroup if only it fixes them, else on its cosets.
    fn action_modulo(&self, normal: &Self, budget: &Budget) -> Result<Vec<Permutation>> {
        let index = self.order() / normal.order();
        if index <= 2 {
            let swap = |g| Permutation::from_fn(2, |point| point ^ usize::from(!normal.contains(g)));
            return Ok(self.generators().iter().map(swap).collect());
        }
        let blocks = orbits(self.degree(), normal.generators());
        let mut block_of = vec![0; self.degree()];
        for (k, block) in blocks.iter().enumerate() {
            block.iter().for_each(|&point| block_of[point] = k);
        }
        let moved = |g: &Permutation| Permutation::from_fn(blocks.len(), |k| block_of[g.apply(blocks[k][0])]);
        let on_blocks: Vec<_> = self.generators().iter().map(moved).collect();
        if Self::new(blocks.len(), on_blocks.clone(), budget)?.order() == index {
            return Ok(on_blocks);
        }
        Ok(self.cosets(normal, budget)?.1)
    }

    /// The subgroup that the commutators generate.
    pub(crate) fn derived_subgroup(&self, budget: &Budget) -> Result<Self> {
        if let Some(giant) = self.simple_giant() {
            return Ok(Self::from_giant(self.degree(), giant.even_part()));
        }
        let (mut closure, mut pending) = (Chain::new(self.degree(), &[]), Vec::new());
        for (k, a) in self.generators().iter().enumerate() {
            pending.extend(self.generators()[..k].iter().map(|b| a.inverse().then(&a.conjugated_by(b))));
            while let Some(element) = pending.pop() {
                budget.poll()?;
                if closure.insert(&element, budget)? {
                    pending.extend(self.generators().iter().map(|g| element.conjugated_by(g)));
                }
            }
        }
        Ok(Self::from_chain(self.degree(), closure))
    }

    /// The group and its derived subgroups, until they stop shrinking.
    pub(crate) fn derived_series(&self, budget: &Budget) -> Result<Vec<Self>> {
        let mut series = vec![self.clone()];
        loop {
            let last = &series[series.len() - 1];
            let next = last.derived_subgroup(budget)?;
            if next.order() == last.order() {
                return Ok(series);
            }
            series.push(next);
        }
    }

    pub(crate) fn is_solvable(&self, budget: &Budget) -> Result<bool> {
        Ok(matches!(self.membership(), Membership::Polygon { .. })
            || self.derived_series(budget)?.last().is_some_and(|last| last.order().is_one()))
    }
}
