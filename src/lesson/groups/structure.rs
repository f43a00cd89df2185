//! The invariant factors of a sum, of ZZ^n/L and of the units modulo n, and what follows from them.

use super::common::{count, matrix, named, require_small, slices, sum, vector, written};
use super::exchanges::trace;
use crate::arith;
use crate::error::Result;
use crate::lesson::Teacher;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::matrices::reduce_integers;
use crate::lesson::teacher::{require_agreement, say, step};
use crate::linalg::Matrix;
use crate::num::Int;
use crate::num::thresholds::LESSON_FACTORED_BITS;
use crate::render::Step;
use crate::value::{AbelianGroup, Domain, Value};

/// The order of each coordinate of ZZ^n/L, the matrix V that gives the coordinates, and the working.
pub(super) fn by_smith(
    teacher: &Teacher<'_>,
    group: &AbelianGroup,
) -> Result<(Vec<Int>, Matrix<Int>, Vec<Step>)> {
    let (rows, width) = (group.relation_rows(&teacher.budget)?, group.group.width());
    require_small(slices(&rows))?;
    let relations = Matrix::from_rows(width, rows);
    let (working, smith) = reduce_integers(teacher, &relations)?;
    let mut diagonal = vec![vec![Int::ZERO; width]; relations.height()];
    smith.diagonal.iter().enumerate().for_each(|(k, entry)| diagonal[k][k] = entry.clone());
    let product =
        Formula::Mul([&smith.left, &relations, &smith.right].map(|factor| matrix(factor.rows())).into());
    let mut orders = smith.diagonal;
    orders.resize(width, Int::ZERO);
    let steps = vec![
        step!(teacher, "structure-relations", width = width).integer_matrix("M", relations.rows()),
        step!(teacher, "structure-smith")
            .integer_matrix("U", smith.left.rows())
            .integer_matrix("D", slices(&diagonal))
            .integer_matrix("V", smith.right.rows())
            .claim(Domain::UNNAMED, [product.equals(matrix(slices(&diagonal)))])
            .substeps(working),
        step!(teacher, "structure-diagonal", sum = sum(&orders)),
    ];
    Ok((orders, smith.right, steps))
}

/// The orders of the cyclic factors of the units modulo n, and the working.
fn by_remainders(teacher: &Teacher<'_>, n: &Int) -> Result<(Vec<Int>, Vec<Step>)> {
    require_short(n.bits() <= LESSON_FACTORED_BITS)?;
    let (budget, primes) = (&teacher.budget, arith::factor(n, &teacher.budget)?);
    let (mut orders, mut parts) = (Vec::new(), Vec::new());
    for (p, e) in &primes {
        let modulus = p.pow(*e, budget)?;
        let size = &modulus - &modulus / p;
        let order_is =
            |g: &Int, order: &Int| Formula::call("order", [&g.into()]).equals(order).modulo(&modulus);
        let totient = Formula::call("totient", [&Formula::from(&modulus)]).equals(&size);
        parts.push(match arith::primitive_root(&modulus, budget)? {
            _ if size.is_one() => step!(teacher, "units-two"),
            Some(root) => {
                orders.push(size.clone());
                step!(teacher, "units-cyclic", modulus = &modulus, totient, root = &root)
                    .claim(Domain::UNNAMED, [totient, order_is(&root, &size)])
            }
            None => {
                let pair = [Int::from(2), &size >> 1];
                orders.extend(pair.clone());
                step!(teacher, "units-even", modulus = &modulus, order = &pair[1], sum = sum(&pair))
                    .claim(Domain::UNNAMED, [order_is(&5.into(), &pair[1])])
            }
        });
    }
    let mut steps = Vec::new();
    if primes.len() > 1 {
        let factored =
            Formula::from(n).equals(Formula::product(primes.iter().map(|(p, e)| Formula::from(p).pow(*e))));
        steps.push(step!(teacher, "units-remainders", factored).claim(Domain::UNNAMED, [factored]));
    }
    steps.push(step!(teacher, "units-theorem").substeps(parts));
    steps.extend((primes.len() > 1).then(|| step!(teacher, "units-sum", sum = sum(&orders))));
    Ok((orders, steps))
}

/// The working for a group that has generators but no relations yet, and the orders of its factors.
fn by_generators(teacher: &Teacher<'_>, group: &AbelianGroup) -> Result<(Vec<Step>, Vec<Int>)> {
    let budget = &teacher.budget;
    let (generators, presented) = group.presentation(budget)?;
    let generators = Formula::of(&group.list_of(generators, budget)?.expr(budget)?)?;
    let (orders, steps) = match presented.group.summands().filter(|orders| orders.iter().all(Int::is_zero)) {
        Some(orders) => (orders, vec![step!(teacher, "structure-free")]),
        None => by_smith(teacher, &presented).map(|(orders, _, steps)| (orders, steps))?,
    };
    Ok(([vec![step!(teacher, "structure-span", generators)], steps].concat(), orders))
}

