//! A matrix that changes by elementary operations. Each is a step, which claims its product by a matrix.

use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, say, step};
use crate::linalg::{self, Matrix};
use crate::num::thresholds::{LESSON_MATRIX_ORDER, LESSON_ROWS};
use crate::render::{Block, Step};
use crate::ring::Ring;
use crate::syntax::Language;
use crate::value::{Form, Forms};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Rows,
    Columns,
}

impl Side {
    /// Selects the variant of a sentence.
    pub(super) fn name(self) -> &'static str {
        if self == Self::Rows { "rows" } else { "columns" }
    }

    /// The matrix with the lines of this side as its rows.
    pub(super) fn view(self, matrix: &Matrix<Form>) -> Matrix<Form> {
        if self == Self::Rows { matrix.clone() } else { matrix.transposed() }
    }
}

impl Forms<'_> {
    pub(super) fn show_vector(&self, entries: &[Form]) -> Result<Formula> {
        self.show_all(entries).map(Formula::List)
    }

    pub(super) fn show_matrix(&self, matrix: &Matrix<Form>) -> Result<Formula> {
        matrix.rows().map(|row| self.show_vector(row)).collect::<Result<_>>().map(Formula::List)
    }

    /// A sum of multiples, without its zero terms and its factors 1.
    pub(super) fn show_combination(
        &self,
        terms: impl IntoIterator<Item = (Form, Formula)>,
    ) -> Result<Formula> {
        let shown = terms.into_iter().filter(|(weight, _)| !weight.is_zero()).map(|(weight, item)| {
            let magnitude = if weight.is_negative() { self.neg(&weight) } else { weight.clone() };
            let term = if magnitude.is_one() { item } else { self.show(&magnitude)?.set_apart() * item };
            Ok(if weight.is_negative() { -term } else { term })
        });
        Ok(Formula::sum(shown.collect::<Result<Vec<_>>>()?))
    }

    /// That `matrix` sends each row of `basis` to zero.
    pub(super) fn kernel_claims(&self, matrix: &Matrix<Form>, basis: &Matrix<Form>) -> Result<Vec<Formula>> {
        let (shown, zero) =
            (self.show_matrix(matrix)?, self.show_vector(&vec![Form::ZERO; matrix.height()])?);
        basis.rows().map(|vector| Ok((&shown * self.show_vector(vector)?).equals(&zero))).collect()
    }
}

impl Step {
    /// Displays a matrix, after `name =` unless the name is empty.
    pub(super) fn grid(mut self, forms: &Forms<'_>, name: &str, matrix: &Matrix<Form>) -> Result<Self> {
        let rows = matrix.rows().map(|row| Ok(forms.show_all(row)?.iter().map(Formula::expr).collect()));
        let name = (!name.is_empty()).then(|| Formula::symbol(name).expr());
        self.blocks.push(Block::Matrix { name, rows: rows.collect::<Result<_>>()? });
        Ok(self)
    }
}

pub(super) fn is_empty(matrix: &Matrix<Form>) -> bool {
    matrix.height() == 0 || matrix.width() == 0
}

pub(super) struct Board<'a> {
    pub(super) teacher: &'a Teacher<'a>,
    pub(super) forms: Forms<'a>,
    pub(super) matrix: Matrix<Form>,
    /// The operations so far, on the identity: `left·M·right` is the matrix.
    pub(super) left: Matrix<Form>,
    pub(super) right: Matrix<Form>,
    steps: Vec<Step>,
    operations: usize,
}

impl<'a> Board<'a> {
    pub(super) fn new(teacher: &'a Teacher<'a>, forms: Forms<'a>, matrix: &Matrix<Form>) -> Result<Self> {
        require_short(matrix.height().max(matrix.width()) <= LESSON_MATRIX_ORDER)?;
        forms.show_matrix(matrix)?;
        let (left, right) =
            (linalg::identity(&forms, matrix.height())?, linalg::identity(&forms, matrix.width())?);
        Ok(Self { teacher, forms, matrix: matrix.clone(), left, right, steps: Vec::new(), operations: 0 })
    }

