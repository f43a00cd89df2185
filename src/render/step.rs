//! The steps of a worked solution, alone and nested.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::document::{Block, Format, Inline};
use super::formula::math;
use super::{layout, markup};
use crate::budget::with_stack;
use crate::expr::Expr;
use crate::syntax::Language;

/// How deep LaTeX lets lists nest. Deeper steps join the innermost list.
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
        self.lines(Format::Text).join("\n")
    }

    /// The same as LaTeX in text mode, for a document that loads `amsmath` and `amssymb`.
    pub fn latex(&self) -> String {
        self.lines(Format::Latex).join("\n")
    }

    /// The equalities that the step relies on, as true statements of the input language.
    pub fn claims(&self) -> Vec<String> {
        self.claims.iter().map(|claim| math(claim, Format::Text, Language::English)).collect()
    }

    /// The smaller steps that this one takes.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    fn lines(&self, format: Format) -> Vec<String> {
        let sentence = match format {
            Format::Text => layout::sentence(&self.sentence, self.language),
            _ => markup::sentence(&self.sentence, format, self.language),
        };
        let mut lines: Vec<String> = sentence.lines().map(String::from).collect();
        let margin = if lines.is_empty() { "" } else { "    " };
        for block in &self.blocks {
            if format == Format::Markdown && !lines.is_empty() {
                lines.push(String::new());
            }
            match format {
                Format::Text => lines
                    .extend(layout::block(block, self.language).iter().map(|line| [margin, line].concat())),
                _ => lines.extend(markup::block(block, format, self.language)),
            }
        }
        lines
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

/// A whole solution, with substeps nested under their steps. It ends without a line break.
pub(crate) fn steps(steps: &[Step], format: Format) -> String {
    let mut out = String::new();
    write_steps(&mut out, steps, format, 0);
    out.truncate(out.trim_end().len());
    out
}

fn write_steps(out: &mut String, steps: &[Step], format: Format, depth: usize) {
    let margin = "  ".repeat(depth);
    let opens_list = format == Format::Latex && depth < DEEPEST_LATEX_LIST && !steps.is_empty();
    let (bullet, hanging) = match format {
        Format::Text | Format::Html => ("", ""),
        Format::Markdown => ("- ", "  "),
        Format::Latex => (r"\item ", "  "),
    };
    if opens_list {
        out.extend([&margin, "\\begin{enumerate}\n"]);
    }
    for step in steps {
        let mut lines = step.lines(format);
        if lines.is_empty() && format != Format::Text {
            lines.push(String::new());
        }
        for (k, line) in lines.iter().enumerate() {
            out.extend([
                [margin.as_str(), if k == 0 { bullet } else { hanging }, line].concat().trim_end(),
                "\n",
            ]);
        }
        if format == Format::Markdown {
            out.push('\n');
        }
        with_stack(|| write_steps(out, &step.steps, format, depth + 1));
    }
    if opens_list {
        out.extend([&margin, "\\end{enumerate}\n"]);
    }
}
