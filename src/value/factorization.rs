//! Factoring forms: the hand-over from the run-time ring to the typed algorithms.

use super::domain::{Base, Domain};
use super::form::{Form, Var};
use super::forms::{FieldTask, Forms, Typed};
use super::multivariate::Depth;
use crate::error::{Error, Result};
use crate::expr::{Expr, Id, Node};
use crate::factor;
use crate::ring::{Field, FiniteField, Ring};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Method {
    Fastest,
    Berlekamp,
}

/// `content · ∏ factor^exponent`, with negative exponents for a denominator.
#[derive(Clone, Debug)]
pub(crate) struct Factorization {
    pub(crate) content: Form,
    pub(crate) factors: Vec<(Form, i64)>,
}

impl Factorization {
    pub(crate) fn is_irreducible(&self) -> bool {
        matches!(self.factors[..], [(_, 1)])
    }

    /// Over ZZ and ZZ[i], a content is a factor too, unless it is ±1 or ±i.
    pub(crate) fn is_irreducible_in(&self, domain: &Domain) -> bool {
        let is_unit = matches!(self.content.numerator().coefficients(), [c] if c.is_unit());
        self.is_irreducible() && (domain.base() != Base::Integers || is_unit)
    }

    pub(crate) fn expr(&self, forms: &Forms<'_>) -> Result<Expr> {
        let mut writer = forms.writer();
        let (mut above, mut below): (Vec<Id>, Vec<Id>) = Default::default();
        for (factor, exponent) in &self.factors {
            let factor = writer.form(factor)?;
            let side = if *exponent > 0 { &mut above } else { &mut below };
            side.push(writer.graph.power(factor, exponent.abs()));
        }
        if below.is_empty() {
            let root = writer.scaled(&self.content, &above)?;
            return Ok(writer.finish(root));
        }
        let top = writer.scaled(&forms.numerator(&self.content)?, &above)?;
        let bottom = writer.scaled(&forms.denominator(&self.content)?, &below)?;
        let root = writer.graph.add(Node::Div(top, bottom));
        Ok(writer.finish(root))
    }
}

