//! Sums, products and quotients of forms, in lowest terms.

use std::borrow::Cow;
use std::sync::Arc;

use smallvec::SmallVec;

use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::expr::Expr;
use crate::num::thresholds::KRONECKER_LENGTH;
use crate::num::{Int, Rational};
use crate::poly::integer;
use crate::poly::sparse::{Sparse, SparseRing, gcd};
use crate::ring::{Field, Rationals, Residues, Ring};
use crate::syntax::quote;
use crate::value::domain::Domain;
use crate::value::form::{Denominator, Form, Fraction, Var};
use crate::value::shape::Writer;

pub(crate) type Vars = Arc<[Var]>;

/// The rational functions, in any variables, over a domain.
#[derive(Clone, Copy)]
pub(crate) struct Forms<'a> {
    pub(crate) domain: &'a Domain,
    pub(crate) budget: &'a Budget,
}

impl<'a> Forms<'a> {
    pub(crate) fn new(domain: &'a Domain, budget: &'a Budget) -> Self {
        Self { domain, budget }
    }

    /// The ring of the integer coefficients.
    pub(crate) fn residues(&self) -> Residues<'a> {
        Residues::new(self.domain.characteristic(), self.budget)
    }

    pub(crate) fn sparse(&self, vars: usize) -> SparseRing<Residues<'a>> {
        SparseRing::new(self.residues(), vars)
    }

    pub(crate) fn writer(&self) -> Writer<'a> {
        Writer::new(self.domain, self.budget)
    }

    pub(crate) fn expr(&self, form: &Form) -> Result<Expr> {
        let mut writer = self.writer();
        let root = writer.form(form)?;
        Ok(writer.finish(root))
    }

    /// The form as an error message quotes it.
    pub(crate) fn text(&self, form: &Form) -> String {
        let expr =
            (form.term_count() <= 20 && form.weight() <= 1 << 14).then(|| self.expr(form).ok()).flatten();
        expr.map_or_else(|| "a long expression".into(), |expr| quote(&expr, self.budget))
    }

    pub(crate) fn ring_text(&self) -> String {
        quote(&self.domain.name(), self.budget)
    }

    /// All the variables of some forms, sorted. A list that already has them all is shared.
    pub(crate) fn common_vars<'f>(forms: impl Iterator<Item = &'f Form> + Clone) -> Vars {
        let lists = forms
            .filter_map(|form| if let Form::Fraction(fraction) = form { Some(&fraction.vars) } else { None });
        let Some(longest) = lists.clone().max_by_key(|vars| vars.len()) else { return Arc::new([]) };
        let others = lists.filter(|vars| !Arc::ptr_eq(vars, longest)).flat_map(|vars| vars.iter());
        let mut all: SmallVec<[&Var; 8]> = others.filter(|var| longest.binary_search(var).is_err()).collect();
        if all.is_empty() {
            return longest.clone();
        }
        all.extend(longest.iter());
        all.sort_unstable();
        all.dedup();
        all.into_iter().cloned().collect()
    }

    /// A part of `form`, rewritten in `vars`, which include its own.
    fn widened<'f>(
        &self,
        form: &Form,
        part: Cow<'f, Sparse<Int>>,
        vars: &[Var],
    ) -> Result<Cow<'f, Sparse<Int>>> {
        if form.vars().len() == vars.len() {
            return Ok(part);
        }
        let positions: SmallVec<[usize; 8]> =
            form.vars().iter().map(|var| vars.partition_point(|other| other < var)).collect();
        Ok(Cow::Owned(part.remap(vars.len(), &positions, self.budget)?))
    }

    pub(crate) fn numerator_in<'f>(&self, form: &'f Form, vars: &[Var]) -> Result<Cow<'f, Sparse<Int>>> {
        match form {
            Form::Constant(value) => {
                Ok(Cow::Owned(self.sparse(vars.len()).constant(value.numerator().clone())))
            }
            Form::Fraction(_) => self.widened(form, form.numerator(), vars),
        }
    }

    fn denominator_in<'f>(&self, form: &'f Form, vars: &[Var]) -> Result<Cow<'f, Sparse<Int>>> {
        match form.integer_denominator() {
            Some(n) => Ok(Cow::Owned(self.sparse(vars.len()).constant(n.clone()))),
            None => self.widened(form, form.denominator(), vars),
        }
    }

    /// The form of a polynomial in sorted variables.
    pub(crate) fn polynomial(&self, vars: &Vars, poly: Sparse<Int>) -> Result<Form> {
        self.settle(vars, poly, Denominator::Integer(Int::ONE))
    }

    /// `poly/denominator`, for a positive denominator.
    pub(super) fn over_integer(
        &self,
        vars: &Vars,
        mut poly: Sparse<Int>,
        mut denominator: Int,
    ) -> Result<Form> {
        if !denominator.is_one() {
            let common =
                integer::content(std::iter::once(&denominator).chain(poly.coefficients()), self.budget)?;
            if !common.is_one() {
                poly = self.sparse(vars.len()).try_map(&poly, |c| Ok(c.divide(&common, self.budget)?.0))?;
                denominator = denominator.divide(&common, self.budget)?.0;
            }
        }
        self.settle(vars, poly, Denominator::Integer(denominator))
    }

    /// Normalises the leading coefficient of the denominator, which is coprime to the numerator.
    pub(super) fn normalized(
        &self,
        numerator: Sparse<Int>,
        denominator: Sparse<Int>,
    ) -> Result<(Sparse<Int>, Denominator)> {
        let (ring, leading) =
            (self.sparse(numerator.vars()), denominator.leading().ok_or_else(Error::division_by_zero)?);
        let unit = if ring.base.is_integers() {
            Int::from(if leading.is_negative() { -1 } else { 1 })
        } else {
            ring.base.reciprocal(leading)?
        };
        let scaled = |part: Sparse<Int>| if unit.is_one() { Ok(part) } else { ring.scale(&part, &unit) };
        let (numerator, denominator) = (scaled(numerator)?, scaled(denominator)?);
        Ok(match denominator.leading() {
            Some(n) if denominator.is_constant() => (numerator, Denominator::Integer(n.clone())),
            _ => (numerator, Denominator::Polynomial(Box::new(denominator))),
        })
    }

    fn coprime(&self, vars: &Vars, numerator: Sparse<Int>, denominator: Sparse<Int>) -> Result<Form> {
        let (numerator, denominator) = self.normalized(numerator, denominator)?;
        self.settle(vars, numerator, denominator)
    }

    /// Drops the variables that no longer occur.
    pub(super) fn pruned(
        &self,
        vars: &Vars,
        numerator: Sparse<Int>,
        denominator: Denominator,
    ) -> Result<Form> {
        if numerator.is_zero() {
            return Ok(Form::ZERO);
        }
        let mut degrees = numerator.degree_bounds();
        if let Denominator::Polynomial(poly) = &denominator {
            degrees.iter_mut().zip(poly.degree_bounds()).for_each(|(degree, other)| *degree |= other);
        } else if let (Denominator::Integer(n), true) = (&denominator, numerator.is_constant()) {
            return Ok(Form::Constant(Rational::new(
                numerator.coefficients()[0].clone(),
                n.clone(),
                self.budget,
            )?));
        }
        if !degrees.contains(&0) {
            return Ok(Form::Fraction(Arc::new(Fraction { vars: vars.clone(), numerator, denominator })));
        }
        let (mut kept, mut positions) = (Vec::new(), SmallVec::<[usize; 8]>::new());
        for (var, &degree) in vars.iter().zip(&degrees) {
            positions.push(if degree == 0 { usize::MAX } else { kept.len() });
            kept.extend((degree > 0).then(|| var.clone()));
        }
        let narrowed = |poly: &Sparse<Int>| poly.remap(kept.len(), &positions, self.budget);
        let denominator = match denominator {
            Denominator::Polynomial(poly) => Denominator::Polynomial(Box::new(narrowed(&poly)?)),
            integer => integer,
        };
        Ok(Form::Fraction(Arc::new(Fraction {
            numerator: narrowed(&numerator)?,
            denominator,
            vars: kept.into(),
        })))
    }

    /// The gcd of two polynomials, and each of them divided by it.
    pub(super) fn cancel(&self, a: &Sparse<Int>, b: &Sparse<Int>) -> Result<[Sparse<Int>; 3]> {
        let ring = self.sparse(a.vars());
        if ring.is_one(a) || ring.is_one(b) {
            return Ok([ring.one(), a.clone(), b.clone()]);
        }
        let common = gcd::gcd(&ring, a, b)?;
        if ring.is_one(&common) {
            return Ok([common, a.clone(), b.clone()]);
        }
        let divided = |poly| ring.divide_exact(poly, &common)?.ok_or_else(Error::division_by_zero);
        let (a, b) = (divided(a)?, divided(b)?);
        Ok([common, a, b])
    }

    /// The sum of any number of forms, in time near-linear in their sizes.
    pub(crate) fn sum<'f>(&self, terms: impl Iterator<Item = &'f Form> + Clone) -> Result<Form> {
        let fractions: Vec<&Form> = terms.clone().filter(|term| !term.is_polynomial()).collect();
        let polynomials = terms.filter(|term| term.is_polynomial() && !term.is_zero());
        let vars = Self::common_vars(polynomials.clone());
        let (ring, mut denominator, mut numbers) = (self.sparse(vars.len()), Int::ONE, Vec::new());
        let mut size = 0;
        for (k, term) in polynomials.clone().enumerate() {
            self.budget.poll_at(k)?;
            size += term.term_count();
            match term.integer_denominator() {
                _ if vars.is_empty() => numbers.push(term),
                Some(n) if !n.is_one() => denominator = denominator.lcm(n, self.budget)?,
                _ => {}
            }
        }
        let polynomial = if vars.is_empty() {
            self.balanced(&numbers, &Form::ZERO, Self::add)?
        } else {
            self.budget.reserve(size as f64 * (vars.len() as f64 + denominator.bits() as f64 / 8.0))?;
            let numerators = polynomials.enumerate().map(|(k, term)| {
                self.budget.poll_at(k)?;
                let numerator = self.numerator_in(term, &vars)?;
                match term.integer_denominator() {
                    Some(n) if *n != denominator => {
                        ring.scale(&numerator, &denominator.divide(n, self.budget)?.0)
                    }
                    _ => Ok(numerator.into_owned()),
                }
            });
            let total = ring.sum(numerators.collect::<Result<_>>()?)?;
            self.over_integer(&vars, total, denominator)?
        };
        self.add(&polynomial, &self.balanced(&fractions, &Form::ZERO, Self::add)?)
    }

    pub(crate) fn product<'f>(&self, factors: impl Iterator<Item = &'f Form>) -> Result<Form> {
        self.balanced(&factors.collect::<SmallVec<[&Form; 8]>>(), &self.one(), Self::mul)
    }

    fn balanced(
        &self,
        items: &[&Form],
        empty: &Form,
        join: fn(&Self, &Form, &Form) -> Result<Form>,
    ) -> Result<Form> {
        match items {
            [] => Ok(empty.clone()),
            [only] => Ok((*only).clone()),
            [a, b] => join(self, a, b),
            _ => {
                self.budget.poll_at(items.len() | if items.len() > 32 { 255 } else { 0 })?;
                let (left, right) = items.split_at(items.len().div_ceil(2));
                join(self, &self.balanced(left, empty, join)?, &self.balanced(right, empty, join)?)
            }
        }
    }

    /// Denominator over numerator, for a form known to be invertible.
    pub(super) fn flipped(&self, form: &Form) -> Result<Form> {
        match form {
            Form::Fraction(fraction) => {
                self.coprime(&fraction.vars, form.denominator().into_owned(), fraction.numerator.clone())
            }
            Form::Constant(value) => value.inverse().map(Form::from).ok_or_else(Error::division_by_zero),
        }
    }

    /// The power by an integer of either sign.
    pub(crate) fn power(&self, base: &Form, exponent: &Int) -> Result<Form> {
        if exponent.is_negative() {
            self.pow(&self.reciprocal(base)?, exponent)
        } else {
            self.pow(base, exponent)
        }
    }
}

