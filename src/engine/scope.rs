//! Where a node is evaluated: its statement, its ring and its bound names.

use std::cell::RefCell;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use super::counting::{Role, roles};
use super::definitions::Definitions;
use crate::budget::Budget;
use crate::expr::{Expr, Id, Name};
use crate::lesson::Teacher;
use crate::render::Step;
use crate::value::{AbelianGroup, Assumption, Domain, Permutations, Value};

/// What all the scopes of one statement share, across threads.
pub(super) struct Context<'a> {
    pub(super) expr: &'a Expr,
    pub(super) definitions: &'a Definitions,
    pub(super) budget: &'a Budget,
    pub(super) teacher: Teacher<'a>,
    roles: OnceLock<Vec<Role>>,
    notes: Mutex<Vec<(Id, String)>>,
    steps: Mutex<Vec<Step>>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Context<'a> {
    pub(super) fn new(
        expr: &'a Expr,
        definitions: &'a Definitions,
        budget: &'a Budget,
        teacher: Teacher<'a>,
    ) -> Self {
        let (roles, notes, steps) = Default::default();
        Self { expr, definitions, budget, teacher, roles, notes, steps }
    }

    pub(super) fn role(&self, id: Id) -> Role {
        self.roles.get_or_init(|| roles(self.expr.graph(), self.definitions))[id.index()]
    }

    pub(super) fn note(&self, id: Id, text: String) {
        let mut notes = locked(&self.notes);
        if notes.last().is_none_or(|last| last.0 != id || last.1 != text) {
            notes.push((id, text));
        }
    }

    pub(super) fn add_steps(&self, steps: Vec<Step>) {
        if !steps.is_empty() {
            locked(&self.steps).extend(steps);
        }
    }

    pub(super) fn step_count(&self) -> usize {
        locked(&self.steps).len()
    }

    /// The notes, each once and in an order that threads do not change, and the working.
    pub(super) fn finish(self) -> (Vec<String>, Vec<Step>) {
        let mut notes = std::mem::take(&mut *locked(&self.notes));
        notes.sort();
        let distinct: indexmap::IndexSet<String> = notes.into_iter().map(|(_, text)| text).collect();
        (distinct.into_iter().collect(), std::mem::take(&mut *locked(&self.steps)))
    }
}

/// What `over`, `mod`, `given` and `sum` change for the nodes below them.
#[derive(Clone, Default)]
pub(super) struct Frame {
    pub(super) ring: Domain,
    /// Under `mod P`, operators work on polynomials over this ring, and their results are then reduced.
    pub(super) unreduced: Option<Domain>,
    /// The group that `in` names.
    pub(super) abelian: Option<Arc<AbelianGroup>>,
    pub(super) permutations: Option<Arc<Permutations>>,
    pub(super) assumptions: Arc<[Assumption]>,
    pub(super) binding: Option<Arc<Binding>>,
    /// Set where no working is asked for, or where it would be repeated, as for each term of a `sum`.
    pub(super) is_quiet: bool,
    /// How many calls of the host's operators are under way.
    pub(super) host_calls: usize,
}

/// The value of the innermost counter, as of a `sum`.
pub(super) struct Binding {
    pub(super) name: Name,
    pub(super) value: Value,
    pub(super) outer: Option<Arc<Self>>,
}

impl Frame {
    pub(super) fn bound(&self, name: &Name) -> Option<&Value> {
        let mut all = std::iter::successors(self.binding.as_deref(), |binding| binding.outer.as_deref());
        all.find(|binding| binding.name == *name).map(|binding| &binding.value)
    }
}

/// Whether the ring reduces a node's numbers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Mode {
    Element,
    Count,
}

pub(super) struct Scope<'a> {
    pub(super) context: &'a Context<'a>,
    pub(super) frame: Frame,
    /// The values of shared nodes.
    pub(super) memo: RefCell<FxHashMap<(Id, Mode), Value>>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(context: &'a Context<'a>, frame: Frame) -> Self {
        Self { context, frame, memo: RefCell::default() }
    }

    pub(super) fn in_ring(&self, ring: &Domain) -> Self {
        Self::new(
            self.context,
            Frame {
                ring: ring.clone(),
                unreduced: None,
                abelian: None,
                permutations: None,
                ..self.frame.clone()
            },
        )
    }

    /// What a name is bound or defined as, unless the ring declares it.
    pub(super) fn lookup(&self, name: &Name) -> Option<&Value> {
        self.frame
            .bound(name)
            .or_else(|| self.context.definitions.values.get(name).filter(|_| !self.frame.ring.declares(name)))
    }

    /// The same scope, in which nothing is taught.
    pub(super) fn quietly(&self) -> Self {
        Self::new(self.context, Frame { is_quiet: true, ..self.frame.clone() })
    }

    pub(super) fn teacher(&self) -> Option<&'a Teacher<'a>> {
        Some(&self.context.teacher).filter(|_| !self.frame.is_quiet)
    }
}
