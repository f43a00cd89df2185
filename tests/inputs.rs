//! Text as people save and type it gives the clean text's result, or an error that names the cause.

use std::time::Duration;

use bezout::{Certificate, Engine, Error, ErrorKind, Expression, Settings, Syntax};

const RULES: &str = "function twice\naxiom double: twice(?x - 1) -> 2*?x - 2 if ?x != 1\n";

fn refusal(input: &str) -> Error {
    Engine::default().evaluate(input).unwrap_err()
}

fn notes(input: &str) -> String {
    Engine::default().evaluate(input).unwrap().notes().join("\n")
}

fn certificate(input: &str) -> String {
    let answer = Engine::new(Settings::default().certificates(true)).evaluate(input).unwrap();
    answer.certificate().unwrap().to_string()
}

fn savings(text: &str) -> Vec<String> {
    let replacements = [
        ("\n", "\r"),
        ("\n", "\r\n \u{a0}\r\n"),
        ("\n", "\n\u{feff}"),
        (" ", "\u{a0}"),
        (" ", "\u{202f}"),
        (" ", "\u{200b} \u{200b}"),
        ("i", "i\u{200b}"),
        ("2", "2\u{2060}"),
        ("-", "–"),
        ("-", "−"),
    ];
    let replaced = replacements.iter().map(|(old, new)| text.replace(old, new));
    replaced.chain([format!("\u{feff}{text}"), text.trim_end().into()]).collect()
}

#[test]
fn every_saving_of_a_script_gives_the_same_answer() {
    for script in savings("time := 125.25\nis_prime(23)\ntime*x²⁰ - 2\n") {
        assert_eq!(Engine::default().evaluate(&script).unwrap().text(), "501/4*x^20 - 2", "{script:?}");
    }
}

#[test]
fn every_saving_of_a_rule_file_loads() {
    for rules in savings(RULES).into_iter().chain([RULES.replace(' ', "\t"), RULES.replace("->", "→")]) {
        let mut engine = Engine::new(Settings::default().rules("test.rules", &rules).unwrap());
        assert_eq!(engine.evaluate("twice(y - 1) = 2y - 2").unwrap().text(), "true", "{rules:?}");
    }
}

#[test]
fn every_saving_of_a_certificate_is_read() {
    let text = format!("{0}\n{0}\n", certificate("(x^2 - 1)/(x - 1) = x + 1"));
    let clean: Vec<_> = Certificate::read_all(&text).collect();
    assert!(clean.len() == 2 && clean[1].is_ok());
    let curly = text.split('"').zip(["“", "”"].iter().cycle()).flat_map(|(part, quote)| [part, quote]);
    let curly = curly.collect::<String>().trim_end_matches('“').replace(',', ",\u{a0}");
    for saved in savings(&text).into_iter().chain([curly]) {
        assert_eq!(Certificate::read_all(&saved).collect::<Vec<_>>(), clean, "{saved:?}");
    }
}

#[test]
fn a_title_is_not_read_as_a_product() {
    for title in [
        "Exercise 1",
        "exercice 2.",
        "Exercise 1: factor(x^2 - 1)",
        "Feuille de TD n°3",
        "Feuille de TD",
        "TD 3 - Anneaux",
        "TD3 : anneaux",
        "Chapter II",
        "My first script",
        "Exercises in algebra",
        "Задача первая",
    ] {
        let error = refusal(&format!("\n{title}\n1 + 1"));
        assert!(error.message().contains("title") && error.span().unwrap().start == 1, "{title}: {error}");
    }
    for doubtful in ["Homework", "TD3 - Anneaux", "algebra homework", "Solve x^2 = 1", "1 Introduction"] {
        assert!(notes(doubtful).contains("if it is a title"), "{doubtful}");
    }
    for formula in
        ["x y", "AB CD", "rate", "rate*time", "Area = 2", "Area := 2; Area x", "alpha beta", "x in QQ"]
    {
        assert!(!notes(formula).contains("title"), "{formula}");
    }
    assert!(refusal("2. x + 1").message().contains("number of a line"));
    let latex = Engine::new(Settings::default().syntax(Syntax::Latex)).evaluate("Exercise 1");
    assert!(latex.unwrap_err().message().contains("title"));
}

#[test]
fn separators_in_a_number_are_named() {
    for (input, cause) in [
        ("1,5 + x", "not a comma"),
        ("x = 0,5", "not a comma"),
        ("x = y given y = 0,5", "not a comma"),
        ("1,000,000", "between thousands"),
        ("1 000 000", "between its thousands"),
        ("1\u{202f}000.5", "between its thousands"),
    ] {
        assert!(refusal(input).message().contains(cause), "{input}: {}", refusal(input));
    }
    for call in ["sqrt(0,25)", "factor(0,25*x + 1)"] {
        assert_eq!(refusal(call).hint(), Some("if a decimal is meant, write 0.25"), "{call}");
    }
    for doubtful in ["[1,5, 2,5]", "gcd(1,000)", "[0,05]"] {
        assert!(notes(doubtful).contains("read as two numbers"), "{doubtful}");
    }
    assert_eq!(notes("[[1,0], [0,1]]; [1,0.5]; x = 0 given x = 0,2*y = 1"), "");
}

