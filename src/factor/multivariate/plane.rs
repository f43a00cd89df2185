//! Hensel lifting in two variables: from the factors of `f(x, 0)` to those of `f(x, y)`.

use super::domain::quotient;
use crate::error::Result;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring, euclid};

/// A polynomial in `x` whose coefficients are polynomials, or truncated series, in `y`.
pub(super) type Bivariate<E> = Poly<Poly<E>>;

/// One bivariate polynomial for each factor of an image; `None` if the image is unlucky.
type Lifted<E> = Option<Vec<Bivariate<E>>>;

pub(super) struct Plane<F> {
    pub(super) polys: PolyRing<F>,
    outer: PolyRing<PolyRing<F>>,
}

impl<E: Clone + PartialEq, F: Field<Elem = E>> Plane<F> {
    pub(super) fn new(field: &F) -> Self {
        let polys = PolyRing::new(field.clone());
        Self { outer: PolyRing::new(polys.clone()), polys }
    }

    /// `f(x, y + shift)`.
    pub(super) fn shifted(&self, f: &Bivariate<E>, shift: &E) -> Result<Bivariate<E>> {
        let field = &self.polys.base;
        self.outer.try_map(f, |c| {
            let (mut sum, mut next) = (Vec::with_capacity(c.len()), Vec::with_capacity(c.len()));
            for (k, digit) in c.coefficients().iter().rev().enumerate() {
                field.budget().poll_at(k)?;
                next.clear();
                next.push(digit.clone());
                next.extend_from_slice(&sum);
                field.add_scaled(&mut next, shift, &sum)?;
                std::mem::swap(&mut sum, &mut next);
            }
            Ok(self.polys.poly(sum))
        })
    }

    /// The coefficient of `y^power`.
    pub(super) fn layer(&self, f: &Bivariate<E>, power: usize) -> Poly<E> {
        self.polys.map(f, |c| self.polys.coefficient(c, power))
    }

    /// The series `a/b` to `precision` terms, where `b(0) ≠ 0`.
    pub(super) fn series_quotient(&self, a: &Poly<E>, b: &Poly<E>, precision: usize) -> Result<Poly<E>> {
        let (polys, field) = (&self.polys, &self.polys.base);
        let unit = field.reciprocal(&polys.coefficient(b, 0))?;
        let mut falling = vec![field.zero(); precision];
        for k in 0..precision {
            field.budget().poll_at(k)?;
            let known = field.dot(&b.coefficients()[1..], &falling[precision - k..])?;
            falling[precision - 1 - k] = field.mul(&field.sub(&polys.coefficient(a, k), &known)?, &unit)?;
        }
        falling.reverse();
        Ok(polys.poly(falling))
    }

    /// The monic gcd of the coefficients of `f`.
    pub(super) fn content(&self, f: &Bivariate<E>) -> Result<Poly<E>> {
        let mut content = Poly::ZERO;
        for c in f.coefficients().iter().rev() {
            content = euclid::gcd(&self.polys, c, &content)?;
            if content.len() == 1 {
                break;
            }
        }
        Ok(content)
    }

    /// The monic factors of `f` modulo `y^precision` that extend the monic factors `images` of `f(x, 0)`,
    /// which has the degree of `f`. `None` unless they are coprime.
    pub(super) fn lift(&self, f: &Bivariate<E>, images: &[Poly<E>], precision: usize) -> Result<Lifted<E>> {
        self.polys.budget().reserve_items(f.len() as u64, 4 * precision * size_of::<E>())?;
        let leading = self.outer.coefficient(f, f.degree());
        let monic = self.outer.try_map(f, |c| self.series_quotient(c, &leading, precision))?;
        let (mut pending, mut lifted) = (vec![(monic, images)], Vec::new());
        while let Some((product, images)) = pending.pop() {
            if images.len() == 1 {
                lifted.push(product);
                continue;
            }
            let (left, right) = images.split_at(images.len() / 2);
            let pair = [self.polys.product_of(left)?, self.polys.product_of(right)?];
            let Some([a, b]) = self.lift_pair(&product, &pair, precision)? else { return Ok(None) };
            pending.extend([(b, right), (a, left)]);
        }
        Ok(Some(lifted))
    }

