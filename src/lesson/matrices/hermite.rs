//! The Hermite form, by Euclid's algorithm on each column in turn.

use super::board::{Board, Side, is_empty};
use crate::error::Result;
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::linalg::Matrix;
use crate::num::Int;
use crate::render::Step;
use crate::ring::Field;
use crate::value::matrices::Table;
use crate::value::{EuclideanRing, Form};

pub(super) const METHOD: &str = "matrix-normal-form-method";

impl Board<'_> {
    /// What Euclidean division lowers.
    pub(super) fn size(&self, ring: &EuclideanRing, a: &Form) -> Int {
        match ring {
            EuclideanRing::Polynomials(var) => self.forms.degree_in(a, var).into(),
            _ => self.forms.as_gaussian(a).map_or(Int::ZERO, |z| &z.re * &z.re + &z.im * &z.im),
        }
    }

    /// Replaces entry `place` of some lines by its remainder modulo that of the line `source`.
    pub(super) fn take_remainders(
        &mut self,
        ring: &EuclideanRing,
        side: Side,
        [source, place]: [usize; 2],
        lines: std::ops::Range<usize>,
    ) -> Result<()> {
        let (pivot, mut quotients, mut is_exact) = (self.entry(side, source, place), Vec::new(), true);
        for line in lines.clone() {
            let [quotient, remainder] = self.forms.divide(ring, self.entry(side, line, place), pivot)?;
            is_exact &= remainder.is_zero();
            quotients.push((line, quotient));
        }
        let region = match (side, lines.start > source) {
            (Side::Rows, true) => "below",
            (Side::Rows, false) => "above",
            (Side::Columns, true) => "right",
            (Side::Columns, false) => "left",
        };
        let key = if is_exact { "matrix-divides" } else { "matrix-remainders" };
        let entries = say!(self.teacher, "matrix-entries", region = region);
        let reason = say!(self.teacher, key, pivot = self.forms.show(pivot)?, entries = entries);
        self.subtract(side, source, quotients, reason)
    }

    /// Makes a pivot positive, or monic.
    pub(super) fn normalize(
        &mut self,
        ring: &EuclideanRing,
        side: Side,
        line: usize,
        place: usize,
    ) -> Result<()> {
        let (forms, pivot) = (self.forms, self.entry(side, line, place));
        let normal = match ring {
            EuclideanRing::Polynomials(_) => forms.monic(pivot)?,
            _ => forms.gcd_in(ring, pivot, &Form::ZERO)?,
        };
        self.scale(side, line, place, forms.div(&normal, pivot)?)
    }

    /// Reaches the Hermite form by operations on one side, and returns the place of each pivot.
    pub(super) fn hermite(&mut self, ring: &EuclideanRing, side: Side) -> Result<Vec<usize>> {
        let (lines, mut pivots) = (self.line_count(side), Vec::new());
        for place in 0..side.view(&self.matrix).width() {
            let rank = pivots.len();
            let occupied = |board: &Self| {
                Vec::from_iter((rank..lines).filter(|&k| !board.entry(side, k, place).is_zero()))
            };
            while let Some(least) =
                occupied(self).into_iter().min_by_key(|&k| self.size(ring, self.entry(side, k, place)))
            {
                self.swap(side, rank, least, place)?;
                self.take_remainders(ring, side, [rank, place], rank + 1..lines)?;
                if occupied(self).len() == 1 {
                    self.normalize(ring, side, rank, place)?;
                    self.take_remainders(ring, side, [rank, place], 0..rank)?;
                    pivots.push(place);
                    break;
                }
            }
        }
        Ok(pivots)
    }
}

/// `given` is `[H]` or `[U, H]`.
pub(crate) fn teach_hermite(
    teacher: &Teacher<'_>,
    table: &Table,
    is_by_columns: bool,
    given: &[Matrix<Form>],
) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (forms, matrix) = (teacher.forms(&table.zero.domain), &table.entries);
        if is_empty(matrix) {
            return Ok(teacher.no_lesson(METHOD));
        }
        let side = if is_by_columns { Side::Columns } else { Side::Rows };
        let mut board = Board::new(teacher, forms, matrix)?;
        board.hermite(&forms.ring_of_entries(matrix)?, side)?;
        require_agreement(given.last() == Some(&board.matrix))?;
        let plan = step!(teacher, "matrix-hermite-plan", side = side.name()).grid(&forms, "M", matrix)?;
        let with_transform = |key: &str, transform: &Matrix<Form>| {
            let (u, m) = (forms.show_matrix(transform)?, forms.show_matrix(matrix)?);
            let claim = if is_by_columns { m * u } else { u * m }.equals(forms.show_matrix(&board.matrix)?);
            Result::Ok(
                step!(teacher, key, side = side.name())
                    .grid(&forms, "U", transform)?
                    .claim(forms.domain, [claim]),
            )
        };
        let own = if is_by_columns { &board.right } else { &board.left };
        let mut ending = vec![
            step!(teacher, "matrix-hermite-answer").grid(&forms, "H", &board.matrix)?,
            with_transform("matrix-hermite-transform", own)?,
        ];
        if let [other, _] = given
            && other != own
        {
            ending.push(with_transform("matrix-other-transform", other)?);
        }
        Ok([vec![plan.substeps(board.take_steps())], ending].concat())
    })
}
