//! Towers over K(t) that are fields of rational functions in disguise, as `K(t)[y]/(y^5 - t)` is `K(y)`.

use super::domain::{Domain, Tower};
use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use crate::error::Result;
use crate::ring::{Field, Ring};

/// A field of rational functions, and the value there of each parameter that it has no need of.
pub(super) struct Unfolded {
    pub(super) field: Domain,
    values: Vec<(Var, Form)>,
}

impl Forms<'_> {
    /// Solves each modulus for a parameter in which it is linear. `None` if one is linear in none.
    pub(super) fn unfolded(&self) -> Result<Option<Unfolded>> {
        let domain = self.domain;
        if domain.parameters().is_empty()
            || domain.constants().is_some()
            || self.decide_integral()? != Some(true)
        {
            return Ok(None);
        }
        let mut tower = Tower {
            variables: Vec::new(),
            generators: Vec::new(),
            integral: Some(true),
            ..domain.tower().clone()
        };
        let mut values: Vec<(Var, Form)> = Vec::new();
        for generator in domain.generators() {
            let below = Domain::new(tower.clone(), domain.name());
            let forms = Forms::new(&below, self.budget);
            let modulus = forms.numerator(
                &forms.substitute(&forms.of_dense(&generator.modulus, &generator.var)?, &values)?,
            )?;
            if generator.modulus.coefficients().iter().flat_map(Form::vars).all(|var| below.is_algebraic(var))
            {
                tower.generators.push(generator.clone());
                continue;
            }
            let Some(parameter) = tower.parameters.iter_mut().find(|t| forms.degree_in(&modulus, t) == 1)
            else {
                return Ok(None);
            };
            let dense = forms.dense(&modulus, parameter)?;
            let value = forms.div(&forms.neg(&dense.coefficients()[0]), &dense.coefficients()[1])?;
            let solved = [(std::mem::replace(parameter, generator.var.clone()), value)];
            for (_, earlier) in &mut values {
                *earlier = forms.substitute(earlier, &solved)?;
            }
            values.extend(solved);
        }
        let field = Domain::new(tower, domain.name());
        Ok(field.constants().map(|_| Unfolded { field: field.clone(), values }))
    }

    /// The monic irreducible factors of a polynomial over such a tower.
    pub(super) fn factors_unfolded(&self, unfolded: &Unfolded, poly: &Form) -> Result<Vec<(Form, u64)>> {
        let forms = Forms::new(&unfolded.field, self.budget);
        let factors = forms.factor(&forms.substitute(poly, &unfolded.values)?, Method::Fastest)?.factors;
        factors
            .iter()
            .map(|(factor, exponent)| Ok((self.monic(&self.import(factor)?)?, exponent.unsigned_abs())))
            .collect()
    }
}
