//! The quadratic subfields of a splitting field: one for each character of order 2 of its group.

use std::collections::BTreeMap;

use super::conjugates::Conjugates;
use super::expression::{Expression, Monomial};
use super::fingerprints::{Fingerprints, basis};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::Tidy;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::{FIXED_FIELD_CHARACTER_GENERATORS, FIXED_FIELD_ORBIT, FIXED_FIELD_TRACES};
use crate::poly::{integer, resultant};

/// Each subgroup of index 2 for which a short search finds one, with a `d` whose square root it fixes.
pub(super) fn square_roots(prints: &mut Fingerprints<'_>) -> Result<Vec<(PermutationGroup, Int)>> {
    let (splitting, budget) = (prints.splitting, prints.budget);
    let (group, generators) = (&splitting.group, splitting.group.generators());
    if generators.len() > FIXED_FIELD_CHARACTER_GENERATORS {
        return Ok(Vec::new());
    }
    // A character is the set of the generators that it sends to −1.
    let mut radicands = BTreeMap::from([(0, Int::ONE)]);
    for factor in &splitting.factors {
        let is_odd = |g: &&Permutation| {
            let own = g.cycles().into_iter().filter(|cycle| factor.roots.binary_search(&cycle[0]).is_ok());
            own.map(|cycle| cycle.len() - 1).sum::<usize>() % 2 == 1
        };
        let signs = generators.iter().enumerate().filter(|(_, g)| is_odd(g)).map(|(k, _)| 1 << k).sum();
        if !radicands.contains_key(&signs) {
            let (f, n) = (&factor.polynomial, factor.roots.len());
            let resultant = resultant::over_integers(f, &integer::ring(budget).derivative(f)?, budget)?;
            let discriminant = resultant / &f.coefficients()[n] * if n % 4 < 2 { 1 } else { -1 };
            extend(&mut radicands, signs, vec![-discriminant, Int::ZERO, Int::ONE], budget)?;
        }
    }
    let mut found = Vec::new();
    for signs in 1..1usize << generators.len() {
        budget.poll()?;
        let odd = &generators[signs.trailing_zeros() as usize];
        let schreier = generators.iter().enumerate().flat_map(|(k, g)| match signs >> k & 1 {
            0 => [g.clone(), odd.then(g).then(&odd.inverse())],
            _ => [g.then(&odd.inverse()), odd.then(g)],
        });
        let kernel = PermutationGroup::new(group.degree(), schreier.collect(), budget)?;
        if kernel.order() == group.order() {
            continue;
        }
        if !radicands.contains_key(&signs)
            && let Some(quadratic) = search(prints, &kernel, odd)?
        {
            extend(&mut radicands, signs, quadratic, budget)?;
        }
        found.push((signs, kernel));
    }
    Ok(found.into_iter().filter_map(|(signs, kernel)| Some((kernel, radicands.remove(&signs)?))).collect())
}

/// Adds the character of a monic quadratic, and its products with those known.
fn extend(
    radicands: &mut BTreeMap<usize, Int>,
    signs: usize,
    quadratic: Vec<Int>,
    budget: &Budget,
) -> Result<()> {
    let d = -&Tidy::new(quadratic, budget)?.polynomial[0];
    for (known, other) in radicands.clone() {
        let common = d.gcd(&other, budget)?;
        radicands.insert(known ^ signs, (&d / &common).times(&(other / &common), budget)?);
    }
    Ok(())
}

/// The minimal polynomial of an algebraic integer that the kernel fixes and `odd` moves.
fn search(
    prints: &mut Fingerprints<'_>,
    kernel: &PermutationGroup,
    odd: &Permutation,
) -> Result<Option<Vec<Int>>> {
    let (splitting, budget) = (prints.splitting, prints.budget);
    let cosets = [Permutation::identity(kernel.degree()), odd.clone()];
    let roots = kernel.orbits().into_iter().map(|orbit| Monomial::new([(orbit[0], 1)]));
    for monomial in roots.chain(basis(&splitting.group, &|_| true, budget)?).take(FIXED_FIELD_TRACES) {
        let Some(orbit) = prints.orbit(monomial, kernel, FIXED_FIELD_ORBIT)? else { break };
        if prints.movers(&orbit, &cosets)?[1] {
            let trace = Expression::new(orbit.into_iter().map(|monomial| (monomial, Int::ONE)));
            let (_, minimal) =
                Conjugates::new(splitting, trace, budget)?.minimal_polynomial(splitting, budget)?;
            return Ok(Some(minimal.into_coefficients()));
        }
    }
    Ok(None)
}
