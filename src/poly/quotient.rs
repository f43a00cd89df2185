//! The ring R[X]/(P) for a monic P, with what repeated reduction can precompute.

use std::sync::Arc;

use super::dense::{Poly, PolyRing};
use super::division::Division;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::ntt::Spectrum;
use crate::num::thresholds::RECIPROCAL_DEGREE;
use crate::num::{Int, Random};
use crate::ring::{Field, FiniteField, Fourier, Ring, euclid};

/// Elements are polynomials of degree less than the modulus's.
#[derive(Clone)]
pub(crate) struct Quotient<R: Ring> {
    polys: PolyRing<R>,
    modulus: Arc<Poly<R::Elem>>,
    reducer: Arc<Reducer<R::Elem>>,
}

/// For a modulus of degree `n`, the reciprocal is the quotient of `x^(2n − 2)` by it.
enum Reducer<E> {
    LongDivision,
    Reciprocal(Poly<E>),
    /// The remainder has fewer than `n` terms, so a cyclic product of half the length finds it.
    Spectra {
        full: Arc<dyn Fourier<E>>,
        reciprocal: Spectrum,
        half: Arc<dyn Fourier<E>>,
        modulus: Spectrum,
    },
}

impl<R: Ring> Quotient<R> {
    /// The modulus is monic and not constant.
    pub(crate) fn new(polys: &PolyRing<R>, modulus: Poly<R::Elem>) -> Result<Self> {
        let (base, n) = (&polys.base, modulus.degree());
        let reducer = if n < *RECIPROCAL_DEGREE || base.elements_grow() {
            Reducer::LongDivision
        } else {
            let reciprocal = polys.reciprocal(&modulus, n - 1, &base.one())?;
            match base.fourier(2 * n - 1, 1)?.zip(base.fourier(n, 1)?) {
                None => Reducer::Reciprocal(reciprocal),
                Some((full, half)) => Reducer::Spectra {
                    reciprocal: full.forward(reciprocal.coefficients(), base.budget())?,
                    modulus: half.forward(
                        &wrapped(base, modulus.coefficients(), half.plan().length())?,
                        base.budget(),
                    )?,
                    full,
                    half,
                },
            }
        };
        Ok(Self { polys: polys.clone(), modulus: Arc::new(modulus), reducer: Arc::new(reducer) })
    }

    pub(crate) fn polys(&self) -> &PolyRing<R> {
        &self.polys
    }

    pub(crate) fn modulus(&self) -> &Poly<R::Elem> {
        &self.modulus
    }

    pub(crate) fn reduce(&self, f: &Poly<R::Elem>) -> Result<Poly<R::Elem>> {
        Ok(self.divide(f)?.1)
    }

    /// Quotient and remainder by the modulus.
    pub(crate) fn divide(&self, f: &Poly<R::Elem>) -> Result<Division<R::Elem>> {
        let (polys, n, budget) = (&self.polys, self.modulus.degree(), self.polys.budget());
        match &*self.reducer {
            _ if f.len() < n + 8 || f.len() >= 2 * n => polys.divide(f, &self.modulus),
            Reducer::LongDivision => polys.divide(f, &self.modulus),
            Reducer::Reciprocal(reciprocal) => {
                let quotient = polys.mul(&f.shifted_down(n), reciprocal)?.shifted_down(n - 2);
                let multiple = polys.truncated(&polys.mul(&quotient, &self.modulus)?, n);
                Ok((quotient, polys.sub(&polys.truncated(f, n), &multiple)?))
            }
            Reducer::Spectra { full, reciprocal, half, modulus } => {
                budget.poll()?;
                let mut top = full.forward(&f.coefficients()[n..], budget)?;
                full.plan().multiply(&mut top, reciprocal);
                let quotient = full.backward(top, n - 2..f.len() - 2, budget)?;
                let mut multiple = half.forward(&quotient, budget)?;
                half.plan().multiply(&mut multiple, modulus);
                let mut remainder = wrapped(&polys.base, f.coefficients(), half.plan().length())?;
                remainder.truncate(n);
                for (x, y) in remainder.iter_mut().zip(&half.backward(multiple, 0..n, budget)?) {
                    *x = polys.base.sub(x, y)?;
                }
                Ok((polys.poly(quotient), polys.poly(remainder)))
            }
        }
    }

