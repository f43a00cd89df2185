//! Irreducible polynomials over a finite field, and the extensions that they define.

use super::binary::{BinaryModulus, Bits};
use super::dense::{Poly, PolyRing};
use super::quotient::Quotient;
use crate::error::Result;
use crate::num::{Int, Random};
use crate::ring::{Euclidean, Field, FiniteField, Ring, euclid};

/// Ben-Or's test: a reducible `f` of degree `n` shares a factor with `x^(q^d) − x` for some `d ≤ n/2`.
///
/// Most polynomials have a small factor, so it rejects early, which suits a search. The field is finite.
pub(crate) fn is_irreducible<F: Field>(polys: &PolyRing<F>, f: &Poly<F::Elem>) -> Result<bool> {
    if f.degree() <= 1 {
        return Ok(f.degree() == 1);
    }
    if let Some(binary) = polys.as_binary() {
        let f = polys.packed(f);
        let ring = BinaryModulus::new(binary, &f)?;
        return survives(&binary, &f, f.degree(), Bits::x(), |a| ring.mul(a, a), |a, b| ring.mul(a, b));
    }
    let (ring, size) = (Quotient::new(polys, polys.monic(f)?)?, polys.base.order().unwrap_or_default());
    survives(polys, f, f.degree(), polys.x(), |a| ring.pow(a, &size), |a, b| ring.mul(a, b))
}

/// The test itself, given the `q`-th power and the product modulo `f`.
fn survives<R: Euclidean>(
    polys: &R,
    f: &R::Elem,
    degree: usize,
    x: R::Elem,
    frobenius: impl Fn(&R::Elem) -> Result<R::Elem>,
    multiply: impl Fn(&R::Elem, &R::Elem) -> Result<R::Elem>,
) -> Result<bool> {
    let (mut power, mut product) = (x.clone(), polys.one());
    for d in 1..=degree / 2 {
        polys.budget().poll()?;
        power = frobenius(&power)?;
        product = multiply(&product, &polys.sub(&power, &x)?)?;
        if (d.is_power_of_two() || d == degree / 2) && !polys.is_one(&euclid::gcd(polys, &product, f)?) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The monic irreducible polynomial of a positive `degree` that comes first in the field's numbering.
pub(crate) fn least_irreducible<F: FiniteField>(polys: &PolyRing<F>, degree: usize) -> Result<Poly<F::Elem>> {
    polys.budget().reserve_items(degree as u64, 64 * size_of::<F::Elem>())?;
    let (leading, size) = (polys.shifted_up(&polys.one(), degree), polys.base.size());
    // Some x^n + c is irreducible only if each prime of n divides q − 1, and 4 does if it divides n.
    // Otherwise those q candidates are skipped, which matters when q is huge.
    let units = &size - 1;
    let binomials = units.pow_mod(&Int::from(64), &Int::from(degree), polys.budget())?.is_zero()
        && (!degree.is_multiple_of(4) || (&units % 4).is_zero());
    let mut index = if binomials { Int::ZERO } else { size };
    loop {
        polys.budget().poll()?;
        let candidate = polys.add(&leading, &polys.numbered(&index)?)?;
        if is_irreducible(polys, &candidate)? {
            return Ok(candidate);
        }
        index = index + 1;
    }
}

/// An extension with at least `2^bits` elements, where random points are rarely unlucky.
#[cfg(test)]
pub(crate) fn large_extension<F: FiniteField>(field: &F, bits: u32) -> Result<Quotient<F>> {
    let polys = PolyRing::new(field.clone());
    let degree = (f64::from(bits) / field.size().log2()).ceil() as usize;
    Quotient::new(&polys, least_irreducible(&polys, degree.max(2))?)
}

/// An extension of a positive `degree`, for a finite field whose elements can be drawn but not numbered.
pub(crate) fn random_extension<F: Field>(field: &F, degree: usize) -> Result<Quotient<F>> {
    let (polys, mut random) = (PolyRing::new(field.clone()), Random::new(0));
    loop {
        polys.budget().poll()?;
        let coefficients = (0..degree).map(|_| field.random(&mut random)).chain([Ok(field.one())]);
        let candidate = polys.poly(coefficients.collect::<Result<_>>()?);
        if is_irreducible(&polys, &candidate)? {
            return Quotient::new(&polys, candidate);
        }
    }
}
