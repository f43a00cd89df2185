//! Permutations, their groups and the maps between those, as values.

pub(crate) mod arithmetic;
pub(super) mod group;
mod maps;
mod names;

pub(crate) use group::{GroupMap, Permutations, Side};
