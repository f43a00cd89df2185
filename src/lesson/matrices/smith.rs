//! The Smith form: the least entry becomes the pivot, until it divides all that is left.

use super::board::{Board, Side, is_empty};
use super::hermite::METHOD;
use crate::error::{ErrorKind, Result};
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::linalg::{Matrix, Smith, integer};
use crate::num::Int;
use crate::num::thresholds::LESSON_NESTED_ENTRIES;
use crate::render::Step;
use crate::ring::Ring;
use crate::value::matrices::Table;
use crate::value::{Domain, EuclideanRing, Form, Forms};

impl Board<'_> {
    /// The places of the non-zero entries from row and column `start` on.
    fn block(&self, start: usize) -> Vec<(usize, usize)> {
        let places =
            (start..self.matrix.height()).flat_map(|i| (start..self.matrix.width()).map(move |j| (i, j)));
        places.filter(|&(i, j)| !self.matrix[i][j].is_zero()).collect()
    }

    /// Finds diagonal entry `k`.
    fn isolate(&mut self, ring: &EuclideanRing, k: usize) -> Result<()> {
        let (forms, height, width) = (self.forms, self.matrix.height(), self.matrix.width());
        while let Some((i, j)) =
            self.block(k).into_iter().min_by_key(|&(i, j)| self.size(ring, &self.matrix[i][j]))
        {
            self.swap(Side::Rows, k, i, j)?;
            self.swap(Side::Columns, k, j, k)?;
            self.take_remainders(ring, Side::Rows, [k, k], k + 1..height)?;
            self.take_remainders(ring, Side::Columns, [k, k], k + 1..width)?;
            if self.block(k).len() > self.block(k + 1).len() + 1 {
                continue;
            }
            let Some((i, j)) = self.indivisible(ring, k)? else {
                return self.normalize(ring, Side::Rows, k, k);
            };
            let (pivot, entry) = (forms.show(&self.matrix[k][k])?, forms.show(&self.matrix[i][j])?);
            let reason = say!(self.teacher, "matrix-smith-mix", pivot, entry);
            self.subtract(Side::Rows, i, vec![(k, forms.neg(&forms.one()))], reason)?;
            self.take_remainders(ring, Side::Columns, [k, k], k + 1..width)?;
        }
        Ok(())
    }

    /// A later entry that diagonal entry `k` does not divide.
    fn indivisible(&self, ring: &EuclideanRing, k: usize) -> Result<Option<(usize, usize)>> {
        for (i, j) in self.block(k + 1) {
            if !self.forms.divide(ring, &self.matrix[i][j], &self.matrix[k][k])?[1].is_zero() {
                return Ok(Some((i, j)));
            }
        }
        Ok(None)
    }
}

/// One step that reduces a non-empty matrix, with the operations under it, and what they reach.
fn reduction(teacher: &Teacher<'_>, forms: Forms<'_>, matrix: &Matrix<Form>) -> Result<(Step, Smith<Form>)> {
    let mut board = Board::new(teacher, forms, matrix)?;
    let (ring, count) = (forms.ring_of_entries(matrix)?, matrix.height().min(matrix.width()));
    (0..count).try_for_each(|k| board.isolate(&ring, k))?;
    let mut steps = board.take_steps();
    steps.push(step!(teacher, "matrix-smith-answer").grid(&forms, "D", &board.matrix)?);
    let step = step!(teacher, "matrix-smith-plan").grid(&forms, "M", matrix)?.substeps(steps);
    let diagonal = (0..count).map(|k| board.matrix[k][k].clone()).collect();
    Ok((step, Smith { left: board.left, diagonal, right: board.right }))
}

/// A Smith form for another lesson, with the steps to nest in it. There are none if they would be too long.
pub(in crate::lesson) fn reduce_integers(
    teacher: &Teacher<'_>,
    matrix: &Matrix<Int>,
) -> Result<(Vec<Step>, Smith<Int>)> {
    let entries = matrix.map(|entry| Form::from(entry.clone()));
    let is_short = !is_empty(&entries) && matrix.height() * matrix.width() <= LESSON_NESTED_ENTRIES;
    let (step, smith) = match is_short.then(|| reduction(teacher, teacher.forms(Domain::UNNAMED), &entries)) {
        Some(Ok(reduced)) => reduced,
        Some(Err(error)) if error.kind() != ErrorKind::Limit => return Err(error),
        _ => return Ok((Vec::new(), integer::smith_transform(matrix, &teacher.budget)?)),
    };
    let lower = |entry: &Form| entry.as_integer().cloned().unwrap_or_default();
    let diagonal = smith.diagonal.iter().map(lower).collect();
    Ok((vec![step], Smith { left: smith.left.map(lower), diagonal, right: smith.right.map(lower) }))
}

/// `given` is `[D]` or `[U, D, V]`.
pub(crate) fn teach_smith(teacher: &Teacher<'_>, table: &Table, given: &[Matrix<Form>]) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (forms, matrix) = (teacher.forms(&table.zero.domain), &table.entries);
        if is_empty(matrix) {
            return Ok(teacher.no_lesson(METHOD));
        }
        let (reduction, smith) = reduction(teacher, forms, matrix)?;
        let form = Matrix::diagonal(matrix.height(), matrix.width(), &smith.diagonal, &Form::ZERO);
        require_agreement(given.get(given.len() / 2) == Some(&form))?;
        let with_transforms = |key: &str, left: &Matrix<Form>, right: &Matrix<Form>| {
            let product = Formula::Mul(vec![
                forms.show_matrix(left)?,
                forms.show_matrix(matrix)?,
                forms.show_matrix(right)?,
            ]);
            let step = step!(teacher, key).grid(&forms, "U", left)?.grid(&forms, "V", right)?;
            Result::Ok(step.claim(forms.domain, [product.equals(forms.show_matrix(&form)?)]))
        };
        let mut steps =
            vec![reduction, with_transforms("matrix-smith-transforms", &smith.left, &smith.right)?];
        if let [left, _, right] = given
            && (left, right) != (&smith.left, &smith.right)
        {
            steps.push(with_transforms("matrix-other-transforms", left, right)?);
        }
        Ok(steps)
    })
}

pub(crate) fn teach_divisors(teacher: &Teacher<'_>, table: &Table, given: &[Form]) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (forms, matrix) = (teacher.forms(&table.zero.domain), &table.entries);
        if is_empty(matrix) {
            return Ok(teacher.no_lesson(METHOD));
        }
        let (reduction, smith) = reduction(teacher, forms, matrix)?;
        let (ring, mut product) = (forms.ring_of_entries(matrix)?, forms.one());
        for (factor, divisor) in smith.diagonal.iter().zip(given) {
            product = forms.mul(&product, factor)?;
            require_agreement(
                product == *divisor || forms.gcd_in(&ring, &product, &Form::ZERO)? == *divisor,
            )?;
        }
        Ok(vec![reduction, step!(teacher, "matrix-divisors").display(&forms.show_vector(given)?)])
    })
}
