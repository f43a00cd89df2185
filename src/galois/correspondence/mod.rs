//! Subfields of a splitting field as subgroups of its Galois group, and back.

mod conjugates;
mod expression;
mod fingerprints;
mod generators;
mod quadratic;
mod section;
mod splitting;

pub(crate) use conjugates::Conjugates;
pub(crate) use expression::{Expression, Monomial};
pub(crate) use generators::{FixedFields, Generator};
pub(crate) use section::{Section, normalizer, overgroups};
pub(crate) use splitting::Splitting;
