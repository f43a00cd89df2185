//! The emitted code is compiled and run, and must give the exact values to within rounding.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use bezout::{Engine, Truth};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Lists of expressions, with their variables in alphabetical order.
const SAMPLES: [(&str, &[&str]); 7] = [
    ("[x^3/2 - 1/3, -x, 7, -1/x^2, (1 - x)^5, x^37 + x^12, 10^25*x]", &["x"]),
    ("[a*d - b*c, (b*c - a*d)/(a + b + c), d/(a + b + d), -a*b, a/(b/c)/d]", &["a", "b", "c", "d"]),
    ("[expand((x - y + 2*z)^4 + x*y), x - x + y]", &["x", "y", "z"]),
    ("[sin(t)*cos(t) - exp(-t), log(t)*tan(t), sqrt(2)*pi, cbrt(-t) + abs(1 - t), t^(2/3), 2^t]", &["t"]),
    (
        "[fn*int + lambda, math*out*sin(self), (t0 + X)^2, é/pow]",
        &["fn", "int", "lambda", "math", "out", "pow", "self", "t0", "X", "é"],
    ),
    ("[u + v - v]", &["u", "v"]),
    ("[1/2]", &[]),
];

fn text(source: &str) -> String {
    Engine::default().evaluate(source).unwrap_or_else(|error| panic!("{source}: {error}")).text().into()
}

/// Values that a double holds exactly.
fn arguments(variables: &[&str]) -> Vec<String> {
    (0..variables.len()).map(|k| format!("{:?}", 1.25 + 0.5 * k as f64)).collect()
}

fn exact_values(list: &str, variables: &[&str]) -> Vec<f64> {
    let define = |(name, value)| format!("{name} := {value}; ");
    let definitions: String = variables.iter().zip(arguments(variables)).map(define).collect();
    let rounded = text(&format!("{definitions}approx({list}, 17)"));
    rounded.trim_matches(['[', ']']).split(", ").map(|number| number.parse().unwrap()).collect()
}

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn is_installed(tool: &str) -> bool {
    Command::new(tool).arg("--version").output().is_ok()
}

/// Joins the code of every sample, and that of its first expression alone, to the lines that call them.
fn source(language: &str, wrap: impl Fn(usize, &str, String, Option<usize>) -> [String; 2]) -> [String; 2] {
    let mut pieces = Vec::new();
    for (list, variables) in SAMPLES {
        let code = text(&format!("code({list}, language = {language})"));
        let count = exact_values(list, variables).len();
        pieces.push(wrap(pieces.len(), &code, arguments(variables).join(", "), Some(count)));
    }
    pieces.push(wrap(
        pieces.len(),
        &text(&format!("code(1/2 + x/4, language = {language})")),
        "3.0".into(),
        None,
    ));
    [0, 1].map(|part| pieces.iter().map(|piece| piece[part].as_str()).collect())
}

fn assert_exact(printed: &str) {
    let found: Vec<f64> = printed.split_whitespace().map(|number| number.parse().unwrap()).collect();
    let wanted: Vec<f64> =
        SAMPLES.iter().flat_map(|(list, variables)| exact_values(list, variables)).chain([1.25]).collect();
    assert_eq!(found.len(), wanted.len());
    for (found, wanted) in found.iter().zip(wanted) {
        assert!((found - wanted).abs() <= 1e-11 * wanted.abs(), "{found} is not {wanted}");
    }
}

#[test]
fn rust_compiles_without_warnings_and_computes_the_values() {
    let [functions, calls] = source("rust", |k, code, arguments, count| {
        let [open, close] = if count.is_some() { ["", ""] } else { ["[", "]"] };
        [
            format!("mod m{k} {{\n{code}\n}}\n"),
            format!("for y in {open}m{k}::f({arguments}){close} {{ println!(\"{{y:e}}\"); }}\n"),
        ]
    });
    let (file, program) = (scratch("emitted.rs"), scratch("emitted-rust"));
    fs::write(&file, format!("{functions}fn main() {{\n{calls}}}\n")).unwrap();
    output(Command::new("rustc").args(["--edition=2024", "--deny=warnings", "-o"]).args([&program, &file]));
    assert_exact(&output(&mut Command::new(program)));
}

