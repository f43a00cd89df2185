//! `a·x + b·y = c` by Bézout's identity, and systems by the Hermite form of the columns.

use super::board::{Board, Side, is_empty};
use super::hermite::METHOD;
use crate::error::Result;
use crate::lesson::euclid;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::linalg::Matrix;
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::matrices::Table;
use crate::value::{EuclideanRing, Form, Forms, Scalar};

/// `system` is `[A | b]`.
pub(crate) fn teach_system(teacher: &Teacher<'_>, system: &Table) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (forms, entries) = (teacher.forms(&system.zero.domain), &system.entries);
        let (matrix, right) = entries.clone().split_at_column(entries.width() - 1);
        let Some(ring) = forms.ring_of_entries(entries).ok().filter(|_| !is_empty(&matrix)) else {
            return Ok(teacher.no_lesson(METHOD));
        };
        let (board, right) = (Board::new(teacher, forms, &matrix)?, &right.transposed()[0]);
        let (mut steps, found) = match (&matrix[0], right) {
            ([a, b], [c]) if ring == EuclideanRing::Integers && !a.is_zero() && !b.is_zero() => {
                two_unknowns(teacher, &forms, [a, b, c])?
            }
            _ => by_hermite_form(board, &ring, right)?,
        };
        let given = system.solve_augmented(forms.budget)?;
        require_agreement(given.is_some() == found.is_some())?;
        if let Some((solution, kernel)) = given {
            let check = (forms.show_matrix(&matrix)? * forms.show_vector(&solution)?)
                .equals(forms.show_vector(right)?);
            let general = general_solution(&forms, &solution, &kernel.entries)?;
            if found.as_ref() != Some(&general) {
                let step = step!(teacher, "matrix-system-reduced").display(&general);
                steps.push(step.claim(forms.domain, forms.kernel_claims(&matrix, &kernel.entries)?));
            }
            steps.push(step!(teacher, "matrix-check").equation(forms.domain, check));
        }
        Ok(steps)
    })
}

fn general_solution(forms: &Forms<'_>, solution: &[Form], kernel: &Matrix<Form>) -> Result<Formula> {
    let mut terms = vec![forms.show_vector(solution)?];
    for (k, vector) in kernel.rows().enumerate() {
        let parameter =
            if kernel.height() == 1 { Formula::symbol("k") } else { Formula::indexed("k", k + 1) };
        terms.push(parameter * forms.show_vector(vector)?);
    }
    Ok(Formula::symbol("X").equals(Formula::sum(terms)))
}

/// The steps, and the general solution if there is one.
fn two_unknowns(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    [a, b, c]: [&Form; 3],
) -> Result<(Vec<Step>, Option<Formula>)> {
    let (ring, [x, y, k]) = (EuclideanRing::Integers, ["x", "y", "k"].map(Formula::symbol));
    let [gcd, u, v] = forms.xgcd(&ring, a, b)?;
    let [first, second] = [a, b].map(|n| Scalar::new(n.clone(), forms.domain));
    let equation =
        forms.show_combination([(a.clone(), x.clone()), (b.clone(), y.clone())])?.equals(forms.show(c)?);
    let plan = step!(teacher, "matrix-line-plan", equation);
    let plan = plan.substeps(euclid::teach(teacher, &first, &second, Some(&ring), &gcd, true)?);
    let [quotient, remainder] = forms.divide(&ring, c, &gcd)?;
    let (shown, value) = (forms.show(&gcd)?, forms.show(c)?);
    if !remainder.is_zero() {
        let division = value.equals(forms.show(&quotient)? * &shown + forms.show(&remainder)?);
        let answer = step!(teacher, "matrix-line-none", gcd = shown, value).equation(forms.domain, division);
        return Ok((vec![plan, answer], None));
    }
    let solution = [forms.mul(&u, &quotient)?, forms.mul(&v, &quotient)?];
    let (x0, y0) = (forms.show(&solution[0])?, forms.show(&solution[1])?);
    let identity = (forms.show(a)? * &x0 + forms.show(b)? * &y0).equals(&value);
    let particular =
        step!(teacher, "matrix-line-particular", gcd = &shown, value, quotient = forms.show(&quotient)?);
    let (a_rest, b_rest) = (forms.div(a, &gcd)?, forms.div(b, &gcd)?);
    let moved = |start: Formula, step: Form| {
        Result::Ok(Formula::sum([start, forms.show_combination([(step, k.clone())])?]))
    };
    let (x1, y1) = (moved(x0, forms.neg(&b_rest))?, moved(y0, a_rest.clone())?);
    let general = step!(
        teacher,
        "matrix-line-general",
        factor = if shown == Formula::from(1) { "none" } else { "some" },
        gcd = shown,
        a = forms.show(&a_rest)?,
        b = forms.show(&b_rest)?
    )
    .system(&[x.equals(&x1), y.equals(&y1)])
    .claim(forms.domain, [(forms.show(a)? * x1 + forms.show(b)? * y1).equals(value)]);
    let kernel = Matrix::from_rows(2, vec![vec![forms.neg(&b_rest), a_rest]]);
    let steps = vec![plan, particular.equation(forms.domain, identity), general];
    Ok((steps, Some(general_solution(forms, &solution, &kernel)?)))
}

