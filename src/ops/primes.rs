//! Primes, and the functions of an integer that rest on them.

use super::call::Call;
use super::operator::{Operator, Yields};
use crate::arith::{self, multiplicative};
use crate::error::{Error, Result};
use crate::num::{Int, Rational};
use crate::value::{Base, Factorization, Form, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_prime(n)",
        doc: "Whether n is a positive prime. Proved below 2^64; above, by the Baillie–PSW test, which no composite is known to pass.",
        example: ["is_prime(2^31 - 1)", "true"],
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

fn is_prime(call: &Call<'_>) -> Result<Value> {
    let scalar = call.scalar(0)?;
    scalar.require_membership(call.budget())?;
    let Some(number) = ordinary_number(scalar) else {
        return Err(Error::unsupported("is_prime of anything but an ordinary integer"));
    };
    let n = number.as_integer().ok_or_else(|| call.expected(0, "an integer", &scalar.clone().into()))?;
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
