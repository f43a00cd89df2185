//! Identities to prove or refute, and expressions to simplify.

use crate::exercise::dice::{Dice, holds, linear_form, require, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static IDENTITIES: Topic = Topic {
    name: "identities",
    kinds: [
        &[|d| proof(product(d)?), |d| proof(squares(d)?), doubtful_square, |d| simplification(squares(d)?)],
        &[|d| proof(cubes(d)?), |d| fraction_proof(fractions(d, 2)?), cancellation, doubtful_fractions],
        &[norms, three_cubes, germain, frobenius, |d| fraction_proof(fractions(d, 3)?)],
    ],
};

fn proof(left: String) -> Option<Question> {
    let right = value(&left)?;
    ask!("identity", "{left} = {right}", left, right)
}

fn fraction_proof(left: String) -> Option<Question> {
    let right = value(&left)?;
    ask!("fraction-identity", "{left} = {right}", left, right)
}

fn simplification(expression: String) -> Option<Question> {
    ask!("simplify", "simplify({expression})", expression)
}

/// `a*x + b`, with a positive `a` and a non-zero `b`.
fn affine(dice: &mut Dice, slope: i64) -> Option<String> {
    value(&format!("{}*x + ({})", dice.among(1..=slope), dice.signed(1..=6)))
}

fn product(dice: &mut Dice) -> Option<String> {
    let (a, b) = (affine(dice, 3)?, affine(dice, 3)?);
    (a != b).then(|| format!("({a})*({b})"))
}

fn squares(dice: &mut Dice) -> Option<String> {
    let (a, b) = (dice.among(1..=4), dice.among(1..=5));
    let (sum, difference) = (linear_form(&[a, b], "ab")?, linear_form(&[a, -b], "ab")?);
    Some(format!("({sum})^2 {} ({difference})^2", dice.pick(&["+", "-"])))
}

/// A square expanded rightly, or with one of the usual slips.
fn doubtful_square(dice: &mut Dice) -> Option<Question> {
    let (a, b) = (dice.among(1..=4), dice.signed(1..=7));
    let left = format!("({})^2", value(&format!("{a}*x + ({b})"))?);
    let right = value(&format!("({a}*x)^2 + ({})*x + ({b})^2", dice.pick(&[2, 2, 2, 1, 0, -2]) * a * b))?;
    ask!("identity-whether", "{left} = {right}", left, right)
}

fn cubes(dice: &mut Dice) -> Option<String> {
    let (a, b) = (dice.among(1..=3), dice.signed(1..=4));
    let (sum, difference) = (linear_form(&[a, b], "ab")?, linear_form(&[a, -b], "ab")?);
    let cofactor = value(&format!("({a}*a)^2 - ({})*a*b + ({b}*b)^2", a * b))?;
    Some(if dice.toss() { format!("({sum})*({cofactor})") } else { format!("({sum})^3 - ({difference})^3") })
}

/// A sum of fractions with distinct simple poles.
fn fractions(dice: &mut Dice, count: usize) -> Option<String> {
    let mut sum = String::new();
    for pole in dice.distinct(count, -3..=3) {
        let sign = if sum.is_empty() { "" } else { dice.pick(&[" + ", " - "]) };
        sum += &format!("{sign}{}/({})", dice.among(1..=3), value(&format!("x - ({pole})"))?);
    }
    Some(sum)
}

fn doubtful_fractions(dice: &mut Dice) -> Option<Question> {
    let left = fractions(dice, 2)?;
    let right = value(&format!("{left} + {}/denominator({left})", dice.pick(&[0, 0, 1, 2])))?;
    ask!("identity-whether", "{left} = {right}", left, right)
}

fn cancellation(dice: &mut Dice) -> Option<Question> {
    let (common, a, b) = (affine(dice, 1)?, affine(dice, 2)?, affine(dice, 1)?);
    require(!holds(&format!("resultant({a}, {b}, x) = 0")))?;
    let [above, below] = [a, b].map(|factor| value(&format!("({common})*({factor})")));
    simplification(format!("({})/({})", above?, below?))
}

/// Brahmagupta's identity: the norm of a quadratic ring is multiplicative.
fn norms(dice: &mut Dice) -> Option<Question> {
    let n = dice.pick(&[2, 3, 5, 6, 7, 10, 11]);
    let (sign, opposite) = dice.pick(&[("+", "-"), ("-", "+")]);
    let left = format!("(a^2 {sign} {n}*b^2)*(c^2 {sign} {n}*d^2)");
    let right = format!("(a*c {opposite} {n}*b*d)^2 {sign} {n}*(a*d + b*c)^2");
    ask!("identity", "{left} = {right}", left, right)
}

fn three_cubes(dice: &mut Dice) -> Option<Question> {
    let (b, c) = (dice.signed(1..=2), dice.signed(1..=3));
    let sum = format!("x + ({b})*y + ({c})");
    let cofactor = format!("({sum})^2 - 3*(({b})*x*y + ({c})*x + ({})*y)", b * c);
    proof(format!("({})*({})", value(&sum)?, value(&cofactor)?))
}

/// Sophie Germain's identity and its kin.
fn germain(dice: &mut Dice) -> Option<Question> {
    let (b, c) = (dice.among(1..=4), dice.among(1..=8));
    let [first, second] = [b, -b].map(|b| value(&format!("a^2 + ({b})*a*b + {c}*b^2")));
    proof(format!("({})*({})", first?, second?))
}

/// The power is additive exactly when the exponent is a power of the characteristic.
fn frobenius(dice: &mut Dice) -> Option<Question> {
    let (p, n) = dice.pick(&[(2, 4), (2, 6), (3, 3), (3, 4), (3, 6), (5, 5), (5, 4), (7, 7)]);
    let c = dice.among(1..=p - 1);
    let left = format!("({})^{n}", linear_form(&[1, c], "xy")?);
    let right = value(&format!("x^{n} + ({c}*y)^{n} over GF({p})"))?;
    ask!("identity-characteristic", "{left} = {right} over GF({p})", left, right, p)
}
