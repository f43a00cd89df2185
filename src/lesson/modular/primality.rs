//! Trial division, the tests of Fermat, Solovay–Strassen and Miller–Rabin, and Korselt's criterion.

use super::common::{applied, factored, factors, power_is, require_small};
use super::powers::square_and_multiply;
use super::symbols;
use crate::arith::{self, PrimeTest};
use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::thresholds::LESSON_ROWS;
use crate::num::{Int, word};
use crate::render::Step;
use crate::value::Domain;

/// No odd composite below the bound passes the strong test to that many of the first primes (Jaeschke;
/// Sorenson and Webster).
const SUFFICIENT_BASES: [(usize, u128); 4] =
    [(2, 1_373_653), (4, 3_215_031_751), (7, 341_550_071_728_321), (12, 318_665_857_834_031_151_167_461)];

/// One test of `n`, to a base that it does not divide.
pub(crate) fn teach_test(
    teacher: &Teacher<'_>,
    test: PrimeTest,
    n: &Int,
    base: &Int,
    given: bool,
) -> Result<Vec<Step>> {
    teacher.lesson("power-method", || {
        require_small(&[n, base])?;
        let name = match test {
            PrimeTest::Fermat => "fermat",
            PrimeTest::Euler => "euler",
            PrimeTest::Strong => "strong",
        };
        let mut steps = vec![
            step!(teacher, "test-question", test = name, n = n, a = base),
            step!(teacher, "test-theorem", test = name),
        ];
        let (a, common) = (base % n, base.gcd(n, &teacher.budget)?);
        let gcd = applied("gcd", [base, n]).equals(&common);
        if !common.is_one() {
            require_agreement(!given)?;
            steps.push(step!(teacher, "test-shared", gcd, common, n = n).implying([gcd]));
            return Ok(steps);
        }
        steps.push(step!(teacher, "test-coprime", gcd).implying([gcd]));
        if a != *base {
            steps.push(step!(teacher, "power-reduce").fact(Formula::from(base).equals(&a).modulo(n)));
        }
        let passes = match test {
            PrimeTest::Fermat => fermat(teacher, n, &a, &mut steps)?,
            PrimeTest::Euler => euler(teacher, n, &a, &mut steps)?,
            PrimeTest::Strong => strong(teacher, n, &a, &mut steps)?,
        };
        require_agreement(passes == given)?;
        steps.push(match passes {
            false => step!(teacher, "test-witness", test = name, n = n, a = base),
            true if arith::is_prime(n, &teacher.budget)? => step!(teacher, "test-prime", n = n, a = base),
            true => step!(teacher, "test-liar", test = name, n = n, a = base),
        });
        Ok(steps)
    })
}

fn outcome(holds: bool) -> &'static str {
    if holds { "holds" } else { "fails" }
}

fn fermat(teacher: &Teacher<'_>, n: &Int, a: &Int, steps: &mut Vec<Step>) -> Result<bool> {
    let (power, table) = square_and_multiply(teacher, a, &(n - 1), n)?;
    let result = step!(teacher, "test-fermat", outcome = outcome(power.is_one()));
    steps.extend([table, result.fact(power_is(a, &(n - 1), &power, n))]);
    Ok(power.is_one())
}

fn euler(teacher: &Teacher<'_>, n: &Int, a: &Int, steps: &mut Vec<Step>) -> Result<bool> {
    let (power, table) = square_and_multiply(teacher, a, &(n >> 1), n)?;
    let (symbol, chain) = symbols::evaluate(teacher, "jacobi", a, n)?;
    let holds = power == &symbol % n;
    let result = step!(teacher, "test-euler", outcome = outcome(holds), n = n)
        .fact(power_is(a, &(n >> 1), &if power == n - 1 { &power - n } else { power }, n))
        .fact(applied("jacobi", [a, n]).equals(&symbol));
    steps.extend([table, step!(teacher, "test-symbol").chain(Domain::UNNAMED, &chain), result]);
    Ok(holds)
}

/// `n − 1 = 2^s·m`, and `m`.
fn split_twos(teacher: &Teacher<'_>, n: &Int) -> (Step, Int) {
    let twos = (n - 1).trailing_zeros();
    let odd = n >> twos;
    let (s, m) = (Formula::symbol("s").equals(twos), Formula::symbol("m").equals(&odd));
    let equality = (Formula::from(n) - 1).equals(Formula::from(2).pow(twos) * &odd);
    (step!(teacher, "test-twos", s, m).fact(equality), odd)
}

/// The congruences for `a^m`, `a^2m`, … up to the first that settles the strong test, and its outcome.
fn squarings(n: &Int, a: &Int, mut exponent: Int, mut power: Int) -> (Vec<Formula>, &'static str) {
    let mut congruences = Vec::new();
    loop {
        let is_minus_one = power == n - 1;
        congruences.push(power_is(a, &exponent, &if is_minus_one { &power - n } else { power.clone() }, n));
        (exponent, power) = match congruences.len() {
            _ if is_minus_one => return (congruences, "minus"),
            1 if power.is_one() => return (congruences, "one"),
            _ if power.is_one() || &exponent << 1 == n - 1 => return (congruences, "fails"),
            _ => (&exponent << 1, &power * &power % n),
        };
    }
}

fn strong(teacher: &Teacher<'_>, n: &Int, a: &Int, steps: &mut Vec<Step>) -> Result<bool> {
    let (split, odd) = split_twos(teacher, n);
    let (power, table) = square_and_multiply(teacher, a, &odd, n)?;
    let (congruences, outcome) = squarings(n, a, odd, power);
    let squares = congruences.into_iter().fold(step!(teacher, "test-squarings"), Step::fact);
    steps.extend([split, table, squares, step!(teacher, "test-strong", outcome = outcome)]);
    Ok(outcome != "fails")
}

