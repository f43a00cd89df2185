//! Polynomials in numbered roots, on which permutations act.

use std::collections::BTreeMap;

use smallvec::SmallVec;

use crate::error::Result;
use crate::group::permutation::Permutation;
use crate::num::Int;
use crate::num::ball::{Ball, Balls};

/// Rising roots, each with its positive exponent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Monomial(SmallVec<[(u32, u32); 4]>);

impl Monomial {
    /// The product of some powers of roots, in any order and perhaps repeated.
    pub(crate) fn new(powers: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let powers = powers.into_iter().filter(|&(_, exponent)| exponent > 0);
        let mut powers: SmallVec<[(u32, u32); 4]> = powers.map(|(k, e)| (k as u32, e as u32)).collect();
        powers.sort_unstable();
        powers.dedup_by(|next, kept| {
            kept.1 += if next.0 == kept.0 { next.1 } else { 0 };
            next.0 == kept.0
        });
        Self(powers)
    }

    pub(crate) fn powers(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.0.iter().map(|&(root, exponent)| (root as usize, exponent as usize))
    }

    pub(super) fn moved(&self, by: &Permutation) -> Self {
        Self::new(self.powers().map(|(root, exponent)| (by.apply(root), exponent)))
    }

    pub(super) fn enclose(&self, roots: &[Ball], balls: &Balls<'_>) -> Result<Ball> {
        self.powers().try_fold(balls.int(&Int::ONE)?, |product, (root, exponent)| match exponent {
            1 => balls.mul(&product, &roots[root]),
            _ => balls.mul(&product, &balls.pow_int(&roots[root], exponent as u64)?),
        })
    }
}

/// Rising monomials with their non-zero coefficients. Equal numbers may have different expressions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Expression(Vec<(Monomial, Int)>);

impl Expression {
    pub(crate) fn new(terms: impl IntoIterator<Item = (Monomial, Int)>) -> Self {
        let mut sums = BTreeMap::<Monomial, Int>::new();
        for (monomial, c) in terms {
            let sum = sums.entry(monomial).or_default();
            *sum = &*sum + c;
        }
        Self(sums.into_iter().filter(|(_, c)| !c.is_zero()).collect())
    }

    pub(crate) fn root(k: usize) -> Self {
        Self(vec![(Monomial::new([(k, 1)]), Int::ONE)])
    }

    /// The root, if this is a multiple of one.
    pub(crate) fn as_root(&self) -> Option<usize> {
        let [(Monomial(powers), _)] = &self.0[..] else { return None };
        if let [(root, 1)] = powers[..] { Some(root as usize) } else { None }
    }

    pub(crate) fn terms(&self) -> &[(Monomial, Int)] {
        &self.0
    }

    pub(crate) fn moved(&self, by: &Permutation) -> Self {
        let mut terms: Vec<_> = self.0.iter().map(|(monomial, c)| (monomial.moved(by), c.clone())).collect();
        terms.sort_unstable();
        Self(terms)
    }

    pub(crate) fn enclose(&self, roots: &[Ball], balls: &Balls<'_>) -> Result<Ball> {
        self.0.iter().try_fold(balls.int(&Int::ZERO)?, |sum, (monomial, c)| {
            let value = monomial.enclose(roots, balls)?;
            balls.add(&sum, &if c.is_one() { value } else { balls.mul(&value, &balls.int(c)?)? })
        })
    }
}
