//! Expressions that own their graph, and short ways to build them.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::graph::{Graph, Id, Name, Node};
use crate::budget::with_stack;
use crate::num::Rational;

/// A root in a finished graph. Cloning is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Expr {
    graph: Arc<Graph>,
    root: Id,
}

impl Expr {
    pub(crate) fn new(graph: Graph, root: Id) -> Self {
        Self { graph: Arc::new(graph), root }
    }

    pub(crate) fn build(root: impl FnOnce(&mut Graph) -> Id) -> Self {
        let mut graph = Graph::default();
        let root = root(&mut graph);
        Self::new(graph, root)
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }

    pub(crate) fn root(&self) -> Id {
        self.root
    }

    pub(crate) fn node(&self) -> Node<'_> {
        self.graph.node(self.root)
    }

    /// How many nodes it has when its shared parts are written out.
    pub(crate) fn written_size(&self) -> f64 {
        let mut sizes: Vec<f64> = Vec::with_capacity(self.root.index() + 1);
        for id in self.graph.ids().take(self.root.index() + 1) {
            sizes.push(self.graph.children(id).iter().fold(1.0, |size, child| size + sizes[child.index()]));
        }
        sizes[self.root.index()]
    }

    /// Another node of the same graph.
    pub(crate) fn at(&self, root: Id) -> Self {
        Self { graph: self.graph.clone(), root }
    }
}

impl Graph {
    /// A number of either sign.
    pub(crate) fn number(&mut self, n: impl Into<Rational>) -> Id {
        let n = n.into();
        let magnitude = self.add(Node::Number(&n.abs()));
        if n.is_negative() { self.add(Node::Neg(magnitude)) } else { magnitude }
    }

    pub(crate) fn symbol(&mut self, name: &str) -> Id {
        self.add(Node::Symbol(&Name::new(name)))
    }

    pub(crate) fn call(&mut self, name: &str, arguments: &[Id]) -> Id {
        self.add(Node::Call(&Name::new(name), arguments))
    }

    /// The sum of any number of terms.
    pub(crate) fn sum(&mut self, terms: &[Id]) -> Id {
        match terms {
            [] => self.number(0),
            [only] => *only,
            _ => self.add(Node::Add(terms)),
        }
    }

    /// The product of any number of factors.
    pub(crate) fn product(&mut self, factors: &[Id]) -> Id {
        match factors {
            [] => self.number(1),
            [only] => *only,
            _ => self.add(Node::Mul(factors)),
        }
    }

    /// `base^exponent`, with an exponent of 1 left out.
    pub(crate) fn power(&mut self, base: Id, exponent: impl Into<Rational>) -> Id {
        let exponent = exponent.into();
        if exponent.is_one() {
            return base;
        }
        let exponent = self.number(exponent);
        self.add(Node::Pow(base, exponent))
    }

    /// Copies an expression from another graph.
    pub(crate) fn import(&mut self, expr: &Expr) -> Id {
        self.copy(expr.graph(), expr.root(), &mut FxHashMap::default())
    }

    fn copy(&mut self, source: &Graph, id: Id, copies: &mut FxHashMap<Id, Id>) -> Id {
        if let Some(&copy) = copies.get(&id) {
            return copy;
        }
        let children: Vec<Id> = with_stack(|| {
            source.children(id).iter().map(|&child| self.copy(source, child, copies)).collect()
        });
        let copy = self.add_like(source, id, &children);
        copies.insert(id, copy);
        copy
    }
}
