//! Gaussian elimination, for echelon forms, ranks, inverses and kernels.

use super::board::{Board, Side, is_empty};
use super::diophantine::teach_lattice_kernel;
use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::linalg::fraction_free::ExactDivision;
use crate::linalg::{self, Matrix, complement};
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::matrices::Table;
use crate::value::{Conditions, Form};

const METHOD: &str = "matrix-elimination-method";

/// What an elimination did.
pub(super) struct Elimination {
    pub(super) steps: Vec<Step>,
    pub(super) pivots: Vec<usize>,
    pub(super) exchanges: usize,
}

impl Board<'_> {
    /// Reaches an echelon form in the first `width` columns; the reduced one, if asked.
    pub(super) fn eliminate(&mut self, width: usize, is_reduced: bool) -> Result<Elimination> {
        let (teacher, forms, height) = (self.teacher, self.forms, self.matrix.height());
        let mut done = Elimination { steps: Vec::new(), pivots: Vec::new(), exchanges: 0 };
        for column in 0..width {
            let rank = done.pivots.len();
            let candidates = (rank..height).filter(|&i| !self.matrix[i][column].is_zero());
            let cost = |a: &Form| (forms.pivot_cost(a), !a.is_one() && !forms.neg(a).is_one());
            let Some(found) = candidates.min_by_key(|&i| cost(&self.matrix[i][column])) else { continue };
            if let [condition] = Conditions::nonzero(&forms, &self.matrix[found][column])?.as_slice() {
                done.steps.push(step!(
                    teacher,
                    "matrix-assume",
                    condition = forms.show(condition)?.differs(0)
                ));
            }
            done.exchanges += usize::from(found != rank);
            self.swap(Side::Rows, rank, found, column)?;
            if is_reduced {
                self.scale(Side::Rows, rank, column, forms.reciprocal(&self.matrix[rank][column])?)?;
            }
            let pivot = &self.matrix[rank][column];
            let others = (0..height).filter(|&i| i > rank || i < rank && is_reduced);
            let multiples =
                others.map(|i| Ok((i, forms.div(&self.matrix[i][column], pivot)?))).collect::<Result<_>>()?;
            let place = if is_reduced { "all" } else { "below" };
            let reason =
                say!(teacher, "matrix-clear", pivot = forms.show(pivot)?, column = column + 1, place = place);
            self.subtract(Side::Rows, rank, multiples, reason)?;
            done.steps.extend(self.take_steps());
            done.pivots.push(column);
        }
        Ok(done)
    }
}

/// Runs a lesson on a board, if elimination applies to the matrix.
fn with_board(
    teacher: &Teacher<'_>,
    table: &Table,
    work: impl FnOnce(Board<'_>) -> Result<Vec<Step>>,
) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let forms = teacher.forms(&table.zero.domain);
        if is_empty(&table.entries) || !forms.can_eliminate(&table.entries)? {
            return Ok(teacher.no_lesson(METHOD));
        }
        work(Board::new(teacher, forms, &table.entries)?)
    })
}

/// The opening step with the whole elimination under it, and the pivots.
fn reduced(board: &mut Board<'_>, plan: &str, is_reduced: bool) -> Result<(Step, Vec<usize>)> {
    let plan = step!(board.teacher, plan).grid(&board.forms, "M", &board.matrix)?;
    let done = board.eliminate(board.matrix.width(), is_reduced)?;
    Ok((plan.substeps(done.steps), done.pivots))
}

pub(crate) fn teach_echelon(teacher: &Teacher<'_>, table: &Table, given: &Matrix<Form>) -> Result<Vec<Step>> {
    with_board(teacher, table, |mut board| {
        let (plan, _) = reduced(&mut board, "matrix-echelon-plan", true)?;
        require_agreement(board.matrix == *given)?;
        Ok(vec![plan, step!(teacher, "matrix-echelon-answer").grid(&board.forms, "", given)?])
    })
}

