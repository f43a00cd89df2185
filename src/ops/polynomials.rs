//! Coefficients, contents, resultants and the other operators on polynomials that do not factor them.

use super::call::Call;
use super::operator::{Operator, Yields};
use crate::error::{Error, Result};
use crate::factor::cyclotomic;
use crate::lesson;
use crate::num::Rational;
use crate::poly::{integer, real_roots};
use crate::ring::{Field, Ring};
use crate::value::{Domain, Form, Forms, Scalar, Value, Var};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "coefficients(P, x)",
        doc: "The coefficients, by rising powers of x.",
        example: ["coefficients(x^3 - 2x, x)", "[0, -2, 0, 1]"],
        arity: [1, 2],
        ..Operator::unary(coefficients)
    },
    Operator {
        signature: "content(P, x)",
        doc: "The gcd of the coefficients in x. Without x, that of all the numerical coefficients: never negative, and 1 over a finite field.",
        example: ["content(6x^2 + 4x + 10)", "2"],
        arity: [1, 2],
        ..Operator::unary(|call| Ok(call.scalar(0)?.with_form(content(call)?).into()))
    },
    Operator {
        signature: "primitive_part(P, x)",
        doc: "P divided by its content.",
        example: ["primitive_part(6x^2 + 4x + 10)", "3*x^2 + 2*x + 5"],
        arity: [1, 2],
        ..Operator::unary(primitive_part)
    },
    Operator {
        signature: "resultant(P, Q, x)",
        doc: "The determinant of Sylvester's matrix.",
        example: ["resultant(x^2 + y^2 - 1, x - y, x)", "2*y^2 - 1"],
        arity: [2, 3],
        ..Operator::unary(resultant)
    },
    Operator {
        signature: "discriminant(P, x)",
        doc: "The discriminant; 0 for a constant.",
        example: ["discriminant(a*x^2 + b*x + c, x)", "-4*a*c + b^2"],
        arity: [1, 2],
        ..Operator::unary(discriminant)
    },
    Operator {
        signature: "count_real_roots(P)",
        doc: "The number of distinct real roots of a polynomial with rational coefficients.",
        example: ["count_real_roots(x^5 - 6x + 3)", "3"],
        yields: Yields::Count,
        ..Operator::unary(count_real_roots)
    },
    Operator {
        signature: "is_separable(P, x)",
        doc: "Whether P is coprime to its derivative, so that it has no repeated root in any extension.",
        example: ["is_separable(x^5 - 1) over GF(5)", "false"],
        arity: [1, 2],
        ..Operator::unary(is_separable)
    },
    Operator {
        signature: "cyclotomic(n)",
        doc: "The n-th cyclotomic polynomial, in x.",
        example: ["cyclotomic(12)", "x^4 - x^2 + 1"],
        yields: Yields::Integer,
        lesson: Some(|call, result, teacher| {
            lesson::cyclotomic::teach(teacher, call.integer(0)?, &result.clone().into_scalar()?.form)
        }),
        ..Operator::unary(cyclotomic)
    },
    Operator {
        signature: "apart(e, x)",
        doc: "The partial fractions in x, over the statement's field.",
        example: ["apart((x + 3)/(x^3 + x^2), x)", "-2/x + 3/x^2 + 2/(x + 1)"],
        arity: [1, 2],
        ..Operator::unary(apart)
    },
];

fn coefficients(call: &Call<'_>) -> Result<Value> {
    let ([poly], var) = call.polynomials_in()?;
    let dense = poly.forms(call.budget()).dense(&poly.form, &var)?;
    Value::list(dense.into_coefficients().into_iter().map(|coefficient| poly.with_form(coefficient)))
}

