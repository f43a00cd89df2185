//! The `latex` syntax: what cases cannot state.

use bezout::{Answer, Engine, ErrorKind, Operator, Result, Settings, Syntax};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn engine() -> Engine {
    Engine::new(Settings::default().syntax(Syntax::Latex))
}

fn latex(source: &str) -> Result<Answer> {
    engine().evaluate(source)
}

/// Whether the LaTeX of an answer means what its text does, once both are read and then printed by `print`.
fn assert_reads_back(answer: &Answer, print: fn(&Answer) -> String) {
    let outcomes = [latex(&answer.latex()), Engine::default().evaluate(answer.text())];
    let [typeset, plain] = outcomes.map(|outcome| outcome.as_ref().map(print).map_err(|error| error.kind()));
    assert_eq!(typeset, plain, "{}", answer.latex());
}

#[test]
fn the_answers_of_the_reference_read_back() {
    for operator in Operator::all() {
        let answer = Engine::default().evaluate(operator.example().0).unwrap();
        // A list of one item prints as a bracket does.
        let is_alone = |rest: &str| rest.find(']').is_some_and(|end| !rest[..end].contains(','));
        if !answer.latex().split(r"\left[").skip(1).any(is_alone) && !answer.latex().is_empty() {
            // Names keep their spelling, and `D4` is typeset as `D_4` is.
            assert_reads_back(&answer, Answer::latex);
        }
    }
}

fn expressions() -> impl Strategy<Value = String> {
    let leaves = ["x", "y_1", "alpha", "rate", "e", "d_2", "f", "i", "pi", "2", "3/4", "17", "sqrt(2)"];
    prop::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(3, 12, 2, |inner| {
        let patterns = [
            "(A + B)",
            "(A - B)",
            "A*B",
            "(A/B)",
            "(A)^2",
            "(A)^(-1)",
            "(A)^(1/3)",
            "2^(A)",
            "sin(A)",
            "cos(A)^2",
            "exp(A)",
            "abs(A)",
            "sqrt(A)",
            "cbrt(A)",
            "conjugate(A)",
            "re(A)",
            "g(A, B)",
        ];
        (prop::sample::select(patterns.to_vec()), inner.clone(), inner)
            .prop_map(|(pattern, a, b)| pattern.replace('A', &a).replace('B', &b))
    })
}

fn scraps() -> impl Strategy<Value = String> {
    let pieces = r"\frac \sqrt \sum \sin \log \left \right \begin{pmatrix} \end{pmatrix} \begin{align} \end{align} \\ \mathrm \text{ \mathbb{Z} \bmod \pmod \over \overline \boxed{ { } ( ) [ ] | $ & ^ _ = := + - / ! . , ; \ {,} 1 23 x e é ² %";
    prop::collection::vec(prop::sample::select(pieces.split(' ').collect::<Vec<_>>()), 1..9)
        .prop_map(|all| all.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn random_answers_read_back(source in expressions()) {
        if let Ok(answer) = Engine::default().evaluate(&source) {
            assert_reads_back(&answer, |read| read.text().into());
        }
    }

    #[test]
    fn an_error_points_into_the_input(sources in prop::collection::vec(scraps(), 20)) {
        for source in sources {
            if let Err(error) = latex(&source) {
                prop_assert!(error.span().is_some_and(|span| source.get(span).is_some()), "{source}");
            }
        }
    }
}

#[test]
fn errors_point_at_their_cause() {
    for (source, cause) in [
        (r"1 + \int x", r"\int"),
        (r"\frac{1}{2", "{"),
        (r"x^23 + 1", "23"),
        (r"1 + 2\frac12", r"2\frac12"),
        (r"\left( x \right]", r"\right]"),
        (r"1 + \frac{x}{0}", r"\frac{x}{0}"),
    ] {
        assert_eq!(&source[latex(source).unwrap_err().span().unwrap()], cause);
    }
}

#[test]
fn doubtful_readings_are_noted() {
    for source in
        [r"1/2x", r"e^{x}", r"\sin x/2", r"\cos x (1 + y)", r"2{a + b}", r"2pi", r"3{,}142", r"\sqrt[5]{x}"]
    {
        assert_eq!(latex(source).unwrap().notes().len(), 1, "{source}");
    }
    assert!(latex(r"\sin 2x \cos x + \frac{a + b}{2} xy").unwrap().notes().is_empty());
}

#[test]
fn a_formula_runs_over_lines_and_a_fault_ends_with_its_statement() {
    let source = "$$\nx\n+ x\n$$\n\\int x\n% a remark\n2 +\n3\n= 5;\n\\frac12";
    let texts: Vec<_> =
        engine().statements(source).map(|answer| answer.map(|a| a.text().to_string()).ok()).collect();
    assert_eq!(texts, [Some("2*x".into()), None, Some(String::new()), Some("1/2".into())]);
    for (line, open) in [("$$", 1), ("$$x$$", 0), (r"\begin{align}", 1), (r"\begin{split} \end{split}", 0)] {
        assert_eq!(Engine::open_brackets(line, 0), open, "{line}");
    }
}

#[test]
fn deep_nesting_is_read_or_refused() {
    for (open, close) in
        [("{", "}"), (r"\left(", r"\right)"), (r"\frac{", "}1"), ("-", ""), (r"\sqrt ", ""), ("1^{", "}")]
    {
        let nest = |depth: usize| latex(&format!("{}1{}", open.repeat(depth), close.repeat(depth)));
        assert_eq!(nest(5000).unwrap().text(), "1", "{open}");
        assert_eq!(nest(60_000).unwrap_err().kind(), ErrorKind::Limit, "{open}");
    }
}
