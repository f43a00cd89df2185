//! What an operator may ask of the evaluator, about its arguments and its scope.

use std::sync::Arc;

use super::scope::{Binding, Frame, Mode, Scope};
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::{Graph, Id, Name, Node};
use crate::ops::{self, Host, Quoted, Yields};
use crate::rewrite::Rules;
use crate::value::{AbelianGroup, Assumption, Domain, Permutations, Scalar, Value};

impl Host for Scope<'_> {
    fn graph(&self) -> &Graph {
        self.context.expr.graph()
    }

    fn budget(&self) -> &Budget {
        self.context.budget
    }

    fn ring(&self) -> &Domain {
        &self.frame.ring
    }

    fn abelian_group(&self) -> Option<&AbelianGroup> {
        self.frame.abelian.as_deref()
    }

    fn permutation_group(&self) -> Option<&Permutations> {
        self.frame.permutations.as_deref()
    }

    fn assumptions(&self) -> &[Assumption] {
        &self.frame.assumptions
    }

    fn rules(&self) -> &Rules {
        &self.context.definitions.rules
    }

    fn element(&self, id: Id) -> Result<Value> {
        let (value, ring) = (self.operand(id, Mode::Element)?, &self.frame.ring);
        let is_below = matches!(self.graph().node(id), Node::Call(name, _)
            if ops::find(name).is_some_and(|operator| operator.yields == Yields::Below));
        // A polynomial in x stays where it is if x is a generator here.
        let is_captured = |a: &Scalar| a.domain.free_symbols(&a.form).iter().any(|var| ring.is_scalar(var));
        match value {
            Value::Scalar(a) if is_below && !is_captured(&a) => Ok(self.bring(a, Mode::Element)?.into()),
            other => Ok(other),
        }
    }

    fn element_in(&self, id: Id, ring: &Domain) -> Result<Value> {
        self.in_ring(ring).element(id)
    }

    fn count(&self, id: Id) -> Result<Value> {
        self.operand(id, Mode::Count)
    }

    fn element_with(&self, id: Id, name: &Name, value: Value) -> Result<Value> {
        let binding = Binding { name: name.clone(), value, outer: self.frame.binding.clone() };
        let frame = Frame { is_quiet: true, binding: Some(Arc::new(binding)), ..self.frame.clone() };
        Scope::new(self.context, frame).element(id)
    }

    fn element_with_steps(&self, id: Id) -> Result<Value> {
        let is_quiet = self.frame.binding.is_some();
        Scope::new(self.context, Frame { is_quiet, ..self.frame.clone() }).answer(id)?.expanded(self.budget())
    }

    fn quote(&self, id: Id) -> Result<Quoted> {
        let (mut typed, domain, conditions) = self.quote_all(&[id], Mode::Element)?;
        Ok(Quoted { expr: typed.swap_remove(0), domain, conditions })
    }

    fn spelling(&self, id: Id) -> Result<Quoted> {
        let (mut typed, domain, conditions) = self.quote_as(&[id], Mode::Element, true)?;
        Ok(Quoted { expr: typed.swap_remove(0), domain, conditions })
    }

    fn sides(&self, id: Id) -> Result<Option<Vec<Value>>> {
        self.typed_sides(id)
    }

    fn note(&self, id: Id, text: String) {
        self.context.note(id, text);
    }
}