/// The steps that find the invariants, and a last one that states them.
pub(super) fn structure(teacher: &Teacher<'_>, group: &AbelianGroup) -> Result<Vec<Step>> {
    let (budget, ring, name) = (&teacher.budget, group.ring(), named(teacher, group)?);
    let (given, is_whole) = (group.group.invariants(budget)?, group.group.is_whole());
    require_small([given])?;
    let is_all_units = is_whole && group.consists_of_units() && ring.is_finite();
    let (mut steps, mut found) = match group.group.summands() {
        Some(orders)
            if group.is_given_as_sum() || (group.is_additive() && orders.iter().all(Int::is_zero)) =>
        {
            trace(teacher, &orders)?
        }
        _ if is_whole && group.is_additive() => {
            by_smith(teacher, group).map(|(orders, _, steps)| (steps, orders))?
        }
        _ if is_all_units && ring.is_prime_ring() => {
            let (orders, steps) = by_remainders(teacher, ring.characteristic())?;
            let (more, invariants) =
                if orders == given { (Vec::new(), orders) } else { trace(teacher, &orders)? };
            ([steps, more].concat(), invariants)
        }
        _ if is_all_units && ring.is_integral() == Some(true) => {
            let size = teacher.forms(ring).cardinality()?.unwrap_or_default();
            (vec![step!(teacher, "units-field", size = &size, order = &(&size - 1))], vec![size - 1])
        }
        _ if given.is_empty() => (Vec::new(), Vec::new()),
        _ => by_generators(teacher, group)?,
    };
    found.retain(|order| !order.is_one());
    require_agreement(found == given)?;
    let claim = Formula::call("invariants", [&written(teacher, group)?]).equals(vector(given));
    steps.push(
        match given {
            [] => step!(teacher, "structure-trivial", group = name),
            _ if name == sum(given) => step!(teacher, "structure-reduced", sum = name),
            _ => step!(teacher, "structure-answer", group = name, sum = sum(given)),
        }
        .claim(Domain::UNNAMED, [claim]),
    );
    Ok(steps)
}

fn introduced(teacher: &Teacher<'_>, group: &AbelianGroup) -> Result<Vec<Step>> {
    let question = step!(teacher, "structure-question", group = named(teacher, group)?);
    Ok([vec![question], structure(teacher, group)?].concat())
}

pub(crate) fn teach_structure(teacher: &Teacher<'_>, group: &AbelianGroup) -> Result<Vec<Step>> {
    teacher.lesson("structure-method", || {
        let (mut steps, budget) = (introduced(teacher, group)?, &teacher.budget);
        let (invariants, name) = (group.group.invariants(budget)?, written(teacher, group)?);
        if invariants.is_empty() {
            return Ok(steps);
        }
        let (mut rows, mut claims) = (Vec::new(), Vec::new());
        for (generator, order) in group.group.generators(budget)?.iter().zip(invariants) {
            let generator = Formula::of(&group.element(generator.clone(), budget)?.expr(budget)?)?;
            let order = count(Some(order).filter(|order| !order.is_zero()));
            claims.push(Formula::call("order", [&generator]).equals(&order));
            rows.push([generator, order]);
        }
        let header = [say!(teacher, "structure-generator"), say!(teacher, "structure-generator-order")];
        let table = step!(teacher, "structure-generators").table(header, rows);
        steps.push(claims.iter().fold(table, |step, claim| step.claim_in(&name, claim)));
        Ok(steps)
    })
}

/// The structure, and then how the answer of `operator` is read from it.
pub(crate) fn teach_question(
    teacher: &Teacher<'_>,
    operator: &'static str,
    group: &AbelianGroup,
    answer: &Value,
) -> Result<Vec<Step>> {
    if operator == "generators" {
        return teach_structure(teacher, group);
    }
    teacher.lesson("structure-method", || {
        let (mut steps, invariants) = (introduced(teacher, group)?, group.group.invariants(&teacher.budget)?);
        let answer = Formula::of(&answer.expr(&teacher.budget)?)?;
        let claim = Formula::call(operator, [&written(teacher, group)?]).equals(&answer);
        let conclusion = match operator {
            "order" if invariants.iter().any(Int::is_zero) => step!(teacher, "structure-infinite"),
            "order" => {
                let order = count(group.group.order(&teacher.budget)?.as_ref());
                let product = Formula::product(invariants.iter().map(Formula::from));
                step!(
                    teacher,
                    "structure-order",
                    order = if product == order { order } else { product.equals(order) }
                )
            }
            "exponent" if invariants.iter().any(Int::is_zero) => step!(teacher, "structure-unbounded"),
            "exponent" => step!(teacher, "structure-exponent", answer),
            "rank" => step!(teacher, "structure-rank", answer),
            "is_cyclic" => step!(teacher, "structure-cyclic", count = invariants.len()),
            "elementary_divisors" => step!(teacher, "structure-elementary", answer),
            _ => return Ok(steps),
        };
        steps.push(conclusion.claim(Domain::UNNAMED, [claim]));
        Ok(steps)
    })
}
