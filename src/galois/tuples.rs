//! A small Galois group of any degree, from its orbits on ever longer tuples of roots.
//!
//! The orbits found so far colour the roots, as seen from a tuple. Once no two have one colour, only the
//! identity fixes that tuple, and equal colours show the automorphism that takes it to another.

use rustc_hash::{FxHashMap, FxHashSet};

use super::resolvent::{Tuple, orbits_of_sets, orbits_of_tuples};
use super::roots::Roots;
use crate::budget::Budget;
use crate::error::Result;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::GALOIS_ORDER;

/// Tuples or sets that the Galois group permutes.
pub(super) struct Relation {
    members: Vec<Tuple>,
    ordered: bool,
}

impl Relation {
    pub(super) fn of_tuples(members: Vec<Tuple>) -> Self {
        Self { members, ordered: true }
    }
}

/// The group of an irreducible polynomial, given what is known of it; `None` only if its order is above
/// [`GALOIS_ORDER`].
pub(super) fn group(roots: &Roots, mut relations: Vec<Relation>) -> Result<Option<PermutationGroup>> {
    let (n, budget) = (roots.len(), roots.budget);
    let mut orbit: Vec<Tuple> = (0..n).map(|k| vec![k]).collect();
    loop {
        let first = colours(n, &relations, &orbit[0], budget)?;
        let count = |colour: u64| first.iter().filter(|&&other| other == colour).count();
        let Some(shared) = first.iter().copied().filter(|&c| count(c) > 1).min_by_key(|&c| count(c)) else {
            return assemble(&relations, &orbit, &first, budget).map(Some);
        };
        if orbit.len() > GALOIS_ORDER {
            return Ok(None);
        }
        // Pairs say nothing about a doubly transitive group, and there are six times fewer sets than triples.
        if orbit.len() == n * (n - 1) && relations.iter().all(|relation| relation.ordered) {
            relations.extend(
                orbits_of_sets(roots, 3)?.into_iter().map(|members| Relation { members, ordered: false }),
            );
            continue;
        }
        let mut longer = Vec::new();
        for tuple in &orbit {
            let colours = colours(n, &relations, tuple, budget)?;
            longer.extend((0..n).filter(|&k| colours[k] == shared).map(|k| [&tuple[..], &[k]].concat()));
        }
        for members in orbits_of_tuples(roots, &longer)? {
            if members.len() > orbit.len() {
                orbit.clone_from(&members);
            }
            relations.push(Relation::of_tuples(members));
        }
    }
}

/// The group that acts regularly on `orbit`, given the distinct colours from its first tuple.
fn assemble(
    relations: &[Relation],
    orbit: &[Tuple],
    first: &[u64],
    budget: &Budget,
) -> Result<PermutationGroup> {
    let n = first.len();
    let mut group = PermutationGroup::new(n, Vec::new(), budget)?;
    for tuple in orbit.iter().rev() {
        if group.order() == Int::from(orbit.len()) {
            break;
        }
        let roots: FxHashMap<u64, usize> =
            colours(n, relations, tuple, budget)?.into_iter().zip(0..).collect();
        let element = Permutation::from_fn(n, |k| roots[&first[k]]);
        if !group.contains(&element) {
            group = PermutationGroup::new(n, [group.generators(), &[element]].concat(), budget)?;
        }
    }
    Ok(group)
}

/// Colour refinement. An automorphism takes the colours from one tuple to those from its image, even where
/// hashes collide.
pub(super) fn colours(
    n: usize,
    relations: &[Relation],
    tuple: &[usize],
    budget: &Budget,
) -> Result<Vec<u64>> {
    let mut colours = vec![0; n];
    tuple.iter().zip(1..).for_each(|(&k, place)| colours[k] = place);
    let mut distinct = 0;
    loop {
        budget.poll()?;
        let mut next: Vec<u64> = colours.iter().map(|&colour| mix(colour, 0)).collect();
        for (relation, name) in relations.iter().zip(1..) {
            let place = |k: usize| if relation.ordered { k as u64 + 1 } else { 1 };
            for member in &relation.members {
                let entries = member.iter().enumerate();
                let whole = entries
                    .clone()
                    .fold(mix(name, 0), |sum, (k, &root)| sum.wrapping_add(mix(colours[root], place(k))));
                entries.for_each(|(k, &root)| next[root] = next[root].wrapping_add(mix(whole, place(k))));
            }
        }
        colours = next;
        let count = colours.iter().collect::<FxHashSet<_>>().len();
        if count == n || count <= std::mem::replace(&mut distinct, count) {
            return Ok(colours);
        }
    }
}

/// A hash of two words with no linear structure, so that sums of hashes seldom collide.
fn mix(value: u64, salt: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let round = |x: u64| (x ^ x >> 29).wrapping_mul(ODD).rotate_left(23);
    round(round(round(value.wrapping_add(ODD)) ^ salt))
}
