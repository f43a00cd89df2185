//! Primes, and the functions of an integer that rest on them.

use super::call::Call;
use super::operator::{Operator, Yields};
use crate::arith::{self, multiplicative};
use crate::error::{Error, Result};
use crate::lesson::Teacher;
use crate::lesson::modular::{primality, units};
use crate::num::{Int, Rational};
use crate::render::Step;
use crate::ring::{Gaussian, GaussianIntegers};
use crate::value::{Base, Factorization, Form, Method, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_prime(n)",
        doc: "Whether n is a positive prime, or a prime of ZZ[i] or of a polynomial ring. Proved below 2^64; above, by the Baillie–PSW test, which no composite is known to pass.",
        example: ["is_prime(2^31 - 1)", "true"],
        lesson: Some(teach_is_prime),
        ..Operator::unary(is_prime)
    },
    Operator {
        signature: "next_prime(n)",
        doc: "The least prime strictly above n.",
        example: ["next_prime(100)", "101"],
        yields: Yields::Integer,
        ..Operator::unary(next_prime)
    },
    Operator {
        signature: "primes(n)",
        doc: "The primes up to n, rising.",
        example: ["primes(13)", "[2, 3, 5, 7, 11, 13]"],
        yields: Yields::Count,
        ..Operator::unary(primes)
    },
    Operator {
        signature: "divisors(n)",
        doc: "The positive divisors of a non-zero integer, rising.",
        example: ["divisors(12)", "[1, 2, 3, 4, 6, 12]"],
        yields: Yields::Count,
        ..Operator::unary(divisors)
    },
    Operator {
        signature: "valuation(n, p)",
        doc: "The exponent of p in an integer or a fraction. That in 0 is infinity.",
        example: ["valuation(48, 2)", "4"],
        arity: [2, 2],
        yields: Yields::Count,
        ..Operator::unary(valuation)
    },
    Operator {
        signature: "totient(n)",
        doc: "Euler's function: how many of 1, …, n are prime to n.",
        example: ["totient(100)", "40"],
        yields: Yields::Integer,
        lesson: Some(teach_totient),
        ..Operator::unary(|call| {
            Ok(multiplicative::totient(&prime_powers(call, call.integer_from(0, 1)?)?, call.budget())?.into())
        })
    },
    Operator {
        signature: "moebius(n)",
        doc: "(-1)^k for a product of k distinct primes, and 0 if the square of a prime divides n.",
        example: ["moebius(105)", "-1"],
        yields: Yields::Integer,
        ..Operator::unary(|call| {
            Ok(multiplicative::moebius(&prime_powers(call, call.integer_from(0, 1)?)?).into())
        })
    },
];

/// Bytes that one item of a list takes to make and print.
const ITEM_SIZE: usize = 3 * size_of::<Value>();

/// Tells the user that the answer rests on `p`, if its primality is not proved.
pub(super) fn note_if_probable(call: &Call<'_>, p: &Int) {
    let subject = match p.bits() {
        ..=64 => return,
        65..=256 => p.to_string(),
        bits => format!("a number of {bits} bits"),
    };
    call.note(format!(
        "{subject} is a probable prime: it passes the Baillie–PSW test, but is not proved prime"
    ));
}

/// The primes of a non-zero `n` with their exponents, and a note for each that is only probable.
pub(super) fn prime_powers(call: &Call<'_>, n: &Int) -> Result<Vec<(Int, u64)>> {
    let factors = arith::factor(n, call.budget())?;
    factors.iter().for_each(|(p, _)| note_if_probable(call, p));
    Ok(factors)
}

/// The number that `scalar` is, if the primes of its ring are those of ZZ.
pub(super) fn ordinary_number(scalar: &Scalar) -> Option<Rational> {
    let is_ordinary = scalar.domain.base() <= Base::Integers && scalar.domain.is_prime_ring();
    scalar.form.as_rational().filter(|_| is_ordinary).cloned()
}

/// The sign, then the primes rising. 0 is its own content.
pub(super) fn factor_number(call: &Call<'_>, n: &Rational) -> Result<Factorization> {
    if n.is_zero() {
        return Ok(Factorization { content: Form::ZERO, factors: Vec::new() });
    }
    let mut powers = Vec::new();
    for (part, sign) in [(n.numerator(), 1), (n.denominator(), -1)] {
        powers.extend(prime_powers(call, part)?.into_iter().map(|(p, exponent)| (p, sign * exponent as i64)));
    }
    powers.sort();
    let factors = powers.into_iter().map(|(p, exponent)| (Form::from(p), exponent)).collect();
    Ok(Factorization { content: Form::from(if n.is_negative() { -1 } else { 1 }), factors })
}

/// The Gaussian integer that `scalar` is, if the primes of its ring are those of ZZ[i].
pub(super) fn gaussian_number(call: &Call<'_>, scalar: &Scalar) -> Option<Gaussian> {
    let is_gaussian =
        scalar.domain.is_gaussian() || (scalar.domain.is_unnamed() && scalar.form.as_rational().is_none());
    scalar.forms(call.budget()).as_gaussian(&scalar.form).filter(|_| is_gaussian)
}

fn note_if_probable_gaussian(call: &Call<'_>, prime: &Gaussian) -> Result<()> {
    let is_rational = prime.re.is_zero() || prime.im.is_zero();
    note_if_probable(
        call,
        &if is_rational {
            (&prime.re + &prime.im).abs()
        } else {
            GaussianIntegers(call.budget()).norm(prime)?
        },
    );
    Ok(())
}

