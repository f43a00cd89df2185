//! Primes and the arithmetic of integers.

mod discrete_log;
mod eratosthenes;
mod factor;
mod gaussian;
mod jacobi;
pub(crate) mod multiplicative;
mod order;
mod powers;
mod primality;
mod prime_power;
mod pseudoprimes;
mod pythagorean;
pub(crate) mod small;

pub(crate) use discrete_log::{log_in_field, log_modulo};
pub(crate) use eratosthenes::{PRIMES_END, primes};
pub(crate) use factor::{factor, small_divisor};
pub(crate) use gaussian::{factor_gaussian, is_gaussian_prime};
pub(crate) use jacobi::jacobi;
pub(crate) use order::{multiplied, order_dividing, order_modulo, primitive_root};
pub(crate) use powers::remove_factor;
pub(crate) use primality::{is_prime, next_prime};
pub(crate) use prime_power::prime_power;
pub(crate) use pseudoprimes::{PrimeTest, is_carmichael};
pub(crate) use pythagorean::pythagorean_triples;
