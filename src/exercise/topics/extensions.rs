//! Algebraic numbers, Galois groups and the Galois correspondence.

use num_integer::Integer;

use crate::exercise::dice::{Dice, holds, is_modest, is_squarefree, require, value};
use crate::exercise::question::{Question, ask};
use crate::exercise::topic::Topic;

pub(in crate::exercise) static MINIMAL_POLYNOMIALS: Topic = Topic {
    name: "minimal-polynomials",
    kinds: [
        &[quadratic, shifted_cube_root, biquadratic_degree],
        &[two_roots, nested_root, mixed_degree, |d| cubic_number(d, 1)],
        &[primitive_element, relative, cosine, constructible, |d| cubic_number(d, 2)],
    ],
};

pub(in crate::exercise) static GALOIS_GROUPS: Topic = Topic {
    name: "galois-groups",
    kinds: [
        &[|d| group(cubic(d, 6)?), |d| group(cubic(d, 3)?), |d| group(two_quadratics(d)?)],
        &[even_quartic, |d| group(binomial(d, 4)?), |d| group(cyclotomic(d, &[5, 7, 8, 9, 10, 12, 15, 16])?)],
        &[quartic, quintic, |d| group(binomial(d, 5)?), |d| group(binomial(d, 6)?)],
    ],
};

pub(in crate::exercise) static CORRESPONDENCE: Topic = Topic {
    name: "galois-correspondence",
    kinds: [
        &[biquadratic_field, |d| finite_field(d, &[4, 6, 8, 9, 10])],
        &[
            |d| lattice(binomial(d, 3)?),
            |d| lattice(cyclotomic(d, &[5, 7, 8, 9, 12])?),
            |d| finite_field(d, &[12, 18, 20]),
        ],
        &[|d| lattice(binomial(d, 4)?), |d| lattice(cyclotomic(d, &[15, 16, 20])?), three_square_roots],
    ],
};

fn radicand(dice: &mut Dice, largest: i64) -> Option<i64> {
    dice.such_that(2..=largest, is_squarefree)
}

/// Two square roots that generate a field of degree 4. The second may be imaginary.
fn square_roots(dice: &mut Dice) -> Option<(String, String)> {
    let (a, b) = (radicand(dice, 7)?, dice.pick(&[-1, -1, -2, -3, 3, 5, 7, 11, 13]));
    require(a.gcd(&b) == 1 && (b < 0 || a < b))?;
    Some((format!("sqrt({a})"), value(&format!("sqrt({b})"))?))
}

fn minimal(number: String) -> Option<Question> {
    require(is_modest(&value(&format!("minpoly({number})"))?, 100))?;
    ask!("minimal", "minpoly({number})", number)
}

fn quadratic(dice: &mut Dice) -> Option<Question> {
    let (a, b, d) = (dice.signed(1..=4), dice.signed(1..=2), dice.pick(&[-1, -2, -3, 2, 3, 5, 6, 7]));
    minimal(value(&format!("{a} + ({b})*sqrt({d})"))?)
}

fn shifted_cube_root(dice: &mut Dice) -> Option<Question> {
    minimal(value(&format!("{} + cbrt({})", dice.signed(1..=2), dice.prime(2..=7)?))?)
}

fn two_roots(dice: &mut Dice) -> Option<Question> {
    let (a, b) = square_roots(dice)?;
    minimal(format!("{a} {} {b}", dice.pick(&["+", "-"])))
}

/// The norm of the radicand is no square, so the radical does not come apart.
fn nested_root(dice: &mut Dice) -> Option<Question> {
    let (a, b) = (dice.among(1..=6), radicand(dice, 7)?);
    let norm = a * a - b;
    require(norm.abs().isqrt().pow(2) != norm)?;
    minimal(format!("sqrt({a} + sqrt({b}))"))
}

fn cubic_number(dice: &mut Dice, largest: i64) -> Option<Question> {
    let (a, b, d) = (dice.signed(largest - 1..=largest - 1), dice.signed(1..=largest), dice.prime(2..=5)?);
    minimal(value(&format!("{a} + ({b})*cbrt({d}) + cbrt({d})^2"))?)
}

fn cosine(dice: &mut Dice) -> Option<Question> {
    let angle = dice.pick(&["pi/7", "2*pi/7", "3*pi/7", "pi/9", "2*pi/9", "4*pi/9"]);
    minimal(format!("cos({angle})"))
}

fn degree(field: String) -> Option<Question> {
    ask!("degree", "degree({field})", field)
}

fn biquadratic_degree(dice: &mut Dice) -> Option<Question> {
    let (a, b) = square_roots(dice)?;
    degree(format!("QQ({a}, {b})"))
}

fn mixed_degree(dice: &mut Dice) -> Option<Question> {
    let (a, b) = (dice.prime(2..=7)?, dice.prime(2..=7)?);
    degree(if dice.toss() { format!("QQ(sqrt({a}), {b}^(1/3))") } else { format!("QQ({a}^(1/4), i)") })
}

