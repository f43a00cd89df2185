//! The Chinese remainder theorem, on integers and on polynomials.

use num_integer::Integer;

use crate::exercise::dice::{Dice, Span, is_modest, joined, list, require, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static INTEGERS: Topic = Topic {
    name: "crt",
    kinds: [
        &[|d| coprime(d, 2, 3..=13, "garner"), |d| coprime(d, 2, 3..=11, "bezout"), eggs],
        &[
            |d| coprime(d, 3, 3..=13, "garner"),
            |d| coprime(d, 3, 3..=11, "bezout"),
            parade,
            |d| coprime(d, 3, 3..=13, "table"),
        ],
        &[|d| coprime(d, 4, 3..=13, "table"), |d| sharing(d, 2), |d| sharing(d, 3), beacons],
    ],
};

pub(in crate::exercise) static POLYNOMIALS: Topic = Topic {
    name: "crt-polynomials",
    kinds: [
        &[|d| interpolation(d, 3, 0), two_remainders, |d| interpolation(d, 3, 5)],
        &[|d| interpolation(d, 4, 0), |d| interpolation(d, 4, 7), |d| rational_system(d, &[1, 2])],
        &[|d| rational_system(d, &[2, 2]), |d| rational_system(d, &[1, 1, 2]), modular_system],
    ],
};

fn are_coprime(moduli: &[i64]) -> bool {
    moduli.iter().product::<i64>() == moduli.iter().fold(1, |lcm, m| m.lcm(&lcm))
}

/// Pairwise coprime moduli, and residues that are not all the same.
fn residues(dice: &mut Dice, count: usize, span: Span) -> Option<(Vec<i64>, Vec<i64>)> {
    let moduli = dice.until(|dice| Some(dice.distinct(count, span.clone())).filter(|m| are_coprime(m)))?;
    let residues: Vec<_> = moduli.iter().map(|m| dice.among(1..=m - 1)).collect();
    (residues[0] != residues[1]).then_some((residues, moduli))
}

fn congruences(name: &str, residues: &[impl ToString], moduli: &[impl ToString]) -> String {
    let lines = residues.iter().zip(moduli);
    joined(lines.map(|(a, m)| format!("{name} = {} mod ({})", a.to_string(), m.to_string())), ";")
}

fn coprime(dice: &mut Dice, count: usize, span: Span, method: &str) -> Option<Question> {
    let (a, m) = residues(dice, count, span)?;
    let (system, a, m) = (congruences("x", &a, &m), list(&a), list(&m));
    ask!("crt", "crt({a}, {m}, method = {method})", system, method)
}

fn eggs(dice: &mut Dice) -> Option<Question> {
    let (residues, moduli) = residues(dice, 2, 4..=12)?;
    let (a, b, m, n) = (residues[0], residues[1], moduli[0], moduli[1]);
    ask!("eggs", "crt([{a}, {b}], [{m}, {n}], method = garner)", a, b, m, n)
}

fn parade(dice: &mut Dice) -> Option<Question> {
    let (residues, moduli) = residues(dice, 3, 3..=11)?;
    let ([a, b, c], [l, m, n]) = ([0, 1, 2].map(|k| residues[k]), [0, 1, 2].map(|k| moduli[k]));
    ask!("parade", "crt([{a}, {b}, {c}], [{l}, {m}, {n}], method = garner)", a, b, c, l, m, n)
}

/// Moduli with common factors, none dividing another. One system in three has a residue moved.
fn clashing(dice: &mut Dice, count: usize) -> Option<(Vec<i64>, Vec<i64>)> {
    let moduli = dice.distinct(count, 6..=if count == 2 { 60 } else { 28 });
    let lcm = moduli.iter().fold(1, |lcm, m| m.lcm(&lcm));
    let divides = |(k, m): (usize, &i64)| moduli[k + 1..].iter().any(|n| n % m == 0);
    require(moduli[0].gcd(&moduli[1]) > 2 && lcm <= 1000 && !moduli.iter().enumerate().any(divides))?;
    let x = dice.among(moduli[count - 1]..=lcm);
    let mut residues: Vec<_> = moduli.iter().map(|m| x % m).collect();
    residues[1] = (residues[1] + dice.pick(&[0, 0, 1])) % moduli[1];
    (!residues.contains(&0)).then_some((residues, moduli))
}

fn sharing(dice: &mut Dice, count: usize) -> Option<Question> {
    let (a, m) = dice.until(|dice| clashing(dice, count))?;
    let (system, a, m) = (congruences("x", &a, &m), list(&a), list(&m));
    ask!("crt-whether", "crt({a}, {m})", system)
}

fn beacons(dice: &mut Dice) -> Option<Question> {
    let (residues, moduli) = dice.until(|dice| clashing(dice, 2))?;
    let (a, b, m, n) = (residues[0], residues[1], moduli[0], moduli[1]);
    require(a > 1 && b > 1)?;
    ask!("beacons", "crt([{a}, {b}], [{m}, {n}])", a, b, m, n)
}

/// Over the rationals if `p` is 0.
fn interpolation(dice: &mut Dice, count: usize, p: i64) -> Option<Question> {
    let ring = if p == 0 { "QQ".into() } else { format!("GF({p})") };
    let points = dice.distinct(count, if p == 0 { -2..=3 } else { 0..=p - 1 });
    let leading = dice.signed(1..=2);
    let polynomial = dice.polynomial(leading, count as i64 - 1, -3..=3)?;
    let at = |a| value(&format!("subs({polynomial}, x = {a}) over {ring}")).filter(|y| is_modest(y, 20));
    let values = points.iter().map(at).collect::<Option<Vec<_>>>()?;
    let system = joined(points.iter().zip(&values).map(|(a, y)| format!("P({a}) = {y}")), ";");
    let (points, values) = (list(points), list(values));
    ask!("interpolation", "interpolate({points}, {values}) over {ring}", system, ring)
}

fn two_remainders(dice: &mut Dice) -> Option<Question> {
    let (points, slope, height) = (dice.distinct(2, -3..=3), dice.signed(1..=4), dice.signed(1..=6));
    let [a, b] = [0, 1].map(|k| slope * points[k] + height);
    let (m, n) = (value(&format!("x - ({})", points[0]))?, value(&format!("x - ({})", points[1]))?);
    ask!("two-remainders", "crt([{a}, {b}], [{m}, {n}])", a, b, m, n)
}

/// The congruences that `solution` satisfies, if the moduli are pairwise coprime.
fn polynomial_system(solution: &str, moduli: &[String], ring: &str) -> Option<Question> {
    for (k, m) in moduli.iter().enumerate() {
        for n in &moduli[..k] {
            require(value(&format!("gcd({m}, {n}) over {ring}"))? == "1")?;
        }
    }
    let remainder = |m| value(&format!("divmod({solution}, {m})[2] over {ring}"));
    let residues = moduli.iter().map(remainder).collect::<Option<Vec<_>>>()?;
    require(residues.iter().all(|residue| residue != "0" && is_modest(residue, 12)))?;
    let (system, a, m) = (congruences("P", &residues, moduli), list(&residues), list(moduli));
    ask!("polynomial-crt", "crt({a}, {m}) over {ring}", system, ring)
}

fn rational_system(dice: &mut Dice, degrees: &[i64]) -> Option<Question> {
    let span = |degree| if degree == 1 { -2..=2 } else { -1..=1 };
    let moduli = degrees.iter().map(|&d| dice.polynomial(1, d, span(d))).collect::<Option<Vec<_>>>()?;
    let leading = dice.signed(1..=2);
    polynomial_system(&dice.polynomial(leading, degrees.iter().sum::<i64>() - 1, -3..=3)?, &moduli, "QQ")
}

fn modular_system(dice: &mut Dice) -> Option<Question> {
    let (p, degrees) = dice.pick(&[(2, &[1, 2, 3][..]), (3, &[1, 2, 2]), (3, &[2, 3]), (5, &[2, 2])]);
    let moduli = degrees.iter().map(|&d| dice.irreducible(p, d)).collect::<Option<Vec<_>>>()?;
    let solution = dice.polynomial(1, degrees.iter().sum::<i64>() - 1, 0..=p - 1)?;
    polynomial_system(&solution, &moduli, &format!("GF({p})"))
}
