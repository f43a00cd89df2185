//! Factoring an integer by trial division.

use super::common::{factors, product};
use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_ROOT_COEFFICIENT, LESSON_ROWS};
use crate::render::Step;

pub(crate) fn teach(teacher: &Teacher<'_>, n: &Int) -> Result<Vec<Step>> {
    teacher.lesson("trial-method", || {
        if n.bits() <= 1 {
            return Ok(vec![step!(teacher, "trial-none", n = n)]);
        }
        let powers = factors(teacher, &n.abs())?;
        let primes: Vec<&Int> =
            powers.iter().flat_map(|(p, e)| std::iter::repeat_n(p, *e as usize)).collect();
        let last = primes[primes.len() - 1];
        require_short(primes.len() <= LESSON_ROWS && *last <= LESSON_ROOT_COEFFICIENT as i64)?;
        let (mut divisions, mut rest) = (step!(teacher, "trial-divisions", n = &n.abs()), n.abs());
        for &p in &primes[..primes.len() - 1] {
            let quotient = &rest / p;
            divisions = divisions.fact(Formula::from(&rest).equals(Formula::from(p) * &quotient));
            rest = quotient;
        }
        let is_prime = Formula::call("is_prime", [&last.into()]).equals(Formula::symbol("true"));
        let whole = if n.is_negative() { -product(&powers) } else { product(&powers) };
        Ok(vec![
            divisions,
            step!(teacher, "trial-last", p = last).implying([is_prime]),
            step!(teacher, "trial-answer").fact(Formula::Equal(vec![n.into(), whole])),
        ])
    })
}
