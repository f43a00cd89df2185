//! The normal forms of Hermite and Smith.

use crate::exercise::dice::{Dice, list, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static NORMAL_FORMS: Topic = Topic {
    name: "hermite-smith",
    kinds: [
        &[|d| form(d, "hermite", 2, 2), |d| form(d, "smith", 2, 2), |d| form(d, "hermite", 2, 3)],
        &[
            |d| form(d, "hermite", 3, 3),
            |d| form(d, "smith", 3, 3),
            |d| form(d, "smith_transform", 2, 2),
            |d| form(d, "smith", 2, 3),
        ],
        &[
            |d| form(d, "hermite_transform", 3, 3),
            |d| form(d, "smith_transform", 3, 3),
            characteristic,
            |d| form(d, "determinantal_divisors", 3, 4),
        ],
    ],
};

fn form(dice: &mut Dice, operator: &'static str, height: usize, width: usize) -> Option<Question> {
    let matrix = list(dice.matrix(height, width, 15)?.iter().map(list));
    ask!(operator, "{operator}({matrix})", matrix)
}

/// The Smith form of xI - A, for an A that often has a repeated eigenvalue.
fn characteristic(dice: &mut Dice) -> Option<Question> {
    let (a, b, c, d) = (dice.among(-2..=3), dice.signed(1..=1), dice.among(-2..=2), dice.among(-2..=2));
    let last = if dice.toss() { a } else { dice.among(-2..=3) };
    let matrix = value(&format!("x*identity(3) - [[{a}, {b}, {c}], [0, {a}, 0], [0, {d}, {last}]]"))?;
    ask!("polynomial-smith", "smith({matrix})", matrix)
}
