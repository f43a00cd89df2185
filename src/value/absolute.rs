//! Factoring over RR and CC, where the coefficients are exact algebraic numbers.

use super::domain::{Base, Domain};
use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use super::number_tower::Presentation;
use crate::error::Result;
use crate::num::{Int, Random};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Ring, euclid};

type Point = Vec<(Var, Form)>;

impl Forms<'_> {
    /// The monic irreducible factors of a polynomial over this ring, which is RR or CC.
    pub(super) fn absolute_factors(&self, poly: &Form) -> Result<Vec<(Form, u64)>> {
        let (plain, mut all) = (Forms::new(Domain::UNNAMED, self.budget), Vec::new());
        for (factor, exponent) in plain.factor(poly, Method::Fastest)?.factors {
            let mut parts = plain.conjugate_factors(&plain.monic(&factor)?)?;
            if self.domain.base() == Base::Reals {
                parts = plain.paired(parts, &plain.monic(&factor)?)?;
            }
            all.extend(parts.into_iter().map(|part| (part, exponent.unsigned_abs())));
        }
        Ok(all)
    }

    /// The factors over CC of a monic polynomial that is irreducible over the field of its coefficients.
    fn conjugate_factors(&self, poly: &Form) -> Result<Vec<Form>> {
        let free = self.free_vars(poly.vars());
        let Some(main) = free.iter().min_by_key(|var| self.degree_in(poly, var)) else {
            return Ok(Vec::new());
        };
        if self.degree_in(poly, main) == 1 {
            return Ok(vec![poly.clone()]);
        }
        if free.len() == 1 {
            let linear = |root: &Form| self.sub(&Form::of_var(main.clone()), root);
            return self.complex_roots(&self.dense(poly, main)?)?.iter().map(linear).collect();
        }
        // The component through a smooth point is defined over the field of that point.
        let (mut point, section) = self.smooth_section(poly, main, &free)?;
        let grouped = self.regroup(&Self::common_vars([poly].into_iter()), &poly.numerator())?;
        let mut found: Vec<Form> = Vec::new();
        for root in self.complex_roots(&section)? {
            point.push((main.clone(), root.clone()));
            let mut is_new = true;
            for factor in &found {
                is_new &= !self.substitute(factor, &point)?.is_zero();
            }
            if is_new {
                let field = Presentation::of_numbers(self, &[grouped.coefficients(), &[root]].concat())?;
                for (factor, _) in self.factors_over(&field, poly)? {
                    if self.substitute(&factor, &point)?.is_zero() {
                        found.push(factor);
                    }
                }
            }
            point.pop();
            if found.iter().map(|factor| self.degree_in(factor, main)).sum::<u64>()
                == self.degree_in(poly, main)
            {
                break;
            }
        }
        Ok(found)
    }

    /// Small values for the other variables that leave a squarefree polynomial in `main`, of full degree.
    fn smooth_section(&self, poly: &Form, main: &Var, free: &[Var]) -> Result<(Point, Poly<Form>)> {
        let (polys, mut random) = (PolyRing::new(*self), Random::new(0));
        let mut reach = 0;
        loop {
            self.budget.poll()?;
            let others = free.iter().filter(|var| *var != main);
            let value =
                |var: &Var| (var.clone(), Form::from(Int::from(random.below(1 + reach / 2) + reach % 2)));
            let point: Point = others.map(value).collect();
            let section = self.dense(&self.substitute(poly, &point)?, main)?;
            if section.degree() as u64 == self.degree_in(poly, main)
                && euclid::gcd(&polys, &section, &polys.derivative(&section)?)?.degree() == 0
            {
                return Ok((point, section));
            }
            reach += 1;
        }
    }

    /// Multiplies each monic factor that is not real by its conjugate, which is among the others.
    fn paired(&self, factors: Vec<Form>, whole: &Form) -> Result<Vec<Form>> {
        let mut reals = Vec::new();
        for factor in &factors {
            reals.extend(
                self.sub(&self.conjugate_coefficients(factor)?, factor)?.is_zero().then(|| factor.clone()),
            );
        }
        // One pair beside one real root is written in that root, rather than in two that are not real.
        if let ([real], 3, [var]) = (&reals[..], factors.len(), &*self.free_vars(whole.vars())) {
            let (rest, _) = PolyRing::new(*self).divide(&self.dense(whole, var)?, &self.dense(real, var)?)?;
            return Ok(vec![real.clone(), self.of_dense(&rest, var)?]);
        }
        let (mut real, mut awaited) = (Vec::new(), Vec::<Form>::new());
        'factors: for factor in factors {
            for (k, other) in awaited.iter().enumerate() {
                if self.sub(other, &factor)?.is_zero() {
                    awaited.swap_remove(k);
                    continue 'factors;
                }
            }
            let conjugate = self.conjugate_coefficients(&factor)?;
            if reals.contains(&factor) {
                real.push(factor);
            } else {
                real.push(self.mul(&factor, &conjugate)?);
                awaited.push(conjugate);
            }
        }
        Ok(real)
    }
}
