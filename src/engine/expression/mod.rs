//! Expressions as a host program builds, walks and stores them.

mod arithmetic;
mod graphs;
mod head;
mod serial;
mod term;

pub use head::Head;
pub use term::Expression;
