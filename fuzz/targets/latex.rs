//! Scripts in LaTeX.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| bezout_fuzz::run_script(text, bezout::Syntax::Latex));
