//! Formulas as LaTeX writes them. The grammar stands atop `parser`.

mod commands;
mod functions;
mod layout;
mod lexer;
mod names;
mod numbers;
mod operands;
mod parser;
mod structures;
mod token;

pub(super) use lexer::{fence_at, read_tokens};
pub(super) use parser::{Formula, parse};
