//! What kind of ring a ring is. `None` is undecided.

use super::domain::Base;
use super::form::Form;
use super::forms::Forms;
use crate::arith;
use crate::error::Result;
use crate::num::Int;
use crate::ring::Ring;

/// Kinds of domain, each of which implies those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Property {
    Domain,
    Factorial,
    Principal,
    Euclidean,
    Field,
}

/// The discriminants of the quadratic rings that are Euclidean for the norm (Chatland and Davenport).
const NORM_EUCLIDEAN: [i64; 21] =
    [-11, -8, -7, -4, -3, 5, 8, 12, 13, 17, 21, 24, 28, 29, 33, 37, 41, 44, 57, 73, 76];
/// Those of the other principal imaginary ones (Heegner, Baker, Stark). None is Euclidean (Motzkin).
const ONLY_PRINCIPAL: [i64; 4] = [-163, -67, -43, -19];

impl Forms<'_> {
    /// Whether the ring, its declared variables included, has the property.
    pub(crate) fn has(&self, property: Property) -> Result<Option<bool>> {
        let domain = self.domain;
        let is_over_integers = domain.base() == Base::Integers;
        let best = match domain.variables().len() + usize::from(is_over_integers) {
            0 => Property::Field,
            1 => Property::Euclidean,
            _ => Property::Factorial,
        };
        if property > best {
            return Ok(Some(false));
        }
        match self.decide_integral()? {
            Some(true) if is_over_integers && property > Property::Domain => self.order_has(property),
            integral => Ok(integral),
        }
    }

    /// For scalars that are a domain of finite rank over ZZ, where factorial and principal are the same.
    fn order_has(&self, property: Property) -> Result<Option<bool>> {
        let mut proper = self.domain.generators().iter().filter(|generator| generator.modulus.degree() > 1);
        let Some(generator) = proper.next() else { return Ok(Some(true)) };
        if self.domain.rank_over(0) != 2 || self.domain.is_gaussian() {
            return Ok(None);
        }
        let discriminant = self.quadratic_discriminant(&generator.modulus)?;
        let Some(d) = discriminant.as_integer() else { return Ok(None) };
        if NORM_EUCLIDEAN.iter().any(|known| d == known) {
            return Ok(Some(true));
        }
        if d.is_negative() {
            return Ok(Some(property < Property::Euclidean && ONLY_PRINCIPAL.iter().any(|known| d == known)));
        }
        // A factorial ring is integrally closed, so d/p² is not a discriminant.
        let is_conductor = |(p, e): &(Int, u64)| *e > 1 && (*p != 2 || (d >> 2) % 4 <= 1);
        Ok(arith::factor(d, self.budget)?.iter().any(is_conductor).then_some(false))
    }

    /// Whether a scalar has a power that is zero.
    pub(crate) fn is_nilpotent(&self, a: &Form) -> Result<bool> {
        if self.domain.is_integral() == Some(true) {
            return Ok(a.is_zero());
        }
        // No chain of ideals is longer than this.
        let length = self.domain.rank_over(0) * Int::from(self.domain.characteristic().bits().max(1));
        Ok(self.pow(a, &length)?.is_zero())
    }
}
