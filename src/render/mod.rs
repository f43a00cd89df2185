//! Expressions and worked solutions, printed as text, Markdown or LaTeX.

mod document;
mod escape;
mod formula;
mod latex;
mod latex_names;
mod layout;
mod markup;
mod sheet;
mod solution;
mod step;
#[cfg(test)]
mod tests;

pub use document::Format;
pub(crate) use document::{Block, Inline, Lattice, LatticeEdge, LatticeNode};
pub(crate) use formula::math;
pub(crate) use sheet::Outcome;
pub use sheet::{Contents, Document, Item};
pub(crate) use solution::{Solution, solution};
pub use step::Step;
