//! Euclidean division, of integers and of polynomials.

use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, step};
use crate::error::Result;
use crate::num::thresholds::LESSON_DIVISION_DEGREE;
use crate::poly::PolyRing;
use crate::render::{Block, Division, Step};
use crate::ring::Ring;
use crate::value::{EuclideanRing, Form, Forms, Scalar, Var};

const METHOD: &str = "division-method";

/// The division of `a` by `b`, which gives `quotient` and `remainder`.
pub(crate) fn teach(
    teacher: &Teacher<'_>,
    [a, b, quotient, remainder]: [&Scalar; 4],
    ring: &EuclideanRing,
) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let forms = teacher.forms(&a.domain);
        let all = [&a.form, &b.form, &quotient.form, &remainder.form];
        let [a, b, q, r] =
            [forms.show(all[0])?, forms.show(all[1])?, forms.show(all[2])?, forms.show(all[3])?];
        let identity = a.equals(&q * b.clone().set_apart() + Formula::sum([r.clone()]));
        let mut steps = match ring {
            EuclideanRing::Integers => {
                vec![step!(teacher, "division-integers", a, b, size = Formula::call("abs", [&b]))]
            }
            EuclideanRing::Polynomials(var) => long_division(teacher, &forms, all, var)?,
            EuclideanRing::Gaussian => return Ok(teacher.no_lesson(METHOD)),
        };
        steps.push(step!(teacher, "division-answer", q, r).equation(forms.domain, identity));
        Ok(steps)
    })
}

fn long_division(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    [a, b, q, r]: [&Form; 4],
    var: &Var,
) -> Result<Vec<Step>> {
    require_short(forms.total_degree(a).max(forms.total_degree(b)) <= LESSON_DIVISION_DEGREE)?;
    let (dividend, quotient) = (forms.dense(a, var)?, forms.dense(q, var)?);
    let named = |name: &str, form: &Form| forms.show(form).map(|value| Formula::symbol(name).equals(value));
    let plan = step!(teacher, "division-plan", a = named("A", a)?, b = named("B", b)?);
    if quotient.is_zero() {
        return Ok(vec![plan, step!(teacher, "division-nothing")]);
    }
    let term = |coefficient: &Form, power: usize| forms.mul(coefficient, &forms.monomial(var, power as u64)?);
    let row = |form: &Form| {
        let (poly, mut cells) = (forms.dense(form, var)?, Vec::new());
        for power in (0..dividend.len()).rev() {
            let coefficient = PolyRing::new(*forms).coefficient(&poly, power);
            cells.push(match forms.show(&term(&coefficient, power)?)? {
                _ if coefficient.is_zero() => (form.is_zero() && power == 0).then(|| Formula::from(0).expr()),
                shown => Some(signed(shown).expr()),
            });
        }
        Ok(cells)
    };
    let (mut left, mut rows, mut claims) = (a.clone(), vec![row(a)?], Vec::new());
    for (power, coefficient) in quotient.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero())
    {
        let multiplier = term(coefficient, power)?;
        let product = forms.mul(&multiplier, b)?;
        let next = forms.sub(&left, &product)?;
        claims.push(
            (forms.show(&left)? - forms.show(&multiplier)? * forms.show(b)?).equals(forms.show(&next)?),
        );
        rows.extend([row(&product)?, row(&next)?]);
        left = next;
    }
    require_agreement(left == *r)?;
    let mut working = step!(teacher, "division-rule").claim(forms.domain, claims);
    working.blocks.push(Block::Division(Division {
        divisor: forms.show(b)?.expr(),
        quotient: forms.show(q)?.expr(),
        rows,
    }));
    Ok(vec![plan, working])
}

/// A term with its minus sign outermost, and in brackets if it is a sum.
fn signed(term: Formula) -> Formula {
    match term {
        Formula::Add(_) => Formula::Mul(vec![term]),
        Formula::Mul(mut factors) => match factors.first().cloned() {
            Some(Formula::Neg(first)) => {
                factors[0] = *first;
                -Formula::product(factors)
            }
            _ => Formula::Mul(factors),
        },
        _ => term,
    }
}
