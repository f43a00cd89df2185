//! Division, gcds and Bézout's identity in ZZ, ZZ[i] and K[x].

use super::call::Call;
use super::operator::{ANY, Operator};
use crate::error::{Error, Result};
use crate::lesson::{self, Teacher};
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::{Base, EuclideanRing, Form, Forms, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "divmod(a, b, x)",
        doc: "[q, r] with a = q*b + r. In ZZ, 0 ≤ r < |b|; in ZZ[i], q is the nearest Gaussian integer; for polynomials, r has a lower degree in x than b. x may be left out where there is one variable.",
        example: ["divmod(-7, 3)", "[-3, 2]"],
        arity: [2, 3],
        lesson: Some(teach_divmod),
        ..Operator::unary(divmod)
    },
    Operator {
        signature: "gcd(a, b, …)",
        doc: "The greatest common divisor: non-negative for integers, in the first quadrant in ZZ[i], with its content for polynomials over either, monic over a named field. For integers, `method = binary` changes the working.",
        example: ["gcd(2x^2 + 4x, 6x^2)", "2*x"],
        arity: [1, ANY],
        options: &["method"],
        lesson: Some(teach_gcd),
        ..Operator::unary(gcd)
    },
    Operator {
        signature: "lcm(a, b, …)",
        doc: "The least common multiple, normalised as the gcd is.",
        example: ["lcm(4, 6, 10)", "60"],
        arity: [1, ANY],
        ..Operator::unary(lcm)
    },
    Operator {
        signature: "xgcd(a, b)",
        doc: "[g, u, v] with u*a + v*b = g, as the extended Euclidean algorithm gives them. For polynomials g is monic.",
        example: ["xgcd(120, 23)", "[1, -9, 47]"],
        arity: [2, 2],
        lesson: Some(teach_xgcd),
        ..Operator::unary(xgcd)
    },
];

/// ZZ or ZZ[i], if the values, which share a ring, are all integers of either kind.
fn integer_ring(call: &Call<'_>, all: &[Scalar]) -> Option<EuclideanRing> {
    let domain = &all.first()?.domain;
    let forms = Forms::new(domain, call.budget());
    match domain.base() {
        Base::Unnamed | Base::Integers
            if !domain.is_gaussian() && all.iter().all(|n| n.as_integer().is_some()) =>
        {
            Some(EuclideanRing::Integers)
        }
        Base::Unnamed | Base::Integers => {
            all.iter().all(|z| forms.as_gaussian(&z.form).is_some()).then_some(EuclideanRing::Gaussian)
        }
        _ => None,
    }
}

/// The Euclidean ring that holds the values. Argument `variable`, if there is one, names the variable.
pub(super) fn euclidean_ring(call: &Call<'_>, all: &[Scalar], variable: usize) -> Result<EuclideanRing> {
    if all.is_empty() {
        return Ok(EuclideanRing::Integers);
    }
    if let Some(ring) = integer_ring(call, all).filter(|_| variable >= call.len()) {
        return Ok(ring);
    }
    if all.iter().all(|a| a.domain.free_symbols(&a.form).is_empty()) {
        require_no_order(call, &all[0])?;
    }
    let var = call.variable(variable, &all.iter().collect::<Vec<_>>())?;
    match all.iter().find(|poly| !poly.forms(call.budget()).is_polynomial_in(&poly.form, &var)) {
        Some(other) => Err(Error::domain(format!(
            "{} is not a polynomial",
            other.forms(call.budget()).text(&other.form)
        ))),
        None => Ok(EuclideanRing::Polynomials(var)),
    }
}

/// In a ring such as ZZ[sqrt(-5)], the gcd over the field of fractions would be the wrong one.
fn require_no_order(call: &Call<'_>, value: &Scalar) -> Result<()> {
    let forms = value.forms(call.budget());
    if value.domain.base() == Base::Integers && !value.domain.is_prime_ring() {
        return Err(Error::unsupported(format!(
            "{} of these elements over {}",
            call.name,
            forms.ring_text()
        )));
    }
    Ok(())
}

pub(super) fn require_no_zero_divisors(forms: &Forms<'_>) -> Result<()> {
    if forms.domain.is_integral() == Some(false) {
        return Err(Error::domain(format!(
            "{} has zero divisors, so Euclid's algorithm does not apply",
            forms.ring_text()
        )));
    }
    Ok(())
}

/// The list of `forms`, in the ring of the `inputs` and under their conditions.
fn listed(call: &Call<'_>, inputs: &mut [Scalar], forms: impl IntoIterator<Item = Form>) -> Result<Value> {
    let all = Scalar::combine(inputs, call.budget(), |_, _| Ok(Form::ZERO))?;
    Value::list(forms.into_iter().map(|form| all.with_form(form)))
}

