//! The steps of a worked solution, alone and nested.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::document::{Block, Format, Inline};
use super::escape::markdown_paragraph;
use super::formula::Medium;
use super::{html, latex, markdown, text};
use crate::budget::{Budget, with_stack};
use crate::expr::Expr;
use crate::syntax::{Language, print};

/// LaTeX nests six lists, and a display may need one. Deeper steps are indented no further.
const DEEPEST_LATEX_LIST: usize = 4;

/// One step of a worked solution: a sentence, what it displays, and the smaller steps it takes.
///
/// It serialises as `{"text", "latex", "claims", "steps"}`.
#[derive(Clone, Debug)]
pub struct Step {
    pub(crate) language: Language,
    pub(crate) sentence: Vec<Inline>,
    pub(crate) blocks: Vec<Block>,
    pub(crate) claims: Vec<Expr>,
    pub(crate) steps: Vec<Step>,
}

impl Step {
    /// The sentence and its formulas and tables as plain text, without the substeps.
    pub fn text(&self) -> String {
        self.body(Format::Text)
    }

    /// The same as LaTeX in text mode, for a document that loads the packages of [`Format::Latex`].
    pub fn latex(&self) -> String {
        self.body(Format::Latex)
    }

    /// The equalities that the step relies on, as true statements of the input language.
    pub fn claims(&self) -> Vec<String> {
        self.claims.iter().filter_map(|claim| print(claim, Budget::UNLIMITED).ok()).collect()
    }

    /// The smaller steps that this one takes.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    fn body(&self, format: Format) -> String {
        paragraph(&self.sentence, &self.blocks, Medium { format, language: self.language }).join("\n")
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut step = serializer.serialize_struct("Step", 4)?;
        step.serialize_field("text", &self.text())?;
        step.serialize_field("latex", &self.latex())?;
        step.serialize_field("claims", &self.claims())?;
        with_stack(|| step.serialize_field("steps", &self.steps))?;
        step.end()
    }
}

/// The lines of a sentence and of what it displays.
pub(super) fn paragraph(sentence: &[Inline], blocks: &[Block], medium: Medium) -> Vec<String> {
    let sentence = medium.sentence(sentence);
    let mut lines = match medium.format {
        _ if sentence.is_empty() => Vec::new(),
        Format::Markdown => vec![markdown_paragraph(&sentence)],
        Format::Html => vec![format!("<p>{sentence}</p>")],
        _ => vec![sentence],
    };
    match medium.format {
        Format::Text => {
            let margin = if lines.is_empty() { "" } else { "    " };
            lines.extend(
                blocks
                    .iter()
                    .flat_map(|block| text::block(block, medium))
                    .map(|line| [margin, &line].concat()),
            );
        }
        Format::Markdown => {
            for block in blocks {
                lines.extend((!lines.is_empty()).then(String::new));
                lines.extend(markdown::block(block, medium));
            }
        }
        Format::Latex => lines.extend(latex::blocks(blocks, medium)),
        Format::Html => lines.extend(blocks.iter().map(|block| html::block(block, medium))),
    }
    lines
}

/// What follows the last line of a paragraph.
pub(super) fn paragraph_end(format: Format) -> &'static str {
    if matches!(format, Format::Markdown | Format::Latex) { "\n\n" } else { "\n" }
}

/// A whole solution: one paragraph a step, with its substeps indented under it.
pub(super) fn steps(steps: &[Step], format: Format) -> String {
    let mut out = String::new();
    write_steps(&mut out, steps, format, 0);
    out
}

fn write_steps(out: &mut String, steps: &[Step], format: Format, depth: usize) {
    let (open, close) = match format {
        _ if depth == 0 || steps.is_empty() => ("", ""),
        Format::Latex if depth <= DEEPEST_LATEX_LIST => (
            "\\begin{list}{}{\\leftmargin=1.5em \\topsep=0pt \\partopsep=0pt \\parsep=\\parskip}\\item\n",
            "\\end{list}\n\n",
        ),
        Format::Html => ("<div class=\"steps\">\n", "</div>\n"),
        _ => ("", ""),
    };
    let margin =
        if matches!(format, Format::Text | Format::Markdown) { "  ".repeat(depth) } else { String::new() };
    let first_margin =
        if format == Format::Markdown && depth > 0 { "  ".repeat(depth - 1) + "- " } else { margin.clone() };
    out.push_str(open);
    for step in steps {
        let lines = paragraph(&step.sentence, &step.blocks, Medium { format, language: step.language });
        let indented = lines.iter().enumerate().map(|(k, line)| match k {
            _ if line.is_empty() => String::new(),
            0 => first_margin.clone() + line,
            _ => margin.clone() + line,
        });
        if !lines.is_empty() {
            out.extend([&indented.collect::<Vec<_>>().join("\n"), paragraph_end(format)]);
        }
        with_stack(|| write_steps(out, &step.steps, format, depth + 1));
    }
    out.push_str(close);
}
