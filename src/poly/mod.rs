//! Dense and sparse polynomials, their gcds, and the quotients K[X]/(P).

pub(crate) mod adic;
mod binary;
mod compose;
pub(crate) mod composed;
mod dense;
mod division;
pub(crate) mod extension;
pub(crate) mod groebner;
mod half_gcd;
pub(crate) mod integer;
pub(crate) mod multimodular;
mod product;
mod quotient;
pub(crate) mod real_roots;
pub(crate) mod resultant;
mod small_field;
pub(crate) mod sparse;
#[cfg(test)]
mod tests;

pub(crate) use binary::{BinaryModulus, BinaryPolys, Bits};
pub(crate) use compose::Composer;
pub(crate) use dense::{Poly, PolyRing};
pub(crate) use multimodular::Lifter;
pub(crate) use quotient::Quotient;
pub(crate) use small_field::{SmallField, Tables};
