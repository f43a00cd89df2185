//! Division of dense polynomials: long division, and Newton's iteration for large ones.

use super::dense::{Poly, PolyRing};
use super::product::product;
use crate::error::{Error, Result};
use crate::num::thresholds::{DOT_DIVISION_LENGTH, NEWTON_LENGTH, WORD_NEWTON_LENGTH};
use crate::ring::Ring;

/// A quotient and its remainder.
pub(crate) type Division<E> = (Poly<E>, Poly<E>);

/// The threshold for coefficients of one word, or the one for any others.
pub(super) fn by_width<R: Ring>(word: usize, wide: usize) -> usize {
    if size_of::<R::Elem>() <= size_of::<u64>() { word } else { wide }
}

impl<R: Ring> PolyRing<R> {
    /// Division by a polynomial whose leading coefficient is a unit.
    pub(crate) fn divide(&self, a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Result<Division<R::Elem>> {
        let leading = b.leading().ok_or_else(Error::division_by_zero)?;
        if a.len() < b.len() {
            return Ok((Poly::ZERO, a.clone()));
        }
        let unit =
            if self.base.is_one(leading) { Some(leading.clone()) } else { self.base.inverse(leading)? };
        let unit =
            unit.ok_or_else(|| Error::domain("the leading coefficient of the divisor is not invertible"))?;
        self.divide_with_unit(a, b, &unit)
    }

    pub(crate) fn rem(&self, a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Result<Poly<R::Elem>> {
        Ok(self.divide(a, b)?.1)
    }

    fn divide_with_unit(
        &self,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
        unit: &R::Elem,
    ) -> Result<Division<R::Elem>> {
        let length = a.len() + 1 - b.len();
        // In characteristic 0 the reciprocal series has far larger coefficients than the quotient.
        if length.min(b.len()) < DOT_DIVISION_LENGTH || self.base.elements_grow() {
            return self.long_division(a, b, unit);
        }
        if length.min(b.len()) < by_width::<R>(*WORD_NEWTON_LENGTH, *NEWTON_LENGTH) {
            return self.division_by_dots(a, b, unit);
        }
        let reciprocal = self.reciprocal(b, length, unit)?;
        let quotient = self.mul(&a.shifted_down(b.degree()), &reciprocal)?.shifted_down(length - 1);
        let low = |f| self.truncated(f, b.degree());
        let remainder =
            self.sub(&low(a), &self.truncated(&self.mul(&low(&quotient), &low(b))?, b.degree()))?;
        Ok((quotient, remainder))
    }

    pub(super) fn long_division(
        &self,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
        unit: &R::Elem,
    ) -> Result<Division<R::Elem>> {
        let (base, degree) = (&self.base, b.degree());
        let mut remainder = a.coefficients().to_vec();
        for k in (0..a.len() - degree).rev() {
            if degree > 256 {
                base.budget().poll()?
            } else {
                base.budget().poll_at(k)?
            }
            // The quotient grows in the cells that the remainder gives up.
            let (low, high) = remainder.split_at_mut(k + degree);
            if !base.is_zero(&high[0]) {
                high[0] = base.mul(&high[0], unit)?;
                base.add_scaled(&mut low[k..], &base.neg(&high[0]), &b.coefficients()[..degree])?;
            }
        }
        let quotient = remainder.split_off(degree);
        Ok((self.poly(quotient), self.poly(remainder)))
    }

    /// Long division by columns, so that the ring can reduce once for each coefficient.
    fn division_by_dots(
        &self,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
        unit: &R::Elem,
    ) -> Result<Division<R::Elem>> {
        let (base, degree) = (&self.base, b.degree());
        let falling: Vec<R::Elem> = b.coefficients()[..degree].iter().rev().cloned().collect();
        let (low, high) = a.coefficients().split_at(degree);
        let mut quotient = high.to_vec();
        for k in (0..quotient.len()).rev() {
            base.budget().poll_at(k)?;
            quotient[k] = base.mul(&base.sub(&high[k], &base.dot(&quotient[k + 1..], &falling)?)?, unit)?;
        }
        let remainder = low.iter().enumerate().map(|(k, c)| {
            base.budget().poll_at(k)?;
            base.sub(c, &base.dot(&quotient, &falling[degree - 1 - k..])?)
        });
        let remainder = self.poly(remainder.collect::<Result<_>>()?);
        Ok((self.poly(quotient), remainder))
    }

    /// The quotient of `x^(deg b + length − 1)` by `b`, where `unit` inverts the leading coefficient.
    ///
    /// Newton's iteration on the reversed polynomial doubles the precision at each step: O(M(length)).
    pub(super) fn reciprocal(
        &self,
        b: &Poly<R::Elem>,
        length: usize,
        unit: &R::Elem,
    ) -> Result<Poly<R::Elem>> {
        let reversed: Vec<R::Elem> = b.coefficients().iter().rev().take(length).cloned().collect();
        let precisions: Vec<usize> =
            std::iter::successors(Some(length), |&n| (n > 2).then(|| n.div_ceil(2))).collect();
        let mut series = vec![unit.clone()];
        for &precision in precisions.iter().rev().filter(|&&n| n > 1) {
            let known = series.len();
            let mut error = product(&self.base, &reversed[..precision.min(reversed.len())], &series)?;
            error.resize(precision, self.base.zero());
            let correction = product(&self.base, &error[known..], &series[..precision - known])?;
            series.extend(correction[..precision - known].iter().map(|c| self.base.neg(c)));
        }
        series.reverse();
        Ok(self.poly(series))
    }

    /// The quotient, if `b` divides `a`. The base is a domain, or the leading coefficient of `b` a unit.
    pub(crate) fn exact_quotient(
        &self,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
    ) -> Result<Option<Poly<R::Elem>>> {
        let Some((leading, tail)) = b.coefficients().split_last() else { return Ok(None) };
        if a.len() < b.len() {
            return Ok(a.is_zero().then_some(Poly::ZERO));
        }
        if let Some(unit) = self.base.inverse(leading)? {
            let (quotient, remainder) = self.divide_with_unit(a, b, &unit)?;
            return Ok(remainder.is_zero().then_some(quotient));
        }
        let mut remainder = a.coefficients().to_vec();
        for k in (0..a.len() - tail.len()).rev() {
            self.budget().poll()?;
            let (low, high) = remainder.split_at_mut(k + tail.len());
            let Some(digit) = self.base.divide_exact(&high[0], leading)? else { return Ok(None) };
            self.base.add_scaled(&mut low[k..], &self.base.neg(&digit), tail)?;
            high[0] = digit;
        }
        let quotient = remainder.split_off(tail.len());
        Ok(self.poly(remainder).is_zero().then(|| self.poly(quotient)))
    }
}
