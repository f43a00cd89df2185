//! Textbook methods that return structured steps. `docs/lessons.md` says how to add one.

pub(crate) mod binary_gcd;
mod builder;
pub(crate) mod catalogue;
pub(crate) mod cyclotomic;
pub(crate) mod division;
pub(crate) mod euclid;
pub(crate) mod extensions;
pub(crate) mod factoring;
pub(crate) mod fields;
mod formula;
pub(crate) mod galois;
pub(crate) mod groups;
pub(crate) mod identity;
pub(crate) mod matrices;
pub(crate) mod modular;
pub(crate) mod permutations;
pub(crate) mod question;
pub(crate) mod remainders;
mod teacher;

pub(crate) use teacher::Teacher;
