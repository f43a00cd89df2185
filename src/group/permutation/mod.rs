//! Permutations of `0..n` and the groups that they generate.

mod chain;
mod element;
mod families;
mod generated;
mod giant;

pub(crate) use element::Permutation;
pub(crate) use generated::PermutationGroup;
