//! Matching patterns against classes. Sums and products match in any order.

use egg::Id;
use smallvec::SmallVec;

use super::graph::Rewriter;
use super::term::{Op, Term};
use crate::expr::{self, Graph, Name, Node};

type Parts = SmallVec<[Id; 4]>;

/// Each wildcard with its class, or with several whose product it stands for.
pub(super) type Bindings = SmallVec<[(Name, Parts); 3]>;

pub(super) struct Match {
    pub(super) bindings: Bindings,
    /// The terms or factors that the pattern leaves over.
    pub(super) rest: Parts,
}

pub(super) struct Matcher<'a, 'b> {
    pub(super) rewriter: &'a Rewriter<'b>,
    pub(super) pattern: &'a Graph,
    /// Steps left, since the orders of a long sum are too many to try.
    pub(super) fuel: usize,
}

impl Matcher<'_, '_> {
    /// The ways in which the pattern `root` matches `term`, or some of its terms or factors.
    pub(super) fn at_top(&mut self, root: expr::Id, term: &Term) -> Vec<Match> {
        match (self.pattern.node(root), &term.op) {
            (Node::Add(patterns), Op::Add) | (Node::Mul(patterns), Op::Mul) => {
                self.some_parts(patterns, &term.children, &Bindings::new())
            }
            _ => self
                .term(root, term, &Bindings::new())
                .into_iter()
                .map(|bindings| Match { bindings, rest: Parts::new() })
                .collect(),
        }
    }

    fn bind(&self, name: &Name, mut parts: Parts, bindings: &Bindings) -> Option<Bindings> {
        parts.iter_mut().for_each(|part| *part = self.rewriter.egraph.find(*part));
        parts.sort_unstable();
        match bindings.iter().find(|(bound, _)| bound == name) {
            Some((_, known)) => (*known == parts).then(|| bindings.clone()),
            None => Some(bindings.iter().cloned().chain([(name.clone(), parts)]).collect()),
        }
    }

    fn wildcard(&self, pattern: expr::Id) -> Option<&Name> {
        if let Node::Symbol(name) = self.pattern.node(pattern) {
            Some(name).filter(|name| name.starts_with('?'))
        } else {
            None
        }
    }

    fn class(&mut self, pattern: expr::Id, class: Id, bindings: &Bindings) -> Vec<Bindings> {
        self.fuel = self.fuel.saturating_sub(1);
        if let Some(name) = self.wildcard(pattern) {
            return Vec::from_iter(self.bind(name, Parts::from_slice(&[class]), bindings));
        }
        let terms = &self.rewriter.egraph[class].nodes;
        terms.iter().flat_map(|term| self.term(pattern, term, bindings)).collect()
    }

    fn term(&mut self, pattern: expr::Id, term: &Term, bindings: &Bindings) -> Vec<Bindings> {
        let graph = self.pattern;
        let children = match (graph.node(pattern), &term.op) {
            _ if self.fuel == 0 => return Vec::new(),
            (Node::Number(a), Op::Number(b)) if a == b => &[][..],
            (Node::Symbol(a), Op::Symbol(b)) if a == b => &[][..],
            (Node::Neg(_), Op::Neg) | (Node::Div(..), Op::Div) | (Node::Pow(..), Op::Raise) => {
                graph.children(pattern)
            }
            (Node::Call(a, arguments), Op::Call(b)) if a == b && arguments.len() == term.children.len() => {
                arguments
            }
            (Node::Pow(_, exponent), Op::Pow(n)) if matches!(graph.node(exponent), Node::Number(m) if m.as_integer() == Some(n)) => {
                &graph.children(pattern)[..1]
            }
            (Node::Add(patterns), Op::Add) | (Node::Mul(patterns), Op::Mul) => {
                return self.all_parts(patterns, term, bindings);
            }
            _ => return Vec::new(),
        };
        children.iter().zip(&term.children).fold(vec![bindings.clone()], |found, (&pattern, &class)| {
            found.iter().flat_map(|bindings| self.class(pattern, class, bindings)).collect()
        })
    }

    /// Matches every part. In a product, a last wildcard takes all the factors that are left.
    fn all_parts(&mut self, patterns: &[expr::Id], term: &Term, bindings: &Bindings) -> Vec<Bindings> {
        match patterns.split_last().and_then(|(last, others)| Some((self.wildcard(*last)?.clone(), others))) {
            Some((name, others)) if term.op == Op::Mul => {
                let found = self
                    .some_parts(others, &term.children, bindings)
                    .into_iter()
                    .filter(|found| !found.rest.is_empty());
                found.filter_map(|found| self.bind(&name, found.rest, &found.bindings)).collect()
            }
            _ if patterns.len() == term.children.len() => self
                .some_parts(patterns, &term.children, bindings)
                .into_iter()
                .map(|found| found.bindings)
                .collect(),
            _ => Vec::new(),
        }
    }

    /// Gives each pattern a part of its own.
    fn some_parts(&mut self, patterns: &[expr::Id], parts: &[Id], bindings: &Bindings) -> Vec<Match> {
        let Some((&first, others)) = patterns.split_first() else {
            return vec![Match { bindings: bindings.clone(), rest: Parts::from_slice(parts) }];
        };
        let mut found = Vec::new();
        for (k, &part) in parts.iter().enumerate() {
            if self.fuel == 0 {
                break;
            }
            for bindings in self.class(first, part, bindings) {
                self.fuel = self.fuel.saturating_sub(parts.len() / 8);
                found.extend(self.some_parts(others, &[&parts[..k], &parts[k + 1..]].concat(), &bindings));
            }
        }
        found
    }
}
