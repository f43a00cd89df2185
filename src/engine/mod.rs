//! The public face: definitions, limits and answers, and the evaluator behind them.

mod abelian;
mod answer;
mod claims;
mod counting;
mod definitions;
mod evaluate;
mod permutations;
mod quote;
mod residues;
mod rings;
mod scope;
mod session;
mod settings;

pub use answer::{Answer, Truth};
pub use session::{Engine, Statements};
pub use settings::Settings;