pub(crate) fn teach_rank(teacher: &Teacher<'_>, table: &Table, given: &Form) -> Result<Vec<Step>> {
    with_board(teacher, table, |mut board| {
        let (plan, pivots) = reduced(&mut board, "matrix-rank-plan", false)?;
        require_agreement(Form::from(pivots.len()) == *given)?;
        Ok(vec![plan, step!(teacher, "matrix-rank-answer", rank = pivots.len())])
    })
}

pub(crate) fn teach_inverse(teacher: &Teacher<'_>, table: &Table, given: &Matrix<Form>) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (forms, matrix) = (teacher.forms(&table.zero.domain), &table.entries);
        if is_empty(matrix) {
            return Ok(teacher.no_lesson(METHOD));
        }
        let order = matrix.height();
        // The board is made first, since it refuses a large matrix.
        let one = Board::new(teacher, forms, matrix)?.left;
        let mut steps = if forms.are_scalars(matrix) && forms.can_eliminate(matrix)? {
            let mut board = Board::new(teacher, forms, &matrix.clone().beside(one.clone()))?;
            let plan = step!(teacher, "matrix-inverse-plan").grid(&forms, "", &board.matrix)?;
            let steps = board.eliminate(order, true)?.steps;
            require_agreement(board.left == *given)?;
            vec![plan.substeps(steps), step!(teacher, "matrix-inverse-answer").grid(&forms, "", given)?]
        } else {
            let (determinant, adjugate) = forms.adjugate(matrix)?;
            let (shown, determinant) = (forms.show_matrix(matrix)?, forms.show(&determinant)?);
            let claims = [
                Formula::call("det", [&shown]).equals(&determinant),
                Formula::call("adjugate", [&shown]).equals(forms.show_matrix(&adjugate)?),
            ];
            vec![
                step!(teacher, "matrix-adjugate", determinant)
                    .grid(&forms, "", &adjugate)?
                    .claim(forms.domain, claims),
                step!(teacher, "matrix-adjugate-answer").grid(&forms, "", given)?,
            ]
        };
        let check = (forms.show_matrix(matrix)? * forms.show_matrix(given)?).equals(forms.show_matrix(&one)?);
        steps.push(step!(teacher, "matrix-check").equation(forms.domain, check));
        Ok(steps)
    })
}

pub(crate) fn teach_kernel(teacher: &Teacher<'_>, table: &Table, given: &Matrix<Form>) -> Result<Vec<Step>> {
    with_board(teacher, table, |mut board| {
        let (forms, width) = (board.forms, board.matrix.width());
        if forms.has_nonunits() {
            return teach_lattice_kernel(board, given);
        }
        let (plan, pivots) = reduced(&mut board, "matrix-kernel-plan", true)?;
        require_agreement(
            linalg::kernel_of_reduced(&forms, &board.matrix, &pivots)?.rows().eq(given.rows()),
        )?;
        let (free, unknown) = (complement(&pivots, width), |j: usize| Formula::indexed("v", j + 1));
        if free.is_empty() {
            return Ok(vec![plan, step!(teacher, "matrix-kernel-zero")]);
        }
        let mut equations = Vec::new();
        for (row, &pivot) in board.matrix.rows().zip(&pivots) {
            let terms = free.iter().map(|&j| (forms.neg(&row[j]), unknown(j)));
            equations.push(unknown(pivot).equals(forms.show_combination(terms)?));
        }
        let unknowns = Phrase::list(free.iter().map(|&j| unknown(j)));
        let mut choice = step!(teacher, "matrix-kernel-free", unknowns = unknowns, count = free.len());
        if !equations.is_empty() {
            choice = choice.system(&equations);
        }
        let answer = step!(teacher, "matrix-kernel-answer", count = free.len()).grid(&forms, "", given)?;
        Ok(vec![plan, choice, answer.claim(forms.domain, forms.kernel_claims(&table.entries, given)?)])
    })
}
