//! The ring R[x₀, x₁, …]: building its elements, and their sums.

use std::cmp::Ordering;

use smallvec::{SmallVec, smallvec};

use super::division::exact_quotient;
use super::layout::{Layout, Words};
use super::product::product;
use super::terms::Sparse;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::Ring;

/// The polynomials in `vars` variables over `base`, which may have zero divisors.
#[derive(Clone, Copy)]
pub(crate) struct SparseRing<R: Ring> {
    pub(crate) base: R,
    pub(crate) vars: usize,
}

impl<R: Ring> SparseRing<R> {
    pub(crate) fn new(base: R, vars: usize) -> Self {
        Self { base, vars }
    }

    pub(crate) fn constant(&self, c: R::Elem) -> Sparse<R::Elem> {
        if self.base.is_zero(&c) {
            return self.zero();
        }
        let layout = Layout::compact(self.vars);
        Sparse { layout, words: smallvec![0; layout.words()], coefficients: SmallVec::from_buf([c]) }
    }

    pub(crate) fn variable(&self, var: usize) -> Sparse<R::Elem> {
        let mut variable = self.one();
        if !variable.is_zero() {
            variable.set_last(variable.layout.slot(var), 1);
        }
        variable
    }

    pub(crate) fn monomial(&self, c: R::Elem, exponents: &[u64]) -> Result<Sparse<R::Elem>> {
        self.collect([(exponents, c)])
    }

    /// The sum of terms given in any order.
    pub(crate) fn collect(
        &self,
        terms: impl IntoIterator<Item = (impl AsRef<[u64]>, R::Elem)>,
    ) -> Result<Sparse<R::Elem>> {
        let (mut all, mut largest) = (self.zero(), 1);
        for (k, (exponents, c)) in terms.into_iter().filter(|(_, c)| !self.base.is_zero(c)).enumerate() {
            self.budget().poll_at(k)?;
            let exponents = exponents.as_ref().iter().copied();
            if let Some(top) = exponents.clone().max().filter(|&top| top > largest) {
                largest = top;
                let layout = Layout::new(self.vars, largest)?;
                if layout != all.layout {
                    all = all.repacked(layout, self.budget())?.into_owned();
                }
            }
            self.budget().reserve_items(k as u64, Sparse::<R::Elem>::term_size(all.layout))?;
            all.push_exponents(exponents, c);
        }
        all.normalized(&self.base)
    }

    /// The polynomial whose coefficients are the images of another's.
    pub(crate) fn map<T>(&self, f: &Sparse<T>, mut image: impl FnMut(&T) -> R::Elem) -> Sparse<R::Elem> {
        let mut result = Sparse::with_capacity(f.layout, f.len());
        f.terms().for_each(|(monomial, c)| self.push_nonzero(&mut result, monomial, image(c)));
        result
    }

    pub(crate) fn try_map<T>(
        &self,
        f: &Sparse<T>,
        mut image: impl FnMut(&T) -> Result<R::Elem>,
    ) -> Result<Sparse<R::Elem>> {
        let (mut result, mut bytes) = (Sparse::with_capacity(f.layout, f.len()), 0);
        for (k, (monomial, c)) in f.terms().enumerate() {
            self.budget().poll_at(k)?;
            let c = image(c)?;
            bytes += self.base.heap_bytes(&c);
            self.budget().reserve(bytes as f64)?;
            self.push_nonzero(&mut result, monomial, c);
        }
        Ok(result)
    }

    pub(crate) fn scale(&self, f: &Sparse<R::Elem>, c: &R::Elem) -> Result<Sparse<R::Elem>> {
        if self.base.is_one(c) { Ok(f.clone()) } else { self.try_map(f, |x| self.base.mul(x, c)) }
    }

    /// The sum of many polynomials, in O(n log n) for `n` terms in all.
    pub(crate) fn sum(&self, mut summands: Vec<Sparse<R::Elem>>) -> Result<Sparse<R::Elem>> {
        match summands.as_slice() {
            [] | [_] => return Ok(summands.pop().unwrap_or_else(|| self.zero())),
            [a, b] => return self.add(a, b),
            _ => {}
        }
        let layout = summands.iter().fold(summands[0].layout, |layout, f| layout.wider(f.layout));
        let count = summands.iter().map(|f| f.len() as u64).sum();
        let count = self.budget().reserve_items(count, Sparse::<R::Elem>::term_size(layout))?;
        let mut all = Sparse::with_capacity(layout, count);
        for (k, f) in summands.into_iter().enumerate() {
            self.budget().poll_at(k)?;
            all.words.extend_from_slice(&f.repacked(layout, self.budget())?.words);
            all.coefficients.extend(f.coefficients);
        }
        all.normalized(&self.base)
    }

