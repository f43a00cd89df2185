//! A sparse polynomial as a function of its variables: derivatives, values and views in one variable.

use std::collections::BTreeMap;

use super::layout::{Layout, Words};
use super::ring::SparseRing;
use super::terms::Sparse;
use crate::error::Result;
use crate::num::Int;
use crate::poly::dense::{Poly, PolyRing};
use crate::ring::Ring;

impl<R: Ring> SparseRing<R> {
    pub(crate) fn derivative(&self, f: &Sparse<R::Elem>, var: usize) -> Result<Sparse<R::Elem>> {
        let (slot, mut result) = (f.layout.slot(var), Sparse::with_capacity(f.layout, f.len()));
        for (k, (monomial, c)) in f.terms().enumerate() {
            self.budget().poll_at(k)?;
            let exponent = slot.get(monomial);
            let c = self.base.mul(c, &self.base.int(&Int::from(exponent)))?;
            if !self.base.is_zero(&c) {
                result.push(monomial, c);
                result.set_last(slot, exponent - 1);
            }
        }
        Ok(result)
    }

    /// The value at `point`, by Horner's rule in each variable, stepping over the missing powers.
    pub(crate) fn evaluate(&self, f: &Sparse<R::Elem>, point: &[R::Elem]) -> Result<R::Elem> {
        let base = &self.base;
        let raise = |value: R::Elem, var: usize, gap: u64| match gap {
            0 => Ok(value),
            _ if base.is_zero(&value) || base.is_one(&point[var]) => Ok(value),
            1 => base.mul(&value, &point[var]),
            _ => base.mul(&value, &base.pow(&point[var], &Int::from(gap))?),
        };
        if self.vars == 1 {
            let (mut value, mut above) = (base.zero(), f.degree(0));
            for (term, (exponent, c)) in f.column(0).zip(f.coefficients()).enumerate() {
                self.budget().poll_at(term)?;
                (value, above) = (base.add(&raise(value, 0, above - exponent)?, c)?, exponent);
            }
            return raise(value, 0, above);
        }
        // For each variable, the unfinished sum over the terms that share the earlier exponents.
        let mut open: Vec<Option<R::Elem>> = vec![None; self.vars];
        let (mut exponents, mut next) = (Words::new(), Words::new());
        for (term, c) in f.coefficients().iter().enumerate() {
            self.budget().poll_at(term)?;
            let last = term + 1 == f.len();
            exponents.clear();
            exponents.extend(f.exponents(term));
            next.clear();
            next.extend(f.exponents(if last { term } else { term + 1 }));
            let fork = exponents.iter().zip(&next).position(|(e, n)| e != n);
            let mut value = c.clone();
            for var in (fork.unwrap_or(0)..self.vars).rev() {
                if let Some(sum) = open[var].take() {
                    value = base.add(&sum, &value)?;
                }
                value = raise(value, var, exponents[var] - if fork == Some(var) { next[var] } else { 0 })?;
            }
            match fork {
                Some(var) => open[var] = Some(value),
                None => return Ok(value),
            }
        }
        Ok(base.zero())
    }

    /// Substitutes `value` for one variable, which then no longer occurs.
    pub(crate) fn specialize(
        &self,
        f: &Sparse<R::Elem>,
        var: usize,
        value: &R::Elem,
    ) -> Result<Sparse<R::Elem>> {
        let (slot, mut all) = (f.layout.slot(var), Sparse::with_capacity(f.layout, f.len()));
        for ((monomial, _), c) in f.terms().zip(self.times_powers(f, var, value, f.coefficients.to_vec())?) {
            all.push(monomial, c);
            all.set_last(slot, 0);
        }
        all.normalized(&self.base)
    }

    /// Multiplies each of `weights` by the value at `point` of the matching monomial of `f`.
    pub(crate) fn term_values<T>(
        &self,
        f: &Sparse<T>,
        point: &[R::Elem],
        weights: Vec<R::Elem>,
    ) -> Result<Vec<R::Elem>> {
        let mut moving = point.iter().enumerate().filter(|(_, value)| !self.base.is_one(value));
        moving.try_fold(weights, |weights, (var, value)| self.times_powers(f, var, value, weights))
    }

    /// Multiplies each of `weights` by `value` to the exponent of `var` in the matching term of `f`.
    pub(super) fn times_powers<T>(
        &self,
        f: &Sparse<T>,
        var: usize,
        value: &R::Elem,
        mut weights: Vec<R::Elem>,
    ) -> Result<Vec<R::Elem>> {
        let (base, degree) = (&self.base, f.degree(var));
        // Powers that the table lacks are rare enough to be computed singly.
        let tabulated = if degree / 8 <= f.len() as u64 { degree } else { 0 };
        let (mut powers, mut bytes) = (vec![base.one()], 0);
        for k in 0..tabulated as usize {
            self.budget().poll_at(k)?;
            powers.push(base.mul(&powers[k], value)?);
            bytes += base.heap_bytes(&powers[k]);
            self.budget().reserve(bytes as f64)?;
        }
        for (k, (weight, exponent)) in weights.iter_mut().zip(f.column(var)).enumerate() {
            self.budget().poll_at(k)?;
            *weight = match exponent {
                0 => continue,
                _ if exponent <= tabulated => base.mul(weight, &powers[exponent as usize])?,
                _ => base.mul(weight, &base.pow(value, &Int::from(exponent))?)?,
            };
            bytes += base.heap_bytes(weight);
            self.budget().reserve(bytes as f64)?;
        }
        Ok(weights)
    }

    /// The falling powers of `var` that occur, each with its coefficient, in which `var` does not.
    pub(crate) fn coefficients_in(
        &self,
        f: &Sparse<R::Elem>,
        var: usize,
    ) -> Result<Vec<(u64, Sparse<R::Elem>)>> {
        let (slot, mut parts) = (f.layout.slot(var), BTreeMap::new());
        for (k, (monomial, c)) in f.terms().enumerate() {
            self.budget().poll_at(k)?;
            let part = parts.entry(slot.get(monomial)).or_insert_with(|| Sparse::with_capacity(f.layout, 1));
            part.push(monomial, c.clone());
            part.set_last(slot, 0);
        }
        self.budget().collect(parts.into_iter().rev())
    }

    /// The dense form of a polynomial in which only `var` occurs.
    pub(crate) fn to_dense(&self, f: &Sparse<R::Elem>, var: usize) -> Result<Poly<R::Elem>> {
        let polys = PolyRing::new(self.base.clone());
        if f.is_constant() {
            return Ok(polys.poly(f.coefficients.to_vec()));
        }
        let mut dense = self.budget().filled(self.base.zero(), f.degree(var) + 1)?;
        f.column(var).zip(f.coefficients()).for_each(|(exponent, c)| dense[exponent as usize] = c.clone());
        Ok(polys.poly(dense))
    }

    pub(crate) fn of_dense(&self, f: &Poly<R::Elem>, var: usize) -> Sparse<R::Elem> {
        if f.degree() == 0 {
            return f.leading().map_or_else(|| self.zero(), |c| self.constant(c.clone()));
        }
        let layout = Layout::holding(self.vars, f.degree() as u64);
        let terms = f.coefficients().iter().enumerate().rev().filter(|(_, c)| !self.base.is_zero(c));
        let (slot, mut monomial) = (layout.slot(var), Words::from_elem(0, layout.words()));
        let mut result = Sparse::with_capacity(layout, terms.clone().count());
        for (exponent, c) in terms {
            slot.set(&mut monomial, exponent as u64);
            result.push(&monomial, c.clone());
        }
        result
    }
}
