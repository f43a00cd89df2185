//! Finding a transitive group in the table, by steps from the symmetric group to a maximal subgroup that holds it.

use rustc_hash::FxHashSet;

use super::invariant::{Inclusion, Invariant};
use super::resolvent::{Tuple, sets};
use super::table::{self, Entry};
use crate::budget::Budget;
use crate::error::Result;
use crate::group::permutation::Permutation;
use crate::num::thresholds::GALOIS_COSETS;

/// What the descent asks about the group that it seeks.
pub(super) trait Sought {
    /// Whether a cheap argument shows that no conjugate of `candidate` holds the group.
    fn escapes(&mut self, candidate: &Entry) -> Result<bool>;

    fn orbits_of_sets(&self, size: usize) -> Result<Vec<Vec<Tuple>>>;

    /// One of the `conjugators` that takes `candidate` to a group that holds the group sought. They stand for
    /// the cosets of `candidate`, which `invariant` tells apart, in a group known to hold it.
    fn fixed_coset(
        &self,
        candidate: &Entry,
        invariant: &Invariant,
        conjugators: &[Permutation],
    ) -> Result<Option<usize>>;
}

/// The place of the group among those of its degree, and what conjugates the standard copy to it.
pub(super) fn descend(n: usize, sought: &mut dyn Sought, budget: &Budget) -> Result<(usize, Permutation)> {
    let groups = table::of_degree(n);
    let (mut place, mut placement) = (groups.len() - 1, Permutation::identity(n));
    'descent: loop {
        let group = &groups[place];
        let mut candidates = Vec::new();
        for (next, conjugator) in &group.maximal {
            if !sought.escapes(&groups[*next])? {
                let index = group.order / groups[*next].order;
                let by_sets = index > GALOIS_COSETS && place + 2 >= groups.len();
                let family = by_sets.then(|| family_of_sets(n, &groups[*next].generators)).flatten();
                candidates.push((next, conjugator, index, family));
            }
        }
        // Any that holds the group will do, so those with the smallest resolvents come first.
        candidates.sort_by_key(|(_, _, index, family)| {
            family.as_ref().map_or(*index, |family| n * family[0].len().pow(2))
        });
        for (next, conjugator, index, family) in candidates {
            let subgroup = &groups[*next];
            let found = if let Some(family) = family {
                place_family(n, &family, &sought.orbits_of_sets(family[0].len())?, budget)?
            } else {
                let back = conjugator.inverse();
                let around: Vec<_> = group.generators.iter().map(|g| g.conjugated_by(&back)).collect();
                let inclusion =
                    Inclusion { degree: n, group: &around, subgroup: &subgroup.generators, index };
                let (invariant, cosets) = inclusion.invariant(budget)?;
                let mut cosets: Vec<_> = cosets.iter().map(|g| g.then(conjugator).then(&placement)).collect();
                sought.fixed_coset(subgroup, &invariant, &cosets)?.map(|k| cosets.swap_remove(k))
            };
            if let Some(found) = found {
                (place, placement) = (*next, found);
                continue 'descent;
            }
        }
        return Ok((place, placement));
    }
}

/// The orbits of a group on the sets of one size.
pub(super) fn orbits_of_sets(n: usize, generators: &[Permutation], size: usize) -> Vec<Vec<Tuple>> {
    let (mut orbits, mut seen) = (Vec::new(), FxHashSet::default());
    for set in sets(n, size) {
        let (mut orbit, mut pending) = (Vec::new(), vec![set]);
        while let Some(set) = pending.pop() {
            if seen.insert(mask(set.iter().copied())) {
                pending.extend(generators.iter().map(|g| set.iter().map(|&k| g.apply(k)).collect()));
                orbit.push(set);
            }
        }
        orbits.extend((!orbit.is_empty()).then_some(orbit));
    }
    orbits
}

/// An orbit on sets that leaves some out. A maximal subgroup of a symmetric or alternating group is the whole
/// stabiliser of it.
fn family_of_sets(n: usize, generators: &[Permutation]) -> Option<Vec<Tuple>> {
    (2..=n / 2).map(|size| orbits_of_sets(n, generators, size)).find(|orbits| orbits.len() > 1)?.pop()
}

fn mask(set: impl Iterator<Item = usize>) -> usize {
    set.fold(0, |mask, k| mask | 1 << k)
}

/// A permutation that takes a `family` of sets, which has a transitive stabiliser, to a union of `orbits`.
fn place_family(
    n: usize,
    family: &[Tuple],
    orbits: &[Vec<Tuple>],
    budget: &Budget,
) -> Result<Option<Permutation>> {
    let members: FxHashSet<usize> = family.iter().map(|set| mask(set.iter().copied())).collect();
    let mut orbit_of = vec![0; 1 << n];
    for (k, orbit) in orbits.iter().enumerate() {
        orbit.iter().for_each(|set| orbit_of[mask(set.iter().copied())] = k);
    }
    let mut ending_at = vec![Vec::new(); n];
    for set in sets(n, family[0].len()) {
        let is_member = members.contains(&mask(set.iter().copied()));
        ending_at[set[set.len() - 1]].push((set, is_member));
    }
    // The images of the first points, with whether each orbit is by then inside the family or outside.
    let mut pending = vec![(vec![0], vec![None; orbits.len()])];
    while let Some((images, mut inside)) = pending.pop() {
        budget.poll()?;
        let agrees = |(set, is_member): &(Tuple, bool)| {
            inside[orbit_of[mask(set.iter().map(|&k| images[k]))]].get_or_insert(*is_member) == is_member
        };
        if !ending_at[images.len() - 1].iter().all(agrees) {
            continue;
        }
        if images.len() == n {
            return Ok(Some(Permutation::from_fn(n, |k| images[k])));
        }
        let unused = (0..n).filter(|point| !images.contains(point));
        pending.extend(unused.map(|point| ([&images[..], &[point]].concat(), inside.clone())));
    }
    Ok(None)
}
