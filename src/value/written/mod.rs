//! Judging the form in which an expression is written. Each test gives the first fault that it finds.

mod expanded;
mod factored;
mod fractions;
mod parts;

pub(crate) use parts::{Fault, Written};
