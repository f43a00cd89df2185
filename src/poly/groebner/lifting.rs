//! Rebuilding polynomials over QQ from their monic images modulo primes.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus};
use crate::poly::Lifter;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::Integers;

/// The bits to spare before a fraction is believed. What is believed is checked afterwards.
const MARGIN: u64 = 16;

/// The images that have the same monomials. An unlucky prime starts a group that never grows.
struct Group {
    support: Vec<Vec<Vec<u64>>>,
    lifter: Lifter,
    modulus: Int,
    /// The size of the modulus at which to try next.
    next_bits: u64,
}

#[derive(Default)]
pub(super) struct Images(Vec<Group>);

impl Images {
    /// Takes in one more image, and returns integer multiples of the polynomials if they seem complete.
    pub(super) fn absorb(
        &mut self,
        ring: &SparseRing<Integers<'_>>,
        prime: &Modulus,
        image: &[Sparse<u64>],
    ) -> Result<Option<Vec<Sparse<Int>>>> {
        let budget = ring.base.0;
        let monomials = |poly: &Sparse<u64>| (0..poly.len()).map(|k| poly.exponents(k).collect()).collect();
        let support: Vec<Vec<Vec<u64>>> = image.iter().map(monomials).collect();
        let position = self.0.iter().position(|group| group.support == support).unwrap_or_else(|| {
            self.0.push(Group { support, lifter: Lifter::new(), modulus: Int::ONE, next_bits: 0 });
            self.0.len() - 1
        });
        let group = &mut self.0[position];
        let residues: Vec<u64> = image.iter().flat_map(|poly| poly.coefficients()).copied().collect();
        group.lifter.absorb(prime, &residues, budget)?;
        group.modulus = &group.modulus * Int::from(prime.get());
        if group.modulus.bits() < group.next_bits {
            return Ok(None);
        }
        group.next_bits = group.modulus.bits() / 4 * 5;
        let (mut values, mut polys) = (group.lifter.values(), Vec::new());
        for monomials in &group.support {
            let own;
            (own, values) = values.split_at(monomials.len());
            let Some(numerators) = cleared(own, &group.modulus, budget)? else { return Ok(None) };
            polys.push(ring.collect(monomials.iter().cloned().zip(numerators))?);
        }
        Ok(Some(polys))
    }
}

/// The numerators, over their least common denominator, of the small fractions with these residues.
fn cleared(residues: &[Int], modulus: &Int, budget: &Budget) -> Result<Option<Vec<Int>>> {
    let (half, mut common) = (modulus.bits().saturating_sub(MARGIN) / 2, Int::ONE);
    for residue in residues {
        let (mut r, mut t) = ([modulus.clone(), (residue * &common) % modulus], [Int::ZERO, Int::ONE]);
        while r[1].bits() > half {
            budget.poll()?;
            let (quotient, remainder) = r[0].div_mod(&r[1]);
            t[0] = &t[0] - &(quotient * &t[1]);
            r[0] = remainder;
            r.swap(0, 1);
            t.swap(0, 1);
        }
        common = common * t[1].abs();
        if common.bits() > half {
            return Ok(None);
        }
    }
    Ok(Some(residues.iter().map(|residue| ((residue * &common) % modulus).centered(modulus)).collect()))
}