fn divmod(call: &Call<'_>) -> Result<Value> {
    let mut pair = [call.polynomial(0)?.clone(), call.polynomial(1)?.clone()];
    let domain = Scalar::unify(&mut pair, call.budget())?;
    let division = Forms::new(&domain, call.budget()).divide(
        &euclidean_ring(call, &pair, 2)?,
        &pair[0].form,
        &pair[1].form,
    )?;
    listed(call, &mut pair, division)
}

/// Folds the arguments with `join`, which is given the gcd of their ring.
fn fold(
    call: &Call<'_>,
    join: impl Fn(&Forms<'_>, &dyn Fn(&Form, &Form) -> Result<Form>, &Form, &Form) -> Result<Form>,
) -> Result<Value> {
    let mut all = call.polynomials()?;
    let ring = integer_ring(call, &all);
    if ring.is_none() && !all[0].domain.has_gaussian_scalars() {
        require_no_order(call, &all[0])?;
    }
    let result = Scalar::combine(&mut all, call.budget(), |forms, all| {
        let gcd = |a: &Form, b: &Form| {
            ring.as_ref().map_or_else(|| forms.gcd_with_content(a, b), |ring| forms.gcd_in(ring, a, b))
        };
        let joined = all[1..]
            .iter()
            .try_fold(all[0].form.clone(), |so_far, next| join(forms, &gcd, &so_far, &next.form))?;
        // The gcd with zero is the chosen associate.
        gcd(&joined, &Form::ZERO)
    });
    Ok(result?.into())
}

fn is_binary(call: &Call<'_>) -> Result<bool> {
    let is_binary = call.choice("method", &["euclid", "binary"])? == "binary";
    if is_binary && integer_ring(call, &call.polynomials()?) != Some(EuclideanRing::Integers) {
        return Err(Error::domain("the binary method is for integers"));
    }
    Ok(is_binary)
}

fn gcd(call: &Call<'_>) -> Result<Value> {
    is_binary(call)?;
    fold(call, |_, gcd, a, b| gcd(a, b))
}

fn lcm(call: &Call<'_>) -> Result<Value> {
    fold(
        call,
        |forms, gcd, a, b| {
            if a.is_zero() { Ok(Form::ZERO) } else { forms.mul(a, &forms.div(b, &gcd(a, b)?)?) }
        },
    )
}

fn xgcd(call: &Call<'_>) -> Result<Value> {
    let mut pair = call.polynomials()?;
    let forms = pair[0].forms(call.budget());
    require_no_zero_divisors(&forms)?;
    let triple = forms.xgcd(&euclidean_ring(call, &pair, usize::MAX)?, &pair[0].form, &pair[1].form)?;
    listed(call, &mut pair, triple)
}

/// The gcd of several values is taught two at a time.
fn teach_gcd(call: &Call<'_>, _: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let all = call.polynomials()?;
    let ring = euclidean_ring(call, &all, usize::MAX).ok();
    if all[0].domain.has_gaussian_scalars() && ring != Some(EuclideanRing::Gaussian) {
        return Ok(Vec::new());
    }
    let (forms, mut so_far, mut steps) = (all[0].forms(call.budget()), all[0].clone(), Vec::new());
    for next in &all[1..] {
        let gcd = match &ring {
            Some(ring @ EuclideanRing::Gaussian) => forms.gcd_in(ring, &so_far.form, &next.form)?,
            _ => forms.gcd(&so_far.form, &next.form)?,
        };
        steps.extend(match so_far.as_integer().zip(next.as_integer()) {
            Some((a, b)) if is_binary(call)? => lesson::binary_gcd::teach(teacher, a, b, &gcd)?,
            _ => lesson::euclid::teach(teacher, &so_far, next, ring.as_ref(), &gcd, false)?,
        });
        so_far = so_far.with_form(gcd);
    }
    Ok(steps)
}

fn teach_divmod(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Value::List(division, _) = result else { return Ok(Vec::new()) };
    let mut pair = [call.polynomial(0)?.clone(), call.polynomial(1)?.clone()];
    Scalar::unify(&mut pair, call.budget())?;
    let (quotient, remainder) = (division[0].clone().into_scalar()?, division[1].clone().into_scalar()?);
    lesson::division::teach(
        teacher,
        [&pair[0], &pair[1], &quotient, &remainder],
        &euclidean_ring(call, &pair, 2)?,
    )
}

fn teach_xgcd(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let (pair, Value::List(triple, _)) = (call.polynomials()?, result) else { return Ok(Vec::new()) };
    let ring = euclidean_ring(call, &pair, usize::MAX)?;
    lesson::euclid::teach(
        teacher,
        &pair[0],
        &pair[1],
        Some(&ring),
        &triple[0].clone().into_scalar()?.form,
        true,
    )
}
