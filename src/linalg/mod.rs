//! Matrices and their normal forms.

mod arithmetic;
mod echelon;
mod hermite;
pub(crate) mod integer;
pub(crate) mod lll;
mod matrix;
mod smith;

pub(crate) use arithmetic::{identity, product};
pub(crate) use echelon::kernel;
pub(crate) use hermite::{hermite, hermite_transform};
pub(crate) use matrix::Matrix;
pub(crate) use smith::{Smith, smith_diagonal, smith_transform};
