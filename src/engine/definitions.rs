//! The names that an engine knows.

use std::borrow::Cow;

use indexmap::IndexMap;

use super::host::HostOperator;
use crate::expr::Name;
use crate::ops;
use crate::syntax::{Meaning, Names};
use crate::value::{Value, function_arity};

#[derive(Clone, Debug, Default)]
pub(super) struct Definitions {
    pub(super) values: IndexMap<Name, Value>,
    pub(super) operators: IndexMap<Name, HostOperator>,
}

impl Definitions {
    /// These definitions and some more, copied only if there are any.
    pub(super) fn with_values(&self, values: Vec<(Name, Value)>) -> Cow<'_, Self> {
        let mut all = Cow::Borrowed(self);
        if !values.is_empty() {
            all.to_mut().values.extend(values);
        }
        all
    }
}

impl Names for Definitions {
    fn meaning(&self, name: &str) -> Meaning {
        let operator = || {
            ops::find(name).map(|operator| Meaning::Operator { takes_structures: operator.takes_structures })
        };
        let planned = || ops::is_planned(name).then_some(Meaning::Operator { takes_structures: true });
        match self.values.get(name) {
            Some(Value::Ring(_)) => Meaning::Structure,
            Some(Value::Scalar(scalar)) if !scalar.domain.free_symbols(&scalar.form).is_empty() => {
                Meaning::Callable
            }
            Some(Value::Unexpanded(_) | Value::Map(_) | Value::AbelianMap(_)) => Meaning::Callable,
            Some(Value::Permutation(_) | Value::GroupMap(_)) => Meaning::Callable,
            // A constant called `f` is a polynomial too, and `degree := 3` leaves the operator callable.
            Some(Value::Scalar(_)) if name.len() == 1 && function_arity(name).is_some() => Meaning::Callable,
            Some(_) if name.len() > 1 && ops::find(name).is_some() => Meaning::Callable,
            Some(_) => Meaning::Value,
            None if self.operators.contains_key(name) => Meaning::Operator { takes_structures: false },
            None if function_arity(name).is_some() => Meaning::Function,
            None if name.len() == 1 => Meaning::Unknown,
            None if Value::of_word(name).is_some() => Meaning::Value,
            None => operator().or_else(planned).unwrap_or(Meaning::Unknown),
        }
    }

    fn suggest(&self, name: &str) -> Option<Name> {
        let defined =
            self.values.keys().filter(|defined| self.meaning(defined) == Meaning::Callable).map(Name::as_str);
        ops::closest(name, defined.chain(self.operators.keys().map(Name::as_str))).map(Name::new)
    }
}
