//! Finitely generated abelian groups, and isomorphisms.

use num_integer::Integer;

use crate::exercise::dice::{Dice, holds, joined, linear_form, list, primes_of, require, totient};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static ABELIAN: Topic = Topic {
    name: "abelian-groups",
    kinds: [
        &[|d| invariants(d, 2, 30), |d| order(d, 2, 20), |d| cyclic(d, 2, 25)],
        &[|d| invariants(d, 3, 45), |d| order(d, 3, 36), |d| presentation(d, 2, 2), |d| divisors(d, 3, 60)],
        &[|d| invariants(d, 4, 75), |d| presentation(d, 2, 3), |d| presentation(d, 3, 3), quotient_order],
    ],
};

pub(in crate::exercise) static ISOMORPHISMS: Topic = Topic {
    name: "isomorphisms",
    kinds: [
        &[|d| comparison(d, 2, 24), chinese],
        &[|d| comparison(d, 3, 45), |d| explicit(d, 2, 30), unit_groups],
        &[|d| comparison(d, 4, 60), |d| explicit(d, 3, 20), |d| explicit(d, 2, 100)],
    ],
};

/// Rising orders whose prime factors are found at a glance.
fn orders(dice: &mut Dice, count: usize, largest: i64) -> Option<Vec<i64>> {
    let smooth = |_| dice.such_that(3..=largest, |n| primes_of(n).iter().all(|&p| p <= 7));
    let mut orders = (0..count).map(smooth).collect::<Option<Vec<_>>>()?;
    orders.sort_unstable();
    orders.windows(2).all(|pair| pair[1] % pair[0] != 0).then_some(orders)
}

/// The same, with a factor common to the first two.
fn linked_orders(dice: &mut Dice, count: usize, largest: i64) -> Option<Vec<i64>> {
    orders(dice, count, largest).filter(|orders| orders[0].gcd(&orders[1]) > 1)
}

fn sum(orders: &[i64]) -> String {
    joined(orders.iter().map(|n| format!("ZZ/{n}")), " * ")
}

fn invariants(dice: &mut Dice, count: usize, largest: i64) -> Option<Question> {
    let group = sum(&linked_orders(dice, count, largest)?);
    ask!("invariants", "invariants({group})", group)
}

fn divisors(dice: &mut Dice, count: usize, largest: i64) -> Option<Question> {
    let group = sum(&linked_orders(dice, count, largest)?);
    ask!("elementary-divisors", "elementary_divisors({group})", group)
}

fn cyclic(dice: &mut Dice, count: usize, largest: i64) -> Option<Question> {
    let group = sum(&orders(dice, count, largest)?);
    ask!("cyclic-whether", "is_cyclic({group})", group)
}

fn order(dice: &mut Dice, count: usize, largest: i64) -> Option<Question> {
    let orders = orders(dice, count, largest)?;
    let (group, element) = (sum(&orders), list(orders.iter().map(|n| dice.among(2..=n - 1))));
    ask!("element-order", "order({element}) in {group}", group, element)
}

fn presentation(dice: &mut Dice, relations: usize, generators: usize) -> Option<Question> {
    let rows = dice.matrix(relations, generators, 12)?;
    let lines = rows.iter().map(|row| Some(format!("{} = 0", linear_form(row, "abc")?)));
    let (system, matrix) = (joined(lines.collect::<Option<Vec<_>>>()?, ";"), list(rows.iter().map(list)));
    let count = if generators == 2 { "two" } else { "three" };
    ask!("presentation", "invariants(ZZ^{generators}/{matrix})", system, count)
}

fn quotient_order(dice: &mut Dice) -> Option<Question> {
    let matrix = list(dice.matrix(2, 2, 15)?.iter().map(list));
    let element = list([dice.among(1..=4), dice.signed(1..=4)]);
    require(!holds(&format!("hermite({matrix})[1][2] = 0")))?;
    require(!holds(&format!("order({element}) = 1 in ZZ^2/{matrix}")))?;
    ask!("quotient-order", "order({element}) in ZZ^2/{matrix}", matrix, element)
}

/// Two different sums of the same size, one made from the other by moving prime factors.
fn rivals(dice: &mut Dice, count: usize, largest: i64, are_isomorphic: bool) -> Option<(String, String)> {
    dice.until(|dice| {
        let first = linked_orders(dice, count, largest)?;
        let mut second = first.clone();
        for _ in 0..count {
            let (from, to) = (dice.place(count), dice.place(count));
            let p = *primes_of(second[from]).get(dice.place(2))?;
            second[from] /= p;
            second[to] *= p;
        }
        second.sort_unstable();
        require(second != first && second[0] > 1 && second[count - 1] <= 4 * largest)?;
        let (first, second) = (sum(&first), sum(&second));
        (holds(&format!("is_isomorphic({first}, {second})")) == are_isomorphic).then_some((first, second))
    })
}

fn comparison(dice: &mut Dice, count: usize, largest: i64) -> Option<Question> {
    let are_isomorphic = dice.toss();
    let (first, second) = rivals(dice, count, largest, are_isomorphic)?;
    ask!("isomorphic-whether", "is_isomorphic({first}, {second})", first, second)
}

fn explicit(dice: &mut Dice, count: usize, largest: i64) -> Option<Question> {
    let (first, second) = rivals(dice, count, largest, true)?;
    ask!("ring-isomorphism", "isomorphism({first}, {second})", first, second)
}

fn chinese(dice: &mut Dice) -> Option<Question> {
    let m = dice.among(2..=8);
    let n = dice.coprime_to(m, m + 1..=13)?;
    let (first, second) = (sum(&[m, n]), sum(&[m * n]));
    ask!("ring-isomorphism", "isomorphism({first}, {second})", first, second)
}

fn unit_groups(dice: &mut Dice) -> Option<Question> {
    let m = dice.among(13..=60);
    let n = dice.such_that(m + 1..=90, |n| totient(n) == totient(m) && n != 2 * m)?;
    ask!("unit-groups", "is_isomorphic(units(ZZ/{m}), units(ZZ/{n}))", m, n)
}
