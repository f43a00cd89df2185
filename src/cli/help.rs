//! What the operators do, taken from their table.

use std::io;

use bezout::Operator;

use crate::status::Status;
use crate::{diagnostic, output};

const WIDTH: usize = 80;

/// The names of all operators, section by section.
pub(crate) fn operators() -> String {
    let all: Vec<_> = Operator::all().collect();
    let mut text = String::new();
    for section in all.chunk_by(|a, b| a.section() == b.section()) {
        text +=
            &format!("{}:\n{}", section[0].section(), paragraph(section.iter().map(|entry| entry.name())));
    }
    text + "\nhelp NAME describes one operator.\n"
}

/// Prints what one operator does, or that there is none of that name.
pub(crate) fn explain(name: &str) -> io::Result<Status> {
    match Operator::named(name) {
        Ok(operator) => {
            let (doc, (input, answer)) = (paragraph(operator.doc().split_whitespace()), operator.example());
            output::write(&format!("{}\n{doc}\n  > {input}\n  {answer}\n", operator.signature()))?;
            Ok(Status::Fine)
        }
        Err(error) => {
            diagnostic::report(&error.into(), None);
            Ok(Status::Error)
        }
    }
}

/// Indented lines, each as full as the width allows.
fn paragraph<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < WIDTH => line.extend([" ", word]),
            _ => lines.push(format!("  {word}")),
        }
    }
    lines.join("\n") + "\n"
}
