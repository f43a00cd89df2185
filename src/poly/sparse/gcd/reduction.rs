//! The part of a gcd that is the same over every domain: easy cases, contents, and the final proof.

use std::borrow::Cow;

use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::thresholds::GCD_TRIAL_DEGREE;
use crate::poly::dense::Poly;
use crate::poly::sparse::layout::Words;
use crate::poly::sparse::ring::SparseRing;
use crate::poly::sparse::terms::Sparse;
use crate::ring::Ring;

/// What differs between ZZ and a field. Each `attempt` makes new random choices.
pub(super) trait Domain<E> {
    /// The constant by which a non-zero `f` exceeds its normal form: primitive and positive, or monic.
    fn content(&self, f: &Sparse<E>) -> Result<E>;
    /// The normalised gcd of non-zero constants.
    fn constant_gcd(&self, a: &E, b: &E) -> Result<E>;
    /// The gcd in normal form.
    fn dense_gcd(&self, a: &Poly<E>, b: &Poly<E>) -> Result<Poly<E>>;
    /// Proved bounds on the degrees of the gcd.
    fn degree_bounds(&self, pair: [&Sparse<E>; 2], degrees: &[Words; 2], attempt: usize) -> Result<Words>;
    /// A guess at the multiple of the gcd that `problem` describes.
    fn interpolate(&self, problem: &Problem<E>, attempt: usize) -> Result<Option<Sparse<E>>>;
}

pub(super) struct Problem<'a, E> {
    /// Two polynomials, and a multiple of the leading coefficient of their gcd in the main variable.
    pub(super) parts: [&'a Sparse<E>; 3],
    pub(super) main: usize,
    /// On the degrees of the gcd scaled to that leading coefficient. The main one should be exact.
    pub(super) bounds: Words,
}

pub(super) struct Gcd<'a, R: Ring, D> {
    pub(super) ring: &'a SparseRing<R>,
    pub(super) domain: D,
}

