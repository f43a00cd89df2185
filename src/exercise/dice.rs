//! Seeded choices of numbers, polynomials and matrices that can be worked by hand.
//!
//! Formulas are strings of the input language, which the engine expands and judges.

use std::fmt::Display;
use std::ops::RangeInclusive;

use num_integer::Integer;

use crate::arith::small::prime_factors;
use crate::engine::{Answer, Engine};
use crate::num::Random;

pub(super) type Span = RangeInclusive<i64>;

/// How often a choice is made again before its condition is given up.
const TRIES: usize = 200;

pub(super) struct Dice(Random);

impl Dice {
    pub(super) fn new(seed: u64) -> Self {
        Self(Random::new(seed))
    }

    pub(super) fn among(&mut self, span: Span) -> i64 {
        span.start() + self.0.below(span.end().abs_diff(*span.start()) + 1) as i64
    }

    pub(super) fn toss(&mut self) -> bool {
        self.among(0..=1) == 1
    }

    /// A place in a list of `length` items, which is not empty.
    pub(super) fn place(&mut self, length: usize) -> usize {
        self.0.below(length as u64) as usize
    }

    pub(super) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.place(items.len())]
    }

    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        for k in 1..items.len() {
            items.swap(k, self.place(k + 1));
        }
    }

    /// A number of either sign whose size is in `span`.
    pub(super) fn signed(&mut self, span: Span) -> i64 {
        self.among(span) * self.pick(&[1, -1])
    }

    /// The first success of `draw`.
    pub(super) fn until<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>) -> Option<T> {
        (0..TRIES).find_map(|_| draw(self))
    }

    pub(super) fn such_that(&mut self, span: Span, suits: impl Fn(i64) -> bool) -> Option<i64> {
        self.until(|dice| Some(dice.among(span.clone())).filter(|&n| suits(n)))
    }

    pub(super) fn prime(&mut self, span: Span) -> Option<i64> {
        self.such_that(span, is_prime)
    }

    pub(super) fn coprime_to(&mut self, n: i64, span: Span) -> Option<i64> {
        self.such_that(span, |a| a.gcd(&n) == 1)
    }

    /// Distinct numbers, rising.
    pub(super) fn distinct(&mut self, count: usize, span: Span) -> Vec<i64> {
        let mut numbers: Vec<i64> = span.collect();
        self.shuffle(&mut numbers);
        numbers.truncate(count);
        numbers.sort_unstable();
        numbers
    }

    /// A polynomial in x whose other coefficients are in `span`.
    pub(super) fn polynomial(&mut self, leading: i64, degree: i64, span: Span) -> Option<String> {
        let terms: Vec<_> = (0..degree).map(|k| format!("({})*x^{k}", self.among(span.clone()))).collect();
        value(&format!(
            "({leading})*x^{degree} + 0{}",
            terms.iter().flat_map(|t| [" + ", t]).collect::<String>()
        ))
    }

    /// A monic polynomial in x that is irreducible modulo `p`.
    pub(super) fn irreducible(&mut self, p: i64, degree: i64) -> Option<String> {
        self.item_of(&format!("irreducible_polynomials({p}, {degree})"))
    }

    /// An item of the list that `statement` gives.
    pub(super) fn item_of(&mut self, statement: &str) -> Option<String> {
        let items = answer(statement)?.items()?;
        Some(items.get(self.place(items.len()))?.text().into())
    }

    /// A matrix with no zero row or column, whose invariant factors are not all 1.
    pub(super) fn matrix(&mut self, height: usize, width: usize, largest: i64) -> Option<Vec<Vec<i64>>> {
        self.until(|dice| {
            let (mut rows, mut factor) = (vec![vec![0; width]; height], 1);
            for (k, row) in rows.iter_mut().enumerate().take(width) {
                factor *= dice.pick(if k + 1 < height.min(width) { &[1, 1, 2, 3] } else { &[2, 3, 4, 5] });
                row[k] = factor;
            }
            for _ in 0..height + width {
                let (to, from, times) = (dice.place(height), dice.place(height), dice.signed(1..=2));
                if to != from {
                    rows[to] = rows[to].iter().zip(&rows[from]).map(|(a, b)| a + times * b).collect();
                }
                let (to, from, times) = (dice.place(width), dice.place(width), dice.signed(1..=2));
                if to != from {
                    rows.iter_mut().for_each(|row| row[to] += times * row[from]);
                }
            }
            let entries = rows.concat();
            let zeros = entries.iter().filter(|&&entry| entry == 0).count();
            (zeros + 1 < height.min(width) && entries.iter().all(|entry| entry.abs() <= largest))
                .then_some(rows)
        })
    }
}

/// Goes on only if the numbers drawn suit.
pub(super) fn require(suits: bool) -> Option<()> {
    suits.then_some(())
}

fn answer(statement: &str) -> Option<Answer> {
    Engine::default().evaluate(statement).ok()
}

/// The canonical form of a statement, if it has one.
pub(super) fn value(statement: &str) -> Option<String> {
    Some(answer(statement)?.text().into())
}

pub(super) fn holds(statement: &str) -> bool {
    answer(statement).and_then(|answer| answer.to_bool()) == Some(true)
}

/// Whether no number in `formula` is above `largest`.
pub(super) fn is_modest(formula: &str, largest: i64) -> bool {
    let mut numbers = formula.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
    numbers.all(|digits| digits.parse().is_ok_and(|n: i64| n <= largest))
}

/// The prime factors of the size of `n`, rising and with repeats.
pub(super) fn primes_of(n: i64) -> Vec<i64> {
    prime_factors(n.unsigned_abs() as usize).into_iter().map(|p| p as i64).collect()
}

pub(super) fn is_prime(n: i64) -> bool {
    primes_of(n) == [n]
}

pub(super) fn is_squarefree(n: i64) -> bool {
    n != 0 && primes_of(n).windows(2).all(|pair| pair[0] != pair[1])
}

pub(super) fn totient(n: i64) -> i64 {
    crate::arith::small::totient(n.unsigned_abs() as usize) as i64
}

pub(super) fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

pub(super) fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", joined(items, ", "))
}

/// The sum of the `coefficients` times the one-letter `names`.
pub(super) fn linear_form(coefficients: &[i64], names: &str) -> Option<String> {
    value(&joined(coefficients.iter().zip(names.chars()).map(|(a, name)| format!("({a})*{name}")), " + "))
}
