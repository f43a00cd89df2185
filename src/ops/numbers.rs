//! Functions of numbers.

use super::call::Call;
use super::operator::{ANY, Operator, Yields};
use crate::arith;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::ring::{Field, Ring};
use crate::value::{Domain, Form, Forms, Scalar, Value, approximate};

/// A function, which stays a call wherever it has no simple exact value.
const fn function(signature: &'static str, doc: &'static str, example: [&'static str; 2]) -> Operator {
    Operator { signature, doc, example, ..Operator::unary(apply) }
}

const fn arbitrary(signature: &'static str, example: [&'static str; 2]) -> Operator {
    Operator {
        arity: [1, ANY],
        ..function(
            signature,
            "An arbitrary function: a claim about it must hold for every function.",
            example,
        )
    }
}

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "factorial(n)",
        doc: "n!, which is how it is usually written.",
        example: ["5!", "120"],
        yields: Yields::Integer,
        ..Operator::unary(factorial)
    },
    Operator {
        signature: "binomial(n, k)",
        doc: "n(n - 1)…(n - k + 1)/k!, for an integer k and any n. It is 0 when k is negative.",
        example: ["binomial(n, 2)", "1/2*n^2 - 1/2*n"],
        arity: [2, 2],
        yields: Yields::Integer,
        ..Operator::unary(binomial)
    },
    Operator {
        signature: "approx(a, digits)",
        doc: "The number rounded to that many significant digits, 15 if left out. Every digit is proved.",
        example: ["approx(pi, 10)", "3.141592654"],
        arity: [1, 2],
        ..Operator::unary(approx)
    },
    function("re(z)", "The real part.", ["re((1 + 2i)^2)", "-3"]),
    function("im(z)", "The imaginary part.", ["im(1/(1 + i))", "-1/2"]),
    function("conjugate(z)", "The complex conjugate.", ["conjugate(3 + 4i)", "3 - 4*i"]),
    function("abs(z)", "The absolute value.", ["abs(1 + i)", "sqrt(2)"]),
    function("sqrt(z)", "The principal square root.", ["sqrt(12)", "2*sqrt(3)"]),
    function(
        "cbrt(z)",
        "The real cube root of a real number, and the principal one of any other.",
        ["cbrt(-8)", "-2"],
    ),
    Operator {
        signature: "surd(z, n)",
        doc: "The n-th root: the real one of a real number if n is odd, and otherwise the principal one.",
        example: ["surd(-32, 5)", "-2"],
        arity: [2, 2],
        ..Operator::unary(surd)
    },
    function("exp(z)", "The exponential.", ["exp(i*pi)", "-1"]),
    function("log(z)", "The principal natural logarithm; also `ln`.", ["log(1)", "0"]),
    function("sin(z)", "The sine.", ["sin(pi/6)", "1/2"]),
    function("cos(z)", "The cosine.", ["cos(pi/4)", "1/2*sqrt(2)"]),
    function("tan(z)", "The tangent.", ["tan(pi/3)", "sqrt(3)"]),
    function("zeta(n)", "The root of unity exp(2*pi*i/n).", ["zeta(5)^7", "zeta(5)^2"]),
    Operator {
        arity: [2, 2],
        ..function(
            "root(P, k)",
            "The k-th distinct complex root of P: the real ones rising, then the others by real and imaginary part.",
            ["root(x^3 - x - 1, 1)^3", "1 + root(x^3 - x - 1, 1)"],
        )
    },
    Operator {
        signature: "gauss_sum(a, p)",
        doc: "The sum of legendre(k, p)*zeta(p)^(a*k) over 0 < k < p, for an odd prime p.",
        example: ["gauss_sum(2, 5)", "-sqrt(5)"],
        arity: [2, 2],
        yields: Yields::Integer,
        ..Operator::unary(gauss_sum)
    },
    arbitrary("f(x, …)", ["f(x + x) = f(2x)", "true"]),
    arbitrary("g(x, …)", ["g(x, y) = g(y, x)", "false"]),
    arbitrary("h(x, …)", ["h(x) + h(x)", "2*h(x)"]),
];

fn apply(call: &Call<'_>) -> Result<Value> {
    let mut arguments = (0..call.len()).map(|k| call.scalar(k).cloned()).collect::<Result<Vec<_>>>()?;
    Ok(Scalar::apply(call.name, &mut arguments, call.budget())?.into())
}

