//! Isomorphisms and homomorphisms with a permutation group at one end at least.

use super::call::Call;
use crate::error::{Error, ErrorKind, Result};
use crate::group::permutation::{Homomorphism, Presentation};
use crate::lesson::Teacher;
use crate::lesson::permutations::teach_comparison;
use crate::render::Step;
use crate::value::{GroupMap, Side, Value};

fn side(call: &Call<'_>, k: usize) -> Result<Side> {
    let value = call.value(k)?;
    Side::of(value, call.budget())?.ok_or_else(|| call.expected(k, "a group", value))
}

/// For one group of each kind, whether they are isomorphic. The abelian one may be huge or infinite.
fn have_same_invariants(call: &Call<'_>) -> Result<Option<bool>> {
    let budget = call.budget();
    let (group, abelian) = match (call.value(0)?, call.value(1)?) {
        (Value::PermutationGroup(g), other) | (other, Value::PermutationGroup(g)) => {
            (&g.group, other.as_abelian())
        }
        _ => return Ok(None),
    };
    let Some(abelian) = abelian else { return Ok(None) };
    Ok(Some(
        group.is_abelian(budget)?
            && Presentation::new(group, budget)?.invariants() == abelian.group.invariants(budget)?,
    ))
}

pub(super) fn is_isomorphic(call: &Call<'_>) -> Result<Value> {
    Ok(Value::Boolean(match have_same_invariants(call)? {
        Some(answer) => answer,
        None => side(call, 0)?.group().isomorphism(side(call, 1)?.group(), call.budget())?.is_some(),
    }))
}

pub(super) fn isomorphism(call: &Call<'_>) -> Result<Value> {
    if have_same_invariants(call)? == Some(false) {
        return Ok(Value::None(Some("they are not both abelian with the same invariants".into())));
    }
    let (source, target) = (side(call, 0)?, side(call, 1)?);
    Ok(match source.group().isomorphism(target.group(), call.budget())? {
        Some(map) => GroupMap { source, target, map }.into_value(),
        None => {
            let difference = source.group().difference(target.group(), call.budget())?;
            Value::None(difference.map(|difference| difference.to_string().into()))
        }
    })
}

/// The inner error says why well-formed pairs define no map.
pub(super) fn homomorphism(call: &Call<'_>) -> Result<Result<Value>> {
    let (source, target, budget) = (side(call, 1)?, side(call, 2)?, call.budget());
    let refusal =
        |found: &Value| call.expected(0, "a list of pairs [g, image], whose g generate the source", found);
    let Value::List(items, _) = call.count(0)? else { return Err(refusal(call.count(0)?)) };
    let pair = |item: &Value| match item {
        Value::List(pair, _) if pair.len() == 2 => {
            Ok((source.read(&pair[0], budget)?, target.read(&pair[1], budget)?))
        }
        _ => Err(refusal(item)),
    };
    let pairs = items.iter().map(pair).collect::<Result<Vec<_>>>()?;
    if !source.group().is_generated_by(pairs.iter().map(|(g, _)| g.clone()).collect(), budget)? {
        return Err(Error::domain("the elements whose images are given do not generate the source"));
    }
    match Homomorphism::new(source.group(), target.group(), &pairs, budget) {
        Err(error) if error.kind() != ErrorKind::Domain => Err(error),
        map => Ok(map.map(|map| GroupMap { source, target, map }.into_value())),
    }
}

pub(super) fn teach(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let is_isomorphic = matches!(result, Value::Boolean(true) | Value::GroupMap(_));
    teach_comparison(teacher, [call.value(0)?, call.value(1)?], is_isomorphic)
}
