//! Function calls: exact values where there are simple ones, atoms elsewhere.

use std::ops::RangeInclusive;

use super::arithmetic::Forms;
use crate::error::{Error, Result};
use crate::expr::Name;
use crate::num::{Int, Rational};
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var, is_arbitrary};

/// Forms compare, hash and drop by recursion, so their atoms may nest only this deep.
const MAX_NESTING: usize = 200;

/// How many arguments a function takes, if `name` is one.
pub(crate) fn function_arity(name: &str) -> Option<RangeInclusive<usize>> {
    match name {
        "sin" | "cos" | "tan" | "exp" | "log" | "sqrt" | "cbrt" | "abs" | "re" | "im" | "conjugate" => {
            Some(1..=1)
        }
        _ => is_arbitrary(name).then_some(1..=usize::MAX),
    }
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
                    self.require_nonzero(&condition, &format!("{name}({})", self.text(argument)))?;
                }
                self.exact_value(name, argument)?
            }
            _ => None,
        };
        value.map_or_else(|| self.atom(Atom::Apply(Name::new(name), arguments.to_vec())), Ok)
    }

    fn require_nonzero(&self, condition: &Form, what: &str) -> Result<()> {
        if condition.is_zero() {
            return Err(Error::domain(format!("{what} is not defined")));
        }
        if self.is_surely_nonzero(condition)? {
            Ok(())
        } else {
            Err(Error::unsupported(format!("cannot tell whether {what} is defined")))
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
            ("exp", _) => self
                .on_unit_circle(&self.div(x, &Form::i())?)?
                .map(|[cos, sin]| self.add(&cos, &self.mul(&sin, &Form::i())?))
                .transpose()?,
            ("cos", _) => self.on_unit_circle(x)?.map(|[cos, _]| cos),
            ("sin", _) => self.on_unit_circle(x)?.map(|[_, sin]| sin),
            ("tan", _) => self.on_unit_circle(x)?.map(|[cos, sin]| self.div(&sin, &cos)).transpose()?,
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

    /// The conjugate of a number written with `i` and real atoms.
    fn conjugate(&self, x: &Form) -> Result<Option<Form>> {
        for var in x.vars().iter().filter(|var| !var.is_exact_root()) {
            if self.real_sign(&Form::of_var(var.clone()))?.is_none() {
                return Ok(None);
            }
        }
        let images: Vec<Option<Form>> =
            x.vars().iter().map(|var| (*var == Var::i()).then(|| self.neg(&Form::i()))).collect();
        self.replace_vars(x, &images).map(Some)
    }

    /// The cosine and sine of a multiple of π/12, from those of π/12 itself.
    fn on_unit_circle(&self, angle: &Form) -> Result<Option<[Form; 2]>> {
        if !angle.vars().iter().all(|var| var.atom() == Some(&Atom::Pi)) {
            return Ok(None);
        }
        let twelfths = self.div(&self.mul(angle, &Form::from(12))?, &Form::of_atom(Atom::Pi))?;
        let Some(twelfths) = twelfths.as_integer() else { return Ok(None) };
        let (six, two) = (self.root(&Form::from(6), 2)?, self.root(&Form::from(2), 2)?);
        let step = self.add(&self.add(&six, &two)?, &self.mul(&self.sub(&six, &two)?, &Form::i())?)?;
        let point = self.pow(&self.div(&step, &Form::from(4))?, &(twelfths % 24))?;
        Ok(Some([self.apply("re", std::slice::from_ref(&point))?, self.apply("im", &[point])?]))
    }
}
