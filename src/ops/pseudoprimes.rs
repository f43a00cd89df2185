//! Tests of primality to one base.

use super::call::Call;
use super::operator::{Operator, Yields};
use crate::arith::{self, PrimeTest};
use crate::error::{Error, Result};
use crate::factor::roots_modulo;
use crate::lesson::Teacher;
use crate::lesson::modular::primality;
use crate::num::Int;
use crate::render::Step;
use crate::value::Value;

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "fermat_test(n, a)",
        doc: "Whether a^(n-1) = 1 modulo n. If not, n is composite.",
        example: ["fermat_test(341, 2)", "true"],
        arity: [2, 2],
        lesson: Some(|call, result, teacher| teach_test(call, result, teacher, PrimeTest::Fermat)),
        ..Operator::unary(|call| run(call, PrimeTest::Fermat))
    },
    Operator {
        signature: "solovay_strassen(n, a)",
        doc: "Whether a is prime to the odd number n, and a^((n-1)/2) = jacobi(a, n) modulo n. If not, n is composite.",
        example: ["solovay_strassen(341, 2)", "false"],
        arity: [2, 2],
        lesson: Some(|call, result, teacher| teach_test(call, result, teacher, PrimeTest::Euler)),
        ..Operator::unary(|call| run(call, PrimeTest::Euler))
    },
    Operator {
        signature: "miller_rabin(n, a)",
        doc: "With n - 1 = 2^s*m and m odd, whether a^m = 1 or some a^(2^r*m) = -1 modulo the odd number n, r < s. If not, n is composite.",
        example: ["miller_rabin(2047, 2)", "true"],
        arity: [2, 2],
        lesson: Some(|call, result, teacher| teach_test(call, result, teacher, PrimeTest::Strong)),
        ..Operator::unary(|call| run(call, PrimeTest::Strong))
    },
    Operator {
        signature: "liars(n, test = fermat | euler | strong)",
        doc: "The bases from 1 to n - 1 to which the composite n passes the test of Fermat (the default), Solovay–Strassen or Miller–Rabin.",
        example: ["liars(65, test = strong)", "[1, 8, 18, 47, 57, 64]"],
        options: &["test"],
        yields: Yields::Count,
        ..Operator::unary(liars)
    },
    Operator {
        signature: "is_carmichael(n)",
        doc: "Whether n is composite, yet passes Fermat's test to every base prime to it.",
        example: ["is_carmichael(561)", "true"],
        lesson: Some(teach_korselt),
        ..Operator::unary(|call| arith::is_carmichael(call.integer(0)?, call.budget()).map(Value::Boolean))
    },
];

/// The number under test.
fn candidate<'a>(call: &'a Call<'_>, test: PrimeTest) -> Result<&'a Int> {
    let n = call.integer_from(0, 2)?;
    if test != PrimeTest::Fermat && !n.is_odd() {
        return Err(call.expected(0, "an odd number", &n.clone().into()));
    }
    Ok(n)
}

fn run(call: &Call<'_>, test: PrimeTest) -> Result<Value> {
    let (n, base) = (candidate(call, test)?, call.integer(1)?);
    if base.divide_exact(n, call.budget())?.is_some() {
        let error = call.expected(1, "a base that n does not divide", &base.clone().into());
        return Err(error.with_hint("even a prime would fail to this base"));
    }
    test.passes(n, base, call.budget()).map(Value::Boolean)
}

fn liars(call: &Call<'_>) -> Result<Value> {
    let test = match call.choice("test", &["fermat", "euler", "strong"])? {
        "fermat" => PrimeTest::Fermat,
        "euler" => PrimeTest::Euler,
        _ => PrimeTest::Strong,
    };
    let (n, budget) = (candidate(call, test)?, call.budget());
    if arith::is_prime(n, budget)? {
        return Err(Error::domain(format!("{} is prime, so no base lies about it", call.text(n))));
    }
    // Every liar is one of Fermat's.
    let mut liars = Vec::new();
    for base in roots_modulo(&[(n - 1, Int::ONE), (Int::ZERO, (-1).into())], n, budget)? {
        budget.poll()?;
        if test == PrimeTest::Fermat || test.passes(n, &base, budget)? {
            liars.push(base);
        }
    }
    Value::list(liars)
}

fn teach_test(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>, test: PrimeTest) -> Result<Vec<Step>> {
    let passes = matches!(result, Value::Boolean(true));
    primality::teach_test(teacher, test, call.integer(0)?, call.integer(1)?, passes)
}

fn teach_korselt(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    primality::teach_korselt(teacher, call.integer(0)?, matches!(result, Value::Boolean(true)))
}
