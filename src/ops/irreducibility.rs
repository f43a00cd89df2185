//! Irreducibility, and the tools of its proofs.

use super::call::Call;
use super::factoring::factorization;
use super::operator::{Operator, Yields};
use super::primes;
use crate::error::{Error, Result};
use crate::factor::berlekamp;
use crate::lesson::{self, Teacher};
use crate::poly::PolyRing;
use crate::render::Step;
use crate::value::{Domain, Form, Method, Scalar, Value, Var, residues};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_irreducible(P)",
        doc: "Whether P is irreducible, over QQ unless a ring is named. Over ZZ its content counts, and so do constants.",
        example: ["is_irreducible(x^4 - 10x^2 + 1)", "true"],
        lesson: Some(teach_irreducibility),
        ..Operator::unary(is_irreducible)
    },
    Operator {
        signature: "eisenstein(P, y)",
        doc: "[p, a] such that Eisenstein's criterion holds for P(x + a) at the prime p: the least p, then the least a ≥ 0; or none. If P has other variables than y, p and a are polynomials in them.",
        example: ["eisenstein(x^4 + 1)", "[2, 1]"],
        arity: [1, 2],
        yields: Yields::Count,
        lesson: Some(teach_eisenstein),
        ..Operator::unary(eisenstein)
    },
    Operator {
        signature: "berlekamp_matrix(P)",
        doc: "The matrix whose rows are the rising coefficients of 1, x^q, x^(2q), … modulo P, over a field of q elements.",
        example: ["berlekamp_matrix(x^3 + x + 1) over GF(2)", "[[1, 0, 0], [0, 0, 1], [0, 1, 1]]"],
        ..Operator::unary(berlekamp_matrix)
    },
];

fn is_irreducible(call: &Call<'_>) -> Result<Value> {
    let (poly, budget) = (call.polynomial(0)?, call.budget());
    if let Some(z) = primes::gaussian_number(call, poly).filter(|_| poly.domain.is_gaussian()) {
        return primes::is_gaussian_prime(call, &z);
    }
    if poly.domain.is_unnamed() && poly.forms(budget).free_vars(poly.form.vars()).is_empty() {
        call.note(
            "in a field a number is zero or a unit; write `over ZZ` or `over ZZ[i]` to test an integer",
        );
        return Ok(Value::Boolean(false));
    }
    let forms = poly.forms(budget);
    if forms.free_vars(poly.form.vars()).is_empty() && forms.order_modulus()?.is_some() {
        return Ok(forms.is_irreducible_in_order(&poly.form)?.map_or(Value::Undecided, Value::Boolean));
    }
    if let Some(n) = primes::ordinary_number(poly) {
        return primes::is_ordinary_prime(call, &n.numerator().abs());
    }
    Ok(Value::Boolean(factorization(call, poly, Method::Fastest)?.is_irreducible_in(&poly.domain)))
}

fn teach_irreducibility(call: &Call<'_>, _: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let poly = call.polynomial(0)?;
    if poly.forms(call.budget()).free_vars(poly.form.vars()).is_empty() {
        return Ok(Vec::new());
    }
    let factored =
        poly.clone().with_factorization(factorization(call, poly, Method::Fastest)?, call.budget())?;
    lesson::factoring::teach_irreducibility(teacher, &factored)
}

/// The polynomial without denominators, in a ring where `t` of `K(t)` is a variable that has primes.
fn cleared(call: &Call<'_>) -> Result<(Scalar, Var)> {
    let ([poly], var) = call.polynomials_in()?;
    let top = poly.forms(call.budget()).numerator(&poly.form)?;
    let domain = match poly.domain.characteristic() {
        _ if !poly.domain.generators().is_empty() => poly.domain.clone(),
        n if n.is_zero() => Domain::default(),
        n => residues(n, call.budget())?,
    };
    if top != poly.form {
        call.note(format!("the criterion was applied to {}", poly.forms(call.budget()).text(&top)));
    }
    if !top.is_faithful() {
        return Err(Error::unsupported("Eisenstein's criterion with these coefficients"));
    }
    Ok((Scalar::new(top, &domain), var))
}

fn eisenstein(call: &Call<'_>) -> Result<Value> {
    let (poly, var) = cleared(call)?;
    match poly.forms(call.budget()).eisenstein(&poly.form, &var)? {
        Some(pair) => Value::list(pair.map(|form| poly.with_form(form))),
        None => Ok(Value::None(None)),
    }
}

fn teach_eisenstein(call: &Call<'_>, _: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let (poly, var) = cleared(call)?;
    lesson::factoring::teach_eisenstein(teacher, &poly, &var)
}

fn berlekamp_matrix(call: &Call<'_>) -> Result<Value> {
    let ([poly], var) = call.polynomials_in()?;
    let forms = poly.forms(call.budget());
    if !poly.domain.is_finite() || forms.decide_integral()? != Some(true) {
        return Err(Error::domain("Berlekamp's matrix needs a finite field").with_hint("add `over GF(p)`"));
    }
    if *forms.free_vars(poly.form.vars()) != [var.clone()] {
        return Err(call.expected(0, "a non-constant polynomial in one variable", &poly.form.clone().into()));
    }
    let degree = forms.degree_in(&poly.form, &var);
    call.budget().reserve_items(degree.saturating_mul(degree), 2 * size_of::<Value>())?;
    let matrix = berlekamp::matrix(&PolyRing::new(forms), &forms.dense(&forms.monic(&poly.form)?, &var)?)?;
    let row = |row: &[Form]| Value::list(row.iter().map(|entry| poly.with_form(entry.clone())));
    Value::list(matrix.rows().map(row).collect::<Result<Vec<_>>>()?)
}
