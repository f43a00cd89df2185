//! The vector space over QQ that some forms span.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::num::Rational;
use crate::ring::{Field, Ring};
use crate::value::form::{Form, Var};

type Monomial = Vec<(Var, u64)>;

pub(super) struct Span {
    basis: Vec<Form>,
    /// A multiple of every denominator seen.
    denominator: Form,
    /// Numerators in echelon form, each with its pivot. A symbol for each element of the basis rides along.
    rows: Vec<(Monomial, Form)>,
}

impl Default for Span {
    fn default() -> Self {
        Self { basis: Vec::new(), denominator: Form::ONE, rows: Vec::new() }
    }
}

fn tag(k: usize) -> Var {
    Var::auxiliary("basis", k)
}

/// The terms of a polynomial.
fn terms(forms: &Forms<'_>, poly: &Form) -> Result<Vec<(Monomial, Rational)>> {
    let (numerator, denominator) =
        (poly.numerator(), poly.integer_denominator().cloned().unwrap_or(1.into()));
    let term = |k: usize| {
        let powers =
            poly.vars().iter().cloned().zip(numerator.exponents(k)).filter(|(_, exponent)| *exponent > 0);
        Ok((
            powers.collect(),
            Rational::new(numerator.coefficients()[k].clone(), denominator.clone(), forms.budget)?,
        ))
    };
    (0..numerator.len()).map(term).collect()
}

impl Span {
    /// Adds a form that has just been found to lie outside.
    pub(super) fn push(&mut self, forms: &Forms<'_>, form: Form) -> Result<()> {
        self.basis.push(form);
        self.add_row(forms, self.basis.len() - 1)
    }

    fn add_row(&mut self, forms: &Forms<'_>, k: usize) -> Result<()> {
        let rest = self.reduced(forms, &self.basis[k])?;
        let is_real =
            |(monomial, _): &(Monomial, Rational)| !monomial.iter().any(|(var, _)| var.is_auxiliary());
        if let Some((pivot, coefficient)) = terms(forms, &rest)?.into_iter().find(is_real) {
            self.rows
                .push((pivot, forms.div(&forms.add(&rest, &Form::of_var(tag(k)))?, &coefficient.into())?));
        }
        Ok(())
    }

    fn reduced(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        let mut rest = forms.mul(form, &self.denominator)?;
        for (pivot, row) in &self.rows {
            forms.budget.poll()?;
            if let Some((_, coefficient)) = terms(forms, &rest)?.into_iter().find(|term| term.0 == *pivot) {
                rest = forms.sub(&rest, &forms.mul(row, &coefficient.into())?)?;
            }
        }
        Ok(rest)
    }

    /// The non-zero coordinates of a form, if it lies in the space.
    pub(super) fn coordinates(
        &mut self,
        forms: &Forms<'_>,
        form: &Form,
    ) -> Result<Option<Vec<(usize, Rational)>>> {
        let scaled = forms.mul(form, &self.denominator)?;
        if !scaled.is_polynomial() {
            self.denominator = forms.mul(&self.denominator, &forms.denominator(&scaled)?)?;
            self.rows.clear();
            (0..self.basis.len()).try_for_each(|k| self.add_row(forms, k))?;
        }
        let rest = self.reduced(forms, form)?;
        let coordinate = |(monomial, coefficient): (Monomial, Rational)| match &monomial[..] {
            [(var, 1)] if rest.is_polynomial() => {
                Some(((0..self.basis.len()).find(|&k| tag(k) == *var)?, coefficient.neg()))
            }
            _ => None,
        };
        Ok(terms(forms, &rest)?.into_iter().map(coordinate).collect())
    }
}