impl Ring for Forms<'_> {
    type Elem = Form;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn zero(&self) -> Form {
        Form::ZERO
    }

    fn one(&self) -> Form {
        Form::from(self.residues().one())
    }

    fn int(&self, n: &Int) -> Form {
        Form::from(self.residues().int(n))
    }

    fn is_zero(&self, a: &Form) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &Form) -> Form {
        match a {
            Form::Constant(value) if self.residues().is_integers() => Form::Constant(value.neg()),
            Form::Constant(value) => Form::from(self.residues().neg(value.numerator())),
            Form::Fraction(fraction) => Form::Fraction(Arc::new(Fraction {
                vars: fraction.vars.clone(),
                numerator: self.sparse(fraction.vars.len()).neg(&fraction.numerator),
                denominator: fraction.denominator.clone(),
            })),
        }
    }

    fn add(&self, a: &Form, b: &Form) -> Result<Form> {
        match (a, b) {
            _ if a.is_zero() => return Ok(b.clone()),
            _ if b.is_zero() => return Ok(a.clone()),
            (Form::Constant(x), Form::Constant(y)) if self.residues().is_integers() => {
                return Ok(x.add(y, self.budget)?.into());
            }
            (Form::Constant(x), Form::Constant(y)) => {
                return Ok(self.residues().add(x.numerator(), y.numerator())?.into());
            }
            _ if a.is_polynomial() && b.is_polynomial() => return self.sum([a, b].into_iter()),
            _ => {}
        }
        let vars = Self::common_vars([a, b].into_iter());
        let ring = self.sparse(vars.len());
        // Only the common part of the denominators can cancel.
        let [common, a_rest, b_rest] =
            self.cancel(&*self.denominator_in(a, &vars)?, &*self.denominator_in(b, &vars)?)?;
        let (left, right) = (
            ring.mul(&*self.numerator_in(a, &vars)?, &b_rest)?,
            ring.mul(&*self.numerator_in(b, &vars)?, &a_rest)?,
        );
        let sum = ring.add(&left, &right)?;
        if sum.is_zero() {
            return Ok(Form::ZERO);
        }
        let [_, numerator, common] = self.cancel(&sum, &common)?;
        self.coprime(&vars, numerator, ring.mul(&ring.mul(&a_rest, &b_rest)?, &common)?)
    }

    fn mul(&self, a: &Form, b: &Form) -> Result<Form> {
        match (a, b) {
            (Form::Constant(x), Form::Constant(y)) if self.residues().is_integers() => {
                return Ok(x.mul(y, self.budget)?.into());
            }
            (Form::Constant(x), Form::Constant(y)) => {
                return Ok(self.residues().mul(x.numerator(), y.numerator())?.into());
            }
            (Form::Constant(c), other) | (other, Form::Constant(c)) if c.is_one() => return Ok(other.clone()),
            _ if a.is_zero() || b.is_zero() => return Ok(Form::ZERO),
            _ => {}
        }
        let vars = Self::common_vars([a, b].into_iter());
        let ring = self.sparse(vars.len());
        if let Some((m, n)) = a.integer_denominator().zip(b.integer_denominator()) {
            let product = match (a, b) {
                (Form::Constant(c), other) | (other, Form::Constant(c)) => {
                    ring.scale(&other.numerator(), c.numerator())?
                }
                _ => ring.mul(&*self.numerator_in(a, &vars)?, &*self.numerator_in(b, &vars)?)?,
            };
            return self.over_integer(&vars, product, m.times(n, self.budget)?);
        }
        let [_, a_top, b_bottom] =
            self.cancel(&*self.numerator_in(a, &vars)?, &*self.denominator_in(b, &vars)?)?;
        let [_, b_top, a_bottom] =
            self.cancel(&*self.numerator_in(b, &vars)?, &*self.denominator_in(a, &vars)?)?;
        self.coprime(&vars, ring.mul(&a_top, &b_top)?, ring.mul(&a_bottom, &b_bottom)?)
    }

    fn inverse(&self, a: &Form) -> Result<Option<Form>> {
        match self.invert(a) {
            Err(error) if error.kind() == ErrorKind::Domain => Ok(None),
            other => other.map(Some),
        }
    }

    fn pow(&self, base: &Form, exponent: &Int) -> Result<Form> {
        let fraction = match base {
            _ if exponent.is_zero() => return Ok(self.one()),
            _ if exponent.is_unit() => return Ok(base.clone()),
            Form::Constant(value) if self.residues().is_integers() => {
                return Ok(Rationals(self.budget).pow(value, exponent)?.into());
            }
            Form::Constant(value) => return Ok(self.residues().pow(value.numerator(), exponent)?.into()),
            Form::Fraction(fraction) => fraction,
        };
        if fraction.vars.iter().any(|var| self.is_related(var)) {
            return self.pow_by_squaring(base, exponent);
        }
        let (ring, exponent) = (self.sparse(fraction.vars.len()), exponent.abs());
        let denominator = match &fraction.denominator {
            Denominator::Integer(n) => Denominator::Integer(ring.base.pow(n, &exponent)?),
            Denominator::Polynomial(poly) => Denominator::Polynomial(Box::new(ring.power(poly, &exponent)?)),
        };
        self.pruned(&fraction.vars, ring.power(&fraction.numerator, &exponent)?, denominator)
    }

    /// Rational coefficients go through ZZ, over one denominator.
    fn fast_product(&self, a: &[Form], b: &[Form]) -> Result<Option<Vec<Form>>> {
        if a.len().min(b.len()) < *KRONECKER_LENGTH || a.iter().chain(b).any(|c| c.as_rational().is_none()) {
            return Ok(None);
        }
        let cleared = |poly: &[Form]| -> Result<(Vec<Int>, Int)> {
            let values = || poly.iter().filter_map(Form::as_rational);
            let common = values().try_fold(Int::ONE, |common, c| common.lcm(c.denominator(), self.budget))?;
            let scaled = values()
                .map(|c| c.numerator().times(&common.divide(c.denominator(), self.budget)?.0, self.budget));
            Ok((scaled.collect::<Result<_>>()?, common))
        };
        let ((a, m), (b, n)) = (cleared(a)?, cleared(b)?);
        let denominator = m.times(&n, self.budget)?;
        let restore = |c| Rational::new(c, denominator.clone(), self.budget).map(Form::from);
        self.residues()
            .fast_product(&a, &b)?
            .map(|product| product.into_iter().map(restore).collect())
            .transpose()
    }

    fn heap_bytes(&self, a: &Form) -> usize {
        match a {
            Form::Constant(value) => (value.numerator().bits() + value.denominator().bits()) as usize / 8,
            Form::Fraction(fraction) => {
                size_of::<Fraction>() + self.sparse(fraction.vars.len()).heap_bytes(&fraction.numerator)
            }
        }
    }

    fn elements_grow(&self) -> bool {
        !self.domain.is_finite()
    }
}
