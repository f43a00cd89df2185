//! Drawing exercises. `docs/teaching.md` says how to add a kind of question.

mod dice;
mod drawing;
mod question;
mod table;
mod topic;
mod topics;

pub use drawing::Exercise;
pub use topic::{Level, Topic};
