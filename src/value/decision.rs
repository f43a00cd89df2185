//! Deciding whether a form vanishes under some hypotheses.

use super::conditions::Conditions;
use super::form::Form;
use super::formal::Formal;
use super::forms::{Exponentials, Forms};
use super::hypotheses::Consequence;
use super::refute::{Counterexample, refute};
use super::trials::Search;
use crate::error::{ErrorKind, Result};
use crate::num::thresholds::DEAR_PROOF_DEPTH;

/// Bytes within which a proof about functions is sought before every point has been tried.
const FIRST_PROOF_MEMORY: u64 = 16 << 20;

pub(crate) enum Finding {
    /// Nothing satisfies the hypotheses.
    Vacuous,
    Proved,
    Refuted(Counterexample),
    Unknown,
}

impl Search<'_> {
    pub(crate) fn decide(&self) -> Result<Finding> {
        let (forms, hypotheses) = (&self.forms, self.hypotheses);
        if self.laws.is_empty() && hypotheses.are_rational(forms, self.goal) {
            return self.decide_rational();
        }
        let is_deep = self.goal.depth() > DEAR_PROOF_DEPTH;
        if let Some(example) = if is_deep { self.thoroughly()? } else { self.quickly()? } {
            return Ok(Finding::Refuted(example));
        }
        let small = forms.budget.with_memory(FIRST_PROOF_MEMORY);
        let first = hypotheses.imply(&Forms::new(forms.domain, &small), self.goal);
        match first {
            Ok(Consequence::Vacuous) => return Ok(Finding::Vacuous),
            Ok(Consequence::Follows) => return Ok(Finding::Proved),
            _ => forms.budget.poll()?,
        }
        if !is_deep && let Some(example) = self.thoroughly()? {
            return Ok(Finding::Refuted(example));
        }
        match first {
            Err(error) if error.kind() == ErrorKind::Limit => {
                Ok(match hypotheses.imply(forms, self.goal)? {
                    Consequence::Vacuous => Finding::Vacuous,
                    Consequence::Follows => Finding::Proved,
                    Consequence::Open => Finding::Unknown,
                })
            }
            Err(_) => Ok(Finding::Unknown),
            Ok(_) => {
                // A difference too small for any precision shows once the rest has cancelled.
                let rewritten = Exponentials::numerators(forms, std::slice::from_ref(self.goal));
                let Some(goal) =
                    rewritten.ok().and_then(|mut all| all.pop()).filter(|goal| goal != self.goal)
                else {
                    return forms.budget.poll().map(|()| Finding::Unknown);
                };
                Ok(found(Search { goal: &goal, ..*self }.quickly()?))
            }
        }
    }

    fn decide_rational(&self) -> Result<Finding> {
        let (forms, hypotheses, goal) = (&self.forms, self.hypotheses, self.goal);
        if hypotheses.zero.iter().all(Form::is_zero) {
            return Ok(match hypotheses.imply(forms, goal)? {
                Consequence::Vacuous => Finding::Vacuous,
                Consequence::Follows => Finding::Proved,
                Consequence::Open => {
                    found(refute(forms, goal, &Conditions::new(hypotheses.nonzero.clone()), self.symbols)?)
                }
            });
        }
        let ideal = Formal::new(forms, hypotheses.all().chain([goal]))?.ideal(
            forms,
            &hypotheses.zero,
            &hypotheses.nonzero,
        )?;
        if ideal.is_unit() {
            return Ok(Finding::Vacuous);
        }
        if ideal.reduce(forms, &forms.numerator(goal)?)?.is_zero() {
            return Ok(Finding::Proved);
        }
        // Fixing some variables is often far quicker than inverting the goal.
        if let Some(example) = self.on(&ideal)? {
            return Ok(Finding::Refuted(example));
        }
        let failing = ideal.inverting(forms, std::slice::from_ref(goal))?;
        if failing.is_unit() { Ok(Finding::Proved) } else { self.on(&failing).map(found) }
    }
}

fn found(example: Option<Counterexample>) -> Finding {
    example.map_or(Finding::Unknown, Finding::Refuted)
}
