//! Guessing a small Galois group from Frobenius elements, and proving what can be proved of the guess.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cycle_types;
use super::frobenius::Frobenius;
use super::roots::Roots;
use super::suborbits;
use super::tuples::Relation;
use crate::error::Result;
use crate::factor::degrees_modulo;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::thresholds::{GALOIS_CLASS_SIZES, GALOIS_ORDER, GALOIS_PRIMES};
use crate::poly::integer::IntPoly;

/// Relations that the Galois group of a monic irreducible `f` is proved to keep, given some of its cycle types.
pub(super) fn relations(f: &IntPoly, roots: &Roots, types: &[Vec<usize>]) -> Result<Vec<Relation>> {
    let (n, budget, root_bits) = (f.degree(), roots.budget, roots.log2_bound()?);
    let mut elements = Vec::new();
    for prime in cycle_types::primes().take(GALOIS_PRIMES) {
        if let Some(lengths) = degrees_modulo(f, prime, budget)?.filter(|lengths| lengths.len() < n) {
            elements.extend(Frobenius::new(f, prime, budget)?.map(|frobenius| (lengths, frobenius)));
        }
    }
    // Elements of high order have small classes.
    elements.sort_by_key(|(lengths, _)| lengths.len());
    let mut group =
        PermutationGroup::new(n, vec![Permutation::from_fn(n, |k| roots.conjugate_of(k))], budget)?;
    for most in GALOIS_CLASS_SIZES {
        // How often each cycle type has been tried in vain. It takes more tries where they are cheap.
        let (mut wasted, patience) = (FxHashMap::<Vec<usize>, usize>::default(), (8 / most).max(2));
        for (lengths, mut frobenius) in std::mem::take(&mut elements) {
            let wasted = wasted.entry(lengths.clone()).or_default();
            let class = if *wasted < patience { frobenius.class(most, root_bits)? } else { None };
            *wasted += 1;
            let Some(class) = class else {
                elements.push((lengths, frobenius));
                continue;
            };
            let mut idle = 0;
            for index in 0..class.len() {
                match class.member(index, f, roots)? {
                    Some(member) if !group.contains(&member) => {
                        group = PermutationGroup::new(n, [group.generators(), &[member]].concat(), budget)?;
                        *wasted = 0;
                    }
                    _ if idle == 2 => break,
                    _ => idle += 1,
                }
            }
            if group.order() > 8 * GALOIS_ORDER as i64 {
                return Ok(Vec::new());
            }
            if *wasted == 0 && group.orbits().len() == 1 {
                let members = group.elements(budget)?;
                let present: FxHashSet<_> = members.iter().map(Permutation::cycle_type).collect();
                if types.iter().all(|lengths| present.contains(lengths))
                    && let Some(relations) = suborbits::prove(f, roots, &members)?
                {
                    return Ok(relations);
                }
            }
        }
    }
    Ok(Vec::new())
}
