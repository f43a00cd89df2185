//! Whether two abelian groups are isomorphic: an explicit isomorphism, or an invariant that differs.

use super::common::{abelian, matrix, named, require_small, slices, sum, vector, written};
use super::exchanges::{Rows, identity, product, reduction};
use super::structure::structure;
use crate::error::Result;
use crate::group::abelian::Homomorphism;
use crate::lesson::Teacher;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{require_agreement, step};
use crate::linalg::Matrix;
use crate::num::Int;
use crate::render::Step;
use crate::value::{AbelianGroup, Domain};

/// `map` is the isomorphism that was found, if one was asked for.
pub(crate) fn teach_comparison(
    teacher: &Teacher<'_>,
    groups: [&AbelianGroup; 2],
    map: Option<&Homomorphism>,
) -> Result<Vec<Step>> {
    teacher.lesson("comparison-method", || {
        let ([a, b], budget) = (groups, &teacher.budget);
        let mut steps =
            vec![step!(teacher, "comparison-question", a = named(teacher, a)?, b = named(teacher, b)?)];
        for (name, group) in ["A", "B"].into_iter().zip(groups) {
            steps.push(
                step!(teacher, "comparison-reduce", name = Formula::symbol(name))
                    .substeps(structure(teacher, group)?),
            );
        }
        let invariants = [a.group.invariants(budget)?, b.group.invariants(budget)?];
        if invariants[0] != invariants[1] {
            steps.extend([step!(teacher, "comparison-differ"), difference(teacher, invariants)?]);
            return Ok(steps);
        }
        steps.push(step!(teacher, "comparison-same"));
        let Some(map) = map else { return Ok(steps) };
        require_small(map.matrix.rows())?;
        match a.group.summands().zip(b.group.summands()).filter(|_| a.is_additive() && b.is_additive()) {
            Some((a, b)) => steps.extend(between_sums(teacher, &a, &b, &map.matrix)?),
            None => {
                let parts = [&matrix(map.matrix.rows()), &written(teacher, a)?, &written(teacher, b)?];
                let claim = Formula::call("is_homomorphism", parts).equals(Formula::symbol("true"));
                steps.push(
                    step!(teacher, "comparison-generators")
                        .integer_matrix("Phi", map.matrix.rows())
                        .claim(Domain::UNNAMED, [claim]),
                );
            }
        }
        Ok(steps)
    })
}

/// The plainest thing that tells two lists of invariants apart.
fn difference(teacher: &Teacher<'_>, invariants: [&[Int]; 2]) -> Result<Step> {
    let budget = &teacher.budget;
    let finite = invariants.map(|all| &all[..all.partition_point(Int::is_positive)]);
    let ranks = [0, 1].map(|k| Int::from(invariants[k].len() - finite[k].len()));
    let sizes = [Int::product(finite[0], budget)?, Int::product(finite[1], budget)?];
    let exponents = finite.map(|orders| orders.last().cloned().unwrap_or(Int::ONE));
    let kind = if ranks[0].is_zero() { "finite" } else { "torsion" };
    if ranks[0] != ranks[1] {
        return Ok(step!(teacher, "comparison-rank", a = &ranks[0], b = &ranks[1]));
    }
    if sizes[0] != sizes[1] {
        return Ok(step!(teacher, "comparison-size", kind = kind, a = &sizes[0], b = &sizes[1]));
    }
    if exponents[0] != exponents[1] {
        return Ok(step!(teacher, "comparison-exponent", kind = kind, a = &exponents[0], b = &exponents[1]));
    }
    let mut candidates = finite.concat();
    candidates.sort();
    for k in &candidates {
        let solutions = |orders: &[Int]| -> Result<(Int, Formula)> {
            let count =
                orders.iter().try_fold(Int::ONE, |count, n| k.gcd(n, budget).map(|gcd| count * gcd))?;
            let gcds = orders.iter().map(|n| Formula::call("gcd", [&k.into(), &n.into()]));
            Ok((count.clone(), Formula::product(gcds).equals(&count)))
        };
        let ((first, a), (second, b)) = (solutions(finite[0])?, solutions(finite[1])?);
        if first != second {
            let equation = (Formula::from(k) * Formula::symbol("x")).equals(0);
            return Ok(step!(teacher, "comparison-solutions", equation, a, b).claim(Domain::UNNAMED, [a, b]));
        }
    }
    require_agreement(false).map(|()| step!(teacher, "comparison-differ"))
}

