//! Number fields QQ[t]/(T): arithmetic, extensions, factoring and subfields.

mod element;
mod extension;
mod factor;
mod field;
mod gcd;
mod minimal;
mod order;
mod size;
#[cfg(test)]
mod tests;
mod trager;

pub(crate) use element::Algebraic;
pub(crate) use extension::Extension;
pub(crate) use field::NumberField;
