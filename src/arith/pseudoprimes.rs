//! Tests of primality to one base, and the composites that fool them.

use super::factor::factor;
use super::jacobi::jacobi;
use super::primality::is_prime;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Residues, Ring};

/// A congruence that every prime satisfies. Each one implies those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PrimeTest {
    Fermat,
    /// Solovay and Strassen's, for odd numbers.
    Euler,
    /// Miller and Rabin's, for odd numbers.
    Strong,
}

impl PrimeTest {
    /// Whether `n > 1` passes to this base.
    pub(crate) fn passes(self, n: &Int, base: &Int, budget: &Budget) -> Result<bool> {
        let (ring, minus_one) = (Residues::new(n, budget), n - 1);
        let twos = match self {
            Self::Fermat => 0,
            Self::Euler => 1,
            Self::Strong => minus_one.trailing_zeros(),
        };
        let mut power = base.pow_mod(&(&minus_one >> twos), n, budget)?;
        if self == Self::Euler {
            let symbol = jacobi(base, n, budget)?;
            return Ok(symbol != 0 && power == ring.int(&symbol.into()));
        }
        if power.is_one() {
            return Ok(true);
        }
        for turn in 0..twos {
            budget.poll_at(turn as usize)?;
            if power == minus_one {
                return Ok(true);
            }
            power = ring.mul(&power, &power)?;
        }
        Ok(false)
    }
}

/// Whether `n` is composite and passes Fermat's test to every base prime to it, by Korselt's criterion.
pub(crate) fn is_carmichael(n: &Int, budget: &Budget) -> Result<bool> {
    // One test turns nearly every number away without factoring it.
    if *n < 3 || !n.is_odd() || !PrimeTest::Fermat.passes(n, &2.into(), budget)? || is_prime(n, budget)? {
        return Ok(false);
    }
    Ok(factor(n, budget)?.iter().all(|(p, e)| *e == 1 && ((n - 1) % (p - 1)).is_zero()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::word;

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn each_test_is_first_fooled_by_its_known_pseudoprimes() {
        let fooled = |test: PrimeTest| -> Vec<u64> {
            let errs = |&n: &u64| test.passes(&n.into(), &2.into(), BUDGET).unwrap() != word::is_prime(n);
            (3..2100).step_by(2).filter(errs).collect()
        };
        assert_eq!(fooled(PrimeTest::Fermat), [341, 561, 645, 1105, 1387, 1729, 1905, 2047]);
        assert_eq!(fooled(PrimeTest::Euler), [561, 1105, 1729, 1905, 2047]);
        assert_eq!(fooled(PrimeTest::Strong), [2047]);
    }

    #[test]
    fn carmichael_numbers_meet_their_definition() {
        for n in 0..3000u64 {
            let lies = |a: u64| PrimeTest::Fermat.passes(&n.into(), &a.into(), BUDGET).unwrap();
            let fools =
                n > 1 && !word::is_prime(n) && (1..n).filter(|&a| num_integer::gcd(a, n) == 1).all(lies);
            assert_eq!(is_carmichael(&n.into(), BUDGET), Ok(fools), "{n}");
        }
    }
}
