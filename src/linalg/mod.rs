//! Matrices and their normal forms.

mod arithmetic;
pub(crate) mod division_free;
mod echelon;
pub(crate) mod fraction_free;
mod hermite;
mod hessenberg;
pub(crate) mod integer;
pub(crate) mod lll;
mod matrix;
mod smith;
#[cfg(test)]
mod tests;

pub(crate) use arithmetic::{identity, product};
pub(crate) use echelon::{determinant, echelon, kernel, kernel_of_reduced};
pub(crate) use hermite::{hermite, hermite_transform};
pub(crate) use hessenberg::charpoly;
pub(crate) use matrix::{Matrix, complement};
pub(crate) use smith::{Smith, smith_diagonal, smith_transform};
