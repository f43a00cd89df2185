//! The exit status.

use std::process::ExitCode;

use bezout::{Answer, Truth};

/// How a run went, from the mildest outcome to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Fine,
    Unknown,
    False,
    Error,
}

impl Status {
    pub(crate) fn of(answer: &Answer) -> Self {
        match answer.truth() {
            None | Some(Truth::True) => Self::Fine,
            Some(Truth::False) => Self::False,
            Some(_) => Self::Unknown,
        }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(match status {
            Status::Fine => 0,
            Status::False => 1,
            Status::Error => 2,
            Status::Unknown => 3,
        })
    }
}
