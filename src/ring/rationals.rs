//! The field QQ.

use super::traits::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Random, Rational};

#[derive(Clone, Copy)]
pub(crate) struct Rationals<'b>(pub(crate) &'b Budget);

impl Ring for Rationals<'_> {
    type Elem = Rational;

    fn budget(&self) -> &Budget {
        self.0
    }

    fn zero(&self) -> Rational {
        Rational::ZERO
    }

    fn one(&self) -> Rational {
        Rational::ONE
    }

    fn int(&self, n: &Int) -> Rational {
        Rational::from(n.clone())
    }

    fn is_zero(&self, a: &Rational) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &Rational) -> Rational {
        a.neg()
    }

    fn add(&self, a: &Rational, b: &Rational) -> Result<Rational> {
        a.add(b, self.0)
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Result<Rational> {
        a.mul(b, self.0)
    }

    fn inverse(&self, a: &Rational) -> Result<Option<Rational>> {
        Ok(a.inverse())
    }

    fn pow(&self, base: &Rational, exponent: &Int) -> Result<Rational> {
        if base.denominator().is_one() && base.numerator().bits() <= 1 && !exponent.is_zero() {
            return Ok(if exponent.is_odd() { base.clone() } else { base.abs() });
        }
        base.pow(exponent.abs().to_u64().unwrap_or(u64::MAX), self.0)
    }
}

impl Field for Rationals<'_> {
    fn order(&self) -> Option<Int> {
        None
    }

    fn random(&self, random: &mut Random) -> Result<Rational> {
        Ok(Rational::from(random.below(1 << 20)))
    }
}
