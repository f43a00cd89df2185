//! A ring seen as K[x]/(P), for the last generator of its tower.

use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::Teacher;
use crate::num::thresholds::LESSON_DEGREE;
use crate::poly::Poly;
use crate::value::{Domain, Form, Forms, Var};

pub(super) struct Presentation<'a> {
    pub(super) teacher: &'a Teacher<'a>,
    pub(super) ring: Forms<'a>,
    /// K.
    pub(super) below: Domain,
    pub(super) generator: &'a Var,
    pub(super) modulus: &'a Poly<Form>,
    /// The variable that polynomials are written in, which is not the generator.
    pub(super) x: Var,
}

/// A name for a variable that none of the rings uses.
pub(super) fn fresh_variable(rings: &[&Domain]) -> Var {
    let names = ["x", "X", "t"].map(String::from).into_iter().chain((1..).map(|k| format!("x{k}")));
    let is_free = |var: &Var| rings.iter().all(|ring| !ring.is_scalar(var));
    names.map(|name| Var::Symbol(name.into())).find(is_free).unwrap_or_else(Var::i)
}

impl<'a> Presentation<'a> {
    /// `None` if the ring has no generator.
    pub(super) fn of(teacher: &'a Teacher<'a>, domain: &'a Domain) -> Result<Option<Self>> {
        let Some((top, rest)) = domain.generators().split_last() else { return Ok(None) };
        require_short(top.modulus.degree() as u64 <= LESSON_DEGREE)?;
        Ok(Some(Self {
            teacher,
            ring: teacher.forms(domain),
            below: domain.lowered(rest.len(), &teacher.budget)?,
            generator: &top.var,
            modulus: &top.modulus,
            x: fresh_variable(&[domain]),
        }))
    }

    pub(super) fn coefficients(&self) -> Forms<'_> {
        self.teacher.forms(&self.below)
    }

    pub(super) fn degree(&self) -> usize {
        self.modulus.degree()
    }

    pub(super) fn name(&self, var: &Var) -> Result<Formula> {
        self.ring.show(&Form::of_var(var.clone()))
    }

    pub(super) fn polynomial(&self, poly: &Poly<Form>) -> Result<Formula> {
        self.coefficients().show(&self.coefficients().of_dense(poly, &self.x)?)
    }

    /// `1, a, a², …`, with the generator's powers left as they are written.
    pub(super) fn basis(&self) -> Result<Vec<Formula>> {
        let a = self.name(self.generator)?;
        Ok((0..self.degree()).map(|k| if k == 0 { 1.into() } else { a.pow(k) }).collect())
    }
}

/// A polynomial with `point` put in for its variable, and nothing computed.
pub(super) fn at_point(forms: &Forms<'_>, poly: &Poly<Form>, point: &Formula) -> Result<Formula> {
    let terms = poly.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    let term = |(k, c): (usize, &Form)| {
        let c = forms.show(c)?;
        Ok(match k {
            0 => c,
            _ if c == 1.into() => point.pow(k),
            _ => c * point.pow(k).set_apart(),
        })
    };
    let mut terms = terms.map(term).collect::<Result<Vec<_>>>()?;
    Ok(if terms.len() > 1 { Formula::Add(terms) } else { terms.pop().unwrap_or(0.into()) })
}
