//! Building permutations and their groups, and the operators that only they have.

use super::call::Call;
use super::operator::{ANY, Operator, on_structures};
use crate::error::{Error, Result};
use crate::group::permutation::{Lattice, Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::{FAMILY_DEGREE, PERMUTATION_DEGREE};
use crate::value::{Permutations, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "perm([a, b, …], …)",
        doc: "The product of these cycles, whose points count from 1. perm() is the identity. In p*q, as among the cycles, the right factor acts first. Once it is defined as p, p(k) is the image of k.",
        example: ["perm([1, 2])*perm([2, 3])", "perm([1, 2, 3])"],
        arity: [0, ANY],
        ..on_structures(perm)
    },
    Operator {
        signature: "signature(p)",
        doc: "1 for an even permutation, and -1 for an odd one.",
        example: ["signature(perm([1, 2, 3, 4]))", "-1"],
        ..on_structures(|call| Ok(Int::from(if permutation(call)?.is_even() { 1 } else { -1 }).into()))
    },
    Operator {
        signature: "cycles(p)",
        doc: "The disjoint cycles of a permutation, without its fixed points.",
        example: ["cycles(perm([1, 2, 3, 4])^2)", "[[1, 3], [2, 4]]"],
        ..on_structures(|call| point_lists(permutation(call)?.cycles()))
    },
    Operator {
        signature: "group(p, …)",
        doc: "The group that some permutations generate.",
        example: ["order(group(perm([1, 2]), perm([1, 2, 3, 4, 5])))", "120"],
        arity: [0, ANY],
        ..on_structures(generated)
    },
    Operator {
        signature: "symmetric(n)",
        doc: "The group of all the permutations of 1, …, n.",
        example: ["order(symmetric(5))", "120"],
        ..on_structures(|call| Ok(value(PermutationGroup::symmetric(degree(call, 0)?))))
    },
    Operator {
        signature: "alternating(n)",
        doc: "The group of the even permutations of 1, …, n.",
        example: ["is_solvable(alternating(5))", "false"],
        ..on_structures(|call| Ok(value(PermutationGroup::alternating(degree(call, 0)?))))
    },
    Operator {
        signature: "dihedral(n)",
        doc: "The group of order 2n of the symmetries of a polygon with vertices 1, …, n. For n = 1 and 2 it acts on 2n points.",
        example: ["length(subgroups(dihedral(4)))", "10"],
        ..on_structures(|call| PermutationGroup::dihedral(degree(call, 1)?).map(value))
    },
    Operator {
        signature: "cyclic(n)",
        doc: "The group that the cycle of 1, …, n generates.",
        example: ["is_isomorphic(cyclic(6), ZZ/2 * ZZ/3)", "true"],
        ..on_structures(|call| Ok(value(PermutationGroup::cyclic(degree(call, 1)?))))
    },
    Operator {
        signature: "orbits(G)",
        doc: "The orbits of a permutation group, up to the last point that it was given on.",
        example: ["orbits(group(perm([1, 3], [4, 5])))", "[[1, 3], [2], [4, 5]]"],
        ..on_structures(|call| point_lists(group(call)?.group.orbits()))
    },
    Operator {
        signature: "stabilizer(G, k)",
        doc: "The subgroup that fixes the point k.",
        example: ["stabilizer(dihedral(4), 1)", "group(perm([2, 4]))"],
        arity: [2, 2],
        ..on_structures(|call| {
            let fixed = point(call, 1, call.count(1)?)?;
            subgroup(call, |group| group.stabilizer(fixed, call.budget()))
        })
    },
    Operator {
        signature: "coset_representatives(G, H)",
        doc: "One permutation g from each coset g*H of a subgroup, the identity first.",
        example: ["length(coset_representatives(symmetric(4), dihedral(4)))", "3"],
        arity: [2, 2],
        ..on_structures(|call| {
            let (whole, part) = (&group(call)?.group, &group_at(call, 1)?.group);
            part.require_subgroup_of(whole)?;
            Value::permutations(whole.coset_representatives(part, call.budget())?)
        })
    },
    Operator {
        signature: "center(G)",
        doc: "The subgroup of the permutations that commute with all of G.",
        example: ["center(dihedral(4))", "group(perm([1, 3], [2, 4]))"],
        ..on_structures(|call| subgroup(call, |group| group.center(call.budget())))
    },
    Operator {
        signature: "derived_subgroup(G)",
        doc: "The subgroup that the commutators of a permutation group generate.",
        example: ["derived_subgroup(symmetric(4))", "alternating(4)"],
        ..on_structures(|call| subgroup(call, |group| group.derived_subgroup(call.budget())))
    },
    Operator {
        signature: "derived_series(G)",
        doc: "A permutation group and its successive derived subgroups, until they stop shrinking.",
        example: ["derived_series(symmetric(5))", "[symmetric(5), alternating(5)]"],
        ..on_structures(|call| group(call)?.list_of(group(call)?.group.derived_series(call.budget())?))
    },
    Operator {
        signature: "conjugacy_classes(G)",
        doc: "The classes of conjugate permutations, by the order of their elements.",
        example: ["length(conjugacy_classes(symmetric(5)))", "7"],
        ..on_structures(|call| {
            let classes = group(call)?.group.conjugacy_classes(call.budget())?;
            Value::list(classes.into_iter().map(Value::permutations).collect::<Result<Vec<_>>>()?)
        })
    },
    Operator {
        signature: "subgroup_classes(G)",
        doc: "The subgroups of a permutation group, in lists of conjugates, by rising order.",
        example: ["length(subgroup_classes(symmetric(4)))", "11"],
        ..on_structures(subgroup_classes)
    },
    Operator {
        signature: "maximal_subgroups(G)",
        doc: "The proper subgroups of a permutation group that lie in no other, by rising order.",
        example: ["length(maximal_subgroups(symmetric(4)))", "8"],
        ..on_structures(|call| {
            let lattice = Lattice::new(&group(call)?.group, call.budget())?;
            let maximal = lattice.maximal_in(lattice.len() - 1, call.budget())?;
            group(call)?.list_of(maximal.into_iter().map(|place| lattice.subgroup(place)))
        })
    },
];

