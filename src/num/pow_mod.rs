//! Powers modulo an integer.

use super::int::Int;
use super::montgomery::{Arithmetic, modulo};
use crate::budget::Budget;
use crate::error::Result;

impl Int {
    /// The power by the magnitude of `exponent`, modulo a positive `modulus`.
    pub(crate) fn pow_mod(&self, exponent: &Self, modulus: &Self, budget: &Budget) -> Result<Self> {
        let base = self.divide(modulus, budget)?.1;
        modulo!(modulus, budget, |ring| ring.decode(&ring.pow(&ring.encode(&base)?, exponent, budget)?))
    }
}
