//! Computing in finite fields, and factoring over them.

use crate::exercise::dice::{Dice, joined, require, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

/// Characteristics and degrees.
type Sizes = &'static [(i64, i64)];
const SMALL: Sizes = &[(2, 3), (3, 2)];
const MIDDLING: Sizes = &[(2, 4), (3, 3), (5, 2)];
const LARGE: Sizes = &[(2, 5), (2, 6), (3, 4), (5, 3)];

pub(in crate::exercise) static FINITE_FIELDS: Topic = Topic {
    name: "finite-fields",
    kinds: [
        &[table, |d| inverse(d, SMALL), |d| minimal(d, SMALL), |d| order(d, SMALL)],
        &[
            |d| inverse(d, MIDDLING),
            |d| minimal(d, MIDDLING),
            |d| order(d, MIDDLING),
            |d| isomorphism(d, SMALL),
        ],
        &[
            |d| inverse(d, LARGE),
            |d| minimal(d, &[(2, 5), (3, 4), (5, 3)]),
            count,
            |d| isomorphism(d, &[(2, 4), (5, 2)]),
        ],
    ],
};

pub(in crate::exercise) static BERLEKAMP: Topic = Topic {
    name: "berlekamp",
    kinds: [
        &[
            |d| berlekamp(d, 3, &[1, 2]),
            |d| berlekamp(d, 2, &[1, 3]),
            |d| berlekamp(d, 3, &[2, 2]),
            |d| berlekamp(d, 5, &[1, 2]),
            |d| repeated(d, "squarefree", 3, &[(1, 2), (2, 1)]),
        ],
        &[
            |d| berlekamp(d, 3, &[2, 3]),
            |d| berlekamp(d, 5, &[2, 2]),
            |d| berlekamp(d, 2, &[2, 4]),
            |d| repeated(d, "squarefree", 3, &[(1, 3), (1, 2), (2, 1)]),
        ],
        &[
            |d| berlekamp(d, 2, &[2, 3, 4]),
            |d| berlekamp(d, 3, &[1, 2, 3]),
            |d| berlekamp(d, 7, &[2, 2]),
            |d| repeated(d, "factor", 3, &[(1, 3), (2, 1), (2, 1)]),
            |d| repeated(d, "factor", 2, &[(1, 2), (3, 1), (4, 1)]),
        ],
    ],
};

/// GF(p)[name]/(P) for some irreducible P.
fn presentation(dice: &mut Dice, (p, degree): (i64, i64), name: &str) -> Option<String> {
    Some(format!("GF({p})[{name}]/({})", dice.irreducible(p, degree)?.replace('x', name)))
}

/// A field, and an element that is neither its generator nor in its prime field.
fn element(dice: &mut Dice, sizes: Sizes) -> Option<(String, String)> {
    let (p, n) = dice.pick(sizes);
    let (leading, degree) = (dice.among(1..=p - 1), dice.among(n / 2..=n - 1));
    let element = dice.polynomial(leading, degree, 0..=p - 1)?.replace('x', "a");
    require(element != "a")?;
    Some((presentation(dice, (p, n), "a")?, element))
}

fn table(dice: &mut Dice) -> Option<Question> {
    let size = dice.pick(&[(2, 2), (2, 3), (3, 2)]);
    let field = presentation(dice, size, "a")?;
    ask!("field-table", "multiplication_table({field})", field)
}

fn inverse(dice: &mut Dice, sizes: Sizes) -> Option<Question> {
    let (field, element) = element(dice, sizes)?;
    ask!("field-inverse", "1/({element}) over {field}", field, element)
}

fn minimal(dice: &mut Dice, sizes: Sizes) -> Option<Question> {
    let (field, element) = element(dice, sizes)?;
    ask!("field-minimal", "minpoly({element}) over {field}", field, element)
}

fn order(dice: &mut Dice, sizes: Sizes) -> Option<Question> {
    let (field, element) = element(dice, sizes)?;
    ask!("field-order", "order({element}) over {field}", field, element)
}

fn isomorphism(dice: &mut Dice, sizes: Sizes) -> Option<Question> {
    let size = dice.pick(sizes);
    let (first, second) = (presentation(dice, size, "a")?, presentation(dice, size, "b")?);
    require(first.replace('a', "b") != second)?;
    ask!("field-isomorphism", "isomorphism({first}, {second})", first, second)
}

fn count(dice: &mut Dice) -> Option<Question> {
    let (q, n) = (dice.pick(&[2_i64, 3, 4, 5, 7]), dice.pick(&[4, 6, 8, 9, 10, 12]));
    require(q.pow(n) <= 20_000)?;
    ask!("count-irreducible", "count_irreducible({q}, {n})", q, n)
}

/// A product of distinct irreducibles other than x, of given degrees and multiplicities.
fn product(dice: &mut Dice, p: i64, shape: &[(i64, i64)]) -> Option<String> {
    let mut factors = Vec::new();
    for &(degree, _) in shape {
        factors
            .push(dice.irreducible(p, degree).filter(|factor| factor != "x" && !factors.contains(factor))?);
    }
    let powers = factors.iter().zip(shape).map(|(factor, (_, e))| format!("({factor})^{e}"));
    value(&format!("{} over GF({p})", joined(powers, "*")))
}

fn berlekamp(dice: &mut Dice, p: i64, degrees: &[i64]) -> Option<Question> {
    let shape: Vec<_> = degrees.iter().map(|&degree| (degree, 1)).collect();
    let (polynomial, ring) = (product(dice, p, &shape)?, format!("GF({p})"));
    ask!("berlekamp", "berlekamp({polynomial}) over {ring}", polynomial, ring)
}

fn repeated(dice: &mut Dice, operator: &str, p: i64, shape: &[(i64, i64)]) -> Option<Question> {
    let (polynomial, ring) = (product(dice, p, shape)?, format!("GF({p})"));
    let key = if operator == "factor" { "berlekamp-repeated" } else { "squarefree" };
    ask!(key, "{operator}({polynomial}) over {ring}", polynomial, ring)
}
