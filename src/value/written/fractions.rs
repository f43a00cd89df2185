//! Whether an expression is one fraction, and whether its fractions are reduced.

use rustc_hash::FxHashSet;

use super::parts::{Fault, Written};
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::num::Int;
use crate::poly::integer::content;
use crate::value::form::Form;

impl Written<'_> {
    /// An expression with no fraction at all passes, as `together` leaves it.
    pub(crate) fn why_not_single_fraction(&self) -> Result<Fault> {
        let root = self.unsigned(self.expr.root());
        let Some(fraction) = self.find_fraction(root)? else { return Ok(None) };
        Ok(match self.node(root) {
            Node::Div(above, below) => self.nested_fraction(root, [above, below])?,
            Node::Number(_) => None,
            Node::Add(_) => Some(format!("the terms of {} are not over one denominator", self.text(root))),
            _ if fraction == root => {
                Some(format!("{} has a negative exponent in place of a denominator", self.text(root)))
            }
            _ => Some(format!(
                "part of {} stands outside the fraction {}",
                self.text(root),
                self.text(fraction)
            )),
        })
    }

    /// The outermost fraction in the arithmetic of `id`.
    fn find_fraction(&self, id: Id) -> Result<Option<Id>> {
        let (mut pending, mut seen) = (vec![id], FxHashSet::default());
        while let Some(id) = pending.pop() {
            self.forms.budget.poll_at(seen.len())?;
            match (self.node(id), self.integer_power(id)) {
                _ if !seen.insert(id) => {}
                (Node::Div(..), _) | (_, Some((_, true))) => return Ok(Some(id)),
                (Node::Number(n), _) if n.as_integer().is_none() => return Ok(Some(id)),
                (Node::Add(parts) | Node::Mul(parts), _) => pending.extend(parts.iter().rev()),
                (Node::Neg(inner), _) | (_, Some((inner, false))) => pending.push(inner),
                _ => {}
            }
        }
        Ok(None)
    }

    fn nested_fraction(&self, fraction: Id, parts: [Id; 2]) -> Result<Fault> {
        self.first_fault(parts, |part| {
            let inner = self.find_fraction(part)?;
            Ok(inner.map(|inner| {
                format!("{} has the fraction {} inside it", self.text(fraction), self.text(inner))
            }))
        })
    }

    /// Each term of a sum is judged apart, and each product as one fraction.
    pub(crate) fn why_not_lowest_terms(&self) -> Result<Fault> {
        self.reduction_fault(self.expr.root())
    }

    fn reduction_fault(&self, id: Id) -> Result<Fault> {
        if self.find_fraction(id)?.is_none() {
            return Ok(None);
        }
        if self.is_sum(id) {
            let fault = self.first_fault(self.terms(id)?, |term| self.reduction_fault(term))?;
            return if fault.is_some() { Ok(fault) } else { self.like_terms(id) };
        }
        if let Node::Div(above, below) = self.node(self.unsigned(id))
            && let Some(fault) = self.nested_fraction(id, [above, below])?
        {
            return Ok(Some(fault));
        }
        let factors = self.factors(id)?;
        let inner = factors.iter().filter(|factor| !matches!(self.node(factor.base), Node::Number(_)));
        if let Some(fault) = self.first_fault(inner, |factor| self.reduction_fault(factor.base))? {
            return Ok(Some(fault));
        }
        let mut sides = [Vec::new(), Vec::new()];
        for factor in &factors {
            let value = self.value(factor.base)?;
            sides[usize::from(factor.is_below)].push(self.forms.numerator(&value)?);
            sides[usize::from(!factor.is_below)].push(self.forms.denominator(&value)?);
        }
        let [above, below] = sides.map(|side| self.forms.product(side.iter()));
        let common = self.common_factor(&above?, &below?)?;
        Ok((!common.is_one()).then(|| {
            format!(
                "the numerator and denominator of {} share the factor {}",
                self.text(id),
                self.forms.text(&common)
            )
        }))
    }

    /// The gcd of two polynomials, with the integer that divides both even where a field is named.
    fn common_factor(&self, a: &Form, b: &Form) -> Result<Form> {
        let forms = self.forms;
        let is_constant = |form: &Form| !form.is_zero() && forms.total_degree(form) == 0;
        let gcd =
            if is_constant(a) || is_constant(b) { Form::ONE } else { forms.primitive(&forms.gcd(a, b)?)? };
        if !forms.domain.characteristic().is_zero() {
            return Ok(gcd);
        }
        let coefficients: Vec<Int> = [a.numerator().coefficients(), b.numerator().coefficients()].concat();
        forms.product([gcd, Form::from(content(&coefficients, forms.budget)?)].iter())
    }
}
