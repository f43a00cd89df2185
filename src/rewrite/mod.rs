//! The e-graph rewriter. Canonical forms decide which classes are equal; rules and operators add shapes.

mod analysis;
mod extract;
mod graph;
mod matching;
mod rules;
mod saturate;
mod shapes;
mod term;

pub(crate) use saturate::{Simplified, held_forms, prove, simplify};
