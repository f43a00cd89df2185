//! The operators that every kind of group has.

use super::call::Call;
use super::operator::{Operator, on_structures};
use super::{abelian, permutations_maps};
use crate::error::{Error, ErrorKind, Result};
use crate::group::abelian::subgroups as abelian_subgroups;
use crate::group::permutation::Presentation;
use crate::lesson::{self, Teacher};
use crate::num::Int;
use crate::render::Step;
use crate::value::{AbelianGroup, Permutations, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "invariants(G)",
        doc: "The invariant factors d1 | d2 | … of an abelian group, without 1, and then a 0 for each free factor. No integer is factored.",
        example: ["invariants(ZZ/36 * ZZ/120 * ZZ/150)", "[6, 60, 1800]"],
        lesson: Some(teach),
        ..on_structures(|call| Value::integers(&invariants(call)?))
    },
    Operator {
        signature: "elementary_divisors(G)",
        doc: "The prime powers in the invariant factors, rising, and then a 0 for each free factor.",
        example: ["elementary_divisors(abelian(12, 90))", "[2, 3, 4, 5, 9]"],
        lesson: Some(teach),
        ..on_structures(|call| {
            Value::integers(&abelian::elementary_divisors(&invariants(call)?, call.budget())?)
        })
    },
    Operator {
        signature: "exponent(G)",
        doc: "The least common multiple of the orders of the elements, or infinity.",
        example: ["exponent(abelian(4, 6))", "12"],
        lesson: Some(teach),
        ..on_structures(exponent)
    },
    Operator {
        signature: "generators(G)",
        doc: "Elements that generate the group. An abelian group is the direct sum of theirs, one for each invariant.",
        example: ["generators(units(ZZ/32))", "[31, 5]"],
        lesson: Some(teach),
        ..on_structures(generators)
    },
    Operator {
        signature: "subgroup(G, [g, …])",
        doc: "The subgroup that some elements generate.",
        example: ["order(subgroup(abelian(4, 6), [[2, 3]]))", "2"],
        arity: [2, 2],
        ..on_structures(subgroup)
    },
    Operator {
        signature: "subgroups(G)",
        doc: "Every subgroup of a finite group, by rising order.",
        example: ["length(subgroups(abelian(2, 4)))", "8"],
        ..on_structures(subgroups)
    },
    Operator {
        signature: "normal_subgroups(G)",
        doc: "The normal subgroups of a finite group, by rising order.",
        example: ["length(normal_subgroups(ZZ/12))", "6"],
        ..on_structures(normal_subgroups)
    },
    Operator {
        signature: "is_subgroup(H, G)",
        doc: "Whether every element of H is one of G.",
        example: ["is_subgroup(6*ZZ, 2*ZZ)", "true"],
        arity: [2, 2],
        ..on_structures(|call| is_subgroup(call).map(Value::Boolean))
    },
    Operator {
        signature: "is_element(g, G)",
        doc: "Whether g is an element of the group G.",
        example: ["is_element(perm([1, 2]), alternating(4))", "false"],
        arity: [2, 2],
        ..on_structures(|call| is_element(call).map(Value::Boolean))
    },
    Operator {
        signature: "is_abelian(G)",
        doc: "Whether all elements commute.",
        example: ["is_abelian(units(ZZ/8))", "true"],
        ..on_structures(is_abelian)
    },
    Operator {
        signature: "is_cyclic(G)",
        doc: "Whether one element generates the group.",
        example: ["is_cyclic(units(ZZ/8))", "false"],
        lesson: Some(teach),
        ..on_structures(is_cyclic)
    },
    Operator {
        signature: "is_solvable(G)",
        doc: "Whether the derived series ends in the trivial group.",
        example: ["is_solvable(abelian(2, 2))", "true"],
        ..on_structures(is_solvable)
    },
    Operator {
        signature: "name(G)",
        doc: "The usual group that G is isomorphic to. For an abelian group it is the sum of its invariants. For a permutation group it is a product of symbols such as C6, V4, S4, A5, D4 (of order 8), Q8, Dic3, F20 and SL2_3, or none with a description.",
        example: ["name(units(ZZ/15))", "abelian(2, 4)"],
        lesson: Some(teach),
        ..on_structures(name)
    },
];

