//! Seeded randomness. Each algorithm starts its own stream, so that every run makes the same choices.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::int::Int;

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number in `0..bound`, near enough to uniform for choosing evaluation points.
    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    pub(crate) fn int_below(&mut self, bound: &Int) -> Int {
        let limbs: Vec<u64> = (0..bound.bits() / 64 + 2).map(|_| self.word()).collect();
        Int::from_limbs(false, &limbs) % bound
    }
}
