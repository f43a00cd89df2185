//! Forms in which large powers are held whole.

use super::arithmetic::Forms;
use crate::error::{ErrorKind, Result};
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};

/// Bytes within which what is left after the common powers is expanded.
const EXPANSION_MEMORY: u64 = 1 << 20;

fn held(var: &Var) -> Option<&Form> {
    if let Some(Atom::Held(inner)) = var.atom() { Some(inner) } else { None }
}

impl Forms<'_> {
    /// Whether the form is shown to be zero without expanding the powers that all its terms share.
    pub(crate) fn cancels_unexpanded(&self, form: &Form) -> Result<bool> {
        if !form.vars().iter().any(|var| held(var).is_some()) || self.domain.is_integral() != Some(true) {
            return Ok(false);
        }
        let small = self.budget.with_memory(EXPANSION_MEMORY);
        let attempt = || {
            let top = self.with_coprime_bases(self.numerator(form)?)?;
            if top.is_zero() {
                return Ok(true);
            }
            let ring = self.sparse(top.vars().len());
            let shared =
                self.like(&top, ring.monomial(1.into(), &ring.monomial_content(&top.numerator()))?)?;
            let rest = self.div(&top, &shared)?;
            let images: Vec<_> = rest.vars().iter().map(|var| held(var).cloned()).collect();
            Forms::new(self.domain, &small).replace_vars(&rest, &images).map(|rest| rest.is_zero())
        };
        match attempt() {
            Err(error) if error.kind() == ErrorKind::Limit => self.budget.poll().map(|()| false),
            outcome => Ok(outcome.unwrap_or(false)),
        }
    }

    /// Splits held polynomials by their common factors, until none has one with another.
    fn with_coprime_bases(&self, mut form: Form) -> Result<Form> {
        let hold = |poly: Form| if poly.term_count() > 1 { self.atom(Atom::Held(poly)) } else { Ok(poly) };
        let is_moderate =
            |poly: &&Form| self.is_rational_function(poly) && poly.numerator().total_degree() <= 10_000;
        'splitting: loop {
            let vars = form.vars().to_vec();
            let bases: Vec<_> =
                vars.iter().filter_map(|var| Some((var, held(var).filter(is_moderate)?))).collect();
            for (k, (first, a)) in bases.iter().enumerate() {
                for (second, b) in &bases[..k] {
                    self.budget.poll()?;
                    let common = self.gcd(a, b)?;
                    if self.total_degree(&common) == 0 {
                        continue;
                    }
                    let split = |poly: &Form| {
                        let rest = self.div(poly, &common)?;
                        let rest = if self.total_degree(&rest) == 0 { rest } else { hold(rest)? };
                        self.mul(&hold(common.clone())?, &rest)
                    };
                    form = self.substitute(
                        &form,
                        &[((*first).clone(), split(a)?), ((*second).clone(), split(b)?)],
                    )?;
                    continue 'splitting;
                }
            }
            return Ok(form);
        }
    }
}
