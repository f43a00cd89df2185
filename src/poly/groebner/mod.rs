//! Gröbner bases: F4 over any field, modular over QQ, and a change of order for lex.

mod bases;
mod f4;
mod fglm;
mod lifting;
mod matrix;
mod monomials;
#[cfg(test)]
mod tests;

pub(crate) use bases::{cofactors, field_basis, rational_basis, remainder};
pub(crate) use monomials::Order;
