//! What `+`, `*`, `/`, `^` and `=` mean for abelian groups, their elements and their maps.

use super::group::{AbelianGroup, AbelianMap};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::abelian::{Abelian, Vector};
use crate::num::Int;
use crate::ring::{Residues, Ring};
use crate::value::data::Value;
use crate::value::scalar::Scalar;
use crate::value::verdict::Verdict;

/// Whether arithmetic on this value belongs here.
pub(crate) fn concerns(value: &Value) -> bool {
    matches!(value, Value::Ring(_) | Value::AbelianGroup(_) | Value::AbelianElement(_) | Value::AbelianMap(_))
}

fn refusal(operation: &str, operands: &[Value]) -> Error {
    let mut kinds: Vec<&str> = operands.iter().map(Value::kind).collect();
    kinds.dedup();
    kinds.truncate(3);
    let message = format!("the {operation} of {}", kinds.join(" and "));
    if operands.iter().any(|value| matches!(value, Value::Ring(_) | Value::AbelianMap(_))) {
        Error::unsupported(message)
    } else {
        Error::domain(format!("{message} has no meaning"))
    }
}

/// The group in which the elements among `values` meet.
fn meeting(values: &[Value], budget: &Budget) -> Result<Option<AbelianGroup>> {
    let mut common: Option<AbelianGroup> = None;
    for value in values {
        let Value::AbelianElement(element) = value else { continue };
        let parent = &element.parent;
        common = Some(match common {
            Some(known) if known == *parent => known,
            Some(known) if known.receives(parent, budget)? => known.with(known.group.whole()),
            Some(_) => parent.with(parent.group.whole()),
            None => parent.clone(),
        });
    }
    let is_typed = |value: &Value| matches!(value, Value::AbelianElement(_));
    Ok(common.map(|group| if values.iter().all(is_typed) { group } else { group.with(group.group.whole()) }))
}

fn combined(group: &AbelianGroup, operands: &[Value], budget: &Budget) -> Result<Value> {
    let mut total = vec![Int::ZERO; group.group.width()];
    for operand in operands {
        budget.poll()?;
        total.iter_mut().zip(group.read(operand, budget)?).for_each(|(sum, x)| *sum += &x);
    }
    group.element(total, budget)
}

fn scaled(vector: &[Int], times: &Int, budget: &Budget) -> Result<Vector> {
    vector.iter().map(|x| x.times(times, budget)).collect()
}

pub(crate) fn sum(terms: &[Value], budget: &Budget) -> Result<Value> {
    match meeting(terms, budget)? {
        Some(group) if group.is_additive() => combined(&group, terms, budget),
        Some(_) => Err(refusal("sum", terms).with_hint("this group is written with * and ^")),
        None => Err(refusal("sum", terms).with_hint("write a direct sum as A * B")),
    }
}

pub(crate) fn negated(value: Value, budget: &Budget) -> Result<Value> {
    product(&[Int::from(-1).into(), value], budget)
}

/// The factors, once each map has been applied to the value that follows it, as in `inverse(f)(g)`.
fn applied(factors: &[Value], budget: &Budget) -> Result<Vec<Value>> {
    let mut results = Vec::new();
    for factor in factors {
        let mut factor = factor.clone();
        while let (
            Some(Value::AbelianMap(f)),
            Value::Scalar(_) | Value::List(..) | Value::AbelianElement(_),
        ) = (results.last(), &factor)
        {
            factor = f.apply(&factor, budget)?;
            results.pop();
        }
        results.push(factor);
    }
    Ok(results)
}

/// The rings ZZ/n that a group is the sum of. They multiply its elements entry by entry.
fn rings(group: &AbelianGroup, budget: &Budget) -> Result<Vec<Int>> {
    group.group.relations().orders().ok_or_else(|| {
        Error::domain(format!(
            "the elements of {} cannot be multiplied: it is not a sum of rings",
            group.text(budget)
        ))
        .with_hint("write a multiple as n*g")
    })
}

