//! Flags, formats and help.

use bezout::Operator;
use serde_json::json;

use crate::process::{SLOW, pipe, run};

#[test]
fn markdown_displays_formulas() {
    assert_eq!(run(&["--format", "markdown", "-e", "1/2"]).out.trim_end(), "$$\n\\frac{1}{2}\n$$");
}

#[test]
fn latex_is_one_whole_document_even_after_an_error() {
    for last in ["x", "1/0", "no-such-file.bz"] {
        let flag = if last.ends_with(".bz") { "--" } else { "-e" };
        let out = run(&["--format", "latex", "-e", "1/2", flag, last]).out;
        assert!(out.starts_with(r"\documentclass") && out.ends_with("\\end{document}\n"), "{out}");
        assert!(out.contains(r"\frac{1}{2}") && out.matches(r"\begin{document}").count() == 1, "{out}");
    }
}

#[test]
fn json_has_one_reply_for_each_statement_that_prints() {
    let run = pipe(&["--format", "json"], "a := 2\na\n1/0\n");
    let replies = run.replies();
    assert_eq!((run.status, replies.len()), (2, 2));
    assert_eq!(
        replies[0],
        json!({"version": 1, "ok": true, "text": "2", "latex": "2", "conditions": [], "notes": []})
    );
    assert_eq!(
        replies[1]["error"],
        json!({"kind": "domain", "message": "division by zero", "span": [9, 12]})
    );
}

#[test]
fn faulty_flags_are_refused() {
    for [flag, value] in [
        ["--timeout", "-1"],
        ["--timeout", "NaN"],
        ["--memory", "lots"],
        ["--threads", "0"],
        ["--lang", "de"],
        ["--format", "pdf"],
        ["--syntax", "loose"],
    ] {
        let run = run(&[flag, value, "-e", "1"]);
        assert_eq!(run.outcome(), (2, ""));
        assert!(run.err.contains(flag), "{run:?}");
    }
    assert_eq!(run(&["-e", "1", "batch"]).outcome(), (2, ""));
}

#[test]
fn strict_syntax_has_no_juxtaposition() {
    assert_eq!(pipe(&["--syntax", "strict"], "2x\n2*y\n").outcome(), (2, "2*y\n"));
}

#[test]
fn the_language_reaches_the_output() {
    assert!(run(&["--lang", "fr", "--format", "markdown", "-e", "1 = 1"]).out.contains("vrai"));
}

#[test]
fn limits_fail_one_statement_at_a_time() {
    let late = pipe(&["--timeout", "0.3"], format!("{SLOW}\n1 + 1\n"));
    assert_eq!(late.outcome(), (2, "2\n"));
    assert!(late.err.contains("time limit of 0.3 s"), "{late:?}");
    let large = pipe(&["--memory", "1M"], "3^(10^8)\n1 + 1\n");
    assert_eq!(large.outcome(), (2, "2\n"));
    assert!(large.err.contains("1 MiB"), "{large:?}");
}

#[test]
fn the_number_of_threads_changes_no_answer() {
    let answer = |threads| run(&["--threads", threads, "-e", "factor(x^200 + x + 1) over GF(101)"]).out;
    assert!(answer("1").contains(")*("));
    assert_eq!(answer("1"), answer("3"));
}

#[test]
fn help_gives_the_usage_and_every_operator() {
    let help = run(&["help"]);
    assert!(help.status == 0 && help.out.contains("--timeout"), "{help:?}");
    for operator in Operator::all() {
        assert!(help.out.contains(operator.section()));
        assert!(help.out.split_whitespace().any(|word| word == operator.name()), "{}", operator.name());
    }
}

#[test]
fn help_describes_one_operator_or_suggests_another() {
    let help = run(&["help", "xgcd"]);
    assert!(help.out.starts_with("xgcd(a, b)\n") && help.out.contains("[1, -9, 47]"), "{help:?}");
    let slip = run(&["help", "factr"]);
    assert_eq!(slip.outcome(), (2, ""));
    assert!(slip.err.contains("did you mean factor?"), "{slip:?}");
}

#[test]
fn thresholds_and_kernels_change_no_answer() {
    let statements = [
        "degrees(factor(x^300 + 5x^17 + 3)) over GF(2^61 - 1)",
        "degrees(factor(x^40 + 5x^17 + 3)) over GF(2^127 - 1)",
        "degree(gcd((x + 1)^700*(x + 2)^300, (x + 1)^650*(x + 3)^400)) over GF(2^61 - 1)",
        "degrees(factor(x^2000 + x^3 + 1)) over GF(2)",
        "gcd(2^90000 - 1, 2^55620 - 1) = 2^180 - 1",
        "divmod(7^60000 + 5, 7^25000) = [7^35000, 5]",
        "subs(expand((1 + x + y + z)^14*(2 + x - y + z^3)^9), x = 1, y = 2, z = 3) = 7^14*28^9",
        "degrees(factor(expand(product(x^3 + k*x + 2k + 1, k, 1, 12))))",
    ];
    let outcome = |name: &str, value: &str| {
        let arguments = statements.iter().flat_map(|statement| ["-e", statement]);
        let output = crate::process::command().env(name, value).args(arguments).output().unwrap();
        (output.status.code(), String::from_utf8(output.stdout).unwrap())
    };
    let plain = outcome("BEZOUT_TUNING", "");
    assert_eq!((plain.0, plain.1.lines().nth(2)), (Some(0), Some("650")));
    for value in ["*=0.25", "*=4", "*=0,NTT_LEAF=1e-9,GCD_DEGREE=nan"] {
        assert_eq!(outcome("BEZOUT_TUNING", value), plain, "{value}");
    }
    for value in ["avx2", "scalar"] {
        assert_eq!(outcome("BEZOUT_KERNEL", value), plain, "{value}");
    }
}
