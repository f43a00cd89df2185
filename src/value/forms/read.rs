//! The forms of closed expressions: those made of arithmetic and functions alone.

use rustc_hash::FxHashMap;

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Node};
use crate::ring::{Field, Ring};
use crate::value::domain::Domain;
use crate::value::form::Form;

/// The forms of some nodes of one graph, in one ring and in the unnamed ring of its exponents.
#[derive(Default)]
pub(crate) struct Readings(FxHashMap<(Id, bool), Form>);

impl Forms<'_> {
    pub(crate) fn read(&self, graph: &Graph, id: Id) -> Result<Form> {
        self.read_node(graph, id, &mut Readings::default())
    }

    /// The same for a caller who will ask for several nodes.
    pub(crate) fn read_keeping(&self, graph: &Graph, id: Id, known: &mut Readings) -> Result<Form> {
        let form = self.read_node(graph, id, known)?;
        known.0.insert((id, self.domain.is_unnamed()), form.clone());
        Ok(form)
    }

    fn read_node(&self, graph: &Graph, id: Id, known: &mut Readings) -> Result<Form> {
        if let Some(form) = known.0.get(&(id, self.domain.is_unnamed())) {
            return Ok(form.clone());
        }
        self.budget.poll_at(id.index())?;
        let mut read = |child: Id| {
            let is_kept = graph.is_shared(child) && !graph.children(child).is_empty();
            let read = if is_kept { Self::read_keeping } else { Self::read_node };
            with_stack(|| read(self, graph, child, known))
        };
        let mut all = |children: &[Id]| children.iter().map(|&child| read(child)).collect::<Result<Vec<_>>>();
        match graph.node(id) {
            Node::Number(value) => self.import(&Form::from(value.clone())),
            Node::Symbol(name) => self.symbol(name),
            Node::Add(terms) => self.sum(all(terms)?.iter()),
            Node::Mul(factors) => self.product(all(factors)?.iter()),
            Node::Neg(inner) => Ok(self.neg(&read(inner)?)),
            Node::Div(top, bottom) => self.div(&read(top)?, &read(bottom)?),
            Node::Pow(base, exponent) => {
                let base = read(base)?;
                let plain = Forms::new(Domain::UNNAMED, self.budget);
                self.raise(&base, &with_stack(|| plain.read_keeping(graph, exponent, known))?)
            }
            Node::Call(name, arguments) => self.apply(name, &all(arguments)?),
            _ => Err(Error::domain("expected an expression")),
        }
    }
}
