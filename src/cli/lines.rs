//! The lines of a file as people save it: UTF-8, UTF-16 or Windows-1252, ended by LF, CRLF or CR.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::diagnostic;
use crate::failure::Failure;

/// What a pipe holds, so that one read can empty it.
const READ_SIZE: usize = 64 << 10;
/// The bytes of one statement, one request or one whole file.
pub(crate) const MAX_INPUT: usize = 256 << 20;

pub(crate) struct Line {
    /// From 1.
    pub(crate) number: usize,
    /// With its line end, if it has one.
    pub(crate) text: String,
    /// If set, the text is only fit to show where.
    pub(crate) fault: Option<Failure>,
}

pub(crate) struct Lines<R> {
    origin: String,
    reader: BufReader<Transcoder<R>>,
    count: usize,
    /// The LF of a CRLF is not waited for, so it may still be to come.
    follows_return: bool,
    has_noted_encoding: bool,
}

impl<R: Read> Lines<R> {
    pub(crate) fn new(origin: &str, stream: R) -> Self {
        let reader =
            BufReader::with_capacity(READ_SIZE, Transcoder { stream, encoding: None, ready: Vec::new() });
        Self { origin: origin.into(), reader, count: 0, follows_return: false, has_noted_encoding: false }
    }

    /// How many lines have been read.
    pub(crate) fn count(&self) -> usize {
        self.count
    }

    /// The next line. It waits for nothing beyond it.
    pub(crate) fn read(&mut self) -> io::Result<Option<Line>> {
        let (bytes, is_whole) = self.read_bytes().map_err(|error| cannot_read(&self.origin, &error))?;
        if bytes.is_empty() {
            return Ok(None);
        }
        self.count += 1;
        if !is_whole {
            return Ok(Some(Line {
                number: self.count,
                text: "…\n".into(),
                fault: Some(too_long(self.count)),
            }));
        }
        Ok(Some(match String::from_utf8(bytes) {
            Ok(text) => Line { number: self.count, text, fault: None },
            Err(error) => self.decode_legacy(error.as_bytes(), error.utf8_error().valid_up_to()),
        }))
    }

    /// A line, and whether it was short enough to keep.
    fn read_bytes(&mut self) -> io::Result<(Vec<u8>, bool)> {
        let (mut bytes, mut is_whole) = (Vec::new(), true);
        loop {
            let buffer = self.reader.fill_buf()?;
            if std::mem::take(&mut self.follows_return) && buffer.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length =
                end.map_or(buffer.len(), |end| end + if buffer[end..].starts_with(b"\r\n") { 2 } else { 1 });
            is_whole &= bytes.len() + length <= MAX_INPUT;
            if is_whole {
                bytes.extend_from_slice(&buffer[..length]);
            }
            self.follows_return = length == buffer.len() && buffer.last() == Some(&b'\r');
            self.reader.consume(length);
            if end.is_some() || length == 0 {
                bytes.last_mut().filter(|last| **last == b'\r').into_iter().for_each(|last| *last = b'\n');
                return Ok((bytes, is_whole));
            }
        }
    }

    fn decode_legacy(&mut self, bytes: &[u8], valid: usize) -> Line {
        let text = WINDOWS_1252.decode_without_bom_handling(bytes).0;
        let is_mixed = !bytes[..valid].is_ascii();
        if is_mixed || text.contains(|c: char| c.is_control() && !c.is_ascii_whitespace()) {
            let fault = Failure {
                span: Some(valid..valid + 1),
                hint: Some("save the input as UTF-8".into()),
                ..Failure::unreadable(format!("line {} is neither UTF-8 nor Windows-1252", self.count))
            };
            return Line {
                number: self.count,
                text: String::from_utf8_lossy(bytes).into_owned(),
                fault: Some(fault),
            };
        }
        if !std::mem::replace(&mut self.has_noted_encoding, true) {
            diagnostic::note(&format!(
                "{}:{} is not UTF-8, and was read as Windows-1252",
                self.origin, self.count
            ));
        }
        Line { number: self.count, text: text.into_owned(), fault: None }
    }
}

