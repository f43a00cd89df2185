//! Evaluating in an abelian group: `E in G`, and `f(g)`.

use std::sync::Arc;

use smallvec::SmallVec;

use super::counting::Role;
use super::scope::{Frame, Mode, Scope};
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::ops::{self, Host};
use crate::value::{AbelianGroup, AbelianMap, Value};

fn is_vector(value: &Value) -> bool {
    matches!(value, Value::List(_, 0))
}

impl Scope<'_> {
    /// `inner in group`. The arithmetic is that of lists, or of the ring of a group of units.
    pub(super) fn in_abelian_group(&self, inner: Id, group: Arc<AbelianGroup>) -> Result<Value> {
        let ring = group.ring().clone();
        let frame = Frame { ring, unreduced: None, abelian: Some(group.clone()), ..self.frame.clone() };
        let scope = Scope::new(self.context, frame);
        let value = scope.operand(inner, Mode::Element)?;
        scope.adopt(inner, &value, &group)
    }

    /// Whether the value of a node is an order, coordinates or the like, which only look like elements.
    fn is_count(&self, id: Id, value: &Value) -> bool {
        let is_arithmetic = matches!(self.graph().node(id), Node::Add(_) | Node::Mul(_) | Node::Neg(_));
        match value {
            Value::AbelianElement(_) => false,
            Value::List(..) if is_arithmetic => false,
            _ => self.context.role(id) == Role::Count,
        }
    }

    fn adopt(&self, id: Id, value: &Value, group: &AbelianGroup) -> Result<Value> {
        match (self.graph().node(id), value) {
            _ if !self.is_count(id, value) => group.adopt(value, self.budget()),
            (Node::List(ids), Value::List(items, _)) => {
                let item = |(&id, item): (&Id, &Value)| match item {
                    Value::Scalar(_) if group.is_additive() => Ok(item.clone()),
                    _ => with_stack(|| self.adopt(id, item, group)),
                };
                Value::list(ids.iter().zip(items.iter()).map(item).collect::<Result<Vec<_>>>()?)
            }
            _ => Ok(value.clone()),
        }
    }

    /// A factor or the base of a power. Inside a sum of rings, a list of integers is one of its elements.
    pub(super) fn as_ring_element(&self, value: Value) -> Result<Value> {
        match self.abelian_group().filter(|group| group.is_given_as_sum() && is_vector(&value)) {
            Some(group) => group.adopt(&value, self.budget()),
            None => Ok(value),
        }
    }

    /// The factors of a product, made elements if two of them can be multiplied in no other way.
    pub(super) fn as_ring_elements(&self, mut factors: SmallVec<[Value; 4]>) -> Result<SmallVec<[Value; 4]>> {
        if self.abelian_group().is_some() && factors.iter().filter(|factor| is_vector(factor)).count() > 1 {
            factors =
                factors.into_iter().map(|factor| self.as_ring_element(factor)).collect::<Result<_>>()?;
        }
        Ok(factors)
    }

    /// The sides of a claim, as elements of the group unless one of them is a count.
    fn sides_in_group(&self, sides: &[Id], mode: Mode) -> Result<Vec<Value>> {
        let values = sides.iter().map(|&side| self.operand(side, mode)).collect::<Result<Vec<_>>>()?;
        let has_count = sides.iter().zip(&values).any(|(&side, value)| self.is_count(side, value));
        match self.abelian_group().filter(|_| !has_count) {
            Some(group) => values.iter().map(|value| group.adopt(value, self.budget())).collect(),
            None => Ok(values),
        }
    }

    /// A chain of equalities or, at a `!=`, its denial.
    pub(super) fn claim_in_group(&self, id: Id, mode: Mode) -> Result<Value> {
        let values = self.sides_in_group(self.graph().children(id), mode)?;
        let verdict = match (self.graph().node(id), &values[..]) {
            (Node::NotEqual(..), [left, right]) => ops::differ(left.clone(), right.clone(), self)?,
            _ => ops::compare(&values, &|k| format!("link {}", k + 1), self)?.0,
        };
        Ok(Value::Verdict(Arc::new(verdict)))
    }

    /// `f(g)`, or `f(x, y)` for `f([x, y])`.
    pub(super) fn apply_abelian(&self, map: &AbelianMap, arguments: &[Id]) -> Result<Value> {
        let read = |&id: &Id| self.element_in(id, map.source.ring());
        let argument = match arguments {
            [only] => read(only)?,
            _ => Value::list(arguments.iter().map(read).collect::<Result<Vec<_>>>()?)?,
        };
        map.apply(&argument, self.budget())
    }
}
