//! Sieving family after family until the relations split the number.

use rayon::prelude::*;

use super::base::Base;
use super::family::Chooser;
use super::relations::Relations;
use super::sieve;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// Relations beyond the number of primes, each of which halves the chance of failure.
const SURPLUS: usize = 16;
/// Times that a further surplus is gathered before giving up.
const ATTEMPTS: usize = 4;

/// A proper divisor of an odd composite of more than 64 bits that is no perfect power. Failure is very rare.
pub(in crate::arith::factor) fn divisor(n: &Int, seed: u64, budget: &Budget) -> Result<Option<Int>> {
    let base = Base::new(n, budget)?;
    let (mut chooser, mut relations) = (Chooser::new(&base, seed), Relations::default());
    for _ in 0..ATTEMPTS {
        let wanted = relations.count().max(base.primes.len()) + SURPLUS;
        while relations.count() < wanted {
            budget.reserve(relations.size())?;
            budget.report("quadratic sieve", relations.count() as u64, wanted as u64);
            let families = std::iter::from_fn(|| chooser.draw()).take(2 * rayon::current_num_threads());
            let families: Vec<_> = families.collect();
            if families.is_empty() {
                return Ok(None);
            }
            let found = families.par_iter().map(|places| sieve::relations(&base, places, budget));
            found
                .collect::<Result<Vec<_>>>()?
                .into_iter()
                .flatten()
                .for_each(|found| relations.insert(found));
        }
        if let Some(divisor) = relations.divisor(n, &base.primes, budget)? {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}
