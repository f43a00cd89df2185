//! Polynomials in one variable as rising coefficients, and Rabin's test.

use super::algebra::{Algebra, Poly};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;

pub(super) trait Scalars {
    /// The default is zero.
    type Elem: Clone + Default + PartialEq;

    fn budget(&self) -> &Budget;
    fn integer(&self, n: i64) -> Result<Self::Elem>;
    /// `sum + a·b`.
    fn add_product(&self, sum: Self::Elem, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem>;
    /// Fails with a `domain` error if none is found.
    fn invert(&self, a: &Self::Elem) -> Result<Self::Elem>;
}

/// ZZ/n, or ZZ if `n` is 0.
pub(super) struct Residues<'a>(pub(super) &'a Int, pub(super) &'a Budget);

impl Scalars for Residues<'_> {
    type Elem = Int;

    fn budget(&self) -> &Budget {
        self.1
    }

    fn integer(&self, n: i64) -> Result<Int> {
        self.add_product(Int::ZERO, &n.into(), &Int::ONE)
    }

    fn add_product(&self, sum: Int, a: &Int, b: &Int) -> Result<Int> {
        let sum = sum + a.times(b, self.1)?;
        if self.0.is_zero() { Ok(sum) } else { Ok(sum.divide(self.0, self.1)?.1) }
    }

    fn invert(&self, a: &Int) -> Result<Int> {
        let inverse =
            if self.0.is_zero() { a.is_unit().then(|| a.clone()) } else { a.inverse_mod(self.0, self.1)? };
        inverse.ok_or_else(Error::division_by_zero)
    }
}

/// Its polynomials have no leading zero.
pub(super) struct Dense<'a, S>(pub(super) &'a S);

