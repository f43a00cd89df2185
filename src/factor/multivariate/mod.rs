//! Factoring in several variables, over ZZ, finite fields and number fields.
//!
//! Contents, multiplicities and the structure of the exponents come first. What remains is factored
//! with values for all variables but one, and the factors regain one variable at a time, by Hensel
//! lifting in a plane and sparse interpolation. Random choices affect only the time taken: factors are
//! confirmed by division, and are irreducible because the images allow no more of them.

mod contents;
mod domain;
mod fields;
mod integers;
mod lifting;
mod plane;
mod recombination;
mod squarefree;
mod structure;
#[cfg(test)]
mod tests;

pub(crate) use domain::{Domain, Factors, Splitting, with_cofactor};
pub(crate) use fields::OverField;
pub(crate) use integers::OverIntegers;
pub(crate) use lifting::Anchored;
pub(crate) use squarefree::squarefree;
pub(crate) use structure::factor;
