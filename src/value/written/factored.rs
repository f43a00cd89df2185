//! Whether an expression is a product of irreducible factors.

use super::parts::{Fault, Written};
use crate::arith;
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::ring::Field;
use crate::value::factorization::Method;
use crate::value::form::Form;

impl Written<'_> {
    /// Signs and the order of factors are free. Only a number on its own has to be split into primes.
    pub(crate) fn why_not_factored(&self) -> Result<Fault> {
        let graph = self.expr.graph();
        let is_number = graph.ids().all(|id| !matches!(graph.node(id), Node::Symbol(_) | Node::Call(..)));
        self.product_fault(self.expr.root(), is_number && self.forms.domain.characteristic().is_zero())
    }

    fn product_fault(&self, id: Id, needs_primes: bool) -> Result<Fault> {
        self.first_fault(self.factors(id)?, |factor| match self.node(factor.base) {
            Node::Mul(_) | Node::Div(..) | Node::Neg(_) => self.product_fault(factor.base, needs_primes),
            Node::Pow(..) if factor.base != factor.whole => self.product_fault(factor.base, needs_primes),
            Node::Number(n) if needs_primes => {
                let is_done = match n.as_integer() {
                    Some(n) => *n < 2 || arith::is_prime(n, self.forms.budget)?,
                    None => false,
                };
                Ok((!is_done).then(|| format!("{} still factors", self.text(factor.base))))
            }
            Node::Add(_) => self.factor_fault(factor.base),
            _ => Ok(None),
        })
    }

    fn factor_fault(&self, sum: Id) -> Result<Fault> {
        let (forms, value, text) = (self.forms, self.value(sum)?, self.text(sum));
        if !forms.is_polynomial_over_scalars(&value) {
            return Ok(Some(format!("{text} can still be put over one denominator")));
        }
        let degree = forms.total_degree(&value);
        if degree > 1 && !forms.factor(&value, Method::Fastest)?.is_irreducible() {
            return Ok(Some(format!("{text} still factors")));
        }
        if degree > 0 && forms.domain.characteristic().is_zero() {
            let common = if forms.domain.has_gaussian_scalars() {
                Some(forms.gaussian_content(&forms.numerator(&value)?)?)
            } else {
                let content = forms.div(&value, &forms.primitive(&value)?)?;
                content.as_rational().map(|content| Form::from(content.numerator().abs()))
            };
            if let Some(common) = common.filter(|common| !common.is_one()) {
                return Ok(Some(format!("{text} still has the common factor {}", forms.text(&common))));
            }
        }
        match self.like_terms(sum)? {
            None if value.term_count() == 1 => Ok(Some(format!("{text} is just {}", forms.text(&value)))),
            fault => Ok(fault),
        }
    }
}
