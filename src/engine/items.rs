//! Answers as items of a document.

use super::answer::Answer;
use crate::expr::{Expr, Node};
use crate::render::{Block, Item, Outcome};

impl Item {
    /// Adds to the question the statement that gave `answer`, which may be a definition.
    pub fn stating(self, answer: &Answer) -> Self {
        let Some(statement) = &answer.statement else { return self };
        self.display(Block::Formula(match &answer.target {
            None => statement.clone(),
            Some(name) => Expr::build(|graph| {
                let sides = [graph.symbol(name), graph.import(statement)];
                graph.add(Node::Equal(&sides))
            }),
        }))
    }

    /// Adds the working of `answer` to the solution, which then ends with its value.
    pub fn solved_by(mut self, answer: &Answer) -> Self {
        self.steps.extend_from_slice(answer.steps());
        self.outcome = answer.expr.clone().map(|value| Outcome {
            value,
            text: answer.text().into(),
            comment: answer.comment(),
        });
        self
    }
}
