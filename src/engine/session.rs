//! Running statements, one after another.

use super::answer::Answer;
use super::definitions::Definitions;
use super::scope::{Context, Frame, Scope};
use super::settings::Settings;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::lesson::Teacher;
use crate::syntax::{self, Statement};
use crate::value::Value;

/// Evaluates statements, and keeps their definitions.
///
/// ```
/// let mut engine = bezout::Engine::default();
/// engine.evaluate("P := x^4 - 1")?;
/// assert_eq!(engine.evaluate("factor(P)")?.text(), "(x - 1)*(x + 1)*(x^2 + 1)");
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Engine {
    settings: Settings,
    definitions: Definitions,
}

impl Engine {
    /// An engine with no definitions.
    pub fn new(settings: Settings) -> Self {
        Self { settings, definitions: Definitions::default() }
    }

    /// Runs the statements of `source` until one fails, and describes the last, with the notes of all.
    ///
    /// The time limit covers the whole call.
    pub fn evaluate(&mut self, source: &str) -> Result<Answer> {
        let (budget, mut position) = (self.settings.start_budget(), 0);
        let (mut last, mut notes) = (None, Vec::new());
        while let Some(outcome) = self.run_next(source, &mut position, &budget) {
            let (mut answer, value) = outcome?;
            notes.append(&mut answer.notes);
            last = Some((answer, value));
        }
        let (mut answer, value) =
            last.ok_or_else(|| Error::syntax("there is no statement").at(0..source.len()))?;
        answer.notes = notes;
        described(answer, value.as_ref(), &budget)
    }

    /// Runs the statements of `source` as the iterator is advanced. It can go on after an error.
    pub fn statements<'a>(&'a mut self, source: &'a str) -> Statements<'a> {
        Statements { engine: self, source, position: 0, last_value: None }
    }

    /// The names defined so far, in the order of their first definition.
    pub fn defined_names(&self) -> impl Iterator<Item = &str> {
        self.definitions.0.keys().map(|name| name.as_str())
    }

    /// How many brackets are open after `line`, given that `open` were before it.
    ///
    /// While any is, the statement goes on, and a prompt should read another line.
    pub fn open_brackets(line: &str, open: usize) -> usize {
        syntax::open_brackets(line, open)
    }

    /// The next statement's answer, not yet described, and its value unless it is a definition.
    fn run_next(
        &mut self,
        source: &str,
        position: &mut usize,
        budget: &Budget,
    ) -> Option<Result<(Answer, Option<Value>)>> {
        let statement =
            syntax::parse_statement(source, position, self.settings.syntax, &self.definitions, budget)?;
        Some(statement.and_then(|statement| {
            let span = statement.span.clone();
            self.run(statement, budget).map_err(|error| error.at(span))
        }))
    }

    fn run(&mut self, statement: Statement, budget: &Budget) -> Result<(Answer, Option<Value>)> {
        budget.poll()?;
        let Statement { expr, target, silent, mut notes, span } = statement;
        let teacher = Teacher::new(self.settings.language, budget);
        let frame = Frame { is_quiet: !self.settings.steps || target.is_some(), ..Frame::default() };
        let context = Context::new(&expr, &self.definitions, budget, teacher);
        let value = Scope::new(&context, frame).answer(expr.root())?;
        let (more_notes, steps) = context.finish();
        notes.extend(more_notes);
        let mut answer = Answer::default();
        (answer.notes, answer.span, answer.language) = (notes, span, self.settings.language);
        (answer.statement, answer.steps) = ((!steps.is_empty()).then(|| question(&expr)), steps);
        answer.silent = silent || target.is_some();
        match target {
            Some(name) => {
                self.definitions.0.insert(name, value);
                Ok((answer, None))
            }
            None => {
                answer.set_truth(&value);
                Ok((answer, Some(value)))
            }
        }
    }
}

/// The statement without the `steps(…)` around it.
fn question(expr: &Expr) -> Expr {
    match expr.node() {
        Node::Call(name, &[inner]) if name == "steps" => expr.at(inner),
        _ => expr.clone(),
    }
}

fn described(mut answer: Answer, value: Option<&Value>, budget: &Budget) -> Result<Answer> {
    if let Some(value) = value {
        answer.describe(value, budget).map_err(|error| error.at(answer.span()))?;
    }
    Ok(answer)
}

/// The answers of a script, from [`Engine::statements`].
#[derive(Debug)]
#[must_use = "a statement runs only when the iterator reaches it"]
pub struct Statements<'a> {
    engine: &'a mut Engine,
    source: &'a str,
    position: usize,
    /// Kept until the next turn, so that the caller prints an answer before its value is freed.
    last_value: Option<Value>,
}

impl Iterator for Statements<'_> {
    type Item = Result<Answer>;

    fn next(&mut self) -> Option<Self::Item> {
        self.last_value = None;
        let budget = self.engine.settings.start_budget();
        let outcome = self.engine.run_next(self.source, &mut self.position, &budget)?;
        Some(outcome.and_then(|(answer, value)| {
            self.last_value = value.filter(|_| !answer.silent);
            described(answer, self.last_value.as_ref(), &budget)
        }))
    }
}
