//! Laws of the whole engine, on seeded random expressions.

use std::time::Duration;

use bezout::{Answer, Canceller, Engine, ErrorKind, Result, Settings, Truth};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

fn run(source: &str) -> Result<Answer> {
    Engine::default().evaluate(source)
}

fn expression() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        (0..5u8).prop_map(|n| n.to_string()),
        prop::sample::select(vec!["x", "y", "z"]).prop_map(String::from)
    ];
    leaf.prop_recursive(4, 20, 2, |inner| {
        prop_oneof![
            6 => (inner.clone(), prop::sample::select(vec!["+", "+", "-", "*", "*", "/"]), inner.clone())
                .prop_map(|(a, sign, b)| format!("({a}) {sign} ({b})")),
            2 => (inner.clone(), 2..4).prop_map(|(a, n)| format!("({a})^{n}")),
            1 => inner.prop_map(|a| format!("-({a})")),
        ]
    })
}

fn ring() -> impl Strategy<Value = &'static str> {
    prop::sample::select(vec!["QQ", "QQ", "GF(2)", "GF(7)", "GF(9)", "QQ[z]/(z^3 - 2)"])
}

/// Numbers, names and operation signs.
fn size(text: &str) -> usize {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).count();
    words + text.matches(['+', '-', '*', '/', '^']).count()
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn simplifying_keeps_the_value_and_never_grows(e in expression(), ring in ring()) {
        match (run(&format!("{e} over {ring}")), run(&format!("simplify({e}) over {ring}"))) {
            (Ok(canonical), Ok(simplified)) => {
                for text in [simplified.text(), canonical.text()] {
                    prop_assert_eq!(run(&format!("{text} over {ring}"))?.text().to_owned(), canonical.text());
                }
                prop_assert!(size(simplified.text()) <= size(&e).min(size(canonical.text())), "{}", simplified);
            }
            (a, b) => prop_assert_eq!((a.unwrap_err().kind(), b.unwrap_err().kind()), (ErrorKind::Domain, ErrorKind::Domain)),
        }
    }

    #[test]
    fn factorisations_multiply_back(a in expression(), b in expression(), ring in prop::sample::select(vec!["QQ", "GF(2)", "GF(7)", "GF(9)"])) {
        let Ok(canonical) = run(&format!("-6/5*({a})*({b}) + ({a}) over {ring}")) else { return Ok(()) };
        for operator in ["factor", "squarefree"] {
            let factored = run(&format!("{operator}({}) over {ring}", canonical.text()))?;
            prop_assert_eq!(run(&format!("{} over {ring}", factored.text()))?.text().to_owned(), canonical.text());
        }
    }

    #[test]
    fn canonical_forms_agree_with_evaluation(e in expression()) {
        let at_point = |text: &str| run(&format!("x := 101; y := -1009/7; z := 10007; {text}"));
        if let Ok(value) = at_point(&e) {
            prop_assert_eq!(at_point(run(&e)?.text())?.to_rational(), value.to_rational());
        }
    }

    #[test]
    fn counterexamples_refute(a in expression(), b in expression(), ring in ring()) {
        let Ok(answer) = run(&format!("{a} = {b} over {ring}")) else { return Ok(()) };
        prop_assert_ne!(answer.truth(), Some(Truth::Unknown));
        if answer.truth() == Some(Truth::False) {
            let ring = answer.reason().and_then(|reason| reason.strip_prefix("the values lie in ")).unwrap_or(ring);
            let point: String = answer.counterexample().iter().map(|(name, value)| format!("{name} := {value} over {ring}; ")).collect();
            let gap = run(&format!("{point}({a}) - ({b}) over {ring}"))?;
            prop_assert!(gap.text() != "0" && !gap.text().contains(['x', 'y']), "{}", gap);
        }
    }
}

#[test]
fn conditions_are_listed_once_and_without_repeated_factors() {
    let conditions = |source| run(source).unwrap().conditions().join(", ");
    assert_eq!(conditions("(x^2 - 1)/(x - 1)"), "x - 1 != 0");
    assert_eq!(conditions("1/x + 1/y"), "");
    assert_eq!(conditions("x^2*y/(2x^2*y) = 1/2"), "x != 0, y != 0");
    assert_eq!(conditions("(1 - x)/(x - 1)^3 = -1/(x - 1)^2"), "x - 1 != 0");
    assert_eq!(
        conditions("1/((a-b)(a-c)) + 1/((b-a)(b-c)) + 1/((c-a)(c-b)) = 0"),
        "a - b != 0, a - c != 0, b - c != 0"
    );
    assert_eq!(conditions("simplify(1/(1 + 1/x))"), "x != 0");
    assert_eq!(conditions("(x^3 - 2)/(x - a) over QQ[a]/(a^3 - 2)"), "x - a != 0");
}

