//! A primitive squarefree polynomial over QQ: its rational roots, then what is left.

use super::lifting;
use super::polynomials::Polynomials;
use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::step;
use crate::num::thresholds::{LESSON_ROOT_CANDIDATES, LESSON_ROOT_COEFFICIENT, LESSON_ROOT_VALUES};
use crate::num::{Int, Rational};
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::Form;

pub(super) fn factor(polys: &Polynomials<'_>, poly: &Form, steps: &mut Vec<Step>) -> Result<Vec<Form>> {
    let (teacher, forms) = (polys.teacher, polys.forms);
    let (mut factors, mut rest) = (Vec::new(), poly.clone());
    if polys.rem(poly, &polys.x())?.is_zero() {
        (factors, rest) = (vec![polys.x()], forms.div(poly, &polys.x())?);
        let step = step!(teacher, "roots-zero", x = forms.show(&polys.x())?);
        steps.push(step.equation(forms.domain, polys.splitting(poly, &[polys.x(), rest.clone()])?));
    }
    let linear = if polys.degree(&rest) > 1 { linear_factors(polys, &rest, steps)? } else { None };
    let is_rootless = linear.is_some();
    if let Some(linear) = linear.filter(|linear| !linear.is_empty()) {
        let quotient = forms.div(&rest, &forms.product(linear.iter())?)?;
        let splitting = polys.splitting(&rest, &[&linear[..], std::slice::from_ref(&quotient)].concat())?;
        steps.push(step!(teacher, "roots-divide", count = linear.len()).equation(forms.domain, splitting));
        factors.extend(linear);
        rest = quotient;
    }
    match polys.degree(&rest) {
        0 => {}
        1 => factors.push(rest),
        degree @ (2 | 3) if is_rootless => {
            steps.push(step!(teacher, "roots-low-degree", poly = forms.show(&rest)?, degree = degree));
            factors.push(rest);
        }
        _ => factors.extend(lifting::factor(polys, &rest, steps)?),
    }
    Ok(factors)
}

fn divisors(n: &Int) -> Option<Vec<u64>> {
    let n = n.abs().to_u64().filter(|&n| n <= LESSON_ROOT_COEFFICIENT)?;
    Some((1..=n.isqrt()).filter(|d| n % d == 0).flat_map(|d| [d, n / d]).collect())
}

/// The factors that the rational roots give, unless the candidates are too many to try by hand.
pub(super) fn linear_factors(
    polys: &Polynomials<'_>,
    poly: &Form,
    steps: &mut Vec<Step>,
) -> Result<Option<Vec<Form>>> {
    let (teacher, forms, dense) = (polys.teacher, polys.forms, polys.forms.integer_dense(poly)?);
    let (constant, leading) = (&dense.coefficients()[0], &dense.coefficients()[dense.degree()]);
    let mut magnitudes = Vec::new();
    if let Some((above, below)) = divisors(constant).zip(divisors(leading)) {
        for (&a, &b) in above.iter().flat_map(|a| below.iter().map(move |b| (a, b))) {
            magnitudes.push(Rational::new(a.into(), b.into(), forms.budget)?);
        }
    }
    magnitudes.sort();
    magnitudes.dedup();
    if !(1..=LESSON_ROOT_CANDIDATES / 2).contains(&magnitudes.len()) {
        steps.push(step!(teacher, "roots-too-many"));
        return Ok(None);
    }
    let (shown, x, dense) = (forms.show(poly)?, forms.show(&polys.x())?, polys.dense(poly)?);
    let (mut linear, mut roots, mut claims) = (Vec::new(), Vec::new(), Vec::new());
    let (mut points, mut values) = (vec![x.clone()], vec![Formula::call("P", [&x])]);
    for candidate in
        magnitudes.iter().flat_map(|magnitude| [magnitude.clone(), magnitude.neg()]).map(Form::from)
    {
        let (point, value) = (forms.show(&candidate)?, polys.ring().evaluate(&dense, &candidate)?);
        if value.is_zero() {
            linear.push(forms.primitive(&forms.sub(&polys.x(), &candidate)?)?);
            roots.push(point.clone());
        }
        claims.push(Formula::call("subs", [&shown, &x.equals(&point)]).equals(forms.show(&value)?));
        points.push(point);
        values.push(forms.show(&value)?);
    }
    let poly = Formula::symbol("P").equals(shown);
    let mut step = step!(teacher, "roots-theorem", poly, constant = constant, leading = leading);
    if claims.len() <= LESSON_ROOT_VALUES {
        step = step.table(points, [values]);
    } else {
        let list = Phrase::list(magnitudes.into_iter().map(Formula::Number));
        step = step.substeps(vec![step!(teacher, "roots-candidates", list = list)]);
    }
    steps.push(step.claim(forms.domain, claims));
    steps.push(step!(teacher, "roots-found", count = roots.len(), roots = Phrase::list(roots)));
    Ok(Some(linear))
}
