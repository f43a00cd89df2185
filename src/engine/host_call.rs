//! Evaluating a call of one of the host's operators.

use super::answer::Answer;
use super::host::HostOperator;
use super::scope::{Context, Frame, Mode, Scope};
use crate::error::{Error, Result};
use crate::expr::Id;
use crate::lesson::Teacher;
use crate::ops::Host;
use crate::syntax::Language;
use crate::value::Value;

/// An operator may return a call of itself, but not for ever.
const MAX_HOST_CALLS: usize = 1000;

impl Scope<'_> {
    pub(super) fn call_host(&self, operator: &HostOperator, arguments: &[Id], mode: Mode) -> Result<Value> {
        let (budget, language) = (self.budget(), Language::default());
        if self.frame.host_calls >= MAX_HOST_CALLS {
            return Err(Error::limit(format!("the host's operators nest more than {MAX_HOST_CALLS} deep")));
        }
        let answers =
            arguments.iter().map(|&id| Answer::of_value(&self.operand(id, mode)?, language, budget));
        let (expr, values) = operator.0(&answers.collect::<Result<Vec<_>>>()?)?.expr_with_values();
        budget.poll()?;
        let definitions = self.context.definitions.with_values(values);
        let context = Context::new(&expr, &definitions, budget, Teacher::new(language, budget));
        let frame = Frame { is_quiet: true, host_calls: self.frame.host_calls + 1, ..self.frame.clone() };
        Scope::new(&context, frame).evaluate(expr.root(), mode)
    }
}