/// An argument that is a group.
pub(super) enum Group {
    Abelian(AbelianGroup),
    Permutations(Permutations),
}

impl Group {
    /// ZZ and ZZ/n are groups under addition.
    pub(super) fn of(value: &Value) -> Option<Self> {
        match value {
            Value::PermutationGroup(group) => Some(Self::Permutations(Permutations::clone(group))),
            _ => value.as_abelian().map(Self::Abelian),
        }
    }
}

impl Call<'_> {
    pub(super) fn group(&self, k: usize) -> Result<Group> {
        let value = self.value(k)?;
        Group::of(value).ok_or_else(|| match value {
            Value::Ring(_) => {
                self.expected(k, "a group", value).with_hint("its units are the group units(R)")
            }
            _ => self
                .expected(k, "a group", value)
                .with_hint("name a group like abelian(4, 6), ZZ/4 * ZZ/6 or ZZ^2/[[2, 4]]"),
        })
    }

    /// Whether an argument is a group and no ring, so that an operator on both means the group.
    pub(super) fn has_group(&self) -> Result<bool> {
        for k in 0..self.len() {
            if matches!(self.value(k)?, Value::AbelianGroup(_) | Value::PermutationGroup(_)) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub(super) fn order(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(g) => Ok(g.group.order(call.budget())?.map_or(Value::INFINITY, Value::from)),
        Group::Permutations(g) => Ok(g.group.order().into()),
    }
}

pub(super) fn elements(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(g) => g.elements(call.budget()),
        Group::Permutations(g) => Value::permutations(g.group.elements(call.budget())?),
    }
}

fn invariants(call: &Call<'_>) -> Result<Vec<Int>> {
    match call.group(0)? {
        Group::Abelian(g) => Ok(g.group.invariants(call.budget())?.to_vec()),
        Group::Permutations(g) => match g.group.noncommuting_pair(call.budget())? {
            Some([a, b]) => Err(Error::domain(format!(
                "{} expects an abelian group, but {a} and {b} do not commute",
                call.name
            ))),
            None => Ok(Presentation::new(&g.group, call.budget())?.invariants()),
        },
    }
}

/// The number of free factors.
pub(super) fn rank(call: &Call<'_>) -> Result<Value> {
    Ok(Int::from(invariants(call)?.iter().filter(|order| order.is_zero()).count()).into())
}

fn exponent(call: &Call<'_>) -> Result<Value> {
    let exponent = match call.group(0)? {
        Group::Abelian(_) => invariants(call)?.pop().unwrap_or(Int::ONE),
        Group::Permutations(g) => g.group.exponent(call.budget())?,
    };
    Ok(if exponent.is_zero() { Value::INFINITY } else { exponent.into() })
}

fn generators(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(g) => g.list_of(g.group.generators(call.budget())?.to_vec(), call.budget()),
        Group::Permutations(g) => Value::permutations(g.group.generators().to_vec()),
    }
}

fn subgroup(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(g) => {
            Ok(g.subgroup(&call.host.element_in(call.arguments[1], g.ring())?, call.budget())?.into_value())
        }
        Group::Permutations(g) => Ok(g.subgroup(call.value(1)?, call.budget())?.into_value()),
    }
}

fn subgroups(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(g) => Value::list(
            abelian_subgroups(&g.group, call.budget())?.into_iter().map(|h| g.with(h).into_value()),
        ),
        Group::Permutations(g) => g.list_of(g.group.subgroups(call.budget())?),
    }
}

