//! Galois groups, splitting fields and the correspondence.

use std::sync::Arc;

use super::call::Call;
use super::fields::{degree, degree_over, not_a_subfield};
use super::galois_lessons;
use super::operator::{Operator, Yields};
use super::rings::on_structures;
use super::separability::is_separable;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::galois::transitive_id;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::GALOIS_NOTED_POINTS;
use crate::value::galois::{self, Origin};
use crate::value::{Base, Domain, Forms, Permutations, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "galois_group(P)",
        doc: "The Galois group of P over the statement's field, acting on the k of root(P, k). galois_group(L) and galois_group(L, K) are the automorphisms of a field, acting on the images of its generators.",
        example: ["name(galois_group(x^4 - 2))", "D4"],
        arity: [1, 2],
        lesson: Some(galois_lessons::group),
        ..on_structures(|call| Ok(Permutations::of_origin(origin(call)?).into_value()))
    },
    Operator {
        signature: "transitive_id(G)",
        doc: "[n, k] for the transitive group nTk, up to degree 11, and for symmetric and alternating groups up to degree 31.",
        example: ["transitive_id(galois_group(x^7 - 7x + 3))", "[7, 5]"],
        yields: Yields::Count,
        ..on_structures(label)
    },
    Operator {
        signature: "automorphisms(L, K)",
        doc: "The automorphisms of L that fix K, by default its prime field, as maps. The identity is first.",
        example: ["F := automorphisms(QQ(sqrt(2)))[2]; F(1 + sqrt(2))", "1 - sqrt(2)"],
        arity: [1, 2],
        ..on_structures(|call| {
            let maps = on_extension(call, galois::automorphisms)?;
            Value::list(maps.into_iter().map(|map| Value::Map(Arc::new(map))))
        })
    },
    Operator {
        signature: "fixed_field(H)",
        doc: "The field fixed by a Galois group, or by a subgroup taken from one.",
        example: ["fixed_field(subgroup(galois_group(x^4 - 2), [perm([1, 2])]))", "QQ(i*2^(1/4))"],
        ..on_structures(fixed_field)
    },
    Operator {
        signature: "galois_correspondence(L, K)",
        doc: "Each subgroup of the group of a Galois extension, by rising order, with the field that it fixes. For a polynomial, L is its splitting field.",
        example: ["galois_correspondence(x^3 - 2)[5]", "[alternating(3), QQ(sqrt(-3))]"],
        arity: [1, 2],
        lesson: Some(galois_lessons::correspondence),
        ..on_structures(correspondence)
    },
    Operator {
        signature: "splitting_field(P)",
        doc: "The field that the roots of P generate over the statement's field.",
        example: ["splitting_field(x^4 - 2)", "QQ(2^(1/4), i)"],
        ..Operator::unary(|call| {
            let ([poly], var) = call.polynomials_in::<1>()?;
            galois::splitting_field(&poly.forms(call.budget()), &poly.form, &var).map(Value::Ring)
        })
    },
    Operator {
        signature: "normal_closure(L, K)",
        doc: "The least field above L that is normal over K, by default its prime field.",
        example: ["normal_closure(QQ(2^(1/3)))", "QQ(2^(1/3), zeta(3))"],
        arity: [1, 2],
        ..on_structures(|call| on_extension(call, galois::normal_closure).map(Value::Ring))
    },
    Operator {
        signature: "is_normal(L, K)",
        doc: "Whether L is normal over K, by default its prime field. For groups, is_normal(H, G) is whether H is a normal subgroup.",
        example: ["is_normal(QQ(2^(1/4)), QQ(sqrt(2)))", "true"],
        arity: [1, 2],
        ..on_structures(|call| {
            if call.has_group()? { super::groups::is_normal(call) } else { is_normal(call, false) }
        })
    },
    Operator {
        signature: "is_galois(L, K)",
        doc: "Whether L is normal and separable over K.",
        example: ["is_galois(QQ(2^(1/3)))", "false"],
        arity: [1, 2],
        ..on_structures(|call| is_normal(call, true))
    },
    Operator {
        signature: "is_constructible(a)",
        doc: "Whether a number can be constructed by ruler and compass: whether it is algebraic, with a Galois group whose order is a power of 2.",
        example: ["is_constructible(cos(2pi/17))", "true"],
        lesson: Some(galois_lessons::constructibility),
        ..Operator::unary(is_constructible)
    },
];

/// Runs a task on the fields of `(L, K)` or `(L)`, once they are known to form an extension of finite degree.
fn on_extension<T>(call: &Call<'_>, task: fn(&Forms<'_>, &Forms<'_>) -> Result<T>) -> Result<T> {
    let (large, budget) = (call.field(0)?, call.budget());
    let field = large.domain;
    let bottom;
    let small = if call.len() == 2 {
        call.field(1)?
    } else {
        let is_number_field =
            large.is_over_number_field() || (field.is_prime_ring() && field.base() != Base::Residues);
        bottom =
            if is_number_field { Domain::generated_by(&[], budget)? } else { field.lowered(0, budget)? };
        Forms::new(&bottom, budget)
    };
    let degree = match call.len() {
        2 => degree_over(&large, &small)?.ok_or_else(|| not_a_subfield(&large, &small))?,
        _ if large.is_over_number_field() => return task(&large, &small),
        _ => degree(call)?,
    };
    if degree.as_integer().is_none() {
        return Err(Error::domain(format!("{} expects an extension of finite degree", call.name)));
    }
    task(&large, &small)
}

