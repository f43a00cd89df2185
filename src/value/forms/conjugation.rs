//! Complex conjugation, and with it the exact sign and order of algebraic numbers.

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::Result;
use crate::num::Rational;
use crate::num::ball::Balls;
use crate::ring::Ring;
use crate::value::form::{Atom, Form, Var};

impl Forms<'_> {
    /// The conjugate of a form written with algebraic numbers and real atoms.
    pub(super) fn conjugate(&self, x: &Form) -> Result<Option<Form>> {
        for var in x.vars().iter().filter(|var| !var.is_number()) {
            if self.real_sign(&Form::of_var(var.clone()))?.is_none() {
                return Ok(None);
            }
        }
        self.conjugate_coefficients(x).map(Some)
    }

    /// Conjugates the algebraic numbers of a form, and leaves its other variables.
    pub(crate) fn conjugate_coefficients(&self, form: &Form) -> Result<Form> {
        let images = form.vars().iter().map(|var| with_stack(|| self.conjugate_atom(var)));
        self.replace_vars(form, &images.collect::<Result<Vec<_>>>()?)
    }

    fn conjugate_atom(&self, var: &Var) -> Result<Option<Form>> {
        Ok(match var.atom().filter(|_| var.is_number()) {
            Some(Atom::RootOf(set, k)) => {
                Some(Form::of_atom(Atom::RootOf(set.clone(), set.roots.conjugate_of(*k))))
            }
            Some(Atom::Root { radicand, degree, .. }) if *radicand == Form::from(-1) => {
                Some(self.neg(&self.monomial(var, degree - 1)?))
            }
            // No other radicand lies on the branch cut.
            Some(Atom::Root { radicand, degree, .. }) if self.real_sign(radicand)?.is_none() => {
                Some(self.root(&self.conjugate_coefficients(radicand)?, *degree)?)
            }
            _ => None,
        })
    }

    /// 1 or −1 for an irrational algebraic number that is real, and `None` for one that is not.
    pub(super) fn sign_of_number(&self, number: &Form) -> Result<Option<Form>> {
        let (mut precision, mut is_real) = (96, false);
        loop {
            let balls = Balls::new(precision, self.budget);
            let ball = self.enclose_number(number, &balls)?;
            if let Some([[low, high], [below, above]]) = balls.bounds(&ball)? {
                if below > Rational::ZERO || above.is_negative() {
                    return Ok(None);
                }
                is_real = is_real
                    || ball.is_real()
                    || self.sub(number, &self.conjugate_coefficients(number)?)?.is_zero();
                if !is_real || low > Rational::ZERO || high.is_negative() {
                    return Ok(is_real.then(|| Form::from(if high.is_negative() { -1 } else { 1 })));
                }
            }
            precision *= 4;
        }
    }

    /// The real numbers rising, then the others by real and imaginary part.
    pub(crate) fn sorted_numbers(&self, numbers: Vec<Form>) -> Result<Vec<Form>> {
        let mut sorted: Vec<([Form; 3], Form)> = Vec::new();
        for number in numbers {
            let [re, im] = ["re", "im"].map(|part| self.apply(part, std::slice::from_ref(&number)));
            let (re, im) = (re?, im?);
            let (key, mut range) = ([Form::from(i64::from(!im.is_zero())), re, im], 0..sorted.len());
            while !range.is_empty() {
                let middle = range.start.midpoint(range.end);
                let mut gaps = key.iter().zip(&sorted[middle].0).map(|(a, b)| self.sub(a, b));
                let gap =
                    gaps.find(|gap| !gap.as_ref().is_ok_and(Form::is_zero)).unwrap_or(Ok(Form::ZERO))?;
                let is_before = self.real_sign(&gap)?.is_some_and(|sign| sign.is_negative());
                range = if is_before { range.start..middle } else { middle + 1..range.end };
            }
            sorted.insert(range.start, (key, number));
        }
        Ok(sorted.into_iter().map(|(_, number)| number).collect())
    }
}