fn content(call: &Call<'_>) -> Result<Form> {
    let poly = call.polynomial(0)?;
    let (forms, form) = (poly.forms(call.budget()), &poly.form);
    if call.len() == 2 {
        let terms = forms.coefficients_in(form, &call.variable(1, &[poly])?)?;
        return terms
            .iter()
            .try_fold(Form::ZERO, |common, (_, coefficient)| forms.gcd_with_content(&common, coefficient));
    }
    if poly.domain.has_gaussian_scalars() {
        return forms.gaussian_content(form);
    }
    match form
        .integer_denominator()
        .filter(|_| forms.residues().is_integers() && forms.free_vars(form.vars()).len() == form.vars().len())
    {
        Some(denominator) => Ok(Rational::new(
            integer::content(form.numerator().coefficients(), forms.budget)?,
            denominator.clone(),
            forms.budget,
        )?
        .into()),
        None if poly.domain.is_finite() => {
            forms.gcd(form, &Form::ZERO).map(|monic| if monic.is_zero() { monic } else { forms.one() })
        }
        None => Err(Error::unsupported("the content of a polynomial whose coefficients are not rational")),
    }
}

fn primitive_part(call: &Call<'_>) -> Result<Value> {
    let (poly, content) = (call.polynomial(0)?, content(call)?);
    Ok(poly
        .with_form(if content.is_zero() {
            content
        } else {
            poly.forms(call.budget()).div(&poly.form, &content)?
        })
        .into())
}

fn resultant(call: &Call<'_>) -> Result<Value> {
    let (mut pair, var) = call.polynomials_in::<2>()?;
    Ok(Scalar::combine(&mut pair, call.budget(), |forms, pair| {
        forms.resultant(&pair[0].form, &pair[1].form, &var)
    })?
    .into())
}

fn discriminant(call: &Call<'_>) -> Result<Value> {
    let ([poly], var) = call.polynomials_in()?;
    Ok(poly.with_form(poly.forms(call.budget()).discriminant(&poly.form, &var)?).into())
}

fn count_real_roots(call: &Call<'_>) -> Result<Value> {
    let ([poly], var) = call.polynomials_in()?;
    let forms = poly.forms(call.budget());
    forms.require_complex("a real root")?;
    if poly.form.is_zero() {
        return Err(Error::domain("every number is a root of 0"));
    }
    if poly.form.vars().iter().any(|other| *other != var && !other.is_number()) {
        return Err(Error::unsupported(
            "counting real roots when the coefficients are not algebraic numbers",
        ));
    }
    if poly.form.vars().iter().any(Var::is_number) {
        let roots = forms.complex_roots(&forms.dense(&poly.form, &var)?)?;
        let signs = roots.iter().map(|root| forms.real_sign(root)).collect::<Result<Vec<_>>>()?;
        return Ok(signs.iter().flatten().count().into());
    }
    Ok(real_roots::count(&forms.integer_dense(&poly.form)?, call.budget())?.into())
}

fn is_separable(call: &Call<'_>) -> Result<Value> {
    if let Value::Ring(_) = call.value(0)? {
        return super::separability::is_separable(call).map(Value::Boolean);
    }
    let ([poly], var) = call.polynomials_in()?;
    let forms = poly.forms(call.budget());
    if !poly.form.is_faithful() {
        return Err(Error::unsupported("separability with these coefficients"));
    }
    let top = forms.numerator(&poly.form)?;
    let common = forms.gcd(&top, &forms.derivative(&top, &var)?)?;
    Ok(Value::Boolean(!common.is_zero() && common.position(&var).is_none()))
}

fn cyclotomic(call: &Call<'_>) -> Result<Value> {
    let order = call.integer_from(0, 1)?.to_u64().and_then(|n| usize::try_from(n).ok()).unwrap_or(usize::MAX);
    let poly = cyclotomic::polynomial(order, call.budget())?;
    Ok(Forms::new(Domain::UNNAMED, call.budget()).of_integer_dense(&poly, &Var::Symbol("x".into()))?.into())
}

fn apart(call: &Call<'_>) -> Result<Value> {
    let fraction = call.scalar(0)?;
    let (forms, var) = (fraction.forms(call.budget()), call.variable(1, &[fraction])?);
    if fraction.form.vars().iter().any(|other| *other != var && other.any(&mut |inner| *inner == var)) {
        return Err(call.expected(0, "a rational function", &fraction.clone().into()));
    }
    Ok(fraction.clone().with_shape(forms.partial_fractions(&fraction.form, &var)?).into())
}