    /// The exponents of the largest monomial that divides `f`; zeros for zero.
    pub(crate) fn monomial_content(&self, f: &Sparse<R::Elem>) -> Words {
        (0..self.vars).map(|var| f.column(var).min().unwrap_or(0)).collect()
    }

    #[inline]
    fn push_nonzero(&self, f: &mut Sparse<R::Elem>, monomial: &[u64], c: R::Elem) {
        if !self.base.is_zero(&c) {
            f.push(monomial, c);
        }
    }

    /// Merges two lists of terms: `alone` maps a coefficient that only `b` has, `both` a pair.
    fn merge(
        &self,
        a: &Sparse<R::Elem>,
        b: &Sparse<R::Elem>,
        alone: impl Fn(&R::Elem) -> R::Elem,
        both: impl Fn(&R::Elem, &R::Elem) -> Result<R::Elem>,
    ) -> Result<Sparse<R::Elem>> {
        let (layout, budget) = (a.layout.wider(b.layout), self.budget());
        let (a, b) = (a.repacked(layout, budget)?, b.repacked(layout, budget)?);
        let (a, b) = (&*a, &*b);
        let count = budget.reserve_items((a.len() + b.len()) as u64, Sparse::<R::Elem>::term_size(layout))?;
        let (mut result, mut i, mut j) = (Sparse::with_capacity(layout, count), 0, 0);
        for turn in 0..count {
            budget.poll_at(turn)?;
            let order = match (i < a.len(), j < b.len()) {
                (true, true) => a.monomial(i).cmp(b.monomial(j)),
                (false, false) => break,
                (in_a, in_b) => in_a.cmp(&in_b),
            };
            match order {
                Ordering::Greater => result.push(a.monomial(i), a.coefficients[i].clone()),
                Ordering::Less => result.push(b.monomial(j), alone(&b.coefficients[j])),
                Ordering::Equal => {
                    let c = both(&a.coefficients[i], &b.coefficients[j])?;
                    self.push_nonzero(&mut result, a.monomial(i), c);
                }
            }
            i += usize::from(order.is_ge());
            j += usize::from(order.is_le());
        }
        Ok(result)
    }
}

impl<R: Ring> Ring for SparseRing<R> {
    type Elem = Sparse<R::Elem>;

    fn budget(&self) -> &Budget {
        self.base.budget()
    }

    fn zero(&self) -> Self::Elem {
        Sparse::with_capacity(Layout::compact(self.vars), 0)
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

    fn is_one(&self, f: &Self::Elem) -> bool {
        f.is_constant() && self.base.is_one(f.leading().unwrap_or(&self.base.zero()))
    }

    fn neg(&self, f: &Self::Elem) -> Self::Elem {
        let coefficients = f.coefficients.iter().map(|c| self.base.neg(c)).collect();
        Sparse { layout: f.layout, words: Words::from_slice(&f.words), coefficients }
    }

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.merge(a, b, Clone::clone, |x, y| self.base.add(x, y))
    }

    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.merge(a, b, |y| self.base.neg(y), |x, y| self.base.sub(x, y))
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        product(&self.base, a, b)
    }

    /// Finds the constant units, which over a domain are all of them.
    fn inverse(&self, f: &Self::Elem) -> Result<Option<Self::Elem>> {
        let Some(c) = f.leading().filter(|_| f.is_constant()) else { return Ok(None) };
        Ok(self.base.inverse(c)?.map(|inverse| self.constant(inverse)))
    }

    fn divide_exact(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Option<Self::Elem>> {
        exact_quotient(&self.base, a, b)
    }

    fn heap_bytes(&self, f: &Self::Elem) -> usize {
        f.coefficients.iter().map(|c| Self::Elem::term_size(f.layout) + self.base.heap_bytes(c)).sum()
    }
}
