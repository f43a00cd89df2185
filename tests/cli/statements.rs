//! Scripts, `-e` and pipes, and how their errors are shown.

use std::io::Write;

use crate::process::{Run, UNKNOWN, converse, pipe, run, script, spawn};

#[test]
fn inline_statements_share_definitions_and_may_start_with_a_minus_sign() {
    let run = run(&["-e", "P := x + 1", "-e", "-P^2", "-e", "P; -3"]);
    assert_eq!((run.outcome(), run.err.as_str()), ((0, "-x^2 - 2*x - 1\n-3\n"), ""));
}

#[test]
fn files_inline_statements_and_standard_input_run_in_the_order_given() {
    let (first, second) = (script("first.bz", "b := a + 1\n"), script("second.bz", "b*c"));
    assert_eq!(pipe(&["-e", "a := 2", &first, "-", &second, "-e", "c"], "c := 5").outcome(), (0, "15\n5\n"));
}

#[test]
fn a_script_stops_at_its_first_error() {
    let path = script("stops.bz", "1\n\n2 + 1/0; 3\n4\n");
    let stopped = run(&[&path, "-e", "5"]);
    assert_eq!(stopped.outcome(), (2, "1\n"));
    assert!(stopped.err.contains("stops.bz:3:5"), "{stopped:?}");
    assert_eq!(pipe(&["-"], "1\n1/0\n2\n").outcome(), (2, "1\n"));
    assert_eq!(run(&["-e", "1/0", "-e", "2"]).outcome(), (2, ""));
}

#[test]
fn a_missing_file_is_named() {
    let run = run(&["no-such-file.bz"]);
    assert_eq!(run.outcome(), (2, ""));
    assert!(run.err.contains("cannot read no-such-file.bz"), "{run:?}");
}

#[test]
fn a_pipe_goes_on_after_errors_and_prints_only_answers() {
    assert_eq!(pipe(&[], "a := 1\na := 1/0\nx +\n# remark\na;\n1/0; a\n").outcome(), (2, "1\n"));
    let empty = pipe(&[], "");
    assert_eq!((empty.outcome(), empty.err.as_str()), ((0, ""), ""));
}

#[test]
fn a_pipe_answers_each_line_before_the_next_arrives() {
    assert_eq!(converse(&[], &["1 + 1", "P := x\n(P +\n1)^2"]), ["2", "x^2 + 2*x + 1"]);
}

#[test]
fn only_brackets_outside_comments_continue_a_line() {
    assert_eq!(converse(&[], &["1 # (", "（2 + # )\n3）"]), ["1", "5"]);
    let unclosed = pipe(&[], "1\n(2 +\n3\n");
    assert_eq!(unclosed.outcome(), (2, "1\n"));
    assert!(unclosed.err.contains("<stdin>:2:1"), "{unclosed:?}");
}

#[test]
fn long_lines_and_long_brackets_are_read_whole() {
    for separator in [", ", ",\n"] {
        let input = format!("length([{}])\n", vec!["123456789"; 200_000].join(separator));
        assert_eq!(pipe(&[], input).outcome(), (0, "200000\n"));
    }
}

#[test]
fn the_gravest_status_wins() {
    for (lines, status) in [
        (vec!["1 = 1"], 0),
        (vec![UNKNOWN, "1 = 1"], 3),
        (vec!["1 = 2", UNKNOWN], 1),
        (vec![UNKNOWN, "1 = 2;"], 1),
        (vec!["1/0", "1 = 2", UNKNOWN], 2),
    ] {
        assert_eq!(pipe(&[], lines.join("\n")).status, status, "{lines:?}");
    }
}

#[test]
fn comments_go_with_the_answer_and_notes_to_standard_error() {
    let run = run(&["-e", "(x^2 - 1)/(x - 1)", "-e", "1/2x"]);
    assert_eq!(run.outcome(), (0, "x + 1  # where x - 1 != 0\n1/2*x\n"));
    assert!(run.err.starts_with("# note: "), "{run:?}");
}

#[test]
fn an_error_is_underlined_without_colour_and_gives_its_hint() {
    let err = pipe(&[], "1\n(2 +\nπ + 1/0)\nx +\n").err;
    for part in ["error: division by zero", "<stdin>:3:5", "3 | π + 1/0)\n  |     ^^^\n", ":4:3", "hint: "] {
        assert!(err.contains(part), "{part} in {err}");
    }
    assert!(!err.contains('\x1b'));
}

#[test]
fn only_an_excerpt_of_a_long_line_is_shown() {
    let side = "é + ".repeat(5000);
    let err = pipe(&[], format!("{side}1/0 + {side}1")).err;
    assert!(err.contains(":1:20001") && err.contains("1/0") && err.len() < 400, "{err:.500}");
    let err = pipe(&[], format!("({side}1)/0")).err;
    assert!(err.contains("^^^") && err.len() < 400, "{err:.500}");
}

#[test]
fn invalid_utf8_is_an_error_that_names_its_line() {
    let input = b"1\n(2 + # caf\x81\n3)\n4\n";
    let piped = pipe(&[], input);
    assert_eq!(piped.outcome(), (2, "1\n4\n"));
    assert!(piped.err.contains("line 2 is neither UTF-8 nor Windows-1252"), "{piped:?}");
    assert_eq!(run(&[&script("latin1.bz", input)]).outcome(), (2, "1\n"));
}

#[test]
fn a_byte_order_mark_and_crlf_are_accepted() {
    assert_eq!(pipe(&[], "\u{feff}a := 2\r\n(a +\r\n1)\r\n").outcome(), (0, "3\n"));
    assert!(pipe(&[], "\u{feff}1/0\r\n").err.contains("<stdin>:1:1"));
}

#[test]
fn utf16_with_no_mark_may_begin_with_a_blank_line() {
    let bytes: Vec<u8> = "\n2² – 1".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(pipe(&[], bytes).outcome(), (0, "3\n"));
}

#[test]
fn a_title_is_refused_with_its_place_in_every_kind_of_file() {
    let path = &script("titled", b"\r\nFeuille de TD n\xb03\r\n");
    for (arguments, place) in [
        (&[path.as_str()][..], "titled:2:1"),
        (&["--rules", path, "-e", "1"], "titled, line 2, column 1"),
        (&["check", path], "titled, certificate 1: line 2, column 1"),
    ] {
        let Run { status, out, err } = run(arguments);
        assert!(status == 2 && out.is_empty() && err.contains(place) && err.contains("a title"), "{err}");
    }
    let replies = pipe(&["batch"], "\u{200b}\nExercise 1\n{“input”:\u{a0}“3 – 1”}").replies();
    let message = replies[0]["error"]["message"].as_str().unwrap();
    assert!(message.contains("line 2, column 1") && message.contains("a title"), "{message}");
    assert_eq!(replies[1]["text"], "2");
}

#[test]
fn a_closed_output_ends_the_program_quietly() {
    for (arguments, line) in [(&[][..], "1 + 1"), (&["batch"], r#"{"input": "1 + 1"}"#)] {
        let mut child = spawn(arguments);
        drop(child.stdout.take());
        let mut stdin = child.stdin.take().unwrap();
        while writeln!(stdin, "{line}").is_ok() {}
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}