/// A unit, then the primes of the first quadrant by rising norm. 0 is its own content.
pub(super) fn factor_gaussian(call: &Call<'_>, scalar: &Scalar, z: &Gaussian) -> Result<Factorization> {
    if scalar.form.is_zero() {
        return factor_number(call, &Rational::ZERO);
    }
    let (forms, (unit, powers)) = (scalar.forms(call.budget()), arith::factor_gaussian(z, call.budget())?);
    let power = |(prime, exponent): &(Gaussian, u64)| {
        note_if_probable_gaussian(call, prime)
            .and_then(|()| Ok((forms.of_gaussian(prime)?, *exponent as i64)))
    };
    Ok(Factorization {
        content: forms.of_gaussian(&unit)?,
        factors: powers.iter().map(power).collect::<Result<_>>()?,
    })
}

fn is_prime(call: &Call<'_>) -> Result<Value> {
    let scalar = call.scalar(0)?;
    scalar.require_membership(call.budget())?;
    if let Some(z) = gaussian_number(call, scalar) {
        return is_gaussian_prime(call, &z);
    }
    let forms = scalar.forms(call.budget());
    if forms.free_vars(scalar.form.vars()).is_empty() {
        if forms.order_modulus()?.is_some() {
            return forms.is_prime_in_order(&scalar.form).map(Value::Boolean);
        }
        if let Some(is_prime) = forms.is_prime_in_quotient(&scalar.form)? {
            return Ok(Value::Boolean(is_prime));
        }
    }
    let Some(number) = ordinary_number(scalar) else {
        // The polynomial rings that can be factored in are factorial, so there prime means irreducible.
        let found = forms.factor(&call.polynomial(0)?.form, Method::Fastest)?;
        return Ok(Value::Boolean(found.is_irreducible_in(&scalar.domain)));
    };
    let n = number.as_integer().ok_or_else(|| call.expected(0, "an integer", &scalar.clone().into()))?;
    is_ordinary_prime(call, n)
}

pub(super) fn is_gaussian_prime(call: &Call<'_>, z: &Gaussian) -> Result<Value> {
    let is_prime = arith::is_gaussian_prime(z, call.budget())?;
    if is_prime {
        note_if_probable_gaussian(call, z)?;
    }
    Ok(Value::Boolean(is_prime))
}

pub(super) fn is_ordinary_prime(call: &Call<'_>, n: &Int) -> Result<Value> {
    let is_prime = arith::is_prime(n, call.budget())?;
    if is_prime {
        note_if_probable(call, n);
    }
    Ok(Value::Boolean(is_prime))
}

fn next_prime(call: &Call<'_>) -> Result<Value> {
    let p = arith::next_prime(call.integer(0)?, call.budget())?;
    note_if_probable(call, &p);
    Ok(p.into())
}

fn primes(call: &Call<'_>) -> Result<Value> {
    let bound = call.integer(0)?.max(&Int::ONE).to_u64().filter(|&bound| bound < arith::PRIMES_END);
    let bound = bound.ok_or_else(|| Error::limit("there are too many primes to list"))?;
    // Rosser and Schoenfeld's bound on the number of primes.
    let most = 1.26 * bound as f64 / (bound.max(2) as f64).ln();
    call.budget().reserve(most * ITEM_SIZE as f64)?;
    integer_list(call, arith::primes().take_while(|&p| p <= bound).map(Int::from))
}

fn divisors(call: &Call<'_>) -> Result<Value> {
    let n = call.integer(0)?;
    if n.is_zero() {
        return Err(Error::domain("every integer divides 0"));
    }
    let factors = prime_powers(call, n)?;
    call.budget().reserve_items(multiplicative::divisor_count(&factors), ITEM_SIZE)?;
    integer_list(call, multiplicative::divisors(&factors, call.budget())?.into_iter())
}

fn integer_list(call: &Call<'_>, items: impl Iterator<Item = Int>) -> Result<Value> {
    let values = items.enumerate().map(|(turn, n)| call.budget().poll_at(turn).map(|()| Value::from(n)));
    Value::list(values.collect::<Result<Vec<_>>>()?)
}

fn valuation(call: &Call<'_>) -> Result<Value> {
    let (value, p) = (call.count(0)?, call.integer_from(1, 2)?);
    let number = match value {
        Value::Scalar(scalar) if scalar.domain.characteristic().is_zero() => scalar.form.as_rational(),
        _ => None,
    };
    let n = number.ok_or_else(|| call.expected(0, "an integer or a fraction", value))?;
    if n.is_zero() {
        return Ok(Value::Infinity { negative: false });
    }
    let exponent =
        |part| arith::remove_factor(part, p, call.budget()).map(|(exponent, _)| Int::from(exponent));
    Ok((exponent(n.numerator())? - exponent(n.denominator())?).into())
}

fn teach_is_prime(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let scalar = call.scalar(0)?;
    match ordinary_number(scalar)
        .filter(|_| !scalar.domain.is_gaussian())
        .as_ref()
        .and_then(Rational::as_integer)
    {
        Some(n) => primality::teach_is_prime(teacher, n, matches!(result, Value::Boolean(true))),
        None => Ok(Vec::new()),
    }
}

fn teach_totient(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Some(count) = result.as_integer() else { return Ok(Vec::new()) };
    units::teach_totient(teacher, call.integer(0)?, count)
}
