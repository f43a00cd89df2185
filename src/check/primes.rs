//! Primes and composite numbers.

use super::format::{Base, Proof};
use super::goals::{Goal, Session, wrong_proof};
use super::text::{natural, require};
use crate::budget::{Budget, with_stack};
use crate::error::Result;
use crate::num::Int;

/// Numbers of this many bits are tested by trial division.
pub(crate) const SMALL_BITS: u64 = 24;

pub(super) fn is_small_prime(n: &Int) -> bool {
    let small = n.to_u64().filter(|&n| n > 1 && n >> SMALL_BITS == 0);
    small.is_some_and(|n| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d)))
}

/// Whether `n` is prime if each of its primes is 1 modulo `part`: by Pocklington's bound on `part`, or by
/// that of Brillhart, Lehmer and Selfridge.
pub(crate) fn suffices(part: &Int, n: &Int, budget: &Budget) -> Result<bool> {
    if part.pow(2, budget)? >= *n {
        return Ok(true);
    }
    let (high, low) = (n - 1).divide(part, budget)?.0.divide(part, budget)?;
    let discriminant = low.pow(2, budget)? - high * 4;
    Ok(part.pow(3, budget)? >= *n
        && (discriminant.is_negative() || discriminant.exact_root(2, budget)?.is_none()))
}

/// For an odd `n = 1 + 2^s·d` with `d` odd: `base^d`, if that shows `n` to be composite.
pub(crate) fn strong_residue(n: &Int, base: &Int, budget: &Budget) -> Result<Option<Int>> {
    let order = n - 1;
    let residue = base.pow_mod(&(&order >> order.trailing_zeros()), n, budget)?;
    let mut square = residue.clone();
    for _ in 0..order.trailing_zeros() {
        budget.poll()?;
        if square == order {
            return Ok(None);
        }
        square = square.pow(2, budget)?.divide(n, budget)?.1;
    }
    Ok((!residue.is_one()).then_some(residue))
}

impl Session<'_> {
    /// A prime that a proof uses. A small one needs no entry.
    pub(super) fn auxiliary_prime(&mut self, n: &Int) -> Result<()> {
        if n.bits() > SMALL_BITS {
            self.prime(n)
        } else {
            require(is_small_prime(n), &format!("{n} is not prime"))
        }
    }

    pub(super) fn prime(&mut self, n: &Int) -> Result<()> {
        require(*n > 1, "a prime is at least 2")?;
        self.prove(format!("{} is prime", self.decimal(n)?), Goal::Prime(n), |session, proof| match proof {
            Proof::Computation {} => require(is_small_prime(n), "a number is not a small prime"),
            Proof::Pocklington { bases } => with_stack(|| session.pocklington(n, &bases)),
            Proof::LucasLehmer {} => lucas_lehmer(n, session.budget),
            _ => wrong_proof(),
        })
    }

    fn pocklington(&mut self, n: &Int, bases: &[Base]) -> Result<()> {
        let (budget, order) = (self.budget, n - 1);
        let mut rest = order.clone();
        for Base { prime, base, residue } in bases {
            let (q, base, residue) =
                (natural(prime, budget)?, natural(base, budget)?, natural(residue, budget)?);
            require(
                q > 1 && rest.divide_exact(&q, budget)?.is_some(),
                "a prime of Pocklington's test does not divide n - 1",
            )?;
            while let Some(quotient) = rest.divide_exact(&q, budget)? {
                rest = budget.poll().map(|()| quotient)?;
            }
            let is_witness = base < *n
                && base.pow_mod(&order.divide(&q, budget)?.0, n, budget)? == residue
                && residue.pow_mod(&q, n, budget)?.is_one()
                && (residue - 1).gcd(n, budget)?.is_one();
            require(is_witness, "a base fails Pocklington's test")?;
            // Asking for the least base leaves one witness for each prime.
            for smaller in 2..base.to_u64().unwrap_or(u64::MAX) {
                budget.poll()?;
                let residue = Int::from(smaller).pow_mod(&order.divide(&q, budget)?.0, n, budget)?;
                require(residue.is_one(), "a base is not the least")?;
            }
            self.auxiliary_prime(&q)?;
        }
        require(suffices(&order.divide(&rest, budget)?.0, n, budget)?, "too little of n - 1 is factored")
    }

    pub(super) fn not_prime(&mut self, n: &Int) -> Result<()> {
        let budget = self.budget;
        self.prove(format!("{} is not prime", self.decimal(n)?), Goal::Composite(n), |_, proof| match proof {
            Proof::Computation {} => require(*n < 2, "a number is not below 2"),
            Proof::Divisor { divisor } => {
                let d = natural(&divisor, budget)?;
                require(
                    d > 1 && d < *n && n.divide_exact(&d, budget)?.is_some(),
                    "the divisor is not a proper one",
                )
            }
            Proof::MillerRabin { base, residue } => {
                let (base, residue) = (natural(&base, budget)?, natural(&residue, budget)?);
                let is_in_range = n.is_odd() && base > 1 && base < *n;
                require(
                    is_in_range && strong_residue(n, &base, budget)? == Some(residue),
                    "the base is no witness",
                )
            }
            _ => wrong_proof(),
        })
    }
}

fn lucas_lehmer(n: &Int, budget: &Budget) -> Result<()> {
    require(n.bits() > 2 && (n + 1).trailing_zeros() == n.bits(), "a number is not of the form 2^k - 1")?;
    let mut term = Int::from(4);
    for _ in 2..n.bits() {
        budget.poll()?;
        term = (term.pow(2, budget)? - 2).divide(n, budget)?.1;
    }
    require(term.is_zero(), "a number fails the test of Lucas and Lehmer")
}
