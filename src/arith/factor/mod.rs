//! Factoring integers, one file a method.

mod curve;
mod ecm;
mod quadratic_sieve;
mod rho;
mod stages;
#[cfg(test)]
mod tests;

pub(crate) use stages::{factor, small_divisor};