fn normal_subgroups(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(_) => subgroups(call),
        Group::Permutations(g) => g.list_of(g.group.normal_subgroups(call.budget())?),
    }
}

fn is_element(call: &Call<'_>) -> Result<bool> {
    match call.group(1)? {
        Group::Abelian(g) => match g.read(&call.host.element_in(call.arguments[0], g.ring())?, call.budget())
        {
            Err(error) if error.kind() == ErrorKind::Domain => Ok(false),
            read => read.map(|_| true),
        },
        Group::Permutations(g) => {
            let value = call.value(0)?;
            let element = value.as_permutation().ok_or_else(|| call.expected(0, "a permutation", value))?;
            Ok(g.find(&element, call.budget())?.is_some())
        }
    }
}

fn is_subgroup(call: &Call<'_>) -> Result<bool> {
    match (call.group(0)?, call.group(1)?) {
        (Group::Abelian(h), Group::Abelian(g)) => g.has_subgroup(&h, call.budget()),
        (Group::Permutations(h), Group::Permutations(g)) => Ok(h.group.is_subgroup_of(&g.group)),
        _ => Ok(false),
    }
}

pub(super) fn is_normal(call: &Call<'_>) -> Result<Value> {
    if call.len() < 2 || !is_subgroup(call)? {
        return Err(Error::domain("is_normal(H, G) needs a subgroup H of G"));
    }
    match call.group(1)? {
        Group::Abelian(_) => Ok(Value::Boolean(true)),
        Group::Permutations(g) => Ok(Value::Boolean(
            matches!(call.group(0)?, Group::Permutations(h) if h.group.is_normal_in(&g.group)),
        )),
    }
}

fn is_abelian(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(_) => Ok(Value::Boolean(true)),
        Group::Permutations(g) => g.group.is_abelian(call.budget()).map(Value::Boolean),
    }
}

fn is_cyclic(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(_) => Ok(Value::Boolean(invariants(call)?.len() <= 1)),
        Group::Permutations(g) => g.group.is_cyclic(call.budget()).map(Value::Boolean),
    }
}

fn is_solvable(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(_) => Ok(Value::Boolean(true)),
        Group::Permutations(g) => g.group.is_solvable(call.budget()).map(Value::Boolean),
    }
}

fn name(call: &Call<'_>) -> Result<Value> {
    match call.group(0)? {
        Group::Abelian(_) => Ok(abelian::sum(&invariants(call)?)),
        Group::Permutations(g) => g.name(call.budget()),
    }
}

pub(super) fn is_isomorphic(call: &Call<'_>) -> Result<Value> {
    let budget = call.budget();
    match (call.group(0)?, call.group(1)?) {
        (Group::Abelian(a), Group::Abelian(b)) => {
            Ok(Value::Boolean(a.group.invariants(budget)? == b.group.invariants(budget)?))
        }
        _ => permutations_maps::is_isomorphic(call),
    }
}

pub(super) fn isomorphism(call: &Call<'_>) -> Result<Value> {
    match (call.group(0)?, call.group(1)?) {
        (Group::Abelian(a), Group::Abelian(b)) => abelian::isomorphism(a, b, call.budget()),
        _ => permutations_maps::isomorphism(call),
    }
}

/// How the answer follows from the structure of the group.
pub(super) fn teach(call: &Call<'_>, answer: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    match call.group(0)? {
        Group::Abelian(g) => lesson::groups::teach_question(teacher, call.name, &g, answer),
        Group::Permutations(_) => Ok(Vec::new()),
    }
}

pub(super) fn teach_comparison(call: &Call<'_>, answer: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let map = if let Value::AbelianMap(f) = answer { Some(&f.map) } else { None };
    match (call.group(0)?, call.group(1)?) {
        (Group::Abelian(a), Group::Abelian(b)) => lesson::groups::teach_comparison(teacher, [&a, &b], map),
        _ => permutations_maps::teach(call, answer, teacher),
    }
}
