//! Primes and factorisations in ZZ[i], from those of the norm.

use super::factor::factor;
use super::primality::is_prime;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Euclidean, Gaussian, GaussianIntegers, Ring, euclid};

/// The primes are those of prime norm, and the associates of the rational primes that are 3 modulo 4.
pub(crate) fn is_gaussian_prime(z: &Gaussian, budget: &Budget) -> Result<bool> {
    if z.re.is_zero() || z.im.is_zero() {
        let n = (&z.re + &z.im).abs();
        return Ok(&n % 4 == 3 && is_prime(&n, budget)?);
    }
    is_prime(&GaussianIntegers(budget).norm(z)?, budget)
}

/// A unit and the first-quadrant primes, by rising norm, of a non-zero Gaussian integer.
pub(crate) fn factor_gaussian(z: &Gaussian, budget: &Budget) -> Result<(Gaussian, Vec<(Gaussian, u64)>)> {
    let ring = GaussianIntegers(budget);
    // The content is factored apart, so that its square is never seen.
    let content = z.re.gcd(&z.im, budget)?;
    let norm = ring.norm(&ring.div_rem(z, &ring.int(&content))?.0)?;
    let (mut rest, mut factors) = (z.clone(), Vec::new());
    for (p, _) in [factor(&content, budget)?, factor(&norm, budget)?].concat() {
        for prime in primes_above(&ring, &p)? {
            let mut exponent = 0;
            while let Some(quotient) = ring.divide_exact(&rest, &prime)? {
                budget.poll()?;
                (rest, exponent) = (quotient, exponent + 1);
            }
            factors.extend((exponent > 0).then_some((ring.norm(&prime)?, prime, exponent)));
        }
    }
    factors.sort();
    Ok((rest, factors.into_iter().map(|(_, prime, exponent)| (prime, exponent)).collect()))
}

fn primes_above(ring: &GaussianIntegers<'_>, p: &Int) -> Result<Vec<Gaussian>> {
    if p % 4 != 1 {
        return Ok(vec![if *p == 2 { Gaussian::new(1, 1) } else { ring.int(p) }]);
    }
    // A non-residue to the power (p − 1)/4 is a square root of −1.
    let mut base = Int::from(2);
    loop {
        ring.budget().poll()?;
        let root = base.pow_mod(&(p >> 2), p, ring.budget())?;
        if ((&root * &root + 1) % p).is_zero() {
            let prime = euclid::gcd(ring, &ring.int(p), &Gaussian::new(root, 1))?;
            return Ok(vec![ring.normalize(&prime.conjugate())?, prime]);
        }
        base = base + 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn factors_are_prime_and_multiply_back() {
        let ring = GaussianIntegers(Budget::UNLIMITED);
        for_seeds(100, |random| {
            let z = ring.mul(
                &Gaussian::new(some_int(random, 20).abs() + 1, some_int(random, 20)),
                &ring.int(&(1 + random.below(40)).into()),
            )?;
            let (mut product, factors) = factor_gaussian(&z, ring.0)?;
            assert!(ring.inverse(&product)?.is_some());
            for (prime, exponent) in factors {
                assert!(is_gaussian_prime(&prime, ring.0)? && ring.normalize(&prime)? == prime);
                product = ring.mul(&product, &ring.pow(&prime, &exponent.into())?)?;
            }
            assert_eq!(product, z);
            Ok(())
        });
    }
}
