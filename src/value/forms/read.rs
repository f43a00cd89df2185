//! The forms of closed expressions: those made of arithmetic and functions alone.

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Node};
use crate::ring::{Field, Ring};
use crate::value::domain::Domain;
use crate::value::form::Form;

impl Forms<'_> {
    pub(crate) fn read(&self, graph: &Graph, id: Id) -> Result<Form> {
        self.budget.poll_at(id.index())?;
        let read = |child: Id| with_stack(|| self.read(graph, child));
        let all = |children: &[Id]| children.iter().map(|&child| read(child)).collect::<Result<Vec<_>>>();
        match graph.node(id) {
            Node::Number(value) => self.import(&Form::from(value.clone())),
            Node::Symbol(name) => self.symbol(name),
            Node::Add(terms) => self.sum(all(terms)?.iter()),
            Node::Mul(factors) => self.product(all(factors)?.iter()),
            Node::Neg(inner) => Ok(self.neg(&read(inner)?)),
            Node::Div(top, bottom) => self.div(&read(top)?, &read(bottom)?),
            Node::Pow(base, exponent) => {
                let exponent = with_stack(|| Forms::new(Domain::UNNAMED, self.budget).read(graph, exponent))?;
                self.raise(&read(base)?, &exponent)
            }
            Node::Call(name, arguments) => self.apply(name, &all(arguments)?),
            _ => Err(Error::domain("expected an expression")),
        }
    }
}
