//! The answer to a claim.

use super::conditions::Conditions;
use super::domain::Domain;
use super::form::Form;
use super::refute::Counterexample;

#[derive(Clone, Debug, Default)]
pub(crate) struct Verdict {
    /// `None` is unknown.
    pub(crate) truth: Option<bool>,
    pub(crate) domain: Domain,
    /// Where a true claim holds.
    pub(crate) conditions: Conditions,
    pub(crate) counterexample: Option<Counterexample>,
    /// The two sides that the counterexample tells apart.
    pub(crate) sides: Option<[Form; 2]>,
    /// Why it is unknown, which link is false, or which axioms the proof trusts.
    pub(crate) reason: Option<String>,
    /// Whether it answers a question, like `is_factored`, so that `false` is no failure.
    pub(crate) is_question: bool,
}