    /// The steps since this was last called.
    pub(super) fn take_steps(&mut self) -> Vec<Step> {
        std::mem::take(&mut self.steps)
    }

    pub(super) fn line_count(&self, side: Side) -> usize {
        if side == Side::Rows { self.matrix.height() } else { self.matrix.width() }
    }

    /// Entry `place` of row or column `line`.
    pub(super) fn entry(&self, side: Side, line: usize, place: usize) -> &Form {
        if side == Side::Rows { &self.matrix[line][place] } else { &self.matrix[place][line] }
    }

    fn line(&self, side: Side, index: usize) -> Formula {
        let letter = match (side, self.teacher.language) {
            (Side::Columns, _) => "C",
            (Side::Rows, Language::English) => "R",
            (Side::Rows, Language::French) => "L",
        };
        Formula::indexed(letter, index + 1)
    }

    /// Does to the lines what `edit` does to the rows of the identity.
    fn apply(&mut self, side: Side, step: Step, edit: impl FnOnce(&mut Matrix<Form>)) -> Result<()> {
        self.operations += 1;
        require_short(self.operations <= LESSON_ROWS)?;
        let (forms, mut operation) = (self.forms, linalg::identity(&self.forms, self.line_count(side))?);
        edit(&mut operation);
        let operation = side.view(&operation);
        let (before, shown) = (forms.show_matrix(&self.matrix)?, forms.show_matrix(&operation)?);
        let product = if side == Side::Rows {
            self.left = forms.matrix_product(&operation, &self.left)?;
            self.matrix = forms.matrix_product(&operation, &self.matrix)?;
            shown * before
        } else {
            self.right = forms.matrix_product(&self.right, &operation)?;
            self.matrix = forms.matrix_product(&self.matrix, &operation)?;
            before * shown
        };
        let claim = product.equals(forms.show_matrix(&self.matrix)?);
        self.steps.push(step.grid(&forms, "", &self.matrix)?.claim(forms.domain, [claim]));
        Ok(())
    }

    /// Exchanges two lines, to bring entry `place` of the line `from` to the line `to`.
    pub(super) fn swap(&mut self, side: Side, to: usize, from: usize, place: usize) -> Result<()> {
        if to == from {
            return Ok(());
        }
        let (first, second) = (self.line(side, to), self.line(side, from));
        let pivot = self.forms.show(self.entry(side, from, place))?;
        self.apply(side, step!(self.teacher, "matrix-swap", first, second, pivot), |rows| {
            rows.swap_rows(to, from)
        })
    }

    /// Multiplies a line by a unit, which normalises its pivot at `place`.
    pub(super) fn scale(&mut self, side: Side, index: usize, place: usize, unit: Form) -> Result<()> {
        if self.forms.is_one(&unit) {
            return Ok(());
        }
        let pivot = self.forms.show(&self.forms.mul(self.entry(side, index, place), &unit)?)?;
        let (line, factor) = (self.line(side, index), self.forms.show(&unit)?);
        self.apply(side, step!(self.teacher, "matrix-scale", line, factor, pivot), |rows| {
            rows[index][index] = unit
        })
    }

    /// Takes multiples of the line `source` from other lines. `reason` opens the sentence.
    pub(super) fn subtract(
        &mut self,
        side: Side,
        source: usize,
        mut multiples: Vec<(usize, Form)>,
        reason: Phrase,
    ) -> Result<()> {
        multiples.retain(|(_, multiple)| !multiple.is_zero());
        if multiples.is_empty() {
            return Ok(());
        }
        let (forms, mut changes) = (self.forms, Vec::new());
        for (target, multiple) in &multiples {
            let old = self.line(side, *target);
            let new = forms.show_combination([
                (Form::ONE, old.clone()),
                (forms.neg(multiple), self.line(side, source)),
            ])?;
            changes.push(say!(self.teacher, "matrix-change", old, new));
        }
        let step = step!(self.teacher, "matrix-replace", reason = reason, changes = Phrase::list(changes));
        self.apply(side, step, |rows| {
            multiples.iter().for_each(|(target, a)| rows[*target][source] = forms.neg(a))
        })
    }
}
