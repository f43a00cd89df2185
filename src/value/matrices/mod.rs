//! Lists as vectors and matrices, and the hand-over of each question to the quickest method for its ring.

mod arithmetic;
mod determinant;
mod elimination;
mod entries;
mod kernel;
mod normal_forms;
mod table;

pub(crate) use arithmetic::{list_power, list_product, list_quotient, list_sum, polynomial_at};
pub(crate) use table::Table;
