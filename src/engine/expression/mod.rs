//! Expressions as a host program builds, walks and stores them.

mod arithmetic;
mod graphs;
mod serial;
mod term;

pub use term::{Expression, Head};
