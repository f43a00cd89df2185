//! Matrices over ZZ.

mod normal_forms;

pub(crate) use normal_forms::{
    hermite, hermite_transform, inverse_unimodular, kernel, smith_diagonal, smith_transform,
};
