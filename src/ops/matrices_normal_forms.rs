//! Hermite and Smith forms, and Diophantine systems.

use super::call::Call;
use super::matrices::table;
use super::operator::Operator;
use crate::error::{Error, Result};
use crate::lesson::{self, Teacher};
use crate::linalg::Matrix;
use crate::render::Step;
use crate::value::matrices::Table;
use crate::value::{Form, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "hermite(M)",
        doc: "The Hermite form H = U*M over ZZ, ZZ[i], a field or K[x]: upper, with positive or monic pivots, remainders above them, and zero rows kept. `side = column` gives its mirror H = M*U.",
        example: ["hermite([[1, 2, 3], [4, 5, 2], [6, 7, 9]])", "[[1, 0, 4], [0, 1, 11], [0, 0, 23]]"],
        options: &["side"],
        lesson: Some(teach_hermite),
        ..Operator::unary(hermite)
    },
    Operator {
        signature: "hermite_transform(M)",
        doc: "[U, H] with U invertible and H = U*M or, with `side = column`, H = M*U. U is unique only if the rows (or columns) are independent.",
        example: ["hermite_transform([[2, 4], [3, 5]])", "[[[-1, 1], [3, -2]], [[1, 1], [0, 2]]]"],
        options: &["side"],
        lesson: Some(teach_hermite),
        ..Operator::unary(hermite_transform)
    },
    Operator {
        signature: "smith(M)",
        doc: "The Smith form D = U*M*V over ZZ, ZZ[i], a field or K[x]: diagonal, with each entry dividing the next.",
        example: ["smith([[2, 0], [0, 3]])", "[[1, 0], [0, 6]]"],
        lesson: Some(teach_smith),
        ..Operator::unary(smith)
    },
    Operator {
        signature: "smith_transform(M)",
        doc: "[U, D, V] with D = U*M*V, and U and V invertible. They are not unique.",
        example: ["smith_transform([[2, 4]])", "[[[1]], [[2, 0]], [[1, -2], [0, 1]]]"],
        lesson: Some(teach_smith),
        ..Operator::unary(smith_transform)
    },
    Operator {
        signature: "determinantal_divisors(M)",
        doc: "The gcd of the minors of each order, up to the shorter side. It is 0 past the rank.",
        example: ["determinantal_divisors([[1, 2, 3], [4, 5, 6]])", "[1, 3]"],
        lesson: Some(teach_divisors),
        ..Operator::unary(determinantal_divisors)
    },
    Operator {
        signature: "diophantine(A, b)",
        doc: "[x, K], where the solutions of A*x = b are x plus the combinations of the rows of K; or none. The unknowns are integers, or lie in the ring of the entries: ZZ[i], K[x], ZZ/n or a named field.",
        example: ["diophantine([[6, 15]], [9])", "[[-1, 1], [[-5, 2]]]"],
        arity: [2, 2],
        lesson: Some(teach_diophantine),
        ..Operator::unary(diophantine)
    },
];

fn is_by_columns(call: &Call<'_>) -> Result<bool> {
    Ok(call.choice("side", &["row", "column"])? == "column")
}

/// Column operations are row operations on the transpose.
fn turned(call: &Call<'_>, matrix: &Matrix<Form>) -> Result<Matrix<Form>> {
    Ok(if is_by_columns(call)? { matrix.transposed() } else { matrix.clone() })
}

fn hermite(call: &Call<'_>) -> Result<Value> {
    let table = table(call)?;
    let form = table.forms(call.budget()).hermite(&turned(call, &table.entries)?)?;
    table.with(turned(call, &form)?).value(call.budget())
}

fn hermite_transform(call: &Call<'_>) -> Result<Value> {
    let table = table(call)?;
    let pair = table.forms(call.budget()).hermite_transform(&turned(call, &table.entries)?)?;
    let values = pair.iter().map(|matrix| table.with(turned(call, matrix)?).value(call.budget()));
    Value::list(values.collect::<Result<Vec<_>>>()?)
}

fn spread(table: &Table, diagonal: &[Form]) -> Matrix<Form> {
    Matrix::diagonal(table.entries.height(), table.entries.width(), diagonal, &Form::ZERO)
}

fn smith(call: &Call<'_>) -> Result<Value> {
    let table = table(call)?;
    table
        .with(spread(&table, &table.forms(call.budget()).smith_diagonal(&table.entries)?))
        .value(call.budget())
}

fn smith_transform(call: &Call<'_>) -> Result<Value> {
    let table = table(call)?;
    let smith = table.forms(call.budget()).smith_transform(&table.entries)?;
    let values = [smith.left, spread(&table, &smith.diagonal), smith.right]
        .map(|part| table.with(part).value(call.budget()));
    Value::list(values.into_iter().collect::<Result<Vec<_>>>()?)
}

fn determinantal_divisors(call: &Call<'_>) -> Result<Value> {
    let table = table(call)?;
    table.vector(&table.forms(call.budget()).determinantal_divisors(&table.entries)?)
}

/// The matrix `[A | b]`. One equation may be given without the outer brackets.
fn augmented(call: &Call<'_>) -> Result<Table> {
    let budget = call.budget();
    let left = match call.value(0)? {
        Value::List(row, 0) if !row.is_empty() => Table::of_rows(&[row], budget)?,
        _ => table(call)?,
    };
    let mut right = match call.value(1)? {
        Value::List(items, 0) => Table::of_rows(&[items], budget)?,
        single @ Value::Scalar(_) => Table::of_rows(&[std::slice::from_ref(single)], budget)?,
        other => return Err(call.expected(1, "a vector", other)),
    };
    right.entries = right.entries.transposed();
    if left.entries.height() != right.entries.height() {
        let (shape, count) = (left.shape(), right.entries.height());
        return Err(Error::domain(format!(
            "the matrix is {shape}, but the right-hand side has length {count}"
        )));
    }
    let [left, right] = left.unified(right, budget)?;
    Ok(Table { entries: left.entries.beside(right.entries), zero: left.zero })
}

fn diophantine(call: &Call<'_>) -> Result<Value> {
    match augmented(call)?.solve_augmented(call.budget())? {
        Some((solution, kernel)) => Value::list([kernel.vector(&solution)?, kernel.value(call.budget())?]),
        None => Ok(Value::None(None)),
    }
}

/// The matrices of an answer that is one matrix, or a list of them.
fn matrices(call: &Call<'_>, result: &Value) -> Result<Vec<Matrix<Form>>> {
    let parts = match result {
        Value::List(parts, _) if call.name.ends_with("transform") => parts,
        _ => std::slice::from_ref(result),
    };
    parts.iter().map(|part| Ok(Table::read(part, call.budget())?.entries)).collect()
}

fn teach_hermite(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    lesson::matrices::teach_hermite(teacher, &table(call)?, is_by_columns(call)?, &matrices(call, result)?)
}

fn teach_smith(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    lesson::matrices::teach_smith(teacher, &table(call)?, &matrices(call, result)?)
}

fn teach_divisors(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let divisors = Table::read(&Value::list([result.clone()])?, call.budget())?;
    lesson::matrices::teach_divisors(teacher, &table(call)?, &divisors.entries[0])
}

fn teach_diophantine(call: &Call<'_>, _: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    lesson::matrices::teach_system(teacher, &augmented(call)?)
}
