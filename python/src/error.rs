//! Errors as exceptions. Their classes are written in Python.

use pyo3::prelude::*;

pyo3::import_exception!(bezout._errors, Error);
pyo3::import_exception!(bezout._errors, ParseError);
pyo3::import_exception!(bezout._errors, DomainError);
pyo3::import_exception!(bezout._errors, UnsupportedError);
pyo3::import_exception!(bezout._errors, LimitError);

/// The exception for an error in `source`. Its span counts characters, as Python's slices do.
pub(crate) fn exception_in(error: &bezout::Error, source: Option<&str>) -> PyErr {
    let place = |byte: usize| Some(source?.char_indices().take_while(|&(start, _)| start < byte).count());
    let span = error.span().and_then(|span| place(span.start).zip(place(span.end)));
    let details =
        (error.message().to_owned(), error.hint().map(String::from), span, source.map(String::from));
    match error.kind() {
        bezout::ErrorKind::Syntax => ParseError::new_err(details),
        bezout::ErrorKind::Domain => DomainError::new_err(details),
        bezout::ErrorKind::Unsupported => UnsupportedError::new_err(details),
        bezout::ErrorKind::Limit => LimitError::new_err(details),
        _ => Error::new_err(details),
    }
}

pub(crate) fn exception(error: bezout::Error) -> PyErr {
    exception_in(&error, None)
}

/// The exception for a panic, which is a defect of the engine.
pub(crate) fn defect(payload: &(dyn std::any::Any + Send)) -> PyErr {
    let cause = payload.downcast_ref::<String>().map(String::as_str);
    let cause = cause.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("no cause given");
    UnsupportedError::new_err(format!("internal error: {cause}"))
}
