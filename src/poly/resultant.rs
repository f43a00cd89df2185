//! Resultants: by Euclid over a field, by subresultants over a domain, and by word primes over ZZ.

use rayon::prelude::*;

use super::dense::{Poly, PolyRing};
use super::integer::{self, IntPoly};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::word::large_primes;
use crate::num::word_slices::{add_scaled, scale};
use crate::num::{Int, Modulus};
use crate::ring::crt::{self, Congruence, Outcome};
use crate::ring::{Field, Integers, Ring, WordResidues};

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
    let (mut primes, mut images, wanted) = (large_primes(), Vec::new(), (bits / 61.0) as usize + 2);
    while images.len() < wanted {
        let batch: Vec<Modulus> = primes.by_ref().take((wanted - images.len()).min(256)).collect();
        let image = |&prime: &Modulus| {
            let polys = integer::modular(prime, budget);
            let (left, right) = (polys.reduced(a), polys.reduced(b));
            if left.len() < a.len() || right.len() < b.len() {
                return Ok(None);
            }
            let residue = modulo_word(&polys, left, right)?.into();
            Ok(Some(Congruence { residue, modulus: Int::from(prime.get()) }))
        };
        images.extend(
            batch.par_iter().with_min_len(4).map(image).collect::<Result<Vec<_>>>()?.into_iter().flatten(),
        );
    }
    match crt::solve(&Integers(budget), &images)? {
        Outcome::Solved(Congruence { residue, modulus }) => Ok(residue.centered(&modulus)),
        Outcome::Clash(..) => Err(Error::division_by_zero()),
    }
}

/// Euclid's algorithm with no inverse at its usual step, as one costs more than the step itself.
fn modulo_word(polys: &PolyRing<WordResidues<'_>>, a: Poly<u64>, b: Poly<u64>) -> Result<u64> {
    let (p, mut a, mut b) = (polys.base.modulus(), a.into_coefficients(), b.into_coefficients());
    // A step that scales its remainder by c scales the resultant by c for each degree still to be lost.
    let (mut numerator, mut denominator, mut scales) = (1, 1, 1);
    while let Some(&leading) = b.last().filter(|_| !a.is_empty()) {
        let (m, n) = (a.len() - 1, b.len() - 1);
        if n == 0 {
            return polys.base.div(&p.mul(numerator, p.pow(leading, m as u64)), &denominator);
        }
        polys.budget().poll_at(if n > 256 { 255 } else { n })?;
        if m == n + 1 {
            let square = p.mul(leading, leading);
            let (high, low) = (p.mul(leading, a[m]), p.sub(p.mul(leading, a[n]), p.mul(a[m], b[n - 1])));
            a.truncate(n);
            scale(p, &mut a, square);
            add_scaled(p, &mut a[1..], p.neg(high), &b);
            add_scaled(p, &mut a, p.neg(low), &b);
            while a.pop_if(|top| *top == 0).is_some() {}
            scales = p.mul(scales, square);
        } else {
            a = polys.rem(&polys.poly(a), &polys.poly(b.clone()))?.into_coefficients();
        }
        let left = a.len().saturating_sub(1);
        numerator = p.mul(numerator, p.pow(leading, (m - left) as u64));
        denominator = p.mul(denominator, p.pow(scales, (n - left) as u64));
        if m % 2 == 1 && n % 2 == 1 {
            numerator = p.neg(numerator);
        }
        std::mem::swap(&mut a, &mut b);
    }
    Ok(0)
}
