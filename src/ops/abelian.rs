//! Building abelian groups and their homomorphisms, and the operators on their elements.

use super::call::Call;
use super::operator::{ANY, Operator, on_structures};
use super::permutations_maps;
use crate::arith;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::abelian::{Abelian, Homomorphism, RingDefect};
use crate::lesson::{self, Teacher};
use crate::linalg::Matrix;
use crate::num::Int;
use crate::render::Step;
use crate::syntax::quote;
use crate::value::{AbelianGroup, AbelianMap, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "abelian(n, …)",
        doc: "The direct sum of cyclic groups of these orders, in which 0 stands for ZZ. Its elements are lists of integers.",
        example: ["5*[1, 1, 1] in abelian(2, 3, 0)", "[1, 2, 5]"],
        arity: [0, ANY],
        ..on_structures(abelian)
    },
    Operator {
        signature: "units(R)",
        doc: "The group of the invertible elements of a finite ring, of ZZ or of ZZ[i].",
        example: ["invariants(units(ZZ/561))", "[2, 2, 80]"],
        ..on_structures(|call| Ok(AbelianGroup::units_of(call.forms(0)?.domain, call.budget())?.into_value()))
    },
    Operator {
        signature: "coordinates(g)",
        doc: "The coefficients of an element of an abelian group on generators(G), each modulo its invariant.",
        example: ["coordinates([1, 2]) in abelian(2, 3)", "[5]"],
        ..on_structures(coordinates)
    },
    Operator {
        signature: "homomorphism(M, A, B)",
        doc: "The map x ↦ M*x between abelian groups. It is an error if M does not send the relations of A to zero. On a subgroup or a group of units, M acts on coordinates. If A or B is a permutation group, M is a list of pairs [g, image] whose g generate A.",
        example: ["f := homomorphism([[3]], ZZ/4, ZZ/6); f([3])", "[3]"],
        arity: [3, 3],
        ..on_structures(|call| any_homomorphism(call)?)
    },
    Operator {
        signature: "is_homomorphism(M, A, B)",
        doc: "Whether the matrix defines a map from A to B.",
        example: ["is_homomorphism([[1]], abelian(4), abelian(6))", "false"],
        arity: [3, 3],
        lesson: Some(teach_homomorphism),
        ..on_structures(|call| Ok(Value::Boolean(any_homomorphism(call)?.is_ok())))
    },
    Operator {
        signature: "is_ring_homomorphism(M, A, B)",
        doc: "Whether the matrix defines a map between sums of ZZ/n that respects products and 1: each row holds orthogonal idempotents that add up to 1.",
        example: ["is_ring_homomorphism([[3, 4]], abelian(2, 3), ZZ/6)", "true"],
        arity: [3, 3],
        lesson: Some(teach_homomorphism),
        ..on_structures(|call| is_ring_homomorphism(call).map(Value::Boolean))
    },
    Operator {
        signature: "matrix(f)",
        doc: "The matrix of a homomorphism of abelian groups. Row i is read modulo the i-th order of the target.",
        example: ["matrix(isomorphism(abelian(350, 980), abelian(70, 4900)))", "[[15, 56], [1176, 3725]]"],
        ..on_structures(matrix)
    },
    Operator {
        signature: "image(f)",
        doc: "The subgroup of the values of a homomorphism.",
        example: ["image(homomorphism([[3]], ZZ/4, ZZ/6))", "subgroup(abelian(6), [[3]])"],
        ..on_structures(image)
    },
];

pub(super) fn sum(orders: &[Int]) -> Value {
    AbelianGroup::from(Abelian::sum(orders)).into_value()
}

/// The orders are the arguments, or the items of the only one.
fn abelian(call: &Call<'_>) -> Result<Value> {
    let mut orders = Vec::new();
    for k in 0..call.len() {
        let items = match call.count(k)? {
            Value::List(items, _) if call.len() == 1 => items,
            value => std::slice::from_ref(value),
        };
        for item in items {
            let order = item.as_integer().filter(|order| !order.is_negative());
            orders.push(order.ok_or_else(|| call.expected(k, "an order, or 0 for ZZ", item))?.clone());
        }
    }
    Ok(sum(&orders))
}

