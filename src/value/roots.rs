//! The roots of a form in its ring: the hand-over to the typed algorithms.

use super::domain::Base;
use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use super::scalar::Scalar;
use crate::error::{Error, Result};
use crate::factor::{Term, evaluate_terms, roots_in_field, roots_modulo};
use crate::num::Int;
use crate::ring::{Field, FiniteField, Ring};

impl Forms<'_> {
    /// The distinct roots, sorted, of a polynomial in `var` whose coefficients are scalars.
    pub(crate) fn roots(&self, poly: &Form, var: &Var) -> Result<Vec<Form>> {
        let domain = self.domain;
        let coefficients = self.coefficients_in(&self.numerator(poly)?, var)?;
        let terms: Vec<Term<Form>> = coefficients.into_iter().map(|(k, c)| (k.into(), c)).collect();
        let integers: Option<Vec<Term<Int>>> =
            terms.iter().map(|(k, c)| Some((k.clone(), c.as_integer()?.clone()))).collect();
        let mut roots = match integers.filter(|_| domain.is_prime_ring()) {
            Some(terms) if domain.is_finite() => {
                let roots = roots_modulo(&terms, domain.characteristic(), self.budget)?;
                return Ok(roots.into_iter().map(Form::from).collect());
            }
            _ if domain.is_finite() && self.decide_integral()? == Some(true) => roots_in_field(self, &terms)?,
            _ if domain.is_finite() => self.roots_by_search(&terms)?,
            _ if terms.is_empty() => {
                return Err(Error::domain(format!("every element of {} is a root of 0", self.ring_text())));
            }
            Some(terms) if domain.base() <= Base::Rationals => self.rational_roots(&terms, var)?,
            _ if domain.is_prime_ring() && domain.base() > Base::Rationals => {
                let mut roots = Vec::new();
                for root in self.complex_roots(&self.dense(poly, var)?)? {
                    if domain.base() == Base::Complexes || self.real_sign(&root)?.is_some() {
                        roots.push(root);
                    }
                }
                return Ok(roots);
            }
            _ if self.is_over_number_field() => {
                let factors = self.with_coefficient_field(&[poly], |field| self.factors_over(field, poly))?;
                return self.roots_among(factors.into_iter().map(|(factor, _)| factor), var);
            }
            _ if !domain.parameters().is_empty() => {
                let factors = self.factor(poly, Method::Fastest)?.factors;
                return self.roots_among(factors.into_iter().map(|(factor, _)| factor), var);
            }
            _ => return Err(Error::unsupported(format!("roots in {}", self.ring_text()))),
        };
        roots.retain(|root| domain.base() != Base::Integers || root.as_integer().is_some());
        roots.sort();
        roots.dedup();
        Ok(roots)
    }

    /// The roots in the ring, from the monic irreducible factors over its field of fractions.
    fn roots_among(&self, factors: impl Iterator<Item = Form>, var: &Var) -> Result<Vec<Form>> {
        let mut roots = Vec::new();
        for factor in factors {
            if self.degree_in(&factor, var) == 1 {
                let root = self.sub(&Form::of_var(var.clone()), &factor)?;
                let is_inside = self.domain.base() != Base::Integers
                    || Scalar::new(root.clone(), self.domain).require_membership(self.budget).is_ok();
                roots.extend(is_inside.then_some(root));
            }
        }
        roots.sort();
        if self.residues().is_integers() && roots.iter().all(Form::is_number) {
            self.sorted_numbers(roots)
        } else {
            Ok(roots)
        }
    }

    /// Tries every element of a finite ring.
    fn roots_by_search(&self, terms: &[Term<Form>]) -> Result<Vec<Form>> {
        let size = self.characteristic().pow(self.degree(), self.budget)?.to_u64().unwrap_or(u64::MAX);
        let mut roots = Vec::new();
        for index in 0..self.budget.reserve_items(size, 16 * size_of::<Form>())? {
            self.budget.poll()?;
            let x = self.element(&index.into())?;
            if evaluate_terms(self, terms, &x)?.is_zero() {
                roots.push(x);
            }
        }
        Ok(roots)
    }

    /// For falling terms. By Lenstra's gap theorem, a root other than 0 and ±1 is a root of the terms on
    /// each side of a gap that is wider than the coefficients are long.
    fn rational_roots(&self, terms: &[Term<Int>], var: &Var) -> Result<Vec<Form>> {
        let width = terms.iter().fold(Int::ZERO, |sum, (_, c)| sum + c.abs()).bits() as i64;
        let (x, mut common) = (Form::of_var(var.clone()), Form::ZERO);
        for block in terms.chunk_by(|above, below| &above.0 - &below.0 <= width) {
            let lowest = &block[block.len() - 1].0;
            let term = |(k, c): &Term<Int>| self.mul(&c.clone().into(), &self.power(&x, &(k - lowest))?);
            common =
                self.gcd(&common, &self.sum(block.iter().map(term).collect::<Result<Vec<_>>>()?.iter())?)?;
        }
        let mut roots = Vec::new();
        for trivial in [-1, 0, 1].map(Int::from) {
            if evaluate_terms(&self.residues(), terms, &trivial)?.is_zero() {
                roots.push(trivial.into());
            }
        }
        if self.total_degree(&common) > 0 {
            for (factor, _) in self.factor(&self.primitive(&common)?, Method::Fastest)?.factors {
                if let [(1, a), (0, b)] = &self.coefficients_in(&factor, var)?[..] {
                    roots.push(self.div(&self.neg(b), a)?);
                }
            }
        }
        Ok(roots)
    }
}
