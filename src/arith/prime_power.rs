//! Recognising a power of a prime without factoring.

use super::primality::is_prime;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, word};

/// `(p, k)` with `p` prime and `p^k = q`, if there are such.
pub(crate) fn prime_power(q: &Int, budget: &Budget) -> Result<Option<(Int, u64)>> {
    if *q < 2 {
        return Ok(None);
    }
    let (mut p, mut degree) = (q.clone(), 1);
    for k in word::primes_from(2) {
        budget.poll()?;
        if k > p.bits() || (k == 2 && is_prime(&p, budget)?) {
            break;
        }
        while let Some(root) = p.exact_root(k, budget)? {
            (p, degree) = (root, degree * k);
        }
    }
    Ok(is_prime(&p, budget)?.then_some((p, degree)))
}
