//! The binary gcd, which only halves and subtracts.

use super::builder::Chain;
use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, say, step};
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::{LESSON_INTEGER_BITS, LESSON_ROWS};
use crate::render::Step;
use crate::value::{Domain, Form};

pub(crate) fn teach(teacher: &Teacher<'_>, a: &Int, b: &Int, given: &Form) -> Result<Vec<Step>> {
    teacher.lesson("euclid-method", || {
        require_short(a.bits().max(b.bits()) <= LESSON_INTEGER_BITS)?;
        let shown = |a: &Int, b: &Int, twos: u64| {
            let scale = if twos == 0 { 1.into() } else { Formula::from(2).pow(twos) };
            Formula::product([scale, Formula::call("gcd", [&a.into(), &b.into()])])
        };
        let mut chain = Chain::new(shown(a, b, 0));
        let (mut x, mut y, mut twos) = (a.abs(), b.abs(), 0);
        chain.link(shown(&x, &y, twos), say!(teacher, "binary-signs"));
        while !x.is_zero() && !y.is_zero() && x != y {
            require_short(chain.links.len() < 2 * LESSON_ROWS)?;
            let reason = match (x.trailing_zeros(), y.trailing_zeros()) {
                (0, 0) => {
                    (x, y) = if x > y { (&x - &y, y) } else { (x.clone(), y - x) };
                    "binary-subtract"
                }
                (0, halvings) | (halvings, 0) => {
                    (x, y) = if x.is_odd() { (x, &y >> halvings) } else { (&x >> halvings, y) };
                    "binary-halve"
                }
                (first, second) => {
                    let shared = first.min(second);
                    (x, y, twos) = (&x >> shared, &y >> shared, twos + shared);
                    "binary-both-even"
                }
            };
            chain.link(shown(&x, &y, twos), say!(teacher, reason));
        }
        let gcd = &x.clone().max(y.clone()) << twos;
        require_agreement(given.as_integer() == Some(&gcd))?;
        chain.link((&gcd).into(), say!(teacher, if x == y { "binary-equal" } else { "binary-zero" }));
        Ok(vec![
            step!(teacher, "binary-question", a = a, b = b),
            step!(teacher, "binary-rules").chain(Domain::UNNAMED, &chain),
            step!(teacher, "binary-answer", gcd = &gcd),
        ])
    })
}
