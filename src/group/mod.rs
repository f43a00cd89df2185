//! Finitely generated abelian groups and permutation groups.

pub(crate) mod abelian;
pub(crate) mod permutation;
