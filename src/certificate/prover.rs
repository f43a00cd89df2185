//! The method for each kind of goal.

use super::oracle::Oracle;
use super::{claims, euclid, fields, primes};
use crate::budget::Budget;
use crate::check::{self, Certificate, Goal, Proof};
use crate::error::Result;
use crate::expr::Expr;
use crate::syntax::print;
use crate::value::Verdict;

/// The certificate of a statement that stands alone. `evaluate` answers other such statements.
pub(crate) fn certify(
    statement: &Expr,
    answer: &str,
    verdict: &Verdict,
    evaluate: &dyn Fn(&Expr) -> Result<Expr>,
    budget: &Budget,
) -> Result<Certificate> {
    let oracle = &Oracle { evaluate, budget };
    let prover = |goal: Goal<'_>| match goal {
        Goal::Computation => Ok(Some(Proof::Computation {})),
        Goal::Open => Ok(None),
        Goal::Equal(ring, link) => claims::equality(oracle, ring, link, verdict),
        Goal::Refuted(claim) => claims::counterexample(claim, verdict),
        Goal::Prime(n) => primes::primality(n, budget),
        Goal::Composite(n) => primes::compositeness(n, budget).map(Some),
        Goal::Irreducible(ring, f) => fields::irreducibility(oracle, ring, f),
        Goal::Reducible(ring, f) => fields::reducibility(oracle, ring, f),
        Goal::Field(ring) => fields::field(oracle, ring),
        Goal::Member(ring, number) => fields::membership(ring, number),
        Goal::Coprime(ring, values) => euclid::cofactors(oracle, ring, values).map(Some),
        Goal::Clash(ring, system) => euclid::clash(oracle, ring, system),
        Goal::Hermite(ring, m) => euclid::transforms(oracle, ring, "hermite_transform", m).map(Some),
        Goal::Smith(ring, m) => euclid::transforms(oracle, ring, "smith_transform", m).map(Some),
        Goal::Invertible => {
            Ok(Some(Proof::Inverse { matrix: oracle.ask_text(&format!("matrix(inverse({answer}))"))? }))
        }
        Goal::Isomorphic([a, b]) => {
            let question = format!("isomorphism({}, {})", print(a, budget)?, print(b, budget)?);
            Ok(Some(Proof::Map { map: oracle.ask_text(&question)? }))
        }
    };
    check::assemble(&print(statement, budget)?, answer, &prover, budget)
}
