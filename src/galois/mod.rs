//! Galois groups of polynomials over QQ, as permutations of their complex roots.

mod binomial;
pub(crate) mod correspondence;
mod cycle_types;
mod descent;
mod frobenius;
mod guess;
mod invariant;
mod label;
mod polynomial;
mod quadratics;
mod resolvent;
mod roots;
mod rough;
mod stauduhar;
pub(crate) mod stem;
mod subdirect;
mod suborbits;
mod table;
#[cfg(test)]
mod tests;
mod tuples;

pub(crate) use label::transitive_id;
