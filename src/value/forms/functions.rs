//! Function calls: exact values where there are simple ones, atoms elsewhere.

use std::ops::RangeInclusive;

use super::arithmetic::Forms;
use crate::error::{Error, Result};
use crate::expr::{MAX_NESTING, Name};
use crate::num::{Int, Rational};
use crate::ring::{Field, Ring};
use crate::value::domain::Domain;
use crate::value::form::{Atom, Form, Var, built_in_arity, is_arbitrary};

/// How many arguments a function takes, if `name` is one.
pub(crate) fn function_arity(name: &str) -> Option<RangeInclusive<usize>> {
    let is_free = matches!(name, "f" | "g" | "h");
    built_in_arity(name).map(|arity| arity..=arity).or(is_free.then_some(1..=usize::MAX))
}

impl Forms<'_> {
    pub(crate) fn require_complex(&self, what: &str) -> Result<()> {
        if self.residues().is_integers() {
            return Ok(());
        }
        Err(Error::domain(format!("{what} has no meaning in {}", self.ring_text())))
    }

    pub(crate) fn atom(&self, atom: Atom) -> Result<Form> {
        if atom.arguments().any(|argument| argument.depth() >= MAX_NESTING) {
            return Err(Error::limit(format!("functions and roots nest more than {MAX_NESTING} deep")));
        }
        Ok(Form::of_atom(atom))
    }

    /// What a symbol stands for: `i` and `pi` are numbers, unless the ring declares them.
    pub(crate) fn symbol(&self, name: &Name) -> Result<Form> {
        match name.as_str() {
            _ if self.domain.declares(name) || self.domain.characteristic().is_one() => {
                self.monomial(&Var::Symbol(name.clone()), 1)
            }
            "i" => self.require_complex("the imaginary unit i").map(|()| Form::i()),
            "pi" => self.require_complex("pi").map(|()| Form::of_atom(Atom::Pi)),
            _ => Ok(Form::of_var(Var::Symbol(name.clone()))),
        }
    }

    /// What must not vanish for a call to be defined.
    pub(crate) fn call_condition(&self, name: &str, arguments: &[Form]) -> Result<Option<Form>> {
        match name {
            "log" => Ok(arguments.first().cloned()),
            "tan" => self.apply("cos", arguments).map(Some),
            _ => Ok(None),
        }
    }

    pub(crate) fn apply(&self, name: &str, arguments: &[Form]) -> Result<Form> {
        let value = match arguments {
            [argument] if !is_arbitrary(name) => {
                self.require_complex(name)?;
                if let Some(condition) = self.call_condition(name, arguments)? {
                    self.require_nonzero(&condition, || format!("{name}({})", self.text(argument)))?;
                }
                self.exact_value(name, argument)?
            }
            [poly, index] if name == "root" => Some(self.numbered_root(poly, index)?),
            _ => None,
        };
        value.map_or_else(|| self.atom(Atom::Apply(Name::new(name), arguments.to_vec())), Ok)
    }

    fn require_nonzero(&self, condition: &Form, what: impl Fn() -> String) -> Result<()> {
        if condition.is_zero() {
            return Err(Error::domain(format!("{} is not defined", what())));
        }
        if self.is_surely_nonzero(condition)? {
            Ok(())
        } else {
            Err(Error::unsupported(format!("cannot tell whether {} is defined", what())))
        }
    }

    fn exact_value(&self, name: &str, x: &Form) -> Result<Option<Form>> {
        let half = Form::from(Rational::new(Int::ONE, Int::from(2), self.budget)?);
        let conjugate =
            if matches!(name, "re" | "im" | "conjugate" | "abs") { self.conjugate(x)? } else { None };
        Ok(match (name, conjugate) {
            ("sqrt", _) => Some(self.root(x, 2)?),
            ("cbrt", _) => match self.real_sign(x)? {
                Some(sign) => Some(self.mul(&sign, &self.root(&self.mul(&sign, x)?, 3)?)?),
                None => None,
            },
            ("log", _) => x.is_one().then_some(Form::ZERO),
            ("zeta", _) => Some(self.zeta(x)?),
            ("exp", _)
                if x.is_zero()
                    || (x.vars().iter().any(|var| var.atom() == Some(&Atom::Pi)) && !x.has_symbols()) =>
            {
                let angle = self.div(x, &Form::i())?.as_pi_multiple();
                angle.map(|(k, n)| self.unit_root(&k, &n.into())).transpose()?
            }
            ("cos" | "sin" | "tan", _) => {
                x.as_pi_multiple().map(|(k, n)| self.circular(name, &k, &n.into())).transpose()?
            }
            ("conjugate", conjugate) => conjugate,
            ("re", Some(conjugate)) => Some(self.mul(&self.add(x, &conjugate)?, &half)?),
            ("im", Some(conjugate)) => {
                Some(self.div(&self.mul(&self.sub(x, &conjugate)?, &half)?, &Form::i())?)
            }
            ("abs", Some(conjugate)) => match self.real_sign(x)? {
                Some(sign) => Some(self.mul(&sign, x)?),
                None => Some(self.root(&self.mul(x, &conjugate)?, 2)?),
            },
            _ => None,
        })
    }

    /// `zeta(n)`.
    fn zeta(&self, n: &Form) -> Result<Form> {
        let order = n.as_integer().filter(|n| n.is_positive());
        let order = order
            .ok_or_else(|| Error::domain(format!("zeta expects a positive integer, not {}", self.text(n))))?;
        self.unit_root(&2.into(), order)
    }

    /// `root(P, k)`.
    fn numbered_root(&self, poly: &Form, index: &Form) -> Result<Form> {
        self.require_complex("root")?;
        let plain = Forms::new(Domain::UNNAMED, self.budget);
        let roots = match &*plain.free_vars(poly.vars()) {
            [var] if var.name().is_some() && poly.is_polynomial() => {
                plain.complex_roots(&plain.dense(poly, var)?)?
            }
            _ => {
                return Err(Error::domain(format!(
                    "root expects a polynomial in one variable with algebraic coefficients, not {}",
                    self.text(poly)
                )));
            }
        };
        let position = index.as_integer().and_then(|k| usize::try_from(k.to_u64()?).ok()?.checked_sub(1));
        position.and_then(|k| roots.get(k)).cloned().ok_or_else(|| {
            Error::domain(format!(
                "there is no root number {}: the distinct roots of {} go from 1 to {}",
                self.text(index),
                self.text(poly),
                roots.len()
            ))
        })
    }
}
