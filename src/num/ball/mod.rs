//! Rigorous complex arithmetic: each result is a rectangle that is proved to hold the true value.

mod complex;
mod context;
mod elementary;
mod real;
#[cfg(test)]
mod tests;

pub(crate) use context::{Ball, Balls};
