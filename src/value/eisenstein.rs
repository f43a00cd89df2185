//! Eisenstein's criterion on forms: at a prime number, or at an irreducible polynomial in other variables.

use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::{EuclideanRing, Forms};
use crate::error::{Error, Result};
use crate::factor::eisenstein;
use crate::ring::{Field, Ring};

impl Forms<'_> {
    /// A prime `p` and a shift `a` such that the criterion holds at `p` once `var` is replaced by `var + a`.
    /// The polynomial has no denominator.
    pub(crate) fn eisenstein(&self, poly: &Form, var: &Var) -> Result<Option<[Form; 2]>> {
        if poly.position(var).is_none() {
            return Ok(None);
        }
        if self.free_vars(poly.vars()).len() > 1 {
            return self.eisenstein_at_polynomials(poly, var);
        }
        if !self.residues().is_integers() || poly.vars().len() > 1 {
            return Err(Error::domain(
                "Eisenstein's criterion needs integer coefficients, or polynomials in other variables",
            ));
        }
        Ok(eisenstein::find(&self.integer_dense(poly)?, self.budget)?.map(|(p, a)| [p.into(), a.into()]))
    }

    pub(crate) fn shifted(&self, poly: &Form, var: &Var, shift: &Form) -> Result<Form> {
        self.substitute(poly, &[(var.clone(), self.add(&Form::of_var(var.clone()), shift)?)])
    }

    fn eisenstein_at_polynomials(&self, poly: &Form, var: &Var) -> Result<Option<[Form; 2]>> {
        let divides = |p: &Form, multiple: &Form| {
            self.div(multiple, p).map(|quotient| self.is_polynomial_over_scalars(&quotient))
        };
        let terms = self.coefficients_in(poly, var)?;
        let (degree, leading) = &terms[0];
        // Modulo p the polynomial must be a power of var − a, and then a is the mean of the roots.
        let second = terms
            .get(1)
            .filter(|(power, _)| power + 1 == *degree)
            .map(|(_, coefficient)| self.neg(coefficient));
        let mean = second
            .and_then(|sum| self.div(&sum, &self.mul(leading, &self.int(&(*degree).into())).ok()?).ok());
        let mut found = Vec::new();
        for shift in [Form::ZERO].into_iter().chain(mean.filter(|mean| self.is_polynomial_over_scalars(mean)))
        {
            let terms = self.coefficients_in(&self.shifted(poly, var, &shift)?, var)?;
            let Some((0, constant)) = terms.last() else { continue };
            let common = terms[1..]
                .iter()
                .try_fold(Form::ZERO, |common, (_, coefficient)| self.gcd(&common, coefficient))?;
            for (p, _) in self.factor(&common, Method::Fastest)?.factors {
                if !divides(&p, leading)? && !divides(&self.mul(&p, &p)?, constant)? {
                    let reduced = match &*self.free_vars(p.vars()) {
                        [other] if *degree > 1 => {
                            self.divide(&EuclideanRing::Polynomials(other.clone()), &shift, &p)?[1].clone()
                        }
                        _ => shift.clone(),
                    };
                    found.push((self.total_degree(&p), p, !reduced.is_zero(), reduced));
                }
            }
        }
        Ok(found.into_iter().min().map(|(_, p, _, shift)| [p, shift]))
    }
}
