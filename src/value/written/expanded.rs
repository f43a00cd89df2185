//! Whether every product is multiplied out, and like terms are collected.

use rustc_hash::{FxHashMap, FxHashSet};

use super::parts::{Factor, Fault, Written};
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::ring::{Field, Ring};

impl Written<'_> {
    /// A quotient of expanded polynomials passes, as `expand` writes one. Arguments of functions are not judged.
    pub(crate) fn why_not_expanded(&self) -> Result<Fault> {
        let root = self.expr.root();
        match self.node(self.unsigned(root)) {
            Node::Div(above, below) if !self.is_number(below)? => {
                self.first_fault([above, below], |id| self.sum_fault(id))
            }
            _ => self.sum_fault(root),
        }
    }

    fn is_number(&self, id: Id) -> Result<bool> {
        Ok(self.forms.domain.free_symbols(&self.value(id)?).is_empty())
    }

    fn sum_fault(&self, id: Id) -> Result<Fault> {
        match self.first_fault(self.terms(id)?, |term| self.term_fault(term))? {
            None => self.like_terms(id),
            fault => Ok(fault),
        }
    }

    fn term_fault(&self, term: Id) -> Result<Fault> {
        let factors = self.factors(term)?;
        let unfinished = |what: &str| {
            let shown = if self.is_sum(self.unsigned(term)) { term } else { self.unsigned(term) };
            Ok(Some(format!("{} can still be {what}", self.text(shown))))
        };
        let (mut bases, mut numbers) = (FxHashSet::default(), [0, 0]);
        for &Factor { whole, base, is_below } in &factors {
            match self.node(self.unsigned(base)) {
                Node::Number(_) if whole != base => return unfinished("worked out"),
                Node::Number(_) => numbers[usize::from(is_below)] += 1,
                // A sum may be a denominator, or a coefficient like `1 + i`.
                Node::Add(_) if whole == base && (is_below || self.is_coefficient(base, &factors)?) => {
                    if let Some(fault) = self.sum_fault(base)? {
                        return Ok(Some(fault));
                    }
                }
                Node::Add(_) | Node::Mul(_) | Node::Div(..) => return unfinished("multiplied out"),
                _ if whole != base && self.reduces(whole, base)? => return unfinished("worked out"),
                _ if !bases.insert(base) => {
                    return Ok(Some(format!("{} occurs twice in {}", self.text(base), self.text(term))));
                }
                _ => {}
            }
        }
        if numbers.iter().any(|&count| count > 1) {
            return Ok(Some(format!("the numbers in {} can still be multiplied", self.text(term))));
        }
        Ok(None)
    }

    fn is_coefficient(&self, sum: Id, factors: &[Factor]) -> Result<bool> {
        if !self.is_number(sum)? {
            return Ok(false);
        }
        for factor in factors.iter().filter(|factor| factor.whole != sum) {
            if self.is_number(factor.base)? {
                return Ok(false);
            }
        }
        Ok(factors.len() > 1 && factors.iter().filter(|factor| factor.whole == sum).count() == 1)
    }

    /// Whether a power is lowered by a relation, as `i^2` is, or hides another, as `(x^2)^3` does.
    fn reduces(&self, power: Id, base: Id) -> Result<bool> {
        let is_root = self.value(base)?.vars().iter().all(|var| var.is_exact_root());
        Ok(is_root
            || matches!(self.node(base), Node::Neg(_))
            || self.integer_power(base).is_some()
            || self.value(power)?.vars().is_empty())
    }

    /// Finds two terms that differ only by their numbers, or one that is zero.
    pub(super) fn like_terms(&self, sum: Id) -> Result<Fault> {
        let (terms, mut seen) = (self.terms(sum)?, FxHashMap::default());
        self.first_fault(terms.iter().filter(|_| terms.len() > 1), |&term| {
            let value = self.value(term)?;
            if value.is_zero() {
                return Ok(Some(format!("the term {} is zero, and can be left out", self.text(term))));
            }
            let mut monomial = self.forms.one();
            for factor in self.factors(term)? {
                let part = self.value(factor.whole)?;
                let is_inverted =
                    self.integer_power(factor.whole).is_some_and(|(_, is_negative)| is_negative);
                monomial = match part.as_rational() {
                    Some(_) => monomial,
                    None if factor.is_below == is_inverted => self.forms.mul(&monomial, &part)?,
                    None => self.forms.div(&monomial, &part)?,
                };
            }
            let other = seen.insert(monomial, term);
            Ok(other.map(|other| format!("{} and {} are like terms", self.text(other), self.text(term))))
        })
    }
}
