//! Abelian groups, their elements and their maps as values.

pub(crate) mod arithmetic;
mod elements;
pub(super) mod group;
mod units;

pub(crate) use group::{AbelianGroup, AbelianMap};
