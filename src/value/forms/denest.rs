//! Roots of algebraic numbers that need no new nested radical.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::num::ball::Balls;
use crate::num::{Int, Rational};
use crate::poly::PolyRing;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};
use crate::value::number_tower::Presentation;

/// The formula for square roots recurses twice for each radical.
const MAX_RADICALS: usize = 6;
/// A root is looked for in the radicand's own field only up to this degree, of the field and of the root.
const MAX_SEARCHED_DEGREE: u64 = 12;

impl Forms<'_> {
    /// The principal root of an irrational number, unless it takes a nested radical.
    ///
    /// A negative radicand always gives one, so that no nested radical lies on the branch cut.
    pub(super) fn denested(&self, radicand: &Form, degree: u64) -> Result<Option<Form>> {
        if let Some(root) = self.root_of_monomial(radicand, degree)? {
            return Ok(Some(root));
        }
        if self.real_sign(radicand)?.is_some_and(|sign| sign.is_negative()) {
            let turn = self.root(&Form::from(-1), degree)?;
            return self.mul(&turn, &self.root(&self.neg(radicand), degree)?).map(Some);
        }
        if !radicand.vars().iter().all(Var::is_exact_root) || radicand.vars().len() > MAX_RADICALS {
            return Ok(None);
        }
        if degree.is_multiple_of(2)
            && let Some(root) = self.square_root_by_formula(radicand)?
        {
            return if degree == 2 { Ok(Some(root)) } else { self.root(&root, degree / 2).map(Some) };
        }
        if degree == 2
            && let Some(root) = self.square_root_of_multiple(radicand)?
        {
            return Ok(Some(root));
        }
        let is_multiquadratic = radicand.vars().iter().all(|var| self.relation_degree(var) == Some(2));
        if (degree.is_power_of_two() && is_multiquadratic)
            || self.degree_bound(radicand.vars())?.max(degree as f64) > MAX_SEARCHED_DEGREE as f64
        {
            return Ok(None);
        }
        self.root_in_own_field(radicand, degree)
    }

    /// For a product of powers of rational numbers, whose argument is a known multiple of π.
    fn root_of_monomial(&self, radicand: &Form, degree: u64) -> Result<Option<Form>> {
        let poly = radicand.numerator();
        let ([coefficient], Some(denominator)) = (poly.coefficients(), radicand.integer_denominator()) else {
            return Ok(None);
        };
        let size = Rational::new(coefficient.abs(), denominator.clone(), self.budget)?;
        let (mut powers, mut turn) = (Vec::new(), (0, 1));
        for (var, exponent) in radicand.vars().iter().zip(poly.exponents(0)) {
            match var.atom() {
                Some(Atom::Root { radicand: base @ Form::Constant(value), degree: inner, .. }) => {
                    if value.is_negative() {
                        turn = (exponent as i64, *inner as i64);
                    } else {
                        let exponent = Rational::new(exponent.into(), (inner * degree).into(), self.budget)?;
                        powers.push((base, Form::from(exponent)));
                    }
                }
                _ => return Ok(None),
            }
        }
        let (mut numerator, denominator) = turn;
        if coefficient.is_negative() {
            numerator += if numerator == 0 { denominator } else { -denominator };
        }
        let turn = self.unit_root(&numerator.into(), &(Int::from(denominator) * Int::from(degree)))?;
        let start = self.mul(&turn, &self.root(&size.into(), degree)?)?;
        powers
            .iter()
            .try_fold(start, |all, (base, power)| self.mul(&all, &self.raise(base, power)?))
            .map(Some)
    }

    /// `√(u + w) = ±(s + w/2s)`, where `s² = (u + √(u² − w²))/2` and `w` is a multiple of one square root.
    fn square_root_by_formula(&self, radicand: &Form) -> Result<Option<Form>> {
        let Some(var) = radicand.vars().iter().rev().find(|var| self.relation_degree(var) == Some(2)) else {
            return Ok(None);
        };
        let u = PolyRing::new(*self).coefficient(&self.dense(radicand, var)?, 0);
        let w = self.sub(radicand, &u)?;
        let is_flat = |form: &Form| form.vars().iter().all(Var::is_exact_root);
        let norm = self.sub(&self.mul(&u, &u)?, &self.mul(&w, &w)?)?;
        let mut pair = (u, w, self.root(&norm, 2)?);
        if radicand.vars().len() == 1 && pair.2.as_rational().is_none() && *var != Var::i() {
            // As in √(4 + 3√2), the two terms may serve in the other order, at the price of a fourth root.
            pair = (pair.1, pair.0, self.root(&self.neg(&norm), 2)?);
            if pair.2.vars() != radicand.vars() {
                return Ok(None);
            }
        } else if !pair.2.vars().iter().all(|other| other != var && radicand.position(other).is_some()) {
            return Ok(None);
        }
        let ((u, w, norm), two) = (pair, Form::from(2));
        let square = self.div(&self.add(&u, &norm)?, &two)?;
        let s = self.root(&square, 2)?;
        if s.is_zero() || !is_flat(&s) {
            return Ok(None);
        }
        let root = self.mul(&s, &self.add(&Form::ONE, &self.div(&w, &self.mul(&square, &two)?)?)?)?;
        let sign = self.real_sign(&self.apply("re", std::slice::from_ref(&root))?)?;
        sign.map(|sign| self.mul(&sign, &root)).transpose()
    }

    /// As in `√(5√3 + 6√2)`, a radicand with no rational term may be a positive radical times a square.
    fn square_root_of_multiple(&self, radicand: &Form) -> Result<Option<Form>> {
        let poly = radicand.numerator();
        if radicand.position(&Var::i()).is_some() || poly.exponents(poly.len() - 1).all(|e| e == 0) {
            return Ok(None);
        }
        for term in 0..poly.len().min(2) {
            let radical = self.primitive(&self.like(radicand, poly.term(term))?)?;
            if let Some(root) = self.square_root_by_formula(&self.div(radicand, &radical)?)? {
                return self.mul(&root, &self.root(&radical, 2)?).map(Some);
            }
        }
        Ok(None)
    }

    fn root_in_own_field(&self, radicand: &Form, degree: u64) -> Result<Option<Form>> {
        let presentation = Presentation::of_atoms(self, radicand.vars())?;
        let field = presentation.field(self.budget);
        let mut binomial = vec![field.zero(); degree as usize + 1];
        (binomial[0], binomial[degree as usize]) =
            (field.neg(&presentation.element(self, radicand)?), field.one());
        for root in field.roots(&PolyRing::new(field.clone()).poly(binomial))? {
            let root = presentation.lift(self, &root)?;
            // Two roots are further apart than half of their size, as the degree is at most 12.
            let balls = Balls::new(128 + 4 * self.heap_bytes(radicand) as u64, self.budget);
            let principal = balls.root(&self.enclose_number(radicand, &balls)?, degree)?;
            let ratio = balls.div(&self.enclose_number(&root, &balls)?, &principal)?;
            let nine_tenths = Rational::new(9.into(), 10.into(), self.budget)?;
            if balls.bounds(&ratio)?.is_some_and(|[[low, _], _]| low > nine_tenths) {
                return Ok(Some(root));
            }
        }
        Ok(None)
    }
}
