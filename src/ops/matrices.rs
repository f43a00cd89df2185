//! Linear algebra: determinants, inverses, echelon forms and kernels.

use super::call::Call;
use super::operator::{Operator, on_structures};
use super::{abelian, groups};
use crate::error::Result;
use crate::lesson::{self, Teacher};
use crate::linalg;
use crate::render::Step;
use crate::value::matrices::Table;
use crate::value::{Conditions, Form, Forms, Scalar, Value, Var};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "det(M)",
        doc: "The determinant of a square matrix, over any ring.",
        example: ["det([[a, b], [c, d]])", "a*d - b*c"],
        lesson: Some(|call, result, teacher| {
            lesson::matrices::teach_determinant(teacher, &table(call)?, &result.clone().into_scalar()?.form)
        }),
        ..Operator::unary(determinant)
    },
    Operator {
        signature: "rank(M)",
        doc: "The rank of a matrix. With symbols in it, this is the generic rank, and a note says where it may fall. For an abelian group, the number of free factors.",
        example: ["rank([[1, 2], [3, 1]]) over GF(5)", "1"],
        lesson: Some(teach_rank),
        ..on_structures(rank)
    },
    Operator {
        signature: "transpose(M)",
        doc: "The matrix whose rows are the columns of M. A vector becomes a matrix of one column.",
        example: ["transpose([[1, 2, 3], [4, 5, 6]])", "[[1, 4], [2, 5], [3, 6]]"],
        ..Operator::unary(transpose)
    },
    Operator {
        signature: "adjugate(M)",
        doc: "The transpose of the matrix of cofactors: its product with M is det(M) times the identity.",
        example: ["adjugate([[a, b], [c, d]])", "[[d, -b], [-c, a]]"],
        ..Operator::unary(adjugate)
    },
    Operator {
        signature: "identity(n)",
        doc: "The identity matrix with n rows.",
        example: ["identity(2)", "[[1, 0], [0, 1]]"],
        ..Operator::unary(identity)
    },
    Operator {
        signature: "rref(M)",
        doc: "The reduced row echelon form, zero rows kept. A pivot with symbols in it becomes a condition.",
        example: ["rref([[2, 4, 1], [1, 2, 1]])", "[[1, 2, 0], [0, 0, 1]]"],
        lesson: Some(|call, result, teacher| {
            lesson::matrices::teach_echelon(
                teacher,
                &table(call)?,
                &Table::read(result, call.budget())?.entries,
            )
        }),
        ..Operator::unary(rref)
    },
    Operator {
        signature: "kernel(M)",
        doc: "A basis, as rows, of the vectors v with M*v = 0. Over a named ZZ, ZZ[i] or K[x] it is a basis over that ring; over ZZ/n, the rows generate the kernel. For a homomorphism of groups, the subgroup that it sends to the identity.",
        example: ["kernel([[1, 2, 3], [4, 5, 6]])", "[[1, -2, 1]]"],
        lesson: Some(teach_kernel),
        ..on_structures(kernel)
    },
    Operator {
        signature: "charpoly(M, x)",
        doc: "det(x*I - M). If x is left out and is taken by the entries, the variable is the first free one of y, z, x1, x2, …",
        example: ["charpoly([[1, 2], [3, 4]])", "x^2 - 5*x - 2"],
        arity: [1, 2],
        ..Operator::unary(charpoly)
    },
];

/// The matrix that is the first argument, in the statement's ring.
pub(super) fn table(call: &Call<'_>) -> Result<Table> {
    let table = Table::read(call.value(0)?, call.budget())?;
    if table.zero.domain.is_unnamed() { table.joined(call.host.ring(), call.budget()) } else { Ok(table) }
}

fn square(call: &Call<'_>) -> Result<Table> {
    let table = table(call)?;
    table.order(call.name)?;
    Ok(table)
}

fn determinant(call: &Call<'_>) -> Result<Value> {
    let table = square(call)?;
    Ok(table.zero.with_form(table.forms(call.budget()).determinant(&table.entries)?).into())
}

pub(super) fn trace(call: &Call<'_>) -> Result<Value> {
    if call.len() > 1 {
        return Err(call.expected(0, "an element of a ring when a subfield is given", call.value(0)?));
    }
    let table = square(call)?;
    let diagonal = (0..table.entries.height()).map(|k| &table.entries[k][k]);
    Ok(table.zero.with_form(table.forms(call.budget()).sum(diagonal)?).into())
}

