//! The four ways a statement can fail.

use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

/// The result of anything that can fail in bezout.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a statement has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input cannot be read.
    Syntax,
    /// The input has no meaning, like `1/0`.
    Domain,
    /// The input has a meaning that is not implemented.
    Unsupported,
    /// The work passed a limit on time, memory or size, or was cancelled.
    Limit,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Syntax => "syntax",
            Self::Domain => "domain",
            Self::Unsupported => "unsupported",
            Self::Limit => "limit",
        })
    }
}

/// A failure, with the part of the input at fault and a way to mend it where they are known.
// Boxed, so that a `Result` of a machine word still travels in registers.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    span: Option<Range<usize>>,
    hint: Option<String>,
}

impl Error {
    /// An error for a host's own operator to return.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: None, hint: None }))
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, message.into())
    }

    pub(crate) fn domain(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Domain, message.into())
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, message.into())
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message.into())
    }

    /// For a method that has used every prime of its size.
    pub(crate) fn out_of_primes() -> Self {
        Self::limit("the numbers are too large")
    }

    pub(crate) fn division_by_zero() -> Self {
        Self::domain("division by zero")
    }

    /// Points at `span`, unless an inner expression has already claimed the error.
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Names the place of the error, in a text other than the statement's.
    pub(crate) fn within(mut self, place: &str) -> Self {
        (self.0.message, self.0.span) = (format!("{place}: {}", self.0.message), None);
        self
    }

    pub(crate) fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// Which of the four kinds this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What went wrong, in one line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the input at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// How the input might be mended.
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }
}

/// The value of `cell`, which is made on first use. A failure leaves it empty.
pub(crate) fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(known) => Ok(known),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}
