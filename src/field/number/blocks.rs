//! The systems of blocks of the Galois group on the roots, which match the subfields.
//!
//! Each factor of the modulus over the field is an orbit on pairs of roots. The components of its graph are a
//! system, and every system is a join of those.

use indexmap::IndexSet;

use super::element::Algebraic;
use super::embeddings::Embeddings;
use crate::error::Result;
use crate::num::ball::{Ball, Balls};
use crate::poly::Poly;

/// For each root, the first in its block.
pub(super) type System = Vec<usize>;

/// Every system, given the factors by rising degree; `None` if the precision is too low.
pub(super) fn systems(embeddings: &Embeddings, factors: &[Poly<Algebraic>]) -> Result<Option<Vec<System>>> {
    let (roots, budget, n) = (embeddings.roots, embeddings.budget, embeddings.roots.len());
    let balls = Balls::new(embeddings.bits / 4, budget);
    let points = roots.enclose_all(embeddings.bits / 4, budget)?;
    let mut principal: Vec<System> = vec![(0..n).collect(); factors.len()];
    for a in (0..n).filter(|&a| roots.conjugate_of(a) >= a) {
        let mut free: Vec<usize> = (0..n).collect();
        for (factor, system) in factors.iter().zip(&mut principal) {
            let mut partners = free.clone();
            if partners.len() > factor.degree() {
                let lower =
                    factor.coefficients()[..factor.degree()].iter().map(|c| embeddings.value(c, a, &balls));
                partners = possible_roots(&lower.collect::<Result<Vec<_>>>()?, &points, partners, &balls)?;
            }
            if partners.len() != factor.degree() {
                return Ok(None);
            }
            free.retain(|b| !partners.contains(b));
            for b in partners {
                unite(system, a, b);
                unite(system, roots.conjugate_of(a), roots.conjugate_of(b));
            }
        }
    }
    let principal: IndexSet<System> = principal.into_iter().map(flattened).collect();
    let mut systems = principal.clone();
    let mut next = 0;
    while let Some(system) = systems.get_index(next).cloned() {
        budget.poll()?;
        budget.reserve_items(systems.len() as u64, n * embeddings.bits as usize / 8)?;
        for other in principal.iter().filter(|other| !refines(other, &system)) {
            let mut join = system.clone();
            other.iter().enumerate().for_each(|(a, &b)| unite(&mut join, a, b));
            systems.insert(flattened(join));
        }
        next += 1;
    }
    systems.insert(vec![0; n]);
    Ok(Some(systems.into_iter().collect()))
}

/// Whether each block of `fine` is within one of `coarse`. As the group is transitive, the first block tells.
pub(super) fn refines(fine: &System, coarse: &System) -> bool {
    fine.iter().zip(coarse).all(|(&a, &b)| a != 0 || b == 0)
}

/// The `places` of those points at which the monic polynomial with these lower coefficients may vanish.
fn possible_roots(lower: &[Ball], points: &[Ball], places: Vec<usize>, balls: &Balls) -> Result<Vec<usize>> {
    let (target, mut possible) = (balls.neg(&lower[0])?, Vec::new());
    for k in places {
        let step = |value, c| balls.mul(&balls.add(&value, c)?, &points[k]);
        if lower[1..].iter().rev().try_fold(points[k].clone(), step)?.overlaps(&target) {
            possible.push(k);
        }
    }
    Ok(possible)
}

/// Merges two classes in a forest where each parent comes before its children.
fn unite(parents: &mut [usize], a: usize, b: usize) {
    let [a, b] = [a, b].map(|mut k| {
        while parents[k] != k {
            k = parents[k];
        }
        k
    });
    parents[a.max(b)] = a.min(b);
}

fn flattened(mut parents: Vec<usize>) -> System {
    (0..parents.len()).for_each(|k| parents[k] = parents[parents[k]]);
    parents
}
