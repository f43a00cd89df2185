//! A reply in JSON Lines.

use std::io;

use bezout::{Answer, Certificate, Step, Truth};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::failure::Failure;

/// The version of the JSON Lines format.
pub(crate) const VERSION: u64 = 1;

#[derive(Debug, Serialize)]
pub(crate) struct Reply<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a RawValue>,
    version: u64,
    ok: bool,
    #[serde(flatten)]
    body: Body<'a>,
    notes: Vec<&'a str>,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
enum Body<'a> {
    Answer {
        text: &'a str,
        latex: String,
        conditions: &'a [String],
        #[serde(skip_serializing_if = "Option::is_none")]
        counterexample: Option<Point<'a>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        reason: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        steps: Option<&'a [Step]>,
        #[serde(skip_serializing_if = "Option::is_none")]
        certificate: Option<&'a Certificate>,
    },
    Failure {
        error: Fault<'a>,
    },
}

#[derive(Debug, Serialize)]
struct Fault<'a> {
    kind: String,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    span: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<&'a str>,
}

/// Variables and their values: an object that keeps their order.
#[derive(Debug)]
struct Point<'a>(&'a [(String, String)]);

impl Serialize for Point<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl<'a> Reply<'a> {
    pub(crate) fn answer(answer: &'a Answer, with_steps: bool) -> Self {
        let body = Body::Answer {
            text: answer.text(),
            latex: answer.latex(),
            conditions: answer.conditions(),
            counterexample: (answer.truth() == Some(Truth::False)).then(|| Point(answer.counterexample())),
            reason: answer.reason(),
            steps: with_steps.then(|| answer.steps()),
            certificate: answer.certificate(),
        };
        Self { id: None, version: VERSION, ok: true, body, notes: Vec::new() }.with_notes(answer.notes())
    }

    pub(crate) fn failure(failure: &'a Failure) -> Self {
        let error = Fault {
            kind: failure.kind.to_string(),
            message: &failure.message,
            span: failure.span.as_ref().map(|span| [span.start, span.end]),
            hint: failure.hint.as_deref(),
        };
        Self { id: None, version: VERSION, ok: false, body: Body::Failure { error }, notes: Vec::new() }
    }

    pub(crate) fn with_id(self, id: Option<&'a RawValue>) -> Self {
        Self { id, ..self }
    }

    pub(crate) fn with_notes(mut self, notes: &'a [String]) -> Self {
        self.notes.extend(notes.iter().map(String::as_str));
        self
    }

    /// The reply and its line end.
    pub(crate) fn line(&self) -> io::Result<String> {
        Ok(serde_json::to_string(self)? + "\n")
    }
}
