//! Galois groups of polynomials, and the Galois correspondence.

mod correspondence;
mod group;
mod radicals;
mod small_degrees;

pub(crate) use correspondence::{teach as teach_correspondence, teach_automorphisms};
pub(crate) use group::teach as teach_group;
