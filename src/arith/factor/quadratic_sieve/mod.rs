//! The self-initialising quadratic sieve, whose cost depends only on the size of the number.
//!
//! It gathers integers `u` for which `u² − kn` has only small primes, and multiplies some of them
//! into a congruence of squares modulo `n`.

mod base;
mod family;
mod kernel;
mod relations;
mod search;
mod sieve;

pub(super) use search::divisor;
