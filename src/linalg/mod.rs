//! Matrices and their normal forms.

mod echelon;
pub(crate) mod lll;
mod matrix;

pub(crate) use echelon::kernel;
pub(crate) use matrix::Matrix;
