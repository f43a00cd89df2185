//! Deep nesting of every kind, on a thread with a small stack.

use std::hash::{BuildHasher, RandomState};

use bezout::{Answer, Engine, ErrorKind, Expression, Format, Result, Settings, Syntax, Truth};

const DEEP: usize = 20_000;
/// For searches, which take far longer at each level. It is enough to overflow the stack many times over.
const MIDDLING: usize = 2000;
const LIMIT: usize = 50_000;

/// Values are dropped on that thread too.
fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(128 << 10).spawn(test).unwrap().join().unwrap();
}

/// `depth` copies of a pattern around `core`, each in the place of the `_` of the one before.
fn nest(pattern: &str, core: &str, depth: usize) -> String {
    let (open, close) = pattern.split_once('_').unwrap();
    [open.repeat(depth), core.into(), close.repeat(depth)].concat()
}

fn run(source: &str) -> Result<Answer> {
    Engine::default().evaluate(source)
}

fn start(text: &str) -> String {
    text.chars().take(60).collect()
}

#[track_caller]
fn assert_gives(source: &str, expected: &str) {
    let answer = run(source).unwrap_or_else(|error| panic!("{}: {error}", start(source)));
    assert!(answer.text() == expected, "{} gives {}", start(source), start(answer.text()));
}

#[track_caller]
fn assert_refused(source: &str) {
    assert_eq!(run(source).err().map(|error| error.kind()), Some(ErrorKind::Limit), "{}", start(source));
}

#[test]
fn functions_roots_and_lists_print_as_they_are_typed() {
    on_small_stack(|| {
        for pattern in
            ["f(_)", "sin(x*_ + 1)", "sqrt(_ + 1)", "abs(_)", "exp(_)", "log(_)", "1/tan(_)", "[1, _]"]
        {
            let source = nest(pattern, "y", DEEP);
            assert_gives(&source, &source);
        }
        let tower = nest("x^(_)", "x^y", DEEP);
        assert_gives(&tower, &tower);
    });
}

#[test]
fn nested_arithmetic_and_operators_are_carried_out() {
    on_small_stack(|| {
        for (pattern, core, expected) in [
            ("-(_)", "x", "x"),
            ("-_", "x", "x"),
            ("(_ + x)", "0", "20000*x"),
            ("1^(_)", "x", "1"),
            ("1/(2 - _)", "0", "20000/20001"),
            ("expand(_)", "(x + 1)^2", "x^2 + 2*x + 1"),
            ("(_ over QQ)", "1/2", "1/2"),
            ("(_ mod 7)", "9", "2"),
            ("[_][1]", "x", "x"),
            ("[1][_]", "1", "1"),
            ("sum(_, k, 1, 1)", "k + x", "x + 1"),
            ("(_) = true", "1 = 1", "true"),
            ("[1, 2] - (_)", "[x, 0]", "[x, 0]"),
        ] {
            assert_gives(&nest(pattern, core, DEEP), expected);
        }
        assert_gives(&nest("(_ given y = 2)", "x*y", MIDDLING), "2*x");
    });
}

#[test]
fn chains_agree_with_flat_sums() {
    on_small_stack(|| {
        assert_gives(&format!("{} = sum(x^k, k, 0, {DEEP})", nest("1 + x*(_)", "1", DEEP)), "true");
        for ring in ["QQ", "ZZ/6", "GF(4)", "QQ[x, y]/(x^2, y^3 - x)"] {
            let core = if ring == "GF(4)" { "a" } else { "y" };
            let chain = nest("2 - (_)*(x + y)", core, 50);
            assert_gives(
                &format!("{chain} = sum(2*(-x - y)^k, k, 0, 49) + {core}*(x + y)^50 over {ring}"),
                "true",
            );
        }
        let answer = run(&nest("x/x + (_)", "y/y", 100)).unwrap();
        assert_eq!(
            (answer.text(), answer.conditions()),
            ("101", &["x != 0".to_string(), "y != 0".into()][..])
        );
    });
}

