//! Determinants, characteristic polynomials, adjugates and inverses of square matrices.

use rayon::prelude::*;

use super::entries::{integers, of_words};
use super::table::Table;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::linalg::division_free::{self, MAX_EXPANDED_ORDER};
use crate::linalg::{self, Matrix, fraction_free, integer};
use crate::num::Int;
use crate::num::thresholds::{MINOR_EXPANSION_ORDER, PACKED_DETERMINANT_BITS};
use crate::poly::PolyRing;
use crate::ring::{Field, Integers, Ring};
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;

impl Forms<'_> {
    pub(crate) fn determinant(&self, matrix: &Matrix<Form>) -> Result<Form> {
        if self.is_over_finite_field(matrix)? {
            return match self.words(matrix) {
                Some((field, words)) => linalg::determinant(&field, words).map(Form::from),
                None => linalg::determinant(self, matrix.clone()),
            };
        }
        if let Some(whole) = integers(matrix) {
            return Ok(self.int(&integer::determinant(&whole, self.budget)?));
        }
        let (cleared, scales) = self.cleared_rows(matrix)?;
        let determinant = self.determinant_of_polynomials(cleared)?;
        // One at a time, since the gcd with their product may be far harder.
        scales
            .iter()
            .filter(|scale| !self.is_one(scale))
            .try_fold(determinant, |rest, scale| self.div(&rest, scale))
    }

    fn determinant_of_polynomials(&self, matrix: Matrix<Form>) -> Result<Form> {
        if let Some(whole) = integers(&matrix) {
            return Ok(self.int(&integer::determinant(&whole, self.budget)?));
        }
        let (order, vars) =
            (matrix.height(), Self::common_vars(Vec::from_iter(matrix.rows().flatten()).into_iter()));
        if let [var] = &*vars
            && let Some(determinant) = self.packed_determinant(&matrix, var)?
        {
            return Ok(determinant);
        }
        let can_divide = self.can_eliminate(&matrix)?;
        if order <= MINOR_EXPANSION_ORDER && (vars.len() > 1 || !can_divide)
            || order <= (2 * vars.len()).min(MAX_EXPANDED_ORDER)
        {
            return division_free::expand_by_minors(self, &matrix);
        }
        if can_divide {
            return fraction_free::determinant(self, matrix);
        }
        let constant = division_free::berkowitz(self, &matrix)?.swap_remove(0);
        Ok(if order % 2 == 0 { constant } else { self.neg(&constant) })
    }

    /// Kronecker's substitution: at a large power of two, the digits of the value are the coefficients.
    fn packed_determinant(&self, matrix: &Matrix<Form>, var: &Var) -> Result<Option<Form>> {
        let coefficients =
            |entry: &Form| entry.numerator().coefficients().iter().fold(Int::ONE, |sum, c| sum + c.abs());
        let width = matrix
            .rows()
            .map(|row| row.iter().fold(Int::ZERO, |sum, a| sum + coefficients(a)).bits())
            .sum::<u64>()
            + 1;
        let degree: f64 = matrix
            .rows()
            .filter_map(|row| row.iter().map(|a| self.degree_in(a, var)).max())
            .map(|d| d as f64)
            .sum();
        if width as f64 * degree > PACKED_DETERMINANT_BITS {
            return Ok(None);
        }
        let (polys, base) = (PolyRing::new(Integers(self.budget)), &Int::ONE << width);
        let packed =
            matrix.try_map(self.budget, |entry| polys.evaluate(&self.integer_dense(entry)?, &base))?;
        let (mut rest, mut digits) = (integer::determinant(&packed, self.budget)?, Vec::new());
        while !rest.is_zero() {
            self.budget.poll()?;
            let digit = rest.centered(&base);
            rest = &(rest - &digit) >> width;
            digits.push(self.int(&digit));
        }
        let (x, descending) = (Form::of_var(var.clone()), digits.iter().rev());
        self.horner(descending, &x).map(Some)
    }

    fn horner<'f>(&self, mut descending: impl Iterator<Item = &'f Form>, x: &Form) -> Result<Form> {
        descending
            .try_fold(Form::ZERO, |sum, c| self.budget.poll().and_then(|()| self.add(&self.mul(&sum, x)?, c)))
    }

    /// Whether the entries lie in a domain in which zero is known on sight.
    pub(crate) fn can_eliminate(&self, matrix: &Matrix<Form>) -> Result<bool> {
        Ok(matrix.rows().flatten().all(Form::is_faithful) && self.has_no_zero_divisors()?)
    }

    /// `det(x·I − M)`.
    pub(crate) fn characteristic_polynomial(&self, matrix: &Matrix<Form>, x: &Form) -> Result<Form> {
        self.horner(self.characteristic_coefficients(matrix)?.iter().rev(), x)
    }

    fn characteristic_coefficients(&self, matrix: &Matrix<Form>) -> Result<Vec<Form>> {
        if self.is_over_finite_field(matrix)? {
            return match self.words(matrix) {
                Some((field, words)) => {
                    Ok(linalg::charpoly(&field, words)?.into_iter().map(Form::from).collect())
                }
                None => linalg::charpoly(self, matrix.clone()),
            };
        }
        if matrix.rows().flatten().any(|entry| entry.as_rational().is_none()) {
            return division_free::berkowitz(self, matrix);
        }
        let mut denominators = matrix.rows().flatten().filter_map(Form::integer_denominator);
        let scale =
            Form::from(denominators.try_fold(Int::ONE, |common, next| common.lcm(next, self.budget))?);
        let Some(whole) = integers(&matrix.try_map(self.budget, |entry| self.mul(entry, &scale))?) else {
            return division_free::berkowitz(self, matrix);
        };
        let (coefficients, order) = (integer::charpoly(&whole, self.budget)?, matrix.height());
        let restored = coefficients
            .iter()
            .enumerate()
            .map(|(k, c)| self.mul(&self.int(c), &self.power(&scale, &-Int::from(order - k))?));
        restored.collect()
    }

    /// The determinant and the adjugate.
    pub(crate) fn adjugate(&self, matrix: &Matrix<Form>) -> Result<(Form, Matrix<Form>)> {
        if self.is_over_finite_field(matrix)?
            && let Some(inverse) = self.inverse_in_finite_field(matrix)?
        {
            let determinant = self.determinant(matrix)?;
            let adjugate = inverse.try_map(self.budget, |entry| self.mul(entry, &determinant))?;
            return Ok((determinant, adjugate));
        }
        let (cleared, scales) = self.cleared_rows(matrix)?;
        let (determinant, adjugate) = self.adjugate_of_polynomials(&cleared)?;
        let total = self.product(scales.iter())?;
        let ratios = scales.iter().map(|scale| self.div(scale, &total)).collect::<Result<Vec<_>>>()?;
        Ok((self.div(&determinant, &total)?, self.scale_columns(adjugate, &ratios)?))
    }

    fn adjugate_of_polynomials(&self, matrix: &Matrix<Form>) -> Result<(Form, Matrix<Form>)> {
        let order = matrix.height();
        if let Some(whole) = integers(matrix) {
            let (determinant, adjugate) = integer::adjugate(&whole, self.budget)?;
            return Ok((self.int(&determinant), self.of_integers(&adjugate)));
        }
        if self.can_eliminate(matrix)? {
            let reduced = fraction_free::reduce(self, matrix.clone().beside(linalg::identity(self, order)?))?;
            if reduced.pivots.iter().all(|&pivot| pivot < order) {
                return Ok((reduced.scale, reduced.rows.split_at_column(order).1));
            }
        }
        let coefficients = self.characteristic_coefficients(matrix)?;
        let determinant =
            if order.is_multiple_of(2) { coefficients[0].clone() } else { self.neg(&coefficients[0]) };
        Ok((determinant, division_free::adjugate(self, matrix, &coefficients)?))
    }

    pub(super) fn scale_columns(&self, matrix: Matrix<Form>, scales: &[Form]) -> Result<Matrix<Form>> {
        let scaled = |(entry, scale)| self.budget.poll().and_then(|()| self.mul(entry, scale));
        let rows = Vec::from_iter(matrix.rows());
        let rows = rows.par_iter().map(|row| row.iter().zip(scales).map(scaled).collect::<Result<Vec<_>>>());
        Ok(Matrix::from_rows(matrix.width(), rows.collect::<Result<_>>()?))
    }

    fn inverse_in_finite_field(&self, matrix: &Matrix<Form>) -> Result<Option<Matrix<Form>>> {
        let (order, augmented) =
            (matrix.height(), matrix.clone().beside(linalg::identity(self, matrix.height())?));
        let (reduced, pivots) = self.echelon_in_finite_field(&augmented)?;
        Ok(pivots.iter().all(|&pivot| pivot < order).then(|| reduced.split_at_column(order).1))
    }

    pub(super) fn echelon_in_finite_field(
        &self,
        matrix: &Matrix<Form>,
    ) -> Result<(Matrix<Form>, Vec<usize>)> {
        match self.words(matrix) {
            Some((field, words)) => {
                linalg::echelon(&field, words).map(|(rows, pivots)| (of_words(&rows), pivots))
            }
            None => linalg::echelon(self, matrix.clone()),
        }
    }
}

