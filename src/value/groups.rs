//! Arithmetic on groups, elements and maps, handed to the kind that it concerns.

use super::abelian::arithmetic as abelian;
use super::data::Value;
use super::permutations::arithmetic as permutations;
use super::verdict::Verdict;
use crate::budget::Budget;
use crate::error::Result;

pub(crate) use abelian::negated;

pub(crate) fn concerns(value: &Value) -> bool {
    abelian::concerns(value) || permutations::concerns(value)
}

pub(crate) fn sum(terms: &[Value], budget: &Budget) -> Result<Value> {
    if terms.iter().any(permutations::concerns) {
        return Err(permutations::refusal("sum", terms).with_hint("these are multiplied, with *"));
    }
    abelian::sum(terms, budget)
}

pub(crate) fn product(factors: &[Value], budget: &Budget) -> Result<Value> {
    let product =
        if factors.iter().any(permutations::concerns) { permutations::product } else { abelian::product };
    product(factors, budget)
}

pub(crate) fn quotient(top: Value, bottom: Value, budget: &Budget) -> Result<Value> {
    let has_permutations = permutations::concerns(&top) || permutations::concerns(&bottom);
    if has_permutations {
        permutations::quotient(top, bottom, budget)
    } else {
        abelian::quotient(top, bottom, budget)
    }
}

pub(crate) fn power(base: Value, exponent: Value, budget: &Budget) -> Result<Value> {
    let power = if permutations::concerns(&base) { permutations::power } else { abelian::power };
    power(base, exponent, budget)
}

/// Decides an equality, if it is one of groups, of elements or of maps.
pub(crate) fn equality(left: &Value, right: &Value, budget: &Budget) -> Result<Option<Verdict>> {
    match permutations::equality(left, right, budget)? {
        None => abelian::equality(left, right, budget),
        verdict => Ok(verdict),
    }
}
