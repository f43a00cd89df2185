//! Canonical forms as a ring: the one run-time ring, which serves every tower.

mod angles;
mod arithmetic;
mod calculus;
mod circular;
mod complex_roots;
mod conjugation;
mod denest;
mod dependence;
mod elimination;
mod enclose;
mod euclidean;
mod exponentials;
mod functions;
mod held;
mod norms;
mod plain;
mod polynomials;
mod pythagoras;
mod radicals;
mod read;
mod relations;
mod scalars;
mod span;
mod substitute;
mod symmetric;
#[cfg(test)]
mod tests;
mod typed;
mod zero_test;

pub(crate) use arithmetic::Forms;
pub(crate) use euclidean::EuclideanRing;
pub(super) use exponentials::Exponentials;
pub(crate) use functions::function_arity;
pub(crate) use read::Readings;
pub(super) use typed::{FieldTask, Typed};
