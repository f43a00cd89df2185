//! Checking a stored certificate, and assembling a new one by the same walk.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use indexmap::IndexMap;

use super::format::{Certificate, Entry, FORMAT, Proof, VERSION, require_version};
use super::goals::{Goal, Session, Source};
use super::text::require;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};

/// What an accepted certificate shows. It displays as the lines that `bezout check` prints.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Established {
    statement: String,
    answer: String,
    meaning: String,
    conditions: Vec<String>,
    assumptions: Vec<String>,
    unproved: Vec<String>,
}

impl Established {
    /// The statement, which stands alone.
    pub fn statement(&self) -> &str {
        &self.statement
    }

    /// Its answer.
    pub fn answer(&self) -> &str {
        &self.answer
    }

    /// Where the answer holds, like `x - 1 != 0`.
    pub fn conditions(&self) -> &[String] {
        &self.conditions
    }

    /// The axioms that the proof trusts.
    pub fn assumptions(&self) -> &[String] {
        &self.assumptions
    }

    /// The parts with no witness. The answer is established only if they are true.
    pub fn unproved(&self) -> &[String] {
        &self.unproved
    }
}

impl fmt::Display for Established {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = if self.unproved.is_empty() { "established" } else { "incomplete" };
        write!(f, "{verdict}: {}  =>  {}", self.statement, self.answer)?;
        if self.unproved.is_empty() {
            write!(f, "\n  that is: {}", self.meaning)?;
        }
        let lists =
            [("where", &self.conditions), ("assuming", &self.assumptions), ("unproved", &self.unproved)];
        lists
            .iter()
            .try_for_each(|(label, list)| list.iter().try_for_each(|item| write!(f, "\n  {label}: {item}")))
    }
}

fn establish<'a>(
    statement: &str,
    answer: &str,
    source: &'a mut Source<'a>,
    budget: &'a Budget,
) -> Result<Established> {
    let mut session = Session::new(source, budget);
    let meaning = session.statement(statement, answer).map_err(|error| match error.kind() {
        ErrorKind::Limit => error,
        _ => Error::domain(error.message()),
    })?;
    Ok(Established {
        statement: statement.into(),
        answer: answer.into(),
        meaning,
        conditions: session.conditions.into_iter().collect(),
        assumptions: session.assumptions.into_iter().collect(),
        unproved: session.unproved.into_iter().collect(),
    })
}

/// A refusal is a `domain` error.
pub(crate) fn verify(certificate: &Certificate, budget: &Budget) -> Result<Established> {
    require_version(&certificate.format, certificate.version)?;
    let entries = certificate.witness.iter().map(|entry| (entry.goal.as_str(), (&entry.proof, false)));
    let mut entries: BTreeMap<_, _> = entries.collect();
    require(entries.len() == certificate.witness.len(), "the witness has a goal twice")?;
    let unproved: BTreeSet<&str> = certificate.unproved.iter().map(String::as_str).collect();
    let mut source = |text: &str, _: Goal<'_>| match entries.get_mut(text) {
        Some((proof, is_used)) => {
            *is_used = true;
            Ok(Some(Proof::clone(proof)))
        }
        None if unproved.contains(text) => Ok(None),
        None => Err(Error::domain(format!(
            "there is no proof of the goal: {}",
            text.chars().take(200).collect::<String>()
        ))),
    };
    let established = establish(&certificate.statement, &certificate.answer, &mut source, budget)?;
    require(
        entries.values().all(|entry| entry.1),
        "the witness speaks of a goal that the statement does not have",
    )?;
    let sorted = |list: &[String]| {
        let mut list = list.to_vec();
        list.sort();
        list
    };
    require(
        sorted(&certificate.conditions) == established.conditions,
        "the proof needs other conditions than those listed",
    )?;
    require(
        sorted(&certificate.assumptions) == established.assumptions,
        "the proof needs other assumptions than those listed",
    )?;
    require(
        sorted(&certificate.unproved) == sorted(&established.unproved),
        "other parts are unproved than those listed",
    )?;
    Ok(established)
}

/// The certificate made of the proofs that `prover` offers, each verified as it comes.
pub(crate) fn assemble(
    statement: &str,
    answer: &str,
    prover: &dyn Fn(Goal<'_>) -> Result<Option<Proof>>,
    budget: &Budget,
) -> Result<Certificate> {
    let mut proofs = IndexMap::<String, Option<Proof>>::new();
    let mut source = |text: &str, goal: Goal<'_>| {
        if !proofs.contains_key(text) {
            proofs.insert(text.into(), prover(goal)?);
        }
        Ok(proofs[text].clone())
    };
    let Established { statement, answer, conditions, assumptions, unproved, .. } =
        establish(statement, answer, &mut source, budget)?;
    let witness =
        proofs.into_iter().filter_map(|(goal, proof)| Some(Entry { goal, proof: proof? })).collect();
    Ok(Certificate {
        format: FORMAT.into(),
        version: VERSION,
        statement,
        answer,
        conditions,
        assumptions,
        unproved,
        witness,
    })
}
