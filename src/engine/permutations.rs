//! Evaluating with permutations: `E in G`, `p(k)` and `f(g)`.

use std::sync::Arc;

use super::scope::{Frame, Mode, Scope};
use crate::error::{Error, Result};
use crate::expr::{Id, Node};
use crate::group::permutation::Permutation;
use crate::ops::{self, Host};
use crate::value::{Domain, GroupMap, Permutations, Side, Value};

impl Scope<'_> {
    /// `inner in group`. A permutation that results, is compared or has its order taken must be a member.
    pub(super) fn in_permutation_group(&self, inner: Id, group: Arc<Permutations>) -> Result<Value> {
        let frame = Frame { permutations: Some(group.clone()), ..self.in_ring(Domain::UNNAMED).frame };
        let value = Scope::new(self.context, frame).operand(inner, Mode::Element)?;
        // A bare number or name is offered as an element, while the result of an operator may be a count.
        if matches!((self.graph().node(inner), &value), (Node::Number(_) | Node::Symbol(_), Value::Scalar(_)))
        {
            return group.read(&value, self.budget()).map(Value::permutation);
        }
        group.adopt(&value, self.budget())
    }

    /// A chain of equalities or, at a `!=`, its denial.
    pub(super) fn claim_of_members(&self, id: Id, group: &Permutations, mode: Mode) -> Result<Value> {
        let side = |&side: &Id| group.adopt(&self.operand(side, mode)?, self.budget());
        let values = self.graph().children(id).iter().map(side).collect::<Result<Vec<_>>>()?;
        let verdict = match (self.graph().node(id), &values[..]) {
            (Node::NotEqual(..), [left, right]) => ops::differ(left.clone(), right.clone(), self)?,
            _ => ops::compare(&values, &|k| format!("link {}", k + 1), self)?.0,
        };
        Ok(Value::Verdict(Arc::new(verdict)))
    }

    pub(super) fn apply_permutation(&self, permutation: &Permutation, arguments: &[Id]) -> Result<Value> {
        let &[argument] = arguments else {
            return Err(Error::domain(format!("a permutation takes 1 argument, not {}", arguments.len())));
        };
        image_of_points(permutation, &self.count(argument)?)
    }

    /// `f(g)`, or `f(x, y)` for `f([x, y])`.
    pub(super) fn apply_group_map(&self, map: &GroupMap, arguments: &[Id]) -> Result<Value> {
        let ring = if let Side::Abelian(source, _) = &map.source { source.ring() } else { Domain::UNNAMED };
        let argument = match arguments {
            &[only] => self.element_in(only, ring)?,
            _ => Value::list(
                arguments.iter().map(|&id| self.element_in(id, ring)).collect::<Result<Vec<_>>>()?,
            )?,
        };
        map.apply(&argument, self.budget())
    }
}

fn image_of_points(permutation: &Permutation, points: &Value) -> Result<Value> {
    if let Value::List(items, _) = points {
        return items.map(|item| image_of_points(permutation, item));
    }
    let point = points.as_integer().filter(|point| point.is_positive()).ok_or_else(|| {
        Error::domain("a permutation is applied to a point, which is an integer from 1")
            .with_hint("write a product as p*(…)")
    })?;
    Ok(match point.to_u64().and_then(|point| usize::try_from(point - 1).ok()) {
        Some(point) => (permutation.apply(point) + 1).into(),
        None => points.clone(),
    })
}
