//! Powers whose exponent is not an integer, on the principal branch.

use super::arithmetic::Forms;
use crate::arith::{self, is_prime};
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::{Int, Rational, word};
use crate::poly::integer;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form};

/// Radicands are split over the primes below this.
const TRIAL_LIMIT: u64 = 1 << 16;
/// What is left is factored up to this size; beyond, it stays whole unless it is a prime or a power.
const FACTORED_BITS: u64 = 100;

impl Forms<'_> {
    /// `base^exponent`, for an exponent in characteristic 0.
    pub(crate) fn raise(&self, base: &Form, exponent: &Form) -> Result<Form> {
        if let Some(n) = exponent.as_integer() {
            return self.power(base, n);
        }
        self.require_complex("a power with this exponent")?;
        match exponent.as_rational() {
            _ if base.is_one() => Ok(Form::ONE),
            Some(value) => {
                let degree = value.denominator().to_u64().filter(|&degree| degree < 1 << 31);
                let degree = degree.ok_or_else(|| Error::limit("the degree of the root is too large"))?;
                self.power(&self.root(base, degree)?, value.numerator())
            }
            None if base.is_zero() => {
                Err(Error::unsupported("a power of 0 whose exponent is not a rational number"))
            }
            None => self.atom(Atom::Power(base.clone(), exponent.clone())),
        }
    }

    /// The principal root. A positive rational factor comes out, which never changes the branch.
    pub(super) fn root(&self, radicand: &Form, degree: u64) -> Result<Form> {
        if radicand.is_zero() {
            return Ok(Form::ZERO);
        }
        if radicand.as_rational().is_none()
            && radicand.is_number()
            && let Some(root) = with_stack(|| self.denested(radicand, degree))?
        {
            return Ok(root);
        }
        let top = integer::content(radicand.numerator().coefficients(), self.budget)?;
        let bottom = integer::content(radicand.denominator().coefficients(), self.budget)?;
        let rest =
            self.mul(radicand, &Form::from(Rational::new(bottom.clone(), top.clone(), self.budget)?))?;
        let rest = match rest.as_var().and_then(|var| var.atom()) {
            _ if rest.is_one() => rest,
            _ if rest == Form::from(-1) && matches!(degree, 3 | 4 | 6 | 12) => {
                self.small_unit_root(degree)?
            }
            Some(Atom::Root { radicand, degree: inner, .. }) if inner * degree < 1 << 31 => {
                self.root(radicand, inner * degree)?
            }
            _ => self.atom(Atom::Root {
                exact: degree == 2 && rest == Form::from(-1),
                radicand: rest,
                degree,
            })?,
        };
        self.mul(&rest, &self.div(&self.integer_root(top, degree)?, &self.integer_root(bottom, degree)?)?)
    }

    fn integer_root(&self, mut n: Int, degree: u64) -> Result<Form> {
        if let Some(root) = n.exact_root(degree, self.budget)? {
            return Ok(Form::from(root));
        }
        let mut powers = Vec::new();
        for p in arith::primes().take_while(|&p| p < TRIAL_LIMIT).map(Int::from) {
            self.budget.poll()?;
            if n.bits() <= FACTORED_BITS {
                break;
            }
            let (multiplicity, rest) = arith::remove_factor(&n, &p, self.budget)?;
            n = rest;
            powers.push((p, multiplicity, true));
        }
        let mut multiplicity = 1;
        for k in word::primes_from(2).take_while(|&k| k <= 64) {
            while n.bits() > FACTORED_BITS
                && let Some(root) = n.exact_root(k, self.budget)?
            {
                (n, multiplicity) = (root, multiplicity * k);
            }
        }
        if n.bits() <= FACTORED_BITS {
            let primes = arith::factor(&n, self.budget)?;
            powers.extend(primes.into_iter().map(|(p, exponent)| (p, exponent * multiplicity, true)));
        } else {
            let exact = n.bits() <= 2048 && is_prime(&n, self.budget)?;
            powers.push((n, multiplicity, exact));
        }
        let factors = powers.into_iter().filter(|(_, multiplicity, _)| *multiplicity > 0);
        let factors = factors.map(|(p, multiplicity, exact)| {
            self.pow(
                &Form::of_atom(Atom::Root { radicand: Form::from(p), degree, exact }),
                &Int::from(multiplicity),
            )
        });
        self.product(factors.collect::<Result<Vec<_>>>()?.iter())
    }
}
