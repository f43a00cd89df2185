//! The names that an engine knows.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::host::HostOperator;
use crate::expr::{Expr, Name, Node};
use crate::ops::{self, Quoted};
use crate::rewrite::Rules;
use crate::syntax::{Meaning, Names};
use crate::value::{Value, function_arity};

/// A formula is followed back through this many definitions, so that old values are not kept for ever.
const MAX_SPELLING_DEPTH: usize = 32;

#[derive(Clone, Debug, Default)]
pub(super) struct Definitions {
    pub(super) values: IndexMap<Name, Value>,
    pub(super) operators: IndexMap<Name, HostOperator>,
    pub(super) rules: Arc<Rules>,
    spellings: FxHashMap<Name, Arc<Spelling>>,
}

/// A definition as it was typed, with what its names meant then.
#[derive(Debug)]
pub(super) struct Spelling {
    pub(super) expr: Expr,
    pub(super) definitions: Definitions,
    /// The same with those meanings put in, once that has been asked for.
    pub(super) closed: OnceLock<Quoted>,
    depth: usize,
}

impl Definitions {
    /// These definitions and some more, copied only if there are any.
    pub(super) fn with_values(&self, values: Vec<(Name, Value)>) -> Cow<'_, Self> {
        let mut all = Cow::Borrowed(self);
        values.into_iter().for_each(|(name, value)| all.to_mut().define(name, value, None));
        all
    }

    pub(super) fn define(&mut self, name: Name, value: Value, expr: Option<Expr>) {
        let is_formula = |expr: &Expr| match expr.node() {
            Node::Call(called, _) => function_arity(called).is_some(),
            _ => {
                matches!(value, Value::Scalar(_) | Value::Unexpanded(_) | Value::List(..) | Value::Verdict(_))
            }
        };
        if let Some(expr) = expr.filter(is_formula) {
            let spelling = Arc::new(self.spell(expr));
            self.spellings.insert(name.clone(), spelling);
        } else {
            self.spellings.remove(&name);
        }
        self.values.insert(name, value);
    }

    fn spell(&self, expr: Expr) -> Spelling {
        let (mut definitions, mut depth) = (Self { rules: self.rules.clone(), ..Self::default() }, 0);
        for id in expr.graph().ids() {
            let (Node::Symbol(name) | Node::Call(name, _)) = expr.graph().node(id) else { continue };
            definitions.values.extend(self.values.get(name).map(|value| (name.clone(), value.clone())));
            definitions.operators.extend(self.operators.get(name).map(|host| (name.clone(), host.clone())));
            if let Some(inner) = self.spellings.get(name).filter(|inner| inner.depth < MAX_SPELLING_DEPTH) {
                depth = depth.max(inner.depth + 1);
                definitions.spellings.insert(name.clone(), inner.clone());
            }
        }
        Spelling { expr, definitions, closed: OnceLock::new(), depth }
    }

    pub(super) fn spelling(&self, name: &Name) -> Option<&Spelling> {
        self.spellings.get(name).map(Arc::as_ref)
    }
}

impl Names for Definitions {
    fn meaning(&self, name: &str) -> Meaning {
        let operator = || {
            ops::find(name).map(|operator| Meaning::Operator { takes_structures: operator.takes_structures })
        };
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
            None if function_arity(name).is_some() || self.rules.declares(name) => Meaning::Function,
            None if name.len() == 1 => Meaning::Unknown,
            None if Value::of_word(name).is_some() => Meaning::Value,
            None => operator().unwrap_or(Meaning::Unknown),
        }
    }

    fn suggest(&self, name: &str) -> Option<Name> {
        let defined =
            self.values.keys().filter(|defined| self.meaning(defined) == Meaning::Callable).map(Name::as_str);
        ops::closest(name, defined.chain(self.operators.keys().map(Name::as_str))).map(Name::new)
    }
}
