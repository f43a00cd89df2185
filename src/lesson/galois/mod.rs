//! Galois groups of polynomials, and the Galois correspondence.

mod group;
mod radicals;
mod small_degrees;

pub(crate) use group::teach as teach_group;
