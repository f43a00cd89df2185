//! Degrees and factorisations.

use super::call::Call;
use super::operator::{Operator, Yields};
use super::primes;
use crate::error::{Error, Result};
use crate::expr::Node;
use crate::lesson::{self, Teacher};
use crate::num::Rational;
use crate::render::Step;
use crate::value::{Domain, Factorization, Method, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "degree(P, x)",
        doc: "The degree in x, which may be left out where there is one variable. That of 0 is -infinity. degree(L, K) is that of a field extension, by default over the prime field.",
        example: ["degree(x^3*y + y^2, y)", "2"],
        arity: [1, 2],
        yields: Yields::Count,
        lesson: Some(teach_degree),
        ..Operator::unary(degree)
    },
    Operator {
        signature: "factor(P)",
        doc: "The content, then the irreducible factors: primitive with a positive leading coefficient over ZZ and QQ, monic over other fields. A number gives its sign and its primes.",
        example: ["factor(2x^4 - 2)", "2*(x - 1)*(x + 1)*(x^2 + 1)"],
        lesson: Some(teach_factoring),
        ..Operator::unary(|call| factored(call, Method::Fastest))
    },
    Operator {
        signature: "factors(P)",
        doc: "The irreducible factors as [[p, e], …], without sign or content.",
        example: ["factors(2x^3 + 4x^2 + 2x)", "[[x, 1], [x + 1, 2]]"],
        ..Operator::unary(factors)
    },
    Operator {
        signature: "degrees(P)",
        doc: "The degrees of the irreducible factors, sorted, with repeats.",
        example: ["degrees(factor(x^6 - 1))", "[1, 1, 2, 2]"],
        yields: Yields::Count,
        ..Operator::unary(degrees)
    },
    Operator {
        signature: "berlekamp(P)",
        doc: "Factors over a finite field by Berlekamp's method.",
        example: ["berlekamp(x^4 + 1) over GF(3)", "(x^2 + x + 2)*(x^2 + 2*x + 2)"],
        lesson: Some(teach_factoring),
        ..Operator::unary(|call| factored(call, Method::Berlekamp))
    },
];

fn degree(call: &Call<'_>) -> Result<Value> {
    if let Value::Ring(_) = call.value(0)? {
        return super::fields::degree(call);
    }
    let ([poly], var) = call.polynomials_in()?;
    if poly.form.is_zero() {
        return Ok(Value::Infinity { negative: true });
    }
    Ok(poly.forms(call.budget()).degree_in(&poly.form, &var).into())
}

fn teach_degree(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let (Value::Ring(large), Some(degree)) = (call.value(0)?, result.as_integer()) else {
        return Ok(Vec::new());
    };
    let small = if call.len() == 2 { call.forms(1)?.domain } else { Domain::UNNAMED };
    if !call.forms(0)?.is_over_number_field() || large.is_integral() != Some(true) || large.is_prime_ring() {
        return Ok(Vec::new());
    }
    lesson::extensions::teach_degree(teacher, large, small, degree)
}

pub(super) fn factorization(call: &Call<'_>, scalar: &Scalar, method: Method) -> Result<Factorization> {
    scalar.require_membership(call.budget())?;
    if let Some(known) = scalar.factorization().filter(|_| method == Method::Fastest) {
        let numbers = known.factors.iter().filter_map(|(factor, _)| factor.as_integer());
        numbers.for_each(|p| primes::note_if_probable(call, p));
        return Ok(known.clone());
    }
    if let Some(n) = primes::ordinary_number(scalar).filter(|_| method == Method::Fastest) {
        return primes::factor_number(call, &n);
    }
    if let Some(z) = primes::gaussian_number(call, scalar).filter(|_| method == Method::Fastest) {
        return primes::factor_gaussian(call, scalar, &z);
    }
    scalar.forms(call.budget()).factor(&scalar.form, method)
}

fn factored(call: &Call<'_>, method: Method) -> Result<Value> {
    let value = call.value(0)?;
    if !matches!(value, Value::List(..)) {
        call.scalar(0)?;
    }
    value.clone().map_scalars(call.budget(), &|scalar| {
        call.budget().poll()?;
        let factorization = factorization(call, &scalar, method)?;
        scalar.with_factorization(factorization, call.budget())
    })
}

fn nonzero_factorization(call: &Call<'_>, scalar: &Scalar) -> Result<Factorization> {
    if scalar.form.is_zero() {
        return Err(Error::domain("0 is not a product of irreducible factors"));
    }
    factorization(call, scalar, Method::Fastest)
}

fn factors(call: &Call<'_>) -> Result<Value> {
    let scalar = call.scalar(0)?;
    let pair = |(factor, exponent)| Value::list([scalar.with_form(factor), Scalar::from(exponent)]);
    Value::list(
        nonzero_factorization(call, scalar)?.factors.into_iter().map(pair).collect::<Result<Vec<_>>>()?,
    )
}

fn degrees(call: &Call<'_>) -> Result<Value> {
    let poly = call.polynomial(0)?;
    let (forms, mut degrees) = (poly.forms(call.budget()), Vec::new());
    if forms.total_degree(&poly.form) > 0 || poly.form.is_zero() {
        for (factor, exponent) in nonzero_factorization(call, poly)?.factors {
            let length = call
                .budget()
                .reserve_items(degrees.len() as u64 + exponent.unsigned_abs(), 2 * size_of::<Value>())?;
            degrees.resize(length, forms.total_degree(&factor));
        }
    }
    Value::list(degrees)
}

fn teach_factoring(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Value::Scalar(factored) = result else { return Ok(Vec::new()) };
    if let Some(n) = primes::ordinary_number(factored).as_ref().and_then(Rational::as_integer) {
        return lesson::modular::trial_division::teach(teacher, n);
    }
    let Some(found) = factored.factorization().filter(|_| primes::ordinary_number(factored).is_none()) else {
        return Ok(Vec::new());
    };
    let mut steps = Vec::new();
    if let Node::Call(name, &[order]) = call.node(0)
        && name == "cyclotomic"
        && factored.domain.is_finite()
        && let Some(order) = call.host.count(order)?.into_scalar()?.as_integer()
    {
        steps = lesson::cyclotomic::teach_splitting(teacher, order, &factored.domain, found)?;
    }
    steps.extend(lesson::factoring::teach(teacher, factored)?);
    Ok(steps)
}
