//! Operators of the Euclidean rings.

use super::call::Call;
use super::operator::{ANY, Operator};
use crate::error::{Error, Result};
use crate::lesson::{self, Teacher};
use crate::render::Step;
use crate::ring::{Integers, euclid};
use crate::value::{Base, Form, Scalar, Value, Var};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "gcd(a, b, …)",
        doc: "The greatest common divisor: non-negative for integers, with its content for integer polynomials, monic over a named field.",
        example: ["gcd(2x^2 + 4x, 6x^2)", "2*x"],
        arity: [1, ANY],
        lesson: Some(teach_gcd),
        ..Operator::unary(gcd)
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

fn gcd(call: &Call<'_>) -> Result<Value> {
    let gcd = Scalar::combine(&mut call.polynomials()?, call.budget(), |forms, all| {
        all.iter().try_fold(Form::ZERO, |gcd, next| forms.gcd(&gcd, &next.form))
    });
    Ok(gcd?.into())
}

/// The variable of a pair of polynomials over a field, or `None` for a pair of integers.
fn euclidean_ring(call: &Call<'_>, a: &Scalar, b: &Scalar) -> Result<Option<Var>> {
    if a.domain.base() <= Base::Integers && a.as_integer().is_some() && b.as_integer().is_some() {
        return Ok(None);
    }
    let forms = a.forms(call.budget());
    if a.domain.is_integral() == Some(false) {
        return Err(Error::domain(format!(
            "{} has zero divisors, so Euclid's algorithm does not apply",
            forms.ring_text()
        )));
    }
    let var = call.variable(usize::MAX, &[a, b])?;
    if [a, b].iter().any(|poly| forms.free_vars(poly.form.vars()).iter().any(|other| *other != var)) {
        return Err(Error::domain("Euclid's algorithm needs polynomials in one variable"));
    }
    Ok(Some(var))
}

fn xgcd(call: &Call<'_>) -> Result<Value> {
    let pair = call.polynomials()?;
    let (a, b) = (&pair[0], &pair[1]);
    let forms = match (euclidean_ring(call, a, b)?, a.as_integer().zip(b.as_integer())) {
        (None, Some((a, b))) => {
            let bezout = euclid::xgcd(&Integers(call.budget()), a, b)?;
            [bezout.gcd, bezout.u, bezout.v].map(Form::from)
        }
        (var, _) => a.forms(call.budget()).xgcd(&a.form, &b.form, &var.unwrap_or_else(Var::i))?,
    };
    let both = Scalar::combine(&mut pair.clone(), call.budget(), |_, _| Ok(Form::ZERO))?;
    Value::list(forms.map(|form| both.with_form(form)))
}

fn teach(call: &Call<'_>, teacher: &Teacher<'_>, result: &Value, extended: bool) -> Result<Vec<Step>> {
    let all = call.polynomials()?;
    let [a, b] = &all[..] else { return Ok(Vec::new()) };
    let Ok(var) = euclidean_ring(call, a, b) else { return Ok(Vec::new()) };
    let gcd = match result {
        Value::List(items, _) => items[0].clone(),
        single => single.clone(),
    };
    lesson::euclid::teach(teacher, a, b, var.as_ref(), &gcd.into_scalar()?.form, extended)
}

fn teach_gcd(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    teach(call, teacher, result, false)
}

fn teach_xgcd(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    teach(call, teacher, result, true)
}
