//! Operators that build rings.

use super::call::Call;
use super::operator::{Operator, Yields};
use crate::error::Result;
use crate::value::{Value, finite_field};

pub(super) const OPERATORS: &[Operator] = &[Operator {
    signature: "GF(q, name)",
    doc: "The field of q = p^n elements. Its generator is `a` unless named; its modulus is the monic irreducible whose value at p is least.",
    example: ["a^2 over GF(9)", "2"],
    arity: [1, 2],
    yields: Yields::Count,
    ..Operator::unary(field)
}];

fn field(call: &Call<'_>) -> Result<Value> {
    let generator = (call.len() == 2).then(|| call.bare_name(1)).transpose()?;
    finite_field(call.integer(0)?, generator, call.budget()).map(Value::Ring)
}
