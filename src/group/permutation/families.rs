//! The standard groups, and direct products.

use super::element::Permutation;
use super::generated::{Membership, PermutationGroup};
use super::giant::Giant;
use crate::arith::factor;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::thresholds::FAMILY_DEGREE;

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
            return Self::direct_product(std::iter::repeat_n(&Self::cyclic(2), n), Budget::UNLIMITED);
        }
        let generators = vec![rotation(n), Permutation::from_fn(n, |point| (n - point) % n)];
        Ok(Self::assemble(n, generators, Membership::Polygon { reflections: true }))
    }

    /// A group with these invariants, on one cycle for each prime power in them.
    pub(crate) fn abelian(invariants: &[Int], budget: &Budget) -> Result<Self> {
        let (mut degree, mut generators) = (0, Vec::new());
        for invariant in invariants {
            if invariant.is_zero() {
                return Err(Error::unsupported("an infinite group beside a permutation group"));
            }
            let mut cycles = Vec::new();
            for (p, exponent) in factor(invariant, budget)? {
                let end = p.pow(exponent, budget)? + Int::from(degree);
                let end = end.to_u64().filter(|&end| end <= FAMILY_DEGREE as u64);
                let end =
                    end.ok_or_else(|| Error::limit("this abelian group is too large to act on points"))?;
                cycles.push(Vec::from_iter(degree..end as usize));
                degree = end as usize;
            }
            budget.reserve(4.0 * degree as f64 * invariants.len() as f64)?;
            generators.push(Permutation::from_cycles(degree, &cycles)?);
        }
        Self::new(degree, generators, budget)
    }

    /// The product in which each factor acts after the last point that the earlier ones move.
    pub(crate) fn direct_product<'a>(
        factors: impl Iterator<Item = &'a Self>,
        budget: &Budget,
    ) -> Result<Self> {
        let (mut degree, mut generators) = (0, Vec::new());
        for factor in factors {
            budget.poll()?;
            budget.reserve(4.0 * (degree + factor.degree()) as f64 * generators.len() as f64)?;
            generators.extend(factor.generators().iter().map(|generator| generator.shifted(degree)));
            let last =
                factor.generators().iter().filter_map(|generator| generator.moved_points().next_back());
            degree += last.max().map_or(0, |last| last + 1);
        }
        Self::new(degree, generators, budget)
    }

    /// The constructor that gives this group from its degree, where that is known.
    pub(crate) fn family(&self) -> Option<&'static str> {
        let (n, order) = (self.degree(), self.order());
        if let Membership::Polygon { reflections } = self.membership() {
            return Some(if *reflections { "dihedral" } else { "cyclic" });
        }
        let even = self.generators().iter().all(Permutation::is_even);
        let is_giant = n >= 3
            && order.bits() + 1 >= n as u64
            && Giant { points: (0..n).collect(), even }.order() == order;
        is_giant.then_some(if even { "alternating" } else { "symmetric" })
    }
}

fn rotation(n: usize) -> Permutation {
    Permutation::from_fn(n, |point| (point + 1) % n)
}
