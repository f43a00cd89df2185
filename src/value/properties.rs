//! What kind of ring a ring is. `None` is undecided.

use super::domain::Base;
use super::factorization::Method;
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
        if let Some(ideal) = domain.ideal() {
            let is_domain =
                if property == Property::Field { Some(false) } else { self.is_prime_ideal(ideal)? };
            return Ok(is_domain.filter(|&is_domain| !is_domain || property == Property::Domain));
        }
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
        if self.domain.rank_over(0).is_one() && !self.domain.has_numbers() {
            return Ok(Some(true));
        }
        let Some([c, b, _]) = self.order_modulus()? else { return Ok(None) };
        let d = &(b * b - c * 4);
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

    /// Whether a scalar of ZZ/n or K[x]/(P) is not zero and generates a prime ideal; `None` in other rings.
    pub(crate) fn is_prime_in_quotient(&self, a: &Form) -> Result<Option<bool>> {
        let domain = self.domain;
        let Some(top) = domain.generators().last() else {
            let Some(n) = a.as_integer().filter(|_| domain.is_finite()) else { return Ok(None) };
            let common = n.gcd(domain.characteristic(), self.budget)?;
            return Ok(Some(!n.is_zero() && arith::is_prime(&common, self.budget)?));
        };
        let lower = domain.lowered(domain.generators().len() - 1, self.budget)?;
        let below = Forms::new(&lower, self.budget);
        if below.has(Property::Field)? != Some(true) {
            return Ok(None);
        }
        let common =
            below.gcd(&below.numerator(a)?, &below.numerator(&below.of_dense(&top.modulus, &top.var)?)?)?;
        Ok(Some(!a.is_zero() && below.factor(&common, Method::Fastest)?.is_irreducible()))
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
