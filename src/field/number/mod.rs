//! Number fields QQ[t]/(T): arithmetic, extensions, factoring and subfields.

mod belabas;
mod blocks;
mod element;
mod embeddings;
mod extension;
mod factor;
mod field;
mod gcd;
mod ideal;
mod lattice;
mod maximal;
mod minimal;
mod multivariate;
mod order;
mod rows;
mod short;
mod size;
mod subfields;
#[cfg(test)]
mod tests;
mod tidy;
mod trager;
mod vectors;

pub(crate) use element::Algebraic;
pub(crate) use field::NumberField;
pub(crate) use lattice::Lattice;
pub(crate) use subfields::Subfield;
pub(crate) use tidy::Tidy;
