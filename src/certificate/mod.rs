//! Finding the proofs that the checker asks for. Nothing here is trusted: each is verified as it is offered.

mod claims;
mod euclid;
mod fields;
mod oracle;
mod over_integers;
mod primes;
mod prover;
mod span;

pub(crate) use prover::certify;
