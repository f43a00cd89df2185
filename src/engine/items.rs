//! Answers as items of a document.

use rustc_hash::FxHashSet;

use super::answer::Answer;
use crate::expr::{Expr, Name, Node};
use crate::lesson::question;
use crate::render::Item;

impl Item {
    /// Adds to the question the statement that gave `answer`, put into words. It may be a definition.
    pub fn stating(self, answer: &Answer) -> Self {
        match (&answer.statement, &answer.target) {
            (None, _) => self,
            (Some(statement), Some(name)) => question::define(self, name, statement, answer.language),
            (Some(statement), None) => question::ask(self, statement, answer.language),
        }
    }

    /// The same, after the definitions that the statement relies on, found among the `earlier` answers.
    pub fn stating_after(self, earlier: &[Answer], answer: &Answer) -> Self {
        let mut wanted: FxHashSet<&Name> = answer.statement.iter().flat_map(names).collect();
        let mut statements = vec![answer];
        for definition in earlier.iter().rev() {
            if definition.target.as_ref().is_some_and(|name| wanted.remove(name)) {
                wanted.extend(definition.statement.iter().flat_map(names));
                statements.push(definition);
            }
        }
        statements.into_iter().rev().fold(self, Self::stating)
    }

    /// Adds the working of `answer` to the solution, which then ends with its value.
    pub fn solved_by(mut self, answer: &Answer) -> Self {
        self.steps.extend_from_slice(answer.steps());
        self.outcome = answer.outcome();
        if let (Some(outcome), Some(statement), Some(value)) =
            (&mut self.outcome, &answer.statement, &answer.expr)
        {
            outcome.wording = question::reply(statement, value, answer.language);
        }
        self
    }
}

fn names(expr: &Expr) -> impl Iterator<Item = &Name> {
    expr.graph().ids().filter_map(|id| match expr.graph().node(id) {
        Node::Symbol(name) | Node::Call(name, _) => Some(name),
        _ => None,
    })
}
