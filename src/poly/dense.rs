//! Dense polynomials in one variable, and the ring R[x].

use super::product::product;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Field, Ring};

/// Rising coefficients, the last of which is not zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Poly<E>(Vec<E>);

impl<E> Poly<E> {
    pub(crate) const ZERO: Self = Self(Vec::new());

    pub(crate) fn coefficients(&self) -> &[E] {
        &self.0
    }

    pub(crate) fn into_coefficients(self) -> Vec<E> {
        self.0
    }

    /// One more than the degree; 0 for the zero polynomial.
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree, counting the zero polynomial as a constant.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(crate) fn leading(&self) -> Option<&E> {
        self.0.last()
    }

    /// The quotient by `x^count`.
    pub(crate) fn shifted_down(&self, count: usize) -> Self
    where
        E: Clone,
    {
        Self(self.0.get(count..).unwrap_or_default().to_vec())
    }
}

/// The ring of polynomials over `base`.
#[derive(Clone, Copy)]
pub(crate) struct PolyRing<R> {
    pub(crate) base: R,
}

impl<R: Ring> PolyRing<R> {
    pub(crate) fn new(base: R) -> Self {
        Self { base }
    }

    pub(crate) fn poly(&self, mut coefficients: Vec<R::Elem>) -> Poly<R::Elem> {
        while coefficients.pop_if(|top| self.base.is_zero(top)).is_some() {}
        Poly(coefficients)
    }

    pub(crate) fn constant(&self, c: R::Elem) -> Poly<R::Elem> {
        self.poly(vec![c])
    }

    pub(crate) fn x(&self) -> Poly<R::Elem> {
        self.poly(vec![self.base.zero(), self.base.one()])
    }

    /// The polynomial whose coefficients are the images of another's.
    pub(crate) fn map<E>(&self, f: &Poly<E>, image: impl FnMut(&E) -> R::Elem) -> Poly<R::Elem> {
        self.poly(f.0.iter().map(image).collect())
    }

    pub(crate) fn try_map<E>(
        &self,
        f: &Poly<E>,
        image: impl FnMut(&E) -> Result<R::Elem>,
    ) -> Result<Poly<R::Elem>> {
        Ok(self.poly(f.0.iter().map(image).collect::<Result<_>>()?))
    }

    /// The image of an integer polynomial.
    pub(crate) fn reduced(&self, f: &Poly<Int>) -> Poly<R::Elem> {
        self.poly(self.base.ints(f.coefficients()))
    }

    pub(crate) fn coefficient(&self, f: &Poly<R::Elem>, power: usize) -> R::Elem {
        f.0.get(power).cloned().unwrap_or_else(|| self.base.zero())
    }

    /// Exactly `length` coefficients, cut or padded with zeros.
    pub(crate) fn padded(&self, f: &Poly<R::Elem>, length: usize) -> Vec<R::Elem> {
        let mut coefficients = f.0[..length.min(f.len())].to_vec();
        coefficients.resize(length, self.base.zero());
        coefficients
    }

    /// The remainder modulo `x^length`.
    pub(crate) fn truncated(&self, f: &Poly<R::Elem>, length: usize) -> Poly<R::Elem> {
        self.poly(f.0[..length.min(f.len())].to_vec())
    }

    /// The product by `x^count`.
    pub(crate) fn shifted_up(&self, f: &Poly<R::Elem>, count: usize) -> Poly<R::Elem> {
        self.poly(std::iter::repeat_n(self.base.zero(), count).chain(f.0.iter().cloned()).collect())
    }

    pub(crate) fn scale(&self, f: &Poly<R::Elem>, c: &R::Elem) -> Result<Poly<R::Elem>> {
        if self.base.is_one(c) {
            return Ok(f.clone());
        }
        let mut scaled = vec![self.base.zero(); f.len()];
        self.base.add_scaled(&mut scaled, c, &f.0)?;
        Ok(self.poly(scaled))
    }

    pub(crate) fn derivative(&self, f: &Poly<R::Elem>) -> Result<Poly<R::Elem>> {
        let terms = f.0.iter().enumerate().skip(1).map(|(k, c)| {
            self.budget().poll_at(k)?;
            self.base.mul(c, &self.base.int(&Int::from(k)))
        });
        Ok(self.poly(terms.collect::<Result<_>>()?))
    }

    pub(crate) fn evaluate(&self, f: &Poly<R::Elem>, point: &R::Elem) -> Result<R::Elem> {
        f.0.iter().enumerate().rev().try_fold(self.base.zero(), |value, (k, c)| {
            self.budget().poll_at(k)?;
            self.base.add(&self.base.mul(&value, point)?, c)
        })
    }

    /// The product of many polynomials, by a balanced tree.
    pub(crate) fn product_of(&self, factors: &[Poly<R::Elem>]) -> Result<Poly<R::Elem>> {
        match factors {
            [] => Ok(self.one()),
            [only] => Ok(only.clone()),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                self.mul(&self.product_of(left)?, &self.product_of(right)?)
            }
        }
    }

    fn combine(
        &self,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
        operation: impl Fn(&R::Elem, &R::Elem) -> Result<R::Elem>,
    ) -> Result<Poly<R::Elem>> {
        let mut result = self.padded(a, a.len().max(b.len()));
        for (x, y) in result.iter_mut().zip(&b.0) {
            *x = operation(x, y)?;
        }
        Ok(self.poly(result))
    }
}

impl<F: Field> PolyRing<F> {
    pub(crate) fn monic(&self, f: &Poly<F::Elem>) -> Result<Poly<F::Elem>> {
        match f.leading() {
            Some(leading) if !self.base.is_one(leading) => self.scale(f, &self.base.reciprocal(leading)?),
            _ => Ok(f.clone()),
        }
    }
}

impl<R: Ring> Ring for PolyRing<R> {
    type Elem = Poly<R::Elem>;

    fn budget(&self) -> &Budget {
        self.base.budget()
    }

    fn zero(&self) -> Self::Elem {
        Poly::ZERO
    }

    fn one(&self) -> Self::Elem {
        self.constant(self.base.one())
    }

    fn int(&self, n: &Int) -> Self::Elem {
        self.constant(self.base.int(n))
    }

    fn is_zero(&self, f: &Self::Elem) -> bool {
        f.is_zero()
    }

    fn neg(&self, f: &Self::Elem) -> Self::Elem {
        Poly(f.0.iter().map(|c| self.base.neg(c)).collect())
    }

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.combine(a, b, |x, y| self.base.add(x, y))
    }

    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.combine(a, b, |x, y| self.base.sub(x, y))
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        Ok(self.poly(product(&self.base, &a.0, &b.0)?))
    }

    /// Finds the constant units, which over a domain are all of them.
    fn inverse(&self, f: &Self::Elem) -> Result<Option<Self::Elem>> {
        let [c] = f.coefficients() else { return Ok(None) };
        Ok(self.base.inverse(c)?.map(|inverse| self.constant(inverse)))
    }

    fn divide_exact(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Option<Self::Elem>> {
        self.exact_quotient(a, b)
    }
}