    pub(crate) fn multiply(&self, a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Result<Poly<R::Elem>> {
        self.reduce(&self.polys.mul(a, b)?)
    }
}

/// The remainder modulo `x^period − 1` of at most `2·period` coefficients.
fn wrapped<R: Ring>(ring: &R, coefficients: &[R::Elem], period: usize) -> Result<Vec<R::Elem>> {
    let (low, high) = coefficients.split_at(period.min(coefficients.len()));
    let mut sum = low.to_vec();
    for (x, y) in sum.iter_mut().zip(high) {
        *x = ring.add(x, y)?;
    }
    Ok(sum)
}

impl<F: Field> Ring for Quotient<F> {
    type Elem = Poly<F::Elem>;

    fn budget(&self) -> &Budget {
        self.polys.budget()
    }

    fn zero(&self) -> Self::Elem {
        Poly::ZERO
    }

    fn one(&self) -> Self::Elem {
        self.polys.one()
    }

    fn int(&self, n: &Int) -> Self::Elem {
        self.polys.int(n)
    }

    fn is_zero(&self, a: &Self::Elem) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        self.polys.neg(a)
    }

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.polys.add(a, b)
    }

    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.polys.sub(a, b)
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.multiply(a, b)
    }

    fn inverse(&self, a: &Self::Elem) -> Result<Option<Self::Elem>> {
        euclid::inverse_mod(&self.polys, a, &self.modulus)
    }

    fn elements_grow(&self) -> bool {
        self.polys.base.elements_grow()
    }

    fn dot(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Result<Self::Elem> {
        self.reduce(&self.polys.dot(a, b)?)
    }

    /// Kronecker substitution: one long product over the base, then a reduction for each coefficient.
    fn fast_product(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Result<Option<Vec<Self::Elem>>> {
        if a.len().min(b.len()) < 4 || self.elements_grow() {
            return Ok(None);
        }
        let (polys, stride) = (&self.polys, 2 * self.modulus.degree() - 1);
        let spread = |f: &[Self::Elem]| polys.poly(f.iter().flat_map(|c| polys.padded(c, stride)).collect());
        let flat = polys.padded(&polys.mul(&spread(a), &spread(b))?, (a.len() + b.len() - 1) * stride);
        flat.chunks(stride)
            .map(|chunk| self.reduce(&polys.poly(chunk.to_vec())))
            .collect::<Result<_>>()
            .map(Some)
    }
}

impl<F: Field> Field for Quotient<F> {
    fn order(&self) -> Option<Int> {
        self.polys.base.order()?.pow(self.modulus.degree() as u64, Budget::UNLIMITED).ok()
    }

    fn random(&self, random: &mut Random) -> Result<Self::Elem> {
        let coefficients = (0..self.modulus.degree()).map(|_| self.polys.base.random(random));
        Ok(self.polys.poly(coefficients.collect::<Result<_>>()?))
    }
}

impl<F: FiniteField> FiniteField for Quotient<F> {
    fn characteristic(&self) -> Int {
        self.polys.base.characteristic()
    }

    fn degree(&self) -> u64 {
        self.polys.base.degree() * self.modulus.degree() as u64
    }

    fn element(&self, index: &Int) -> Result<Self::Elem> {
        self.polys.numbered(index)
    }
}

impl<F: FiniteField> PolyRing<F> {
    /// The polynomial whose coefficients are numbered by the base-q digits of `index`.
    pub(crate) fn numbered(&self, index: &Int) -> Result<Poly<F::Elem>> {
        let (size, mut rest, mut coefficients) = (self.base.size(), index.clone(), Vec::new());
        while !rest.is_zero() {
            let digit;
            (rest, digit) = rest.divide(&size, self.budget())?;
            coefficients.push(self.base.element(&digit)?);
        }
        Ok(self.poly(coefficients))
    }
}
