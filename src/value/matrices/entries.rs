//! The ring that the entries of a matrix lie in, and their images in quicker ones.

use crate::error::Result;
use crate::linalg::fraction_free::ExactDivision;
use crate::linalg::{self, Matrix};
use crate::num::Int;
use crate::ring::{Field, Integers, Ring, WordResidues};
use crate::value::form::Form;
use crate::value::forms::Forms;
use crate::value::properties::Property;

/// The entries, if all are integers or residues.
pub(super) fn integers(matrix: &Matrix<Form>) -> Option<Matrix<Int>> {
    let rows = matrix.rows().map(|row| row.iter().map(|entry| entry.as_integer().cloned()).collect());
    Some(Matrix::from_rows(matrix.width(), rows.collect::<Option<_>>()?))
}

pub(super) fn of_words(matrix: &Matrix<u64>) -> Matrix<Form> {
    matrix.map(|&entry| Form::from(entry))
}

impl<'a> Forms<'a> {
    /// The entries as words, if all are residues modulo one.
    pub(super) fn words(&self, matrix: &Matrix<Form>) -> Option<(WordResidues<'a>, Matrix<u64>)> {
        let ring = self.residues().as_word()?;
        let words = integers(matrix)?.map(|entry| ring.int(entry));
        Some((ring, words))
    }

    pub(super) fn of_integers(&self, matrix: &Matrix<Int>) -> Matrix<Form> {
        matrix.map(|entry| self.int(entry))
    }

    pub(crate) fn matrix_product(&self, left: &Matrix<Form>, right: &Matrix<Form>) -> Result<Matrix<Form>> {
        if let Some(((ring, left), (_, right))) = self.words(left).zip(self.words(right)) {
            return Ok(of_words(&linalg::product(&ring, &left, &right)?));
        }
        match integers(left).zip(integers(right)) {
            Some((left, right)) => {
                Ok(self.of_integers(&linalg::product(&Integers(self.budget), &left, &right)?))
            }
            None => linalg::product(self, left, right),
        }
    }

    /// Each row times its least common denominator, and those denominators.
    pub(super) fn cleared_rows(&self, matrix: &Matrix<Form>) -> Result<(Matrix<Form>, Vec<Form>)> {
        let (mut rows, mut scales) = (Vec::new(), Vec::new());
        for row in matrix.rows() {
            self.budget.poll()?;
            let mut scale = self.one();
            for entry in row.iter().filter(|entry| !entry.integer_denominator().is_some_and(Int::is_one)) {
                self.budget.poll()?;
                scale = self.mul(&scale, &self.denominator(&self.mul(&scale, entry)?)?)?;
            }
            rows.push(if self.is_one(&scale) {
                row.to_vec()
            } else {
                row.iter().map(|entry| self.mul(entry, &scale)).collect::<Result<_>>()?
            });
            scales.push(scale);
        }
        Ok((Matrix::from_rows(matrix.width(), rows), scales))
    }

    pub(crate) fn has_no_zero_divisors(&self) -> Result<bool> {
        Ok(self.has(Property::Domain)? == Some(true))
    }

    /// Whether no entry has a variable in it.
    pub(crate) fn are_scalars(&self, matrix: &Matrix<Form>) -> bool {
        matrix.rows().flatten().flat_map(Form::vars).all(|var| self.domain.is_scalar(var))
    }

    /// Whether the entries lie in a finite field, where plain elimination is best.
    pub(super) fn is_over_finite_field(&self, matrix: &Matrix<Form>) -> Result<bool> {
        Ok(self.domain.is_finite() && self.are_scalars(matrix) && self.has_no_zero_divisors()?)
    }
}

impl ExactDivision for Forms<'_> {
    fn divide_all(&self, multiples: &mut [Form], divisor: &Form) -> Result<()> {
        let is_whole = |form: &Form| form.integer_denominator().is_some_and(Int::is_one);
        let mut inverse = None;
        for multiple in multiples.iter_mut().filter(|multiple| !multiple.is_zero()) {
            self.budget.poll()?;
            // A division of polynomials is far cheaper than the gcd that a product of fractions takes.
            let vars = Self::common_vars([&*multiple, divisor].into_iter());
            if is_whole(multiple)
                && is_whole(divisor)
                && !divisor.vars().iter().all(|var| self.domain.is_algebraic(var))
            {
                let (top, bottom) = (self.numerator_in(multiple, &vars)?, self.numerator_in(divisor, &vars)?);
                if let Some(quotient) = self.sparse(vars.len()).divide_exact(&top, &bottom)? {
                    *multiple = self.polynomial(&vars, quotient)?;
                    continue;
                }
            }
            let known = inverse.take().map_or_else(|| self.reciprocal(divisor), Ok)?;
            *multiple = self.mul(multiple, inverse.insert(known))?;
        }
        Ok(())
    }

    fn pivot_cost(&self, a: &Form) -> u64 {
        let is_doubtful = !a.is_faithful();
        u64::from(is_doubtful) << 48 | self.total_degree(a).min(0xffff) << 32 | a.term_count() as u64
    }
}
