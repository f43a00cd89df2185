//! Rebuilding a list of integers from its images modulo one word prime after another.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Modulus, Reducer};

pub(crate) struct Lifter {
    /// Centred modulo `modulus`.
    values: Vec<Int>,
    modulus: Int,
}

impl Lifter {
    pub(crate) fn new() -> Self {
        Self { values: Vec::new(), modulus: Int::ONE }
    }

    pub(crate) fn values(&self) -> &[Int] {
        &self.values
    }

    /// Takes in the images modulo one more prime. Missing images count as zero.
    pub(crate) fn absorb(&mut self, prime: &Modulus, images: &[u64], budget: &Budget) -> Result<()> {
        self.values.resize(self.values.len().max(images.len()), Int::ZERO);
        budget.reserve(self.values.len() as f64 * self.modulus.bits() as f64 / 8.0)?;
        let inverse = prime.inverse(self.modulus.residue(prime)).ok_or_else(Error::division_by_zero)?;
        let mut reducer = Reducer::new(*prime);
        for (k, value) in self.values.iter_mut().enumerate() {
            budget.poll_at(k)?;
            let gap = prime.sub(images.get(k).copied().unwrap_or(0), reducer.residue(value));
            if gap != 0 {
                *value += &(&self.modulus * prime.centered(prime.mul(gap, inverse)));
            }
        }
        self.modulus = &self.modulus * Int::from(prime.get());
        Ok(())
    }

    /// Whether every value is so far below the modulus that it is probably final. Callers must check.
    pub(crate) fn looks_complete(&self) -> bool {
        self.values.iter().all(|value| value.bits() + 20 < self.modulus.bits())
    }
}
