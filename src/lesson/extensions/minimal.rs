//! The minimal polynomial of an algebraic number: a polynomial that it satisfies, and why that is irreducible.

use crate::error::Result;
use crate::lesson::factoring::teach_irreducibility;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::thresholds::{LESSON_FACTORING_DEGREE, LESSON_POWERS};
use crate::poly::{Poly, PolyRing};
use crate::render::Step;
use crate::ring::Ring;
use crate::value::{Domain, Form, Forms, Method, Scalar, Var};

const METHOD: &str = "minimal-method";

/// The form in x of a dense polynomial.
pub(in crate::lesson) fn in_x(forms: &Forms<'_>, poly: &Poly<Form>) -> Result<Form> {
    forms.of_dense(poly, &Var::Symbol("x".into()))
}

/// A polynomial with `point` written for its variable.
pub(in crate::lesson) fn at_number(forms: &Forms<'_>, poly: &Poly<Form>, point: &Formula) -> Result<Formula> {
    fn replaced(formula: &Formula, point: &Formula) -> Result<Formula> {
        if *formula == Formula::symbol("?") {
            Ok(point.clone())
        } else {
            formula.map(&mut |part| replaced(part, point))
        }
    }
    replaced(&forms.show(&forms.of_dense(poly, &Var::Symbol("?".into()))?)?, point)
}

/// Why a polynomial with rational coefficients is irreducible over QQ.
pub(in crate::lesson) fn irreducibility(teacher: &Teacher<'_>, poly: &Form) -> Result<Vec<Step>> {
    let forms = teacher.forms(Domain::UNNAMED);
    let factored =
        Scalar::from(poly.clone()).with_factorization(forms.factor(poly, Method::Fastest)?, forms.budget)?;
    teach_irreducibility(teacher, &factored)
}

/// For a complex number `a`, and the `given` polynomial over a subfield of CC.
pub(crate) fn teach(teacher: &Teacher<'_>, a: &Form, given: &Scalar) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (plain, over) = (teacher.forms(Domain::UNNAMED), teacher.forms(&given.domain));
        if !a.is_number() || !given.domain.generators().is_empty() {
            return Ok(teacher.no_lesson(METHOD));
        }
        let alpha = Formula::symbol("alpha");
        let mut steps = vec![step!(
            teacher,
            "minimal-question",
            number = alpha.equals(plain.show(a)?),
            field = &given.domain
        )];
        let rational = over_rationals(teacher, a, &mut steps)?;
        let answer = plain.show(&given.form)?;
        if given.domain.is_unnamed() {
            require_agreement(rational == given.form)?;
        } else {
            let factors = over.factor(&rational, Method::Fastest)?;
            let splitting = plain.show(&rational)?.equals(Formula::of(&factors.expr(&over)?)?);
            steps.push(if factors.is_irreducible() {
                step!(teacher, "minimal-stays", field = &given.domain).claim(
                    &given.domain,
                    [Formula::call("is_irreducible", [&plain.show(&rational)?])
                        .equals(Formula::symbol("true"))],
                )
            } else {
                step!(teacher, "minimal-splits", field = &given.domain).equation(&given.domain, splitting)
            });
            let value =
                at_number(&plain, &plain.dense(&given.form, &Var::Symbol("x".into()))?, &plain.show(a)?)?;
            steps.push(step!(teacher, "minimal-factor").equation(Domain::UNNAMED, value.equals(0)));
        }
        let degree = plain.total_degree(&given.form) as usize;
        steps.push(step!(teacher, "minimal-answer", field = &given.domain, answer, degree = degree));
        Ok(steps)
    })
}

/// Finds the minimal polynomial over QQ of a number that has been named alpha.
pub(super) fn over_rationals(teacher: &Teacher<'_>, a: &Form, steps: &mut Vec<Step>) -> Result<Form> {
    let (plain, alpha) = (teacher.forms(Domain::UNNAMED), Formula::symbol("alpha"));
    let (minimal, shown) = (plain.number_minimal_polynomial(a, &plain)?, plain.show(a)?);
    require_short(minimal.degree() <= LESSON_FACTORING_DEGREE)?;
    let poly = in_x(&plain, &minimal)?;
    let name = Formula::symbol("P").equals(plain.show(&poly)?);
    let (relation, claim) =
        (at_number(&plain, &minimal, &alpha)?.equals(0), at_number(&plain, &minimal, &shown)?.equals(0));
    if minimal.degree() == 1 {
        steps.push(step!(teacher, "minimal-rational", poly = name).claim(Domain::UNNAMED, [claim]));
        return Ok(poly);
    }
    let mut key = "minimal-vanishes";
    if let Some(("cos", k, n)) = a.as_var().and_then(Var::circular) {
        steps.push(by_multiple_angles(teacher, &shown, n, k.is_odd())?);
        key = "minimal-among";
    } else if minimal.degree() <= LESSON_POWERS && a.vars().iter().all(|var| var.circular().is_none()) {
        let mut powers = step!(teacher, "minimal-powers");
        for k in (2..=minimal.degree()).filter(|&k| !minimal.coefficients()[k].is_zero()) {
            let power = plain.show(&plain.pow(a, &k.into())?)?;
            powers = powers
                .display(&alpha.pow(k).equals(&power))
                .claim(Domain::UNNAMED, [shown.pow(k).equals(power)]);
        }
        steps.push(powers);
        key = "minimal-relation";
    }
    steps.push(step!(teacher, key, poly = name).display(&relation).claim(Domain::UNNAMED, [claim]));
    steps.push(step!(teacher, "minimal-irreducible").substeps(irreducibility(teacher, &poly)?));
    Ok(poly)
}

/// For `cos θ`, where `nθ` is a multiple of π.
fn by_multiple_angles(teacher: &Teacher<'_>, cosine: &Formula, n: u64, is_odd: bool) -> Result<Step> {
    require_short(n as usize <= LESSON_FACTORING_DEGREE)?;
    let plain = teacher.forms(Domain::UNNAMED);
    let polys = PolyRing::new(plain);
    let (mut pair, twice) = ((polys.one(), polys.x()), polys.add(&polys.x(), &polys.x())?);
    for _ in 1..n {
        let next = polys.sub(&polys.mul(&twice, &pair.1)?, &pair.0)?;
        pair = (pair.1, next);
    }
    let value = if is_odd { -1 } else { 1 };
    let equation = polys.sub(&pair.1, &polys.int(&value.into()))?;
    let whole = in_x(&plain, &equation)?;
    let factored = Formula::of(&plain.factor(&whole, Method::Fastest)?.expr(&plain)?)?;
    let multiple = Formula::call("cos", [&(Formula::from(n) * Formula::symbol("theta"))]).equals(value);
    Ok(step!(teacher, "minimal-angles", multiple)
        .equation(Domain::UNNAMED, plain.show(&whole)?.equals(factored))
        .claim(Domain::UNNAMED, [at_number(&plain, &equation, cosine)?.equals(0)]))
}
