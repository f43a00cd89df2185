//! Expressions and worked solutions, printed as text, Markdown or LaTeX.

mod document;
mod escape;
mod formula;
mod language;
mod latex;
mod latex_names;
mod layout;
mod markup;
mod output;
mod step;
#[cfg(test)]
mod tests;
mod text;

pub use document::Format;
pub(crate) use document::{Block, Inline};
pub(crate) use escape::escape;
pub(crate) use formula::{latex, math, text};
pub use language::Language;
pub use step::Step;
pub(crate) use step::steps;