fn between_sums(teacher: &Teacher<'_>, a: &[Int], b: &[Int], given: &Matrix<Int>) -> Result<Vec<Step>> {
    let (first, second) = (reduction(teacher, a)?, reduction(teacher, b)?);
    let forward = product(&second.backward, &first.forward, a.len(), b);
    let backward = product(&first.backward, &second.forward, b.len(), a);
    require_agreement(slices(&forward).eq(given.rows()))?;
    let mut steps = vec![step!(teacher, "explicit-method")];
    for (name, reduction) in
        [("A", first), ("B", second)].into_iter().filter(|(_, found)| !found.steps.is_empty())
    {
        let mut working = reduction.steps;
        working.push(
            step!(teacher, "explicit-composed")
                .integer_matrix(&format!("Phi_{name}"), slices(&reduction.forward))
                .integer_matrix(&format!("Psi_{name}"), slices(&reduction.backward)),
        );
        let (name, sum) = (Formula::symbol(name), sum(&reduction.invariants));
        steps.push(step!(teacher, "explicit-reduce", name, sum).substeps(working));
    }
    steps.push(
        step!(teacher, "explicit-answer")
            .integer_matrix("Phi", slices(&forward))
            .integer_matrix("Psi", slices(&backward)),
    );
    let is_ring_map = |rows: &Rows, from: &[Int], to: &[Int]| {
        Formula::call("is_ring_homomorphism", [&matrix(slices(rows)), &abelian(from), &abelian(to)])
            .equals(Formula::symbol("true"))
    };
    let round_trip = product(&backward, &forward, a.len(), &vec![Int::ZERO; a.len()]);
    let mut inverse = step!(teacher, "explicit-inverse").integer_matrix("P", slices(&round_trip));
    for (j, unit) in identity(a.len()).iter().enumerate() {
        let column: Vec<Int> = round_trip.iter().map(|row| row[j].clone()).collect();
        inverse = inverse.claim_in(&abelian(a), &vector(&column).equals(vector(unit)));
    }
    let rows = step!(teacher, "explicit-rows")
        .claim(Domain::UNNAMED, [is_ring_map(&forward, a, b), is_ring_map(&backward, b, a)]);
    steps.push(step!(teacher, "explicit-check").substeps(vec![rows, inverse]));
    Ok(steps)
}

/// Whether a matrix defines a map between two sums of cyclic groups, and with `of_rings`, one of rings.
pub(crate) fn teach_homomorphism(
    teacher: &Teacher<'_>,
    rows: &Matrix<Int>,
    [a, b]: [&[Int]; 2],
    of_rings: bool,
    given: bool,
) -> Result<Vec<Step>> {
    teacher.lesson("map-method", || {
        require_small([a, b]).and(require_small(rows.rows()))?;
        let mut steps =
            vec![step!(teacher, "map-question", a = sum(a), b = sum(b)).integer_matrix("M", rows.rows())];
        let mut holds = true;
        for stage in ["map-defined", "map-idempotents"].into_iter().take(1 + usize::from(of_rings)) {
            let mut checks = Vec::new();
            for (i, (row, n)) in rows.rows().zip(b).enumerate() {
                if !holds {
                    break;
                }
                let reduce = |x: Int| if n.is_zero() { x } else { x % n };
                let mut check = step!(teacher, "map-row", row = i + 1, ring = sum(std::slice::from_ref(n)));
                for (side, value, wanted) in conditions(row, a, stage == "map-defined") {
                    let is_met = reduce(&value - &wanted).is_zero();
                    let (value, wanted) =
                        (if is_met { wanted.clone() } else { reduce(value) }, reduce(wanted));
                    let equality = side.equals(&value);
                    check = check
                        .equation(Domain::UNNAMED, if n.is_zero() { equality } else { equality.modulo(n) });
                    if !is_met {
                        check = check.substeps(vec![step!(
                            teacher,
                            "map-fails",
                            value = &value,
                            wanted = &wanted
                        )]);
                        holds = false;
                        break;
                    }
                }
                checks.extend((!check.blocks.is_empty()).then_some(check));
            }
            steps.push(step!(teacher, stage).substeps(checks));
            if !holds {
                break;
            }
        }
        require_agreement(holds == given)?;
        steps.push(step!(
            teacher,
            if holds { "map-yes" } else { "map-no" },
            kind = if of_rings { "rings" } else { "groups" }
        ));
        Ok(steps)
    })
}

/// What must be checked of a row: each formula, with its value and the value that it should have.
fn conditions(row: &[Int], orders: &[Int], is_additive: bool) -> Vec<(Formula, Int, Int)> {
    let entries: Vec<(&Int, &Int)> = row.iter().zip(orders).filter(|(x, _)| !x.is_zero()).collect();
    let vanishing = |x: &Int, y: &Int| (Formula::from(x) * y, x * y, Int::ZERO);
    if is_additive {
        return entries.iter().map(|(x, order)| vanishing(order, x)).collect();
    }
    let squares = entries.iter().map(|&(x, _)| (Formula::from(x).pow(2), x * x, x.clone()));
    let pairs = entries
        .iter()
        .enumerate()
        .flat_map(|(k, &(y, _))| entries[..k].iter().map(move |&(x, _)| vanishing(x, y)));
    let total = (
        Formula::sum(entries.iter().map(|&(x, _)| x.into())),
        row.iter().fold(Int::ZERO, |sum, x| sum + x),
        Int::ONE,
    );
    squares.chain(pairs).chain([total]).collect()
}
