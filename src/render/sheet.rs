//! Documents: questions and their solutions under a title.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::document::{Block, Format, Inline};
use super::formula::Medium;
use super::frame;
use super::solution::Outcome;
use super::step::{Step, paragraph, paragraph_end, steps};
use crate::syntax::Language;

/// What a [`Document`] shows of each item.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Contents {
    /// The questions alone, to hand out.
    Questions,
    /// The solutions alone, numbered as the questions are.
    Solutions,
    /// Each question, and then its solution.
    #[default]
    Both,
}

/// A sheet of numbered questions and their solutions.
///
/// It serialises as `{"title", "items"}`, where an item is `{"heading", "question", "steps", "answer"}`
/// less what the contents leave out.
///
/// ```
/// use bezout::{Contents, Document, Engine, Format, Item, Language, Settings};
///
/// let answer = Engine::new(Settings::default().steps(true)).evaluate("gcd(120, 23)")?;
/// let mut sheet = Document::new(Language::English).title("Euclid");
/// sheet.push(Item::default().wording("Compute:").stating(&answer).solved_by(&answer));
/// assert!(sheet.render(Format::Text).contains("120 = 5*23 + 5"));
/// assert!(!sheet.contents(Contents::Questions).render(Format::Text).contains("5*23"));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Document {
    language: Language,
    title: Option<String>,
    contents: Contents,
    items: Vec<Item>,
}

/// A question of a [`Document`], with its solution.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Item {
    heading: Option<String>,
    question: Vec<Paragraph>,
    pub(crate) steps: Vec<Step>,
    pub(crate) outcome: Option<Outcome>,
}

/// A sentence, and what it displays.
#[derive(Clone, Debug)]
struct Paragraph {
    sentence: Vec<Inline>,
    blocks: Vec<Block>,
}

impl Document {
    /// An empty document, whose own words are in `language`.
    pub fn new(language: Language) -> Self {
        Self { language, title: None, contents: Contents::Both, items: Vec::new() }
    }

    /// Sets the title, which is plain text in every format.
    pub fn title(self, title: &str) -> Self {
        Self { title: Some(title.into()), ..self }
    }

    /// Chooses what is shown of each item.
    pub fn contents(self, contents: Contents) -> Self {
        Self { contents, ..self }
    }

    /// Adds an item at the end.
    pub fn push(&mut self, item: Item) {
        self.items.push(item);
    }

    /// The whole document: in LaTeX and in HTML, a file that needs no other.
    pub fn render(&self, format: Format) -> String {
        let (medium, mut body) = (Medium { format, language: self.language }, String::new());
        for (number, item) in (1..).zip(&self.items) {
            let topic = item.heading.as_ref().map(|topic| format!(" — {topic}")).unwrap_or_default();
            let name =
                if self.contents == Contents::Solutions { ["Solution"; 2] } else { ["Exercise", "Exercice"] };
            body += &frame::heading(&format!("{} {number}{topic}", medium.choose(name)), medium);
            if self.contents != Contents::Solutions {
                body += &item.question(medium);
            }
            if self.contents == Contents::Both && !item.steps.is_empty() {
                body += frame::solution_heading(format);
            }
            if self.contents != Contents::Questions {
                body += &steps(&item.steps, format);
                body.extend(item.outcome.iter().map(|outcome| outcome.concluding(medium)));
            }
            body.extend((format == Format::Text).then_some('\n'));
        }
        frame::page(self.title.as_deref(), &body, medium)
    }
}

impl Item {
    /// Sets what follows the item's number, such as its topic.
    pub fn heading(self, heading: &str) -> Self {
        Self { heading: Some(heading.into()), ..self }
    }

    /// Adds a paragraph of plain text to the question.
    pub fn wording(self, text: &str) -> Self {
        self.sentence(vec![Inline::Text(text.into())])
    }

    /// Adds a paragraph of words and formulas to the question.
    pub(crate) fn sentence(mut self, sentence: Vec<Inline>) -> Self {
        self.question.push(Paragraph { sentence, blocks: Vec::new() });
        self
    }

    /// Adds a formula, a matrix or a system to the question.
    pub(crate) fn display(mut self, block: Block) -> Self {
        match self.question.last_mut() {
            Some(paragraph) => paragraph.blocks.push(block),
            None => self.question.push(Paragraph { sentence: Vec::new(), blocks: vec![block] }),
        }
        self
    }

    /// The question as plain text.
    pub(crate) fn question_text(&self, language: Language) -> String {
        self.question(Medium { format: Format::Text, language }).trim_end().into()
    }

    fn question(&self, medium: Medium) -> String {
        let lines = |part: &Paragraph| paragraph(&part.sentence, &part.blocks, medium).join("\n");
        self.question.iter().map(|part| lines(part) + paragraph_end(medium.format)).collect()
    }
}

impl Serialize for Document {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(serde::Serialize)]
        struct Entry<'a> {
            heading: Option<&'a str>,
            #[serde(skip_serializing_if = "Option::is_none")]
            question: Option<String>,
            #[serde(skip_serializing_if = "Option::is_none")]
            steps: Option<&'a [Step]>,
            #[serde(skip_serializing_if = "Option::is_none")]
            answer: Option<&'a str>,
        }
        let (asks, solves) = (self.contents != Contents::Solutions, self.contents != Contents::Questions);
        let entries = self.items.iter().map(|item| Entry {
            heading: item.heading.as_deref(),
            question: asks.then(|| item.question_text(self.language)),
            steps: solves.then_some(item.steps.as_slice()),
            answer: item.outcome.as_ref().filter(|_| solves).map(|outcome| outcome.text.as_str()),
        });
        let mut map = serializer.serialize_map(Some(2))?;
        map.serialize_entry("title", &self.title)?;
        map.serialize_entry("items", &entries.collect::<Vec<_>>())?;
        map.end()
    }
}