    /// Gains one power of `y` at each step. The error is found by dot products along `y`.
    fn lift_pair(
        &self,
        f: &Bivariate<E>,
        [a, b]: &[Poly<E>; 2],
        precision: usize,
    ) -> Result<Option<[Bivariate<E>; 2]>> {
        let (polys, field, last) = (&self.polys, &self.polys.base, precision - 1);
        let Some(inverse) = euclid::inverse_mod(polys, b, a)? else { return Ok(None) };
        let series = |c: &E| polys.padded(&polys.constant(c.clone()), precision);
        let mut rising: Vec<Vec<E>> = a.coefficients().iter().map(series).collect();
        let mut falling: Vec<Vec<E>> = b.coefficients().iter().map(series).collect();
        falling.iter_mut().for_each(|c| c.reverse());
        // The degrees in y so far, past which products are known to vanish.
        let (mut a_reach, mut b_reach) = (0, 0);
        for k in 1..precision {
            let (low, high) = (k - b_reach, a_reach);
            let mut known = vec![field.zero(); f.len()];
            for (i, u) in rising[..a.degree()].iter().enumerate().filter(|_| low <= high) {
                field.budget().poll_at(i)?;
                for (sum, v) in known[i..].iter_mut().zip(&falling[..b.degree()]) {
                    *sum = field.add(sum, &field.dot(&u[low..=high], &v[last - b_reach..])?)?;
                }
            }
            field.budget().poll()?;
            let error = polys.sub(&self.layer(f, k), &polys.poly(known))?;
            let a_step = polys.rem(&polys.mul(&polys.rem(&error, a)?, &inverse)?, a)?;
            let b_step = polys.divide(&polys.sub(&error, &polys.mul(&a_step, b)?)?, a)?.0;
            for (u, c) in rising.iter_mut().zip(a_step.into_coefficients()) {
                (u[k], a_reach) = (c, k);
            }
            for (v, c) in falling.iter_mut().zip(b_step.into_coefficients()) {
                (v[last - k], b_reach) = (c, k);
            }
        }
        falling.iter_mut().for_each(|c| c.reverse());
        Ok(Some([rising, falling].map(|g| self.outer.poly(g.into_iter().map(|c| polys.poly(c)).collect()))))
    }

    /// The polynomial factors of a primitive `f`, monic at `y = 0`, if each of `lifted` stands for one.
    ///
    /// The precision exceeds the degree in `y`, so a factor times the leading coefficient of `f` shows
    /// whole, and its primitive part has the true leading coefficient.
    pub(super) fn true_factors(&self, f: &Bivariate<E>, lifted: &[Bivariate<E>]) -> Result<Lifted<E>> {
        let (polys, outer) = (&self.polys, &self.outer);
        let (leading, degree) = (outer.coefficient(f, f.degree()), inner_degree(f));
        let (mut factors, mut product, mut total) = (Vec::new(), polys.one(), 0);
        for g in lifted {
            let scaled = outer.try_map(g, |c| Ok(polys.truncated(&polys.mul(c, &leading)?, degree + 1)))?;
            let content = self.content(&scaled)?;
            let unit = polys.base.div(&polys.coefficient(&leading, 0), &polys.coefficient(&content, 0))?;
            let content = polys.scale(&content, &unit)?;
            let factor = outer.try_map(&scaled, |c| quotient(polys, c, &content))?;
            total += inner_degree(&factor);
            if total > degree {
                return Ok(None);
            }
            product = polys.mul(&product, &outer.coefficient(&factor, factor.degree()))?;
            factors.push(factor);
        }
        // The product then agrees with `f` to a precision beyond the degree of either.
        Ok((polys.monic(&product)? == polys.monic(&leading)?).then_some(factors))
    }
}

/// The degree in `y`.
pub(super) fn inner_degree<E>(f: &Bivariate<E>) -> usize {
    f.coefficients().iter().map(Poly::degree).max().unwrap_or(0)
}
