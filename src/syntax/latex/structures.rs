//! Matrices and rings.

use super::parser::Parser;
use super::token::{Fence, Kind};
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};
use crate::syntax::context::Meaning;

/// How many nodes of an operand are searched for a matrix or a ring, which keeps reading linear.
const SEARCHED_NODES: usize = 64;

impl Parser<'_> {
    pub(super) fn matrix(&mut self) -> Result<Id> {
        let open = self.token();
        let rows = self.fenced(|parser| {
            let mut rows: Vec<Id> = Vec::new();
            loop {
                let start = parser.token().start;
                let entries = parser.separated(Kind::Ampersand, Self::formula)?;
                let width = rows.first().map_or(entries.len(), |&first| parser.graph.children(first).len());
                if entries.len() != width {
                    let message =
                        format!("the first row has {width} entries, and this one {}", entries.len());
                    return Err(Error::syntax(message).at(start..parser.previous.end));
                }
                rows.push(parser.add(Node::List(&entries), start));
                if !parser.eat(Kind::Break) || parser.kind() == Kind::Close(Fence::Matrix) {
                    return Ok(rows);
                }
            }
        })?;
        let matrix = self.add(Node::List(&rows), open.start);
        Ok(if open.text.starts_with("vmatrix") { self.call("det", &[matrix], open.start) } else { matrix })
    }

    /// Whether a raised `T` after `id` transposes it. A defined value may be a matrix.
    pub(super) fn may_be_matrix(&self, id: Id) -> bool {
        let mut pending = vec![id];
        for _ in 0..SEARCHED_NODES {
            let Some(id) = pending.pop() else { break };
            match self.graph.node(id) {
                Node::List(_) => return true,
                Node::Symbol(name) if self.names.meaning(name) == Meaning::Value => return true,
                Node::Call(name, _) if matches!(name.as_str(), "transpose" | "inverse" | "adjugate") => {
                    return true;
                }
                Node::Add(parts) | Node::Mul(parts) => pending.extend(parts.iter().take(SEARCHED_NODES)),
                Node::Neg(inner) | Node::Pow(inner, _) | Node::Div(inner, _) => pending.push(inner),
                _ => {}
            }
        }
        false
    }

    /// Whether `id` is sure to be a ring, so that a bracket after it adjoins elements.
    pub(super) fn is_structure(&self, mut id: Id) -> bool {
        for _ in 0..SEARCHED_NODES {
            match self.graph.node(id) {
                Node::Symbol(name) => {
                    return matches!(name.as_str(), "ZZ" | "QQ" | "RR" | "CC")
                        || self.names.meaning(name) == Meaning::Structure;
                }
                Node::Call(name, _) => return name == "GF",
                Node::Adjoin(..) => return true,
                Node::Index(base, _) | Node::Div(base, _) => id = base,
                _ => break,
            }
        }
        false
    }

    pub(super) fn extension(&mut self, ring: Id, start: usize) -> Result<Id> {
        let (open, elements) = (self.token(), self.nested(Self::items)?);
        match open.kind {
            _ if elements.is_empty() => {
                Err(Error::syntax("these brackets are empty").at(open.start..self.previous.end))
            }
            Kind::Open(Fence::Square) => Ok(self.add(Node::Index(ring, &elements), start)),
            _ => Ok(self.add(Node::Adjoin(ring, &elements), start)),
        }
    }

    pub(super) fn ring(&mut self) -> Result<Id> {
        let token = self.advance();
        let start = token.start;
        if token.text == "F" && self.eat(Kind::Underscore) {
            let size = self.argument()?;
            return Ok(self.call("GF", &[size], start));
        }
        if !matches!(token.text, "Z" | "Q" | "R" | "C") {
            return Err(
                Error::unsupported(format!("{} is not supported", self.since(start))).at(token.span())
            );
        }
        let ring = self.add(Node::Symbol(&Name::new(token.text.repeat(2))), start);
        let modulus = match self.kind() {
            Kind::Underscore if token.text == "Z" => {
                self.advance();
                let modulus = self.argument()?;
                self.note(format!("{} was read as a ring of residues", self.since(start)));
                modulus
            }
            // `ZZ/n` is one operand, so that `ZZ/2 \times ZZ/3` is a product of two.
            Kind::Slash if token.text == "Z" && self.ahead(1).kind != Kind::Open(Fence::Matrix) => {
                self.advance();
                let modulus = self.power()?;
                if self.kind() == Kind::Blackboard && self.token().text == "Z" {
                    self.advance();
                }
                modulus
            }
            _ => return Ok(ring),
        };
        Ok(self.add(Node::Div(ring, modulus), start))
    }
}
