//! The standard groups, and direct products.

use super::element::Permutation;
use super::generated::{Membership, PermutationGroup};
use super::giant::Giant;
use crate::budget::Budget;
use crate::error::Result;

impl PermutationGroup {
    pub(crate) fn symmetric(n: usize) -> Self {
        Self::from_giant(n, Giant { points: (0..n).collect(), even: false })
    }

    pub(crate) fn alternating(n: usize) -> Self {
        Self::from_giant(n, Giant { points: (0..n).collect(), even: true })
    }

    pub(crate) fn cyclic(n: usize) -> Self {
        if n < 3 {
            return Self::symmetric(n);
        }
        Self::assemble(n, vec![rotation(n)], Membership::Polygon { reflections: false })
    }

    /// The group of order 2n. It acts on the vertices of a polygon from n = 3, and on 2n points before.
    pub(crate) fn dihedral(n: usize) -> Result<Self> {
        if n < 3 {
            return Self::cyclic(2)
                .direct_product(&Self::cyclic(if n == 2 { 2 } else { 0 }), Budget::UNLIMITED);
        }
        let generators = vec![rotation(n), Permutation::from_fn(n, |point| (n - point) % n)];
        Ok(Self::assemble(n, generators, Membership::Polygon { reflections: true }))
    }

    /// The product in which `other` acts on the points after those of `self`.
    pub(crate) fn direct_product(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let shifted = other.generators().iter().map(|generator| generator.shifted(self.degree()));
        let generators = self.generators().iter().cloned().chain(shifted).collect();
        Self::new(self.degree() + other.degree(), generators, budget)
    }
}

fn rotation(n: usize) -> Permutation {
    Permutation::from_fn(n, |point| (point + 1) % n)
}