#[test]
fn c_compiles_without_warnings_and_computes_the_values() {
    if !is_installed("cc") {
        return;
    }
    let [functions, calls] = source("c", |k, code, arguments, count| {
        let comma = if arguments.is_empty() { "" } else { ", " };
        let call =
            count.map_or(format!("y[0] = f{k}({arguments})"), |_| format!("f{k}({arguments}{comma}y)"));
        let print = format!("for (int k = 0; k < {}; k++) printf(\"%.17e\\n\", y[k]);", count.unwrap_or(1));
        [code.replacen(" f(", &format!(" f{k}("), 1) + "\n", format!("{call};\n{print}\n")]
    });
    let (file, program) = (scratch("emitted.c"), scratch("emitted-c"));
    fs::write(&file, format!("#include <stdio.h>\n{functions}int main(void) {{\ndouble y[16];\n{calls}}}\n"))
        .unwrap();
    output(
        Command::new("cc")
            .args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-o"])
            .args([&program, &file])
            .arg("-lm"),
    );
    assert_exact(&output(&mut Command::new(program)));
}

#[test]
fn python_computes_the_values() {
    // `math.cbrt` came with Python 3.11.
    if !Command::new("python3")
        .args(["-c", "from math import cbrt"])
        .output()
        .is_ok_and(|run| run.status.success())
    {
        return;
    }
    let [script, _] = source("python", |_, code, arguments, count| {
        [format!("{code}\nprint({}f({arguments}))\n", if count.is_some() { "*" } else { "" }), String::new()]
    });
    assert_exact(&output(Command::new("python3").args(["-c", &script])));
}

fn operations(source: &str) -> usize {
    let code = text(&format!("code({source}, language = python)"));
    [" + ", " - ", " * ", " / "].iter().map(|sign| code.matches(sign).count()).sum()
}

#[test]
fn known_schemes_are_found() {
    for (source, most) in [
        ("2x^4 + 3x^3 + 5x^2 + 7x + 11", 8),
        ("a*c + a*d + b*c + b*d + e", 4),
        ("expand((x + y)^8)", 4),
        ("(x + y + z + 1)^1024", 13),
        ("[a + b + c, d - a - b, a*b*c, a*b*d]", 6),
        ("[x^2, x^3, x^5]", 3),
        ("a*e*k - a*m*n - b*d*k + b*m*p + c*d*n - c*e*p", 14),
    ] {
        assert!(operations(source) <= most, "{source}: {}", operations(source));
    }
}

fn expressions() -> impl Strategy<Value = String> {
    let leaves = ["x", "y", "z", "x", "y", "1", "2", "3/4", "(x - y)", "(y - x)", "x*y"];
    prop::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(4, 14, 2, |inner| {
        let patterns = [
            "(A + B)",
            "(A - B)",
            "(-A - B)",
            "A*B",
            "(A/(B))",
            "(A)^2",
            "(A)^3",
            "(A*B - A*x)",
            "(1/(A) + B)",
        ];
        (prop::sample::select(patterns.to_vec()), inner.clone(), inner)
            .prop_map(|(pattern, a, b)| pattern.replace('A', &a).replace('B', &b))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 15, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    /// Python code without calls is also a script of definitions, which is run exactly.
    #[test]
    fn schemes_keep_the_value(a in expressions(), b in expressions()) {
        let list = format!("[{a}, {b}]");
        if Engine::default().evaluate(&list).is_ok() {
            let shaped = text(&format!("simplify({list}, cost = operations)"));
            prop_assert_eq!(Engine::default().evaluate(&format!("{shaped} = {list}"))?.truth(), Some(Truth::True));

            let code = text(&format!("code({list}, language = python)"));
            let script = code.split_once('\n').unwrap().1.replace(" = ", " := ").replace("return", "R :=").replace(",\n    ]", "]");
            let gaps = text(&format!("{script}\napprox(subs([R[1] - ({a}), R[2] - ({b})]/(1 + abs({a}) + abs({b})), x = 1.37, y = 2.91, z = 0.53))"));
            for gap in gaps.trim_matches(['[', ']']).split(", ") {
                prop_assert!(gap.parse::<f64>()?.abs() < 1e-9, "{code}");
            }
        }
    }
}
