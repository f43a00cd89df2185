//! What the two formula printers share: a buffer under a budget, and how tightly a form binds.

use std::mem::{replace, take};

use super::language::Language;
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::{Graph, Id, Node};
use crate::num::Int;

/// Loosest first. A form is bracketed where a tighter one is needed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    /// `given`, `over`, `mod`.
    Clause,
    Relation,
    Sum,
    Product,
    Power,
    Atom,
}

/// The level of a node when it is written on one line. A leading minus sign is judged apart.
pub(crate) fn linear_level(node: Node<'_>) -> Level {
    match node {
        Node::Given(..) | Node::Over(..) | Node::Mod(..) => Level::Clause,
        Node::Equal(_) | Node::NotEqual(..) => Level::Relation,
        Node::Add(_) => Level::Sum,
        Node::Mul(_) | Node::Div(..) | Node::Neg(_) => Level::Product,
        Node::Number(n) if n.as_integer().is_none() => Level::Product,
        Node::Pow(..) => Level::Power,
        _ => Level::Atom,
    }
}

/// Whether a term begins with a minus sign.
pub(crate) fn is_signed(graph: &Graph, mut id: Id) -> bool {
    loop {
        match graph.node(id) {
            Node::Neg(_) => return true,
            Node::Mul(&[first, ..]) | Node::Div(first, _) => id = first,
            _ => return false,
        }
    }
}

/// The terms of a sum, with those of the sums among them.
pub(crate) fn flat_terms<'a>(graph: &'a Graph, terms: &'a [Id]) -> impl Iterator<Item = Id> + 'a {
    let (mut current, mut outer) = (terms.iter(), Vec::new());
    std::iter::from_fn(move || {
        loop {
            match current.next() {
                Some(&term) => match graph.node(term) {
                    Node::Add(inner) => outer.push(replace(&mut current, inner.iter())),
                    _ => return Some(term),
                },
                None => current = outer.pop()?,
            }
        }
    })
}

pub(crate) struct Output<'a> {
    pub(crate) text: String,
    pub(crate) language: Language,
    budget: &'a Budget,
    nodes: usize,
    /// Whether the next minus sign is a sum's operator, and so is spaced.
    subtracts: bool,
}

impl<'a> Output<'a> {
    pub(crate) fn new(language: Language, budget: &'a Budget) -> Self {
        Self { text: String::new(), language, budget, nodes: 0, subtracts: false }
    }

    /// Counts one node: a small graph can stand for an enormous text.
    pub(crate) fn count_node(&mut self) -> Result<()> {
        self.nodes += 1;
        self.budget.poll_at(self.nodes)?;
        self.budget.reserve(self.text.capacity() as f64)
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub(crate) fn integer(&mut self, n: &Int) -> Result<()> {
        self.budget.reserve(self.text.len() as f64 + n.bits() as f64 * std::f64::consts::LOG10_2)?;
        n.write_decimal(&mut self.text, self.budget)
    }

    /// What stands before a later term of a sum. A signed term's own sign serves as the operator.
    pub(crate) fn join_term(&mut self, is_signed: bool) {
        self.subtracts = is_signed;
        self.push(if is_signed { " " } else { " + " });
    }

    pub(crate) fn minus(&mut self) {
        let sign = if take(&mut self.subtracts) { "- " } else { "-" };
        self.push(sign);
    }
}
