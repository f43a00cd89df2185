//! The e-graph rewriter. Canonical forms decide which classes are equal; rules and operators add shapes.

mod analysis;
mod derivation;
mod extract;
mod graph;
mod laws;
mod loading;
mod matching;
mod prove;
mod radicals;
mod rules;
mod saturate;
mod shapes;
mod term;

pub(crate) use prove::{decide, simplify_under};
pub(crate) use radicals::tidied as with_tidy_radicals;
pub(crate) use rules::Rules;
pub(crate) use saturate::{Simplified, held_forms, simplify};
