//! The forms that must not vanish for a value to be defined.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::form::{Atom, Form, Var};
use super::forms::Forms;
use crate::error::{Error, Result};
use crate::ring::{Field, Ring};

/// Past this many, conditions are reported as they arose, since tidying compares every pair.
const MAX_TIDIED: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Conditions(Option<Arc<[Form]>>);

impl Conditions {
    pub(crate) fn new(forms: impl IntoIterator<Item = Form>) -> Self {
        let forms: Arc<[Form]> = forms.into_iter().collect();
        Self((!forms.is_empty()).then_some(forms))
    }

    /// That a non-zero form does not vanish. A scalar needs no condition.
    pub(crate) fn nonzero(forms: &Forms<'_>, form: &Form) -> Result<Self> {
        let varies = |form: &Form| {
            form.any_var(&mut |var| {
                var.name().is_some() && !forms.domain.is_scalar(var) || var.is_arbitrary_call()
            })
        };
        if !varies(form) {
            return Ok(Self::default());
        }
        Ok(Self::new(Some(forms.numerator(form)?).filter(varies)))
    }

    pub(crate) fn as_slice(&self) -> &[Form] {
        self.0.as_deref().unwrap_or_default()
    }

    pub(crate) fn union<'a>(all: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut present = all.into_iter().filter(|conditions| conditions.0.is_some()).peekable();
        let Some(first) = present.next() else { return Self::default() };
        if present.peek().is_none() {
            return first.clone();
        }
        let distinct: IndexSet<&Form, FxBuildHasher> =
            std::iter::once(first).chain(present).flat_map(Self::as_slice).collect();
        Self::new(distinct.into_iter().cloned())
    }

    /// The conditions after a substitution or a change of ring, which must not make one fail.
    pub(crate) fn map(&self, forms: &Forms<'_>, image: impl Fn(&Form) -> Result<Form>) -> Result<Self> {
        let mapped = self.as_slice().iter().map(|condition| {
            let value = image(condition)?;
            if value.is_zero() {
                return Err(Error::domain(format!(
                    "the expression is not defined where {} = 0",
                    forms.text(condition)
                )));
            }
            if !forms.is_surely_nonzero(&value)? {
                return Err(Error::unsupported(format!(
                    "cannot tell whether {} is zero",
                    forms.text(&value)
                )));
            }
            Self::nonzero(forms, &value)
        });
        Ok(Self::union(&mapped.collect::<Result<Vec<_>>>()?))
    }

    /// The conditions as a person would list them: without repeated or shared factors, and without those
    /// that dividing by `evident` already shows.
    pub(crate) fn tidy(&self, forms: &Forms<'_>, evident: &Form) -> Result<Vec<Form>> {
        if self.as_slice().len() > MAX_TIDIED || forms.domain.is_integral() != Some(true) {
            return Ok(self.as_slice().to_vec());
        }
        let mut pending = self.as_slice().to_vec();
        let mut coprime: Vec<Form> = Vec::new();
        while let Some(next) = pending.pop() {
            let next = forms.primitive(&next)?;
            match next.as_var().and_then(Var::atom) {
                Some(Atom::Root { radicand, .. }) => {
                    pending.push(radicand.clone());
                    continue;
                }
                // An exponential is never zero.
                Some(Atom::Power(..)) => continue,
                Some(Atom::Apply(name, _)) if name == "exp" => continue,
                _ => {}
            }
            if Self::nonzero(forms, &next)?.0.is_none() || coprime.contains(&next) {
                continue;
            }
            match split(forms, &next, &coprime, evident)? {
                Some((common, other)) => {
                    let other = other.map(|k| coprime.swap_remove(k));
                    for whole in other.iter().chain([&next]) {
                        pending.push(without(forms, whole, &common)?);
                    }
                    pending.push(common);
                }
                None => coprime.push(next),
            }
        }
        let mut hidden = Vec::new();
        for condition in coprime {
            if !forms.is_polynomial_over_scalars(&forms.div(evident, &condition)?) {
                let has_scalars = condition.vars().iter().any(|var| forms.domain.is_scalar(var));
                hidden.push(if has_scalars {
                    forms.numerator(&forms.monic(&condition)?)?
                } else {
                    condition
                });
            }
        }
        hidden.sort();
        Ok(hidden)
    }
}

/// A proper factor of `form`, or one that it shares with an entry of `others`, with that entry's index.
fn split(
    forms: &Forms<'_>,
    form: &Form,
    others: &[Form],
    evident: &Form,
) -> Result<Option<(Form, Option<usize>)>> {
    let free: Vec<(usize, &Var)> =
        form.vars().iter().enumerate().filter(|(_, var)| !forms.domain.is_scalar(var)).collect();
    let (ring, numerator) = (forms.sparse(form.vars().len()), form.numerator());
    let lowest = ring.monomial_content(&numerator);
    if let Some((_, var)) = free.iter().find(|(k, _)| lowest[*k] > 0).filter(|_| form.as_var().is_none()) {
        return Ok(Some((Form::of_var((*var).clone()), None)));
    }
    // A gcd needs a dense image, which a lone huge power does not deserve.
    let is_moderate = |form: &Form| form.numerator().total_degree() <= 10_000;
    let common = |other: &Form| -> Result<Option<Form>> {
        let gcd = (is_moderate(form) && is_moderate(other)).then(|| forms.gcd(form, other)).transpose()?;
        gcd.filter(|gcd| !forms.free_vars(gcd.vars()).is_empty()).map(|gcd| forms.primitive(&gcd)).transpose()
    };
    let slopes = free.iter().take(8).map(|(k, _)| forms.like(form, ring.derivative(&numerator, *k)?));
    for other in slopes.chain([Ok(evident.clone())]) {
        if let Some(common) = common(&other?)?
            && !forms.free_vars(forms.div(form, &common)?.vars()).is_empty()
        {
            return Ok(Some((common, None)));
        }
    }
    for (k, other) in others.iter().enumerate() {
        if let Some(common) = common(other)? {
            return Ok(Some((common, Some(k))));
        }
    }
    Ok(None)
}

/// `whole` with `factor` divided out: once, or altogether if it is a variable.
fn without(forms: &Forms<'_>, whole: &Form, factor: &Form) -> Result<Form> {
    let lowest = factor
        .as_var()
        .and_then(|var| whole.position(var))
        .map(|k| forms.sparse(whole.vars().len()).monomial_content(&whole.numerator())[k]);
    forms.div(whole, &forms.pow(factor, &lowest.unwrap_or(1).max(1).into())?)
}