/// The whole of a stream as text, if it has at most `largest` bytes.
pub(crate) fn read_whole(origin: &str, stream: impl Read, largest: usize) -> io::Result<String> {
    let (mut lines, mut text) = (Lines::new(origin, stream.take(2 * largest as u64 + 4)), String::new());
    while let Some(line) = lines.read()? {
        text += &line.text;
        let excess = (text.len() > largest).then(|| format!("it is larger than {} MiB", largest >> 20));
        if let Some(fault) = line.fault.map(|fault| fault.message).or(excess) {
            return Err(cannot_read(origin, &io::Error::other(fault)));
        }
    }
    Ok(text)
}

pub(crate) fn too_long(line: usize) -> Failure {
    let message = format!("the input from line {line} on is longer than {} MiB", MAX_INPUT >> 20);
    bezout::Error::new(bezout::ErrorKind::Limit, message).into()
}

pub(crate) fn cannot_read(origin: &str, cause: &io::Error) -> io::Error {
    io::Error::other(format!("cannot read {origin}: {cause}"))
}

/// Turns UTF-16 into UTF-8 and drops a byte-order mark. Other bytes pass as they are.
struct Transcoder<R> {
    stream: R,
    /// Once the first bytes are seen: the decoder, if they are UTF-16.
    encoding: Option<Option<Decoder>>,
    ready: Vec<u8>,
}

impl<R: Read> Transcoder<R> {
    /// The first bytes, up to the point where they tell the encoding.
    fn sniff(&mut self) -> io::Result<Vec<u8>> {
        let mut start = Vec::new();
        while matches!(start[..], [] | [_] | [0xef, 0xbb] | [0xff, 0xfe] | [0xff, 0xfe, 0]) {
            if self.stream.by_ref().take(1).read_to_end(&mut start)? == 0 {
                break;
            }
        }
        let encoding = match start[..] {
            [0xff, 0xfe, 0, 0] | [0, 0] => {
                return Err(io::Error::other("it is UTF-32 or not text; save it as UTF-8"));
            }
            [0xff, 0xfe, ..] | [_, 0] => Some(UTF_16LE),
            [0xfe, 0xff] | [0, _] => Some(UTF_16BE),
            _ => None,
        };
        self.encoding = Some(encoding.map(|encoding| encoding.new_decoder_with_bom_removal()));
        Ok(if start == "\u{feff}".as_bytes() { Vec::new() } else { start })
    }
}

impl<R: Read> Read for Transcoder<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.ready.is_empty() {
            let (raw, is_last) = match self.encoding {
                None => (self.sniff()?, false),
                Some(None) => return self.stream.read(out),
                Some(Some(_)) => {
                    let length = self.stream.read(out)?;
                    (out[..length].to_vec(), length == 0)
                }
            };
            let Some(Some(decoder)) = &mut self.encoding else {
                self.ready = raw;
                continue;
            };
            let mut text = String::with_capacity(3 * raw.len() + 16);
            let _ = decoder.decode_to_string(&raw, &mut text, is_last);
            self.ready = text.into_bytes();
            if is_last {
                self.encoding = Some(None);
                break;
            }
        }
        let length = self.ready.len().min(out.len());
        out[..length].copy_from_slice(&self.ready[..length]);
        self.ready.drain(..length);
        Ok(length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one byte at a time, as a slow pipe may.
    struct Trickle<'a>(&'a [u8]);

    impl Read for Trickle<'_> {
        fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut out[..1])
        }
    }

    fn all(stream: impl Read) -> Vec<String> {
        let mut lines = Lines::new("test", stream);
        std::iter::from_fn(|| lines.read().unwrap()).map(|line| line.text.trim_end().into()).collect()
    }

    #[test]
    fn every_saving_gives_the_same_lines() {
        let expected = ["x² – 1 # été", "", "y"];
        for (end, mark) in [("\n", ""), ("\r\n", "\u{feff}"), ("\r", "")] {
            let text = format!("{mark}{}", expected.join(end));
            let savings = [
                text.as_bytes().to_vec(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                WINDOWS_1252.encode(&expected.join(end)).0.into_owned(),
            ];
            for bytes in savings {
                assert_eq!(all(&bytes[..]), expected);
                assert_eq!(all(Trickle(&bytes)), expected);
            }
        }
    }

    #[test]
    fn mixed_encodings_are_refused() {
        let line = Lines::new("test", &b"\xc3\xa9 + x\xb2\n"[..]).read().unwrap().unwrap();
        assert!(line.fault.unwrap().message.contains("neither UTF-8 nor Windows-1252"));
    }
}
