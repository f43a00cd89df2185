//! What an operator sees of its call: arguments evaluated on demand, and options.

use std::cell::OnceCell;
use std::ops::Range;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::num::Int;
use crate::rewrite::Rules;
use crate::value::{
    AbelianGroup, Assumption, Conditions, Domain, Form, Forms, Permutations, Property, Scalar, Value, Var,
};

/// An expression as typed, with definitions and operators replaced by their values.
#[derive(Clone, Debug)]
pub(crate) struct Quoted {
    pub(crate) expr: Expr,
    pub(crate) domain: Domain,
    /// Those of the values that were put in.
    pub(crate) conditions: Conditions,
}

/// The evaluator, as operators need it.
pub(crate) trait Host {
    fn graph(&self) -> &Graph;
    fn budget(&self) -> &Budget;
    /// The ring that `over` names here.
    fn ring(&self) -> &Domain;
    /// The abelian group that `in` names here.
    fn abelian_group(&self) -> Option<&AbelianGroup>;
    /// The permutation group that `in` names here.
    fn permutation_group(&self) -> Option<&Permutations>;
    /// The hypotheses that `given` states here.
    fn assumptions(&self) -> &[Assumption];
    fn rules(&self) -> &Rules;
    /// Evaluates in the ring.
    fn element(&self, id: Id) -> Result<Value>;
    /// Evaluates a count, an index or an exponent, which the ring does not reduce.
    fn count(&self, id: Id) -> Result<Value>;
    /// Evaluates in the ring, with `name` standing for `value`.
    fn element_with(&self, id: Id, name: &Name, value: Value) -> Result<Value>;
    /// Evaluates in the ring, and shows the working.
    fn element_with_steps(&self, id: Id) -> Result<Value>;
    /// Evaluates in another ring.
    fn element_in(&self, id: Id, ring: &Domain) -> Result<Value>;
    fn quote(&self, id: Id) -> Result<Quoted>;
    /// The same with its lists, and with each defined name as it was typed.
    fn spelling(&self, id: Id) -> Result<Quoted>;
    /// The values of the sides of an equation, which may stand behind a defined name.
    fn sides(&self, id: Id) -> Result<Option<Vec<Value>>>;
    /// Tells the user something beside the answer.
    fn note(&self, id: Id, text: String);
}

pub(crate) struct Call<'a> {
    pub(super) host: &'a dyn Host,
    pub(super) id: Id,
    pub(super) name: &'static str,
    pub(super) arguments: Vec<Id>,
    pub(super) options: Vec<(&'a Name, Id)>,
    /// Kept, so that a lesson does not evaluate the arguments again.
    pub(super) values: Vec<OnceCell<Value>>,
}

