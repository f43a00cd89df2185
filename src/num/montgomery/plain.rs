//! Reduction by division, for moduli that are even or long enough for fast products.

use super::arithmetic::Arithmetic;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::int::Int;

pub(crate) struct Plain<'a> {
    modulus: &'a Int,
    budget: &'a Budget,
}

impl<'a> Plain<'a> {
    pub(crate) fn new(modulus: &'a Int, budget: &'a Budget) -> Self {
        Self { modulus, budget }
    }
}

impl Arithmetic for Plain<'_> {
    type Residue = Int;

    fn modulus(&self) -> &Int {
        self.modulus
    }

    fn encode(&self, a: &Int) -> Result<Int> {
        Ok(a.divide(self.modulus, self.budget)?.1)
    }

    fn decode(&self, a: &Int) -> Result<Int> {
        Ok(a.clone())
    }

    fn add(&self, a: &Int, b: &Int) -> Int {
        self.sub(a, &(self.modulus - b))
    }

    fn sub(&self, a: &Int, b: &Int) -> Int {
        if a < b { a - b + self.modulus } else { a - b }
    }

    fn mul(&self, a: &Int, b: &Int) -> Result<Int> {
        self.encode(&a.times(b, self.budget)?)
    }
}
