//! Running statements, one after another.

use std::str::FromStr;
use std::sync::Arc;

use super::answer::Answer;
use super::chains::stack_needed;
use super::definitions::Definitions;
use super::expression::Expression;
use super::host::HostOperator;
use super::scope::{Context, Frame, Scope};
use super::settings::Settings;
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::lesson::Teacher;
use crate::syntax::{self, Statement};
use crate::value::{Value, function_arity};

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
        let mut definitions = Definitions::default();
        definitions.rules = settings.rules.clone();
        Self { settings, definitions }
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
        self.described(answer, value.as_ref(), &budget)
    }

    /// Reads one expression or claim without computing it, given the definitions made so far.
    pub fn parse(&self, source: &str) -> Result<Expression> {
        self.parse_with_notes(source).map(|(expression, _)| expression)
    }

    /// [`parse`](Self::parse), with the notes on how doubtful input was read.
    pub fn parse_with_notes(&self, source: &str) -> Result<(Expression, Vec<String>)> {
        let (budget, mut position) = (self.settings.start_budget(), 0);
        let mut next = || self.read_next(source, &mut position, &budget).transpose();
        match (next()?, next()?) {
            (Some(Statement { expr, target: None, notes, .. }), None) => {
                Ok((Expression::of_expr(&expr), notes))
            }
            _ => Err(Error::syntax("expected one expression, with no definition").at(0..source.len())),
        }
    }

    /// Evaluates an expression or decides a claim. Threads may share the engine for this.
    pub fn evaluate_expression(&self, expression: &Expression) -> Result<Answer> {
        let budget = self.settings.start_budget();
        let (mut answer, value) = self.value_of(expression, self.settings.steps, &budget)?;
        answer.statement = answer.statement.map(|_| question(&expression.expr()));
        with_stack(|| answer.describe(&value, &budget))?;
        if self.settings.certificates {
            let (expr, values) = expression.expr_with_values();
            with_stack(|| answer.certify(&expr, &self.definitions.with_values(values), &budget));
        }
        Ok(answer)
    }

    /// Calls an operator by its name. An option is an argument like `method = garner`.
    pub fn call(
        &self,
        operator: &str,
        arguments: impl IntoIterator<Item = impl Into<Expression>>,
    ) -> Result<Answer> {
        self.evaluate_expression(&Expression::call(operator, arguments.into_iter().map(Into::into))?)
    }

    /// Does what `name := expression` does.
    pub fn define(&mut self, name: &str, expression: &Expression) -> Result<()> {
        require_free(name)?;
        let (_, value) = self.value_of(expression, false, &self.settings.start_budget())?;
        self.definitions.define(name.into(), value, None);
        Ok(())
    }

    /// Adds an operator. It is given the values of its arguments, and what it returns is evaluated in turn.
    ///
    /// It takes the place of a built-in operator of that name, so that a later release cannot break it.
    /// The names of functions, such as `sin` and `f`, are refused. Limits cannot interrupt the closure itself.
    ///
    /// ```
    /// let mut engine = bezout::Engine::default();
    /// engine.define_operator("arguments", |arguments| Ok(arguments.len().into()))?;
    /// assert_eq!(engine.evaluate("1 + arguments(x, y)")?.text(), "3");
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn define_operator(
        &mut self,
        name: &str,
        operator: impl Fn(&[Answer]) -> Result<Expression> + Send + Sync + 'static,
    ) -> Result<()> {
        require_free(name)?;
        if function_arity(name).is_some() {
            return Err(Error::domain(format!("{name} is a function of the language")));
        }
        self.definitions.values.shift_remove(name);
        self.definitions.operators.insert(name.into(), HostOperator(Arc::new(operator)));
        Ok(())
    }

    /// Forgets a definition or one of the host's operators. Returns whether there was one.
    pub fn undefine(&mut self, name: &str) -> bool {
        self.definitions.values.shift_remove(name).is_some()
            | self.definitions.operators.shift_remove(name).is_some()
    }

    /// The settings in force.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Changes the settings, and keeps the definitions.
    pub fn set_settings(&mut self, settings: Settings) {
        self.definitions.rules = settings.rules.clone();
        self.settings = settings;
    }

    /// Runs the statements of `source` as the iterator is advanced. It can go on after an error.
    pub fn statements<'a>(&'a mut self, source: &'a str) -> Statements<'a> {
        Statements { engine: self, source, position: 0 }
    }

    /// The names defined so far, in the order of their first definition.
    pub fn defined_names(&self) -> impl Iterator<Item = &str> {
        self.definitions.values.keys().map(|name| name.as_str())
    }

    /// How many brackets are open after `line`, given that `open` were before it.
    ///
    /// While any is, the statement goes on, and a prompt should read another line.
    pub fn open_brackets(line: &str, open: usize) -> usize {
        syntax::open_brackets(line, open)
    }

    /// A small stack is grown here once, rather than for each term of a sum.
    fn read_next(&self, source: &str, position: &mut usize, budget: &Budget) -> Option<Result<Statement>> {
        with_stack(|| {
            syntax::parse_statement(source, position, self.settings.syntax, &self.definitions, budget)
        })
    }

    /// The next statement's answer, not yet described, and its value unless it is a definition.
    fn run_next(
        &mut self,
        source: &str,
        position: &mut usize,
        budget: &Budget,
    ) -> Option<Result<(Answer, Option<Value>)>> {
        let statement = self.read_next(source, position, budget)?;
        Some(statement.and_then(|statement| {
            let span = statement.span.clone();
            self.run(statement, budget).map_err(|error| syntax::with_decimal_hint(error, source).at(span))
        }))
    }

    fn run(&mut self, statement: Statement, budget: &Budget) -> Result<(Answer, Option<Value>)> {
        let Statement { expr, target, silent, notes, span } = statement;
        let (mut answer, value) =
            self.compute(&expr, &self.definitions, self.settings.steps && target.is_none(), budget)?;
        answer.notes.splice(..0, notes);
        (answer.span, answer.silent) = (span, silent || target.is_some());
        (answer.statement, answer.target) = (Some(question(&expr)), target.clone());
        let Some(name) = target else { return Ok((answer, Some(value))) };
        answer.truth = None;
        self.definitions.define(name, value, Some(expr));
        Ok((answer, None))
    }

    fn described(&self, mut answer: Answer, value: Option<&Value>, budget: &Budget) -> Result<Answer> {
        if let Some(value) = value {
            with_stack(|| answer.describe(value, budget)).map_err(|error| error.at(answer.span()))?;
        }
        if let Some(statement) = answer.statement.clone().filter(|_| self.settings.certificates) {
            with_stack(|| answer.certify(&statement, &self.definitions, budget));
        }
        Ok(answer)
    }

    fn value_of(&self, expression: &Expression, has_steps: bool, budget: &Budget) -> Result<(Answer, Value)> {
        let (expr, values) = expression.expr_with_values();
        self.compute(&expr, &self.definitions.with_values(values), has_steps, budget)
    }

    /// A value, and its answer not yet described.
    fn compute(
        &self,
        expr: &Expr,
        definitions: &Definitions,
        has_steps: bool,
        budget: &Budget,
    ) -> Result<(Answer, Value)> {
        budget.poll()?;
        budget.reserve(stack_needed(expr))?;
        let context = Context::new(expr, definitions, budget, Teacher::new(self.settings.language, budget));
        let frame = Frame { is_quiet: !has_steps, ..Frame::default() };
        let value = with_stack(|| Scope::new(&context, frame).answer(expr.root()))?;
        // A limit that was passed may have cut an attempt short, and so changed the value.
        budget.poll()?;
        let mut answer = Answer::default();
        (answer.notes, answer.steps) = context.finish();
        answer.statement = (!answer.steps.is_empty()).then(|| question(expr));
        answer.language = self.settings.language;
        answer.set_truth(&value);
        Ok((answer, value))
    }
}

