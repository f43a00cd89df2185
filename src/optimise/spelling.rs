//! Parts as expressions.

use rustc_hash::FxHashMap;

use super::net::{Factor, Net, Part, Signed};
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Node};

pub(super) fn write(net: &Net<'_>, roots: &[Signed]) -> Result<Vec<Expr>> {
    let mut writer = Writer { net, graph: Graph::default(), written: FxHashMap::default() };
    let roots = roots.iter().map(|&root| writer.signed(root)).collect::<Result<Vec<_>>>()?;
    let list = writer.graph.add(Node::List(&roots));
    let whole = Expr::new(writer.graph, list);
    Ok(roots.into_iter().map(|root| whole.at(root)).collect())
}

struct Writer<'a, 'b> {
    net: &'a Net<'b>,
    graph: Graph,
    written: FxHashMap<Signed, Id>,
}

impl Writer<'_, '_> {
    fn signed(&mut self, part: Signed) -> Result<Id> {
        if let Some(&id) = self.written.get(&part) {
            return Ok(id);
        }
        self.net.budget.poll_at(self.written.len())?;
        let id = with_stack(|| self.write(part))?;
        self.written.insert(part, id);
        Ok(id)
    }

    fn all(&mut self, parts: impl IntoIterator<Item = Signed>) -> Result<Vec<Id>> {
        parts.into_iter().map(|part| self.signed(part)).collect()
    }

    fn write(&mut self, part: Signed) -> Result<Id> {
        let net = self.net;
        Ok(match net.part(part.index) {
            Part::Sum(terms) => {
                let mut terms: Vec<Signed> =
                    terms.iter().map(|term| term.flipped_if(part.is_opposite)).collect();
                let first_positive = terms.iter().position(|term| !term.is_opposite).unwrap_or(0);
                terms[..=first_positive].rotate_right(1);
                let terms = self.all(terms)?;
                self.graph.sum(&terms)
            }
            _ if part.is_opposite => {
                let magnitude = self.signed(Signed::plain(part.index))?;
                self.graph.add(Node::Neg(magnitude))
            }
            Part::Number(n) => self.graph.add(Node::Number(n)),
            Part::Symbol(name) => self.graph.add(Node::Symbol(name)),
            Part::Power([base, exponent]) => {
                let (base, exponent) = (self.signed(*base)?, self.signed(*exponent)?);
                self.graph.add(Node::Pow(base, exponent))
            }
            Part::Call(name, arguments) => {
                let arguments = self.all(arguments.iter().copied())?;
                self.graph.add(Node::Call(name, &arguments))
            }
            Part::Product(factors) => {
                let (above, below): (Vec<Factor>, Vec<Factor>) =
                    factors.iter().partition(|factor| factor.1 > 0);
                let above = self.product(above)?;
                if below.is_empty() {
                    return Ok(above);
                }
                let below = self.product(below)?;
                self.graph.add(Node::Div(above, below))
            }
        })
    }

    fn product(&mut self, mut factors: Vec<Factor>) -> Result<Id> {
        factors.sort_by_key(|factor| self.net.as_number(factor.0).is_none());
        let mut powers = Vec::new();
        for (base, exponent) in factors {
            let base = self.signed(Signed::plain(base))?;
            powers.push(self.graph.power(base, exponent.abs()));
        }
        Ok(self.graph.product(&powers))
    }
}