pub(super) fn elementary_divisors(invariants: &[Int], budget: &Budget) -> Result<Vec<Int>> {
    let (finite, free) = invariants.split_at(invariants.partition_point(Int::is_positive));
    // The quotients of neighbours are smaller than the last invariant, and have all its primes.
    let (mut exponents, mut divisors) = (std::collections::BTreeMap::<Int, u64>::new(), Vec::new());
    for (order, previous) in finite.iter().zip([&Int::ONE].into_iter().chain(finite)) {
        let mut rest = order / previous;
        for (p, exponent) in &mut exponents {
            while (&rest % p).is_zero() {
                budget.poll()?;
                (rest, *exponent) = (rest / p, *exponent + 1);
            }
        }
        exponents.extend(arith::factor(&rest, budget)?);
        budget.reserve_items(divisors.len() as u64, 256)?;
        for (p, exponent) in &exponents {
            divisors.push(p.pow(*exponent, budget)?);
        }
    }
    divisors.sort();
    Ok([&divisors, free].concat())
}

/// The group that the first argument is an element of: the statement's, or else the one that it remembers.
pub(super) fn parent(call: &Call<'_>) -> Result<Option<AbelianGroup>> {
    Ok(match (call.value(0)?, call.host.abelian_group()) {
        (Value::Scalar(_) | Value::List(..) | Value::AbelianElement(_), Some(group)) => Some(group.clone()),
        (Value::AbelianElement(element), None) => Some(element.parent.clone()),
        (Value::List(..), None) => AbelianGroup::additive(call.host.ring()),
        _ => None,
    })
}

fn coordinates(call: &Call<'_>) -> Result<Value> {
    let (value, budget) = (call.value(0)?, call.budget());
    let refusal = || call.expected(0, "an element of an abelian group", value).with_hint("add `in G`");
    let group = parent(call)?.ok_or_else(refusal)?;
    Value::integers(&group.group.coordinates(&group.read(value, budget)?, budget)?)
}

fn group(call: &Call<'_>, k: usize) -> Result<AbelianGroup> {
    let value = call.value(k)?;
    value.as_abelian().ok_or_else(|| call.expected(k, "an abelian group", value))
}

fn read_matrix(call: &Call<'_>, height: usize, width: usize) -> Result<Matrix<Int>> {
    let value = call.count(0)?;
    let refusal = |found: &Value| call.expected(0, "a matrix of integers", found);
    let row = |row: &Value| match row {
        Value::List(items, _) => {
            items.iter().map(|x| x.as_integer().cloned().ok_or_else(|| refusal(x))).collect()
        }
        _ => Err(refusal(value).with_hint("a matrix is a list of rows, like [[3]]")),
    };
    let Value::List(rows, _) = value else { return Err(refusal(value)) };
    let rows = rows.iter().map(row).collect::<Result<Vec<Vec<Int>>>>()?;
    if rows.len() != height || rows.iter().any(|row| row.len() != width) {
        return Err(Error::domain(format!("a map between these groups needs a {height}×{width} matrix"))
            .with_hint("column j is the image of the j-th generator of the source"));
    }
    Ok(Matrix::from_rows(width, rows))
}

fn any_homomorphism(call: &Call<'_>) -> Result<Result<Value>> {
    if [call.value(1)?, call.value(2)?].iter().any(|group| matches!(group, Value::PermutationGroup(_))) {
        return permutations_maps::homomorphism(call);
    }
    Ok(homomorphism(call)?.map(AbelianMap::into_value))
}