#[test]
fn a_fault_in_a_rule_file_has_its_line_and_column() {
    for (rules, words) in [
        ("\rFeuille de TD n°3", "line 2, column 1: expected function, rule or axiom; a title"),
        ("rule a: 1 -> sin()", "line 1, column 14: sin cannot take 0 arguments"),
        ("axiom a: f(?x) -> 1 if f() != 0", "line 1, column 24: f cannot take 0 arguments"),
        ("axiom a: f(?x) -> sqrt(0,25)", "line 1, column 19: sqrt cannot take 2 arguments"),
        ("rule é: ?x/2 → 0,5*?x", "line 1, column 17: a decimal is written with a point"),
        ("rule a: ?x -> ?x if ?x != 1 000", "line 1, column 27: a number is written without spaces"),
    ] {
        let error = Settings::default().rules("test.rules", rules).unwrap_err();
        assert!(error.message().starts_with(&format!("test.rules, {words}")), "{error}");
    }
}

#[test]
fn a_fault_in_a_certificate_file_has_its_line_and_column() {
    let good = certificate("is_prime(91)");
    for (text, place, cause) in [
        (format!("Exercise 1\n{good}"), "line 1, column 1:", "title"),
        (format!("{good}\r 2024 exam"), "line 2, column 2:", "title"),
        (format!("[{good}]"), "line 1, column 1:", "not a list"),
        (format!("{good}\n{{\n\"é\": 1,5}}"), "line 3, column 8:", "not a comma"),
    ] {
        let error = Certificate::read_all(&text).last().unwrap().unwrap_err();
        assert!(error.message().starts_with(place) && error.message().contains(cause), "{error}");
    }
    let twice = good.replacen('{', r#"{"answer":"true","#, 1);
    assert_eq!(Certificate::read_all(&twice).next().unwrap().unwrap_err().kind(), ErrorKind::Domain);
}

#[test]
fn the_checker_is_bounded() {
    let good = certificate("x + 1");
    let stating = |statement: &str| {
        good.replacen("x + 1", statement, 1).replace("x + 1 equals", &format!("{statement} equals"))
    };
    let settings = Settings::default().timeout(Duration::from_millis(100)).memory(1 << 24);
    for text in [
        good.replacen("[]", &format!("[{}0]", r#"{"":0},"#.repeat(600_000)), 1),
        stating("9^9^9^9"),
        stating("zeta(1048573)"),
        stating("x over GF(2^100000)"),
        stating("3^(10^100000) mod 10^100000 + 1"),
        stating("is_isomorphic((ZZ/2^(10^6))^200, ZZ)").replace(r#":"x + 1""#, r#":"true""#),
        stating(&format!("{}x{}", "(".repeat(100_000), ")".repeat(100_000))),
    ] {
        let error = Certificate::read_all(&text).next().unwrap().and_then(|read| read.check(&settings));
        assert_eq!(
            error.as_ref().map_err(Error::kind).err(),
            Some(ErrorKind::Limit),
            "{text:.200}: {error:?}"
        );
    }
    let deep = good
        .replace(r#""computation""#, &format!(r#""map","map":{}{}"#, "[".repeat(99_999), "]".repeat(99_999)));
    assert!(Certificate::read_all(&deep).next().unwrap().is_err());
}

#[test]
fn a_minimal_polynomial_with_a_square_has_no_certificate() {
    let mut engine = Engine::new(Settings::default().certificates(true));
    let answer = engine.evaluate("minpoly(x + 1) over QQ[x]/(x^3)").unwrap();
    assert_eq!((answer.text(), answer.certificate()), ("x^3 - 3*x^2 + 3*x - 1", None));
}

#[test]
fn a_symbol_is_what_the_parser_reads_as_one() {
    for (name, spelling) in [("α₁", "alpha_1"), ("e\u{301}", "é"), ("q\u{301}a", "q\u{301}a"), ("ｘ", "x")]
    {
        let symbol = Expression::symbol(name).unwrap();
        assert_eq!((symbol.to_string(), &symbol), (spelling.into(), &name.parse().unwrap()));
        assert_eq!(
            serde_json::from_str::<Expression>(&serde_json::to_string(&symbol).unwrap()).unwrap(),
            symbol
        );
    }
    for name in ["x²", "x½", "aŀ", "ｉｎ", "x y", " x", "", "?x"] {
        assert!(Expression::symbol(name).is_err(), "{name}");
    }
}
