//! The working for a quotient or a power of residues, and for a finite field: no operator computes those.

use super::scope::{Mode, Scope};
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::lesson::modular::powers;
use crate::lesson::{Teacher, fields, groups};
use crate::num::Int;
use crate::ops::Host;
use crate::value::Value;

impl Scope<'_> {
    /// Shows how node `id` came to have `value`, if it is such a quotient or power.
    pub(super) fn teach_residue(&self, id: Id, value: &Value) -> Result<()> {
        let (Some(teacher), Value::Scalar(scalar)) = (self.teacher(), value) else { return Ok(()) };
        if !scalar.domain.generators().is_empty() {
            return self.teach_inverse(teacher, id);
        }
        let Some((given, n)) = scalar.as_residue().filter(|(_, n)| !n.is_one()) else { return Ok(()) };
        let quiet = self.quietly();
        let steps = match self.graph().node(id) {
            Node::Div(top, bottom) => match (quiet.representative(top, n)?, quiet.representative(bottom, n)?)
            {
                (Some(a), Some(b)) => powers::teach_quotient(teacher, &a, &b, n, given)?,
                _ => return Ok(()),
            },
            Node::Pow(base, exponent) => {
                match (quiet.representative(base, n)?, quiet.count(exponent)?.as_integer()) {
                    (Some(a), Some(k)) if !(k.is_zero() || k.is_one()) => {
                        powers::teach_power(teacher, &a, k, n, given)?
                    }
                    _ => return Ok(()),
                }
            }
            _ => return Ok(()),
        };
        self.context.add_steps(steps);
        Ok(())
    }

    /// Shows how the divisor at node `id` is inverted in a quotient of polynomials, if it has one.
    fn teach_inverse(&self, teacher: &Teacher<'_>, id: Id) -> Result<()> {
        let quiet = self.quietly();
        let divisor = match self.graph().node(id) {
            Node::Div(_, bottom) => bottom,
            Node::Pow(base, exponent)
                if quiet.count(exponent)?.as_integer().is_some_and(Int::is_negative) =>
            {
                base
            }
            _ => return Ok(()),
        };
        self.context.add_steps(fields::teach_inverse(teacher, &quiet.scalar(divisor, Mode::Element)?)?);
        Ok(())
    }

    /// The value of a whole question. A finite field shows its construction, and a group its structure.
    pub(super) fn answer(&self, id: Id) -> Result<Value> {
        let mut value = self.evaluate(id, Mode::Element)?;
        if value.has_sine() {
            value = value.map_scalars(self.budget(), &|scalar| {
                let is_bare = scalar.shape().is_none();
                let shorter =
                    is_bare.then(|| scalar.forms(self.budget()).shortened_by_pythagoras(&scalar.form));
                Ok(shorter.transpose()?.flatten().map_or(scalar.clone(), |form| scalar.with_form(form)))
            })?;
        }
        let is_taught = matches!(self.graph().node(id), Node::Call(name, _) if name == "steps");
        if let (Some(teacher), Value::Ring(ring), false) = (self.teacher(), &value, is_taught) {
            self.context.add_steps(fields::teach_construction(teacher, ring)?);
        }
        let is_built = !matches!(self.graph().node(id), Node::Call(name, _) if name != "units");
        if let (Some(teacher), Value::AbelianGroup(group), true) = (self.teacher(), &value, is_built) {
            self.context.add_steps(groups::teach_structure(teacher, group)?);
        }
        Ok(value)
    }

    /// The integer written at node `id`, or else its residue modulo `n`.
    fn representative(&self, id: Id, n: &Int) -> Result<Option<Int>> {
        if let Node::Number(number) = self.graph().node(id)
            && let Some(integer) = number.as_integer()
        {
            return Ok(Some(integer.clone()));
        }
        Ok(self.scalar(id, Mode::Element)?.form.as_integer().map(|a| a % n))
    }
}
