//! Cutting a stream of bytes into passages that hold whole statements.

use std::io::{self, BufRead, BufReader, Read};

use bezout::Engine;

use crate::failure::Failure;

/// What a pipe holds, so that one read can empty it.
pub(crate) const READ_SIZE: usize = 64 << 10;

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
    /// Set if the bytes are not UTF-8. The text is then only fit to show where.
    pub(crate) fault: Option<Failure>,
}

pub(crate) struct Passages<'a, R> {
    origin: &'a str,
    reader: BufReader<R>,
    lines_read: usize,
    bytes_read: usize,
}

impl<'a, R: Read> Passages<'a, R> {
    pub(crate) fn new(origin: &'a str, stream: R) -> Self {
        Self { origin, reader: BufReader::with_capacity(READ_SIZE, stream), lines_read: 0, bytes_read: 0 }
    }

    /// Reads up to the first line end outside brackets, and waits for nothing beyond it.
    pub(crate) fn read(&mut self) -> io::Result<Option<Passage<'a>>> {
        let (origin, line, offset) = (self.origin, self.lines_read + 1, self.bytes_read);
        let (mut bytes, mut open) = (Vec::new(), 0);
        loop {
            let start = bytes.len();
            if self.reader.read_until(b'\n', &mut bytes).map_err(|error| cannot_read(origin, &error))? == 0 {
                break;
            }
            self.lines_read += 1;
            open = match str::from_utf8(&bytes[start..]) {
                Ok(text) => Engine::open_brackets(text, open),
                Err(_) => Engine::open_brackets(&String::from_utf8_lossy(&bytes[start..]), open),
            };
            if open == 0 {
                break;
            }
        }
        self.bytes_read += bytes.len();
        let (text, fault) = match String::from_utf8(bytes) {
            Ok(text) if text.is_empty() => return Ok(None),
            Ok(text) => (text, None),
            Err(error) => {
                let (bytes, valid) = (error.as_bytes(), error.utf8_error().valid_up_to());
                let line = line + bytes[..valid].iter().filter(|&&byte| byte == b'\n').count();
                let fault = Failure {
                    span: Some(valid..valid + 1),
                    hint: Some("save the input as UTF-8".into()),
                    ..Failure::unreadable(format!("line {line} is not valid UTF-8"))
                };
                (String::from_utf8_lossy(bytes).into_owned(), Some(fault))
            }
        };
        Ok(Some(Passage { origin, line, offset, text, fault }))
    }
}

pub(crate) fn cannot_read(origin: &str, cause: &io::Error) -> io::Error {
    io::Error::other(format!("cannot read {origin}: {cause}"))
}
