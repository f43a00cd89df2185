//! Number fields: minimal polynomials, degrees, primitive elements, and ruler and compass.

mod constructible;
mod minimal;
mod primitive;
mod tower;

pub(crate) use constructible::teach as teach_constructibility;
pub(super) use minimal::irreducibility;
pub(crate) use minimal::teach as teach_minimal_polynomial;
pub(crate) use primitive::teach as teach_primitive_element;
pub(crate) use tower::teach as teach_degree;
pub(super) use tower::tower;
