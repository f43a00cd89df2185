//! The public face: definitions, limits and answers, and the evaluator behind them.

mod abelian;
mod answer;
mod arguments;
mod calls;
mod certify;
mod chains;
mod claims;
mod counting;
mod definitions;
mod evaluate;
mod expression;
mod given;
mod host;
mod host_call;
mod items;
mod permutations;
mod polynomial;
mod quote;
mod residues;
mod rings;
mod scope;
mod session;
mod settings;
mod spelling;
mod standalone;
mod typed;

pub use answer::{Answer, Truth};
pub use expression::{Expression, Head};
pub use polynomial::Polynomial;
pub use session::{Engine, Statements};
pub use settings::Settings;
