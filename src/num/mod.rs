//! Integers, rationals, word-size moduli and the number-theoretic transform.

pub(crate) mod ball;
mod big;
pub(crate) mod carryless;
mod decimal;
mod divisor;
mod dot;
mod gcd;
mod int;
pub(crate) mod kronecker;
mod lehmer;
mod limbs;
pub(crate) mod montgomery;
pub(crate) mod ntt;
pub(crate) mod parallel;
mod pieces;
mod pow_mod;
mod random;
mod rational;
mod reducer;
mod remainders;
pub(crate) mod simd;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;
mod tuning;
pub(crate) mod wide;
pub(crate) mod word;
pub(crate) mod word_slices;

pub(crate) use divisor::Divisor;
pub(crate) use int::Int;
pub(crate) use random::Random;
pub(crate) use rational::Rational;
pub(crate) use reducer::Reducer;
pub(crate) use remainders::Remainders;
pub(crate) use word::Modulus;
