//! Permutations of `0..n` and the groups that they generate.

mod chain;
mod difference;
mod element;
mod families;
mod generated;
mod giant;
mod homomorphism;
mod invariants;
mod isomorphism;
mod lattice;
mod linear;
mod names;
mod numbered;
mod presentation;
mod series;
#[cfg(test)]
mod tests;

pub(crate) use difference::Difference;
pub(crate) use element::Permutation;
pub(crate) use generated::PermutationGroup;
pub(crate) use homomorphism::Homomorphism;
pub(crate) use lattice::Lattice;
pub(crate) use names::Name;
pub(crate) use presentation::Presentation;
