//! Primes and the arithmetic of integers.

mod primality;
pub(crate) mod small;

pub(crate) use primality::is_prime;
