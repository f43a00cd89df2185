//! Field extensions: linear relations among elements, and finite fields.

mod complex_roots;
mod finite;
mod relation;

pub(crate) use complex_roots::ComplexRoots;
pub(crate) use finite::{count_irreducible, irreducible_numbers, least_root};
pub(crate) use relation::{Dependence, first_integer_relation, first_relation};
