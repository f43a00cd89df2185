//! Users' rule files.

use std::time::Duration;

use bezout::{Engine, ErrorKind, Settings};

const HYPERBOLIC: &str = include_str!("../examples/hyperbolic.rules");

fn answers(rules: &str, cases: &[(&str, &str)]) {
    let settings = Settings::default().timeout(Duration::from_secs(60)).rules("test.rules", rules).unwrap();
    for (input, expected) in cases {
        let answer = Engine::new(settings.clone()).evaluate(input).unwrap().to_string();
        let is_right = answer == *expected
            || (!expected.contains('#')
                && answer.starts_with(&format!("{expected}  #"))
                && *expected != "true");
        assert!(is_right, "{input}: {answer}");
    }
}

fn refusal(rules: &str) -> (ErrorKind, String) {
    let error = Settings::default().rules("test.rules", rules).unwrap_err();
    (error.kind(), error.to_string())
}

#[test]
fn a_proof_names_only_the_axioms_that_it_needs() {
    answers(
        HYPERBOLIC,
        &[
            ("cosh(2x) = 1 + 2sinh(x)^2", "true  # using cosh_sum, hyperbola"),
            ("cosh(a + b)^4 - sinh(a + b)^4 = cosh(a + b)^2 + sinh(a + b)^2", "true  # using hyperbola"),
            ("sinh(3x) = 3sinh(x) + 4sinh(x)^3", "true  # using cosh_sum, hyperbola, sinh_sum"),
            ("tanh(x)*cosh(x) = sinh(x)", "true  # where cosh(x) != 0; using tangent"),
            ("cosh(x)^2 = 1 given sinh(x) = 0", "true  # using hyperbola"),
            ("sinh((x + 1)^2) = sinh(x^2 + 2x + 1)", "true"),
            ("simplify(cosh(t)^2 + y - sinh(t)^2)", "y + 1"),
            ("simplify(2sinh(u)*cosh(u))", "sinh(2*u)"),
        ],
    );
}

#[test]
fn axioms_reach_inside_calls_and_through_recursions() {
    let rules = "function fact, conj\naxiom base: fact(0) -> 1\naxiom step: fact(?n + 1) -> (?n + 1)*fact(?n)\n\
        axiom involution: conj(conj(?x)) -> ?x\naxiom additive: conj(?x + ?y) -> conj(?x) + conj(?y)\n\
        axiom golden: phi^2 -> phi + 1";
    answers(
        rules,
        &[
            ("fact(10) = 3628800", "true  # using base, step"),
            ("simplify(fact(5))", "120"),
            ("fact(3) = 7", "false  # using base, step"),
            ("fact(n + 2) = (n + 2)(n + 1)*fact(n)", "true  # using step"),
            ("f(conj(conj(a) + b)) = f(a + conj(b))", "true  # using additive, involution"),
            ("phi^5 = 5phi + 3", "true  # using golden"),
            ("phi = 2", "false"),
        ],
    );
}

#[test]
fn a_counterexample_meets_the_axioms() {
    answers(
        "function odd\naxiom parity: odd(-?x) -> -odd(?x)",
        &[
            ("odd(a - b) + odd(b - a) = 0", "true  # using parity"),
            ("odd(x) = 0", "false"),
            ("(x + 1)^2 = x^2 + 1", "false  # counterexample: x = 1"),
        ],
    );
    // This holds of every function that meets the axiom, but only by induction.
    answers(
        "function period\naxiom shift: period(?x + 1) -> period(?x)",
        &[("period(10^6) = period(0)", "unknown")],
    );
}

#[test]
fn conditions_reach_the_answer() {
    answers(
        "function inv\naxiom inverse: ?x*inv(?x) -> 1 if ?x != 0",
        &[
            ("(a + 1)*inv(a + 1) = 1", "true  # where a + 1 != 0; using inverse"),
            ("a*inv(a) = 1 given a != 0", "true  # using inverse"),
            ("a*inv(a) = 1 given a = 0", "unknown"),
            ("simplify(y + a*inv(a))", "y + 1  # where a != 0"),
        ],
    );
}

#[test]
fn rules_that_loop_end() {
    let rules =
        "axiom grow: f(?x) -> f(f(?x))\naxiom square: g(?x) -> g(?x^2)\nrule pad: ?a*?b -> ?a*(?b + 1) - ?a";
    answers(
        rules,
        &[
            ("simplify(f(x) + f(x))", "2*f(x)"),
            ("simplify(g(3))", "g(3)"),
            ("f(x) = f(f(f(x)))", "true  # using grow"),
        ],
    );
}

#[test]
fn faulty_files_are_refused_with_their_line() {
    let message = "test.rules, line 2, column 1: the rule dream is false; counterexample: ?a = 1, ?b = 1";
    assert_eq!(refusal("\nrule dream: (?a + ?b)^2 -> ?a^2 + ?b^2"), (ErrorKind::Domain, message.into()));
    assert!(refusal("rule root: sqrt(?x^2) -> ?x").1.contains("?x = -1"));
    assert!(refusal("rule hard: sqrt(1 - ?x)*sqrt(1 + ?x) -> sqrt(1 - ?x^2)").1.contains("call it an axiom"));
    assert!(refusal("rule zero: 0*?a <-> 0").1.contains("?a does not occur"));
    assert!(refusal("axiom odd: sinh(?x) -> 1").1.contains("unknown function sinh"));
    assert!(refusal("function gcd").1.contains("has a meaning already"));
    for faulty in [
        "function",
        "function a b",
        "lemma a: 1 -> 1",
        "rule: 1 -> 1",
        "rule a: 1 = 1",
        "rule a: 1 -> 1 if 2",
    ] {
        assert_eq!(refusal(faulty).0, ErrorKind::Syntax, "{faulty}");
    }
}

#[test]
fn files_from_any_editor_load() {
    let rules = "\u{feff}# doubling\r\nfunction\ttwice\r\n\r\n\taxiom\tdouble:\ttwice(?x) -> 2*?x\tif\t?x != 1 # always\r\n";
    answers(rules, &[("twice(y) = y + y", "true  # where y - 1 != 0; using double")]);
}
