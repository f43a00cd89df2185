//! The analysis: each class carries a canonical form, and classes with one form merge.
//!
//! A product or power too large to expand holds its factors whole, as atoms.

use egg::{Analysis, DidMerge, EGraph, Id};
use rustc_hash::FxHashMap;

use super::term::{Op, Term};
use crate::error::{ErrorKind, Result};
use crate::ring::{Field, Ring};
use crate::value::{Atom, Form, Forms, Method};

pub(super) struct Canonical<'a> {
    pub(super) forms: Forms<'a>,
    /// The same ring, under the small memory limit within which products are expanded.
    expanding: Forms<'a>,
    pub(super) classes: FxHashMap<Form, Id>,
    /// The form of the term about to be added. It is found first, because `make` cannot fail.
    pub(super) incoming: Option<Form>,
    unmerged: Vec<(Form, Id)>,
    /// Set once the classes have so many terms in all that no product is expanded.
    pub(super) is_full: bool,
}

impl<'a> Canonical<'a> {
    pub(super) fn new(forms: Forms<'a>, expanding: Forms<'a>) -> Self {
        Self {
            forms,
            expanding,
            classes: FxHashMap::default(),
            incoming: None,
            unmerged: Vec::new(),
            is_full: false,
        }
    }

    pub(super) fn form_of(&self, op: &Op, children: &[&Form]) -> Result<Form> {
        let compute = |forms: &Forms<'_>, children: &[&Form]| match op {
            Op::Number(value) => forms.import(&Form::from(value.clone())),
            Op::Symbol(name) => forms.symbol(name),
            Op::Add => forms.sum(children.iter().copied()),
            Op::Mul => forms.product(children.iter().copied()),
            Op::Neg => Ok(forms.neg(children[0])),
            Op::Div => forms.div(children[0], children[1]),
            Op::Pow(exponent) => forms.power(children[0], exponent),
            Op::Raise => forms.raise(children[0], children[1]),
            Op::Call(name) => forms.apply(name, &children.iter().copied().cloned().collect::<Vec<_>>()),
        };
        let multiplies = matches!(op, Op::Mul | Op::Div | Op::Pow(_));
        if !multiplies || children.iter().all(|child| child.term_count() <= 1) {
            return compute(&self.forms, children);
        }
        if !self.is_full && !children.iter().any(|child| child.holds_anything()) {
            match compute(&self.expanding, children) {
                Err(error) if error.kind() == ErrorKind::Limit => self.forms.budget.poll()?,
                outcome => return outcome,
            }
        }
        let held = children.iter().map(|child| self.held(child)).collect::<Result<Vec<_>>>()?;
        compute(&self.forms, &held.iter().collect::<Vec<_>>())
    }

    /// The form as a number times atoms, so that `a - x` and `x - a` hold the same one. A small form is factored.
    fn held(&self, form: &Form) -> Result<Form> {
        let forms = &self.forms;
        let part = |poly: Form| -> Result<Form> {
            if poly.term_count() <= 1 || forms.free_vars(poly.vars()).is_empty() {
                return Ok(poly);
            }
            if forms.domain.is_integral() != Some(true) {
                return forms.atom(Atom::Held(poly));
            }
            if poly.term_count() <= 50 && forms.total_degree(&poly) <= 50 && forms.can_factor(&poly) {
                let factorization = forms.factor(&poly, Method::Fastest)?;
                return factorization.factors.into_iter().try_fold(
                    factorization.content,
                    |product, (factor, exponent)| {
                        let factor =
                            if factor.term_count() > 1 { forms.atom(Atom::Held(factor))? } else { factor };
                        forms.mul(&product, &forms.pow(&factor, &exponent.into())?)
                    },
                );
            }
            let primitive = forms.primitive(&poly)?;
            let leading = |form: &Form| Form::from(form.numerator().leading().cloned().unwrap_or_default());
            forms.mul(&forms.div(&leading(&poly), &leading(&primitive))?, &forms.atom(Atom::Held(primitive))?)
        };
        forms.div(&part(forms.numerator(form)?)?, &part(forms.denominator(form)?)?)
    }
}

impl Analysis<Term> for Canonical<'_> {
    type Data = Form;

    fn make(egraph: &mut EGraph<Term, Self>, term: &Term, id: Id) -> Form {
        let form = egraph.analysis.incoming.take().unwrap_or_else(|| {
            let children: Vec<&Form> = term.children.iter().map(|&child| &egraph[child].data).collect();
            // A class that is being revised keeps its old form if the new one cannot be found.
            egraph.analysis.form_of(&term.op, &children).unwrap_or_else(|_| egraph[id].data.clone())
        });
        egraph.analysis.unmerged.push((form.clone(), id));
        form
    }

    /// Two forms differ only where a rule or a held factor joins them. The lighter is kept.
    fn merge(&mut self, kept: &mut Form, other: Form) -> DidMerge {
        if *kept == other {
            return DidMerge(false, false);
        }
        let is_lighter = other.weight() < kept.weight();
        if is_lighter {
            *kept = other;
        }
        DidMerge(is_lighter, !is_lighter)
    }

    fn modify(egraph: &mut EGraph<Term, Self>, _: Id) {
        while let Some((form, id)) = egraph.analysis.unmerged.pop() {
            let first = *egraph.analysis.classes.entry(form).or_insert(id);
            egraph.union_trusted(first, id, "canonical form");
        }
    }
}
