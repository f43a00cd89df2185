//! An error to report, whether the engine found it or the program did.

use std::ops::Range;

use bezout::{Error, ErrorKind};

#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) kind: ErrorKind,
    pub(crate) message: String,
    pub(crate) span: Option<Range<usize>>,
    pub(crate) hint: Option<String>,
}

impl Failure {
    /// Input that never reached the engine.
    pub(crate) fn unreadable(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Syntax, message: message.into(), span: None, hint: None }
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Unsupported, ..Self::unreadable(message) }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self {
            kind: error.kind(),
            message: error.message().into(),
            span: error.span(),
            hint: error.hint().map(String::from),
        }
    }
}
