//! Minimal polynomials, norms and traces, and one element as a polynomial in another.

use super::element::Algebraic;
use super::field::NumberField;
use super::order::Image;
use crate::error::{Error, Result};
use crate::field::relation::{Dependence, Fractions, first_relation};
use crate::num::Rational;
use crate::poly::{Poly, integer, resultant};
use crate::ring::Ring;

impl NumberField<'_> {
    /// Monic, with rising coefficients.
    pub(crate) fn minimal_polynomial(&self, a: &Algebraic) -> Result<Vec<Rational>> {
        if *a == self.generator() {
            return Ok(self.modulus().iter().cloned().map(Rational::from).collect());
        } else if a.is_rational() {
            return Ok(vec![
                a.neg().coordinates(self.budget)?.pop().unwrap_or(Rational::ZERO),
                Rational::ONE,
            ]);
        }
        let (mut fractions, mut length) = (Fractions::new(), 0);
        for image in self.order.images(self.budget) {
            let image = image?;
            let Some(x) = image.of(a) else { continue };
            let Some(relation) = relation(&image, &x, self.degree() + 1, None)? else { continue };
            // An unlucky prime sees a relation too early.
            if relation.len() < length {
                continue;
            } else if relation.len() > length {
                (fractions, length) = (Fractions::new(), relation.len());
            }
            if let Some((numerator, denominator)) = fractions.absorb(&image.prime, &relation, self.budget)? {
                let candidate = Algebraic::from_parts(numerator, denominator, self.budget)?;
                if self.is_zero(&self.evaluate(&candidate, a)?) {
                    return candidate.coordinates(self.budget);
                }
            }
        }
        Err(Error::out_of_primes())
    }

    /// The rising coefficients of the `R` of least degree with `a = R(b)`, if `a` is in QQ(b).
    pub(crate) fn express(&self, a: &Algebraic, b: &Algebraic) -> Result<Option<Vec<Rational>>> {
        if a.is_rational() || *b == self.generator() {
            return a.coordinates(self.budget).map(Some);
        }
        let (degree, mut fractions) = (self.minimal_polynomial(b)?.len() - 1, Fractions::new());
        for image in self.order.images(self.budget) {
            let image = image?;
            let Some((x, y)) = image.of(a).zip(image.of(b)) else { continue };
            let Some(mut relation) = relation(&image, &y, degree, Some(&image.ring.neg(&x)))? else {
                return Ok(None);
            };
            if relation.len() <= degree {
                continue;
            }
            relation.pop();
            if let Some((numerator, denominator)) = fractions.absorb(&image.prime, &relation, self.budget)? {
                let candidate = Algebraic::from_parts(numerator, denominator, self.budget)?;
                if self.evaluate(&candidate, b)? == *a {
                    return candidate.coordinates(self.budget).map(Some);
                }
            }
        }
        Err(Error::out_of_primes())
    }

    pub(crate) fn norm(&self, a: &Algebraic) -> Result<Rational> {
        let numerator = integer::ring(self.budget).poly(a.numerator().to_vec());
        let norm = resultant::over_integers(&self.order.modulus, &numerator, self.budget)?;
        Rational::new(norm, a.denominator().pow(self.degree() as u64, self.budget)?, self.budget)
    }
}

/// The first relation among `count` powers of `x`, and then `last`.
fn relation(
    image: &Image,
    x: &Poly<u64>,
    count: usize,
    last: Option<&Poly<u64>>,
) -> Result<Option<Vec<u64>>> {
    let mut failure = Ok(());
    let next = |power: &Poly<u64>| image.ring.mul(power, x).map_err(|error| failure = Err(error)).ok();
    let powers = std::iter::successors(Some(image.ring.one()), next).take(count);
    let found =
        first_relation(&image.ring.polys().base, powers.chain(last.cloned()).map(|a| image.vector(&a)))?;
    failure?;
    Ok(if let Dependence::Relation(relation) = found { Some(relation) } else { None })
}
