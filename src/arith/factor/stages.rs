//! The order in which the methods are tried.

use std::collections::BTreeMap;

use super::{ecm, quadratic_sieve, rho};
use crate::arith::eratosthenes::primes;
use crate::arith::powers::{as_power, remove_factor};
use crate::arith::primality::is_prime;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::montgomery::{Arithmetic, modulo};
use crate::num::thresholds::{BRIEF_ECM_BITS, ECM_ROUNDS, RHO_STEPS, SIEVE_BITS, TRIAL_DIVISION_BITS};
use crate::num::{Int, Modulus};

/// The primes that divide a non-zero `n`, rising, with their exponents. Those above 2^64 are probable primes.
pub(crate) fn factor(n: &Int, budget: &Budget) -> Result<Vec<(Int, u64)>> {
    if n.is_zero() {
        return Err(Error::domain("0 is not a product of primes"));
    }
    let mut found = BTreeMap::new();
    let mut pending = vec![(divide_by_small_primes(n.abs(), &mut found, budget)?, 1)];
    while let Some((mut part, exponent)) = pending.pop() {
        for (p, count) in &mut found {
            if p.bits() > TRIAL_DIVISION_BITS {
                let (valuation, rest) = remove_factor(&part, p, budget)?;
                (*count, part) = (*count + valuation * exponent, rest);
            }
        }
        if part.is_one() {
            continue;
        }
        if let Some((root, degree)) = as_power(&part, TRIAL_DIVISION_BITS, budget)? {
            pending.push((root, exponent * degree));
        } else if is_prime(&part, budget)? {
            found.insert(part, exponent);
        } else {
            let divisor = modulo!(&part, budget, |ring| split(ring, budget))?;
            let cofactor = part.divide(&divisor, budget)?.0;
            // The smaller goes first: its primes may divide the larger again.
            pending.push((divisor.clone().max(cofactor.clone()), exponent));
            pending.push((divisor.min(cofactor), exponent));
        }
    }
    Ok(found.into_iter().collect())
}

/// A proper divisor of an odd composite `n`, if a fixed effort finds one. The effort falls as `n` grows.
pub(crate) fn small_divisor(n: &Int, budget: &Budget) -> Result<Option<Int>> {
    modulo!(n, budget, |ring| split_briefly(ring, budget))
}

fn split_briefly(ring: &impl Arithmetic, budget: &Budget) -> Result<Option<Int>> {
    let rounds = ECM_ROUNDS.iter().zip(BRIEF_ECM_BITS).filter(|(_, bits)| ring.modulus().bits() <= *bits);
    for ((&(_, bound, curves), _), seed) in rounds.zip(1..) {
        if let Some(divisor) = ecm::divisor(ring, bound, curves, seed, budget)? {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

/// Moves the small primes of `n` into `found`, and returns the rest.
fn divide_by_small_primes(mut n: Int, found: &mut BTreeMap<Int, u64>, budget: &Budget) -> Result<Int> {
    for p in primes() {
        // The dearer the other methods, the further this one pays.
        if p >> TRIAL_DIVISION_BITS > 0 && p / n.bits() > n.bits() / 64 || n < Int::from(p) * Int::from(p) {
            break;
        }
        if n.bits() > 64 {
            budget.poll()?;
        }
        if n.residue(&Modulus::new(p)) == 0 {
            let (exponent, rest) = remove_factor(&n, &p.into(), budget)?;
            found.insert(p.into(), exponent);
            n = rest;
        }
    }
    Ok(n)
}

/// A proper divisor of a composite modulus that is no perfect power and has no small factor.
fn split(ring: &impl Arithmetic, budget: &Budget) -> Result<Int> {
    let (n, mut seed) = (ring.modulus(), 0);
    let is_word = n.bits() <= 64;
    // Nearly always one pass is enough, unless the number is beyond the sieve.
    loop {
        seed += 1;
        if let Some(divisor) = rho::divisor(ring, seed, if is_word { u64::MAX } else { RHO_STEPS }, budget)? {
            return Ok(divisor);
        }
        for &(_, bound, curves) in ECM_ROUNDS.iter().take_while(|round| round.0 <= n.bits()) {
            seed += 1;
            if let Some(divisor) = ecm::divisor(ring, bound, curves, seed, budget)? {
                return Ok(divisor);
            }
        }
        if !is_word
            && n.bits() < SIEVE_BITS
            && let Some(divisor) = quadratic_sieve::divisor(n, seed, budget)?
        {
            return Ok(divisor);
        }
    }
}
