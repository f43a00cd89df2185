//! Sparse polynomials in any number of variables.

mod accumulate;
mod division;
mod grid;
mod layout;
mod power;
mod product;
mod ring;
mod terms;
#[cfg(test)]
mod tests;
mod variables;

pub(crate) use ring::SparseRing;
pub(crate) use terms::Sparse;
