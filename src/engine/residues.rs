//! The working for a quotient or a power of numbers modulo n, which no operator computes.

use super::scope::{Mode, Scope};
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::lesson::modular::powers;
use crate::num::Int;
use crate::ops::Host;
use crate::value::Value;

impl Scope<'_> {
    /// Shows how node `id` came to have `value`, if it is such a quotient or power.
    pub(super) fn teach_residue(&self, id: Id, value: &Value) -> Result<()> {
        let (Some(teacher), Value::Scalar(scalar)) = (self.teacher(), value) else { return Ok(()) };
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
