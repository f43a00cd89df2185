//! Lessons on finite fields and on the quotients K[x]/(P).

mod conjugates;
mod construction;
mod inverse;
mod isomorphism;
mod presentation;

pub(crate) use conjugates::teach_minimal_polynomial;
pub(crate) use construction::{teach_construction, teach_multiplication};
pub(crate) use inverse::teach_inverse;
pub(crate) use isomorphism::teach_morphism;
