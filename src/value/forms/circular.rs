//! Roots of unity, and the circular functions at rational multiples of π.

use super::arithmetic::Forms;
use crate::arith::small;
use crate::error::Result;
use crate::num::{Int, Rational};
use crate::poly::PolyRing;
use crate::ring::{Field, Ring};
use crate::value::domain::Domain;
use crate::value::form::{Atom, Form, Var};

/// Powers of circular values are reduced up to this denominator of the angle, and this exponent.
const MAX_REDUCED: u64 = 64;

impl Forms<'_> {
    /// `exp(iπ·numerator/denominator)`.
    pub(crate) fn unit_root(&self, numerator: &Int, denominator: &Int) -> Result<Form> {
        let turn = Rational::new(numerator % &(denominator * 2), denominator.clone(), self.budget)?;
        // Powers by squaring could pass through a root that is written in square roots, and stay mixed with those.
        let first = self.raise(
            &Form::from(-1),
            &Rational::new(Int::ONE, turn.denominator().clone(), self.budget)?.into(),
        )?;
        match first.as_var().zip(turn.numerator().to_u64()) {
            Some((var, exponent)) => self.monomial(var, exponent),
            None => self.power(&first, turn.numerator()),
        }
    }

    /// `exp(iπ/degree)` in square roots, for a degree that divides 12.
    pub(super) fn small_unit_root(&self, degree: u64) -> Result<Form> {
        let (six, two) = (self.root(&Form::from(6), 2)?, self.root(&Form::from(2), 2)?);
        let step = self.add(&self.add(&six, &two)?, &self.mul(&self.sub(&six, &two)?, &Form::i())?)?;
        self.pow(&self.div(&step, &Form::from(4))?, &(12 / degree).into())
    }

    /// The sine, cosine or tangent of `π·numerator/denominator`, with the angle brought into the first quadrant.
    pub(super) fn circular(&self, name: &str, numerator: &Int, denominator: &Int) -> Result<Form> {
        let mut k = numerator % &(denominator * 2);
        let mut is_negated = false;
        if k >= *denominator {
            (k, is_negated) = (k - denominator, name != "tan");
        }
        if &k * 2 > *denominator {
            (k, is_negated) = (denominator - &k, is_negated ^ (name != "sin"));
        }
        let value = self.first_quadrant(name, &k, denominator)?;
        Ok(if is_negated { self.neg(&value) } else { value })
    }

    /// Lowers the power of a cosine by its minimal polynomial, or of a sine beside its cosine, if one is too high.
    pub(super) fn with_low_circular_powers(&self, form: &Form) -> Result<Option<Form>> {
        let polys = PolyRing::new(*self);
        for (k, var) in form.vars().iter().enumerate() {
            let Some((name, numerator, n @ ..=MAX_REDUCED)) = var.circular().filter(|_| form.is_polynomial())
            else {
                continue;
            };
            let (power, order) = (form.numerator().degree(k), if numerator.is_odd() { 2 * n } else { n });
            let is_cosine = |other: &&Var| other.circular() == Some(("cos", numerator.clone(), n));
            let modulus = match (name, form.vars().iter().find(is_cosine)) {
                _ if !(2..=MAX_REDUCED).contains(&power) => continue,
                ("sin", Some(cosine)) => {
                    polys.poly(vec![self.sub(&self.monomial(cosine, 2)?, &Form::ONE)?, Form::ZERO, Form::ONE])
                }
                ("cos", _) if power as usize >= small::totient(order as usize) / 2 => {
                    let plain = Forms::new(Domain::UNNAMED, self.budget);
                    plain.number_minimal_polynomial(&Form::of_var(var.clone()), &plain)?
                }
                _ => continue,
            };
            // The coefficients of the powers do not have `var`, so they are not rewritten again.
            return self.of_dense(&polys.rem(&self.dense(form, var)?, &modulus)?, var).map(Some);
        }
        Ok(None)
    }

    fn first_quadrant(&self, name: &str, k: &Int, n: &Int) -> Result<Form> {
        let angle = Rational::new(k.clone(), n.clone(), self.budget)?;
        let complement = Rational::new(n - &(k * 2), n * 2, self.budget)?;
        if (Int::from(12) % n).is_zero() {
            let point = [self.unit_root(k, n)?];
            return match name {
                "cos" => self.apply("re", &point),
                "sin" => self.apply("im", &point),
                _ => self.div(&self.apply("im", &point)?, &self.apply("re", &point)?),
            };
        }
        let cosine_of = if name == "cos" { &angle } else { &complement };
        if name != "tan" && *cosine_of.denominator() == 5 {
            let sign = Form::from(if cosine_of.numerator().is_one() { 1 } else { -1 });
            return self.div(&self.add(&self.root(&Form::from(5), 2)?, &sign)?, &Form::from(4));
        }
        self.atom(Atom::Apply(name.into(), vec![self.mul(&angle.into(), &Form::of_atom(Atom::Pi))?]))
    }
}
