//! What `*`, `/`, `^` and `=` mean for permutations, their groups and their maps.

use super::group::{Permutations, Side};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::value::data::Value;
use crate::value::verdict::Verdict;

/// Whether arithmetic on this value belongs here.
pub(crate) fn concerns(value: &Value) -> bool {
    matches!(value, Value::Permutation(_) | Value::PermutationGroup(_) | Value::GroupMap(_))
}

pub(crate) fn refusal(operation: &str, operands: &[Value]) -> Error {
    let mut kinds: Vec<&str> = operands.iter().map(Value::kind).collect();
    kinds.dedup();
    kinds.truncate(3);
    Error::domain(format!("the {operation} of {} has no meaning", kinds.join(" and ")))
}

/// `p*q` applies q first, and so does `f*g`.
pub(crate) fn product(factors: &[Value], budget: &Budget) -> Result<Value> {
    let Some((first, others)) = factors.split_first() else { return Ok(Int::ONE.into()) };
    if let Some(groups) =
        factors.iter().map(|factor| Side::of(factor, budget)).collect::<Result<Option<Vec<_>>>>()?
    {
        return direct_product(groups.iter().map(Side::group), budget);
    }
    others.iter().try_fold(first.clone(), |left, right| {
        budget.poll()?;
        match (&left, right) {
            (Value::Permutation(p), Value::Permutation(q)) => Ok(Value::permutation(q.then(p))),
            (Value::GroupMap(f), Value::GroupMap(g)) => Ok(f.after(g, budget)?.into_value()),
            (Value::Permutation(_), Value::Scalar(_)) => Err(refusal("product", factors)
                .with_hint("to apply a permutation, define it as p and write p(k)")),
            _ => Err(refusal("product", factors)),
        }
    })
}

fn direct_product<'a>(groups: impl Iterator<Item = &'a PermutationGroup>, budget: &Budget) -> Result<Value> {
    Ok(Permutations::from(PermutationGroup::direct_product(groups, budget)?).into_value())
}

pub(crate) fn quotient(top: Value, bottom: Value, budget: &Budget) -> Result<Value> {
    match (&top, &bottom, top.as_permutation()) {
        (Value::PermutationGroup(g), Value::PermutationGroup(h), _) => {
            Ok(g.quotient(&h.group, budget)?.into_value())
        }
        (Value::PermutationGroup(g), Value::List(..), _) => {
            Ok(g.quotient(&g.subgroup(&bottom, budget)?.group, budget)?.into_value())
        }
        (_, Value::Permutation(q), Some(p)) => Ok(Value::permutation(q.inverse().then(&p))),
        _ => Err(refusal("quotient", &[top, bottom])),
    }
}

pub(crate) fn power(base: Value, exponent: Value, budget: &Budget) -> Result<Value> {
    match (&base, exponent.as_integer()) {
        (Value::Permutation(p), Some(n)) => Ok(Value::permutation(p.pow(n))),
        (Value::PermutationGroup(g), Some(n)) if !n.is_negative() => {
            let count = budget.reserve_items(n.to_u64().unwrap_or(u64::MAX), 256)?;
            direct_product(std::iter::repeat_n(&g.group, count), budget)
        }
        (Value::GroupMap(f), Some(n)) if *n == -1 => Ok(f.inverse(budget)?.into_value()),
        (Value::GroupMap(_), Some(_)) => Err(Error::unsupported("a power of a map, other than its inverse")),
        (Value::Permutation(_), None) => Err(Error::domain("the power of a permutation needs an integer")),
        _ => Err(Error::domain(format!("{} cannot be raised to this power", base.kind()))),
    }
}

/// Decides an equality, if it is one of permutations, of their groups or of maps.
pub(crate) fn equality(left: &Value, right: &Value, budget: &Budget) -> Result<Option<Verdict>> {
    let reason = match (left, right) {
        _ if !concerns(left) && !concerns(right) => return Ok(None),
        (Value::PermutationGroup(a), Value::PermutationGroup(b)) => {
            let stray = |a: &PermutationGroup, b: &PermutationGroup, side: &str| {
                let stray = a.generators().iter().find(|g| !b.contains(g));
                stray.map(|g| format!("only the {side} group holds {g}"))
            };
            stray(&a.group, &b.group, "first").or_else(|| stray(&b.group, &a.group, "second"))
        }
        (Value::GroupMap(f), Value::GroupMap(g)) => (!f.equals(g, budget)?).then(|| "the maps differ".into()),
        (Value::PermutationGroup(_), other) | (other, Value::PermutationGroup(_))
            if other.as_abelian().is_some() =>
        {
            Some("the groups have different elements; is_isomorphic compares their structure".into())
        }
        _ => match left.as_permutation().zip(right.as_permutation()) {
            Some((p, q)) => difference(&p, &q),
            None => return Ok(None),
        },
    };
    Ok(Some(Verdict { truth: Some(reason.is_none()), reason, ..Verdict::default() }))
}

fn difference(p: &Permutation, q: &Permutation) -> Option<String> {
    let point = (0..p.degree().max(q.degree())).find(|&point| p.apply(point) != q.apply(point))?;
    Some(format!("they send {} to {} and to {}", point + 1, p.apply(point) + 1, q.apply(point) + 1))
}
