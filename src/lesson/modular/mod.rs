//! Lessons on the integers modulo n.

mod common;
pub(crate) mod powers;
pub(crate) mod primality;
pub(crate) mod symbols;
pub(crate) mod trial_division;
pub(crate) mod units;