fn is_on_matrix(call: &Call<'_>) -> Result<bool> {
    Ok(matches!(call.value(0)?, Value::List(..)))
}

fn rank(call: &Call<'_>) -> Result<Value> {
    if !is_on_matrix(call)? {
        return groups::rank(call);
    }
    let table = table(call)?;
    let forms = table.forms(call.budget());
    let (rank, minor) = forms.rank(&table.entries)?;
    let is_declared = |var: &Var| forms.domain.variables().contains(var);
    if let [condition] = Conditions::nonzero(&forms, &minor)?.as_slice()
        && !forms.domain.free_symbols(condition).iter().all(is_declared)
    {
        call.note(format!("this is the generic rank; it may be lower where {} = 0", forms.text(condition)));
    }
    Ok(rank.into())
}

fn teach_rank(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    if !is_on_matrix(call)? {
        return groups::teach(call, result, teacher);
    }
    lesson::matrices::teach_rank(teacher, &table(call)?, &result.clone().into_scalar()?.form)
}

fn transpose(call: &Call<'_>) -> Result<Value> {
    let table = match call.value(0)? {
        Value::List(items, 0) => Table::of_rows(&[items], call.budget())?,
        _ => table(call)?,
    };
    table.with(table.entries.transposed()).value(call.budget())
}

fn adjugate(call: &Call<'_>) -> Result<Value> {
    let table = square(call)?;
    table.with(table.forms(call.budget()).adjugate(&table.entries)?.1).value(call.budget())
}

pub(super) fn inverse(call: &Call<'_>) -> Result<Value> {
    table(call)?.inverse(call.budget())?.value(call.budget())
}

pub(super) fn teach_inverse(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    if !is_on_matrix(call)? {
        return Ok(Vec::new());
    }
    lesson::matrices::teach_inverse(teacher, &table(call)?, &Table::read(result, call.budget())?.entries)
}

fn identity(call: &Call<'_>) -> Result<Value> {
    let (order, budget) = (call.integer_from(0, 0)?, call.budget());
    budget.reserve(order.to_f64().powi(2) * (size_of::<Form>() + size_of::<Value>()) as f64)?;
    let (ring, order) = (call.host.ring(), budget.reserve_items(order.to_u64().unwrap_or(u64::MAX), 1)?);
    Table {
        entries: linalg::identity(&Forms::new(ring, budget), order)?,
        zero: Scalar::new(Form::ZERO, ring),
    }
    .value(budget)
}

fn rref(call: &Call<'_>) -> Result<Value> {
    let (table, budget) = (table(call)?, call.budget());
    let forms = table.forms(budget);
    let reduced = forms.reduce_rows(&table.entries)?;
    let form = table.with(forms.unit_pivots(&reduced, table.entries.height())?);
    form.assuming_nonzero(&reduced.scale, budget)?.value(budget)
}

fn kernel(call: &Call<'_>) -> Result<Value> {
    if !is_on_matrix(call)? {
        return abelian::kernel(call);
    }
    table(call)?.kernel(call.budget())?.value(call.budget())
}

fn teach_kernel(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    if !is_on_matrix(call)? {
        return Ok(Vec::new());
    }
    lesson::matrices::teach_kernel(teacher, &table(call)?, &Table::read(result, call.budget())?.entries)
}

fn charpoly(call: &Call<'_>) -> Result<Value> {
    let (table, budget) = (square(call)?, call.budget());
    let x = if call.len() > 1 { call.value(1)?.clone() } else { unused_variable(call, &table).into() };
    let [table, x] = table.unified(Table::of_rows(&[&[x]], budget)?, budget)?;
    Ok(table
        .zero
        .with_form(table.forms(budget).characteristic_polynomial(&table.entries, &x.entries[0][0])?)
        .into())
}

fn unused_variable(call: &Call<'_>, table: &Table) -> Form {
    let taken = Vec::from_iter(table.entries.rows().flatten().flat_map(Form::symbols));
    let mut names = ["x", "y", "z"].map(String::from).into_iter().chain((1..).map(|k| format!("x{k}")));
    let is_free = |var: Var| !taken.contains(&var) && !table.zero.domain.is_scalar(&var);
    let name = names.find(|name| is_free(Var::Symbol(name.into()))).unwrap_or_default();
    if name != "x" {
        call.note(format!("x is taken, so the variable is {name}"));
    }
    Form::of_var(Var::Symbol(name.into()))
}
