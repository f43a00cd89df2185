//! Euclid's algorithm, Bézout's identity and linear Diophantine equations.

use crate::exercise::dice::{Dice, Span, is_modest, joined, linear_form, list, require, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static BEZOUT: Topic = Topic {
    name: "bezout",
    kinds: [
        &[|d| gcd(d, 3..=4, 400), |d| identity(d, 3..=4, 150), |d| inverse(d, 3..=4, 60)],
        &[|d| identity(d, 5..=6, 3000), |d| inverse(d, 5..=6, 500), binary_gcd, polynomial_gcd],
        &[rational_identity, modular_identity, linear_congruence, |d| identity(d, 7..=8, 20_000)],
    ],
};

pub(in crate::exercise) static DIOPHANTINE: Topic = Topic {
    name: "diophantine",
    kinds: [
        &[|d| line(d, 1..=1, 3..=3, 30), coins],
        &[|d| line(d, 2..=9, 4..=5, 400), doubtful_line, |d| system(d, 1, 3, 15)],
        &[|d| system(d, 2, 3, 7), |d| system(d, 1, 3, 40), |d| system(d, 2, 4, 5)],
    ],
};

/// Two integers with the given gcd, on which Euclid's algorithm takes a number of `divisions`.
fn pair(dice: &mut Dice, gcd: i64, divisions: Span, largest: i64) -> Option<(i64, i64)> {
    let (mut a, mut b) = (gcd * dice.among(2..=5), gcd);
    for _ in 1..dice.among(divisions) {
        (a, b) = (dice.pick(&[1, 1, 2, 2, 3, 4, 5]) * a + b, a);
    }
    (a <= largest).then_some((a, b))
}

fn gcd(dice: &mut Dice, divisions: Span, largest: i64) -> Option<Question> {
    let gcd = dice.among(2..=15);
    let (a, b) = pair(dice, gcd, divisions, largest)?;
    ask!("gcd", "gcd({a}, {b})", a, b)
}

fn identity(dice: &mut Dice, divisions: Span, largest: i64) -> Option<Question> {
    let gcd = dice.pick(&[1, 1, 2, 3, 4, 6, 7]);
    let (a, b) = pair(dice, gcd, divisions, largest)?;
    ask!("bezout", "xgcd({a}, {b})", a, b)
}

fn inverse(dice: &mut Dice, divisions: Span, largest: i64) -> Option<Question> {
    let (n, a) = pair(dice, 1, divisions, largest)?;
    ask!("inverse", "1/{a} mod {n}", a, n)
}

fn linear_congruence(dice: &mut Dice) -> Option<Question> {
    let (n, a) = pair(dice, 1, 5..=7, 1000)?;
    let b = dice.coprime_to(a, 2..=20)?;
    ask!("linear-congruence", "{b}/{a} mod {n}", a, b, n)
}

fn binary_gcd(dice: &mut Dice) -> Option<Question> {
    let gcd = dice.pick(&[4, 6, 10, 12, 14, 18]);
    let (a, b) = pair(dice, gcd, 3..=4, 600)?;
    ask!("binary-gcd", "gcd({a}, {b}, method = binary)", a, b)
}

/// Two polynomials whose remainders in Euclid's algorithm are monic, so that no fraction appears.
fn polynomials(dice: &mut Dice, gcd: Span, divisions: i64, ring: &str) -> Option<(String, String)> {
    let degree = dice.among(gcd);
    let (mut a, mut b) = (dice.polynomial(1, degree, -3..=3)?, String::from("0"));
    for _ in 0..divisions {
        let quotient = dice.polynomial(1, 1, -2..=2)?;
        (a, b) = (value(&format!("({quotient})*({a}) + {b} over {ring}"))?, a);
    }
    // A monomial would show the gcd at once.
    (is_modest(&a, 12) && b.contains(' ')).then_some((a, b))
}

fn polynomial_gcd(dice: &mut Dice) -> Option<Question> {
    let (a, b) = polynomials(dice, 1..=1, 3, "QQ")?;
    ask!("polynomial-gcd", "gcd({a}, {b})", a, b)
}

fn rational_identity(dice: &mut Dice) -> Option<Question> {
    let (ring, (a, b)) = ("QQ", polynomials(dice, 0..=2, 3, "QQ")?);
    ask!("polynomial-bezout", "xgcd({a}, {b})", a, b, ring)
}

fn modular_identity(dice: &mut Dice) -> Option<Question> {
    let ring = format!("GF({})", dice.pick(&[2, 3, 5, 7]));
    let (a, b) = polynomials(dice, 0..=1, 4, &ring)?;
    ask!("polynomial-bezout", "xgcd({a}, {b}) over {ring}", a, b, ring)
}

fn equation(key: &'static str, a: i64, b: i64, c: i64) -> Option<Question> {
    let left = linear_form(&[a, b], "xy")?;
    ask!(key, "diophantine([[{a}, {b}]], [{c}])", left, c)
}

fn line(dice: &mut Dice, gcd: Span, divisions: Span, largest: i64) -> Option<Question> {
    let gcd = dice.among(gcd);
    let (a, b) = pair(dice, gcd, divisions, largest)?;
    let sign = if gcd > 1 { dice.signed(1..=1) } else { 1 };
    equation("diophantine", a, sign * b, gcd * dice.among(1..=6))
}

/// The gcd divides the right side only some of the time.
fn doubtful_line(dice: &mut Dice) -> Option<Question> {
    let gcd = dice.pick(&[3, 7, 11, 13]);
    let (a, b) = pair(dice, gcd, 3..=4, 400)?;
    equation("diophantine-whether", a, b, gcd * dice.among(1..=5) + dice.among(0..=1))
}

fn coins(dice: &mut Dice) -> Option<Question> {
    let (a, b) = pair(dice, 1, 3..=4, 25)?;
    let c = dice.among(2..=b - 1);
    ask!("coins", "diophantine([[{a}, {b}]], [{c}])", a, b, c)
}

/// Independent equations that have a solution.
fn system(dice: &mut Dice, equations: usize, unknowns: usize, largest: i64) -> Option<Question> {
    let least = if equations == 1 { largest / 4 } else { 1 };
    let mut row = |span: Span| (0..unknowns).map(|_| dice.signed(span.clone())).collect::<Vec<_>>();
    let (rows, point): (Vec<_>, _) = ((0..equations).map(|_| row(least..=largest)).collect(), row(0..=2));
    let right: Vec<i64> = rows.iter().map(|row| row.iter().zip(&point).map(|(a, x)| a * x).sum()).collect();
    require(rows.iter().all(|row| row[0] > 0) && right.iter().all(|&c| c != 0))?;
    let (matrix, column) = (list(rows.iter().map(list)), list(&right));
    require(value(&format!("rank({matrix})"))? == equations.to_string())?;
    let names = if unknowns == 3 { "xyz" } else { "wxyz" };
    let lines = rows.iter().zip(&right).map(|(row, c)| Some(format!("{} = {c}", linear_form(row, names)?)));
    let (system, unknowns) = (joined(lines.collect::<Option<Vec<_>>>()?, ";"), list(names.chars()));
    ask!("diophantine-system", "diophantine({matrix}, {column})", system, unknowns)
}
