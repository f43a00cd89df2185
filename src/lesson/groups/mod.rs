//! Abelian groups: their structure, the order of an element, and isomorphisms.

mod common;
mod exchanges;
mod isomorphism;
mod order;
mod structure;

pub(crate) use isomorphism::{teach_comparison, teach_homomorphism};
pub(crate) use order::teach_order;
pub(crate) use structure::{teach_question, teach_structure};
