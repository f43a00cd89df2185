//! Errors and notes, on standard error.

use std::io::{self, IsTerminal, Write};
use std::ops::Range;

use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::{self, Files};
use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Chars, Config};

use crate::failure::Failure;
use crate::source::Passage;

/// A line of up to this many characters is shown whole.
const WHOLE_LINE: usize = 120;
/// Of a longer one, this many characters are shown on each side of the fault, and of the fault itself.
const EXCERPT_PART: usize = 36;

/// A note is a comment, so that output with standard error merged in still parses.
pub(crate) fn note(text: &str) {
    emit(format!("# note: {text}\n").as_bytes());
}

/// Shows the failure, and where it lies in `passage`.
pub(crate) fn report(failure: &Failure, passage: Option<&Passage<'_>>) {
    let hint = failure.hint.iter().map(|hint| format!("hint: {hint}"));
    let mut diagnostic = Diagnostic::error().with_message(&failure.message).with_notes(hint.collect());
    let excerpt = passage.zip(failure.span.clone()).map(|(passage, span)| Excerpt::new(passage, span));
    diagnostic.labels.extend(excerpt.iter().map(|excerpt| Label::primary((), excerpt.span.clone())));
    let config = Config { chars: Chars::ascii(), ..Config::default() };
    let mut buffer = if wants_colour() { Buffer::ansi() } else { Buffer::no_color() };
    match term::emit_to_write_style(&mut buffer, &config, &excerpt.unwrap_or_default(), &diagnostic) {
        Ok(()) => emit(&[buffer.as_slice().trim_ascii_end(), b"\n"].concat()),
        Err(_) => emit(format!("error: {}\n", failure.message).as_bytes()),
    }
}

fn wants_colour() -> bool {
    io::stderr().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

fn emit(bytes: &[u8]) {
    // There is nowhere left to report that this failed.
    let _ = io::stderr().write_all(bytes);
}

/// The line on which a fault begins, cut down to its surroundings if it is long.
#[derive(Debug, Default)]
struct Excerpt<'a> {
    origin: &'a str,
    line: usize,
    column: usize,
    text: String,
    span: Range<usize>,
}

impl<'a> Excerpt<'a> {
    fn new(passage: &Passage<'a>, span: Range<usize>) -> Self {
        let text = passage.text.trim_end_matches(['\n', '\r']);
        let boundary =
            |at: usize| (at..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
        let (earlier, later) = text.split_at(boundary(span.start));
        let before = earlier.rsplit('\n').next().unwrap_or_default().trim_start_matches('\u{feff}');
        let rest = later.lines().next().unwrap_or_default();
        let (fault, after) = rest.split_at(boundary(span.end).saturating_sub(earlier.len()).min(rest.len()));
        let column = before.chars().count() + 1;
        let is_short = column + rest.chars().take(WHOLE_LINE + 1).count() <= WHOLE_LINE + 1;
        let [before, fault, after] = match shortened(fault) {
            _ if is_short => [before, fault, after].map(String::from),
            head if head != fault => [ending(before), head, String::new()],
            whole => [ending(before), whole, shortened(after)],
        }
        .map(|part| part.replace(|c: char| c.is_control() && c != '\t', " "));
        Self {
            origin: passage.origin,
            line: passage.line + earlier.matches('\n').count(),
            column,
            span: before.len()..before.len() + fault.len(),
            text: before + &fault + &after,
        }
    }
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(EXCERPT_PART).map_or_else(|| text.into(), |(at, _)| format!("{}...", &text[..at]))
}

fn ending(text: &str) -> String {
    match text.char_indices().nth_back(EXCERPT_PART) {
        Some((at, _)) if at > 0 => format!("...{}", &text[at..]),
        _ => text.into(),
    }
}

/// A file of one line, which reports the place that it was cut from.
impl<'a> Files<'a> for Excerpt<'_> {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(self.origin)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), _byte: usize) -> Result<usize, files::Error> {
        Ok(0)
    }

    fn line_number(&'a self, (): (), _index: usize) -> Result<usize, files::Error> {
        Ok(self.line)
    }

    fn column_number(&'a self, (): (), _index: usize, _byte: usize) -> Result<usize, files::Error> {
        Ok(self.column)
    }

    fn line_range(&'a self, (): (), index: usize) -> Result<Range<usize>, files::Error> {
        if index == 0 {
            Ok(0..self.text.len())
        } else {
            Err(files::Error::LineTooLarge { given: index, max: 0 })
        }
    }
}
