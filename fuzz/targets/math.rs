//! Scripts in the `math` syntax, and now and then in `strict`.
#![no_main]

use bezout::Syntax;

libfuzzer_sys::fuzz_target!(|text: &str| {
    bezout_fuzz::run_script(text, if text.len() % 8 == 7 { Syntax::Strict } else { Syntax::Math });
});
