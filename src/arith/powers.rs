//! Valuations and perfect powers.

use super::eratosthenes::primes;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, word};

/// The exponent of `p > 1` in a non-zero `n`, and what is left of `n` without that power.
pub(crate) fn remove_factor(n: &Int, p: &Int, budget: &Budget) -> Result<(u64, Int)> {
    if *p == 2 {
        return Ok((n.trailing_zeros(), n >> n.trailing_zeros()));
    }
    let Some(quotient) = n.divide_exact(p, budget)? else { return Ok((0, n.clone())) };
    let (pairs, rest) = remove_factor(&quotient, &p.times(p, budget)?, budget)?;
    Ok(match rest.divide_exact(p, budget)? {
        Some(rest) => (2 * pairs + 2, rest),
        None => (2 * pairs + 1, rest),
    })
}

/// `n` as a power of prime degree, if it is one with a root of more than `root_bits ≥ 1` bits.
pub(super) fn as_power(n: &Int, root_bits: u64, budget: &Budget) -> Result<Option<(Int, u64)>> {
    for degree in primes().take_while(|degree| degree * root_bits < n.bits()) {
        budget.poll()?;
        // Modulo a prime 1 + k·degree, one residue in `degree` is such a power.
        let witnesses = (1..).map(|k| (k, k * degree + 1)).filter(|&(_, q)| word::is_prime(q));
        let is_plausible = witnesses.take(4).all(|(k, q)| {
            let field = Modulus::new(q);
            field.pow(n.residue(&field), k) <= 1
        });
        if is_plausible && let Some(root) = n.exact_root(degree, budget)? {
            return Ok(Some((root, degree)));
        }
    }
    Ok(None)
}
