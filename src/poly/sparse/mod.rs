//! Sparse polynomials in any number of variables.

mod accumulate;
mod division;
pub(crate) mod gcd;
mod grid;
pub(crate) mod interpolation;
mod layout;
mod packing;
mod power;
mod product;
mod ring;
mod simplex;
mod slabs;
pub(crate) mod slices;
mod slots;
mod terms;
#[cfg(test)]
mod tests;
mod variables;

pub(crate) use packing::Packing;
pub(crate) use ring::SparseRing;
pub(crate) use terms::Sparse;
