//! The certificate checker, described in docs/certificates.md.
//!
//! It reads the statement and the answer, derives the goals that they need, and verifies a proof of each.
//! Its arithmetic on polynomials, matrices and permutations is its own, and naive on purpose.

mod abelian;
pub(crate) mod algebra;
mod atoms;
pub(crate) mod claims;
mod dense;
pub(crate) mod division;
mod euclid;
mod factors;
mod fields;
mod format;
mod goals;
mod irreducible;
mod isomorphisms;
mod matrices;
pub(crate) mod over_integers;
mod permutations;
pub(crate) mod primes;
pub(crate) mod reader;
mod rings;
mod statement;
pub(crate) mod text;
mod verify;

pub use format::Certificate;
pub(crate) use format::{Base, Congruence, Counterexample, Instance, Local, Proof};
pub(crate) use goals::{Goal, Link};
pub(crate) use rings::Claim;
pub(crate) use statement::{CERTIFIED, RESHAPING};
pub use verify::Established;
pub(crate) use verify::{assemble, verify};
