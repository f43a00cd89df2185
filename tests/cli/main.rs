//! The `bezout` command, run as a user runs it.

mod batch;
mod documents;
mod flags;
mod process;
#[cfg(unix)]
mod prompt;
mod statements;
