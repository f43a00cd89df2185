//! What every lesson is given: a language to speak, and limits to keep to.

use super::catalogue::{self, Argument, Phrase};
use super::formula::printed_size;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::num::thresholds::{LESSON_MEMORY, LESSON_SIZE};
use crate::render::{Block, Inline, Step};
use crate::syntax::Language;
use crate::value::{Domain, Forms};

/// `say!(teacher, "key", name = value, …)` is a phrase of the catalogue. `name` alone is `name = &name`.
macro_rules! say {
    (@value $name:ident) => { &$name };
    (@value $name:ident $value:expr) => { $value };
    ($teacher:expr, $key:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $teacher.phrase($key, &[$((
            stringify!($name),
            $crate::lesson::teacher::say!(@value $name $($value)?).into(),
        )),*])
    };
}

/// A step that begins with the sentence that [`say!`] would give.
macro_rules! step {
    ($teacher:expr, $($message:tt)*) => {
        $teacher.step($crate::lesson::teacher::say!($teacher, $($message)*))
    };
}
pub(super) use {say, step};

pub(crate) struct Teacher<'a> {
    pub(super) language: Language,
    statement: &'a Budget,
    /// The statement's clock with little memory, so that a working that swells stops early.
    pub(super) budget: Budget,
}

impl<'a> Teacher<'a> {
    pub(crate) fn new(language: Language, budget: &'a Budget) -> Self {
        Self { language, statement: budget, budget: budget.with_memory(LESSON_MEMORY) }
    }

    /// The steps, or one that says that they are too long. Only a spent budget is a `limit` error.
    pub(crate) fn within_limits(&self, steps: Result<Vec<Step>>) -> Result<Vec<Step>> {
        self.or_else(steps, || step!(self, "too-long"))
    }

    /// Runs a lesson. If it is too long, one step names `method`, the key of how the answer was found.
    pub(super) fn lesson(&self, method: &str, work: impl FnOnce() -> Result<Vec<Step>>) -> Result<Vec<Step>> {
        self.or_else(work(), || step!(self, "too-long-method", method = say!(self, method)))
    }

    /// For an input that has an answer, but that the textbook method does not cover.
    pub(super) fn no_lesson(&self, method: &str) -> Vec<Step> {
        vec![step!(self, "no-lesson", method = say!(self, method))]
    }

    fn or_else(&self, steps: Result<Vec<Step>>, summary: impl FnOnce() -> Step) -> Result<Vec<Step>> {
        match steps {
            Ok(steps) if room_after(&steps, LESSON_SIZE).is_some() => Ok(steps),
            Err(error) if error.kind() != ErrorKind::Limit => Err(error),
            _ => self.statement.poll().map(|()| vec![summary()]),
        }
    }

    pub(super) fn forms<'b>(&'b self, domain: &'b Domain) -> Forms<'b> {
        Forms::new(domain, &self.budget)
    }

    pub(super) fn phrase(&self, key: &str, arguments: &[(&str, Argument)]) -> Phrase {
        catalogue::phrase(self.language, key, arguments)
    }

    pub(super) fn step(&self, sentence: Phrase) -> Step {
        let (blocks, claims, steps) = Default::default();
        Step { language: self.language, sentence: sentence.0, blocks, claims, steps }
    }
}

/// Fails unless a lesson reached the answer of the fast method: one of the two would be wrong.
pub(super) fn require_agreement(agrees: bool) -> Result<()> {
    if agrees {
        return Ok(());
    }
    Err(Error::unsupported("the worked solution does not reach the computed answer")
        .with_hint("this is a fault in bezout; please report it"))
}

/// What is left of `room` once the formulas of some steps are printed, if they fit.
fn room_after(steps: &[Step], mut room: usize) -> Option<usize> {
    for step in steps {
        let (mut formulas, mut pieces) = (Vec::new(), Vec::from_iter(&step.sentence));
        for block in &step.blocks {
            match block {
                Block::Formula(formula) => formulas.push(formula),
                Block::Chain { first, links } => {
                    formulas.extend(links.iter().map(|link| &link.0).chain([first]));
                    pieces.extend(links.iter().flat_map(|link| &link.1));
                }
                Block::Table { rows, .. } => pieces.extend(rows.iter().flatten().flatten()),
                Block::Matrix { rows, .. } => formulas.extend(rows.iter().flatten()),
                Block::System(equations) => formulas.extend(equations),
                Block::Division(division) => formulas.extend(division.rows.iter().flatten().flatten()),
                Block::Lattice(lattice) => pieces.extend(
                    lattice.nodes.iter().flat_map(|node| node.subgroup.iter().flatten().chain(&node.field)),
                ),
            }
        }
        let inline =
            pieces.iter().filter_map(|piece| if let Inline::Math(e) = piece { Some(e) } else { None });
        for formula in formulas.into_iter().chain(inline) {
            room -= printed_size(formula, room)?;
        }
        room = room_after(&step.steps, room)?;
    }
    Some(room)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::{Canceller, DEFAULT_MEMORY};

    #[test]
    fn a_cancelled_lesson_stays_an_error() {
        let canceller = Canceller::default();
        let budget = Budget::start(None, DEFAULT_MEMORY, canceller.clone());
        let teacher = Teacher::new(Language::English, &budget);
        assert_eq!(teacher.within_limits(Err(Error::limit("long"))).unwrap().len(), 1);
        canceller.cancel();
        assert_eq!(teacher.within_limits(Err(Error::limit("long"))).unwrap_err().message(), "cancelled");
    }
}
