//! JSON Lines.

use serde_json::{Value, json};

use crate::process::{SLOW, UNKNOWN, converse, pipe};

fn ask(arguments: &[&str], request: Value) -> Value {
    let run = pipe(arguments, request.to_string());
    assert_eq!(run.status, 0);
    let [reply] = run.replies().try_into().unwrap();
    reply
}

fn reply(request: Value) -> Value {
    ask(&["batch"], request)
}

#[test]
fn a_reply_describes_the_last_statement() {
    let request = json!({"id": 7, "version": 1, "input": "P := x^2 - 1; P/(x - 1)", "syntax": "math",
        "steps": false, "certificate": false, "lang": "en", "timeout_ms": 10000});
    let expected = json!({"id": 7, "version": 1, "ok": true, "text": "x + 1", "latex": "x + 1",
        "conditions": ["x - 1 != 0"], "notes": []});
    assert_eq!(reply(request), expected);
}

#[test]
fn claims_carry_their_counterexample_or_reason() {
    assert_eq!(reply(json!({"input": "(a+b)^2 = a^2 + b^2"}))["counterexample"], json!({"a": "1", "b": "1"}));
    assert_eq!(reply(json!({"input": "1 = 2"}))["counterexample"], json!({}));
    assert_eq!(reply(json!({"input": "1 = 1"})).get("counterexample"), None);
    assert!(reply(json!({"input": UNKNOWN}))["reason"].is_string());
}

#[test]
fn an_error_has_a_kind_a_span_in_bytes_and_a_hint() {
    let reply = reply(json!({"input": "π +\n1"}));
    let error = &reply["error"];
    assert_eq!(
        (&reply["ok"], &error["kind"], &error["span"]),
        (&json!(false), &json!("syntax"), &json!([3, 4]))
    );
    assert!(error["message"].is_string() && error["hint"].is_string(), "{error}");
}

#[test]
fn the_id_is_echoed_verbatim() {
    for id in ["123456789012345678901234567890", "1.50", r#""\u00e9""#, r#"{"b": 1, "a": [2]}"#, "null"] {
        let out = pipe(&["batch"], format!(r#"{{"input": "1", "id": {id}}}"#)).out;
        assert!(out.starts_with(&format!(r#"{{"id":{id},"#)), "{out}");
    }
    assert_eq!(reply(json!({"input": "1"})).get("id"), None);
}

#[test]
fn each_request_stands_alone() {
    let replies = pipe(&["batch", "--threads", "1"], "{\"input\": \"a := 2\"}\n{\"input\": \"a\"}").replies();
    assert_eq!([&replies[0]["text"], &replies[1]["text"]], ["", "a"]);
}

#[test]
fn a_bad_line_gets_an_error_with_its_id_and_the_batch_goes_on() {
    let lines: [(&[u8], Option<u64>, &str); 14] = [
        (b"not json", None, "syntax"),
        (b"[1]", None, "syntax"),
        (br#"{"id": 1, "input": "x"#, Some(1), "syntax"),
        (br#"{"id": 2, "input": "x"} 1"#, Some(2), "syntax"),
        (b"{\"input\": \"\x81\", \"id\": 3}", Some(3), "syntax"),
        (b"{\"input\": \"1\", \"id\": \"\x81\"}", None, "syntax"),
        (br#"{"id": 4}"#, Some(4), "syntax"),
        (br#"{"id": 5, "input": 5}"#, Some(5), "syntax"),
        (br#"{"id": 6, "input": "1", "steps": "yes"}"#, Some(6), "syntax"),
        (br#"{"id": 7, "input": "1", "timeout_ms": -1}"#, Some(7), "syntax"),
        (br#"{"id": 8, "input": "1", "input": "2"}"#, Some(8), "syntax"),
        (br#"{"id": 9, "input": "1", "syntax": "loose"}"#, Some(9), "syntax"),
        (br#"{"id": 10, "input": "1", "lang": "de"}"#, Some(10), "unsupported"),
        (br#"{"id": 11, "input": "1", "version": 2}"#, Some(11), "unsupported"),
    ];
    let input = lines.map(|(line, ..)| [line, b"\n{\"input\": \"1\"}\n"].concat()).concat();
    let run = pipe(&["batch"], input);
    let replies = run.replies();
    assert_eq!((run.status, replies.len()), (0, 2 * lines.len()));
    for ((_, id, kind), pair) in lines.into_iter().zip(replies.chunks(2)) {
        assert_eq!(pair[0].get("id"), id.map(Value::from).as_ref(), "{}", pair[0]);
        assert_eq!([&pair[0]["error"]["kind"], &pair[1]["text"]], [kind, "1"], "{}", pair[0]);
    }
}

#[test]
fn blank_lines_a_byte_order_mark_and_crlf_are_skipped() {
    let replies = pipe(&["batch"], "\u{feff}{\"input\": \"1\"}\r\n\r\n  \n{\"input\": \"2\"}\n\n").replies();
    assert_eq!(replies.iter().map(|reply| &reply["text"]).collect::<Vec<_>>(), ["1", "2"]);
}

#[test]
fn unknown_fields_and_certificates_give_notes() {
    let reply = reply(json!({"input": "gcd(4, 6)", "certificate": true, "colour": "red"}));
    assert_eq!(
        reply["notes"],
        json!([
            "no certificate is available: the checker cannot vouch for gcd here",
            "the unknown field colour is ignored"
        ])
    );
    assert_eq!(reply["ok"], true);
}

#[test]
fn flags_on_either_side_of_the_command_are_defaults() {
    for flags in [["--syntax", "strict", "--steps", "batch"], ["batch", "--syntax", "strict", "--steps"]] {
        assert_eq!(ask(&flags, json!({"input": "2x"}))["ok"], false);
        assert!(ask(&flags, json!({"input": "2x", "syntax": "math"}))["steps"].is_array());
        assert_eq!(ask(&flags, json!({"input": "2", "steps": false})).get("steps"), None);
    }
    assert_eq!(ask(&["batch", "--timeout", "0.05"], json!({"input": SLOW}))["error"]["kind"], "limit");
}

#[test]
fn replies_keep_their_order_behind_a_slow_request() {
    let mut input = json!({"id": 0, "input": SLOW, "timeout_ms": 300}).to_string();
    // The long ids overfill the queue of replies, so that the workers pause and resume.
    let id = |k: usize| format!("{k}{}", " ".repeat(10_000));
    input.extend((1..2500).map(|k| format!("\n{}", json!({"id": id(k), "input": format!("{k} + 1")}))));
    let replies = pipe(&["batch", "--threads", "4"], input).replies();
    assert_eq!((replies.len(), &replies[0]["error"]["kind"]), (2500, &json!("limit")));
    for (k, reply) in replies.iter().enumerate().skip(1) {
        assert!(reply["id"] == id(k) && reply["text"] == (k + 1).to_string().as_str(), "reply {k}");
    }
}

#[test]
fn a_waiting_caller_is_answered_line_by_line() {
    let replies = converse(&["batch"], &[r#"{"input": "1 + 1"}"#, "{", r#"{"input": "2 + 2"}"#]);
    for (reply, part) in replies.iter().zip([r#""text":"2""#, r#""ok":false"#, r#""text":"4""#]) {
        assert!(reply.contains(part), "{reply}");
    }
}
