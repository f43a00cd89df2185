//! Degrees and factorisations.

use super::call::Call;
use super::operator::{Operator, Yields};
use super::primes;
use crate::error::{Error, Result};
use crate::lesson::{self, Teacher};
use crate::render::Step;
use crate::value::{Factorization, Method, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "degree(P, x)",
        doc: "The degree in x, which may be left out where there is one variable. That of 0 is -infinity.",
        example: ["degree(x^3*y + y^2, y)", "2"],
        arity: [1, 2],
        yields: Yields::Count,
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
    let poly = call.scalar(0)?;
    let var = call.variable(1, &[poly])?;
    let forms = poly.forms(call.budget());
    if !forms.is_polynomial_in(&poly.form, &var) {
        return Err(call.expected(0, "a polynomial", &poly.clone().into()));
    }
    let Some(position) = poly.form.position(&var) else {
        let is_zero = poly.form.is_zero();
        return if is_zero || forms.is_surely_nonzero(&poly.form)? {
            Ok(if is_zero { Value::Infinity { negative: true } } else { 0.into() })
        } else {
            Err(undecided())
        };
    };
    if !crate::value::Forms::is_faithful(&poly.form)
        && !forms.is_surely_nonzero(&forms.coefficients_in(&poly.form, &var)?[0].1)?
    {
        return Err(undecided());
    }
    Ok(poly.form.numerator().degree(position).into())
}

fn undecided() -> Error {
    Error::unsupported("cannot tell whether the leading coefficient is zero")
}

fn factorization(call: &Call<'_>, scalar: &Scalar, method: Method) -> Result<Factorization> {
    scalar.require_membership(call.budget())?;
    if let Some(known) = scalar.factorization().filter(|_| method == Method::Fastest) {
        let numbers = known.factors.iter().filter_map(|(factor, _)| factor.as_integer());
        numbers.for_each(|p| primes::note_if_probable(call, p));
        return Ok(known.clone());
    }
    if let Some(n) = primes::ordinary_number(scalar).filter(|_| method == Method::Fastest) {
        return primes::factor_number(call, &n);
    }
    scalar.forms(call.budget()).factor(&scalar.form, method)
}

fn factored(call: &Call<'_>, method: Method) -> Result<Value> {
    let value = call.value(0)?;
    if !matches!(value, Value::List(..)) {
        call.scalar(0)?;
    }
    value.clone().map_scalars(&|scalar| {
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
    if poly.form.as_rational().is_none() || poly.form.is_zero() {
        for (factor, exponent) in nonzero_factorization(call, poly)?.factors {
            let length = call
                .budget()
                .reserve_items(degrees.len() as u64 + exponent.unsigned_abs(), 2 * size_of::<Value>())?;
            degrees.resize(length, forms.total_degree(&factor));
        }
    }
    Value::list(degrees)
}

fn teach_factoring(_: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    match result {
        Value::Scalar(factored) if primes::ordinary_number(factored).is_none() => {
            lesson::factoring::teach(teacher, factored)
        }
        _ => Ok(Vec::new()),
    }
}
