//! What a statement gives back.

use std::fmt;
use std::ops::Range;

use indexmap::IndexSet;

use crate::budget::Budget;
use crate::check::Certificate;
use crate::error::Result;
use crate::expr::{Expr, Name};
use crate::num::thresholds::BYTES_PER_WRITTEN_NODE;
use crate::render::{self, Format, Outcome, Remark, Step};
use crate::ring::Ring;
use crate::syntax::{self, Language, quote};
use crate::value::{Conditions, Form, Forms, Value, Verdict};

/// The outcome of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Truth {
    /// Proved, wherever the conditions hold.
    True,
    /// Refuted by a counterexample, or by two values shown to differ.
    False,
    /// Neither proved nor refuted.
    Unknown,
}

/// The result of one statement. It displays as its text, followed by its comment if it has one.
#[derive(Clone, Debug, Default)]
pub struct Answer {
    pub(super) value: Option<Value>,
    pub(super) expr: Option<Expr>,
    text: String,
    pub(super) truth: Option<Truth>,
    conditions: Vec<String>,
    counterexample: Vec<(String, String)>,
    reason: Option<String>,
    pub(super) notes: Vec<String>,
    pub(super) steps: Vec<Step>,
    pub(super) statement: Option<Expr>,
    /// The name that the statement defines.
    pub(super) target: Option<Name>,
    pub(super) span: Range<usize>,
    pub(super) silent: bool,
    pub(super) certificate: Option<Certificate>,
    pub(super) language: Language,
}

impl Answer {
    /// A value on its own, with no statement.
    pub(super) fn of_value(value: &Value, language: Language, budget: &Budget) -> Result<Self> {
        let mut answer = Self { language, ..Self::default() };
        answer.set_truth(value);
        answer.describe(value, budget).map(|()| answer)
    }

    pub(super) fn set_truth(&mut self, value: &Value) {
        if let Value::Verdict(verdict) = value
            && !verdict.is_question
        {
            self.truth = Some(
                verdict.truth.map_or(Truth::Unknown, |truth| if truth { Truth::True } else { Truth::False }),
            );
        }
    }

    /// Prints the value and what qualifies it.
    pub(super) fn describe(&mut self, value: &Value, budget: &Budget) -> Result<()> {
        if let Value::Code(code) = value {
            self.text = code.to_string();
            return Ok(());
        }
        let expr = value.expr(budget)?;
        budget.reserve(expr.written_size() * BYTES_PER_WRITTEN_NODE)?;
        self.text = syntax::print(&expr, budget)?;
        (self.expr, self.value) = (Some(expr), Some(value.clone()));
        match value {
            Value::Verdict(verdict) => return self.describe_verdict(verdict, budget),
            Value::Unexpanded(large) => {
                return self.add_conditions(
                    &Forms::new(&large.domain, budget),
                    &large.conditions,
                    &Form::ONE,
                );
            }
            Value::AbelianGroup(group) => self.reason = group.remark(budget)?,
            Value::PermutationGroup(group) => self.reason = group.remark(budget)?,
            Value::None(reason) => self.reason = reason.as_deref().map(String::from),
            _ => {}
        }
        value.for_each_scalar(&mut |scalar| {
            if scalar.conditions.as_slice().is_empty() {
                return Ok(());
            }
            self.add_conditions(
                &scalar.forms(budget),
                &scalar.conditions.beyond(&scalar.forms(budget), &scalar.form)?,
                &scalar.forms(budget).denominator(&scalar.form)?,
            )
        })?;
        let distinct: IndexSet<String> = self.conditions.drain(..).collect();
        self.conditions.extend(distinct);
        Ok(())
    }

    fn add_conditions(&mut self, forms: &Forms<'_>, conditions: &Conditions, evident: &Form) -> Result<()> {
        let conditions = conditions.tidy(forms, evident)?;
        let size =
            |form: &Form| form.weight() as f64 * BYTES_PER_WRITTEN_NODE + 3.0 * forms.heap_bytes(form) as f64;
        forms.budget.reserve(conditions.iter().map(size).sum())?;
        for condition in conditions {
            forms.budget.poll()?;
            self.conditions.push(format!("{} != 0", syntax::print(&forms.expr(&condition)?, forms.budget)?));
        }
        Ok(())
    }

    fn describe_verdict(&mut self, verdict: &Verdict, budget: &Budget) -> Result<()> {
        self.add_conditions(&Forms::new(&verdict.domain, budget), &verdict.conditions, &Form::ONE)?;
        let mut reasons = Vec::from_iter(verdict.reason.clone());
        if let Some(example) = &verdict.counterexample {
            let forms = Forms::new(&example.domain, budget);
            self.counterexample = example.describe(budget)?;
            if example.domain != verdict.domain {
                reasons.push(format!("the values lie in {}", quote(&example.domain.name(), budget)));
            }
            if let Some([left, right]) = verdict.sides.as_ref().filter(|_| self.counterexample.is_empty()) {
                reasons.push(format!("{} is not {}", forms.text(left), forms.text(right)));
            }
        }
        self.reason = (!reasons.is_empty()).then(|| reasons.join("; "));
        Ok(())
    }

    /// The value on one line, which parses back to it in the same ring. It is empty for a silent statement,
    /// and `code` gives several lines.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The value as a LaTeX formula, without delimiters.
    pub fn latex(&self) -> String {
        self.expr.as_ref().map_or_else(String::new, |expr| render::latex(expr, self.language))
    }

    /// The outcome, if the statement is a claim.
    pub fn truth(&self) -> Option<Truth> {
        self.truth
    }

    /// What must hold for the answer to be right, like `x - 1 != 0`, beyond what its own denominator shows.
    pub fn conditions(&self) -> &[String] {
        &self.conditions
    }

    /// For a false claim, each variable with a value at which the sides differ.
    pub fn counterexample(&self) -> &[(String, String)] {
        &self.counterexample
    }

    /// Why a claim is unknown, which link is false, which axioms a proof trusts, why there is no answer,
    /// or what a group is isomorphic to.
    pub fn reason(&self) -> Option<&str> {
        self.reason.as_deref()
    }

    /// The counterexample, the conditions and the reason in one line, in the language of the settings.
    pub fn comment(&self) -> Option<String> {
        self.remark().text(self.language)
    }

    fn remark(&self) -> Remark {
        let (counterexample, conditions) = (self.counterexample.clone(), self.conditions.clone());
        Remark { counterexample, conditions, reason: self.reason.clone() }
    }

    pub(super) fn outcome(&self) -> Option<Outcome> {
        let (value, text) = (self.expr.clone(), self.text.clone());
        (!text.is_empty()).then(|| Outcome { value, text, wording: None, remark: self.remark() })
    }

    /// How doubtful input was read, and other remarks that are no part of the answer.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The working, if the settings ask for it and a lesson covers the statement.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Whether the statement is a definition or ends in `;`, and so prints nothing.
    pub fn is_silent(&self) -> bool {
        self.silent
    }

    /// The bytes of the input that hold the statement.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The working and then the answer, as lines of text or a part of a document, such as a notebook.
    pub fn render(&self, format: Format) -> String {
        render::solution(self.statement.as_ref(), &self.steps, self.outcome().as_ref(), format, self.language)
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)?;
        self.comment().map_or(Ok(()), |comment| write!(f, "  # {comment}"))
    }
}
