//! The answer to a claim.

use super::conditions::Conditions;
use super::domain::Domain;
use super::form::Form;
use super::forms::Forms;
use super::refute::Counterexample;
use crate::error::Result;
use crate::expr::Name;
use crate::ring::Ring;

/// An axiom, or a rule proved from axioms, at some values of its wildcards.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub(crate) rule: Name,
    pub(crate) axioms: Vec<Name>,
    /// The sides with their wildcards, and what must not vanish.
    pub(crate) law: ([Form; 2], Vec<Form>),
    pub(crate) bindings: Vec<(Name, Form)>,
    pub(crate) sides: [Form; 2],
    pub(crate) conditions: Conditions,
}

impl Instance {
    pub(crate) fn gap(&self, forms: &Forms<'_>) -> Result<Form> {
        forms.sub(&self.sides[0], &self.sides[1])
    }

    /// The axioms behind some instances, sorted.
    pub(crate) fn axioms(instances: &[Self]) -> Vec<Name> {
        let mut names: Vec<Name> = instances.iter().flat_map(|instance| instance.axioms.clone()).collect();
        names.sort();
        names.dedup();
        names
    }
}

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
    /// What the verdict follows from, beside the hypotheses.
    pub(crate) instances: Vec<Instance>,
}

impl Verdict {
    /// Records the instances of a proof, and names their axioms.
    pub(crate) fn using(self, instances: Vec<Instance>) -> Self {
        let reason =
            (!instances.is_empty()).then(|| format!("using {}", Instance::axioms(&instances).join(", ")));
        Self { reason, instances, ..self }
    }
}
