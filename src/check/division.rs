//! Inverses, quotients, and proofs that a value is not zero.

use super::algebra::{Algebra, Monomial, Poly, Role};
use super::dense::{Dense, Scalars};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, ErrorKind, Result};
use crate::num::ball::{Ball, Balls};

const PRECISION_BITS: u64 = 768;

/// Turns any failure but a limit into `None`.
pub(crate) fn attempt<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        other => Ok(other.ok()),
    }
}

impl Scalars for Algebra<'_> {
    type Elem = Poly;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn integer(&self, n: i64) -> Result<Poly> {
        self.constant(n)
    }

    fn add_product(&self, sum: Poly, a: &Poly, b: &Poly) -> Result<Poly> {
        self.add(sum, &self.mul(a, b)?)
    }

    fn invert(&self, a: &Poly) -> Result<Poly> {
        with_stack(|| self.inverse(a))
    }
}

impl<'b> Algebra<'b> {
    /// By Euclid's algorithm against the relation of the highest variable.
    pub(crate) fn inverse(&self, a: &Poly) -> Result<Poly> {
        if let Some(c) = a.as_rational() {
            return self.constant(c.inverse().ok_or_else(Error::division_by_zero)?);
        }
        let none = || Error::domain("a value has no inverse that the checker can find");
        let var = a.vars().pop_last().ok_or_else(none)?;
        let modulus =
            self.modulus(var)?.filter(|modulus| modulus.vars().last() == Some(&var)).ok_or_else(none)?;
        let inverse =
            Dense(self).inverse_mod(self.coefficients(a, var)?, &self.coefficients(&modulus, var)?)?;
        self.horner(&inverse.ok_or_else(none)?, &Poly::power_of(var, 1))
    }

    /// The greatest monomial in the unknowns, and its coefficient.
    pub(crate) fn leading(&self, a: &Poly) -> (Monomial, Poly) {
        a.collect(|var| !self.is_scalar(var)).pop_last().unwrap_or_default()
    }

    pub(crate) fn monic(&self, a: &Poly) -> Result<Poly> {
        self.mul(a, &self.inverse(&self.leading(a).1)?)
    }

    /// `[q, r]` with `a = q·b + r`, where the leading monomial of `b` does not divide that of `r`.
    pub(crate) fn divide(&self, a: &Poly, b: &Poly) -> Result<[Poly; 2]> {
        let (lead, unit) = self.leading(b);
        let (unit, mut quotient, mut rest) = (self.inverse(&unit)?, Poly::default(), a.clone());
        while !rest.is_zero() {
            let (mut monomial, c) = self.leading(&rest);
            for &(var, exponent) in &lead {
                match monomial.iter_mut().find(|power| power.0 == var && power.1 >= exponent) {
                    Some(power) => power.1 -= exponent,
                    None => return Ok([quotient, rest]),
                }
            }
            monomial.retain(|power| power.1 > 0);
            let term = self.mul(&self.mul(&c, &unit)?, &Poly::term(monomial, 1.into()))?;
            rest = self.sub(rest, &self.mul(&term, b)?)?;
            quotient = self.add(quotient, &term)?;
        }
        Ok([quotient, rest])
    }

    /// The quotient, if the division is found to be exact. Relations among unknowns could make it endless.
    pub(crate) fn exact_quotient(&self, a: &Poly, b: &Poly) -> Result<Option<Poly>> {
        if !self.is_plain(a) || !self.is_plain(b) {
            return Ok(None);
        }
        Ok(attempt(self.divide(a, b))?.and_then(|[quotient, rest]| rest.is_zero().then_some(quotient)))
    }

    /// Whether no relation involves an unknown of `a`.
    pub(crate) fn is_plain(&self, a: &Poly) -> bool {
        self.closure([a]).into_iter().all(|var| match &self.vars[var].relation {
            Some((_, tail)) => self.is_scalar(var) && self.unknowns(tail).is_empty(),
            None => true,
        })
    }

    pub(super) fn balls(&self) -> Balls<'b> {
        Balls::new(PRECISION_BITS, self.budget)
    }

    /// A rectangle that holds a complex number.
    pub(crate) fn enclose(&self, a: &Poly) -> Result<Option<Ball>> {
        let balls = self.balls();
        let mut sum = balls.int(&0.into())?;
        for (monomial, c) in &a.0 {
            self.budget.poll()?;
            let mut term = balls.rational(c)?;
            for &(var, exponent) in monomial {
                let Some(value) = &self.vars[var].value else { return Ok(None) };
                term = balls.mul(&term, &balls.pow_int(value, exponent)?)?;
            }
            sum = balls.add(&sum, &term)?;
        }
        Ok(self.characteristic.is_zero().then_some(sum))
    }

    /// Whether `a` is shown to be invertible, once its independent variables may be divided by.
    pub(crate) fn is_regular(&self, a: &Poly) -> Result<bool> {
        let is_independent = |&var: &usize| self.vars[var].role != Role::Atom;
        if a.is_zero() || !self.is_plain(a) || !a.vars().iter().all(is_independent) {
            return Ok(false);
        }
        for c in a.collect(|var| !self.is_scalar(var)).values() {
            if self.enclose(c)?.is_some_and(|ball| ball.excludes_zero())
                || attempt(self.inverse(c))?.is_some()
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether `a` is shown not to be zero. Reduced forms are unique unless they hold values of functions.
    pub(crate) fn is_nonzero(&self, a: &Poly) -> Result<bool> {
        let is_formal = |var: usize| !matches!(self.vars[var].role, Role::Number | Role::Atom);
        Ok((!a.is_zero() && self.closure([a]).into_iter().all(is_formal)) || self.is_regular(a)?)
    }
}
