//! Why two finite groups are isomorphic or not, when one of them is a permutation group.

use super::formula::Formula;
use super::teacher::{Teacher, require_agreement, step};
use crate::error::Result;
use crate::group::permutation::{Difference, Permutation};
use crate::num::Int;
use crate::render::Step;
use crate::value::{Domain, GroupMap, Side, Value};

const METHOD: &str = "permutations-method";

pub(crate) fn teach_comparison(
    teacher: &Teacher<'_>,
    groups: [&Value; 2],
    is_isomorphic: bool,
) -> Result<Vec<Step>> {
    let budget = &teacher.budget;
    teacher.lesson(METHOD, || {
        let shown = [show(teacher, groups[0])?, show(teacher, groups[1])?];
        let named = [Formula::symbol("G").equals(&shown[0]), Formula::symbol("H").equals(&shown[1])];
        let plan = step!(teacher, "permutations-plan").display(&named[0]).display(&named[1]);
        for abelian in groups.iter().filter_map(|group| group.as_abelian()) {
            if abelian.group.order(budget)?.is_none() {
                return Ok(vec![plan, step!(teacher, "permutations-infinite")]);
            }
        }
        let Some((source, target)) = Side::of(groups[0], budget)?.zip(Side::of(groups[1], budget)?) else {
            return Ok(Vec::new());
        };
        let argument = match source.group().difference(target.group(), budget)? {
            Some(difference) => {
                require_agreement(!is_isomorphic)?;
                explain(teacher, &difference, &shown)?
            }
            None => match source.group().isomorphism(target.group(), budget)? {
                Some(map) => exhibit(teacher, &GroupMap { source, target, map }, &shown)?,
                None => return Ok(teacher.no_lesson(METHOD)),
            },
        };
        Ok(vec![plan, argument])
    })
}

fn show(teacher: &Teacher<'_>, value: &Value) -> Result<Formula> {
    Formula::of(&value.expr(&teacher.budget)?)
}

fn explain(teacher: &Teacher<'_>, difference: &Difference, groups: &[Formula; 2]) -> Result<Step> {
    let orders_of = |step: Step, part: &dyn Fn(&Formula) -> Formula, orders: &[Int; 2]| {
        let claim = |(group, order): (&Formula, &Int)| Formula::call("order", [&part(group)]).equals(order);
        step.claim(Domain::UNNAMED, groups.iter().zip(orders).map(claim))
    };
    Ok(match difference {
        Difference::Order(orders @ [a, b]) => {
            orders_of(step!(teacher, "permutations-order", a = a, b = b), &Formula::clone, orders)
        }
        Difference::Commutation { side, pair } => {
            let show = |p: Permutation| show(teacher, &Value::permutation(p));
            let [p, q] = pair;
            let (a, b, ab, ba) = (show(p.clone())?, show(q.clone())?, show(q.then(p))?, show(p.then(q))?);
            let [first, second] = [*side, 1 - side].map(|side| Formula::symbol(["G", "H"][side]));
            step!(teacher, "permutations-commutation", first, second)
                .equation(Domain::UNNAMED, (&a * &b).equals(ab))
                .equation(Domain::UNNAMED, (&b * &a).equals(ba))
        }
        Difference::Elements { order, counts: [a, b] } => {
            step!(teacher, "permutations-elements", order = &Int::from(*order), a = *a, b = *b)
        }
        Difference::Center(orders @ [a, b]) => orders_of(
            step!(teacher, "permutations-center", a = a, b = b),
            &|group| Formula::call("center", [group]),
            orders,
        ),
        Difference::Derived { depth, orders: orders @ [a, b] } => {
            let derived = |group: &Formula| {
                (0..*depth).fold(group.clone(), |group, _| Formula::call("derived_subgroup", [&group]))
            };
            orders_of(step!(teacher, "permutations-derived", depth = *depth, a = a, b = b), &derived, orders)
        }
    })
}

fn exhibit(teacher: &Teacher<'_>, map: &GroupMap, groups: &[Formula; 2]) -> Result<Step> {
    let order = map.source.group().order();
    let mut step = step!(teacher, "permutations-map", order);
    for (g, image) in map.map.pairs()? {
        let g = show(teacher, &map.source.element(g, &teacher.budget)?)?;
        let image = show(teacher, &map.target.element(image, &teacher.budget)?)?;
        step = step.display(&Formula::call("f", [&g]).equals(image));
    }
    Ok(step.claim(Domain::UNNAMED, groups.iter().map(|group| Formula::call("order", [group]).equals(&order))))
}
