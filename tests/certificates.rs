//! Certificates are accepted as they are made and as they were stored, and refused once altered.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use bezout::{Certificate, Engine, ErrorKind, Established, Result, Settings};
use serde_json::{Value, json};

/// Version 1 must stay readable: lines are added to this file, and never changed.
const STORED: &str = include_str!("certificates/version1.jsonl");

fn settings() -> Settings {
    let settings = Settings::default().certificates(true).timeout(Duration::from_secs(60));
    settings.rules("conj.rules", include_str!("certificates/conj.rules")).unwrap()
}

fn stored() -> Vec<Value> {
    STORED.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn check(certificate: &Value) -> Result<Established> {
    let settings = Settings::default().timeout(Duration::from_secs(5));
    Certificate::read_all(&certificate.to_string()).next().unwrap()?.check(&settings)
}

fn made(statement: &str) -> Value {
    let answer = Engine::new(settings()).evaluate(statement).unwrap();
    json!(answer.certificate().unwrap_or_else(|| panic!("{statement}: {:?}", answer.notes())))
}

/// Each way of changing one leaf, or of dropping one item or field, with where it is.
fn alterations(value: &Value, path: &str) -> Vec<(String, Value)> {
    let mut found = Vec::new();
    match value {
        Value::String(text) => {
            found.push((format!("{path} lengthened"), json!(format!("{text}1"))));
            let places = text.char_indices().filter(|(_, c)| c.is_ascii_digit());
            for (k, digit) in places.clone().take(1).chain(places.skip(1).last()) {
                let digit = (digit as u8 - b'0' + 1) % 10;
                found.push((
                    format!("{path} digit {k}"),
                    json!(format!("{}{digit}{}", &text[..k], &text[k + 1..])),
                ));
            }
        }
        Value::Number(n) => found.push((path.into(), json!(n.as_u64().unwrap() + 1))),
        Value::Array(items) => {
            for (k, item) in items.iter().enumerate() {
                found.push((format!("{path}/{k} dropped"), json!([&items[..k], &items[k + 1..]].concat())));
                for (path, altered) in alterations(item, &format!("{path}/{k}")) {
                    found.push((path, json!([&items[..k], &[altered], &items[k + 1..]].concat())));
                }
            }
        }
        Value::Object(fields) => {
            for (key, field) in fields {
                let mut others = fields.clone();
                others.remove(key);
                found.push((format!("{path}/{key} dropped"), json!(others)));
                for (path, altered) in alterations(field, &format!("{path}/{key}")) {
                    others.insert(key.clone(), altered);
                    found.push((path, json!(others)));
                }
            }
        }
        Value::Bool(_) | Value::Null => panic!("the format has no such leaf"),
    }
    found
}

#[test]
fn every_kind_is_made_and_accepted() {
    for statement in include_str!("certificates/statements.bz").lines() {
        let established = check(&made(statement)).unwrap_or_else(|error| panic!("{statement}: {error}"));
        assert_eq!(established.unproved(), [] as [String; 0], "{statement}");
    }
}

#[test]
fn stored_certificates_are_accepted() {
    for certificate in stored() {
        let established = check(&certificate).unwrap_or_else(|error| panic!("{certificate}: {error}"));
        assert_eq!(certificate["statement"], established.statement());
        assert_eq!(certificate["unproved"], json!(established.unproved()));
    }
}

#[test]
fn any_altered_field_is_refused() {
    let mut accepted = Vec::new();
    for certificate in stored().iter().filter(|certificate| certificate.to_string().len() < 2_500) {
        for (path, altered) in alterations(certificate, "") {
            if !check(&altered).is_err_and(|error| error.kind() != ErrorKind::Limit) {
                accepted.push(format!("{}: {path}", certificate["statement"]));
            }
        }
    }
    assert!(accepted.is_empty(), "{accepted:#?}");
}

#[test]
fn swapped_statements_and_answers_are_refused() {
    let all = stored();
    for (certificate, other) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        for fields in [&["statement"][..], &["answer"], &["statement", "answer"]] {
            let mut swapped = certificate.clone();
            fields.iter().for_each(|field| swapped[field] = other[field].clone());
            assert!(swapped == *certificate || check(&swapped).is_err(), "{swapped}");
        }
    }
}

