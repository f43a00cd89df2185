//! Whether a number can be constructed by ruler and compass.

use super::minimal::over_rationals;
use crate::error::Result;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::Int;
use crate::render::Step;
use crate::value::{Domain, Form};

/// The steps that find the Galois group of a polynomial, and its order.
pub(crate) type GroupLesson<'a> = &'a dyn Fn(&Form) -> Result<(Vec<Step>, Int)>;

pub(crate) fn teach(
    teacher: &Teacher<'_>,
    a: &Form,
    given: bool,
    group: GroupLesson<'_>,
) -> Result<Vec<Step>> {
    teacher.lesson("constructible-method", || {
        let plain = teacher.forms(Domain::UNNAMED);
        let mut steps = vec![step!(
            teacher,
            "constructible-question",
            number = Formula::symbol("alpha").equals(plain.show(a)?)
        )];
        if !a.is_number() {
            steps.push(step!(teacher, "constructible-transcendental"));
            return Ok(steps);
        }
        let mut finding = Vec::new();
        let poly = over_rationals(teacher, a, &mut finding)?;
        let degree = plain.total_degree(&poly) as usize;
        steps.push(
            step!(teacher, "constructible-degree", poly = plain.show(&poly)?, degree = degree)
                .substeps(finding),
        );
        if !degree.is_power_of_two() || degree <= 2 {
            require_agreement(given == (degree <= 2))?;
            steps.push(step!(
                teacher,
                if given { "constructible-quadratic" } else { "constructible-wantzel" },
                degree = degree
            ));
            return Ok(steps);
        }
        let (by_group, order) = group(&poly)?;
        require_agreement(given == (order.trailing_zeros() + 1 == order.bits()))?;
        steps.push(step!(teacher, "constructible-criterion").substeps(by_group));
        steps.push(step!(
            teacher,
            if given { "constructible-yes" } else { "constructible-no" },
            order = &order
        ));
        Ok(steps)
    })
}
