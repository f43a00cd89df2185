//! Functions of a positive integer that is given by its primes and their exponents.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// The positive divisors, rising.
pub(crate) fn divisors(factors: &[(Int, u64)], budget: &Budget) -> Result<Vec<Int>> {
    let bits: f64 = factors.iter().map(|(p, exponent)| p.log2() * *exponent as f64).sum();
    Int::reserve_bits(divisor_count(factors) as f64 * (bits / 2.0 + 64.0), budget)?;
    let mut divisors = vec![Int::ONE];
    for (p, exponent) in factors {
        let mut multiples = divisors;
        for k in 0..multiples.len() * *exponent as usize {
            budget.poll_at(k)?;
            multiples.push(multiples[k].times(p, budget)?);
        }
        // The stable sort merges the runs that are already in order.
        multiples.sort();
        divisors = multiples;
    }
    Ok(divisors)
}

/// The number of positive divisors, saturating.
pub(crate) fn divisor_count(factors: &[(Int, u64)]) -> u64 {
    factors.iter().fold(1, |count, (_, exponent)| count.saturating_mul(exponent + 1))
}

/// Euler's φ.
pub(crate) fn totient(factors: &[(Int, u64)], budget: &Budget) -> Result<Int> {
    let parts = factors.iter().map(|(p, exponent)| p.pow(exponent - 1, budget)?.times(&(p - 1), budget));
    Int::product(&parts.collect::<Result<Vec<_>>>()?, budget)
}

/// Möbius's μ.
pub(crate) fn moebius(factors: &[(Int, u64)]) -> i64 {
    factors.iter().map(|&(_, exponent)| if exponent == 1 { -1 } else { 0 }).product()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{factor, small};

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn they_agree_with_their_definitions() {
        for n in 1..400usize {
            let factors = factor(&n.into(), BUDGET).unwrap();
            let divisors = divisors(&factors, BUDGET).unwrap();
            assert_eq!(divisors, (1..=n).filter(|d| n % d == 0).map(Int::from).collect::<Vec<_>>());
            assert_eq!(totient(&factors, BUDGET).unwrap(), Int::from(small::totient(n)));
            let sum: i64 = divisors.iter().map(|d| moebius(&factor(d, BUDGET).unwrap())).sum();
            assert_eq!(sum, i64::from(n == 1));
        }
    }
}
