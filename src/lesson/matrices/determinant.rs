//! A determinant: by its formula for two rows, by elimination for numbers, else by cofactors.

use super::board::{Board, is_empty};
use crate::error::Result;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::linalg::{Matrix, complement};
use crate::render::Step;
use crate::ring::Ring;
use crate::value::matrices::Table;
use crate::value::{Form, Forms};

const METHOD: &str = "matrix-determinant-method";
/// Rows up to which each minor of an expansion is worked out too.
const NESTED_ORDER: usize = 4;

pub(crate) fn teach_determinant(teacher: &Teacher<'_>, table: &Table, given: &Form) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (forms, matrix) = (teacher.forms(&table.zero.domain), &table.entries);
        let board = Board::new(teacher, forms, matrix)?;
        let (steps, value) = match matrix.height() {
            _ if is_empty(matrix) => return Ok(teacher.no_lesson(METHOD)),
            1 => (vec![step!(teacher, "matrix-determinant-one")], matrix[0][0].clone()),
            3.. if forms.are_scalars(matrix) && forms.can_eliminate(matrix)? => by_elimination(board)?,
            _ => by_cofactors(teacher, &forms, matrix).map(|(step, value)| (vec![step], value))?,
        };
        require_agreement(value == *given)?;
        Ok(steps)
    })
}

fn show_determinant(forms: &Forms<'_>, matrix: &Matrix<Form>) -> Result<Formula> {
    Ok(Formula::call("det", [&forms.show_matrix(matrix)?]))
}

fn by_elimination(mut board: Board<'_>) -> Result<(Vec<Step>, Form)> {
    let (teacher, forms, order) = (board.teacher, board.forms, board.matrix.height());
    let question = show_determinant(&forms, &board.matrix)?;
    let plan = step!(teacher, "matrix-determinant-plan").grid(&forms, "M", &board.matrix)?;
    let done = board.eliminate(order, false)?;
    let diagonal = Vec::from_iter((0..order).map(|k| board.matrix[k][k].clone()));
    let mut product = Formula::Mul(forms.show_all(&diagonal)?.into_iter().map(Formula::set_apart).collect());
    let mut value = forms.product(diagonal.iter())?;
    if done.exchanges % 2 == 1 {
        (product, value) = (-product, forms.neg(&value));
    }
    let shown = forms.show(&value)?;
    let answer = step!(teacher, "matrix-determinant-answer", exchanges = done.exchanges)
        .display(&Formula::call("det", [&Formula::symbol("M")]).equals(&product).equals(&shown))
        .claim(forms.domain, [question.equals(product).equals(shown)]);
    Ok((vec![plan.substeps(done.steps), answer], value))
}

fn by_cofactors(teacher: &Teacher<'_>, forms: &Forms<'_>, matrix: &Matrix<Form>) -> Result<(Step, Form)> {
    let (order, question) = (matrix.height(), show_determinant(forms, matrix)?);
    if order == 2 {
        let entry = |i: usize, j: usize| forms.show(&matrix[i][j]).map(Formula::set_apart);
        let formula = entry(0, 0)? * entry(1, 1)? - entry(0, 1)? * entry(1, 0)?;
        let value = forms
            .sub(&forms.mul(&matrix[0][0], &matrix[1][1])?, &forms.mul(&matrix[0][1], &matrix[1][0])?)?;
        let equality = question.equals(formula).equals(forms.show(&value)?);
        return Ok((step!(teacher, "matrix-determinant-two").equation(forms.domain, equality), value));
    }
    let row =
        (0..order).min_by_key(|&i| matrix[i].iter().filter(|entry| !entry.is_zero()).count()).unwrap_or(0);
    let (mut minors, mut values, mut steps, mut total) = (Vec::new(), Vec::new(), Vec::new(), Form::ZERO);
    for (j, entry) in matrix[row].iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
        let minor = matrix.select(&complement(&[row], order), &complement(&[j], order));
        let value = if order <= NESTED_ORDER {
            let (step, value) = by_cofactors(teacher, forms, &minor)?;
            steps.push(step);
            value
        } else {
            forms.determinant(&minor)?
        };
        let weight = if (row + j) % 2 == 0 { entry.clone() } else { forms.neg(entry) };
        forms.add_product(&mut total, &weight, &value)?;
        minors.push((weight.clone(), show_determinant(forms, &minor)?));
        values.push((weight, forms.show(&value)?.set_apart()));
    }
    let sum = forms.show_combination(values)?.equals(forms.show(&total)?);
    steps.push(step!(teacher, "matrix-determinant-sum").equation(forms.domain, sum));
    let expansion = question.equals(forms.show_combination(minors)?);
    let step = step!(teacher, "matrix-determinant-expand", row = row + 1).equation(forms.domain, expansion);
    Ok((step.substeps(steps), total))
}
