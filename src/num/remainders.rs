//! Many integers from their images modulo the same few word primes.

use smallvec::{SmallVec, smallvec};

use super::int::Int;
use super::limbs::{add_multiple, negate};
use super::word::Modulus;
use crate::budget::Budget;
use crate::error::{Error, Result};

/// For primes below 2^63 with product `M`. It costs the square of their number for each integer.
pub(crate) struct Remainders {
    /// For each prime `p`: the inverse of `M/p`, and the words of `M/p`.
    primes: Vec<(Modulus, u64, Vec<u64>)>,
    minus_product: Vec<u64>,
}

impl Remainders {
    pub(crate) fn new(primes: &[Modulus], budget: &Budget) -> Result<Self> {
        let product = Int::product(&primes.iter().map(|p| p.get().into()).collect::<Vec<_>>(), budget)?;
        let words = |n: &Int| n.limbs().chain(std::iter::repeat(0)).take(primes.len()).collect::<Vec<_>>();
        let weighted = |p: &Modulus| {
            let cofactor = &product / Int::from(p.get());
            Ok((*p, p.inverse(cofactor.residue(p)).ok_or_else(Error::division_by_zero)?, words(&cofactor)))
        };
        let mut minus_product = words(&product);
        negate(&mut minus_product);
        Ok(Self { primes: primes.iter().map(weighted).collect::<Result<_>>()?, minus_product })
    }

    /// The integer with these images, which must be within `M/4` of zero.
    #[inline]
    pub(crate) fn value(&self, images: impl Iterator<Item = u64>) -> Int {
        let (mut words, mut turns): (SmallVec<[u64; 8]>, _) = (smallvec![0; self.primes.len()], 0.5);
        for ((p, inverse, cofactor), image) in self.primes.iter().zip(images) {
            let weight = p.mul(image, *inverse);
            turns += weight as i64 as f64 / p.get() as i64 as f64;
            add_multiple(&mut words, weight, cofactor);
        }
        add_multiple(&mut words, turns as u64, &self.minus_product);
        Int::from_signed_limbs(&mut words)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::word::large_primes;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn rebuilds_what_was_reduced() {
        for_seeds(200, |random| {
            let primes: Vec<Modulus> = large_primes().take(1 + random.below(10) as usize).collect();
            let n = some_int(random, 61 * primes.len() as u64 - 2);
            assert_eq!(
                Remainders::new(&primes, Budget::UNLIMITED)?.value(primes.iter().map(|p| n.residue(p))),
                n
            );
            Ok(())
        });
    }
}
