//! The complex roots of an integer polynomial, isolated with proof.

mod aberth;
mod disc;
mod float;
mod horner;
mod order;
mod roots;
mod rough;
#[cfg(test)]
mod tests;

pub(crate) use roots::ComplexRoots;