impl<S: Scalars> Dense<'_, S> {
    /// `sum + a·b`.
    pub(super) fn add_product(
        &self,
        mut sum: Vec<S::Elem>,
        a: &[S::Elem],
        b: &[S::Elem],
    ) -> Result<Vec<S::Elem>> {
        let zero = S::Elem::default();
        sum.resize(sum.len().max(a.len() + b.len()), zero.clone());
        for (shift, c) in a.iter().enumerate().filter(|(_, c)| **c != zero) {
            self.add_row(&mut sum[shift..], c, b)?;
        }
        Ok(trimmed(sum))
    }

    fn add_row(&self, sum: &mut [S::Elem], c: &S::Elem, row: &[S::Elem]) -> Result<()> {
        self.0.budget().poll()?;
        for (k, (entry, d)) in sum.iter_mut().zip(row).enumerate() {
            self.0.budget().poll_at(k)?;
            *entry = self.0.add_product(std::mem::take(entry), c, d)?;
        }
        Ok(())
    }

    pub(super) fn mul(&self, a: &[S::Elem], b: &[S::Elem]) -> Result<Vec<S::Elem>> {
        self.add_product(Vec::new(), a, b)
    }

    /// The negated quotient, and the remainder.
    pub(super) fn divide(&self, mut a: Vec<S::Elem>, b: &[S::Elem]) -> Result<[Vec<S::Elem>; 2]> {
        let (zero, leading) = (S::Elem::default(), b.last().ok_or_else(Error::division_by_zero)?);
        let scale = self.0.add_product(zero.clone(), &self.0.invert(leading)?, &self.0.integer(-1)?)?;
        let mut quotient = vec![zero.clone(); (a.len() + 1).saturating_sub(b.len())];
        for (shift, c) in quotient.iter_mut().enumerate().rev() {
            self.0.budget().poll_at(shift)?;
            *c = self.0.add_product(zero.clone(), &a[shift + b.len() - 1], &scale)?;
            if *c != zero {
                self.add_row(&mut a[shift..], c, b)?;
            }
        }
        Ok([trimmed(quotient), trimmed(a)])
    }

    fn mul_mod(&self, a: &[S::Elem], b: &[S::Elem], modulus: &[S::Elem]) -> Result<Vec<S::Elem>> {
        self.divide(self.mul(a, b)?, modulus).map(|[_, remainder]| remainder)
    }

    /// The inverse of `a` modulo `modulus`, unless they have a common factor.
    pub(super) fn inverse_mod(&self, a: Vec<S::Elem>, modulus: &[S::Elem]) -> Result<Option<Vec<S::Elem>>> {
        let (mut old, mut new) = ((modulus.to_vec(), Vec::new()), (a, vec![self.0.integer(1)?]));
        while !new.0.is_empty() {
            let [quotient, remainder] = self.divide(old.0, &new.0)?;
            let cofactor = self.add_product(old.1, &quotient, &new.1)?;
            (old, new) = (new, (remainder, cofactor));
        }
        match &old.0[..] {
            [unit] => self.mul(&[self.0.invert(unit)?], &old.1).map(Some),
            _ => Ok(None),
        }
    }

    /// Rabin's test over a field of `size` elements: `f` of degree n divides x^(size^n) - x, and is prime to
    /// x^(size^k) - x for each proper divisor k of n.
    pub(super) fn is_irreducible(&self, f: &[S::Elem], size: &Int) -> Result<bool> {
        let (n, one) = (f.len().saturating_sub(1), self.0.integer(1)?);
        if n < 2 {
            return Ok(n == 1);
        }
        self.0
            .budget()
            .reserve((n as f64).powi(2) * (size_of::<S::Elem>() as f64 + size.bits() as f64 / 8.0))?;
        let x = vec![S::Elem::default(), one.clone()];
        let mut frobenius = vec![one.clone()];
        for bit in (0..size.bits()).rev() {
            frobenius = self.mul_mod(&frobenius, &frobenius, f)?;
            if size.bit(bit) {
                frobenius = self.mul_mod(&x, &frobenius, f)?;
            }
        }
        let (mut rows, mut power) = (vec![vec![one]], x.clone());
        for k in 1..=n {
            // A power by `size` is linear, and `rows` holds the images of the powers of x.
            while rows.len() < power.len() {
                rows.push(self.mul_mod(&frobenius, &rows[rows.len() - 1], f)?);
            }
            let mut terms = power.iter().zip(&rows);
            power = terms
                .try_fold(Vec::new(), |sum, (c, row)| self.add_product(sum, std::slice::from_ref(c), row))?;
            if k < n && (n.is_multiple_of(k) || k <= 4) {
                let difference = self.add_product(power.clone(), &[self.0.integer(-1)?], &x)?;
                if self.inverse_mod(difference, f)?.is_none() {
                    return Ok(false);
                }
            }
        }
        Ok(power == x)
    }
}

fn trimmed<E: Default + PartialEq>(mut a: Vec<E>) -> Vec<E> {
    while a.pop_if(|leading| *leading == E::default()).is_some() {}
    a
}

impl Algebra<'_> {
    pub(crate) fn coefficients(&self, a: &Poly, var: usize) -> Result<Vec<Poly>> {
        let length = self.budget.reserve_items(a.degree(var).saturating_add(1), 4 * size_of::<Poly>())?;
        let mut coefficients = vec![Poly::default(); length];
        for (monomial, c) in a.collect(|other| other == var) {
            coefficients[monomial.first().map_or(0, |power| power.1 as usize)] = c;
        }
        Ok(trimmed(coefficients))
    }

    /// The rising coefficients of a polynomial in `var` alone, over ZZ or ZZ/n.
    pub(crate) fn integer_coefficients(&self, a: &Poly, var: usize) -> Result<Vec<Int>> {
        let integers: Option<_> = self.coefficients(a, var)?.iter().map(Poly::as_integer).collect();
        integers
            .ok_or_else(|| Error::domain("expected a polynomial in one variable with integer coefficients"))
    }

    pub(crate) fn horner(&self, coefficients: &[Poly], point: &Poly) -> Result<Poly> {
        coefficients.iter().rev().try_fold(Poly::default(), |sum, c| self.add(self.mul(&sum, point)?, c))
    }
}
