//! Seroul's algorithm: exchanging two summands for their gcd and lcm, with the ring isomorphisms.

use super::common::{abelian, matrix, require_small, slices, sum, vector};
use crate::budget::Budget;
use crate::error::Result;
use crate::group::abelian::sums::coprime_part;
use crate::lesson::Teacher;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{say, step};
use crate::num::Int;
use crate::num::thresholds::LESSON_ROWS;
use crate::render::Step;
use crate::value::Domain;

pub(super) type Rows = Vec<Vec<Int>>;

/// The orders before and after the summands at `place` and `place + 1` are exchanged.
struct Exchange {
    place: usize,
    before: [Int; 2],
    after: Vec<Int>,
}

impl Exchange {
    fn results(&self) -> [&Int; 2] {
        [&self.after[self.place], &self.after[self.place + 1]]
    }

    fn equalities(&self) -> [Formula; 2] {
        let ([a, b], [gcd, lcm]) = (self.before.each_ref().map(Formula::from), self.results());
        [Formula::call("gcd", [&a, &b]).equals(gcd), Formula::call("lcm", [&a, &b]).equals(lcm)]
    }
}

/// The exchanges that change something, and the orders that they end with, each dividing the next.
fn exchanges(orders: &[Int], budget: &Budget) -> Result<(Vec<Exchange>, Vec<Int>)> {
    require_small([orders])?;
    let (mut orders, mut all) = (orders.to_vec(), Vec::new());
    for place in (1..orders.len()).flat_map(|k| (0..k).rev()) {
        let before = [orders[place].clone(), orders[place + 1].clone()];
        let gcd = before[0].gcd(&before[1], budget)?;
        if gcd != before[0] {
            (orders[place], orders[place + 1]) = (gcd, before[0].lcm(&before[1], budget)?);
            all.push(Exchange { place, before, after: orders.clone() });
        }
    }
    require_short(all.len() <= LESSON_ROWS)?;
    Ok((all, orders))
}

fn without_ones(orders: &[Int]) -> Vec<Int> {
    orders.iter().filter(|order| !order.is_one()).cloned().collect()
}

/// The table of exchanges, and the invariants.
pub(super) fn trace(teacher: &Teacher<'_>, orders: &[Int]) -> Result<(Vec<Step>, Vec<Int>)> {
    let (all, last) = exchanges(orders, &teacher.budget)?;
    let mut steps = Vec::new();
    if all.is_empty() {
        steps.push(step!(teacher, "exchange-none"));
    } else {
        let header = [
            say!(teacher, "exchange-pair"),
            say!(teacher, "exchange-gcd"),
            say!(teacher, "exchange-lcm"),
            say!(teacher, "exchange-orders"),
        ];
        let row = |exchange: &Exchange| {
            let [gcd, lcm] = exchange.results().map(Phrase::from);
            [vector(&exchange.before).into(), gcd, lcm, vector(&exchange.after).into()]
        };
        let start = [Phrase::default(), Phrase::default(), Phrase::default(), vector(orders).into()];
        steps.push(step!(teacher, "exchange-theorem"));
        steps.extend(orders.iter().any(Int::is_zero).then(|| step!(teacher, "exchange-zero")));
        steps.push(
            step!(teacher, "exchange-table")
                .table(header, [start].into_iter().chain(all.iter().map(row)))
                .claim(Domain::UNNAMED, all.iter().flat_map(Exchange::equalities)),
        );
    }
    steps.extend(last.iter().any(Int::is_one).then(|| step!(teacher, "exchange-ones")));
    Ok((steps, without_ones(&last)))
}

/// A product of matrices, whose row i is read modulo `orders[i]`.
pub(super) fn product(left: &[Vec<Int>], right: &[Vec<Int>], width: usize, orders: &[Int]) -> Rows {
    let entry = |row: &[Int], j: usize, order: &Int| {
        let sum = row.iter().zip(right).fold(Int::ZERO, |sum, (x, lower)| sum + x * &lower[j]);
        if order.is_zero() { sum } else { sum % order }
    };
    left.iter().zip(orders).map(|(row, order)| (0..width).map(|j| entry(row, j, order)).collect()).collect()
}

pub(super) fn identity(size: usize) -> Rows {
    (0..size).map(|i| (0..size).map(|j| Int::from(u64::from(i == j))).collect()).collect()
}

