//! The hash-consed expression graph.

mod graph;
mod tree;

pub(crate) use graph::{Graph, Id, MAX_NESTING, Name, Node};
pub(crate) use tree::Expr;
