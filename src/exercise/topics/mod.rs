//! The kinds of question of each topic. Most are built backwards from a pleasant answer.

pub(super) mod congruences;
pub(super) mod euclid;
pub(super) mod extensions;
pub(super) mod finite_fields;
pub(super) mod groups;
pub(super) mod identities;
pub(super) mod matrices;
pub(super) mod modular;
pub(super) mod polynomials;