impl Table {
    /// The inverse, where the determinant does not vanish.
    pub(crate) fn inverse(&self, budget: &Budget) -> Result<Self> {
        self.order("an inverse")?;
        let forms = self.forms(budget);
        let singular = || Error::domain("the matrix is singular: its determinant is 0");
        if forms.is_over_finite_field(&self.entries)? {
            return Ok(self.with(forms.inverse_in_finite_field(&self.entries)?.ok_or_else(singular)?));
        }
        let determinant = forms.determinant(&self.entries)?;
        let not_a_unit = || {
            let (determinant, ring) = (forms.text(&determinant), forms.ring_text());
            Error::domain(format!(
                "the matrix has no inverse: its determinant, {determinant}, is not a unit of {ring}"
            ))
        };
        let reciprocal = match forms.reciprocal(&determinant) {
            Err(_) if determinant.is_zero() => return Err(singular()),
            Err(error) if error.kind() == ErrorKind::Domain && !forms.has_no_zero_divisors()? => {
                return Err(not_a_unit());
            }
            other => other?,
        };
        let is_member = |form: &Form| self.zero.with_form(form.clone()).require_membership(budget).is_ok();
        if !is_member(&reciprocal) && self.entries.rows().flatten().all(is_member) {
            return Err(not_a_unit());
        }
        let (cleared, scales) = forms.cleared_rows(&self.entries)?;
        let (whole, adjugate) = forms.adjugate_of_polynomials(&cleared)?;
        let ratios = scales.iter().map(|scale| forms.div(scale, &whole)).collect::<Result<Vec<_>>>()?;
        self.with(forms.scale_columns(adjugate, &ratios)?).assuming_nonzero(&determinant, budget)
    }
}
