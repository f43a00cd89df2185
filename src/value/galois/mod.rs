//! Galois groups and the correspondence, for the fields and polynomials of the language.

mod constructible;
mod exact;
mod extensions;
mod normality;
pub(super) mod origin;
pub(super) mod placement;
mod polynomials;
mod splitting_fields;
mod writer;

pub(crate) use constructible::is_constructible;
pub(crate) use extensions::{automorphisms, of_extension, subfields};
pub(crate) use normality::is_normal;
pub(crate) use origin::Origin;
pub(crate) use placement::primitive_element;
pub(crate) use polynomials::of_polynomial;
pub(crate) use splitting_fields::{normal_closure, splitting_field};
