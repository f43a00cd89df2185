//! Which nodes are counts.
//!
//! In `degree(P) + 1 = 5 over GF(2)` the ring is P's. The 1 and the 5 stand beside a degree, and are not reduced.

use super::definitions::Definitions;
use crate::expr::{Graph, Node};
use crate::ops::{self, Yields};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    /// Made of numbers alone: it takes the role of its neighbours.
    Literal,
    Count,
    Element,
}

/// The role of each node, by index.
pub(super) fn roles(graph: &Graph, definitions: &Definitions) -> Vec<Role> {
    let mut roles: Vec<Role> = Vec::with_capacity(graph.ids().len());
    for id in graph.ids() {
        let inherited =
            || graph.children(id).iter().map(|child| roles[child.index()]).max().unwrap_or(Role::Literal);
        let role = match graph.node(id) {
            Node::Number(_) => Role::Literal,
            Node::Symbol(name) => match definitions.values.get(name) {
                Some(value) if value.is_plain_number() => Role::Literal,
                _ => Role::Element,
            },
            Node::Call(name, _) if !definitions.values.contains_key(name) => {
                match ops::find(name).map(|operator| operator.yields) {
                    Some(Yields::Count) => Role::Count,
                    Some(Yields::Integer) => Role::Literal,
                    _ => Role::Element,
                }
            }
            Node::Pow(base, _) | Node::Index(base, _) => roles[base.index()],
            Node::Add(_)
            | Node::Mul(_)
            | Node::Neg(_)
            | Node::Div(..)
            | Node::List(_)
            | Node::Equal(_)
            | Node::NotEqual(..) => inherited(),
            _ => Role::Element,
        };
        roles.push(role);
    }
    roles
}
