//! Documents: questions and their solutions under a title.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::document::{Block, Format, Inline};
use super::escape::escape;
use super::solution::{Solution, solution};
use super::step::{Step, steps};
use crate::expr::Expr;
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
    pub(super) language: Language,
    pub(super) title: Option<String>,
    pub(super) contents: Contents,
    pub(super) items: Vec<Item>,
}

/// A question of a [`Document`], with its solution.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Item {
    pub(super) heading: Option<String>,
    pub(super) question: Vec<Paragraph>,
    pub(crate) steps: Vec<Step>,
    pub(crate) outcome: Option<Outcome>,
}

#[derive(Clone, Debug)]
pub(super) enum Paragraph {
    Sentence(Vec<Inline>),
    Display(Block),
}

/// The answer that ends a solution.
#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub(crate) value: Expr,
    /// The value in the plain syntax.
    pub(crate) text: String,
    pub(crate) comment: Option<String>,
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
        let mut out: String = self.title.iter().map(|title| escape(title, format) + "\n\n").collect();
        for (k, item) in self.items.iter().enumerate() {
            out += &format!("{}. {}\n", k + 1, escape(item.heading.as_deref().unwrap_or_default(), format));
            if self.contents != Contents::Solutions {
                out += &(steps(&item.question_steps(self.language), format) + "\n\n");
            }
            if let Some(outcome) = item.outcome.as_ref().filter(|_| self.contents != Contents::Questions) {
                let (answer, comment) = (Some(&outcome.value), outcome.comment.clone());
                let parts =
                    Solution { statement: None, steps: &item.steps, answer, text: &outcome.text, comment };
                out += &solution(&parts, format, self.language);
            }
        }
        out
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
        self.question.push(Paragraph::Sentence(sentence));
        self
    }

    /// Adds a formula, a matrix or a system to the question.
    pub(crate) fn display(mut self, block: Block) -> Self {
        self.question.push(Paragraph::Display(block));
        self
    }

    /// The question as plain text.
    pub(crate) fn question_text(&self, language: Language) -> String {
        steps(&self.question_steps(language), Format::Text)
    }

    fn question_steps(&self, language: Language) -> Vec<Step> {
        let step = |paragraph: &Paragraph| {
            let (sentence, blocks) = match paragraph.clone() {
                Paragraph::Sentence(sentence) => (sentence, Vec::new()),
                Paragraph::Display(block) => (Vec::new(), vec![block]),
            };
            Step { language, sentence, blocks, claims: Vec::new(), steps: Vec::new() }
        };
        self.question.iter().map(step).collect()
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
