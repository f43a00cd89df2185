//! Field extensions: linear relations among elements, finite fields, number fields and complex roots.

mod complex_roots;
mod finite;
mod number;
mod relation;

pub(crate) use complex_roots::ComplexRoots;
pub(crate) use finite::{count_irreducible, irreducible_numbers, least_root};
pub(crate) use number::{Algebraic, Lattice, NumberField, Subfield, Tidy};
pub(crate) use relation::{Dependence, first_integer_relation, first_relation};