/// By Gauss's evaluation: `(a/p)·√(±p)`, with the sign that makes `±p ≡ 1 (mod 4)`.
fn gauss_sum(call: &Call<'_>) -> Result<Value> {
    let (a, p, budget) = (call.integer(0)?, call.integer(1)?, call.budget());
    if *p < 3 || !arith::is_prime(p, budget)? {
        return Err(call.expected(1, "an odd prime", &p.clone().into()));
    }
    let forms = Forms::new(Domain::UNNAMED, budget);
    let root = forms.apply("sqrt", &[Form::from(if p.bit(1) { -p } else { p.clone() })])?;
    Ok(forms.mul(&root, &i64::from(arith::jacobi(a, p, budget)?).into())?.into())
}

fn surd(call: &Call<'_>) -> Result<Value> {
    let (radicand, degree, budget) = (call.scalar(0)?, call.count(1)?.clone().into_scalar()?, call.budget());
    let (forms, exponent) = (radicand.forms(budget), Scalar::from(1).divide(degree.clone(), budget)?);
    if degree.as_integer().is_some_and(|n| *n == 3) {
        return Ok(Scalar::apply("cbrt", &mut [radicand.clone()], budget)?.into());
    }
    forms.require_complex("a root")?;
    let sign = forms.real_sign(&radicand.form)?;
    let is_negative = sign.as_ref().is_some_and(Form::is_negative);
    if is_negative && degree.as_integer().is_some_and(Int::is_odd) {
        let root = radicand.with_form(forms.neg(&radicand.form)).raise(&exponent, budget)?;
        return Ok(root.with_form(forms.neg(&root.form)).into());
    }
    if (is_negative || sign.is_none()) && degree.as_integer().is_none_or(Int::is_odd) {
        let (radicand, degree) = (forms.text(&radicand.form), forms.text(&degree.form));
        call.note(format!("the root of {radicand} of order {degree} was taken to be the principal one"));
    }
    Ok(radicand.raise(&exponent, budget)?.into())
}

/// The product of the `count` integers from `top` downwards.
fn falling(top: &Int, count: &Int, budget: &Budget) -> Result<Int> {
    Int::reserve_bits(count.to_f64() * (top.abs() + count).log2().max(2.0) - count.to_f64() * 1.4, budget)?;
    if let Some(count) = count.to_i64().filter(|&count| count <= 16) {
        return (0..count).try_fold(Int::ONE, |product, k| product.times(&(top - k), budget));
    }
    budget.poll()?;
    let half = count / 2;
    falling(top, &half, budget)?.times(&falling(&(top - &half), &(count - &half), budget)?, budget)
}

fn factorial(call: &Call<'_>) -> Result<Value> {
    if matches!(call.count(0)?, Value::Scalar(scalar) if !scalar.form.symbols().is_empty()) {
        return Err(Error::unsupported("the factorial of a variable"));
    }
    let n = call.integer_from(0, 0)?;
    Ok(falling(n, n, call.budget())?.into())
}

fn binomial(call: &Call<'_>) -> Result<Value> {
    let (n, k, budget) = (call.count(0)?.clone().into_scalar()?, call.integer(1)?, call.budget());
    let forms = n.forms(budget);
    let k = n.as_integer().filter(|n| !n.is_negative()).map_or_else(|| k.clone(), |n| k.clone().min(n - k));
    if k.is_negative() {
        return Ok(0.into());
    }
    let divisor = falling(&k, &k, budget)?;
    if let Some(n) = n.as_integer() {
        return Ok(falling(n, &k, budget)?.divide(&divisor, budget)?.0.into());
    }
    let count = budget.reserve_items(k.to_u64().unwrap_or(u64::MAX), 400)?;
    let factors =
        (0..count).map(|j| forms.sub(&n.form, &forms.int(&Int::from(j)))).collect::<Result<Vec<Form>>>()?;
    Ok(n.with_form(forms.div(&forms.product(factors.iter())?, &forms.int(&divisor))?).into())
}

fn approx(call: &Call<'_>) -> Result<Value> {
    let digits = if call.len() == 2 { call.integer_from(1, 1)?.clone() } else { Int::from(15) };
    let digits = call.budget().reserve_items(digits.to_u64().unwrap_or(u64::MAX), 200)?;
    if !matches!(call.value(0)?, Value::List(..)) {
        call.scalar(0)?;
    }
    call.value(0)?
        .clone()
        .map_scalars(call.budget(), &|number| approximate(&number, digits as u64, call.budget()))
}
