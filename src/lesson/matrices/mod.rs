//! Matrices by hand: elimination, normal forms and Diophantine systems, as row and column operations.

mod board;
mod determinant;
mod diophantine;
mod elimination;
mod hermite;
mod smith;

pub(crate) use determinant::teach_determinant;
pub(crate) use diophantine::teach_system;
pub(crate) use elimination::{teach_echelon, teach_inverse, teach_kernel, teach_rank};
pub(crate) use hermite::teach_hermite;
pub(super) use smith::reduce_integers;
pub(crate) use smith::{teach_divisors, teach_smith};
