//! Sums in very many variables. A form has an exponent of each variable in each term, which is quadratic.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::conditions::Conditions;
use super::data::{Unexpanded, Value};
use super::form::{Form, Var};
use super::scalar::Scalar;
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::Id;
use crate::num::thresholds::WIDE_SUM_VARIABLES;
use crate::ring::Field;

/// A sum of no more terms gains little: their own forms are then large already.
const FEW_TERMS: usize = 64;

/// The variables that occur with their exponents, which compare as the monomials of a form do.
type Monomial<'a> = Vec<(Reverse<&'a Var>, u64)>;

impl Value {
    /// The sum of some scalars. In very many variables it is only written as its form would be.
    pub(crate) fn sum(terms: &mut [Scalar], budget: &Budget) -> Result<Self> {
        if let Some(wide) = wide_sum(terms, budget)? {
            return Ok(Self::Unexpanded(Arc::new(wide)));
        }
        Ok(Scalar::combine(terms, budget, |forms, terms| forms.sum(terms.iter().map(|term| &term.form)))?
            .into())
    }
}

fn wide_sum(terms: &[Scalar], budget: &Budget) -> Result<Option<Unexpanded>> {
    let Some(first) = terms.first().filter(|_| terms.len() > FEW_TERMS) else { return Ok(None) };
    let (forms, mut distinct) = (first.forms(budget), FxHashSet::default());
    let vars = || terms.iter().flat_map(|term| term.form.vars());
    let is_plain = |term: &Scalar| term.domain == first.domain && term.form.is_polynomial();
    if !vars().any(|var| distinct.insert(var) && distinct.len() > WIDE_SUM_VARIABLES)
        || !terms.iter().all(is_plain)
        || first.domain.ideal().is_some()
        || vars().any(|var| forms.is_coefficient(var) || forms.is_radical(var))
    {
        return Ok(None);
    }
    let mut all: Vec<(Monomial<'_>, Form)> = Vec::new();
    for Scalar { form, .. } in terms {
        let (poly, denominator) = (form.numerator(), forms.denominator(form)?);
        budget.reserve_items((all.len() + poly.len()) as u64, 300)?;
        for (k, coefficient) in poly.coefficients().iter().enumerate() {
            budget.poll_at(all.len())?;
            let monomial = form.vars().iter().map(Reverse).zip(poly.exponents(k)).filter(|power| power.1 > 0);
            let coefficient = forms.div(&coefficient.clone().into(), &denominator)?;
            all.push((monomial.collect(), coefficient));
        }
    }
    sort_falling(&mut all, budget)?;
    let (mut writer, mut written) = (forms.writer(), Vec::new());
    for (k, alike) in all.chunk_by(|a, b| a.0 == b.0).enumerate() {
        budget.poll_at(k)?;
        let coefficient = forms.sum(alike.iter().map(|term| &term.1))?;
        if !coefficient.is_zero() {
            let factors = alike[0].0.iter().map(|(var, exponent)| writer.power(var.0, *exponent));
            let factors: Vec<Id> = factors.collect::<Result<_>>()?;
            written.push(writer.scaled(&coefficient, &factors)?);
        }
    }
    let root = writer.graph.sum(&written);
    let conditions = Conditions::union(terms.iter().map(|term| &term.conditions));
    Ok(Some(Unexpanded { expr: writer.finish(root), domain: first.domain.clone(), conditions }))
}

/// Splits at the median until the parts are short, so that the clock is read on the way.
fn sort_falling(terms: &mut [(Monomial<'_>, Form)], budget: &Budget) -> Result<()> {
    let falling = |a: &(Monomial<'_>, Form), b: &(Monomial<'_>, Form)| b.0.cmp(&a.0);
    budget.poll()?;
    if terms.len() <= WIDE_SUM_VARIABLES {
        terms.sort_unstable_by(falling);
        return Ok(());
    }
    let (high, _, low) = terms.select_nth_unstable_by(terms.len() / 2, falling);
    sort_falling(high, budget).and_then(|()| sort_falling(low, budget))
}