#[test]
fn latex_nests_as_deeply() {
    on_small_stack(|| {
        let read =
            |source: &str| Engine::new(Settings::default().syntax(Syntax::Latex)).evaluate(source).unwrap();
        assert_eq!(read(&nest(r"\frac{1}{2 - _}", "0", DEEP)).text(), "20000/20001");
        assert_eq!(read(&nest("{_}", "x", DEEP)).text(), "x");
        let roots = read(&nest(r"\sqrt{1 + _}", "x", DEEP));
        assert!(roots.text() == nest("sqrt(_ + 1)", "x", DEEP));
        assert!(roots.latex() == nest(r"\sqrt{_ + 1}", "x", DEEP));
        assert_eq!(roots.render(Format::Html).matches(">+</mo>").count(), DEEP);
    });
}

#[test]
fn deep_claims_are_decided() {
    on_small_stack(|| {
        let truth = |claim: String| run(&claim).unwrap().truth().unwrap();
        let pair =
            |pattern, a, b, depth| format!("{} = {}", nest(pattern, a, depth), nest(pattern, b, depth));
        assert_eq!(truth(pair("f(_)", "(x + 1)^2", "x^2 + 2x + 1", DEEP)), Truth::True);
        assert_eq!(truth(pair("[_]", "2x", "x + x", DEEP)), Truth::True);
        assert_eq!(truth(pair("[_]", "x", "y", DEEP)), Truth::False);
        assert_eq!(truth(format!("{} = x + 5", nest("f(_)", "x", DEEP))), Truth::False);
        assert_eq!(truth(pair("f(_)", "x", "y", MIDDLING) + " given x = y"), Truth::True);
        assert_eq!(truth(pair("cos(_)", "sin(2x)", "2*sin(x)*cos(x)", MIDDLING)), Truth::True);
        assert_eq!(
            truth(format!("a := {}; sin(a)^2 + cos(a)^2 = 1", nest("sin(_)", "x", MIDDLING))),
            Truth::True
        );
        for pattern in ["sin(_)", "sqrt(1 + _)", "log(2 + _)"] {
            let answer = run(&format!("{} = x + 5", nest(pattern, "x", MIDDLING))).unwrap();
            assert_eq!(answer.counterexample(), [("x".to_string(), "1".to_string())], "{pattern}");
        }
    });
}

#[test]
fn operators_reach_the_innermost_level() {
    on_small_stack(|| {
        for pattern in ["f(_)", "[_]"] {
            assert_gives(
                &format!("subs({}, x = 2)", nest(pattern, "x + 1", DEEP)),
                &nest(pattern, "3", DEEP),
            );
            assert_gives(
                &format!("a := {}; a mod 5", nest(pattern, "7x", DEEP)),
                &nest(pattern, "2*x", DEEP),
            );
            assert_gives(
                &format!("simplify({})", nest(pattern, "x - 1 + 1", MIDDLING)),
                &nest(pattern, "x", MIDDLING),
            );
        }
        assert_gives(&format!("-{0} + 3*{0}", nest("[_]", "x", DEEP)), &nest("[_]", "2*x", DEEP));
        assert_gives(&format!("diff({}*y, y)", nest("f(_)", "x", DEEP)), &nest("f(_)", "x", DEEP));
        assert_gives(&format!("subs(diff({}, x), x = 0)", nest("sin(_)", "2x", 300)), "2");
        assert_gives(&format!("approx({}, 10)", nest("sqrt(1 + _)", "2", MIDDLING)), "1.618033989");
        let code = run(&format!("code({})", nest("sin(_)", "x", MIDDLING))).unwrap();
        assert_eq!(code.text().matches("sin(").count(), MIDDLING);
    });
}

#[test]
fn deep_claims_have_working_and_certificates() {
    on_small_stack(|| {
        let settings = Settings::default().steps(true).certificates(true);
        let claim = format!("{} = {}", nest("f(_)", "x + x", MIDDLING), nest("f(_)", "2x", MIDDLING));
        let answer = Engine::new(settings.clone()).evaluate(&claim).unwrap();
        assert!(answer.render(Format::Text).trim_end().ends_with("true"));
        assert_eq!(answer.certificate().unwrap().check(&settings).unwrap().answer(), "true");
    });
}

