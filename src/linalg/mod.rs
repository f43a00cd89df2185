//! Matrices and their normal forms.

mod echelon;
mod matrix;

pub(crate) use echelon::{echelon, kernel};
pub(crate) use matrix::Matrix;
