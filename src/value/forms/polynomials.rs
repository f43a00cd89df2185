//! Forms seen as polynomials: in one variable, or in their free variables over the scalars.

use std::sync::Arc;

use super::arithmetic::{Forms, Vars};
use crate::error::{Error, Result};
use crate::expr::{Id, Node};
use crate::num::Int;
use crate::num::parallel;
use crate::num::thresholds::PARALLEL_TERMS;
use crate::poly::sparse::{Sparse, SparseRing, gcd};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring};
use crate::value::domain::Base;
use crate::value::form::{Form, Var};
use crate::value::shape::Writer;

impl Forms<'_> {
    pub(crate) fn monomial(&self, var: &Var, exponent: u64) -> Result<Form> {
        self.polynomial(
            &Vars::from([var.clone()]),
            self.sparse(1).monomial(self.residues().one(), &[exponent])?,
        )
    }

    /// The form of a polynomial in the variables of `form`.
    pub(crate) fn like(&self, form: &Form, poly: Sparse<Int>) -> Result<Form> {
        self.polynomial(&Self::common_vars(std::iter::once(form)), poly)
    }

    pub(crate) fn numerator(&self, form: &Form) -> Result<Form> {
        if form.integer_denominator().is_some_and(Int::is_one) {
            return Ok(form.clone());
        }
        self.like(form, form.numerator().into_owned())
    }

    pub(crate) fn denominator(&self, form: &Form) -> Result<Form> {
        self.like(form, form.denominator().into_owned())
    }

    /// The terms of a polynomial, falling; a fraction is one term.
    pub(crate) fn terms(&self, form: &Form) -> Result<Vec<Form>> {
        let Some(denominator) = form.integer_denominator() else { return Ok(vec![form.clone()]) };
        let (vars, numerator) = (Self::common_vars(std::iter::once(form)), form.numerator());
        self.budget.reserve_items(numerator.len() as u64, 300)?;
        let part = |part: usize| {
            // A list of its own, so that threads do not contend for one count of references.
            let vars = if part == 0 { vars.clone() } else { vars.iter().cloned().collect() };
            let term = |k| {
                self.budget.poll_at(k)?;
                self.over_integer(&vars, numerator.term(k), denominator.clone())
            };
            (part * PARALLEL_TERMS..numerator.len().min((part + 1) * PARALLEL_TERMS))
                .map(term)
                .collect::<Result<Vec<_>>>()
        };
        if numerator.len() <= PARALLEL_TERMS {
            return part(0);
        }
        let mut terms = Vec::with_capacity(numerator.len());
        parallel::map(numerator.len().div_ceil(PARALLEL_TERMS), &part)?
            .into_iter()
            .for_each(|part| terms.extend(part));
        Ok(terms)
    }

    /// Whether `var` occurs only in the numerator, and inside no atom.
    pub(crate) fn is_polynomial_in(&self, form: &Form, var: &Var) -> bool {
        let hidden = form.vars().iter().any(|other| other != var && other.any(&mut |inner| inner == var));
        !hidden
            && (form.is_polynomial() || form.position(var).is_none_or(|k| form.denominator().degree(k) == 0))
    }

    /// The non-zero coefficients of a polynomial in `var`, by falling powers.
    pub(crate) fn coefficients_in(&self, form: &Form, var: &Var) -> Result<Vec<(u64, Form)>> {
        let Some(position) = form.position(var) else {
            return Ok(Vec::from_iter((!form.is_zero()).then(|| (0, form.clone()))));
        };
        let scale = self.flipped(&self.denominator(form)?)?;
        let groups = self.sparse(form.vars().len()).coefficients_in(&form.numerator(), position)?;
        let coefficient = |(k, (power, group))| {
            self.budget.poll_at(k)?;
            Ok((power, self.mul(&self.like(form, group)?, &scale)?))
        };
        groups.into_iter().enumerate().map(coefficient).collect()
    }

    /// The terms of a polynomial, gathered by falling powers of `var`.
    pub(crate) fn collected(&self, writer: &mut Writer<'_>, poly: &Form, var: &Var) -> Result<Vec<Id>> {
        let mut terms = Vec::new();
        for (power, coefficient) in self.coefficients_in(poly, var)? {
            self.budget.poll()?;
            let monomial = (power > 0).then(|| writer.power(var, power)).transpose()?;
            let term = writer.scaled(&coefficient, monomial.as_slice())?;
            match writer.graph.node(term) {
                Node::Add(parts) => terms.extend(parts),
                _ => terms.push(term),
            }
        }
        Ok(terms)
    }

    pub(crate) fn dense(&self, form: &Form, var: &Var) -> Result<Poly<Form>> {
        self.spread(self.coefficients_in(form, var)?)
    }

    pub(super) fn spread(&self, terms: Vec<(u64, Form)>) -> Result<Poly<Form>> {
        let length =
            self.budget.reserve_items(terms.first().map_or(0, |term| term.0 + 1), 4 * size_of::<Form>())?;
        let mut coefficients = vec![Form::ZERO; length];
        terms.into_iter().for_each(|(power, coefficient)| coefficients[power as usize] = coefficient);
        Ok(PolyRing::new(*self).poly(coefficients))
    }

    pub(crate) fn of_dense(&self, poly: &Poly<Form>, var: &Var) -> Result<Form> {
        let terms = poly.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero());
        let terms = terms
            .map(|(k, c)| self.budget.poll_at(k).and_then(|()| self.mul(c, &self.monomial(var, k as u64)?)));
        self.sum(terms.collect::<Result<Vec<_>>>()?.iter())
    }

    /// The numerator of a form in at most one variable.
    pub(crate) fn integer_dense(&self, form: &Form) -> Result<Poly<Int>> {
        match form.as_rational() {
            Some(value) => Ok(PolyRing::new(self.residues()).constant(value.numerator().clone())),
            None => self.sparse(1).to_dense(&form.numerator(), 0),
        }
    }

    pub(crate) fn of_integer_dense(&self, poly: &Poly<Int>, var: &Var) -> Result<Form> {
        self.polynomial(&Vars::from([var.clone()]), self.sparse(1).of_dense(poly, 0))
    }

    /// The total degree of the numerator in its free variables.
    pub(crate) fn total_degree(&self, form: &Form) -> u64 {
        let (poly, free): (_, Vec<bool>) =
            (form.numerator(), form.vars().iter().map(|var| !self.domain.is_scalar(var)).collect());
        let degree = |k| {
            poly.exponents(k)
                .zip(&free)
                .filter(|(_, free)| **free)
                .fold(0u64, |sum, (e, _)| sum.saturating_add(e))
        };
        (0..if free.len() == 1 { poly.len().min(1) } else { poly.len() }).map(degree).max().unwrap_or(0)
    }

    /// The symbols of some forms, at any depth, that are not scalars, sorted.
    pub(crate) fn symbols_of<'f>(&self, all: impl IntoIterator<Item = &'f Form>) -> Vec<Var> {
        let mut symbols: Vec<Var> = all.into_iter().flat_map(|form| self.domain.free_symbols(form)).collect();
        symbols.sort();
        symbols.dedup();
        symbols
    }

    /// The variables of `vars` that are not scalars.
    pub(crate) fn free_vars(&self, vars: &[Var]) -> Vars {
        vars.iter().filter(|var| !self.domain.is_scalar(var)).cloned().collect()
    }

    /// A polynomial in `vars`, regrouped as one in the free variables with scalar coefficients.
    pub(crate) fn regroup(&self, vars: &Vars, poly: &Sparse<Int>) -> Result<Sparse<Form>> {
        let is_scalar: Vec<bool> = vars.iter().map(|var| self.domain.is_scalar(var)).collect();
        let scalars: Vars = vars.iter().filter(|var| self.domain.is_scalar(var)).cloned().collect();
        let mut terms = Vec::new();
        for (k, coefficient) in poly.coefficients().iter().enumerate() {
            self.budget.poll_at(k)?;
            let part = |wanted: bool| -> Vec<u64> {
                poly.exponents(k).zip(&is_scalar).filter(|(_, s)| **s == wanted).map(|(e, _)| e).collect()
            };
            let scalar = self.sparse(scalars.len()).monomial(coefficient.clone(), &part(true))?;
            terms.push((part(false), self.polynomial(&scalars, scalar)?));
        }
        SparseRing::new(*self, vars.len() - scalars.len()).collect(terms)
    }

    /// The inverse of [`regroup`](Self::regroup), given the free variables.
    pub(crate) fn ungroup(&self, free: &Vars, poly: &Sparse<Form>) -> Result<Form> {
        let term = |(k, coefficient): (usize, &Form)| {
            self.budget.poll_at(k)?;
            let monomial =
                self.sparse(free.len()).monomial(Int::ONE, &poly.exponents(k).collect::<Vec<_>>())?;
            self.mul(coefficient, &self.polynomial(free, monomial)?)
        };
        self.sum(poly.coefficients().iter().enumerate().map(term).collect::<Result<Vec<_>>>()?.iter())
    }

    /// The scalar that leads a polynomial in its free variables.
    pub(crate) fn leading_scalar(&self, form: &Form) -> Result<Form> {
        let (numerator, vars) = (form.numerator(), Self::common_vars(std::iter::once(form)));
        let leading = if vars.iter().any(|var| self.domain.is_scalar(var)) {
            self.regroup(&vars, &numerator)?.leading().cloned()
        } else {
            numerator.leading().cloned().map(Form::from)
        };
        self.div(&leading.unwrap_or(Form::ZERO), &self.denominator(form)?)
    }

    pub(crate) fn monic(&self, form: &Form) -> Result<Form> {
        if form.is_zero() { Ok(Form::ZERO) } else { self.div(form, &self.leading_scalar(form)?) }
    }

    /// Whether only scalars are divided by.
    pub(crate) fn is_polynomial_over_scalars(&self, form: &Form) -> bool {
        form.is_polynomial()
            || form
                .vars()
                .iter()
                .zip(form.denominator().degrees())
                .all(|(var, d)| d == 0 || self.domain.is_scalar(var))
    }

    /// The gcd of two polynomials: with its content and a positive sign where no field is named, else monic.
    pub(crate) fn gcd(&self, a: &Form, b: &Form) -> Result<Form> {
        if self.domain.is_integral() == Some(false) {
            return Err(Error::domain(format!("{} has zero divisors, so it has no gcds", self.ring_text())));
        }
        let vars = Self::common_vars([a, b].into_iter());
        let (x, y) = (self.numerator_in(a, &vars)?, self.numerator_in(b, &vars)?);
        if vars.iter().any(|var| self.domain.is_algebraic(var)) {
            let free = self.free_vars(&vars);
            if let Some(gcd) = self.dense_finite_gcd(a, b, &free)? {
                return Ok(gcd);
            }
            let gcd = self.scalar_gcd(&self.regroup(&vars, &x)?, &self.regroup(&vars, &y)?)?;
            return self.ungroup(&free, &gcd);
        }
        let gcd = gcd::gcd(&self.sparse(vars.len()), &x, &y)?;
        match (self.domain.base(), a.integer_denominator().zip(b.integer_denominator())) {
            (Base::Unnamed | Base::Integers, Some((m, n))) => {
                self.over_integer(&vars, gcd, m.lcm(n, self.budget)?)
            }
            _ => self.monic(&self.polynomial(&vars, gcd)?),
        }
    }

    /// The numerator, scaled to its chosen associate over the base: primitive and positive, or monic.
    pub(crate) fn primitive(&self, form: &Form) -> Result<Form> {
        let Form::Fraction(fraction) = form else {
            return Ok(if form.is_zero() { Form::ZERO } else { self.one() });
        };
        let (ring, poly) = (self.sparse(fraction.vars.len()), &fraction.numerator);
        let content = match poly.leading() {
            Some(leading) if !ring.base.is_integers() => leading.clone(),
            _ => {
                crate::poly::integer::content(poly.coefficients(), self.budget)?
                    * if form.is_negative() { -1 } else { 1 }
            }
        };
        if content.is_one() {
            return self.numerator(form);
        }
        let part = ring.divide_exact(poly, &ring.constant(content))?;
        self.polynomial(&Arc::clone(&fraction.vars), part.unwrap_or_else(|| poly.clone()))
    }
}
