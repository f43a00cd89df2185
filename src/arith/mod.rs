//! Primes and the arithmetic of integers.

mod eratosthenes;
mod factor;
mod gaussian;
pub(crate) mod multiplicative;
mod powers;
mod primality;
pub(crate) mod small;

pub(crate) use eratosthenes::{PRIMES_END, primes};
pub(crate) use factor::factor;
pub(crate) use gaussian::{factor_gaussian, is_gaussian_prime};
pub(crate) use powers::remove_factor;
pub(crate) use primality::{is_prime, next_prime};
