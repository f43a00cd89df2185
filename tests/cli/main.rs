//! The `bezout` command, run as a user runs it.

mod batch;
mod flags;
mod process;
#[cfg(unix)]
mod prompt;
mod statements;
