//! The terms and factors of an expression as it is written.

use rustc_hash::FxHashSet;

use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Expr, Id, Node};
use crate::ring::Field;

use crate::syntax::quote;
use crate::value::form::Form;
use crate::value::forms::Forms;

/// What is wrong with a form, in words that say how to mend it.
pub(crate) type Fault = Option<String>;

/// A closed expression in its ring.
pub(crate) struct Written<'a> {
    pub(crate) forms: Forms<'a>,
    pub(crate) expr: &'a Expr,
}

/// A factor of a product or of its denominator.
#[derive(Clone, Copy)]
pub(super) struct Factor {
    /// The factor with its exponent.
    pub(super) whole: Id,
    /// The same without it, if the exponent is an integer.
    pub(super) base: Id,
    pub(super) is_below: bool,
}

impl<'a> Written<'a> {
    pub(super) fn node(&self, id: Id) -> Node<'a> {
        self.expr.graph().node(id)
    }

    pub(super) fn text(&self, id: Id) -> String {
        quote(&self.expr.at(id), self.forms.budget)
    }

    pub(super) fn value(&self, id: Id) -> Result<Form> {
        self.forms.read(self.expr.graph(), id)
    }

    /// Fails where evaluating would, as on `1/0`, but expands no product or power for that.
    pub(crate) fn require_defined(&self) -> Result<()> {
        let (mut pending, mut seen) = (vec![(self.expr.root(), false)], FxHashSet::default());
        while let Some((id, divides)) = pending.pop() {
            self.forms.budget.poll_at(seen.len())?;
            match (self.node(id), self.integer_power(id)) {
                _ if !seen.insert((id, divides)) => {}
                (Node::Add(terms), _) if !divides => pending.extend(terms.iter().map(|&term| (term, false))),
                (Node::Mul(factors), _) => pending.extend(factors.iter().map(|&factor| (factor, divides))),
                (Node::Neg(inner), _) => pending.push((inner, divides)),
                (Node::Div(above, below), _) => pending.extend([(above, divides), (below, true)]),
                (_, Some((base, is_negative))) => pending.push((base, divides || is_negative)),
                _ if divides => drop(self.forms.div(&Form::ONE, &self.value(id)?)?),
                _ => drop(self.value(id)?),
            }
        }
        Ok(())
    }

    pub(super) fn unsigned(&self, mut id: Id) -> Id {
        while let Node::Neg(inner) = self.node(id) {
            id = inner;
        }
        id
    }

    pub(super) fn is_sum(&self, id: Id) -> bool {
        matches!(self.node(id), Node::Add(_))
    }

    /// The base of a power by a written integer, and whether that is negative.
    pub(super) fn integer_power(&self, id: Id) -> Option<(Id, bool)> {
        let Node::Pow(base, exponent) = self.node(id) else { return None };
        let magnitude = match self.node(self.unsigned(exponent)) {
            Node::Number(n) => n.as_integer()?,
            _ => return None,
        };
        Some((base, matches!(self.node(exponent), Node::Neg(_)) && !magnitude.is_zero()))
    }

    /// The terms of a sum, with those of the sums that are added in it.
    pub(super) fn terms(&self, id: Id) -> Result<Vec<Id>> {
        let (mut terms, mut pending) = (Vec::new(), vec![id]);
        while let Some(id) = pending.pop() {
            self.count(terms.len())?;
            match self.node(id) {
                Node::Add(inner) => pending.extend(inner.iter().rev()),
                _ => terms.push(id),
            }
        }
        Ok(terms)
    }

    /// The factors above and below the fraction bars, signs aside.
    pub(super) fn factors(&self, id: Id) -> Result<Vec<Factor>> {
        let (mut factors, mut pending) = (Vec::new(), vec![(id, false)]);
        while let Some((whole, is_below)) = pending.pop() {
            self.count(factors.len())?;
            match self.node(whole) {
                Node::Neg(inner) => pending.push((inner, is_below)),
                Node::Mul(inner) => pending.extend(inner.iter().rev().map(|&id| (id, is_below))),
                Node::Div(above, below) => pending.extend([(below, !is_below), (above, is_below)]),
                _ => {
                    let (base, is_inverted) = self.integer_power(whole).unwrap_or((whole, false));
                    factors.push(Factor { whole, base, is_below: is_below != is_inverted });
                }
            }
        }
        Ok(factors)
    }

    /// Definitions can make a small graph stand for very many parts.
    fn count(&self, parts: usize) -> Result<()> {
        self.forms.budget.poll_at(parts)?;
        self.forms.budget.reserve_items(parts as u64, 2 * size_of::<Factor>()).map(drop)
    }

    /// The first fault that `test` finds in some items.
    pub(super) fn first_fault<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        mut test: impl FnMut(T) -> Result<Fault>,
    ) -> Result<Fault> {
        let mut faults = items.into_iter().map(|item| {
            self.forms.budget.poll()?;
            with_stack(|| test(item))
        });
        faults.find_map(Result::transpose).transpose()
    }
}
