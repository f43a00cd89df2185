//! The roots of an irreducible polynomial, as the atoms `root(P, k)` share them.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::budget::Budget;
use crate::error::Result;
use crate::field::ComplexRoots;
use crate::num::Int;

/// Compared by the polynomial alone.
pub(crate) struct RootSet {
    /// Rising, primitive, with a positive leading coefficient.
    pub(crate) polynomial: Vec<Int>,
    pub(crate) roots: ComplexRoots,
}

impl RootSet {
    pub(crate) fn new(polynomial: &[Int], budget: &Budget) -> Result<Self> {
        Ok(Self { polynomial: polynomial.to_vec(), roots: ComplexRoots::new(polynomial, budget)? })
    }

    pub(crate) fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }
}

impl std::fmt::Debug for RootSet {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.polynomial.fmt(f)
    }
}

impl PartialEq for RootSet {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial == other.polynomial
    }
}

impl Eq for RootSet {}

impl Hash for RootSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.polynomial.hash(state);
    }
}

impl Ord for RootSet {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.degree(), &self.polynomial).cmp(&(other.degree(), &other.polynomial))
    }
}

impl PartialOrd for RootSet {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
