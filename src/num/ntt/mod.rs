//! Exact cyclic convolution of integer sequences, by transforms modulo 50-bit primes.

mod blocks;
mod butterflies;
mod entries;
mod lanes;
mod passes;
mod plan;
mod primes;

pub(crate) use blocks::Blocks;
pub(crate) use entries::Digits;
pub(crate) use passes::{CacheLine, DIGIT_BITS};
pub(crate) use plan::{Plan, Spectrum};
pub(crate) use primes::{MAX_PRIMES, PRIMES, prime};
