//! Bézout's identity for polynomials in one variable over the scalars.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::num::Rational;
use crate::poly::{PolyRing, integer};
use crate::ring::{Field, Ring, euclid};
use crate::value::form::{Form, Var};

impl Forms<'_> {
    /// The monic gcd `g` and Euclid's `u` and `v` with `u·a + v·b = g`.
    pub(crate) fn xgcd(&self, a: &Form, b: &Form, var: &Var) -> Result<[Form; 3]> {
        let is_plain = [a, b].iter().all(|poly| poly.vars().iter().all(|other| other == var));
        if let Some(words) = self.residues().as_word().filter(|_| is_plain).map(PolyRing::new) {
            let bezout = euclid::xgcd(
                &words,
                &words.reduced(&self.integer_dense(a)?),
                &words.reduced(&self.integer_dense(b)?),
            )?;
            let raise = |poly| {
                self.of_integer_dense(&PolyRing::new(self.residues()).map(poly, |&c: &u64| c.into()), var)
            };
            return Ok([raise(&bezout.gcd)?, raise(&bezout.u)?, raise(&bezout.v)?]);
        }
        if is_plain && self.residues().is_integers() && !a.is_zero() && !b.is_zero() {
            // Over QQ the remainders swell, so the cofactor comes from an inverse found modulo primes.
            let gcd = self.monic(&self.gcd(a, b)?)?;
            let (a_rest, b_rest) = (self.div(a, &gcd)?, self.div(b, &gcd)?);
            if b_rest.position(var).is_some()
                && let Some((u, d)) = integer::inverse_mod(
                    &self.integer_dense(&a_rest)?,
                    &self.integer_dense(&b_rest)?,
                    self.budget,
                )?
            {
                let scale = self.mul(
                    &self.denominator(&a_rest)?,
                    &Form::from(Rational::new(1.into(), d, self.budget)?),
                )?;
                let u = self.mul(&self.of_integer_dense(&u, var)?, &scale)?;
                let v = self.div(&self.sub(&gcd, &self.mul(&u, a)?)?, b)?;
                return Ok([gcd, u, v]);
            }
        }
        let bezout = euclid::xgcd(&PolyRing::new(*self), &self.dense(a, var)?, &self.dense(b, var)?)?;
        Ok([self.of_dense(&bezout.gcd, var)?, self.of_dense(&bezout.u, var)?, self.of_dense(&bezout.v, var)?])
    }
}
