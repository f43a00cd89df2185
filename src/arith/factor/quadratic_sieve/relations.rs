//! Relations, and the congruences of squares that they multiply into.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::kernel;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// The columns of −1 and 2, which those of the base follow.
pub(super) const SIGN: u32 = 0;
pub(super) const TWO: u32 = 1;

pub(super) fn column(place: usize) -> u32 {
    place as u32 + 2
}

/// Modulo `n`, `root²` is the product of `columns` and `outside`; of `outside²` once the relation is complete.
pub(super) struct Relation {
    pub(super) root: Int,
    pub(super) columns: Vec<u32>,
    pub(super) outside: u64,
}

#[derive(Default)]
pub(super) struct Relations {
    complete: Vec<Relation>,
    /// The first relation with each large prime, which completes the later ones.
    partial: FxHashMap<u64, Relation>,
    roots: FxHashSet<Int>,
}

impl Relations {
    pub(super) fn count(&self) -> usize {
        self.complete.len()
    }

    /// About the bytes in use.
    pub(super) fn size(&self) -> f64 {
        self.roots.len() as f64 * 400.0
    }

    pub(super) fn insert(&mut self, mut relation: Relation) {
        if !self.roots.insert(relation.root.clone()) {
            return;
        }
        if relation.outside > 1 {
            let partner = match self.partial.entry(relation.outside) {
                Entry::Occupied(partner) => partner.into_mut(),
                Entry::Vacant(slot) => {
                    slot.insert(relation);
                    return;
                }
            };
            relation.root = relation.root * &partner.root;
            relation.columns.extend(&partner.columns);
        }
        self.complete.push(relation);
    }

    /// A proper divisor of `n`. Each independent square gives one at least half the time.
    pub(super) fn divisor(&self, n: &Int, primes: &[u32], budget: &Budget) -> Result<Option<Int>> {
        let factors: Vec<i64> = [-1, 2].into_iter().chain(primes.iter().map(|&p| p.into())).collect();
        let vectors: Vec<&[u32]> = self.complete.iter().map(|relation| &relation.columns[..]).collect();
        let memberships = kernel::dependencies(&vectors, factors.len(), budget)?;
        for bit in 0..u64::BITS {
            let (mut x, mut y, mut unpaired) = (Int::ONE, Int::ONE, vec![false; factors.len()]);
            for (relation, _) in
                self.complete.iter().zip(&memberships).filter(|(_, set)| *set >> bit & 1 == 1)
            {
                budget.poll()?;
                let mut paired = Int::from(relation.outside);
                for &column in &relation.columns {
                    if unpaired[column as usize] {
                        paired = paired * factors[column as usize];
                    }
                    unpaired[column as usize] ^= true;
                }
                (x, y) = (x * &relation.root % n, y * paired % n);
            }
            let divisor = (x - y).gcd(n, budget)?;
            if !divisor.is_one() && divisor != *n {
                return Ok(Some(divisor));
            }
        }
        Ok(None)
    }
}