fn ring_product(group: &AbelianGroup, factors: &[&Value], times: &Int, budget: &Budget) -> Result<Value> {
    let mut total = vec![times.clone(); rings(group, budget)?.len()];
    for factor in factors {
        let entries = total.iter().zip(group.read(factor, budget)?).map(|(x, y)| x.times(&y, budget));
        total = group.group.relations().reduced(entries.collect::<Result<_>>()?, budget)?;
    }
    group.with(group.group.whole()).element(total, budget)
}

fn ring_power(group: &AbelianGroup, element: &[Int], exponent: &Int, budget: &Budget) -> Result<Value> {
    let power = |(x, n): (&Int, &Int)| {
        let ring = Residues::new(n, budget);
        let base = if exponent.is_negative() { ring.inverse(x)? } else { Some(x.clone()) };
        ring.pow(&base.ok_or_else(|| Error::domain("this element is not invertible"))?, &exponent.abs())
    };
    let entries = element.iter().zip(&rings(group, budget)?).map(power).collect::<Result<_>>()?;
    group.with(group.group.whole()).element(entries, budget)
}

pub(crate) fn product(factors: &[Value], budget: &Budget) -> Result<Value> {
    let factors = &applied(factors, budget)?[..];
    if let [image] = factors {
        return Ok(image.clone());
    }
    if let Some(scalars) =
        factors.iter().map(|factor| factor.clone().into_scalar().ok()).collect::<Option<Vec<_>>>().as_mut()
    {
        return Ok(Scalar::combine(scalars, budget, |forms, all| {
            forms.product(all.iter().map(|a| &a.form))
        })?
        .into());
    }
    let common = meeting(factors, budget)?;
    if let Some(group) = common.as_ref().filter(|group| !group.is_additive()) {
        return combined(group, factors, budget);
    }
    let integers: Vec<Int> = factors.iter().filter_map(Value::as_integer).cloned().collect();
    let others: Vec<&Value> = factors.iter().filter(|factor| factor.as_integer().is_none()).collect();
    let (times, groups) = (Int::product(&integers, budget)?, others.iter().map(|other| other.as_abelian()));
    match (&others[..], groups.collect::<Option<Vec<_>>>().as_deref()) {
        ([Value::AbelianElement(g)], _) => g.parent.element(scaled(&g.vector, &times, budget)?, budget),
        (_, Some([only])) if only.is_additive() => {
            let multiples = only.group.spanning_set(budget)?.into_iter().map(|g| scaled(&g, &times, budget));
            Ok(only.with(only.group.subgroup(multiples.collect::<Result<_>>()?, budget)?).into_value())
        }
        (_, Some(groups)) if integers.is_empty() => direct_product(groups.iter(), budget),
        ([Value::AbelianMap(_), ..], _) if integers.is_empty() => composed(factors, budget),
        _ => ring_product(&common.ok_or_else(|| refusal("product", factors))?, &others, &times, budget),
    }
}

fn direct_product<'a>(
    groups: impl Iterator<Item = &'a AbelianGroup> + Clone,
    budget: &Budget,
) -> Result<Value> {
    Ok(AbelianGroup::from(Abelian::product(groups.map(|factor| &factor.group), budget)?).into_value())
}

/// `f*g` applies g first.
fn composed(maps: &[Value], budget: &Budget) -> Result<Value> {
    let compose = |outer: Value, inner: &Value| match (&outer, inner) {
        (Value::AbelianMap(f), Value::AbelianMap(g)) if f.source == g.target => {
            let map = f.map.after(&g.map, budget)?;
            Ok(AbelianMap { source: g.source.clone(), target: f.target.clone(), map }.into_value())
        }
        (Value::AbelianMap(f), Value::AbelianMap(g)) => {
            let (from, to) = (f.source.text(budget), g.target.text(budget));
            Err(Error::domain(format!("a map from {from} cannot follow a map into {to}")))
        }
        _ => Err(refusal("product", maps)),
    };
    maps[1..].iter().try_fold(maps[0].clone(), compose)
}