/// `is_normal(L, K)`, and with `separable`, `is_galois(L, K)`.
fn is_normal(call: &Call<'_>, separable: bool) -> Result<Value> {
    let verdict = on_extension(call, galois::is_normal)?;
    if separable && !call.field(0)?.domain.characteristic().is_zero() && !is_separable(call)? {
        return Ok(Value::Boolean(false));
    }
    Ok(verdict.map_or(Value::Undecided, Value::Boolean))
}

/// The group of `(P)`, `(P, K)`, `(L)` or `(L, K)`.
fn origin(call: &Call<'_>) -> Result<Origin> {
    let budget = call.budget();
    if !matches!(call.value(0)?, Value::Ring(_)) {
        let mut poly = call.in_ring(call.polynomial(0)?)?;
        if call.len() == 2 {
            poly = poly.into_domain(call.field(1)?.domain, budget)?;
            poly.require_membership(budget)?;
        }
        return galois::of_polynomial(&poly.forms(budget), &poly.form, &call.variable(2, &[&poly])?);
    }
    let origin = on_extension(call, galois::of_extension)?;
    if (2..=GALOIS_NOTED_POINTS).contains(&origin.group.degree())
        && let Some(points) = origin.points(budget)?
    {
        let field = call.field(0)?;
        let points = Vec::from_iter(points.iter().map(|point| field.text(point)));
        call.note(format!("the group permutes, in this order: {}", points.join(", ")));
    }
    Ok(origin)
}

fn group<'a>(call: &'a Call<'_>) -> Result<&'a Permutations> {
    match call.value(0)? {
        Value::PermutationGroup(group) => Ok(group),
        other => Err(call.expected(0, "a permutation group", other)),
    }
}

fn label(call: &Call<'_>) -> Result<Value> {
    let value = group(call)?;
    let is_of_field = value
        .origin()
        .is_some_and(|origin| origin.is_of_galois_field() && origin.group.order() == value.group.order());
    let regular = (is_of_field && value.group.orbits().len() > 1)
        .then(|| regular(&value.group, call.budget()))
        .transpose()?;
    let group = regular.as_ref().unwrap_or(&value.group);
    if group.orbits().len() > 1 {
        return Err(Error::domain("this group is not transitive"));
    }
    let label = if group.degree() <= 1 { Some((1, 1)) } else { transitive_id(group, call.budget())? };
    let unknown =
        || Error::unsupported(format!("the label of a transitive group of degree {}", group.degree()));
    Value::list(<[usize; 2]>::from(label.ok_or_else(unknown)?).map(Int::from))
}

/// The action of a group on itself, which is that of a Galois group on the conjugates of a primitive element.
fn regular(group: &PermutationGroup, budget: &Budget) -> Result<PermutationGroup> {
    let mut elements = group.elements(budget)?;
    elements.sort();
    let moved = |by: &Permutation| {
        Permutation::from_fn(elements.len(), |k| {
            let image = elements[k].then(by);
            elements.partition_point(|other| *other < image)
        })
    };
    PermutationGroup::new(elements.len(), group.generators().iter().map(moved).collect(), budget)
}

fn fixed_field(call: &Call<'_>) -> Result<Value> {
    let subgroup = group(call)?;
    let origin = subgroup.origin().ok_or_else(|| {
        Error::domain("this group is not known to act on a field")
            .with_hint("take it from a Galois group G, as in subgroup(G, [perm([1, 2])])")
    })?;
    origin.fixed_field(&subgroup.group, call.budget()).map(Value::Ring)
}

fn correspondence(call: &Call<'_>) -> Result<Value> {
    let (origin, budget) = (origin(call)?, call.budget());
    if origin.base.is_none() {
        let field = call.field(0)?.ring_text();
        return Err(Error::domain(format!(
            "this extension is not Galois: {field} is not normal, but its normal_closure is"
        ))
        .with_hint("write galois_correspondence(normal_closure(L)), or subfields(L)"));
    }
    let subgroups = origin.group.subgroups(budget)?;
    let fields = origin.fixed_fields(&subgroups, budget)?;
    let whole = Permutations::of_origin(origin);
    let pair = |(subgroup, field)| Value::list([whole.with(subgroup).into_value(), Value::Ring(field)]);
    Value::list(subgroups.into_iter().zip(fields).map(pair).collect::<Result<Vec<_>>>()?)
}

fn is_constructible(call: &Call<'_>) -> Result<Value> {
    let scalar = call.scalar(0)?;
    let (forms, number) = (scalar.forms(call.budget()), &scalar.form);
    if !scalar.domain.characteristic().is_zero()
        || number.symbols().iter().any(|var| scalar.domain.generator(var).is_none())
    {
        return Err(call.expected(0, "a complex number", &scalar.clone().into()));
    }
    if !number.vars().iter().all(|var| scalar.domain.is_algebraic(var)) {
        return Ok(if number.is_transcendental() { Value::Boolean(false) } else { Value::Undecided });
    }
    galois::is_constructible(&forms, number).map(Value::Boolean)
}