impl Forms<'_> {
    /// Whether the methods cover this ring and this form.
    pub(crate) fn can_factor(&self, form: &Form) -> bool {
        self.require_factorable(form).is_ok()
    }

    fn require_factorable(&self, form: &Form) -> Result<()> {
        let domain = self.domain;
        if let Some(constants) = domain.constants() {
            return Forms::new(&constants, self.budget).require_factorable(form);
        }
        if let Some(unfolded) = self.unfolded()? {
            return Forms::new(&unfolded.field, self.budget).require_factorable(form);
        }
        let is_number_field =
            self.is_over_number_field() && (domain.base() != Base::Integers || domain.has_gaussian_scalars());
        let integral = if domain.is_finite() || is_number_field {
            self.decide_integral()?
        } else {
            domain.is_integral()
        };
        if integral == Some(false) {
            return Err(Error::domain(format!(
                "{} has zero divisors, so factorisations over it are not unique",
                self.ring_text()
            )));
        }
        if !(domain.is_prime_ring() || is_number_field || domain.is_finite()) || integral.is_none() {
            return Err(Error::unsupported(format!("factoring over {}", self.ring_text())));
        }
        if form.vars().iter().any(|var| self.is_radical(var)) {
            return Err(Error::unsupported("factoring with radicals of variables"));
        }
        Ok(())
    }

    /// The irreducible factors: primitive and positive in characteristic 0, monic over a finite field.
    pub(crate) fn factor(&self, form: &Form, method: Method) -> Result<Factorization> {
        self.require_factorable(form)?;
        if method == Method::Berlekamp && !self.domain.is_finite() {
            return Err(
                Error::domain("Berlekamp's method needs a finite field").with_hint("add `over GF(p)`")
            );
        }
        self.factor_by(form, |part| self.irreducible_factors(part, method))
    }

    /// Coprime squarefree factors, one for each multiplicity, normalised as irreducible ones are.
    pub(crate) fn squarefree(&self, form: &Form) -> Result<Factorization> {
        if self.domain.is_integral() != Some(true) || form.vars().iter().any(|var| self.is_radical(var)) {
            self.require_factorable(form)?;
        }
        let mut parts = self.factor_by(form, |part| match self.domain.constants() {
            Some(constants) if constants.is_finite() => {
                let mut parts =
                    Forms::new(&constants, self.budget).sparse_factors(part, Depth::Squarefree)?;
                parts.retain(|(factor, _)| !self.free_vars(factor.vars()).is_empty());
                parts.into_iter().map(|(factor, exponent)| Ok((self.monic(&factor)?, exponent))).collect()
            }
            _ => self.sparse_factors(part, Depth::Squarefree),
        })?;
        parts.factors.sort_by_key(|(_, exponent)| exponent.abs());
        Ok(parts)
    }

    fn factor_by(
        &self,
        form: &Form,
        split: impl Fn(&Form) -> Result<Vec<(Form, u64)>>,
    ) -> Result<Factorization> {
        let (mut content, mut factors) = (self.one(), Vec::new());
        for (part, sign) in [(self.numerator(form)?, 1), (self.denominator(form)?, -1)] {
            let mut unit = self.leading_scalar(&part)?;
            for (mut factor, exponent) in split(&part)? {
                if self.domain.has_gaussian_scalars() {
                    factor = self.with_gaussian_content(&factor, &Form::ONE)?;
                }
                unit = self.div(&unit, &self.pow(&self.leading_scalar(&factor)?, &exponent.into())?)?;
                factors.push((factor, sign * exponent as i64));
            }
            content = self.mul(&content, &self.power(&unit, &sign.into())?)?;
        }
        factors.sort_by_cached_key(|(factor, _)| (self.total_degree(factor), factor.clone()));
        Ok(Factorization { content, factors })
    }

    fn irreducible_factors(&self, poly: &Form, method: Method) -> Result<Vec<(Form, u64)>> {
        if let Some(constants) = self.domain.constants() {
            // By Gauss's lemma, these are the factors in which the parameters are variables too.
            let factors = Forms::new(&constants, self.budget).irreducible_factors(poly, method)?.into_iter();
            let proper = factors.filter(|(factor, _)| !self.free_vars(factor.vars()).is_empty());
            return proper.map(|(factor, exponent)| Ok((self.monic(&factor)?, exponent))).collect();
        }
        if self.domain.has_gaussian_scalars() {
            let field = Domain::generated_by(&[Form::i()], self.budget)?;
            return Forms::new(&field, self.budget).irreducible_factors(poly, method);
        }
        if let Some(unfolded) = self.unfolded()? {
            return self.factors_unfolded(&unfolded, poly);
        }
        if matches!(self.domain.base(), Base::Reals | Base::Complexes) {
            return self.absolute_factors(poly);
        }
        let has_numbers = !self.domain.is_prime_ring() || poly.vars().iter().any(Var::is_number);
        if has_numbers && self.is_over_number_field() {
            return self.with_coefficient_field(&[poly], |field| self.factors_over(field, poly));
        }
        if self.free_vars(poly.vars()).len() > 1 {
            return match method {
                Method::Fastest => self.sparse_factors(poly, Depth::Irreducible),
                Method::Berlekamp => {
                    Err(Error::domain("Berlekamp's method needs a polynomial in one variable"))
                }
            };
        }
        // A power of a variable comes out first, as it may be far too high for a dense polynomial.
        let lowest = self.sparse(poly.vars().len()).monomial_content(&poly.numerator());
        let powers =
            poly.vars().iter().zip(lowest).filter(|(var, power)| *power > 0 && !self.domain.is_scalar(var));
        let mut factors: Vec<(Form, u64)> =
            powers.map(|(var, power)| (Form::of_var(var.clone()), power)).collect();
        let rest = factors.iter().try_fold(poly.clone(), |rest, (var, power)| {
            self.div(&rest, &self.pow(var, &(*power).into())?)
        })?;
        if let [var] = &*self.free_vars(rest.vars()) {
            factors.extend(self.univariate_factors(&rest, var, method)?);
        }
        Ok(factors)
    }

    fn univariate_factors(&self, poly: &Form, var: &Var, method: Method) -> Result<Vec<(Form, u64)>> {
        if self.domain.is_finite() {
            return self.run_typed(Univariate { poly, var, method });
        }
        let factors = factor::over_integers(&self.integer_dense(poly)?, self.budget)?;
        factors
            .iter()
            .map(|(factor, exponent)| Ok((self.of_integer_dense(factor, var)?, *exponent)))
            .collect()
    }
}

struct Univariate<'a> {
    poly: &'a Form,
    var: &'a Var,
    method: Method,
}

impl FieldTask for Univariate<'_> {
    type Output = Vec<(Form, u64)>;

    fn run<F: FiniteField>(self, typed: &Typed<'_, F>) -> Result<Self::Output> {
        let (polys, f) = (typed.polys(), typed.dense(self.poly, self.var)?);
        let factors = match self.method {
            Method::Fastest => factor::over_finite_field(&polys, &f)?,
            Method::Berlekamp => factor::berlekamp::factor(&polys, &f)?,
        };
        factors.iter().map(|(factor, exponent)| Ok((typed.of_dense(factor, self.var)?, *exponent))).collect()
    }
}