/// The inner error says why a matrix of the right shape defines no map.
fn homomorphism(call: &Call<'_>) -> Result<Result<AbelianMap>> {
    let (source, target, budget) = (group(call, 1)?, group(call, 2)?, call.budget());
    let (a, b) = (&source.group, &target.group);
    let matrix = read_matrix(call, b.chart(budget)?.width(), a.chart(budget)?.width())?;
    if let Some(relation) = Homomorphism::broken_relation(&matrix, a, b, budget)? {
        let relation = quote(&Value::integers(&relation)?.expr(budget)?, budget);
        let (from, to) = (source.text(budget), target.text(budget));
        return Ok(Err(Error::domain(format!(
            "the map is not well defined: {relation} is zero in {from}, but its image is not zero in {to}"
        ))));
    }
    let map = Homomorphism::of_columns(matrix.transposed().into_rows(), a, b, budget)?;
    Ok(Ok(AbelianMap { source, target, map }))
}

fn is_ring_homomorphism(call: &Call<'_>) -> Result<bool> {
    let summands = |k| {
        let group = group(call, k)?;
        let refusal = || Error::domain(format!("{} is not a sum of rings ZZ/n", group.text(call.budget())));
        group.group.summands().filter(|_| group.is_additive()).ok_or_else(refusal)
    };
    let orders = summands(1).and(summands(2))?;
    let Ok(f) = homomorphism(call)? else { return Ok(false) };
    let defect = f.map.ring_defect(&orders, call.budget())?;
    if defect == Some(RingDefect::One) {
        call.note("the map respects sums and products, but does not send 1 to 1");
    }
    Ok(defect.is_none())
}

fn teach_homomorphism(call: &Call<'_>, answer: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let summands = |k| group(call, k).map(|g| g.group.summands().filter(|_| g.is_additive()));
    let Some((a, b)) = summands(1)?.zip(summands(2)?) else { return Ok(Vec::new()) };
    let (matrix, of_rings) = (read_matrix(call, b.len(), a.len())?, call.name == "is_ring_homomorphism");
    lesson::groups::teach_homomorphism(
        teacher,
        &matrix,
        [&a, &b],
        of_rings,
        matches!(answer, Value::Boolean(true)),
    )
}

pub(super) fn isomorphism(source: AbelianGroup, target: AbelianGroup, budget: &Budget) -> Result<Value> {
    if let Some(map) = Homomorphism::isomorphism(&source.group, &target.group, budget)? {
        return Ok(AbelianMap { source, target, map }.into_value());
    }
    let text =
        |g: &AbelianGroup| Ok(quote(&Value::integers(g.group.invariants(budget)?)?.expr(budget)?, budget));
    let [a, b]: [Result<String>; 2] = [text(&source), text(&target)];
    Ok(Value::None(Some(format!("the invariants differ: {} and {}", a?, b?).into())))
}

fn map<'a>(call: &'a Call<'_>) -> Result<&'a AbelianMap> {
    match call.value(0)? {
        Value::AbelianMap(f) => Ok(f),
        other @ Value::Map(_) => {
            Err(Error::unsupported(format!("{} of {} of rings", call.name, other.kind())))
        }
        Value::GroupMap(_) => Err(Error::domain("a map of permutations has no matrix")),
        other => Err(call.expected(0, "a homomorphism", other)),
    }
}

fn matrix(call: &Call<'_>) -> Result<Value> {
    if let Value::Map(f) = call.value(0)?
        && AbelianGroup::additive(&f.source).and(AbelianGroup::additive(&f.target)).is_some()
    {
        return Value::list([Value::integers(&[u64::from(!f.target.characteristic().is_one()).into()])?]);
    }
    Value::list(map(call)?.map.matrix.rows().map(Value::integers).collect::<Result<Vec<_>>>()?)
}

pub(super) fn kernel(call: &Call<'_>) -> Result<Value> {
    if let Value::GroupMap(f) = call.value(0)? {
        return f.kernel(call.budget());
    }
    let f = map(call)?;
    Ok(f.source.with(f.map.kernel(call.budget())?).into_value())
}

fn image(call: &Call<'_>) -> Result<Value> {
    if let Value::GroupMap(f) = call.value(0)? {
        return f.image(call.budget());
    }
    let f = map(call)?;
    Ok(f.target.with(f.map.image(call.budget())?).into_value())
}
