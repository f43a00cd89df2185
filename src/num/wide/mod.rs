//! Residues modulo an odd number of several words, for polynomial arithmetic.

mod modulus;
mod transform;

pub(crate) use modulus::{Wide, WideModulus};
pub(crate) use transform::{PrimeSystem, WideTransform};
