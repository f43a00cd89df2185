//! Rings as values, and the algorithms that are written once for all of them.

#[cfg(test)]
pub(crate) mod axioms;
pub(crate) mod crt;
pub(crate) mod euclid;
mod gaussian;
mod integers;
mod rationals;
mod residues;
mod traits;
mod wide_residues;
mod word_residues;

pub(crate) use gaussian::{Gaussian, GaussianIntegers};
pub(crate) use integers::Integers;
pub(crate) use rationals::Rationals;
pub(crate) use residues::Residues;
pub(crate) use traits::{Euclidean, Field, FiniteField, Fourier, Ring};
pub(crate) use wide_residues::WideResidues;
pub(crate) use word_residues::WordResidues;
