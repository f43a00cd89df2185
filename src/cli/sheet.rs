//! A script as a sheet of questions and solutions.

use bezout::{Answer, Document, Item};

use crate::arguments::Options;

pub(crate) struct Sheet {
    document: Document,
    definitions: Vec<Answer>,
    /// The comments since the last question, a paragraph each.
    wording: Vec<String>,
    is_within_paragraph: bool,
}

impl Sheet {
    pub(crate) fn new(options: &Options) -> Self {
        let document =
            options.title.as_deref().into_iter().fold(Document::new(options.lang), Document::title);
        Self { document, definitions: Vec::new(), wording: Vec::new(), is_within_paragraph: false }
    }

    /// Keeps a line that is all comment. Any other ends a paragraph.
    pub(crate) fn read(&mut self, line: &str) {
        let comment = line.trim().strip_prefix('#').filter(|rest| !rest.starts_with('!'));
        let words = comment.unwrap_or_default().trim_start_matches('#').trim();
        match self.wording.last_mut() {
            _ if words.is_empty() => {}
            Some(paragraph) if self.is_within_paragraph => paragraph.extend([" ", words]),
            _ => self.wording.push(words.into()),
        }
        self.is_within_paragraph = !words.is_empty();
    }

    pub(crate) fn add(&mut self, answer: &Answer) {
        if answer.is_silent() {
            return self.definitions.push(answer.clone());
        }
        let item = self.wording.drain(..).fold(Item::default(), |item, paragraph| item.wording(&paragraph));
        self.document.push(item.stating_after(&self.definitions, answer).solved_by(answer));
    }

    /// Drops the wording of a statement that failed.
    pub(crate) fn skip(&mut self) {
        self.wording.clear();
    }

    pub(crate) fn document(&self) -> &Document {
        &self.document
    }
}
