//! Euclid's algorithm, for every Euclidean ring.

use super::traits::Euclidean;
use crate::error::Result;

/// `u·a + v·b = gcd`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Bezout<E> {
    pub(crate) gcd: E,
    pub(crate) u: E,
    pub(crate) v: E,
}

/// The normalised gcd.
pub(crate) fn gcd<R: Euclidean>(ring: &R, a: &R::Elem, b: &R::Elem) -> Result<R::Elem> {
    if let Some(gcd) = ring.fast_gcd(a, b)? {
        return Ok(gcd);
    }
    let (mut a, mut b) = (ring.normalize(a)?, ring.normalize(b)?);
    while !ring.is_zero(&b) {
        ring.budget().poll()?;
        // Normalising each remainder keeps the coefficients of polynomials small.
        let remainder = ring.normalize(&ring.div_rem(&a, &b)?.1)?;
        a = std::mem::replace(&mut b, remainder);
    }
    Ok(a)
}

/// The normalised gcd `g`, and Euclid's `u` with `u·a ≡ g (mod b)`.
pub(crate) fn gcd_cofactor<R: Euclidean>(ring: &R, a: &R::Elem, b: &R::Elem) -> Result<[R::Elem; 2]> {
    if ring.is_zero(a) {
        return Ok([ring.normalize(b)?, ring.zero()]);
    }
    if !ring.is_zero(b)
        && let Some(pair) = ring.fast_cofactor(a, b)?
    {
        return Ok(pair);
    }
    let normalized = |remainder: &R::Elem, cofactor: &R::Elem| -> Result<[R::Elem; 2]> {
        let unit = ring.normalizing_unit(remainder)?;
        Ok([ring.mul(remainder, &unit)?, ring.mul(cofactor, &unit)?])
    };
    let (mut row, mut next) = (normalized(a, &ring.one())?, normalized(b, &ring.zero())?);
    while !ring.is_zero(&next[0]) {
        ring.budget().poll()?;
        let (quotient, remainder) = ring.div_rem(&row[0], &next[0])?;
        let after = normalized(&remainder, &ring.sub(&row[1], &ring.mul(&quotient, &next[1])?)?)?;
        row = std::mem::replace(&mut next, after);
    }
    Ok(row)
}

/// The extended algorithm. Cofactors are not unique; these are the least, which Euclid's gives.
pub(crate) fn xgcd<R: Euclidean>(ring: &R, a: &R::Elem, b: &R::Elem) -> Result<Bezout<R::Elem>> {
    let [gcd, u] = gcd_cofactor(ring, a, b)?;
    let rest = ring.sub(&gcd, &ring.mul(&u, a)?)?;
    let v = if ring.is_zero(b) { ring.zero() } else { ring.div_rem(&rest, b)?.0 };
    Ok(Bezout { gcd, u, v })
}

/// The inverse of `a` modulo a non-zero `modulus`, reduced.
pub(crate) fn inverse_mod<R: Euclidean>(ring: &R, a: &R::Elem, modulus: &R::Elem) -> Result<Option<R::Elem>> {
    let [gcd, u] = gcd_cofactor(ring, a, modulus)?;
    ring.is_one(&gcd).then(|| Ok(ring.div_rem(&u, modulus)?.1)).transpose()
}
