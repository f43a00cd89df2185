//! Factoring polynomials, one file a method.

pub(crate) mod berlekamp;
mod binary;
mod capelli;
pub(crate) mod cyclotomic;
mod distinct_degree;
pub(crate) mod eisenstein;
mod equal_degree;
mod field_roots;
mod finite_field;
mod frobenius;
pub(crate) mod hensel;
mod integers;
pub(crate) mod knapsack;
mod local;
mod logarithmic;
mod modular_roots;
pub(crate) mod multivariate;
mod product_tree;
pub(crate) mod squarefree;
#[cfg(test)]
mod tests;
mod van_hoeij;
mod zassenhaus;

pub(crate) use field_roots::{Term, evaluate_terms, roots_in_field};
pub(crate) use finite_field::over_finite_field;
pub(crate) use integers::over_integers;
pub(crate) use local::degrees_modulo;
pub(crate) use modular_roots::roots_modulo;