impl<'a> Call<'a> {
    pub(crate) fn budget(&self) -> &'a Budget {
        self.host.budget()
    }

    pub(crate) fn len(&self) -> usize {
        self.arguments.len()
    }

    pub(crate) fn node(&self, k: usize) -> Node<'a> {
        self.host.graph().node(self.arguments[k])
    }

    fn span(&self, id: Id) -> Range<usize> {
        self.host.graph().span(id).unwrap_or_default()
    }

    /// A domain error that points at argument `k`.
    pub(crate) fn expected(&self, k: usize, wanted: &str, found: &Value) -> Error {
        let found = match found {
            Value::Scalar(scalar) if scalar.domain.characteristic().is_zero() => {
                scalar.forms(self.budget()).text(&scalar.form)
            }
            Value::Scalar(scalar) => format!("an element of {}", scalar.forms(self.budget()).ring_text()),
            other => other.kind().into(),
        };
        Error::domain(format!("{} expects {wanted}, not {found}", self.name)).at(self.span(self.arguments[k]))
    }

    fn cached(&self, k: usize, evaluate: impl FnOnce(Id) -> Result<Value>) -> Result<&Value> {
        if let Some(value) = self.values[k].get() {
            return Ok(value);
        }
        let value = evaluate(self.arguments[k])?;
        Ok(self.values[k].get_or_init(|| value))
    }

    /// Argument `k`, in the statement's ring.
    pub(crate) fn value(&self, k: usize) -> Result<&Value> {
        self.cached(k, |id| self.host.element(id))
    }

    /// Argument `k`, outside the statement's ring.
    pub(crate) fn count(&self, k: usize) -> Result<&Value> {
        self.cached(k, |id| self.host.count(id))
    }

    pub(crate) fn scalar(&self, k: usize) -> Result<&Scalar> {
        match self.value(k)? {
            Value::Scalar(scalar) => Ok(scalar),
            other => Err(self.expected(k, "a number or an expression", other)),
        }
    }

    /// A scalar in the statement's ring, even if it was computed outside it, as a count is.
    pub(crate) fn in_ring(&self, scalar: &Scalar) -> Result<Scalar> {
        let ring = if scalar.domain.is_unnamed() { self.host.ring() } else { &scalar.domain };
        scalar.clone().into_domain(ring, self.budget())
    }

    /// An integer as an error message quotes it.
    pub(crate) fn text(&self, n: &Int) -> String {
        Forms::new(Domain::UNNAMED, self.budget()).text(&n.clone().into())
    }

    /// An element of the ring that divides by no variable.
    pub(crate) fn polynomial(&self, k: usize) -> Result<&Scalar> {
        let scalar = self.scalar(k)?;
        scalar.require_membership(self.budget())?;
        let forms = scalar.forms(self.budget());
        let hides_symbols = |var: &Var| var.atom().is_some() && !var.is_number() && !var.is_arbitrary_call();
        if !forms.is_polynomial_over_scalars(&scalar.form) || scalar.form.vars().iter().any(hides_symbols) {
            return Err(self.expected(k, "a polynomial", &scalar.clone().into()));
        }
        Ok(scalar)
    }

    /// All the arguments, as polynomials over one ring.
    pub(crate) fn polynomials(&self) -> Result<Vec<Scalar>> {
        let mut all = (0..self.len()).map(|k| self.polynomial(k).cloned()).collect::<Result<Vec<_>>>()?;
        Scalar::unify(&mut all, self.budget())?;
        Ok(all)
    }

    /// The first `N` arguments over one ring, and the variable that they are polynomials in.
    pub(crate) fn polynomials_in<const N: usize>(&self) -> Result<([Scalar; N], Var)> {
        let mut all = (0..N).map(|k| self.scalar(k).cloned()).collect::<Result<Vec<_>>>()?;
        Scalar::unify(&mut all, self.budget())?;
        let var = self.variable(N, &all.iter().collect::<Vec<_>>())?;
        for (k, poly) in all.iter().enumerate() {
            poly.require_membership(self.budget())?;
            let forms = poly.forms(self.budget());
            if !forms.is_polynomial_in(&poly.form, &var) {
                return Err(self.expected(k, "a polynomial", &poly.clone().into()));
            }
            // Where atoms hide relations, the degree itself is in doubt.
            if !poly.form.is_faithful()
                && !forms.is_surely_nonzero(&forms.coefficients_in(&poly.form, &var)?[0].1)?
            {
                return Err(Error::unsupported("cannot tell whether the leading coefficient is zero"));
            }
        }
        Ok((std::array::from_fn(|k| all[k].clone()), var))
    }

    /// The ring that is argument `k`. Here `Q` is one, even if the other arguments are expressions.
    pub(crate) fn forms(&self, k: usize) -> Result<Forms<'_>> {
        let value = self.cached(k, |id| {
            let value = self.host.element(id)?;
            let short = match (self.node(k), &value) {
                (Node::Symbol(name), Value::Scalar(_)) if name.len() == 1 => Domain::named(&name.repeat(2)),
                _ => None,
            };
            Ok(short.map_or(value, Value::Ring))
        })?;
        match value {
            Value::Ring(ring) => Ok(Forms::new(ring, self.budget())),
            Value::Scalar(_) => Err(self.expected(k, "a ring", value)),
            other => Err(Error::unsupported(format!("{} of {}", self.name, other.kind()))),
        }
    }

    /// The field that is argument `k`.
    pub(crate) fn field(&self, k: usize) -> Result<Forms<'_>> {
        let ring = self.forms(k)?;
        match ring.has(Property::Field)? {
            Some(true) => Ok(ring),
            Some(false) => {
                let message = format!("{} expects a field, which {} is not", self.name, ring.ring_text());
                Err(Error::domain(message).at(self.span(self.arguments[k])))
            }
            None => Err(Error::unsupported(format!("cannot tell whether {} is a field", ring.ring_text()))),
        }
    }

    pub(crate) fn unsupported_for(&self, ring: &Forms<'_>) -> Error {
        Error::unsupported(format!("{} for {}", self.name, ring.ring_text()))
    }

    pub(crate) fn integer(&self, k: usize) -> Result<&Int> {
        let value = self.count(k)?;
        let integer = if let Value::Scalar(scalar) = value { scalar.as_integer() } else { None };
        integer.ok_or_else(|| self.expected(k, "an integer", value))
    }

    /// An integer of at least `least`.
    pub(crate) fn integer_from(&self, k: usize, least: i64) -> Result<&Int> {
        let n = self.integer(k)?;
        if *n < least {
            Err(self.expected(k, &format!("an integer of at least {least}"), &n.clone().into()))
        } else {
            Ok(n)
        }
    }

    /// The name written as argument `k`, whatever it may be defined as.
    pub(crate) fn bare_name(&self, k: usize) -> Result<&'a Name> {
        match self.node(k) {
            Node::Symbol(name) => Ok(name),
            _ => {
                Err(Error::domain(format!("{} expects a name here", self.name))
                    .at(self.span(self.arguments[k])))
            }
        }
    }

    /// The variable that argument `k` names or, if it is left out, the only one in `scalars`.
    pub(crate) fn variable(&self, k: usize, scalars: &[&Scalar]) -> Result<Var> {
        if k < self.len() {
            let scalar = self.scalar(k)?;
            let is_free = |var: &&Var| {
                var.name().is_some() && scalars.iter().all(|other| other.domain.generator(var).is_none())
            };
            return scalar
                .form
                .as_var()
                .filter(is_free)
                .cloned()
                .ok_or_else(|| self.expected(k, "a variable", &scalar.clone().into()));
        }
        let mut symbols: Vec<Var> =
            scalars.iter().flat_map(|scalar| scalar.domain.free_symbols(&scalar.form)).collect();
        symbols.sort();
        symbols.dedup();
        match &symbols[..] {
            [] => {
                let is_free = |var: &Var| scalars.iter().all(|scalar| !scalar.domain.is_scalar(var));
                let names =
                    ["x", "y", "z"].map(String::from).into_iter().chain((1..).map(|k| format!("x{k}")));
                Ok(names.map(|name| Var::Symbol(name.into())).find(is_free).unwrap_or_else(Var::i))
            }
            [only] => Ok(only.clone()),
            _ => {
                let forms = scalars[0].forms(self.budget());
                let names: Vec<String> =
                    symbols.iter().take(6).map(|var| forms.text(&Form::of_var(var.clone()))).collect();
                Err(Error::domain(format!(
                    "{} needs one variable, but there are several: {}",
                    self.name,
                    names.join(", ")
                )))
            }
        }
    }

    /// The word that the option `name` is set to, among `choices`; the first if it is left out.
    pub(crate) fn choice(&self, name: &str, choices: &[&'static str]) -> Result<&'static str> {
        let Some(&(_, id)) = self.options.iter().find(|(option, _)| *option == name) else {
            return Ok(choices[0]);
        };
        let chosen = choices
            .iter()
            .find(|choice| matches!(self.host.graph().node(id), Node::Symbol(word) if word == *choice));
        chosen.copied().ok_or_else(|| {
            Error::domain(format!("{name} must be one of: {}", choices.join(", "))).at(self.span(id))
        })
    }

    pub(crate) fn note(&self, text: impl Into<String>) {
        self.host.note(self.id, text.into());
    }
}
