//! Kernels, and the solutions of linear systems in a ring.
//!
//! In every basis here, each row ends further to the right than the one before.

use super::entries::integers;
use super::table::Table;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::linalg::{self, Matrix};
use crate::ring::Ring;
use crate::value::domain::{Base, Domain};
use crate::value::form::Form;
use crate::value::forms::Forms;

impl Forms<'_> {
    /// A basis of the solutions of `matrix·v = 0` in the Euclidean ring of the entries.
    fn lattice_kernel(&self, matrix: &Matrix<Form>) -> Result<Matrix<Form>> {
        let [transform, form] = self.hermite_transform(&matrix.transposed())?;
        let rank = form.rows().take_while(|row| !row.iter().all(Form::is_zero)).count();
        Ok(Matrix::from_rows(matrix.width(), transform.into_rows().split_off(rank)).upside_down())
    }

    /// Generators of the solutions in ZZ/n, one for each unknown. Some may be zero.
    fn residue_kernel(&self, matrix: &Matrix<Form>) -> Result<Matrix<Form>> {
        if integers(matrix).is_none() || !self.domain.is_finite() {
            return Err(Error::unsupported(format!("linear systems over {}", self.ring_text())));
        }
        let (count, lifts) = (matrix.height(), Forms::new(Domain::UNNAMED, self.budget));
        let modulus = Form::from(self.domain.characteristic().clone());
        let multiples = linalg::identity(&lifts, count)?.try_map(self.budget, |a| lifts.mul(a, &modulus))?;
        let basis = lifts.lattice_kernel(&multiples.beside(matrix.clone()))?.split_at_column(count).1;
        basis.try_map(self.budget, |entry| self.import(entry))
    }

    /// Whether the ring was named, and is not a field: ZZ, or K[x].
    pub(crate) fn has_nonunits(&self) -> bool {
        self.domain.base() == Base::Integers || !self.domain.variables().is_empty()
    }
}

fn without_zero_rows(matrix: Matrix<Form>) -> Matrix<Form> {
    let (width, mut rows) = (matrix.width(), matrix.into_rows());
    rows.retain(|row| !row.iter().all(Form::is_zero));
    Matrix::from_rows(width, rows)
}

impl Table {
    /// A basis, as rows, of the `v` with `M·v = 0`: over the ring if it is named, else over the fractions.
    pub(crate) fn kernel(&self, budget: &Budget) -> Result<Self> {
        let forms = self.forms(budget);
        if !forms.has_no_zero_divisors()? {
            return Ok(self.with(without_zero_rows(forms.residue_kernel(&self.entries)?)));
        }
        if forms.has_nonunits() {
            return match forms.lattice_kernel(&self.entries) {
                Err(error) if error.kind() == ErrorKind::Domain => {
                    Err(Error::unsupported(format!("this kernel over {}: {error}", forms.ring_text())))
                }
                basis => Ok(self.with(basis?)),
            };
        }
        let reduced = forms.reduce_rows(&self.entries)?;
        let rows = forms.unit_pivots(&reduced, reduced.pivots.len())?;
        self.with(linalg::kernel_of_reduced(&forms, &rows, &reduced.pivots)?)
            .assuming_nonzero(&reduced.scale, budget)
    }

    /// For `self = [A | b]`: a solution of `A·x = b` in the ring, and generators of the kernel of `A`.
    pub(crate) fn solve_augmented(&self, budget: &Budget) -> Result<Option<(Vec<Form>, Self)>> {
        let (forms, unknowns) = (self.forms(budget), self.entries.width() - 1);
        let (left, right) = forms.cleared_rows(&self.entries)?.0.split_at_column(unknowns);
        // The solutions are the vectors of this kernel that end with 1.
        let system = left.beside(right.map(|entry| forms.neg(entry)));
        let basis = match forms.has_no_zero_divisors()? {
            false => forms.residue_kernel(&system)?,
            true if forms.domain.is_unnamed() || forms.has_nonunits() || !forms.are_scalars(&system) => {
                forms.lattice_kernel(&system)?
            }
            true => self.with(system).kernel(budget)?.entries,
        };
        let (vectors, ends) = basis.split_at_column(unknowns);
        let mut rows = vectors.into_rows();
        let solution = rows.pop().filter(|_| forms.is_one(&ends[ends.height() - 1][0]));
        Ok(solution
            .map(|solution| (solution, self.with(without_zero_rows(Matrix::from_rows(unknowns, rows))))))
    }
}
