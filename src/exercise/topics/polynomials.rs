//! Factoring over the rationals, criteria of irreducibility, and cyclotomic polynomials.

use crate::exercise::dice::{Dice, Span, holds, is_modest, joined, require, totient, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static FACTORING: Topic = Topic {
    name: "factoring",
    kinds: [
        &[|d| factor(d, 1, &[(1, 1), (1, 1), (1, 1)]), |d| factor(d, 1, &[(1, 1), (2, 1)])],
        &[
            |d| factor(d, 3, &[(1, 1), (1, 1), (2, 1)]),
            |d| factor(d, 3, &[(1, 1), (3, 1)]),
            |d| squarefree(d, &[(1, 2), (2, 1)]),
        ],
        &[|d| factor(d, 2, &[(1, 1), (2, 2)]), hensel, |d| squarefree(d, &[(1, 3), (1, 2), (1, 1)])],
    ],
};

pub(in crate::exercise) static IRREDUCIBILITY: Topic = Topic {
    name: "irreducibility",
    kinds: [
        &[
            |d| cubic(d, 1..=1),
            |d| eisenstein(d, 4..=6, 0..=0),
            |d| modular(d, &[(3, 3), (5, 2), (5, 3), (7, 2)]),
        ],
        &[
            |d| cubic(d, 2..=3),
            |d| eisenstein(d, 3..=4, 1..=1),
            |d| reduction(d, 2, 4),
            |d| modular(d, &[(2, 4), (2, 5), (3, 4)]),
        ],
        &[
            |d| eisenstein(d, 4..=4, 2..=2),
            |d| reduction(d, 2, 5),
            |d| reduction(d, 3, 4),
            two_primes,
            |d| modular(d, &[(2, 6), (2, 7), (3, 5)]),
        ],
    ],
};

pub(in crate::exercise) static CYCLOTOMIC: Topic = Topic {
    name: "cyclotomic",
    kinds: [
        &[|d| cyclotomic(d, 4..=22), |d| splitting(d, 2, 2..=13), |d| roots_of_unity(d, &[6, 8, 9, 10])],
        &[
            |d| cyclotomic(d, 24..=45),
            |d| splitting(d, 4, 2..=11),
            |d| roots_of_unity(d, &[12, 14, 15, 16, 18, 20]),
        ],
        &[|d| cyclotomic(d, 48..=100), |d| splitting(d, 6, 2..=7), |d| splitting(d, 8, 2..=3)],
    ],
};

/// A product of distinct irreducibles of given degrees and multiplicities. The first leads with at most `leading`.
fn product(dice: &mut Dice, leading: i64, shape: &[(i64, i64)]) -> Option<String> {
    let mut factors = Vec::new();
    for &(degree, _) in shape {
        let leading = if factors.is_empty() { dice.among(leading.min(2)..=leading) } else { 1 };
        let span = if degree == 1 { -4..=4 } else { -2..=3 };
        let suits =
            |p: &String| p != "x" && !factors.contains(p) && holds(&format!("is_irreducible({p}) over ZZ"));
        let factor = dice.until(|dice| dice.polynomial(leading, degree, span.clone()).filter(suits))?;
        factors.push(factor);
    }
    let powers = factors.iter().zip(shape).map(|(factor, (_, e))| format!("({factor})^{e}"));
    value(&joined(powers, "*")).filter(|product| is_modest(product, 30))
}

fn factor(dice: &mut Dice, leading: i64, shape: &[(i64, i64)]) -> Option<Question> {
    let polynomial = product(dice, leading, shape)?;
    ask!("factor", "factor({polynomial})", polynomial)
}

fn hensel(dice: &mut Dice) -> Option<Question> {
    let polynomial = product(dice, 1, &[(2, 1), (2, 1)]).filter(|product| is_modest(product, 4))?;
    require(holds(&format!("degrees({polynomial}) = [2, 2] over GF(3)")))?;
    ask!("hensel", "factor({polynomial})", polynomial)
}

fn squarefree(dice: &mut Dice, shape: &[(i64, i64)]) -> Option<Question> {
    let (polynomial, ring) = (product(dice, 1, shape)?, "QQ");
    ask!("squarefree", "squarefree({polynomial})", polynomial, ring)
}

/// One in three has a rational root.
fn cubic(dice: &mut Dice, leading: Span) -> Option<Question> {
    let (leading, is_wanted) = (dice.among(leading), dice.among(0..=2) > 0);
    let suits = |p: &String| {
        holds(&format!("[content({p}), is_irreducible({p})] = [1, {is_wanted}]"))
            && !holds(&format!("subs({p}, x = 0) = 0"))
    };
    let (polynomial, ring) = (dice.until(|dice| dice.polynomial(leading, 3, -5..=5).filter(suits))?, "QQ");
    ask!("irreducible-whether", "is_irreducible({polynomial})", polynomial, ring)
}

/// The criterion holds once x is moved by one of the `shifts`.
fn eisenstein(dice: &mut Dice, degrees: Span, shifts: Span) -> Option<Question> {
    let (degree, shift) = (dice.among(degrees), dice.among(shifts));
    let p = dice.such_that(2..=5, |p| p != 4 && p > shift)?;
    let (middle, last) = (dice.polynomial(0, degree - 1, -2..=2)?, dice.coprime_to(p, -3..=3)?);
    let polynomial = value(&format!("subs(x^{degree} + {p}*(x*({middle}) + ({last})), x = x - {shift})"))?;
    require(is_modest(&polynomial, 30) && holds(&format!("eisenstein({polynomial}) = [{p}, {shift}]")))?;
    ask!(if shift == 0 { "eisenstein" } else { "eisenstein-shift" }, "eisenstein({polynomial})", polynomial)
}

/// A polynomial of a given degree over a given prime field. Past degree 3 it has no root.
fn modular(dice: &mut Dice, shapes: &[(i64, i64)]) -> Option<Question> {
    let (p, degree) = dice.pick(shapes);
    let (polynomial, ring) = (dice.polynomial(1, degree, 0..=p - 1)?, format!("GF({p})"));
    require(!holds(&format!("subs({polynomial}, x = 0) = 0")))?;
    require(degree <= 3 || value(&format!("roots({polynomial}) over {ring}"))? == "[]")?;
    ask!("irreducible-whether", "is_irreducible({polynomial}) over {ring}", polynomial, ring)
}

/// A monic polynomial to which Eisenstein's criterion does not apply, and with these degrees modulo primes.
fn with_degrees(dice: &mut Dice, degree: i64, patterns: &[(i64, &str)]) -> Option<String> {
    dice.until(|dice| {
        let polynomial = dice.polynomial(1, degree, -5..=5)?;
        let fits = |(p, degrees): &(i64, &str)| {
            holds(&format!(
                "[degrees({polynomial}), is_separable({polynomial})] = [{degrees}, true] over GF({p})"
            ))
        };
        (patterns.iter().all(fits) && value(&format!("eisenstein({polynomial})"))? == "none")
            .then_some(polynomial)
    })
}

fn reduction(dice: &mut Dice, p: i64, degree: i64) -> Option<Question> {
    let polynomial = with_degrees(dice, degree, &[(p, &format!("[{degree}]"))])?;
    require(p == 2 || !holds(&format!("is_irreducible({polynomial}) over GF(2)")))?;
    ask!("reduction", "is_irreducible({polynomial})", polynomial)
}

/// No one reduction is irreducible, but the two are at odds.
fn two_primes(dice: &mut Dice) -> Option<Question> {
    let polynomial = with_degrees(dice, 4, &[(2, "[1, 3]"), (3, "[2, 2]")])?;
    require([5, 7].iter().all(|p| !holds(&format!("is_irreducible({polynomial}) over GF({p})"))))?;
    ask!("two-reductions", "is_irreducible({polynomial})", polynomial)
}

fn cyclotomic(dice: &mut Dice, span: Span) -> Option<Question> {
    let n = dice.such_that(span, |n| totient(n) <= 24 && (n < 8 || totient(n) < n - 1))?;
    ask!("cyclotomic", "cyclotomic({n})", n)
}

fn splitting(dice: &mut Dice, degree: i64, primes: Span) -> Option<Question> {
    let (n, p) = (dice.such_that(3..=30, |n| totient(n) == degree)?, dice.prime(primes)?);
    require(n % p != 0)?;
    ask!("cyclotomic-factors", "factor(cyclotomic({n})) over GF({p})", n, p)
}

fn roots_of_unity(dice: &mut Dice, orders: &[i64]) -> Option<Question> {
    let n = dice.pick(orders);
    let polynomial = format!("x^{n} - 1");
    ask!("roots-of-unity", "factor({polynomial})", polynomial)
}