#[test]
fn a_chain_names_its_first_false_link() {
    let answer = run("(x + 1)^2 = x^2 + 2x + 1 = x(x + 2) = 0").unwrap();
    assert_eq!(answer.reason(), Some("link 2, x^2 + 2*x + 1 = x*(x + 2), is false"));
}

#[test]
fn a_failed_statement_changes_no_definition() {
    let mut engine = Engine::default();
    assert!(engine.evaluate("P := x + 1; P := 1/0").is_err());
    assert_eq!(engine.evaluate("P").unwrap().text(), "x + 1");
}

#[test]
fn limits_stop_a_statement() {
    let canceller = Canceller::default();
    canceller.cancel();
    let settings = Settings::default;
    for settings in [
        settings().canceller(canceller),
        settings().timeout(Duration::from_millis(20)),
        settings().memory(1 << 16),
    ] {
        let error = Engine::new(settings).evaluate("factor(x^20000 + x + 3) mod 1000003").unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
}

#[test]
fn deep_nesting_fits_a_small_stack() {
    let source = format!("{}x{}", "-(1 + ".repeat(10_000), ")".repeat(10_000));
    let both =
        move || [run(&source), run(&format!("simplify({source})"))].map(|answer| answer.unwrap().to_string());
    assert_eq!(
        std::thread::Builder::new().stack_size(512 << 10).spawn(both).unwrap().join().unwrap(),
        ["x", "x"]
    );
}

#[test]
fn no_operator_panics_on_degenerate_arguments() {
    let arguments = [
        "0",
        "1",
        "-1",
        "4",
        "1/2",
        "x",
        "x^2 + 1",
        "x*y",
        "1/x",
        "i",
        "[]",
        "[0, 1]",
        "ZZ",
        "GF(4)",
        "ZZ/1",
        "none",
        "[[]]",
        "[[0]]",
        "[[1, x], [2, 3]]",
        "abelian()",
        "abelian(0, 1, 2)",
        "group()",
        "symmetric(3)",
        "perm([1, 2])",
        "QQ(sqrt(2))",
        "zeta(5)",
        "GF(2)(t)",
    ];
    let rings = ["", " over GF(9)", " mod 12", " mod 1", " over ZZ[i]", " over QQ[a]/(a^2)", " over QQ(i)"];
    let mut answered = 0;
    for operator in bezout::Operator::all() {
        for (k, first) in arguments.iter().enumerate() {
            let (second, ring) = (arguments[(5 * k + 3) % arguments.len()], rings[k % rings.len()]);
            for call in
                [format!("({first})"), format!("({first}){ring}"), format!("({first}, {second}){ring}")]
            {
                let outcome = Engine::new(Settings::default().steps(true))
                    .evaluate(&format!("{}{call}", operator.name()));
                assert!(
                    outcome.as_ref().err().is_none_or(|error| error.kind() != ErrorKind::Limit),
                    "{}{call}",
                    operator.name()
                );
                answered += usize::from(outcome.is_ok());
            }
        }
    }
    assert!(answered > 500);

    // No operator takes more than four arguments, unless it takes any number.
    let mut runner = TestRunner::new(Config { rng_seed: RngSeed::Fixed(1), ..Config::default() });
    let settings = Settings::default().steps(true).certificates(true).timeout(Duration::from_secs(60));
    for operator in bezout::Operator::all() {
        for count in (0..=5).flat_map(|count| [count; 6]) {
            let picks = prop::collection::vec(prop::sample::select(arguments.to_vec()), count);
            let picks = (picks, prop::sample::select(rings.to_vec()));
            let (picks, ring) = picks.new_tree(&mut runner).unwrap().current();
            let call = format!("{}({}){ring}", operator.name(), picks.join(", "));
            let outcome = Engine::new(settings.clone()).evaluate(&call);
            assert!(outcome.err().is_none_or(|error| error.kind() != ErrorKind::Limit), "{call}");
        }
    }
}
