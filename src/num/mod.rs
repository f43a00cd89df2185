//! Integers, rationals, word-size moduli and the number-theoretic transform.

pub(crate) mod ball;
mod big;
mod decimal;
mod dot;
mod int;
pub(crate) mod kronecker;
mod lehmer;
pub(crate) mod montgomery;
pub(crate) mod ntt;
mod pow_mod;
mod random;
mod rational;
pub(crate) mod simd;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;
pub(crate) mod word;
pub(crate) mod word_slices;

pub(crate) use int::Int;
pub(crate) use random::Random;
pub(crate) use rational::Rational;
pub(crate) use word::Modulus;
