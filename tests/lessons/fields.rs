//! Number fields and Galois theory.

use crate::support::{assert_teaches, checked, for_seeds, integer, pick};

const NUMBERS: [&str; 10] = [
    "sqrt(2)",
    "sqrt(6)",
    "sqrt(-3)",
    "i",
    "2^(1/3)",
    "zeta(5)",
    "cos(2pi/7)",
    "sqrt(1 + sqrt(2))",
    "root(x^3 - x - 1, 1)",
    "sqrt(5)/2",
];

#[test]
fn extensions_on_random_inputs() {
    for_seeds(12, |random| {
        let (a, b) = (pick(random, &NUMBERS), pick(random, &NUMBERS[..5]));
        checked(&format!("minpoly({a} + {}*{b})", integer(random, 1)));
        checked(&format!("minpoly({a}, QQ({b}))"));
        checked(&format!("degree(QQ({a}, {b}))"));
        checked(&format!("degree(QQ({a}, {b}), QQ({b}))"));
        checked(&format!("primitive_element(QQ({a}, {b}))"));
        checked(&format!("is_constructible({a} + {})", integer(random, 3)));
        checked(&format!("galois_group(QQ({a}))"));
        Ok(())
    });
}

#[test]
fn galois_groups_on_random_inputs() {
    for_seeds(60, |random| {
        let degree = 2 + random.below(5);
        let terms: Vec<String> =
            (0..2).map(|_| format!("({})*x^{}", integer(random, 6), random.below(degree))).collect();
        checked(&format!("galois_group(x^{degree} + {})", terms.join(" + ")));
        Ok(())
    });
}

#[test]
fn each_classical_argument_is_used() {
    for (poly, passage) in [
        ("x^3 - 3x + 1", "9^2 is a square"),
        ("x^4 + 8x + 12", "12 divides"),
        ("x^4 - 10x^2 + 1", "Klein"),
        ("x^4 + 5x^2 + 5", "G is cyclic."),
        ("x^4 + 3x + 3", "G is dihedral"),
        ("cyclotomic(15)", "units modulo 15"),
        ("x^5 - 2", "whole affine group"),
        ("x^8 - 2", "index 2"),
        ("x^5 - 6x + 3", "Cauchy"),
        ("x^6 + x + 1", "doubly transitive"),
        ("(x^2 - 2)(x^2 - 3)", "Kummer"),
    ] {
        assert_teaches(&format!("galois_group({poly})"), &[passage]);
    }
    assert_teaches("is_constructible(root(x^4 - 4x + 2, 1))", &["not enough", "24"]);
    assert_teaches("is_constructible(sqrt(pi))", &["transcendental"]);
    assert_teaches("minpoly(cos(pi/9))", &["multiple-angle"]);
}

#[test]
fn the_correspondence_is_a_table() {
    assert_teaches("galois_correspondence(4, QQ[a]/(a^2 - 2))", &["one intermediate field"]);
    for (input, count) in
        [("x^3 - 2", 6), ("x^4 - 2", 10), ("QQ(sqrt(2), sqrt(3))", 5), ("x^4 - x - 1", 30), ("GF(2^12)", 6)]
    {
        assert_teaches(
            &format!("galois_correspondence({input})"),
            &[&format!("are {count} intermediate fields"), "fixed field"],
        );
    }
}