/// Reads the `math` syntax, with nothing defined.
impl FromStr for Expression {
    type Err = Error;

    fn from_str(source: &str) -> Result<Self> {
        Engine::default().parse(source)
    }
}

/// Fails unless `name` is a name that can be defined.
fn require_free(name: &str) -> Result<()> {
    Expression::symbol(name)?;
    match Value::of_word(name) {
        Some(_) => Err(Error::domain(format!("{name} is a word of the language"))),
        None => Ok(()),
    }
}

/// The statement without the `steps(…)` around it.
fn question(expr: &Expr) -> Expr {
    match expr.node() {
        Node::Call(name, &[inner]) if name == "steps" => expr.at(inner),
        _ => expr.clone(),
    }
}

/// The answers of a script, from [`Engine::statements`].
#[derive(Debug)]
#[must_use = "a statement runs only when the iterator reaches it"]
pub struct Statements<'a> {
    engine: &'a mut Engine,
    source: &'a str,
    position: usize,
}

impl Iterator for Statements<'_> {
    type Item = Result<Answer>;

    fn next(&mut self) -> Option<Self::Item> {
        let budget = self.engine.settings.start_budget();
        let outcome = self.engine.run_next(self.source, &mut self.position, &budget)?;
        Some(outcome.and_then(|(answer, value)| {
            let value = value.filter(|_| !answer.silent);
            self.engine.described(answer, value.as_ref(), &budget)
        }))
    }
}
