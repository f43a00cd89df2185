//! From text to the expression graph. The grammar stands atop `parser`.

mod characters;
mod context;
mod diagnosis;
mod lexer;
mod names;
mod numbers;
mod parser;
mod products;
mod statement;
mod structures;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use characters::{greek_name, is_greek_name};
pub use context::Syntax;
pub(crate) use context::{Meaning, Names};
pub(crate) use statement::{Statement, is_complete, parse_pattern, parse_statement};
