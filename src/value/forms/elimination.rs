//! Resultants and discriminants of forms that are polynomials in one of their variables.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::num::Int;
use crate::poly::sparse::Sparse;
use crate::poly::{Poly, PolyRing, resultant};
use crate::ring::{Field, Residues, Ring};
use crate::value::domain::Domain;
use crate::value::form::{Form, Var};

impl Forms<'_> {
    /// The degree of a polynomial in `var`, counting zero as a constant.
    pub(crate) fn degree_in(&self, form: &Form, var: &Var) -> u64 {
        form.position(var).map_or(0, |k| form.numerator().degree(k))
    }

    pub(crate) fn resultant(&self, a: &Form, b: &Form, var: &Var) -> Result<Form> {
        if a.is_zero() || b.is_zero() {
            return Ok(Form::ZERO);
        }
        let scale = |poly: &Form, other: &Form| {
            self.pow(&self.denominator(poly)?, &self.degree_in(other, var).into())
        };
        let top = self.resultant_of_numerators(&self.numerator(a)?, &self.numerator(b)?, var)?;
        self.div(&top, &self.mul(&scale(a, b)?, &scale(b, a)?)?)
    }

    fn resultant_of_numerators(&self, a: &Form, b: &Form, var: &Var) -> Result<Form> {
        let vars = Self::common_vars([a, b, &Form::of_var(var.clone())].into_iter());
        let is_field = self.domain.is_finite() && self.domain.is_integral() == Some(true);
        if vars.len() == 1 {
            let (a, b) = (self.integer_dense(a)?, self.integer_dense(b)?);
            return Ok(match self.residues().as_word().map(PolyRing::new) {
                Some(words) if is_field => words.resultant(&words.reduced(&a), &words.reduced(&b))?.into(),
                None if is_field => PolyRing::new(self.residues()).resultant(&a, &b)?.into(),
                _ => self.int(&resultant::over_integers(&a, &b, self.budget)?),
            });
        }
        if is_field && self.free_vars(&vars).len() == 1 {
            return PolyRing::new(*self).resultant(&self.dense(a, var)?, &self.dense(b, var)?);
        }
        // A resultant is a polynomial in the coefficients, so relations can wait until the end, and so
        // can a modulus with zero divisors.
        let mut ring = self.sparse(vars.len());
        if self.domain.is_integral() != Some(true) {
            ring.base = Residues::integers(self.budget);
        }
        let polys = PolyRing::new(ring);
        let dense = |form: &Form| -> Result<Poly<Sparse<Int>>> {
            let mut coefficients =
                vec![ring.zero(); self.budget.reserve_items(self.degree_in(form, var) + 1, 400)?];
            for (power, coefficient) in ring.coefficients_in(
                &*self.numerator_in(form, &vars)?,
                vars.partition_point(|other| other < var),
            )? {
                coefficients[power as usize] = coefficient;
            }
            Ok(polys.poly(coefficients))
        };
        let resultant = polys.resultant_by_subresultants(&dense(a)?, &dense(b)?)?;
        self.polynomial(&vars, ring.map(&resultant, |c| self.residues().int(c)))
    }

    /// The product of the squared differences of the roots, times the leading coefficient to the `2n − 2`.
    pub(crate) fn discriminant(&self, poly: &Form, var: &Var) -> Result<Form> {
        if self.domain.is_integral() != Some(true) {
            return self.import(&Forms::new(Domain::UNNAMED, self.budget).discriminant(poly, var)?);
        }
        let (n, slope) = (self.degree_in(poly, var), self.derivative(poly, var)?);
        let Some((_, leading)) =
            self.coefficients_in(poly, var)?.into_iter().next().filter(|_| !slope.is_zero())
        else {
            return Ok(Form::ZERO);
        };
        // In characteristic p the derivative may fall by more than one degree.
        let scale = self.power(&leading, &(Int::from(n - self.degree_in(&slope, var)) - 2))?;
        let value = self.mul(&self.resultant(poly, &slope, var)?, &scale)?;
        Ok(if n % 4 >= 2 { self.neg(&value) } else { value })
    }
}