fn primitive_element(dice: &mut Dice) -> Option<Question> {
    let field = square_roots(dice).map(|(a, b)| format!("QQ({a}, {b})"))?;
    ask!("primitive-element", "primitive_element({field})", field)
}

fn relative(dice: &mut Dice) -> Option<Question> {
    let (a, b) = square_roots(dice)?;
    let (number, field) = (format!("{a} + {b}"), format!("QQ({})", if dice.toss() { a } else { b }));
    ask!("relative-minimal", "minpoly({number}, {field})", number, field)
}

fn constructible(dice: &mut Dice) -> Option<Question> {
    let (a, b) = (dice.among(1..=4), dice.prime(2..=7)?);
    let number = if dice.toss() { format!("{a} + {b}^(1/3)") } else { format!("{b}^(1/{})", a + 2) };
    ask!("constructible", "is_constructible({number})", number)
}

fn group(polynomial: String) -> Option<Question> {
    ask!("galois-group", "galois_group({polynomial})", polynomial)
}

/// An irreducible x^3 + p*x + q whose group has the given order.
fn cubic(dice: &mut Dice, order: i64) -> Option<String> {
    let (p, q) = dice.until(|dice| {
        let (p, q) = if order == 3 {
            // The discriminant of x^3 - m*x + m*t, with 4m = s^2 + 27t^2, is (m*s)^2.
            let (s, t) = (dice.among(1..=9), dice.signed(1..=1));
            ((s * s + 27) % 4 == 0).then(|| (-(s * s + 27) / 4, t * (s * s + 27) / 4))?
        } else {
            (dice.signed(1..=6), dice.signed(1..=5))
        };
        holds(&format!("is_irreducible(x^3 + ({p})*x + ({q}))")).then_some((p, q))
    })?;
    value(&format!("x^3 + ({p})*x + ({q})"))
}

fn two_quadratics(dice: &mut Dice) -> Option<String> {
    let (a, b) = (radicand(dice, 7)?, dice.pick(&[-3, -2, -1, 3, 5, 7, 8, 12]));
    require(a != b)?;
    Some(format!("(x^2 - {a})*({})", value(&format!("x^2 - ({b})"))?))
}

fn binomial(dice: &mut Dice, degree: i64) -> Option<String> {
    // One root is real.
    let sign = if degree % 2 == 1 { dice.pick(&["-", "-", "+"]) } else { "-" };
    Some(format!("x^{degree} {sign} {}", dice.prime(2..=31)?))
}

fn cyclotomic(dice: &mut Dice, orders: &[i64]) -> Option<String> {
    value(&format!("cyclotomic({})", dice.pick(orders)))
}

/// The Klein, cyclic and dihedral groups come up equally often.
fn even_quartic(dice: &mut Dice) -> Option<Question> {
    let wanted = dice.pick(&[(true, false), (false, true), (false, false)]);
    let is_square = |n: i64| n >= 0 && n.isqrt().pow(2) == n;
    group(dice.until(|dice| {
        let (p, q) = (dice.signed(1..=10), dice.signed(1..=10));
        require((is_square(q), is_square(q * (p * p - 4 * q))) == wanted)?;
        value(&format!("x^4 + ({p})*x^2 + ({q})"))
            .filter(|quartic| holds(&format!("is_irreducible({quartic})")))
    })?)
}

fn quartic(dice: &mut Dice) -> Option<Question> {
    let polynomial = value(&format!("x^4 + ({})*x + ({})", dice.signed(1..=5), dice.signed(1..=5)))?;
    let is_plain = holds(&format!("is_irreducible({polynomial}) over GF(2)"))
        || value(&format!("eisenstein({polynomial})"))? != "none";
    require(is_plain)?;
    group(polynomial)
}

/// Eisenstein's criterion applies, and there are three real roots.
fn quintic(dice: &mut Dice) -> Option<Question> {
    let p = dice.pick(&[2, 3, 5]);
    let (a, b) = (p * dice.among(1..=5), p * dice.coprime_to(p, -2..=2)?);
    require(a > b.abs() + 1)?;
    group(value(&format!("x^5 - {a}*x + ({b})"))?)
}

fn lattice(polynomial: String) -> Option<Question> {
    ask!("correspondence", "galois_correspondence({polynomial})", polynomial)
}

fn field_lattice(field: String, base: &str) -> Option<Question> {
    ask!("field-correspondence", "galois_correspondence({field})", field, base)
}

fn biquadratic_field(dice: &mut Dice) -> Option<Question> {
    field_lattice(square_roots(dice).map(|(a, b)| format!("QQ({a}, {b})"))?, "QQ")
}

fn three_square_roots(dice: &mut Dice) -> Option<Question> {
    let (a, b) = (dice.prime(2..=5)?, dice.prime(3..=13)?);
    require(a < b)?;
    field_lattice(format!("QQ(sqrt({a}), sqrt({b}), i)"), "QQ")
}

fn finite_field(dice: &mut Dice, degrees: &[i64]) -> Option<Question> {
    let p = dice.prime(2..=5)?;
    field_lattice(format!("GF({p}^{})", dice.pick(degrees)), &format!("GF({p})"))
}
