//! A rule file, then after a `%` a statement that may use it.
#![no_main]

use bezout::{Engine, Truth};
use bezout_fuzz::{is_well_formed, points_into, settings};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (rules, statement) = text.split_once('%').unwrap_or((text, "simplify(f(x + 1)*(x - y)^2)"));
    let mut engine = match settings().certificates(text.len().is_multiple_of(2)).rules("fuzz.rules", rules) {
        Ok(settings) => Engine::new(settings),
        Err(error) => return assert!(error.message().starts_with("fuzz.rules"), "no file is named: {error}"),
    };
    if !rules.contains("axiom") {
        let truth = engine.evaluate("f(x) + x = f(x) + x + 1").ok().and_then(|answer| answer.truth());
        assert!(truth != Some(Truth::True), "proved rules prove a falsehood");
    }
    match engine.evaluate(statement) {
        Ok(answer) => is_well_formed(&answer),
        Err(error) => points_into(&error, statement),
    }
});
