//! Computing modulo n: powers, units, quadratic residues and tests of primality.

use crate::exercise::dice::{Dice, Span, holds, is_prime, primes_of, require, totient, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static POWERS: Topic = Topic {
    name: "powers",
    kinds: [
        &[|d| squaring(d, 17..=31), |d| fermat(d, 5..=13, 50..=300), |d| last_digits(d, 10)],
        &[
            |d| squaring(d, 41..=101),
            |d| fermat(d, 17..=43, 500..=3000),
            |d| euler(d, 14..=45),
            |d| last_digits(d, 100),
        ],
        &[rsa, negative_power, |d| euler(d, 48..=200), |d| last_digits(d, 1000)],
    ],
};

pub(in crate::exercise) static UNITS: Topic = Topic {
    name: "units",
    kinds: [
        &[|d| count(d, 12..=100), |d| order(d, 7..=19, true), |d| generator(d, 5..=37)],
        &[
            |d| count(d, 150..=2000),
            |d| order(d, 15..=60, false),
            |d| any_generator(d, 9..=54),
            |d| structure(d, 12..=60),
        ],
        &[
            |d| structure(d, 63..=1000),
            |d| order(d, 63..=200, false),
            |d| any_generator(d, 56..=170),
            |d| generator(d, 41..=127),
        ],
    ],
};

pub(in crate::exercise) static RECIPROCITY: Topic = Topic {
    name: "reciprocity",
    kinds: [
        &[|d| legendre(d, "legendre", 11..=47, 1), |d| legendre(d, "square", 11..=47, 1)],
        &[
            |d| legendre(d, "legendre", 53..=200, -1),
            |d| legendre(d, "square", 53..=200, 1),
            |d| jacobi(d, 45..=300),
        ],
        &[|d| legendre(d, "square", 300..=1500, 1), |d| jacobi(d, 1001..=9999), quadratic],
    ],
};

pub(in crate::exercise) static PRIMALITY: Topic = Topic {
    name: "primality",
    kinds: [
        &[|d| trial(d, 101..=400), |d| test(d, "fermat_test", 15..=49), |d| liar(d, "fermat_test", 15..=65)],
        &[
            |d| trial(d, 401..=1400),
            |d| test(d, "miller_rabin", 25..=129),
            |d| test(d, "solovay_strassen", 21..=99),
        ],
        &[carmichael, |d| liar(d, "miller_rabin", 85..=703), |d| liar(d, "solovay_strassen", 85..=561)],
    ],
};

/// A composite number whose prime factors are found at a glance.
fn smooth(dice: &mut Dice, span: Span) -> Option<i64> {
    dice.such_that(span, |n| !is_prime(n) && primes_of(n).iter().all(|&p| p <= 13))
}

/// The exponent is below the order of the group, so no theorem shortens it.
fn squaring(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = dice.prime(span)?;
    let (a, e) = (dice.among(2..=n.min(14) - 2), dice.among(n / 2 + 1..=n - 2));
    ask!("squaring", "{a}^{e} mod {n}", a, e, n)
}

fn fermat(dice: &mut Dice, span: Span, exponents: Span) -> Option<Question> {
    let n = dice.prime(span)?;
    let (a, e) = (dice.among(2..=n - 2), dice.such_that(exponents, |e| e % (n - 1) > 1)?);
    ask!("fermat-power", "{a}^{e} mod {n}", a, e, n)
}

fn euler(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = smooth(dice, span)?;
    let (a, e) =
        (dice.coprime_to(n, 2..=n.min(25) - 2)?, dice.such_that(200..=5000, |e| e % totient(n) > 2)?);
    ask!("euler-power", "{a}^{e} mod {n}", a, e, n)
}

fn last_digits(dice: &mut Dice, n: i64) -> Option<Question> {
    let a = dice.such_that(3..=47, |a| matches!(a % 10, 3 | 7))?;
    let e = dice.such_that(4 * totient(n)..=30 * n.min(100), |e| (2..=30).contains(&(e % totient(n))))?;
    let digits = ["one", "two", "three"][n.ilog10() as usize - 1];
    ask!("last-digits", "{a}^{e} mod {n}", a, e, digits)
}

fn negative_power(dice: &mut Dice) -> Option<Question> {
    let n = dice.among(29..=99);
    let (a, e) = (dice.coprime_to(n, 5..=n - 5)?, dice.among(5..=15));
    ask!("negative-power", "{a}^(-{e}) mod {n}", a, e, n)
}

fn rsa(dice: &mut Dice) -> Option<Question> {
    let n = dice.prime(5..=13)? * dice.prime(17..=29)?;
    let (a, e) = (dice.coprime_to(n, 10..=60)?, dice.coprime_to(totient(n), 11..=43)?);
    ask!("rsa", "{a}^{e} mod {n}", a, e, n)
}

fn count(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = smooth(dice, span)?;
    ask!("totient", "totient({n})", n)
}

fn order(dice: &mut Dice, span: Span, is_field: bool) -> Option<Question> {
    let n = if is_field { dice.prime(span)? } else { smooth(dice, span)? };
    let a = dice.coprime_to(n, 2..=n.min(25) - 2)?;
    ask!("order", "order({a}) mod {n}", a, n)
}

fn generator(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = dice.prime(span)?;
    ask!("primitive-root", "primitive_root({n})", n)
}

/// Half of the moduli have a primitive root.
fn any_generator(dice: &mut Dice, span: Span) -> Option<Question> {
    let is_cyclic = dice.toss();
    let suits = |n| !is_prime(n) && holds(&format!("is_cyclic(units(ZZ/{n}))")) == is_cyclic;
    let n = dice.such_that(span, suits)?;
    ask!("primitive-root-whether", "primitive_root({n})", n)
}

fn structure(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = smooth(dice, span)?;
    ask!("unit-group", "invariants(units(ZZ/{n}))", n)
}

fn legendre(dice: &mut Dice, key: &'static str, span: Span, sign: i64) -> Option<Question> {
    let p = dice.prime(span)?;
    let a = sign * dice.such_that(p / 5..=p - 2, |a| a.isqrt().pow(2) != a)?;
    ask!(key, "legendre({a}, {p})", a, p)
}

fn jacobi(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = dice.such_that(span, |n| n % 2 == 1 && !is_prime(n) && n.isqrt().pow(2) != n)?;
    let a = dice.coprime_to(n, n / 5..=n - 2)?;
    ask!("jacobi", "jacobi({a}, {n})", a, n)
}

fn quadratic(dice: &mut Dice) -> Option<Question> {
    let (p, b, c) = (dice.prime(101..=500)?, 2 * dice.among(0..=4) + 1, dice.signed(5..=30));
    let (polynomial, d) = (value(&format!("x^2 + {b}*x + ({c})"))?, b * b - 4 * c);
    require(d % p != 0 && d.abs().isqrt().pow(2) != d.abs())?;
    ask!("quadratic-congruence", "legendre({d}, {p})", polynomial, d, p)
}

/// Half are prime, and none has a factor below 7.
fn trial(dice: &mut Dice, span: Span) -> Option<Question> {
    let is_wanted_prime = dice.toss();
    let n = dice.such_that(span, |n| primes_of(n)[0] >= 7 && is_prime(n) == is_wanted_prime)?;
    ask!("is-prime", "is_prime({n})", n)
}

fn test(dice: &mut Dice, test: &str, span: Span) -> Option<Question> {
    let n = dice.such_that(span, |n| n % 2 == 1 && n % 5 != 0)?;
    let a = dice.coprime_to(n, 2..=7)?;
    ask!("prime-test", "{test}({n}, {a})", test, n, a)
}

/// The base deceives Fermat's test, and may deceive a stronger one.
fn liar(dice: &mut Dice, test: &str, span: Span) -> Option<Question> {
    let n = dice.such_that(span, |n| n % 2 == 1 && !is_prime(n))?;
    let a: i64 = dice.item_of(&format!("liars({n}, test = fermat)"))?.parse().ok()?;
    require(a > 1 && a < (n - 1).min(60))?;
    ask!(if test == "fermat_test" { "fermat-liar" } else { "stronger-test" }, "{test}({n}, {a})", test, n, a)
}

/// A product of three primes, which half of the time is a Carmichael number.
fn carmichael(dice: &mut Dice) -> Option<Question> {
    let is_wanted = dice.toss();
    let n = dice.until(|dice| {
        let (p, q) = (dice.prime(3..=13)?, dice.prime(11..=37)?);
        let is_korselt = |r: i64| [p, q, r].iter().all(|s| (p * q * r - 1) % (s - 1) == 0);
        let last: Vec<_> = (q + 1..=73).filter(|&r| is_prime(r) && is_korselt(r) == is_wanted).collect();
        (p < q && !last.is_empty()).then(|| p * q * dice.pick(&last))
    })?;
    ask!("carmichael", "is_carmichael({n})", n)
}
