//! The list of all operators.

use super::operator::Operator;
use super::{
    abelian, claims, elements, euclid, expressions, factoring, fields, galois, grading, groups, ideals,
    irreducibility, maps, matrices, matrices_normal_forms, modular, numbers, optimise, permutations,
    polynomials, primes, pseudoprimes, remainders, rings, roots, separability, squarefree, structures,
};
use crate::error::{Error, Result};
use crate::syntax::usual_name;

/// Every operator, with the heading that it is listed under.
fn operators() -> impl Iterator<Item = (&'static str, &'static Operator)> {
    let sections = [
        ("Expressions", claims::OPERATORS),
        ("Expressions", expressions::OPERATORS),
        ("Expressions", grading::OPERATORS),
        ("Expressions", optimise::OPERATORS),
        ("Numbers and functions", numbers::OPERATORS),
        ("Euclidean rings", euclid::OPERATORS),
        ("Euclidean rings", remainders::OPERATORS),
        ("Integers and ZZ/n", primes::OPERATORS),
        ("Integers and ZZ/n", pseudoprimes::OPERATORS),
        ("Integers and ZZ/n", modular::OPERATORS),
        ("Integers and ZZ/n", roots::INTEGERS),
        ("Polynomials", polynomials::OPERATORS),
        ("Polynomials", factoring::OPERATORS),
        ("Polynomials", squarefree::OPERATORS),
        ("Polynomials", roots::POLYNOMIALS),
        ("Polynomials", irreducibility::OPERATORS),
        ("Polynomials", fields::POLYNOMIALS),
        ("Polynomials", ideals::OPERATORS),
        ("Rings and fields", structures::OPERATORS),
        ("Rings and fields", rings::OPERATORS),
        ("Rings and fields", elements::OPERATORS),
        ("Rings and fields", fields::OPERATORS),
        ("Rings and fields", separability::OPERATORS),
        ("Rings and fields", maps::OPERATORS),
        ("Matrices", matrices::OPERATORS),
        ("Matrices", matrices_normal_forms::OPERATORS),
        ("Galois theory", galois::OPERATORS),
        ("Groups", groups::OPERATORS),
        ("Groups", abelian::OPERATORS),
        ("Groups", permutations::OPERATORS),
    ];
    sections
        .into_iter()
        .flat_map(|(heading, operators)| operators.iter().map(move |operator| (heading, operator)))
}

pub(crate) fn find(name: &str) -> Option<&'static Operator> {
    let is_named = |operator: &&Operator| {
        operator.signature.strip_prefix(name).is_some_and(|rest| rest.starts_with('('))
    };
    operators().map(|(_, operator)| operator).find(is_named)
}

/// The operator or other name that `name` is most likely a misspelling of.
pub(crate) fn closest<'a>(name: &str, others: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let typed = name.to_lowercase();
    let names = Operator::all().map(|operator| -> &'a str { operator.name() }).chain(others);
    let scored = names
        .filter(|known| known.len().abs_diff(typed.len()) <= 3)
        .map(|known| (strsim::osa_distance(&typed, &known.to_lowercase()), known));
    scored
        .min_by_key(|&(distance, _)| distance)
        .filter(|&(distance, _)| distance <= typed.len().div_ceil(3).min(3))
        .map(|(_, known)| known)
}

impl Operator {
    /// Every operator, section by section.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        operators().map(|(_, operator)| operator)
    }

    /// The operator of that name. The error suggests one, if `name` looks like a slip.
    pub fn named(name: &str) -> Result<&'static Self> {
        find(usual_name(name).unwrap_or(name)).ok_or_else(|| match closest(name, std::iter::empty()) {
            Some(known) => Error::syntax(format!("unknown operator {name}; did you mean {known}?")),
            None => Error::syntax(format!("unknown operator {name}")),
        })
    }

    /// The heading that it is listed under.
    pub fn section(&self) -> &'static str {
        operators()
            .find(|(_, operator)| operator.signature == self.signature)
            .map_or("", |(heading, _)| heading)
    }
}
