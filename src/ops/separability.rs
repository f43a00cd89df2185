//! Separability of field extensions.

use super::call::Call;
use super::fields::{degree_over, not_a_subfield};
use super::operator::Operator;
use super::rings::on_structures;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::value::Forms;

pub(super) const OPERATORS: &[Operator] = &[Operator {
    signature: "separable_degree(L, K)",
    doc: "The number of K-embeddings of L in an algebraic closure. K is by default the bottom of the tower.",
    example: ["separable_degree(GF(5)(t)[y]/(y^10 - t))", "2"],
    arity: [1, 2],
    ..on_structures(|call| Ok(degrees(call)?.0.into()))
}];

/// `is_separable(L)` and `is_separable(L, K)`.
pub(super) fn is_separable(call: &Call<'_>) -> Result<bool> {
    Ok(degrees(call)?.1.is_one())
}

/// The separable and the inseparable degree.
fn degrees(call: &Call<'_>) -> Result<(Int, Int)> {
    let large = call.field(0)?;
    let (domain, p) = (large.domain, large.domain.characteristic());
    let (degree, level) = if call.len() == 2 {
        let small = call.field(1)?;
        (
            degree_over(&large, &small)?.ok_or_else(|| not_a_subfield(&large, &small))?,
            domain.level_of(small.domain),
        )
    } else {
        (super::fields::degree(call)?, Some(0))
    };
    let degree = degree
        .as_integer()
        .ok_or_else(|| Error::domain(format!("{} expects an extension of finite degree", call.name)))?;
    let inseparable = match level {
        _ if p.is_zero() || domain.is_finite() => Int::ONE,
        Some(level) => inseparable_degree(&large, level),
        None => return Err(call.unsupported_for(&large)),
    };
    Ok((degree / &inseparable, inseparable))
}

/// It multiplies along the tower, and is `p^e` for an irreducible polynomial in `x^(p^e)` and no higher power.
fn inseparable_degree(field: &Forms<'_>, level: usize) -> Int {
    let p =
        field.domain.characteristic().to_u64().and_then(|p| usize::try_from(p).ok()).unwrap_or(usize::MAX);
    let mut degree = Int::ONE;
    for generator in field.domain.generators().iter().skip(level) {
        let terms = generator.modulus.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero());
        let mut step = terms.fold(0, |step, (power, _)| num_integer::gcd(step, power));
        while step.is_multiple_of(p) {
            (step, degree) = (step / p, degree * Int::from(p));
        }
    }
    degree
}
