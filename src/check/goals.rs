//! The goals that a statement needs, and the record of what became of them.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::algebra::{Poly, Role};
use super::format::Proof;
use super::reader::{Ground, Reader};
use super::rings::Claim;
use super::text::decimal;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::Expr;
use crate::num::Int;

/// One equality, under hypotheses.
#[derive(Clone, Copy)]
pub(crate) struct Link<'a> {
    pub(crate) sides: [&'a Expr; 2],
    pub(crate) hypotheses: &'a [Expr],
}

/// What a maker of certificates needs to know about a goal. A stored certificate goes by its text alone.
pub(crate) enum Goal<'a> {
    /// The checker decides it, or has done so.
    Computation,
    /// No proof is known for goals of this kind.
    Open,
    Equal(&'a Reader<'a>, Link<'a>),
    Refuted(&'a Claim<'a>),
    Prime(&'a Int),
    Composite(&'a Int),
    Irreducible(&'a Reader<'a>, &'a Poly),
    Reducible(&'a Reader<'a>, &'a Poly),
    /// The generators of a ring of characteristic 0 make a field.
    Field(&'a Reader<'a>),
    /// A number is a polynomial in those that the ring adjoins.
    Member(&'a Reader<'a>, &'a Poly),
    Coprime(&'a Reader<'a>, &'a [Poly]),
    /// Residues and their moduli.
    Clash(&'a Reader<'a>, [&'a [Poly]; 2]),
    Hermite(&'a Reader<'a>, &'a [Vec<Poly>]),
    Smith(&'a Reader<'a>, &'a [Vec<Poly>]),
    /// The map of the answer has an inverse.
    Invertible,
    Isomorphic(&'a [Expr; 2]),
}

pub(super) type Source<'a> = dyn FnMut(&str, Goal<'_>) -> Result<Option<Proof>> + 'a;

pub(super) struct Session<'a> {
    pub(super) budget: &'a Budget,
    source: &'a mut Source<'a>,
    settled: BTreeSet<String>,
    pub(super) conditions: BTreeSet<String>,
    pub(super) assumptions: BTreeSet<String>,
    pub(super) unproved: IndexSet<String>,
}

pub(super) fn wrong_proof<T>() -> Result<T> {
    Err(Error::domain("a proof is of the wrong kind for its goal"))
}

impl<'a> Session<'a> {
    pub(super) fn new(source: &'a mut Source<'a>, budget: &'a Budget) -> Self {
        let (settled, conditions, assumptions, unproved) = Default::default();
        Self { budget, source, settled, conditions, assumptions, unproved }
    }

    /// Verifies the proof of a goal, or else records the goal as unproved.
    pub(super) fn prove(
        &mut self,
        text: String,
        goal: Goal<'_>,
        verify: impl FnOnce(&mut Self, Proof) -> Result<()>,
    ) -> Result<()> {
        self.budget.poll()?;
        if self.settled.contains(&text) {
            return Ok(());
        }
        match (self.source)(&text, goal)? {
            Some(proof) => verify(self, proof)?,
            None => drop(self.unproved.insert(text.clone())),
        }
        self.settled.insert(text);
        Ok(())
    }

    /// The proof of a goal without which nothing is established.
    pub(super) fn demand(&mut self, text: &str, goal: Goal<'_>) -> Result<Proof> {
        (self.source)(text, goal)?
            .ok_or_else(|| Error::domain("the witness does not speak of this statement"))
    }

    /// Asks that the witness name a goal that the checker has decided on its own.
    pub(super) fn computed(&mut self, text: &str) -> Result<()> {
        if self.demand(text, Goal::Computation)? == (Proof::Computation {}) { Ok(()) } else { wrong_proof() }
    }

    pub(super) fn open(&mut self, text: String) -> Result<()> {
        self.prove(text, Goal::Open, |_, _| wrong_proof())
    }

    /// Turns into conditions the divisors that might vanish.
    pub(super) fn note_divisors(&mut self, reader: &Reader<'_>) -> Result<()> {
        let algebra = &reader.algebra;
        let is_domain = reader.generators().is_empty() && reader.ground != Ground::Residues;
        for divisor in &reader.divisors {
            let is_fixed =
                algebra.unknowns(divisor).iter().all(|&var| algebra.vars[var].role == Role::Parameter);
            if !is_fixed || !algebra.is_regular(divisor)? {
                let text = algebra.unsigned_text(divisor)?;
                self.conditions.insert(if is_domain {
                    format!("{text} != 0")
                } else {
                    format!("{text} is invertible")
                });
            }
        }
        Ok(())
    }

    pub(super) fn decimal(&self, n: &Int) -> Result<String> {
        decimal(n, self.budget)
    }
}
