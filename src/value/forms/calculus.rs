//! Derivatives.

use rustc_hash::FxHashMap;

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::thresholds::{BYTES_PER_WRITTEN_NODE, DEEP_NESTING};
use crate::poly::sparse::Sparse;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};

#[derive(Default)]
struct Rates {
    /// The derivatives of the atoms met so far.
    of_atoms: FxHashMap<Var, Form>,
    /// The weight of the deep atoms among them, each of which the chain rule writes out again as a factor.
    weight: f64,
}

impl Forms<'_> {
    pub(crate) fn derivative(&self, form: &Form, symbol: &Var) -> Result<Form> {
        self.derivative_with(form, symbol, &mut Rates::default())
    }

    fn derivative_with(&self, form: &Form, symbol: &Var, known: &mut Rates) -> Result<Form> {
        let rate = |var: &Var| {
            if let Some(rate) = known.of_atoms.get(var) {
                return Ok(rate.clone());
            }
            let rate = with_stack(|| self.rate(var, symbol, known))?;
            if var.depth() > DEEP_NESTING {
                self.budget
                    .reserve(rate.term_count() as f64 * rate.weight() as f64 * BYTES_PER_WRITTEN_NODE)?;
            }
            known.of_atoms.extend((var.depth() > 1).then(|| (var.clone(), rate.clone())));
            Ok(rate)
        };
        let rates = form.vars().iter().map(rate).collect::<Result<Vec<_>>>()?;
        self.budget.poll()?;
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
    fn rate(&self, var: &Var, symbol: &Var, known: &mut Rates) -> Result<Form> {
        let Some(atom) = var.atom().filter(|_| var.contains(symbol)) else {
            return Ok(if var == symbol { self.one() } else { Form::ZERO });
        };
        self.budget.poll()?;
        if var.depth() > DEEP_NESTING {
            known.weight += var.weight() as f64;
            self.budget.reserve(known.weight * BYTES_PER_WRITTEN_NODE)?;
        }
        let this = Form::of_var(var.clone());
        let mut derivative = |inner: &Form| self.derivative_with(inner, symbol, known);
        let unknown = || Error::unsupported(format!("the derivative of {}", self.text(&this)));
        match atom {
            Atom::Root { radicand, degree, .. } => self
                .div(&self.mul(&this, &self.div(&derivative(radicand)?, radicand)?)?, &Form::from(*degree)),
            Atom::Power(base, exponent) => {
                let log = self.apply("log", std::slice::from_ref(base))?;
                let rate = self.add(
                    &self.mul(&derivative(exponent)?, &log)?,
                    &self.mul(exponent, &self.div(&derivative(base)?, base)?)?,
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
                self.mul(&outer, &derivative(&arguments[0])?)
            }
            Atom::Held(_) | Atom::Pi | Atom::RootOf(..) => Err(unknown()),
        }
    }
}