/// The goals are rewritten along with the statement, so only the mathematics can refuse these.
#[test]
fn consistent_forgeries_are_refused() {
    for (statement, from, to) in [
        ("(a + b)^2 = a^2 + 2ab + b^2", "2*a*b", "3*a*b"),
        ("sqrt(2) + sqrt(3) = sqrt(5 + 2sqrt(6))", "= sqrt(5", "= -sqrt(5"),
        ("(x + y)^100 = (-x - y)^100", "100", "101"),
        ("(a + b)^2 = a^2 + b^2", "a^2 + b^2", "a^2 + b^2 + 2*a*b"),
        ("x = 0 given x^2 = 0", "x^2 = 0", "x^2 = 0 mod 4"),
        ("x = y given a*x = a*y", "a*x = a*y", "a*x = a*y, a != 0"),
        ("is_prime(97)", "97", "91"),
        ("is_prime(561)", "561", "563"),
        ("is_prime(1000000007)", "1000000007", "1000000009"),
        ("is_prime(2^89 - 1)", "2^89", "2^83"),
        ("is_irreducible(x^2 + 1) over GF(3)", "GF(3)", "GF(5)"),
        ("is_irreducible(x^3 - 2)", "- 2", "- 8"),
        ("is_irreducible(x^4 - 10x^2 + 1)", "10*x^2", "11*x^2"),
        ("factor(x^2 - 2)", "factor(x^2 - 2)", "factor(x^2 - 2) over RR"),
        ("factors(12)", "[[2, 2], [3, 1]]", "[[2, 1], [2, 1], [3, 1]]"),
        ("xgcd(4, 6)", "[2, -1, 1]", "[2, 1/2, 0]"),
        ("crt([1, 3], [4, 6])", "12", "24"),
        ("minpoly(sqrt(2))", "sqrt(2)", "sqrt(3)"),
        ("hermite([[1, 1], [0, 2]])", "[1, 1]", "[1, 3]"),
        ("smith([[2, 0], [0, 4]])", "4", "3"),
    ] {
        let text = made(statement).to_string();
        assert!(text.contains(from), "{text}");
        let outcome = check(&serde_json::from_str(&text.replace(from, to)).unwrap());
        assert_eq!(outcome.map_err(|error| error.kind()), Err(ErrorKind::Domain), "{statement}");
    }
}

#[test]
fn a_certificate_stands_alone() {
    let established = check(&made("K := GF(7); P := x^2 + 1; factor(P*cyclotomic(3)) over K")).unwrap();
    assert_eq!(established.statement(), "factor((x^2 + 1)*(x^2 + x + 1)) over GF(7)");
    assert_eq!(
        check(&made("b := a + 1 over GF(9); b^8 = 1")).unwrap().statement(),
        "(a + 1)^8 = 1 over GF(9)"
    );
    assert_eq!(check(&made("x/x = 1")).unwrap().conditions(), ["x != 0"]);
    assert_eq!(
        check(&made("conj(conj(a)) = a")).unwrap().assumptions(),
        ["axiom involution: conj(conj(?x)) = ?x"]
    );

    let engine = Engine::new(settings());
    let product = engine.evaluate_expression(&"7*13".parse().unwrap()).unwrap();
    let answer = engine.call("is_prime", [product.expression().unwrap()]).unwrap();
    assert_eq!(answer.certificate().unwrap().check(&settings()).unwrap().statement(), "is_prime(91)");
}

#[test]
fn a_hard_certificate_meets_the_limit() {
    let text = made("(x + y + 1)^2 = (1 + x + y)^2").to_string().replace("^2", "^99999");
    let certificate = Certificate::read_all(&text).next().unwrap().unwrap();
    let error = certificate.check(&Settings::default().timeout(Duration::from_millis(50))).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}

fn bezout(folder: &Path, arguments: &[&str]) -> (i32, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_bezout")).current_dir(folder).args(arguments).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_command_line_writes_and_checks_files() {
    let folder = &PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("certificates");
    fs::create_dir_all(folder).unwrap();
    let write = |script| bezout(folder, &["--certificate", "all.json", "-e", script]);
    let (status, output) = write("x/x = 1\ngcd(4, 6)\nis_prime(91)");
    assert!(status == 0 && output.contains("no certificate is available"), "{output}");
    let (status, output) = bezout(folder, &["check", "all.json"]);
    assert_eq!((status, output.matches("established: ").count()), (0, 2));
    assert!(output.contains("is_prime(91)  =>  false") && output.contains("where: x != 0"), "{output}");

    let text = fs::read_to_string(folder.join("all.json")).unwrap();
    assert_eq!(write("is_prime(7)\n1/0").0, 2);
    assert_eq!(fs::read_to_string(folder.join("all.json")).unwrap(), text);

    let incomplete = stored().into_iter().find(|certificate| certificate["unproved"] != json!([])).unwrap();
    for (text, status, words) in [
        (json!({"ok": true, "certificate": made("xgcd(4, 6)")}).to_string(), 0, "established"),
        (text.replace("false", "true"), 1, "refused"),
        (text.replace("\"version\":1", "\"version\":2"), 2, "unknown version 2"),
        (text[..40].into(), 2, "not JSON"),
        (String::new(), 2, "no certificate"),
        (incomplete.to_string(), 3, "unproved: "),
    ] {
        fs::write(folder.join("one.json"), text).unwrap();
        let (found, output) = bezout(folder, &["check", "one.json"]);
        assert!(found == status && output.contains(words), "{found} {output}");
    }
    assert_eq!(bezout(folder, &["check", "missing.json"]).0, 2);
}
