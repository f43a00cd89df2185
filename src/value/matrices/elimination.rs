//! Reduced row echelon forms and ranks, over the field of fractions of the entries.

use super::entries::integers;
use crate::error::{Error, Result};
use crate::linalg::fraction_free::{self, Reduced};
use crate::linalg::{Matrix, integer};
use crate::ring::{Field, Ring};
use crate::value::form::Form;
use crate::value::forms::Forms;
use crate::value::properties::Property;

impl Forms<'_> {
    /// The form of a matrix with symbols in it is right wherever its scale does not vanish.
    pub(crate) fn reduce_rows(&self, matrix: &Matrix<Form>) -> Result<Reduced<Form>> {
        if !self.has_no_zero_divisors()? {
            return Err(self.not_a_domain());
        }
        if self.is_over_finite_field(matrix)? {
            let (rows, pivots) = self.echelon_in_finite_field(matrix)?;
            let rows = Matrix::from_rows(matrix.width(), rows.into_rows().drain(..pivots.len()).collect());
            return Ok(Reduced { rows, pivots, scale: self.one() });
        }
        let cleared = self.cleared_rows(matrix)?.0;
        if let Some(whole) = integers(&cleared).filter(|_| self.residues().is_integers()) {
            let Reduced { rows, pivots, scale } = integer::reduce(&whole, self.budget)?;
            return Ok(Reduced { rows: self.of_integers(&rows), pivots, scale: scale.into() });
        }
        let reduced = fraction_free::reduce(self, cleared)?;
        if !self.is_surely_nonzero(&reduced.scale)? {
            return Err(Error::unsupported(format!(
                "cannot tell whether {} is zero",
                self.text(&reduced.scale)
            )));
        }
        Ok(reduced)
    }

    pub(super) fn not_a_domain(&self) -> Error {
        let ring = self.ring_text();
        match self.has(Property::Domain) {
            Ok(Some(false)) => {
                Error::domain(format!("{ring} has zero divisors, so elimination does not apply"))
            }
            _ => Error::unsupported(format!("cannot tell whether {ring} has zero divisors")),
        }
    }

    /// The rank, and a form whose zeros are the only places where it may fall.
    pub(crate) fn rank(&self, matrix: &Matrix<Form>) -> Result<(usize, Form)> {
        if self.residues().is_integers()
            && self.has_no_zero_divisors()?
            && let Some(whole) = integers(&self.cleared_rows(matrix)?.0)
        {
            return Ok((integer::rank(&whole, self.budget)?, Form::ONE));
        }
        self.reduce_rows(matrix).map(|reduced| (reduced.pivots.len(), reduced.scale))
    }

    /// The rows with their pivots scaled to 1, then zero rows up to `height`.
    pub(crate) fn unit_pivots(&self, reduced: &Reduced<Form>, height: usize) -> Result<Matrix<Form>> {
        let (inverse, width) = (self.reciprocal(&reduced.scale)?, reduced.rows.width());
        let mut rows = self.scale_columns(reduced.rows.clone(), &vec![inverse; width])?.into_rows();
        rows.resize(height, vec![Form::ZERO; width]);
        Ok(Matrix::from_rows(width, rows))
    }
}
