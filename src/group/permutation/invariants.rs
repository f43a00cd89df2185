//! The centre, the exponent, the conjugacy classes, and the direct factors that orbits show.

use std::collections::BTreeMap;

use super::element::Permutation;
use super::generated::{Membership, PermutationGroup};
use super::numbered::Numbered;
use crate::arith::small::distinct_primes;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

impl PermutationGroup {
    /// The actions on one orbit and on the others, if the group is their product.
    pub(super) fn independent_orbits(&self, budget: &Budget) -> Result<Option<[Self; 2]>> {
        for orbit in self.orbits() {
            let part = |inside: bool| {
                let image = |g: &Permutation, k| {
                    if orbit.binary_search(&k).is_ok() == inside { g.apply(k) } else { k }
                };
                let generators =
                    self.generators().iter().map(|g| Permutation::from_fn(self.degree(), |k| image(g, k)));
                Self::new(self.degree(), generators.collect(), budget)
            };
            let first = part(true)?;
            if !first.order().is_one() && first.order() != self.order() && first.is_subgroup_of(self) {
                return Ok(Some([first, part(false)?]));
            }
        }
        Ok(None)
    }

    pub(crate) fn center(&self, budget: &Budget) -> Result<Self> {
        let n = self.degree();
        if self.is_abelian(budget)? {
            return Ok(self.clone());
        }
        if self.simple_giant().is_some() {
            return Self::new(n, Vec::new(), budget);
        }
        if let Membership::Polygon { .. } = self.membership() {
            let half_turn = n.is_multiple_of(2).then(|| Permutation::from_fn(n, |point| (point + n / 2) % n));
            return Self::new(n, Vec::from_iter(half_turn), budget);
        }
        if let Some([first, others]) = self.independent_orbits(budget)? {
            let generators =
                [first.center(budget)?.generators(), others.center(budget)?.generators()].concat();
            return Self::new(n, generators, budget);
        }
        let group = Numbered::new(self, budget)?;
        let is_central = |&x: &u32| group.conjugations.iter().all(|conjugates| conjugates[x as usize] == x);
        Ok(group.subgroup(&Vec::from_iter((0..group.len() as u32).filter(is_central))))
    }

    /// The least common multiple of the orders of the elements.
    pub(crate) fn exponent(&self, budget: &Budget) -> Result<Int> {
        if let Some(giant) = self.simple_giant() {
            // An even permutation with a cycle of even length has a second one.
            let n = giant.points.len();
            let room = |p: usize| if p == 2 && giant.even { n - 2 } else { n };
            let primes = (2..=n).filter(|&p| distinct_primes(p) == [p]);
            return Int::product(&Vec::from_iter(primes.map(|p| Int::from(p.pow(room(p).ilog(p))))), budget);
        }
        let orders: Vec<Int> =
            if matches!(self.membership(), Membership::Polygon { .. }) || self.is_abelian(budget)? {
                self.generators().iter().map(Permutation::order).collect()
            } else if let Some([first, others]) = self.independent_orbits(budget)? {
                vec![first.exponent(budget)?, others.exponent(budget)?]
            } else {
                self.order_counts(budget)?.into_keys().map(Int::from).collect()
            };
        orders.iter().try_fold(Int::ONE, |exponent, order| exponent.lcm(order, budget))
    }

    pub(crate) fn is_cyclic(&self, budget: &Budget) -> Result<bool> {
        Ok(self.is_abelian(budget)? && self.exponent(budget)? == self.order())
    }

    /// Each order that an element has, rising, with the number of such elements.
    pub(crate) fn order_counts(&self, budget: &Budget) -> Result<BTreeMap<usize, usize>> {
        let mut orders = Numbered::new(self, budget)?.orders;
        orders.sort_unstable();
        Ok(orders.chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect())
    }

    /// The conjugacy classes, each rising, by the order of their elements.
    pub(crate) fn conjugacy_classes(&self, budget: &Budget) -> Result<Vec<Vec<Permutation>>> {
        let group = Numbered::new(self, budget)?;
        let mut classes = group.classes();
        classes.sort_by_key(|class| group.orders[class[0]]);
        classes.iter_mut().for_each(|class| class.sort_unstable());
        Ok(classes.iter().map(|class| class.iter().map(|&x| group.elements[x].clone()).collect()).collect())
    }
}