impl<E: Clone + PartialEq, R: Ring<Elem = E>, D: Domain<E>> Gcd<'_, R, D> {
    pub(super) fn of(&self, a: &Sparse<E>, b: &Sparse<E>) -> Result<Sparse<E>> {
        let ring = self.ring;
        let (a, b) = match (a.is_zero(), b.is_zero()) {
            (true, true) => return Ok(ring.zero()),
            (true, false) => (b, b),
            (false, true) => (a, a),
            (false, false) => (a, b),
        };
        let contents = [self.domain.content(a)?, self.domain.content(b)?];
        let constant = self.domain.constant_gcd(&contents[0], &contents[1])?;
        if a.is_constant() || b.is_constant() {
            return Ok(ring.constant(constant));
        }
        let lows = [ring.monomial_content(a), ring.monomial_content(b)];
        let low: Words = lows[0].iter().zip(&lows[1]).map(|(x, y)| *x.min(y)).collect();
        let monomial = ring.monomial(constant, &low)?;
        if a.len() == 1 || b.len() == 1 {
            return Ok(monomial);
        }
        let strides = strides([a, b], &lows);
        let a = self.deflated(a, &contents[0], &lows[0], &strides)?;
        let b = self.deflated(b, &contents[1], &lows[1], &strides)?;
        let mut gcd = with_stack(|| self.of_normal(&a, &b))?;
        if gcd.is_constant() {
            return Ok(monomial);
        }
        if strides.iter().any(|&stride| stride > 1) {
            gcd = self.with_exponents(&gcd, |var, e| e * strides[var])?;
        }
        ring.mul(&gcd, &monomial)
    }

    fn deflated<'f>(
        &self,
        f: &'f Sparse<E>,
        content: &E,
        low: &[u64],
        strides: &[u64],
    ) -> Result<Cow<'f, Sparse<E>>> {
        let mut f = Cow::Borrowed(f);
        if low.iter().any(|&e| e > 0) || strides.iter().any(|&stride| stride > 1) {
            f = Cow::Owned(self.with_exponents(&f, |var, e| (e - low[var]) / strides[var])?);
        }
        if !self.ring.base.is_one(content) {
            f = Cow::Owned(self.without(&f, content)?);
        }
        Ok(f)
    }

    fn with_exponents(&self, f: &Sparse<E>, change: impl Fn(usize, u64) -> u64) -> Result<Sparse<E>> {
        let exponents =
            |term| f.exponents(term).enumerate().map(|(var, e)| change(var, e)).collect::<Words>();
        self.ring.collect((0..f.len()).map(exponents).zip(f.coefficients().iter().cloned()))
    }

    /// The quotient by a constant that is known to divide.
    fn without(&self, f: &Sparse<E>, content: &E) -> Result<Sparse<E>> {
        let base = &self.ring.base;
        match base.inverse(content)? {
            Some(inverse) => self.ring.scale(f, &inverse),
            None => {
                self.ring.try_map(f, |c| base.divide_exact(c, content)?.ok_or_else(Error::division_by_zero))
            }
        }
    }

    fn divides(&self, divisor: &Sparse<E>, f: &Sparse<E>) -> Result<bool> {
        Ok(self.ring.divide_exact(f, divisor)?.is_some())
    }

    /// The gcd of non-constant polynomials in normal form, which is in normal form too.
    fn of_normal(&self, a: &Sparse<E>, b: &Sparse<E>) -> Result<Sparse<E>> {
        let (ring, degrees) = (self.ring, [a.degrees(), b.degrees()]);
        if a == b {
            return Ok(a.clone());
        }
        let Some(shared) = (0..ring.vars).find(|&var| degrees.iter().all(|degrees| degrees[var] > 0)) else {
            return Ok(ring.one());
        };
        for (linear, other) in [(a, b), (b, a)] {
            if linear.len() <= ring.vars + 1
                && linear.total_degree() == 1
                && other.total_degree() <= GCD_TRIAL_DEGREE
            {
                return Ok(if self.divides(linear, other)? { linear.clone() } else { ring.one() });
            }
        }
        if (0..ring.vars).all(|var| var == shared || degrees.iter().all(|degrees| degrees[var] == 0)) {
            let gcd = self.domain.dense_gcd(&ring.to_dense(a, shared)?, &ring.to_dense(b, shared)?)?;
            return Ok(ring.of_dense(&gcd, shared));
        }
        let mut attempt = 0;
        loop {
            ring.budget().poll()?;
            if let Some(gcd) = self.try_images([a, b], &degrees, attempt)? {
                return Ok(gcd);
            }
            attempt += 1;
        }
    }

    fn try_images(
        &self,
        [a, b]: [&Sparse<E>; 2],
        degrees: &[Words; 2],
        attempt: usize,
    ) -> Result<Option<Sparse<E>>> {
        let (ring, mut bounds) = (self.ring, self.domain.degree_bounds([a, b], degrees, attempt)?);
        let Some(main) = main_variable([a, b], degrees, &bounds) else { return Ok(Some(ring.one())) };
        for (f, other, degrees) in [(a, b, &degrees[0]), (b, a, &degrees[1])] {
            if bounds == *degrees && self.divides(f, other)? {
                return Ok(Some(f.clone()));
            }
        }
        let ([a_content, a, a_leading], [b_content, b, b_leading]) =
            (self.split(a, main)?, self.split(b, main)?);
        let (content, leading) = (self.of(&a_content, &b_content)?, self.of(&a_leading, &b_leading)?);
        for (var, bound) in bounds.iter_mut().enumerate() {
            *bound = *bound - content.degree(var) + leading.degree(var);
        }
        let degree = bounds[main];
        let scaled =
            self.domain.interpolate(&Problem { parts: [&a, &b, &leading], main, bounds }, attempt)?;
        let Some(scaled) = scaled.filter(|scaled| scaled.degree(main) == degree) else { return Ok(None) };
        let [_, part, _] = self.split(&scaled, main)?;
        // A common divisor of primitive polynomials that reaches the bound on the degree is the greatest.
        if !(self.divides(&part, &a)? && self.divides(&part, &b)?) {
            return Ok(None);
        }
        ring.mul(&self.without(&part, &self.domain.content(&part)?)?, &content).map(Some)
    }

    /// As a polynomial in `main`: the content, the primitive part, and that part's leading coefficient.
    fn split(&self, f: &Sparse<E>, main: usize) -> Result<[Sparse<E>; 3]> {
        let ring = self.ring;
        let mut coefficients = ring.coefficients_in(f, main)?;
        let leading = coefficients[0].1.clone();
        coefficients.sort_by_cached_key(|(_, c)| c.len());
        let mut content = ring.zero();
        for (_, c) in &coefficients {
            ring.budget().poll()?;
            content = self.of(&content, c)?;
            if ring.is_one(&content) {
                return Ok([content, f.clone(), leading]);
            }
        }
        let reduced = |f| ring.divide_exact(f, &content)?.ok_or_else(Error::division_by_zero);
        let (part, leading) = (reduced(f)?, reduced(&leading)?);
        Ok([content, part, leading])
    }
}

/// For each variable, the largest step that reaches all its exponents from the lowest.
fn strides<E>(pair: [&Sparse<E>; 2], lows: &[Words; 2]) -> Words {
    let stride = |var: usize| {
        let mut gaps = pair.iter().zip(lows).flat_map(|(f, low)| f.column(var).map(move |e| e - low[var]));
        let stride = gaps.try_fold(0, |stride, gap| Some(num_integer::gcd(stride, gap)).filter(|&s| s != 1));
        stride.unwrap_or(1).max(1)
    };
    (0..lows[0].len()).map(stride).collect()
}

/// A variable of the gcd. A short leading coefficient keeps the scaled gcd sparse, and a high degree
/// spreads its terms over many small systems.
fn main_variable<E>(pair: [&Sparse<E>; 2], degrees: &[Words; 2], bounds: &[u64]) -> Option<usize> {
    (0..bounds.len()).filter(|&var| bounds[var] > 0).min_by_key(|&var| {
        let leading_terms = |side: usize| pair[side].column(var).filter(|&e| e == degrees[side][var]).count();
        (leading_terms(0).min(leading_terms(1)), std::cmp::Reverse(bounds[var]))
    })
}
