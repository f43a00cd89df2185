//! Witnesses that a number is prime, or that it is not.

use std::collections::BTreeSet;

use crate::arith::{factor, is_prime, primes, remove_factor, small_divisor};
use crate::budget::Budget;
use crate::check::primes::{SMALL_BITS, strong_residue, suffices};
use crate::check::text::decimal;
use crate::check::{Base, Proof};
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::thresholds::POCKLINGTON_SPLIT_BITS;

const TRIAL_BOUND: u64 = 1 << 16;
/// More bases than these fail only for a composite number.
const MOST_BASES: usize = 5_000;

pub(super) fn primality(n: &Int, budget: &Budget) -> Result<Option<Proof>> {
    if n.bits() <= SMALL_BITS {
        return Ok(Some(Proof::Computation {}));
    }
    if n.bits() > 64 && (n + 1).trailing_zeros() == n.bits() {
        return Ok(Some(Proof::LucasLehmer {}));
    }
    let Some(primes) = enough_primes(n, true, budget)? else { return Ok(None) };
    Ok(Some(Proof::Pocklington { bases: primes.iter().map(|q| base(n, q, budget)).collect::<Result<_>>()? }))
}

/// Whether a probable prime has a whole proof that is quick to find.
pub(super) fn is_easy(n: &Int, budget: &Budget) -> Result<bool> {
    match enough_primes(n, false, budget)? {
        _ if n.bits() <= POCKLINGTON_SPLIT_BITS => Ok(true),
        Some(primes) => primes.last().map_or(Ok(false), |q| is_easy(q, budget)),
        None => Ok(false),
    }
}

/// The least primes of `n - 1` that are enough for Pocklington's test, among those that can be found.
fn enough_primes(n: &Int, is_thorough: bool, budget: &Budget) -> Result<Option<Vec<Int>>> {
    let (mut rest, mut found) = (n - 1, BTreeSet::new());
    for p in primes().take_while(|&p| p < TRIAL_BOUND).map(Int::from) {
        if rest.divide_exact(&p, budget)?.is_some() {
            rest = remove_factor(&rest, &p, budget)?.1;
            found.insert(p);
        }
    }
    let mut pending = BTreeSet::from([rest]);
    loop {
        let mut part = Int::ONE;
        for (k, q) in found.iter().enumerate() {
            part = part * q.pow(remove_factor(&(n - 1), q, budget)?.0, budget)?;
            if suffices(&part, n, budget)? {
                return without_spare(found.iter().take(k + 1), part, n, budget).map(Some);
            }
        }
        let Some(rest) = pending.pop_first() else { return Ok(None) };
        if rest.bits() <= 64 {
            found.extend(factor(&rest, budget)?.into_iter().map(|power| power.0));
        } else if is_prime(&rest, budget)? {
            found.insert(rest);
        } else if is_thorough && let Some(divisor) = small_divisor(&rest, budget)? {
            pending.extend([&rest / &divisor, divisor]);
        } else if is_thorough && rest.bits() <= POCKLINGTON_SPLIT_BITS {
            found.extend(factor(&rest, budget)?.into_iter().map(|power| power.0));
        }
    }
}

/// Leaves out each prime without which `part` is still enough.
fn without_spare<'a>(
    primes: impl Iterator<Item = &'a Int>,
    mut part: Int,
    n: &Int,
    budget: &Budget,
) -> Result<Vec<Int>> {
    let mut kept = Vec::new();
    for q in primes {
        let rest = remove_factor(&part, q, budget)?.1;
        if suffices(&rest, n, budget)? { part = rest } else { kept.push(q.clone()) }
    }
    Ok(kept)
}

fn base(n: &Int, q: &Int, budget: &Budget) -> Result<Base> {
    let exponent = (n - 1) / q;
    for base in primes().take(MOST_BASES).map(Int::from) {
        let residue = base.pow_mod(&exponent, n, budget)?;
        if !residue.is_one() {
            return Ok(Base {
                prime: decimal(q, budget)?,
                base: base.to_string(),
                residue: decimal(&residue, budget)?,
            });
        }
    }
    Err(Error::unsupported("no base passes Pocklington's test"))
}

pub(super) fn compositeness(n: &Int, budget: &Budget) -> Result<Proof> {
    if *n < 2 {
        return Ok(Proof::Computation {});
    }
    for p in primes().take_while(|&p| p < TRIAL_BOUND).map(Int::from) {
        budget.poll()?;
        if (n % &p).is_zero() {
            return Ok(Proof::Divisor { divisor: p.to_string() });
        }
    }
    for base in primes().take(MOST_BASES).map(Int::from) {
        if let Some(residue) = strong_residue(n, &base, budget)? {
            return Ok(Proof::MillerRabin { base: base.to_string(), residue: decimal(&residue, budget)? });
        }
    }
    Err(Error::unsupported("no base shows the number to be composite"))
}
