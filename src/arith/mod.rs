//! Primes and the arithmetic of integers.

mod eratosthenes;
mod factor;
mod powers;
mod primality;
pub(crate) mod small;

pub(crate) use factor::factor;
pub(crate) use primality::is_prime;
