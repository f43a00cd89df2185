//! Lists as vectors and matrices.

mod arithmetic;
mod table;

pub(crate) use arithmetic::{list_power, list_product, list_quotient, list_sum};
