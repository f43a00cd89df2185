//! The forms that must not vanish for a value to be defined.

use std::fmt;
use std::sync::{Arc, OnceLock};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::form::{Atom, Form, Var};
use super::forms::Forms;
use crate::error::{Error, Result};
use crate::ring::{Field, Ring};

/// Past this many, conditions are reported as they arose, since tidying compares every pair.
const MAX_TIDIED: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Conditions(Option<Arc<Union>>);

/// Long lists are merged only when they are read, or each level of a nested quotient would copy them all.
struct Union {
    parts: Vec<Arc<Self>>,
    merged: OnceLock<Vec<Form>>,
    /// How many more unions may be stacked on this one before merging them is due.
    credit: usize,
}

impl Union {
    fn forms(&self) -> &[Form] {
        self.merged.get_or_init(|| {
            let mut distinct = IndexSet::<&Form, FxBuildHasher>::default();
            let (mut pending, mut seen) = (Vec::from_iter(self.parts.iter().rev()), FxHashSet::default());
            while let Some(part) = pending.pop() {
                match part.merged.get() {
                    _ if !seen.insert(Arc::as_ptr(part)) => {}
                    Some(forms) => distinct.extend(forms),
                    None => pending.extend(part.parts.iter().rev()),
                }
            }
            distinct.into_iter().cloned().collect()
        })
    }
}

impl fmt::Debug for Union {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.forms().fmt(f)
    }
}

/// Frees a tall union without recursing.
impl Drop for Union {
    fn drop(&mut self) {
        while let Some(part) = self.parts.pop() {
            if let Some(mut part) = Arc::into_inner(part) {
                self.parts.append(&mut part.parts);
            }
        }
    }
}

impl Conditions {
    pub(crate) fn new(forms: impl IntoIterator<Item = Form>) -> Self {
        let forms: Vec<Form> = forms.into_iter().collect();
        let credit = if forms.len() > MAX_TIDIED { forms.len() } else { 0 };
        Self((!forms.is_empty()).then(|| Arc::new(Union { parts: Vec::new(), merged: forms.into(), credit })))
    }

    /// That a non-zero form does not vanish. A scalar needs no condition.
    pub(crate) fn nonzero(forms: &Forms<'_>, form: &Form) -> Result<Self> {
        let varies =
            |form: &Form| form.has_arbitrary_call() || form.any_symbol(|var| !forms.domain.is_scalar(var));
        if !varies(form) {
            return Ok(Self::default());
        }
        Ok(Self::new(Some(forms.numerator(form)?).filter(varies)))
    }

    pub(crate) fn as_slice(&self) -> &[Form] {
        self.0.as_deref().map(Union::forms).unwrap_or_default()
    }

    pub(crate) fn union<'a>(all: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut present = all.into_iter().filter_map(|conditions| conditions.0.clone()).peekable();
        let Some(first) = present.next() else { return Self::default() };
        if present.peek().is_none() {
            return Self(Some(first));
        }
        let parts = Vec::from_iter(std::iter::once(first).chain(present));
        let credit = parts.iter().map(|part| part.credit).max().unwrap_or(0);
        let union = Union { parts, merged: OnceLock::new(), credit: credit.saturating_sub(1) };
        if credit == 0 { Self::new(union.forms().iter().cloned()) } else { Self(Some(Arc::new(union))) }
    }

    /// The conditions less, if they are many, those that the functions and quotients in `form` show.
    pub(crate) fn beyond(&self, forms: &Forms<'_>, form: &Form) -> Result<Self> {
        if self.as_slice().len() <= MAX_TIDIED {
            return Ok(self.clone());
        }
        let (mut atoms, mut shown) = (Vec::new(), FxHashSet::default());
        form.any_var(&mut |var| {
            atoms.push(var.clone());
            false
        });
        for atom in atoms.iter().filter_map(Var::atom) {
            forms.budget.poll()?;
            let own = match atom {
                Atom::Apply(name, arguments) => forms.call_condition(name, arguments)?,
                _ => None,
            };
            shown.extend(own.map(|own| forms.numerator(&own)).transpose()?);
            for argument in atom.arguments() {
                shown.insert(forms.denominator(argument)?);
            }
        }
        let is_power = |form: &Form| matches!(form.as_var().and_then(Var::atom), Some(Atom::Power(..)));
        Ok(Self::new(self.as_slice().iter().filter(|form| !shown.contains(form) && !is_power(form)).cloned()))
    }

    /// The conditions after a substitution or a change of ring, which must not make one fail.
    pub(crate) fn map(
        &self,
        forms: &Forms<'_>,
        mut image: impl FnMut(&Form) -> Result<Form>,
    ) -> Result<Self> {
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
