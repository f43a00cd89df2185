//! Cutting a stream of bytes into passages that hold whole statements.

use std::io::{self, Read};

use bezout::Engine;

use crate::failure::Failure;
use crate::lines::{Lines, MAX_INPUT, too_long};

/// One line of input, or several that a bracket joins.
#[derive(Debug)]
pub(crate) struct Passage<'a> {
    /// The name of the file.
    pub(crate) origin: &'a str,
    /// The number of its first line, from 1.
    pub(crate) line: usize,
    /// How many bytes of the stream come before it.
    pub(crate) offset: usize,
    pub(crate) text: String,
    /// Set if the bytes cannot be read as text. The text is then only fit to show where.
    pub(crate) fault: Option<Failure>,
}

pub(crate) struct Passages<'a, R> {
    origin: &'a str,
    lines: Lines<R>,
    bytes_read: usize,
}

impl<'a, R: Read> Passages<'a, R> {
    pub(crate) fn new(origin: &'a str, stream: R) -> Self {
        Self { origin, lines: Lines::new(origin, stream), bytes_read: 0 }
    }

    /// Reads up to the first line end outside brackets, and waits for nothing beyond it.
    pub(crate) fn read(&mut self) -> io::Result<Option<Passage<'a>>> {
        let (origin, line, offset) = (self.origin, self.lines.count() + 1, self.bytes_read);
        let (mut text, mut fault, mut open) = (String::new(), None, 0);
        while let Some(next) = self.lines.read()? {
            open = Engine::open_brackets(&next.text, open);
            self.bytes_read += next.text.len();
            if let Some(found) = next.fault.filter(|_| fault.is_none()) {
                let span = found.span.clone().map(|span| text.len() + span.start..text.len() + span.end);
                fault = Some(Failure { span, ..found });
            }
            match text.len() {
                0 => text = next.text,
                length if length + next.text.len() > MAX_INPUT => fault = Some(too_long(line)),
                _ => text += &next.text,
            }
            if open == 0 {
                break;
            }
        }
        Ok((!text.is_empty()).then_some(Passage { origin, line, offset, text, fault }))
    }
}
