//! From text to the expression graph, and back. The grammar stands atop `parser`.

mod characters;
mod context;
mod diagnosis;
mod json;
mod language;
mod latex;
mod lexer;
mod names;
mod numbers;
pub(crate) mod output;
mod parser;
mod products;
mod statement;
mod structures;
#[cfg(test)]
pub(crate) mod tests;
mod text;
mod title;

pub(crate) use characters::{greek_letter, greek_name, is_greek_name, plain_text};
pub use context::Syntax;
pub(crate) use context::{Meaning, Names};
pub(crate) use diagnosis::with_decimal_hint;
pub use json::{json_fault, plain_json};
pub use language::Language;
pub(crate) use names::{plain_name, usual_name};
pub(crate) use statement::{Statement, open_brackets, parse_formula, parse_pattern, parse_statement};
pub(crate) use text::{print, print_in, quote};
