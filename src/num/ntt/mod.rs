//! Exact cyclic convolution of integer sequences, by transforms modulo up to four 50-bit primes.

mod butterflies;
mod lanes;
mod plan;
mod primes;

pub(crate) use plan::{Digits, Plan, Spectrum};
pub(crate) use primes::PRIMES;
