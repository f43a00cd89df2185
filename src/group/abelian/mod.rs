//! Finitely generated abelian groups, their subgroups, quotients and homomorphisms.

mod decomposition;
mod group;
mod homomorphism;
mod lattice;
mod subgroups;
pub(crate) mod sums;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use group::Abelian;
pub(crate) use homomorphism::{Homomorphism, RingDefect};
pub(crate) use lattice::{Lattice, Vector};
pub(crate) use subgroups::subgroups;
pub(crate) use units::UnitsModulo;