/// The multiples of two coprime numbers that add up to 1, and Bézout's identity.
fn bezout(a: &Int, b: &Int, budget: &Budget) -> Result<([Int; 2], Formula)> {
    let u = a.gcd_cofactor(b, budget)?.1;
    let v = (Int::ONE - a * &u) / b;
    let identity = (Formula::from(a) * &u + Formula::from(b) * &v).equals(1);
    Ok(([a * u, b * v], identity))
}

/// The matrices of one exchange and of its inverse, with the working.
fn explicit(teacher: &Teacher<'_>, exchange: &Exchange) -> Result<([Rows; 2], Step)> {
    let (budget, [a, b], [gcd, lcm]) = (&teacher.budget, &exchange.before, exchange.results());
    let results = [gcd.clone(), lcm.clone()];
    let title = step!(teacher, "exchange-one", from = sum(&exchange.before), to = sum(&results));
    if a.is_zero() || a.is_one() || b.is_one() {
        let swap: Rows = identity(2).into_iter().rev().collect();
        return Ok(([swap.clone(), swap], title.substeps(vec![step!(teacher, "exchange-swap")])));
    }
    // a1 has the primes that divide a more often than b. The gcd is b1·a2, and the lcm a1·b2.
    let a2 = coprime_part(a, &(a / gcd), budget)?;
    let (a1, b1) = (a / &a2, gcd / &a2);
    let b2 = b / &b1;
    let split = |n: &Int, x: &Int, y: &Int| Formula::from(n).equals(Formula::from(x) * y);
    let splits = [split(a, &a1, &a2), split(b, &b1, &b2), split(gcd, &b1, &a2), split(lcm, &a1, &b2)];
    let (([m11, m12], first), ([m21, m22], second)) = (bezout(&b1, &a2, budget)?, bezout(&b2, &a1, budget)?);
    let (([n11, n12], third), ([n21, n22], fourth)) = (bezout(&a1, &a2, budget)?, bezout(&b2, &b1, budget)?);
    let forward = product(&[vec![m11, m12], vec![m21, m22]], &identity(2), 2, &results);
    let backward = product(&[vec![n11, n12], vec![n21, n22]], &identity(2), 2, &exchange.before);
    let is_ring_map = |rows: &Rows, from: &[Int], to: &[Int]| {
        Formula::call("is_ring_homomorphism", [&matrix(slices(rows)), &abelian(from), &abelian(to)])
            .equals(Formula::symbol("true"))
    };
    let [a, b, gcd, lcm] = &splits;
    let steps = vec![
        step!(teacher, "exchange-split", a = a, b = b, gcd = gcd, lcm = lcm)
            .claim(Domain::UNNAMED, splits.clone()),
        step!(teacher, "exchange-forward", first, second)
            .integer_matrix("M", slices(&forward))
            .claim(Domain::UNNAMED, [first, second, is_ring_map(&forward, &exchange.before, &results)]),
        step!(teacher, "exchange-backward", first = &third, second = &fourth)
            .integer_matrix("N", slices(&backward))
            .claim(Domain::UNNAMED, [third, fourth, is_ring_map(&backward, &results, &exchange.before)]),
    ];
    Ok(([forward, backward], title.substeps(steps)))
}

/// The isomorphism from a sum to its reduced form, and its inverse.
pub(super) struct Reduction {
    pub(super) invariants: Vec<Int>,
    pub(super) forward: Rows,
    pub(super) backward: Rows,
    /// One for each exchange.
    pub(super) steps: Vec<Step>,
}

pub(super) fn reduction(teacher: &Teacher<'_>, orders: &[Int]) -> Result<Reduction> {
    let ((all, last), size) = (exchanges(orders, &teacher.budget)?, orders.len());
    let unit = product(&identity(size), &identity(size), size, orders);
    let (mut forward, mut backward, mut steps) = (unit.clone(), unit, Vec::new());
    for exchange in &all {
        let (blocks, step) = explicit(teacher, exchange)?;
        let [there, back] = blocks.map(|block| {
            let mut whole = identity(size);
            for (row, entries) in whole[exchange.place..].iter_mut().zip(block) {
                row[exchange.place..][..2].clone_from_slice(&entries);
            }
            whole
        });
        forward = product(&there, &forward, size, &exchange.after);
        backward = product(&backward, &back, size, orders);
        steps.push(step);
    }
    let ones = last.partition_point(Int::is_one);
    let backward = backward.into_iter().map(|mut row| row.split_off(ones)).collect();
    Ok(Reduction { invariants: without_ones(&last), forward: forward.split_off(ones), backward, steps })
}
