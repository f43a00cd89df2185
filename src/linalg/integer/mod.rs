//! Matrices over ZZ, by modular and p-adic methods. Primes and random choices affect only the time taken.

mod bounds;
mod charpoly;
mod dixon;
mod echelon;
mod lattice;
mod lu;
mod normal_forms;
mod remainders;
mod solve;

pub(crate) use charpoly::charpoly;
pub(crate) use echelon::{adjugate, rank, reduce};
pub(crate) use normal_forms::{
    hermite, hermite_transform, inverse_unimodular, smith_diagonal, smith_transform,
};
pub(crate) use solve::determinant;