/// The steps that reach `A·V = H`, and the row of each pivot of `H`.
fn change_of_unknowns(
    board: &mut Board<'_>,
    ring: &EuclideanRing,
    plan: &str,
) -> Result<(Vec<Step>, Vec<usize>)> {
    let (teacher, forms, start) = (board.teacher, board.forms, board.forms.show_matrix(&board.matrix)?);
    let plan = step!(teacher, plan).grid(&forms, "A", &board.matrix)?;
    let pivots = board.hermite(ring, Side::Columns)?;
    let claim = (start * forms.show_matrix(&board.right)?).equals(forms.show_matrix(&board.matrix)?);
    let result = step!(teacher, "matrix-system-change").grid(&forms, "H", &board.matrix)?.grid(
        &forms,
        "V",
        &board.right,
    )?;
    Ok((vec![plan.substeps(board.take_steps()), result.claim(forms.domain, [claim])], pivots))
}

fn by_hermite_form(
    mut board: Board<'_>,
    ring: &EuclideanRing,
    right: &[Form],
) -> Result<(Vec<Step>, Option<Formula>)> {
    let (teacher, forms) = (board.teacher, board.forms);
    let (mut steps, pivots) = change_of_unknowns(&mut board, ring, "matrix-system-plan")?;
    let unknown = |j: usize| Formula::indexed("y", j + 1);
    let (mut values, mut solving, mut is_solvable) = (Vec::new(), Vec::new(), true);
    for (i, (row, value)) in board.matrix.rows().zip(right).enumerate() {
        let equation =
            forms.show_combination(row.iter().cloned().zip((0..).map(unknown)))?.equals(forms.show(value)?);
        let (rest, j) = (forms.sub(value, &forms.dot(row, &values)?)?, values.len());
        let step = if pivots.get(j) == Some(&i) {
            let [quotient, remainder] = forms.divide(ring, &rest, &row[j])?;
            let (pivot, shown, rest) = (forms.show(&row[j])?, forms.show(&quotient)?, forms.show(&rest)?);
            values.push(quotient);
            is_solvable = remainder.is_zero();
            match is_solvable {
                true => step!(teacher, "matrix-system-value", equation, value = unknown(j).equals(shown)),
                false => step!(teacher, "matrix-system-indivisible", equation, pivot, rest),
            }
        } else {
            is_solvable = rest.is_zero();
            step!(teacher, if is_solvable { "matrix-system-holds" } else { "matrix-system-fails" }, equation)
        };
        solving.push(step);
        if !is_solvable {
            break;
        }
    }
    steps.push(step!(teacher, "matrix-system-solve", right = forms.show_vector(right)?).substeps(solving));
    if !is_solvable {
        steps.push(step!(teacher, "matrix-system-none"));
        return Ok((steps, None));
    }
    let solution = board.right.rows().map(|row| forms.dot(row, &values)).collect::<Result<Vec<_>>>()?;
    let kernel = last_columns(&board.right, pivots.len());
    let answer = step!(teacher, "matrix-system-answer", count = kernel.height());
    let general = general_solution(&forms, &solution, &kernel)?;
    steps.push(answer.display(&general));
    Ok((steps, Some(general)))
}

/// The columns from `start` on, as rows.
fn last_columns(matrix: &Matrix<Form>, start: usize) -> Matrix<Form> {
    matrix.clone().split_at_column(start).1.transposed()
}

/// The kernel over ZZ or K[x].
pub(super) fn teach_lattice_kernel(mut board: Board<'_>, given: &Matrix<Form>) -> Result<Vec<Step>> {
    let (teacher, forms, matrix) = (board.teacher, board.forms, board.matrix.clone());
    let (mut steps, pivots) =
        change_of_unknowns(&mut board, &forms.ring_of_entries(&matrix)?, "matrix-lattice-plan")?;
    let basis = last_columns(&board.right, pivots.len());
    require_agreement(forms.hermite(&basis)?.rows().eq(forms.hermite(given)?.rows()))?;
    if is_empty(&basis) {
        steps.push(step!(teacher, "matrix-kernel-zero"));
        return Ok(steps);
    }
    let answer = step!(teacher, "matrix-lattice-answer").grid(&forms, "", &basis)?;
    steps.push(answer.claim(forms.domain, forms.kernel_claims(&matrix, &basis)?));
    if basis != *given {
        let other = step!(teacher, "matrix-lattice-other").grid(&forms, "", given)?;
        steps.push(other.claim(forms.domain, forms.kernel_claims(&matrix, given)?));
    }
    Ok(steps)
}
