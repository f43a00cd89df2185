//! Prime and irreducible elements of the rings ZZ[a], for an algebraic integer a.

use super::domain::{Base, Domain};
use super::form::Form;
use super::forms::Forms;
use super::properties::Property;
use crate::arith::{self, prime_power};
use crate::error::Result;
use crate::factor;
use crate::field::{Algebraic, NumberField};
use crate::num::Int;
use crate::poly::PolyRing;
use crate::ring::{Field, Residues, Ring, euclid};

impl Forms<'_> {
    /// The monic polynomial of `a`, rising, if the scalars are a domain ZZ[a] other than ZZ.
    pub(crate) fn order_modulus(&self) -> Result<Option<&[Int]>> {
        let domain = self.domain;
        let is_simple = domain.base() == Base::Integers
            && domain.generators().len() + domain.numbers().len() == 1
            && self.is_over_number_field()
            && self.decide_integral()? == Some(true);
        let modulus = is_simple.then(|| self.presentation()).transpose()?.map(|field| field.modulus());
        Ok(modulus.filter(|modulus| modulus.len() > 2))
    }

    fn order_element(&self, a: &Form) -> Result<(NumberField<'_>, Algebraic, Int)> {
        let presentation = self.presentation()?;
        let (field, a) = (presentation.field(self.budget), presentation.element(self, a)?);
        let norm = field.norm(&a)?.numerator().abs();
        Ok((field, a, norm))
    }

    /// Whether a scalar of such a ring is not zero and generates a prime ideal.
    pub(crate) fn is_prime_in_order(&self, a: &Form) -> Result<bool> {
        let (field, a, norm) = self.order_element(a)?;
        let Some((p, _)) = prime_power(&norm, self.budget)? else { return Ok(false) };
        if !field.div(&field.int(&p), &a)?.denominator().is_one() {
            return Ok(false);
        }
        // The ideal holds p, so the quotient is GF(p)[t] modulo a gcd.
        let polys = PolyRing::new(Residues::new(&p, self.budget));
        let reduced = |f: &[Int]| polys.poly(f.iter().map(|c| polys.base.int(c)).collect());
        let common = euclid::gcd(&polys, &reduced(a.numerator()), &reduced(self.presentation()?.modulus()))?;
        Ok(matches!(factor::over_finite_field(&polys, &common)?[..], [(_, 1)]))
    }

    /// Whether such a scalar is irreducible, if that can be told.
    pub(crate) fn is_irreducible_in_order(&self, a: &Form) -> Result<Option<bool>> {
        let (field, element, norm) = self.order_element(a)?;
        if norm <= 1 || self.is_prime_in_order(a)? {
            return Ok(Some(norm > 1));
        }
        let scalars: Domain = self.domain.lowered(self.domain.generators().len(), self.budget)?;
        if Forms::new(&scalars, self.budget).has(Property::Factorial)? == Some(true) {
            return Ok(Some(false));
        }
        let [c, b, _] = self.presentation()?.modulus() else { return Ok(None) };
        let depth = c * 4 - b * b;
        if depth.is_negative() {
            return Ok(None);
        }
        // One of two factors has a norm d ≤ √N, and 4d = (2x − b·y)² + |D|·y² for x + y·t.
        for d in arith::multiplicative::divisors(&arith::factor(&norm, self.budget)?, self.budget)? {
            let mut y = Int::ZERO;
            while d > 1 && &d * &d <= norm && &depth * &y * &y <= &d * 4 {
                self.budget.poll()?;
                let root = (&d * 4 - &depth * &y * &y).exact_root(2, self.budget)?;
                for twice in root.into_iter().flat_map(|u| [b * &y + &u, b * &y - &u]) {
                    let divisor = field
                        .add(&field.int(&(twice / 2)), &field.mul(&field.int(&y), &field.generator())?)?;
                    if field.div(&element, &divisor)?.denominator().is_one() {
                        return Ok(Some(false));
                    }
                }
                y = y + 1;
            }
        }
        Ok(Some(true))
    }
}
