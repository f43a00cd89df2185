//! Files for `bezout check`.
#![no_main]

use bezout::{Certificate, Engine, Syntax};
use bezout_fuzz::settings;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for certificate in Certificate::read_all(text).take(3).flatten() {
        let again: Vec<_> = Certificate::read_all(&certificate.to_string()).collect();
        assert!(again == [Ok(certificate.clone())], "{certificate} is read back as {again:?}");
        let Ok(found) = certificate.check(&settings()) else { continue };
        if !(found.unproved().is_empty() && found.assumptions().is_empty()) {
            continue;
        }
        // The checker and the engine share no algebra, so each is an oracle for the other.
        if let Ok(answer) = Engine::new(settings().syntax(Syntax::Strict)).evaluate(found.statement()) {
            let verdicts = [answer.text(), found.answer().trim()];
            assert!(!matches!(verdicts, ["true", "false"] | ["false", "true"]), "{found}, and yet {answer}");
        }
    }
});
