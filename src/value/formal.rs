//! Forms as polynomials in unrelated variables, with the equations that their roots satisfy.

use std::collections::BTreeMap;

use num_integer::Integer;

use super::form::{Atom, Form, Var};
use super::forms::Forms;
use super::ideal::Ideal;
use crate::error::{Error, Result};
use crate::poly::groebner::Order;
use crate::ring::Ring;

impl Forms<'_> {
    /// Whether `var` is a scalar or π, which is transcendental and so as good as a parameter.
    pub(super) fn is_coefficient(&self, var: &Var) -> bool {
        self.domain.is_scalar(var) || var.atom() == Some(&Atom::Pi)
    }

    /// Whether the form is a rational function of symbols, so that it hides no relation.
    pub(crate) fn is_rational_function(&self, form: &Form) -> bool {
        form.vars().iter().all(|var| var.name().is_some() || self.is_coefficient(var))
    }
}

/// A symbol for each variable of some forms.
pub(super) struct Formal {
    /// The symbol, and the power of it that the variable is.
    symbols: BTreeMap<Var, (Var, u64)>,
}

/// The radicand and the degree of a root of either kind.
fn as_root(var: &Var) -> Option<(&Form, u64)> {
    match var.atom()? {
        Atom::Root { radicand, degree, .. } => Some((radicand, *degree)),
        _ => var.argument_of("cbrt").map(|radicand| (radicand, 3)),
    }
}

impl Formal {
    pub(super) fn new<'f>(forms: &Forms<'_>, all: impl IntoIterator<Item = &'f Form>) -> Result<Self> {
        let mut pending: Vec<&Var> = all.into_iter().flat_map(Form::vars).collect();
        let (mut symbols, mut degrees) = (BTreeMap::new(), BTreeMap::new());
        while let Some(var) = pending.pop() {
            if forms.is_coefficient(var) || symbols.contains_key(var) {
                continue;
            }
            let fresh = var.name().map_or_else(|| Var::auxiliary("atom", symbols.len()), |_| var.clone());
            pending.extend(as_root(var).iter().flat_map(|(radicand, _)| radicand.vars()));
            // The principal roots of one radicand are powers of a single one.
            if let Some(Atom::Root { radicand, degree, .. }) = var.atom() {
                let (_, common) = degrees.entry(radicand).or_insert((fresh.clone(), 1));
                *common = degree.lcm(common);
                if *common >= 1 << 31 {
                    return Err(Error::limit("the degree of the root is too large"));
                }
            }
            symbols.insert(var.clone(), (fresh, 1));
        }
        for (var, image) in &mut symbols {
            if let Some(Atom::Root { radicand, degree, .. }) = var.atom() {
                *image = (degrees[radicand].0.clone(), degrees[radicand].1 / degree);
            }
        }
        Ok(Self { symbols })
    }

    pub(super) fn image(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        let image = |var: &Var| {
            let found = self.symbols.get(var).filter(|_| var.atom().is_some());
            found.map(|(symbol, power)| forms.monomial(symbol, *power)).transpose()
        };
        forms.replace_vars(form, &form.vars().iter().map(image).collect::<Result<Vec<_>>>()?)
    }

    /// The ideal of the places where `zero` vanish and `nonzero` do not.
    pub(super) fn ideal(&self, forms: &Forms<'_>, zero: &[Form], nonzero: &[Form]) -> Result<Ideal> {
        let images =
            |all: &[Form]| all.iter().map(|form| self.image(forms, form)).collect::<Result<Vec<_>>>();
        let (mut zero, mut nonzero, mut vars) = (images(zero)?, images(nonzero)?, Vec::new());
        for (var, (symbol, power)) in &self.symbols {
            if let Some((radicand, degree)) = as_root(var) {
                zero.push(
                    forms.sub(&forms.monomial(symbol, power * degree)?, &self.image(forms, radicand)?)?,
                );
            }
            nonzero.extend(var.argument_of("exp").map(|_| Form::of_var(symbol.clone())));
            if !vars.contains(symbol) {
                vars.push(symbol.clone());
            }
        }
        Ideal::new(forms, &zero, vars, Order::Grevlex)?.inverting(forms, &nonzero)
    }
}
