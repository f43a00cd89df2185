//! Scripts as sheets.

use std::fs;

use crate::process::{pipe, run};

const HOSTILE: &str = r"<b>&amp; 50% $x_1$ \input{a} *é* Ж";

fn sheet(format: &str, lang: &str, script: &str) -> String {
    pipe(&["--steps", "--format", format, "--lang", lang], script).out
}

fn assert_holds(text: &str, passages: &[&str]) {
    for passage in passages {
        assert!(text.contains(passage), "{passage} in\n{text}");
    }
}

#[test]
fn a_question_has_its_comments_and_the_definitions_that_it_needs() {
    let script = "Q := x^2\nP := Q - 1\nR := 5\n# First\n# line.\n\n# Second.\nfactor(P) # aside\nR + 1\n";
    let out = pipe(&["--title", "Test"], script).out;
    let first = "Exercise 1\n----------\nFirst line.\nSecond.\nLet Q = x^2.\nLet P = Q - 1.\nFactor P.\n";
    let second = "Exercise 2\n----------\nLet R = 5.\nCompute R + 1.\nAnswer: 6.\n";
    assert_eq!(out, format!("Test\n====\n\n{first}Answer: (x - 1)*(x + 1).\n\n{second}"));
}

#[test]
fn titles_and_comments_stay_text() {
    for (format, escaped) in [
        ("text", HOSTILE),
        ("html", r"&lt;b&gt;&amp;amp; 50% $x_1$ \input{a} *é* Ж"),
        ("markdown", r"\<b\>\&amp; 50% \$x\_1\$ \\input{a} \*é\* Ж"),
        ("latex", r"\&amp; 50\% \$x\_1\$ \textbackslash{}input\{a\} *é* {[}U+0416{]}"),
    ] {
        let out = pipe(&["--format", format, "--title", HOSTILE], format!("# {HOSTILE}\n1\n")).out;
        assert!(out.matches(escaped).count() >= 2, "{out}");
        assert!(format == "text" || !out.contains("<b>"), "{out}");
    }
    assert_holds(&sheet("markdown", "en", "# 1. Not a list\n1\n"), &[r"1\. Not a list"]);
}

#[test]
fn notation_is_that_of_a_course() {
    let script = "perm([1, 2], [3, 4])\nabelian(4, 0)\ndegree(QQ(zeta(5)), QQ)\ncos(pi/7)\nlcm(2, 3, 4)\n";
    let latex = [r"(1\;2)(3\;4)", r"\mathbb{Z}/4\mathbb{Z} \oplus \mathbb{Z}", r"\frac{\pi}{7}", "{ppcm}"];
    assert_holds(&sheet("latex", "fr", script), &latex);
    assert_holds(&sheet("latex", "en", script), &[r"[\mathbb{Q}(\zeta_{5}) : \mathbb{Q}]"]);
    assert_holds(
        &sheet("html", "fr", script),
        &["<html lang=\"fr\">", "<msub><mi>ζ</mi>", "⊕", "<mi>ppcm</mi>"],
    );
}

#[test]
fn comments_are_french_and_values_are_not() {
    let out = pipe(&["--lang", "fr"], "x = 2x\nx/x\nunits(ZZ/2)\n").out;
    assert_holds(&out, &["false  # contre-exemple : x = 1\n", "1  # si x != 0\n", "# isomorphe à "]);
    assert_holds(&sheet("html", "fr", "x = 2x\n"), &["l'énoncé est faux (contre-exemple\u{a0}: <math>"]);
}

#[test]
fn divisions_and_congruences_are_set_as_such() {
    let french = "    x^2     - 3 | x - 1\n";
    assert_holds(&sheet("text", "fr", "divmod(x^2 - 3, x - 1)\n"), &[french, "| x + 1\n"]);
    assert_holds(&sheet("latex", "en", "divmod(x^2 - 3, x - 1)\n"), &[r"\cline"]);
    assert_holds(&sheet("text", "en", "crt([2, 3], [3, 5])\n"), &["{ x ≡ 2 (mod 3)\n"]);
}

#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    let path = format!("{}/sheet.txt", env!("CARGO_TARGET_TMPDIR"));
    assert_eq!(run(&["-e", "1 + 1", "--output", &path]).outcome(), (0, ""));
    assert_eq!(run(&["-e", "3", "-e", "1/0", "--output", &path]).outcome(), (2, ""));
    assert_eq!(fs::read_to_string(&path).unwrap(), "2\n");
    let refused = run(&["-e", "1", "--output", &format!("{path}/below")]);
    assert!(refused.status == 2 && refused.err.contains("cannot write"), "{refused:?}");
}
