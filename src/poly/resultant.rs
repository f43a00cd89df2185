//! Resultants: by Euclid over a field, by subresultants over a domain, and by word primes over ZZ.

use rayon::prelude::*;

use super::dense::{Poly, PolyRing};
use super::integer::{self, IntPoly};
use super::multimodular::Lifter;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Modulus};
use crate::ring::{Field, Ring};

impl<F: Field> PolyRing<F> {
    /// The determinant of Sylvester's matrix, from Euclid's remainders; 0 if either polynomial is.
    pub(crate) fn resultant(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Result<F::Elem> {
        let (field, mut a, mut b) = (&self.base, a.clone(), b.clone());
        let mut result = field.one();
        while let Some(leading) = b.leading().filter(|_| !a.is_zero()) {
            if b.degree() == 0 {
                return field.mul(&result, &field.pow(leading, &Int::from(a.degree()))?);
            }
            self.budget().poll()?;
            let remainder = self.rem(&a, &b)?;
            result = field.mul(&result, &field.pow(leading, &Int::from(a.degree() - remainder.degree()))?)?;
            if a.degree() % 2 == 1 && b.degree() % 2 == 1 {
                result = field.neg(&result);
            }
            a = std::mem::replace(&mut b, remainder);
        }
        Ok(field.zero())
    }
}

impl<R: Ring> PolyRing<R> {
    /// The resultant over a domain. Each pseudo-remainder is divided by the factor known to be in it.
    pub(crate) fn resultant_by_subresultants(&self, a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Result<R::Elem> {
        let ring = &self.base;
        let power = |x: &R::Elem, n: usize| ring.pow(x, &Int::from(n));
        let divided = |x: &R::Elem, y: &R::Elem| ring.divide_exact(x, y)?.ok_or_else(Error::division_by_zero);
        let is_odd = |a: &Poly<R::Elem>, b: &Poly<R::Elem>| a.degree() % 2 == 1 && b.degree() % 2 == 1;
        let mut negates = a.len() < b.len() && is_odd(a, b);
        let (mut a, mut b) = if a.len() < b.len() { (b.clone(), a.clone()) } else { (a.clone(), b.clone()) };
        let (mut g, mut h) = (ring.one(), ring.one());
        while let Some(leading) = b.leading().cloned() {
            let gap = a.degree() - b.degree();
            let next_h =
                if gap == 0 { h.clone() } else { divided(&power(&leading, gap)?, &power(&h, gap - 1)?)? };
            if b.degree() == 0 {
                return Ok(if negates { ring.neg(&next_h) } else { next_h });
            }
            negates ^= is_odd(&a, &b);
            let known = ring.mul(&g, &power(&h, gap)?)?;
            let remainder =
                self.try_map(&self.pseudo_remainder(&a, &b, &leading)?, |c| divided(c, &known))?;
            (a, b, g, h) = (b, remainder, leading, next_h);
        }
        Ok(ring.zero())
    }

    /// The remainder of `leading^(deg a − deg b + 1)·a` by `b`, whose leading coefficient is `leading`.
    fn pseudo_remainder(
        &self,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
        leading: &R::Elem,
    ) -> Result<Poly<R::Elem>> {
        let mut rest = a.coefficients().to_vec();
        while rest.len() >= b.len()
            && let Some(top) = rest.pop()
        {
            self.budget().poll()?;
            rest = rest.iter().map(|c| self.base.mul(c, leading)).collect::<Result<_>>()?;
            let start = rest.len() - b.degree();
            self.base.add_scaled(&mut rest[start..], &self.base.neg(&top), b.coefficients())?;
        }
        Ok(self.poly(rest))
    }
}

/// The resultant over ZZ, from as many primes as Hadamard's bound asks for.
pub(crate) fn over_integers(a: &IntPoly, b: &IntPoly, budget: &Budget) -> Result<Int> {
    let bits = integer::norm_bits(a) * b.degree() as f64 + integer::norm_bits(b) * a.degree() as f64;
    Int::reserve_bits(bits, budget)?;
    // With few coefficients, the integers themselves are cheaper than their many images.
    if a.len().max(b.len()) <= 8 {
        return integer::ring(budget).resultant_by_subresultants(a, b);
    }
    let (pair, mut lifter, mut wanted) = ([a, b], Lifter::new(), (bits / 61.0) as usize + 2);
    let mut primes = integer::good_primes(&pair);
    while wanted > 0 {
        let batch: Vec<Modulus> = primes.by_ref().take(wanted.min(256)).collect();
        wanted -= wanted.min(256);
        let image = |&prime: &Modulus| {
            let polys = integer::modular(prime, budget);
            polys.resultant(&polys.reduced(a), &polys.reduced(b))
        };
        let images = batch.par_iter().with_min_len(4).map(image).collect::<Result<Vec<u64>>>()?;
        batch.iter().zip(images).try_for_each(|(prime, image)| lifter.absorb(prime, &[image], budget))?;
    }
    Ok(lifter.values().first().cloned().unwrap_or_default())
}
