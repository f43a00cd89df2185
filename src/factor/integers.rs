//! Factoring in ZZ[x]: the cheap structure first, then a prime, Hensel lifting and recombination.

use num_integer::gcd;

use super::squarefree::{self, Factors};
use super::{capelli, cyclotomic, local, van_hoeij, zassenhaus};
use crate::arith::small::prime_factors;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::poly::integer::{self, IntPoly};

/// The irreducible factors of a non-zero `f`, primitive with positive leading coefficients.
pub(crate) fn over_integers(f: &IntPoly, budget: &Budget) -> Result<Factors<Int>> {
    let polys = integer::ring(budget);
    let zeros = f.coefficients().iter().take_while(|c| c.is_zero()).count();
    let f = polys.poly(budget.collect(f.coefficients()[zeros..].iter().cloned())?);
    // As f(0) ≠ 0, substituting x^k for x keeps parts squarefree and coprime.
    let step = common_step(&f);
    let parts = squarefree::over_integers(&deflated(&f, step, budget)?, budget)?;
    let mut factors = squarefree::refine(parts, |part| split_inflated(&part, step, budget))?;
    factors.extend((zeros > 0).then(|| (polys.x(), zeros as u64)));
    Ok(factors)
}

/// The greatest `k` with `f = g(x^k)`; 1 for a constant.
fn common_step(f: &IntPoly) -> usize {
    f.coefficients()
        .iter()
        .enumerate()
        .filter(|(_, c)| !c.is_zero())
        .fold(0, |step, (k, _)| gcd(step, k))
        .max(1)
}

fn deflated(f: &IntPoly, step: usize, budget: &Budget) -> Result<IntPoly> {
    Ok(integer::ring(budget).poly(budget.collect(f.coefficients().iter().step_by(step).cloned())?))
}

fn inflated(f: &IntPoly, step: usize, budget: &Budget) -> Result<IntPoly> {
    let mut coefficients = budget.filled(Int::ZERO, (f.degree() * step + 1) as u64)?;
    for (slot, c) in coefficients.iter_mut().step_by(step).zip(f.coefficients()) {
        slot.clone_from(c);
    }
    Ok(integer::ring(budget).poly(coefficients))
}

/// The factors of `f(x^step)`, for a squarefree `f`.
fn split_inflated(f: &IntPoly, step: usize, budget: &Budget) -> Result<Vec<IntPoly>> {
    let inner = common_step(f);
    let (mut orders, rest) = cyclotomic::extract(deflated(f, inner, budget)?, budget)?;
    let mut factors = if rest.degree() > 0 { split(rest, budget)? } else { Vec::new() };
    // One prime at a time, so that each recombination starts from an irreducible polynomial.
    for p in prime_factors(step * inner) {
        // Φ_m(x^p) is Φ_mp, times Φ_m unless p divides m.
        let kept: Vec<usize> = orders.iter().copied().filter(|m| m % p != 0).collect();
        orders = orders.iter().map(|m| m * p).chain(kept).collect();
        for factor in std::mem::take(&mut factors) {
            let wider = inflated(&factor, p, budget)?;
            factors.extend(if capelli::stays_irreducible(&factor, p, budget)? {
                vec![wider]
            } else {
                split(wider, budget)?
            });
        }
    }
    for order in orders {
        factors.push(cyclotomic::polynomial(order, budget)?);
    }
    Ok(factors)
}

fn split(f: IntPoly, budget: &Budget) -> Result<Vec<IntPoly>> {
    let local = if f.degree() > 1 { local::choose(&f, budget)? } else { None };
    match local {
        Some(local) if zassenhaus::suits(&f, &local) => zassenhaus::recombine(f, &local, budget),
        Some(local) => van_hoeij::recombine(f, &local, budget),
        None => Ok(vec![f]),
    }
}
