//! The reasons that the form tests and `equivalent` give.

use bezout::{Engine, Truth};

#[test]
fn a_false_answer_says_what_to_mend() {
    for (question, reason) in [
        ("is_factored((x^2 - 1)(x + 2))", "x^2 - 1 still factors"),
        ("is_factored(x(4x + 6))", "4*x + 6 still has the common factor 2"),
        ("is_expanded(x(x + 2) + 1)", "x*(x + 2) can still be multiplied out"),
        ("is_expanded(x + 1 - 2x)", "x and -2*x are like terms"),
        ("is_single_fraction(1/x + 1)", "the terms of 1/x + 1 are not over one denominator"),
        ("is_lowest_terms(6/8)", "the numerator and denominator of 6/8 share the factor 2"),
        ("equivalent(x = 1, x^2 = 1)", "x = -1 solves the second equation but not the first"),
        (
            "equivalent(y/x = 1, y = x)",
            "x = 0, y = 0 solves the second equation, but the first is not defined there",
        ),
        (
            "equivalent(x^6 = 1, x^2 = 1)",
            "the first equation has solutions with x^4 + x^2 + 1 = 0 that the second lacks",
        ),
    ] {
        let answer = Engine::default().evaluate(question).unwrap();
        assert_eq!(answer.to_string(), format!("false  # {reason}"));
    }
}

#[test]
fn a_question_is_a_claim_only_when_verified() {
    let truth = |source| Engine::default().evaluate(source).unwrap().truth();
    assert_eq!(truth("is_factored(x^2 - 1)"), None);
    assert_eq!(truth("verify(is_factored(x^2 - 1))"), Some(Truth::False));
}