pub(crate) fn quotient(top: Value, bottom: Value, budget: &Budget) -> Result<Value> {
    if let Some(group) = top.as_abelian() {
        let subgroup = match bottom.as_abelian() {
            Some(subgroup) => subgroup,
            None if matches!(bottom, Value::List(..)) && group.is_additive() => {
                return Ok(group.modulo(group.read_all(&bottom, budget)?, budget)?.into_value());
            }
            None if matches!(bottom, Value::List(..)) => group.subgroup(&bottom, budget)?,
            None => {
                return Err(refusal("quotient", &[top, bottom])
                    .with_hint("divide by a subgroup or a list of elements"));
            }
        };
        if !group.has_subgroup(&subgroup, budget)? {
            let message = format!("{} is not a subgroup of {}", subgroup.text(budget), group.text(budget));
            return Err(Error::domain(message).with_hint("build one with subgroup(G, [g, …])"));
        }
        return Ok(group.quotient(&subgroup, budget)?.into_value());
    }
    let pair = [top, bottom];
    let Some(group) = meeting(&pair, budget)?.filter(|group| !group.is_additive()) else {
        return Err(refusal("quotient", &pair));
    };
    let (a, b) = (group.read(&pair[0], budget)?, group.read(&pair[1], budget)?);
    group.element(a.iter().zip(b).map(|(a, b)| a - b).collect(), budget)
}

pub(crate) fn power(base: Value, exponent: Value, budget: &Budget) -> Result<Value> {
    match (&base, base.as_abelian(), exponent.as_integer()) {
        (_, Some(group), Some(n)) if !n.is_negative() => {
            let count = budget.reserve_items(n.to_u64().unwrap_or(u64::MAX), 256)?;
            direct_product(std::iter::repeat_n(&group, count), budget)
        }
        (_, Some(_), _) => Err(Error::domain("the power of a group needs an integer that is not negative")),
        (Value::AbelianElement(g), _, Some(n)) if !g.parent.is_additive() => {
            g.parent.element(scaled(&g.vector, n, budget)?, budget)
        }
        (Value::AbelianElement(g), _, Some(n)) => ring_power(&g.parent, &g.vector, n, budget),
        (Value::AbelianMap(f), _, Some(n)) if *n == -1 => Ok(f.inverse(budget)?.into_value()),
        _ => Err(refusal("power", &[base, exponent.clone()])),
    }
}

/// Decides an equality, if it is one of groups, of elements or of maps.
pub(crate) fn equality(left: &Value, right: &Value, budget: &Budget) -> Result<Option<Verdict>> {
    let verdict = |truth, reason| Ok(Some(Verdict { truth: Some(truth), reason, ..Verdict::default() }));
    let is_ours = |value: &Value| concerns(value) && !matches!(value, Value::Ring(_));
    if !(is_ours(left) || is_ours(right)) || [left, right].iter().any(|side| matches!(side, Value::None(_))) {
        return Ok(None);
    }
    if let (Value::AbelianMap(f), Value::AbelianMap(g)) = (left, right) {
        return verdict(f.source == g.source && f.target == g.target && f.map == g.map, None);
    }
    if let Some((a, b)) = left.as_abelian().zip(right.as_abelian()) {
        let is_copy = a != b && a.group.invariants(budget)? == b.group.invariants(budget)?;
        return verdict(a == b, is_copy.then(|| "the groups are isomorphic, but not the same".into()));
    }
    let Some(group) = meeting(&[left.clone(), right.clone()], budget)? else { return Ok(None) };
    let reduced = |side| group.group.relations().reduced(group.read(side, budget)?, budget);
    verdict(reduced(left)? == reduced(right)?, None)
}
