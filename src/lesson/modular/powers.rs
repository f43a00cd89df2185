//! Inverses modulo n by Bézout's identity, and powers by Euler's theorem and by squaring and multiplying.

use super::common::{applied, factored, factors, power_is, require_small};
use super::units::totient;
use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::euclid;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_FACTORED_BITS, LESSON_ROWS};
use crate::render::Step;
use crate::ring::{Integers, euclid::xgcd};
use crate::value::EuclideanRing;

/// `a/b` modulo `n`, for a unit `b`.
pub(crate) fn teach_quotient(
    teacher: &Teacher<'_>,
    a: &Int,
    b: &Int,
    n: &Int,
    given: &Int,
) -> Result<Vec<Step>> {
    teacher.lesson("inverse-method", || {
        require_small(&[a, b, n])?;
        let quotient = Formula::from(a) / b;
        let mut steps = vec![step!(teacher, "quotient-question", quotient, b = b, n = n)];
        let inverse = invert(teacher, b, n, &mut steps)?;
        require_agreement(a * &inverse % n == *given)?;
        let product = if a.is_one() { given.into() } else { Formula::from(a) * &inverse };
        steps.push(step!(teacher, "modular-answer").fact(quotient.equals(product).equals(given).modulo(n)));
        Ok(steps)
    })
}

/// `a^exponent` modulo `n`, for a non-zero exponent that is negative only if `a` is a unit.
pub(crate) fn teach_power(
    teacher: &Teacher<'_>,
    a: &Int,
    exponent: &Int,
    n: &Int,
    given: &Int,
) -> Result<Vec<Step>> {
    teacher.lesson(if *exponent == -1 { "inverse-method" } else { "power-method" }, || {
        require_small(&[a, exponent, n])?;
        let mut steps = vec![step!(teacher, "power-question", power = Formula::from(a).pow(exponent), n = n)];
        let mut power = if exponent.is_negative() { invert(teacher, a, n, &mut steps)? } else { a % n };
        if exponent.is_positive() && power != *a {
            steps.push(step!(teacher, "power-reduce").fact(Formula::from(a).equals(&power).modulo(n)));
        }
        if *exponent < -1 {
            let positive = Formula::from(&power).pow(&exponent.abs());
            let congruence = Formula::from(a).pow(exponent).equals(positive).modulo(n);
            steps.push(step!(teacher, "power-negative").fact(congruence));
        }
        let short = shorten(teacher, &power, &exponent.abs(), n, &mut steps)?;
        if short.is_zero() {
            power = Int::ONE;
        } else if !short.is_one() {
            let table;
            (power, table) = square_and_multiply(teacher, &power, &short, n)?;
            steps.push(table);
        }
        require_agreement(power == *given)?;
        steps.push(step!(teacher, "modular-answer").fact(power_is(a, exponent, given, n)));
        Ok(steps)
    })
}

/// An exponent below φ(n) that gives the same power, if `a` is a unit and `n` is easily factored.
fn shorten(teacher: &Teacher<'_>, a: &Int, exponent: &Int, n: &Int, steps: &mut Vec<Step>) -> Result<Int> {
    if *a <= 1 || n.bits() > LESSON_FACTORED_BITS || !a.gcd(n, &teacher.budget)?.is_one() {
        return Ok(exponent.clone());
    }
    let primes = factors(teacher, n)?;
    let (count, equalities) = totient(teacher, n, &primes)?;
    if *exponent < count {
        return Ok(exponent.clone());
    }
    let (period, coprime) = (power_is(a, &count, &Int::ONE, n), applied("gcd", [a, n]).equals(1));
    let theorem = match primes[..] {
        [(_, 1)] => step!(teacher, "power-fermat", a = a, n = n),
        _ => step!(teacher, "power-euler", coprime, n = factored(n, &primes)).fact(equalities),
    };
    let rest = exponent % &count;
    let division = Formula::from(exponent).equals(Formula::from(&(exponent / &count)) * &count + &rest);
    let congruence = Formula::from(a).pow(exponent).equals(Formula::from(a).pow(&rest)).modulo(n);
    steps.push(theorem.fact(period).implying([coprime]));
    steps.push(step!(teacher, "power-period", count).fact(division).fact(congruence));
    Ok(rest)
}

fn invert(teacher: &Teacher<'_>, a: &Int, n: &Int, steps: &mut Vec<Step>) -> Result<Int> {
    let bezout = xgcd(&Integers(&teacher.budget), n, a)?;
    require_agreement(bezout.gcd.is_one())?;
    let working = euclid::teach(
        teacher,
        &n.clone().into(),
        &a.clone().into(),
        Some(&EuclideanRing::Integers),
        &Int::ONE.into(),
        true,
    )?;
    steps.push(step!(teacher, "inverse-theorem", a = a, n = n).substeps(working));
    let (inverse, v) = (&bezout.v % n, Formula::from(&bezout.v));
    steps.push(
        step!(teacher, "inverse-found", a = a, n = n)
            .fact((&v * a).equals(1).modulo(n))
            .fact(Formula::from(a).pow(-1).equals(v).equals(&inverse).modulo(n)),
    );
    Ok(inverse)
}

/// A positive power of the residue `a`, with the table that finds it.
pub(super) fn square_and_multiply(
    teacher: &Teacher<'_>,
    a: &Int,
    exponent: &Int,
    n: &Int,
) -> Result<(Int, Step)> {
    require_short(exponent.bits() <= LESSON_ROWS as u64)?;
    let (mut power, mut digits, mut rows, mut claims) = (Int::ONE, String::new(), Vec::new(), Vec::new());
    for bit in (0..exponent.bits()).rev() {
        let (is_set, square) = (exponent.bit(bit), Formula::from(&power).pow(2));
        let computation = match is_set {
            _ if rows.is_empty() => a.into(),
            true => square * a,
            false => square,
        };
        power = &power * &power * if is_set { a } else { &Int::ONE } % n;
        let reached = Formula::from(a).pow(&(exponent >> bit));
        claims.push(reached.equals(&computation).equals(&power).modulo(n));
        digits.push(if is_set { '1' } else { '0' });
        rows.push([i32::from(is_set).into(), reached, computation, Formula::from(&power)]);
    }
    let header = ["power-digit", "power-power", "power-computation"].map(|key| say!(teacher, key));
    let step =
        step!(teacher, "power-table", exponent = exponent, digits = Phrase::text(&digits), a = a, n = n)
            .table(header.into_iter().chain([say!(teacher, "power-residue", n = n)]), rows);
    Ok((power, step.implying(claims)))
}
