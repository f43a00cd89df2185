//! The laws that the fuzz targets share. A broken law is a panic.

mod fingerprint;

use std::time::Duration;

use bezout::{Answer, Engine, Error, ErrorKind, Expression, Format, Head, Settings, Syntax};

use fingerprint::fingerprint;

/// The statements of one input that are run, since each has a time limit of its own.
const MAX_STATEMENTS: usize = 6;

/// Limits that keep most executions quick.
pub fn settings() -> Settings {
    Settings::default().timeout(Duration::from_millis(15)).memory(1 << 20)
}

/// Runs a script. Its length chooses whether answers come with their working or a certificate.
pub fn run_script(text: &str, syntax: Syntax) {
    let settings = settings().syntax(syntax);
    match Engine::new(settings.clone()).parse(text) {
        Ok(expression) => {
            prints_back(&expression);
            is_stored_whole(&expression);
        }
        Err(error) => points_into(&error, text),
    }
    let mut engine = Engine::new(settings.steps(text.len() % 4 == 1).certificates(text.len() % 4 == 2));
    let has_definitions = text.contains([':', '≔', '：']) || text.contains("\\coloneq");
    for outcome in engine.statements(text).take(MAX_STATEMENTS) {
        match outcome {
            Ok(answer) => {
                assert!(text.get(answer.span()).is_some(), "an answer's span is no part of the input");
                is_well_formed(&answer);
                if !has_definitions {
                    reads_back(&answer);
                }
            }
            Err(error) => points_into(&error, text),
        }
    }
}

/// An error has a message, and its span is a run of whole characters of the input.
pub fn points_into(error: &Error, text: &str) {
    assert!(!error.message().is_empty(), "an error has no message");
    assert!(error.span().is_none_or(|span| text.get(span).is_some()), "a span is astray: {error:?}");
}

/// An expression's text parses to the same expression, but for the grouping of sums and products.
fn prints_back(expression: &Expression) {
    if let Some(again) = parse_printed(&expression.to_string()) {
        assert!(fingerprint(&again) == fingerprint(expression), "{expression} is read back as {again}");
    }
    assert!(!expression.latex().is_empty(), "{expression} has no LaTeX");
}

/// An expression survives being stored.
pub fn is_stored_whole(expression: &Expression) {
    let json = serde_json::to_string(expression).unwrap_or_default();
    let again = serde_json::from_str::<Expression>(&json);
    assert!(again.as_ref().is_ok_and(|again| again == expression), "{json} is read back as {again:?}");
}

/// A symbol's name is read as that symbol, and not as `x²` is.
pub fn is_one_name(name: &str) {
    let again = parse_printed(name);
    let is_same = |again: &Expression| matches!(again.head(), Head::Symbol(read) if read == name);
    assert!(again.as_ref().is_none_or(is_same), "the name {name} is read back as {again:?}");
}

/// An answer renders in every format, and the checker accepts its certificate.
pub fn is_well_formed(answer: &Answer) {
    for format in [Format::Text, Format::Markdown, Format::Latex, Format::Html] {
        assert!(answer.text().is_empty() || !answer.render(format).is_empty(), "{answer} renders as nothing");
    }
    if let Some(Err(error)) = answer.certificate().map(|certificate| certificate.check(&settings())) {
        assert!(error.kind() == ErrorKind::Limit, "the certificate of {answer} is refused: {error}");
    }
}

/// The text of an answer parses, unless it is code or nothing.
fn reads_back(answer: &Answer) {
    if answer.expression().is_some() {
        parse_printed(answer.text());
    }
}

/// What bezout printed, which only a limit may keep it from reading.
fn parse_printed(text: &str) -> Option<Expression> {
    let outcome = Engine::new(settings().syntax(Syntax::Strict)).parse(text);
    let is_fine = outcome.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Limit);
    assert!(is_fine, "{text} is printed, but does not parse: {outcome:?}");
    outcome.ok()
}
