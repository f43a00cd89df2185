//! Forms as polynomials in one variable, for the lessons on factoring.

use crate::error::Result;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::Teacher;
use crate::num::Int;
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::Ring;
use crate::value::{Form, Forms, Var};

#[derive(Clone, Copy)]
pub(super) struct Polynomials<'a> {
    pub(super) teacher: &'a Teacher<'a>,
    pub(super) forms: Forms<'a>,
    pub(super) var: &'a Var,
}

impl<'a> Polynomials<'a> {
    pub(super) fn x(&self) -> Form {
        Form::of_var(self.var.clone())
    }

    pub(super) fn degree(&self, poly: &Form) -> usize {
        usize::try_from(self.forms.total_degree(poly)).unwrap_or(usize::MAX)
    }

    pub(super) fn ring(&self) -> PolyRing<Forms<'a>> {
        PolyRing::new(self.forms)
    }

    pub(super) fn dense(&self, poly: &Form) -> Result<Poly<Form>> {
        self.forms.dense(poly, self.var)
    }

    pub(super) fn form(&self, poly: &Poly<Form>) -> Result<Form> {
        self.forms.of_dense(poly, self.var)
    }

    pub(super) fn derivative(&self, poly: &Form) -> Result<Form> {
        self.form(&self.ring().derivative(&self.dense(poly)?)?)
    }

    pub(super) fn rem(&self, poly: &Form, modulus: &Form) -> Result<Form> {
        self.form(&self.ring().rem(&self.dense(poly)?, &self.dense(modulus)?)?)
    }

    pub(super) fn pow_mod(&self, base: &Form, exponent: &Int, modulus: &Form) -> Result<Form> {
        let quotient = Quotient::new(&self.ring(), self.dense(modulus)?)?;
        self.form(&quotient.pow(&quotient.reduce(&self.dense(base)?)?, exponent)?)
    }

    /// The gcd, and the equality that states it.
    pub(super) fn gcd(&self, a: &Form, b: &Form) -> Result<(Form, Formula)> {
        let (forms, gcd) = (self.forms, self.forms.gcd(a, b)?);
        let claim = Formula::call("gcd", [&forms.show(a)?, &forms.show(b)?]).equals(forms.show(&gcd)?);
        Ok((gcd, claim))
    }

    /// `whole = factor·factor…`
    pub(super) fn splitting(&self, whole: &Form, factors: &[Form]) -> Result<Formula> {
        Ok(self.forms.show(whole)?.equals(Formula::product(self.forms.show_all(factors)?)))
    }
}
