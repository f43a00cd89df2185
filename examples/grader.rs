//! An answer checker: is a student's answer equal to the expected one, and in the form that was asked for?

use std::time::Duration;

use bezout::{Engine, Expression, Settings};

/// What to tell the student, or `None` if the answer is right.
fn feedback(engine: &Engine, question: &Expression, typed: &str) -> bezout::Result<Option<String>> {
    // The answer is parsed on its own, so that nothing in it can change the claim around it.
    let answer = engine.parse(typed)?;
    // One that names a ring, like `x mod 2`, would take the whole claim there.
    if let Some(ring) = engine.evaluate_expression(&answer)?.ring() {
        return Ok(Some(format!("the question is not about {ring}")));
    }
    for test in [answer.equals(question), Expression::call("is_factored", [answer])?] {
        let verdict = engine.evaluate_expression(&test)?;
        if verdict.to_bool() != Some(true) {
            return Ok(Some(verdict.to_string()));
        }
    }
    Ok(None)
}

fn main() -> bezout::Result<()> {
    let engine = Engine::new(Settings::default().timeout(Duration::from_secs(5)).memory(64 << 20));
    let question = engine.parse("x^3 - x")?;
    for (typed, is_right) in [
        ("x(x - 1)(x + 1)", true),
        ("x(x^2 - 1)", false),
        ("x(x - 1)^2", false),
        ("x(x - 1", false),
        ("x(x + 1)^2 mod 2", false),
    ] {
        let remark = feedback(&engine, &question, typed).unwrap_or_else(|error| Some(error.to_string()));
        println!("{typed}: {}", remark.as_deref().unwrap_or("right"));
        assert_eq!(remark.is_none(), is_right);
    }
    Ok(())
}

#[test]
fn it_runs() -> bezout::Result<()> {
    main()
}
