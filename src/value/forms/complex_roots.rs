//! The complex roots of polynomials, as forms: in radicals where that is short, else as `root(P, k)`.

use std::sync::Arc;

use super::arithmetic::Forms;
use crate::arith;
use crate::error::{Error, Result};
use crate::factor::{self, cyclotomic};
use crate::field::ComplexRoots;
use crate::num::ball::Balls;
use crate::num::{Int, Rational};
use crate::poly::{Poly, PolyRing, integer};
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};
use crate::value::number_tower::Presentation;
use crate::value::root_set::RootSet;

impl Forms<'_> {
    /// The distinct roots of a non-zero polynomial whose coefficients are algebraic numbers: the real ones
    /// rising, then the others by real and imaginary part.
    pub(crate) fn complex_roots(&self, poly: &Poly<Form>) -> Result<Vec<Form>> {
        let is_rational = poly.coefficients().iter().all(|c| c.as_rational().is_some());
        let multiple = if is_rational { poly.clone() } else { self.norm_of_polynomial(poly)? };
        let factors = factor::over_integers(&self.cleared(&multiple)?, self.budget)?;
        let mut all = Vec::new();
        for (factor, _) in &factors {
            all.extend(self.roots_of_irreducible(factor.coefficients())?);
        }
        if factors.len() > 1 {
            let factors: Vec<Poly<Int>> = factors.into_iter().map(|(factor, _)| factor).collect();
            let product = integer::ring(self.budget).product_of(&factors)?;
            all = self.in_order(all, &ComplexRoots::new(product.coefficients(), self.budget)?)?;
        }
        let mut roots = Vec::new();
        for root in all {
            if is_rational || PolyRing::new(*self).evaluate(poly, &root)?.is_zero() {
                roots.push(root);
            }
        }
        Ok(roots)
    }

    /// The primitive integer multiple of a polynomial with rational coefficients.
    pub(crate) fn cleared(&self, poly: &Poly<Form>) -> Result<Poly<Int>> {
        let values = || poly.coefficients().iter().filter_map(Form::as_rational);
        let common = values().try_fold(Int::ONE, |common, c| common.lcm(c.denominator(), self.budget))?;
        let scaled = integer::ring(self.budget)
            .poly(values().map(|c| &common / c.denominator() * c.numerator()).collect());
        Ok(integer::primitive(&scaled, self.budget)?.1)
    }

    /// A multiple with rational coefficients.
    pub(crate) fn norm_of_polynomial(&self, poly: &Poly<Form>) -> Result<Poly<Form>> {
        let presentation = Presentation::of_atoms(self, &Self::common_vars(poly.coefficients().iter()))?;
        let x = Var::Symbol("x".into());
        self.dense(&presentation.norm(self, &self.of_dense(poly, &x)?)?, &x)
    }

    /// The same roots, of an irreducible primitive polynomial with a positive leading coefficient.
    pub(crate) fn roots_of_irreducible(&self, f: &[Int]) -> Result<Vec<Form>> {
        if let [b, a] = f {
            return Ok(vec![Rational::new(-b, a.clone(), self.budget)?.into()]);
        }
        let set = Arc::new(RootSet::new(f, self.budget)?);
        match self.roots_in_radicals(f)? {
            Some(roots) => self.in_order(roots, &set.roots),
            None => Ok((0..set.degree()).map(|k| Form::of_atom(Atom::RootOf(set.clone(), k))).collect()),
        }
    }

    /// For cyclotomic polynomials, and those of degree 1 or 2 in a power of the variable.
    fn roots_in_radicals(&self, f: &[Int]) -> Result<Option<Vec<Form>>> {
        let n = f.len() - 1;
        if let Some(order) = self.cyclotomic_order(f)? {
            let coprime = (1..order).filter(|k| num_integer::gcd(*k, order) == 1);
            return coprime
                .map(|k| self.unit_root(&(2 * k).into(), &order.into()))
                .collect::<Result<_>>()
                .map(Some);
        }
        let step = (1..=n).filter(|&k| !f[k].is_zero()).fold(0, num_integer::gcd);
        let [c, b, a] = [0, step, n].map(|k| Form::from(f[k].clone()));
        let bases = match n / step {
            1 => vec![self.div(&self.neg(&c), &a)?],
            2 => {
                let square = self.sub(&self.mul(&b, &b)?, &self.product([&a, &c, &4.into()].into_iter())?)?;
                let (root, twice) = (self.root(&square, 2)?, self.add(&a, &a)?);
                vec![
                    self.div(&self.sub(&root, &b)?, &twice)?,
                    self.div(&self.add(&root, &b)?, &self.neg(&twice))?,
                ]
            }
            _ => return Ok(None),
        };
        let mut roots = Vec::new();
        for base in bases {
            let first = self.raise(&base, &Rational::new(Int::ONE, step.into(), self.budget)?.into())?;
            for k in 0..step {
                self.budget.poll()?;
                roots.push(self.mul(&first, &self.unit_root(&(2 * k).into(), &step.into())?)?);
            }
        }
        Ok(Some(roots))
    }

    /// The n for which `f` is the n-th cyclotomic polynomial.
    pub(crate) fn cyclotomic_order(&self, f: &[Int]) -> Result<Option<usize>> {
        let degree = f.len() - 1;
        if !f[0].is_one() || !f.iter().eq(f.iter().rev()) {
            return Ok(None);
        }
        // n/φ(n) stays below 8 far beyond any degree that fits in memory.
        for order in degree + 1..=8 * degree {
            self.budget.poll()?;
            let totient =
                arith::multiplicative::totient(&arith::factor(&order.into(), self.budget)?, self.budget)?;
            if totient == Int::from(degree) && cyclotomic::polynomial(order, self.budget)?.coefficients() == f
            {
                return Ok(Some(order));
            }
        }
        Ok(None)
    }

    fn in_order(&self, numbers: Vec<Form>, roots: &ComplexRoots) -> Result<Vec<Form>> {
        let indexed = numbers.into_iter().map(|number| Ok((self.index_among(&number, roots)?, number)));
        let mut indexed = indexed.collect::<Result<Vec<_>>>()?;
        indexed.sort_by_key(|(index, _)| *index);
        Ok(indexed.into_iter().map(|(_, number)| number).collect())
    }

    /// Which of the roots a number is, given that it is one.
    pub(crate) fn index_among(&self, number: &Form, roots: &ComplexRoots) -> Result<usize> {
        for precision in (6..24).map(|k| 1 << k) {
            if let Some(index) =
                roots.locate(&self.enclose_number(number, &Balls::new(precision, self.budget))?)
            {
                return Ok(index);
            }
        }
        Err(Error::limit("these roots are too close to be told apart"))
    }
}