pub(crate) fn teach_is_prime(teacher: &Teacher<'_>, n: &Int, given: bool) -> Result<Vec<Step>> {
    teacher.lesson("prime-method", || {
        require_small(&[n])?;
        let mut steps = vec![step!(teacher, "prime-question", n = n)];
        let is_prime = if *n < 2 {
            steps.push(step!(teacher, "prime-too-small", n = n));
            false
        } else if let Some(is_prime) = trial_division(teacher, n, &mut steps)? {
            is_prime
        } else {
            strong_tests(teacher, n, given, &mut steps)?
        };
        require_agreement(is_prime == given).map(|()| steps)
    })
}

/// Whether `n` is prime, if a short table of divisions tells.
fn trial_division(teacher: &Teacher<'_>, n: &Int, steps: &mut Vec<Step>) -> Result<Option<bool>> {
    let bound = n.root(2, &teacher.budget)?;
    let primes = word::primes_from(2).map(Int::from).take_while(|p| *p <= bound);
    let primes: Vec<Int> = primes.take(LESSON_ROWS / 2).collect();
    if let Some(p) = primes.iter().find(|&p| (n % p).is_zero()) {
        steps.push(
            step!(teacher, "prime-divisor", n = n, p = p)
                .fact(Formula::from(n).equals(Formula::from(p) * &(n / p))),
        );
        return Ok(Some(false));
    }
    if primes.len() == LESSON_ROWS / 2 {
        return Ok(None);
    }
    let division = |p: &Int| Formula::from(n).equals(Formula::from(&(n / p)) * p + &(n % p));
    let key = if primes.is_empty() { "prime-no-trial" } else { "prime-trial" };
    steps.push(primes.iter().map(division).fold(step!(teacher, key, n = n, bound), Step::fact));
    steps.push(step!(teacher, "prime-answer", n = n));
    Ok(Some(true))
}

/// Shows one witness for a composite, and enough bases for a prime.
fn strong_tests(teacher: &Teacher<'_>, n: &Int, expects_prime: bool, steps: &mut Vec<Step>) -> Result<bool> {
    let (split, odd) = split_twos(teacher, n);
    steps.extend([step!(teacher, "prime-large"), step!(teacher, "test-theorem", test = "strong"), split]);
    let sufficient = SUFFICIENT_BASES.into_iter().find(|&(_, bound)| *n < Int::from(bound));
    let count = sufficient.map_or(if expects_prime { 4 } else { LESSON_ROWS / 2 }, |(count, _)| count);
    let mut passed = step!(teacher, "prime-bases", count = count);
    for a in word::primes_from(2).take(count).map(Int::from) {
        let (mut congruences, outcome) = squarings(n, &a, odd.clone(), a.pow_mod(&odd, n, &teacher.budget)?);
        if outcome == "fails" {
            steps.push(congruences.into_iter().fold(step!(teacher, "test-squarings"), Step::fact));
            steps.push(step!(teacher, "test-strong", outcome = outcome));
            steps.push(step!(teacher, "test-witness", test = "strong", n = n, a));
            return Ok(false);
        }
        passed = congruences.pop().into_iter().fold(passed, Step::fact);
    }
    require_short(expects_prime || sufficient.is_some())?;
    steps.push(passed);
    steps.push(match sufficient {
        Some((_, bound)) => step!(teacher, "prime-sufficient", n = n, bound = &Int::from(bound)),
        None => step!(teacher, "prime-probable", n = n),
    });
    Ok(true)
}

pub(crate) fn teach_korselt(teacher: &Teacher<'_>, n: &Int, given: bool) -> Result<Vec<Step>> {
    teacher.lesson("korselt-method", || {
        require_small(&[n])?;
        let mut steps = vec![step!(teacher, "korselt-question", n = n), step!(teacher, "korselt-theorem")];
        let primes = if *n < 2 { Vec::new() } else { factors(teacher, n)? };
        if matches!(primes[..], [] | [(_, 1)]) {
            steps.push(step!(teacher, "korselt-not-composite", n = n));
            return require_agreement(!given).map(|()| steps);
        }
        steps.push(step!(teacher, "modular-factor", n = n).fact(factored(n, &primes)));
        if let Some((p, _)) = primes.iter().find(|(_, e)| *e > 1) {
            steps.push(step!(teacher, "korselt-square", square = Formula::from(p).pow(2), n = n));
            return require_agreement(!given).map(|()| steps);
        }
        let (below, mut rows, mut claims) = (n - 1, Vec::new(), Vec::new());
        for (p, _) in &primes {
            let (quotient, rest) = below.div_mod(&(p - 1));
            let multiple = Formula::from(&quotient) * &(p - 1);
            let division =
                Formula::from(&below).equals(if rest.is_zero() { multiple } else { multiple + &rest });
            rows.push([
                p.into(),
                Phrase::from(&division),
                say!(teacher, if rest.is_zero() { "yes" } else { "no" }),
            ]);
            claims.push(division);
        }
        let header =
            [Formula::symbol("p").into(), say!(teacher, "korselt-division"), say!(teacher, "korselt-exact")];
        steps.push(step!(teacher, "korselt-table", below).table(header, rows).implying(claims));
        let culprit = primes.iter().map(|(p, _)| p - 1).find(|divisor| !(&below % divisor).is_zero());
        require_agreement(culprit.is_none() == given)?;
        steps.push(match culprit {
            Some(divisor) => step!(teacher, "korselt-fails", divisor, below, n = n),
            None => step!(teacher, "korselt-holds", n = n),
        });
        Ok(steps)
    })
}
