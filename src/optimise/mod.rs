//! Evaluating expressions in few arithmetic operations, and writing that as code.
//!
//! It knows no algebra beyond distributing and regrouping: the caller offers equal spellings to start from.

mod code;
mod horner;
mod net;
mod pairs;
mod program;
mod search;
mod spelling;

pub(crate) use code::{Target, function};
pub(crate) use search::{Scheme, cheapest};
