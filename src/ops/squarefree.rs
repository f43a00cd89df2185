//! Squarefree decomposition.

use super::call::Call;
use super::operator::Operator;
use crate::error::Result;
use crate::lesson::{self, Teacher};
use crate::render::Step;
use crate::value::Value;

pub(super) const OPERATORS: &[Operator] = &[Operator {
    signature: "squarefree(P)",
    doc: "The content, then coprime squarefree factors, one for each multiplicity, in rising order.",
    example: ["squarefree(x^5 - x^3)", "(x^2 - 1)*x^3"],
    lesson: Some(teach),
    ..Operator::unary(squarefree)
}];

fn squarefree(call: &Call<'_>) -> Result<Value> {
    let scalar = call.scalar(0)?;
    scalar.require_membership(call.budget())?;
    let forms = scalar.forms(call.budget());
    // Only the shape is kept, since these factors must not pass for irreducible ones.
    Ok(scalar.clone().with_shape(forms.squarefree(&scalar.form)?.expr(&forms)?).into())
}

fn teach(_: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    lesson::factoring::teach_squarefree(teacher, &result.clone().into_scalar()?)
}
