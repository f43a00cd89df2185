//! Finitely generated abelian groups and permutation groups.

pub(crate) mod permutation;
