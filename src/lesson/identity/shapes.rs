//! What a formula looks like, which decides the next stage of its rewriting.

use crate::error::Result;
use crate::lesson::formula::Formula::{self, Add, Call, Div, Mul, Neg, Number, Pow, Symbol};
use crate::num::Int;
use crate::ring::{Field, Ring};
use crate::value::{Form, Forms, Var};

impl Formula {
    /// The base and the exponent of a power by a natural number.
    pub(super) fn as_natural_power(&self) -> Option<(&Self, &Int)> {
        let Pow(base, exponent) = self else { return None };
        let Number(exponent) = &**exponent else { return None };
        Some((base, exponent.as_integer()?))
    }

    /// Whether arithmetic cannot see into it.
    pub(super) fn is_atom(&self) -> bool {
        matches!(self, Symbol(_) | Call(..)) || matches!(self, Pow(..)) && self.as_natural_power().is_none()
    }

    /// Whether it divides by numbers only, and holds no sum unless `sums` are allowed.
    fn is_whole(&self, sums: bool) -> bool {
        match self {
            Add(terms) => sums && terms.iter().all(|term| term.is_whole(sums)),
            Mul(factors) => factors.iter().all(|factor| factor.is_whole(sums)),
            Neg(a) => a.is_whole(sums),
            Div(a, b) => a.is_whole(sums) && matches!(**b, Number(_)),
            _ => self.as_natural_power().is_none_or(|(base, _)| base.is_whole(sums)),
        }
    }

    pub(super) fn is_polynomial(&self) -> bool {
        self.is_whole(true)
    }

    pub(super) fn is_monomial(&self) -> bool {
        self.is_whole(false)
    }

    /// Whether it is a monomial or a sum of monomials.
    pub(super) fn is_expanded(&self) -> bool {
        self.terms().iter().all(Self::is_monomial)
    }

    /// Whether it is a product of powers of expanded polynomials.
    pub(super) fn is_factored(&self) -> bool {
        self.factors()
            .iter()
            .all(|factor| factor.as_natural_power().map_or(factor, |power| power.0).is_expanded())
    }

    /// The same with no brackets but those that the printers show.
    pub(super) fn flattened(&self) -> Result<Self> {
        Ok(match self.map(&mut Self::flattened)? {
            Add(terms) => Self::sum(terms),
            Mul(factors) => Mul(factors.iter().flat_map(Self::factors).cloned().collect()),
            other => other,
        })
    }

    /// Rewrites the outermost parts that `rule` applies to. Atoms are not entered.
    pub(super) fn rewritten(&self, rule: &dyn Fn(&Self) -> Result<Option<Self>>) -> Result<Self> {
        match (rule(self)?, self.as_natural_power()) {
            (Some(image), _) => Ok(image),
            (None, Some((base, exponent))) => {
                Ok(Pow(base.rewritten(rule)?.into(), Self::from(exponent).into()))
            }
            (None, None) if self.is_atom() => Ok(self.clone()),
            (None, None) => self.map(&mut |child| child.rewritten(rule)),
        }
    }

    /// The value in `forms` when every symbol is free, even `i`.
    pub(super) fn free_value(&self, forms: &Forms<'_>) -> Result<Form> {
        let all =
            |items: &[Self]| items.iter().map(|item| item.free_value(forms)).collect::<Result<Vec<_>>>();
        match (self, self.as_natural_power()) {
            (_, Some((base, exponent))) => forms.pow(&base.free_value(forms)?, exponent),
            (Symbol(name), _) if name == "i" => Ok(Form::of_var(Var::Symbol(name.clone()))),
            (Add(terms), _) => forms.sum(all(terms)?.iter()),
            (Mul(factors), _) => forms.product(all(factors)?.iter()),
            (Neg(a), _) => Ok(forms.neg(&a.free_value(forms)?)),
            (Div(a, b), _) => forms.div(&a.free_value(forms)?, &b.free_value(forms)?),
            _ => forms.value_of(self),
        }
    }
}
