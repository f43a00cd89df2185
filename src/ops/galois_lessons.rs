//! From the calls of Galois operators to their lessons.

use super::call::Call;
use crate::error::Result;
use crate::lesson::{Teacher, extensions, galois as lessons};
use crate::render::Step;
use crate::value::galois::{Origin, of_polynomial};
use crate::value::{Base, Domain, Form, Forms, Value, Var};

/// The working for the group of a polynomial argument, if it is taken over QQ.
fn of_rational_polynomial(call: &Call<'_>, origin: &Origin, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Value::Scalar(poly) = call.value(0)? else { return Ok(Vec::new()) };
    let field = call.in_ring(poly)?.domain;
    let is_rational = call.len() == 1 && field.is_prime_ring() && field.base() <= Base::Rationals;
    if is_rational { lessons::teach_group(teacher, &poly.form, &origin.group) } else { Ok(Vec::new()) }
}

fn origin(group: &Value) -> Option<&Origin> {
    if let Value::PermutationGroup(group) = group { group.origin() } else { None }
}

pub(super) fn group(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Some(origin) = origin(result) else { return Ok(Vec::new()) };
    let Value::Ring(top) = call.value(0)? else { return of_rational_polynomial(call, origin, teacher) };
    let base = match &origin.base {
        _ if call.len() == 2 => call.forms(1)?.domain.clone(),
        Some(base) => base.clone(),
        None => Domain::generated_by(&[], call.budget())?,
    };
    lessons::teach_automorphisms(teacher, origin, top, &base)
}

pub(super) fn correspondence(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Value::List(pairs, _) = result else { return Ok(Vec::new()) };
    let (mut found, mut fields) = (None, Vec::new());
    for pair in pairs.iter() {
        if let Value::List(pair, _) = pair
            && let [group, Value::Ring(field)] = &pair[..]
        {
            found = origin(group);
            fields.push(field.clone());
        }
    }
    let Some(origin) = found else { return Ok(Vec::new()) };
    lessons::teach_correspondence(teacher, origin, &fields, of_rational_polynomial(call, origin, teacher)?)
}

pub(super) fn constructibility(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let (number, plain) = (&call.scalar(0)?.form, Forms::new(Domain::UNNAMED, call.budget()));
    let (Value::Boolean(given), true) = (result, number.symbols().is_empty()) else { return Ok(Vec::new()) };
    extensions::teach_constructibility(teacher, number, *given, &|poly: &Form| {
        let group = of_polynomial(&plain, poly, &Var::Symbol("x".into()))?.group;
        Ok((lessons::teach_group(teacher, poly, &group)?, group.order().clone()))
    })
}