fn value(group: PermutationGroup) -> Value {
    Permutations::from(group).into_value()
}

fn group<'a>(call: &'a Call<'_>) -> Result<&'a Permutations> {
    group_at(call, 0)
}

fn group_at<'a>(call: &'a Call<'_>, k: usize) -> Result<&'a Permutations> {
    match call.value(k)? {
        Value::PermutationGroup(group) => Ok(group),
        other if other.as_abelian().is_some() => {
            Err(Error::unsupported(format!("{} of a group that is not one of permutations", call.name)))
        }
        other => Err(call.expected(k, "a permutation group", other)),
    }
}

fn subgroup(call: &Call<'_>, find: impl Fn(&PermutationGroup) -> Result<PermutationGroup>) -> Result<Value> {
    let parent = group(call)?;
    Ok(parent.with(find(&parent.group)?).into_value())
}

fn permutation(call: &Call<'_>) -> Result<Permutation> {
    let value = call.value(0)?;
    value.as_permutation().ok_or_else(|| call.expected(0, "a permutation", value))
}

/// The order of an element, in the statement's group if there is one.
pub(super) fn order(call: &Call<'_>) -> Result<Option<Value>> {
    let element = match (call.value(0)?, call.host.permutation_group()) {
        (value @ (Value::Permutation(_) | Value::Scalar(_)), Some(group)) => {
            group.read(value, call.budget())?
        }
        (Value::Permutation(element), None) => Permutation::clone(element),
        _ => return Ok(None),
    };
    Ok(Some(element.order().into()))
}

fn at_most(n: &Int, most: usize) -> Result<usize> {
    let small = n.to_u64().filter(|&n| n <= most as u64);
    small.map(|n| n as usize).ok_or_else(|| Error::limit(format!("this is limited to {most} points")))
}

fn degree(call: &Call<'_>, least: i64) -> Result<usize> {
    at_most(call.integer_from(0, least)?, FAMILY_DEGREE)
}

/// A point of argument `k`, counted from 0.
fn point(call: &Call<'_>, k: usize, value: &Value) -> Result<usize> {
    let point = value.as_integer().filter(|point| point.is_positive());
    Ok(at_most(
        point.ok_or_else(|| call.expected(k, "a point, which is an integer from 1", value))?,
        PERMUTATION_DEGREE,
    )? - 1)
}

fn point_lists(lists: Vec<Vec<usize>>) -> Result<Value> {
    let lists = lists.into_iter().map(|points| Value::list(points.into_iter().map(|point| point + 1)));
    Value::list(lists.collect::<Result<Vec<_>>>()?)
}

/// The cycles are the arguments, or the items of the only one.
fn perm(call: &Call<'_>) -> Result<Value> {
    let mut cycles = Vec::new();
    for k in 0..call.len() {
        let lists = match call.count(k)? {
            Value::List(items, 1) if call.len() == 1 => items,
            value => std::slice::from_ref(value),
        };
        for list in lists {
            let Value::List(points, _) = list else {
                return Err(call.expected(k, "a cycle", list).with_hint("write perm([1, 2], [3, 4, 5])"));
            };
            cycles.push(points.iter().map(|value| point(call, k, value)).collect::<Result<Vec<_>>>()?);
        }
    }
    let degree = cycles.iter().flatten().max().map_or(0, |last| last + 1);
    call.budget().reserve_items(degree as u64, 16)?;
    Permutation::from_cycles(degree, &cycles).map(Value::permutation)
}

fn generated(call: &Call<'_>) -> Result<Value> {
    let mut generators = Vec::new();
    for k in 0..call.len() {
        let items = match call.value(k)? {
            Value::List(items, _) => items,
            value => std::slice::from_ref(value),
        };
        for item in items {
            let Value::Permutation(generator) = item else {
                return Err(call
                    .expected(k, "permutations", item)
                    .with_hint("write a cycle as perm([1, 2])"));
            };
            generators.push(Permutation::clone(generator));
        }
    }
    let degree = generators.iter().map(Permutation::degree).max().unwrap_or(0);
    PermutationGroup::new(degree, generators, call.budget()).map(value)
}

fn subgroup_classes(call: &Call<'_>) -> Result<Value> {
    let parent = group(call)?;
    let (lattice, mut classes) = (Lattice::new(&parent.group, call.budget())?, Vec::new());
    for place in 0..lattice.len() {
        call.budget().poll()?;
        classes.resize(classes.len().max(lattice.class(place) + 1), Vec::new());
        classes[lattice.class(place)].push(lattice.subgroup(place));
    }
    Value::list(classes.into_iter().map(|class| parent.list_of(class)).collect::<Result<Vec<_>>>()?)
}
