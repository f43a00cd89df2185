//! Lessons on finite fields and on the quotients K[x]/(P).

mod conjugates;
mod construction;
mod counting;
mod inverse;
mod isomorphism;
mod presentation;

pub(crate) use conjugates::teach_minimal_polynomial;
pub(crate) use construction::{teach_construction, teach_multiplication};
pub(crate) use counting::{teach_count, teach_order};
pub(crate) use inverse::teach_inverse;
pub(crate) use isomorphism::teach_morphism;
