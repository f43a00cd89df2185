//! Dedekind's theorem: the degrees of the factors modulo a prime are the cycle type of an automorphism.

use crate::budget::Budget;
use crate::error::Result;
use crate::factor::degrees_modulo;
use crate::num::{Modulus, word};
use crate::poly::integer::IntPoly;

/// The primes to sample. The least ones are left out, as they too often divide the discriminant.
pub(super) fn primes() -> impl Iterator<Item = Modulus> {
    word::primes_from(50).map(Modulus::new)
}

/// The cycle types of a squarefree polynomial at successive primes, found as they are asked for.
pub(super) struct CycleTypes<'a> {
    f: &'a IntPoly,
    primes: Box<dyn Iterator<Item = Modulus>>,
    found: Vec<Vec<usize>>,
    budget: &'a Budget,
}

impl<'a> CycleTypes<'a> {
    pub(super) fn new(f: &'a IntPoly, budget: &'a Budget) -> Self {
        Self { f, primes: Box::new(primes()), found: Vec::new(), budget }
    }

    /// The rising cycle lengths at the suitable prime of this number.
    pub(super) fn get(&mut self, index: usize) -> Result<&[usize]> {
        while self.found.len() <= index
            && let Some(prime) = self.primes.next()
        {
            self.budget.poll()?;
            self.found.extend(degrees_modulo(self.f, prime, self.budget)?);
        }
        Ok(&self.found[index])
    }
}

pub(super) fn is_even(lengths: &[usize]) -> bool {
    lengths.iter().filter(|&length| length % 2 == 0).count() % 2 == 0
}
