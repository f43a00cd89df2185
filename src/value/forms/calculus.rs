//! Derivatives.

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::sparse::Sparse;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};

impl Forms<'_> {
    pub(crate) fn derivative(&self, form: &Form, symbol: &Var) -> Result<Form> {
        let rates = form
            .vars()
            .iter()
            .map(|var| with_stack(|| self.rate(var, symbol)))
            .collect::<Result<Vec<_>>>()?;
        let chain_rule = |poly: &Sparse<Int>| {
            let moving = rates.iter().enumerate().filter(|(_, rate)| !rate.is_zero());
            let terms = moving.map(|(k, rate)| {
                self.mul(&self.like(form, self.sparse(rates.len()).derivative(poly, k)?)?, rate)
            });
            self.sum(terms.collect::<Result<Vec<_>>>()?.iter())
        };
        let (top, bottom) = (chain_rule(&form.numerator())?, chain_rule(&form.denominator())?);
        self.div(&self.sub(&top, &self.mul(form, &bottom)?)?, &self.denominator(form)?)
    }

    /// The derivative of one variable.
    fn rate(&self, var: &Var, symbol: &Var) -> Result<Form> {
        let Some(atom) = var.atom().filter(|_| var.any(&mut |inner| inner == symbol)) else {
            return Ok(if var == symbol { self.one() } else { Form::ZERO });
        };
        let this = Form::of_var(var.clone());
        let logarithmic = |inner: &Form| self.div(&self.derivative(inner, symbol)?, inner);
        let unknown = || Error::unsupported(format!("the derivative of {}", self.text(&this)));
        match atom {
            Atom::Root { radicand, degree, .. } => {
                self.div(&self.mul(&this, &logarithmic(radicand)?)?, &Form::from(*degree))
            }
            Atom::Power(base, exponent) => {
                let log = self.apply("log", std::slice::from_ref(base))?;
                let rate = self.add(
                    &self.mul(&self.derivative(exponent, symbol)?, &log)?,
                    &self.mul(exponent, &logarithmic(base)?)?,
                )?;
                self.mul(&this, &rate)
            }
            Atom::Apply(name, arguments) => {
                let outer = match name.as_str() {
                    "sin" => self.apply("cos", arguments)?,
                    "cos" => self.neg(&self.apply("sin", arguments)?),
                    "tan" => self.add(&self.mul(&this, &this)?, &Form::ONE)?,
                    "exp" => this.clone(),
                    "log" => self.reciprocal(&arguments[0])?,
                    "cbrt" => self.div(&this, &self.mul(&arguments[0], &Form::from(3))?)?,
                    _ => return Err(unknown()),
                };
                self.mul(&outer, &self.derivative(&arguments[0], symbol)?)
            }
            Atom::Held(_) | Atom::Pi | Atom::RootOf(..) => Err(unknown()),
        }
    }
}
