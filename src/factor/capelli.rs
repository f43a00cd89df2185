//! Capelli's criterion: for an irreducible `f` and a prime `p`, `f(x^p)` splits exactly when a root of `f` is a
//! p-th power in the field that it generates.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::{CAPELLI_PRIMES, CAPELLI_ROOTS};
use crate::num::{Int, Modulus, Rational, word};
use crate::poly::Quotient;
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Ring, euclid};

/// Whether a quick test proves `f(x^p)` irreducible, for an irreducible `f` with `f(0) ≠ 0`.
pub(super) fn stays_irreducible(f: &IntPoly, p: usize, budget: &Budget) -> Result<bool> {
    Ok(!norm_is_power(f, p as u64, budget)? || has_root_that_is_no_power(f, p as u64, budget)?)
}

fn norm_is_power(f: &IntPoly, p: u64, budget: &Budget) -> Result<bool> {
    let end = |k| integer::ring(budget).coefficient(f, k).abs();
    let norm = Rational::new(end(0), end(f.degree()), budget)?;
    let is_power = |n: &Int| n.exact_root(p, budget).map(|root| root.is_some());
    Ok(is_power(norm.numerator())? && is_power(norm.denominator())?)
}

/// A simple root modulo a prime `q` lifts to a q-adic root, so it is a p-th power if a root of `f` is.
fn has_root_that_is_no_power(f: &IntPoly, p: u64, budget: &Budget) -> Result<bool> {
    let mut passed = 0;
    for q in (p + 1..).step_by(p as usize).filter(|&q| word::is_prime(q)).take(CAPELLI_PRIMES) {
        budget.poll()?;
        let polys = integer::modular(Modulus::new(q), budget);
        let image = polys.reduced(f);
        if image.len() < f.len() {
            continue;
        }
        // The non-zero roots, then those that are not p-th powers.
        let ring = Quotient::new(&polys, polys.monic(&image)?)?;
        let character = ring.pow(&ring.reduce(&polys.x())?, &Int::from((q - 1) / p))?;
        let roots =
            euclid::gcd(&polys, &image, &ring.sub(&ring.pow(&character, &Int::from(p))?, &ring.one())?)?;
        let powers = euclid::gcd(&polys, &roots, &ring.sub(&character, &ring.one())?)?;
        let others = polys.divide(&roots, &powers)?.0;
        if !polys.rem(&polys.derivative(&image)?, &others)?.is_zero() {
            return Ok(true);
        }
        passed += usize::from(powers.degree() > 0);
        if passed == CAPELLI_ROOTS {
            break;
        }
    }
    Ok(false)
}
