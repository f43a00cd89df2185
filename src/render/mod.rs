//! Formulas, worked solutions and whole sheets, printed as text, Markdown, LaTeX or HTML.

mod division;
mod document;
mod escape;
mod extent;
mod formula;
mod frame;
mod html;
mod latex;
mod layers;
mod legend;
mod markdown;
mod notation;
mod pen;
mod picture;
mod remark;
mod sheet;
mod solution;
mod step;
#[cfg(test)]
mod tests;
mod text;
mod typeset;

pub use document::Format;
pub(crate) use document::{Block, Division, Inline, Lattice, LatticeEdge, LatticeNode};
pub(crate) use extent::is_structure;
pub(crate) use formula::latex;
pub(crate) use remark::Remark;
pub use sheet::{Contents, Document, Item};
pub(crate) use solution::{Outcome, solution};
pub use step::Step;
