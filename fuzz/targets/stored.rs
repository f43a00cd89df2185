//! Expressions stored as JSON.
#![no_main]

use bezout::{Engine, Expression};
use bezout_fuzz::{is_one_name, is_stored_whole, is_well_formed, settings};

libfuzzer_sys::fuzz_target!(|json: &[u8]| {
    let Ok(expression) = serde_json::from_slice::<Expression>(json) else { return };
    is_stored_whole(&expression);
    expression.symbols().into_iter().for_each(is_one_name);
    assert!(!expression.to_string().is_empty() && !expression.latex().is_empty(), "it prints as nothing");
    let settings = settings().steps(json.len() % 4 == 1).certificates(json.len() % 4 == 2);
    if let Ok(answer) = Engine::new(settings).evaluate_expression(&expression) {
        is_well_formed(&answer);
        answer.expression().iter().for_each(is_stored_whole);
    }
});