#[test]
fn definitions_build_on_one_another() {
    on_small_stack(|| {
        let repeated = |step: &str, count| format!("a := x; {}", format!("a := {step}; ").repeat(count));
        for pattern in ["f(_)", "[_]"] {
            let mut engine = Engine::default();
            let answer = engine.evaluate(&(repeated(&pattern.replace('_', "a"), DEEP) + "a")).unwrap();
            assert!(answer.text() == nest(pattern, "x", DEEP));
            assert!(format!("{:?}", engine.clone()).contains("Engine"));
            assert!(answer.expression().unwrap().to_string() == answer.text());
        }
        // Written out, these would have 2^500 parts.
        let twice =
            repeated("g(a, a + 1)", 500) + "b := a; " + &repeated("g(a, 1 + a)", 500).replacen('x', "y", 1);
        assert_gives(&format!("{twice} subs(a, y = x) = b"), "true");
        assert_refused(&format!("{twice} a"));
        assert_refused(&repeated("[a, a]", 500));
    });
}

#[test]
fn lists_are_evaluated_on_other_threads() {
    let items = [nest("f(_)", "x", DEEP), nest("[_]", "x", DEEP)].join(&format!("{}, ", ", 1".repeat(600)));
    let source = format!("[{items}]");
    on_small_stack(move || assert_gives(&format!("length({source})"), "602"));
}

#[test]
fn expressions_are_built_compared_and_stored() {
    on_small_stack(|| {
        let x = || Expression::symbol("x").unwrap();
        let build = || (0..DEEP).fold(x(), |inner, _| Expression::call("f", [inner + 1]).unwrap());
        let (a, b, hasher) = (build(), build(), RandomState::new());
        assert!(a == b && a.clone() != -b.clone() && hasher.hash_one(&a) == hasher.hash_one(&b));
        assert!(a.to_string() == nest("f(_ + 1)", "x", DEEP));
        assert!(serde_json::from_str::<Expression>(&serde_json::to_string(&a).unwrap()).unwrap() == b);
        assert_eq!(Engine::default().evaluate_expression(&(a - b)).unwrap().text(), "0");
        let sum = (0..100_000).fold(x(), |sum, _| x() + sum);
        assert_eq!(Engine::default().evaluate_expression(&sum).unwrap().text(), "100001*x");
        let small = Engine::new(Settings::default().memory(1 << 20));
        assert_eq!(small.evaluate_expression(&sum).unwrap_err().kind(), ErrorKind::Limit);
    });
}

#[test]
fn what_is_past_a_limit_is_refused() {
    on_small_stack(|| {
        for pattern in ["f(_)", "[_]"] {
            let half = |core| nest(pattern, core, LIMIT / 2);
            let definitions = format!("a := {}; a := {};", half("x"), half("a"));
            assert!(run(&definitions).is_ok());
            assert_refused(&(definitions + &pattern.replace('_', "a")));
            assert_refused(&nest(pattern, "x", LIMIT + 1));
        }
        assert_refused(&format!("diff({}, x)", nest("sin(_)", "x", DEEP)));
        assert_refused(&format!("0*{}", nest("log(_)", "x", DEEP)));
    });
}

#[test]
fn a_sum_in_many_variables_is_collected_and_ordered() {
    let count = 10_000;
    let terms = (0..count).map(|k| format!("f({0})*(x - 1/2) + 2*f({k})*x + y - f({k})/2", k * 11 % count));
    let collected = (0..count).map(|k| format!("3*x*f({k}) + ")).chain([format!("{count}*y")]);
    let expected: String = collected.chain((0..count).map(|k| format!(" - f({k})"))).collect();
    assert_gives(&Vec::from_iter(terms).join(" + "), &expected);
    let calls = Vec::from_iter((1..=count).map(|k| format!("f({k})")));
    assert_gives(&format!("sum(f(k), k, 1, {count})"), &calls.join(" + "));
}

#[test]
fn chains_that_differ_at_the_bottom_are_refuted() {
    let claim = format!("{} = {}", nest("sin(_)", "x", 200), nest("sin(_)", "y", 200));
    assert_eq!(run(&claim).unwrap().truth(), Some(Truth::False));
}

#[test]
fn a_long_sum_is_collected_before_it_is_simplified() {
    let terms: Vec<String> = (1..=50_000).map(|k| format!("{k}*x^2 - {k}*x")).collect();
    assert_gives(&format!("simplify({})", terms.join(" + ")), "1250025000*x*(x - 1)");
}
