//! The hash-consed expression graph.

mod graph;
mod tree;

pub(crate) use graph::{Graph, Id, Name, Node};
pub(crate) use tree::Expr;
