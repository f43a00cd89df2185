//! What each kind of statement needs.

use super::goals::{Link, Session};
use super::reader::Ground;
use super::rings::Claim;
use super::text::{children, exactly, is_word, parse, require, truth};
use crate::error::Result;
use crate::expr::{Expr, Node};

/// Operators that return their first argument in another shape.
pub(crate) const RESHAPING: [&str; 6] = ["simplify", "expand", "cancel", "together", "apart", "collect"];

pub(crate) const CERTIFIED: [&str; 14] = [
    "xgcd",
    "crt",
    "is_prime",
    "is_irreducible",
    "factor",
    "factors",
    "berlekamp",
    "minpoly",
    "hermite",
    "hermite_transform",
    "smith",
    "smith_transform",
    "isomorphism",
    "is_isomorphic",
];

impl Session<'_> {
    /// Verifies the answer to a statement, and says in words what that means.
    pub(super) fn statement(&mut self, text: &str, answer_text: &str) -> Result<String> {
        let (statement, answer) = (parse(text, self.budget)?, parse(answer_text, self.budget)?);
        let mut claim = Claim::of(&statement, self.budget)?;
        if claim.reader.ground == Ground::Galois {
            self.auxiliary_prime(&claim.reader.algebra.characteristic)?;
        }
        let body = claim.body.clone();
        let value = match body.node() {
            Node::Equal(_) | Node::NotEqual(..) => {
                let is_true = truth(&answer)?;
                self.claim(text, &claim, is_true)?;
                let is_equal = is_true == matches!(body.node(), Node::Equal(_));
                return Ok(if is_equal {
                    "the sides are equal wherever they are defined"
                } else {
                    "two sides differ at a point where they are defined"
                }
                .into());
            }
            Node::Call(name, _) if CERTIFIED.contains(&name.as_str()) => {
                require(
                    claim.hypotheses.is_empty() && !claim.is_reduced,
                    "the checker knows operators only over a ring",
                )?;
                let meaning = self.operator(text, &mut claim, name, &answer)?;
                return self.note_divisors(&claim.reader).map(|()| meaning);
            }
            Node::Call(name, [first, ..]) if RESHAPING.contains(&name.as_str()) => body.at(*first),
            _ => body.clone(),
        };
        let link = Link { sides: [&value, &answer], hypotheses: &claim.hypotheses };
        self.equal(format!("{text} equals {answer_text}"), &claim.reader, link)?;
        Ok("the answer equals the expression wherever both are defined".into())
    }

    fn operator(&mut self, text: &str, claim: &mut Claim<'_>, name: &str, answer: &Expr) -> Result<String> {
        let is_method = |option: &Expr| {
            matches!(option.node(), Node::Equal(_)) && is_word(&children(option)[0], "method")
        };
        let (ring, mut arguments) = (&mut claim.reader, children(&claim.body));
        arguments.retain(|argument| !is_method(argument));
        match name {
            "xgcd" => self.xgcd(ring, exactly(arguments)?, answer),
            "crt" => self.crt(ring, exactly(arguments)?, answer),
            "is_prime" | "is_irreducible" => {
                let [e] = exactly(arguments)?;
                self.primality(ring, &e, name == "is_prime", truth(answer)?)
            }
            "factor" | "factors" | "berlekamp" => {
                let [e] = exactly(arguments)?;
                self.factorisation(ring, &e, answer, name == "factors")
            }
            "minpoly" => self.minimal_polynomial(ring, &arguments, answer),
            "isomorphism" | "is_isomorphic" => {
                self.isomorphism(text, &exactly(arguments)?, answer, name == "isomorphism")
            }
            _ => self.normal_form(ring, name, &arguments, answer),
        }
    }
}
