//! A working and its answer, put together.

use super::document::{Block, Format, Inline};
use super::escape::escape;
use super::extent::{LINE, sentence_width};
use super::formula::Medium;
use super::frame;
use super::remark::Remark;
use super::step::{Step, paragraph, paragraph_end, steps};
use crate::expr::{Expr, Node};
use crate::syntax::Language;

/// The answer that ends a solution.
#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    /// Only code has a text and no formula.
    pub(crate) value: Option<Expr>,
    /// The value in the plain syntax.
    pub(crate) text: String,
    /// The value as a sheet words it, if that is not the formula alone.
    pub(crate) wording: Option<Vec<Inline>>,
    pub(crate) remark: Remark,
}

/// One statement's output: the statement if there is a working, the working, and the bare answer.
pub(crate) fn solution(
    statement: Option<&Expr>,
    working: &[Step],
    outcome: Option<&Outcome>,
    format: Format,
    language: Language,
) -> String {
    let medium = Medium { format, language };
    let mut out = match statement.filter(|_| !working.is_empty()) {
        Some(statement) if format == Format::Text => format!("> {}\n", medium.math(statement)),
        Some(statement) => written(&[], Some(statement), medium),
        None => String::new(),
    };
    out += &steps(working, format);
    out.extend(outcome.map(|outcome| outcome.bare(medium)));
    if format == Format::Html { frame::fragment(&out, !working.is_empty()) } else { out }
}

/// A sentence, and then a formula on its own lines.
fn written(sentence: &[Inline], formula: Option<&Expr>, medium: Medium) -> String {
    let lines = paragraph(sentence, formula.cloned().map(Block::Formula).as_slice(), medium);
    if lines.is_empty() { String::new() } else { lines.join("\n") + paragraph_end(medium.format) }
}

impl Outcome {
    fn bare(&self, medium: Medium) -> String {
        match (medium.format, &self.value, self.remark.text(medium.language)) {
            (Format::Text, _, None) => format!("{}\n", self.text),
            (Format::Text, _, Some(comment)) => format!("{}  # {comment}\n", self.text),
            (Format::Markdown, None, _) => format!("```\n{}\n```\n\n", self.text),
            (Format::Latex, None, _) => format!("\\begin{{verbatim}}\n{}\n\\end{{verbatim}}\n", self.text),
            (Format::Html, None, _) => {
                let lines: Vec<String> = self.text.lines().map(|line| escape(line, Format::Html)).collect();
                format!("<pre>{}</pre>\n", lines.join("\n"))
            }
            (_, Some(value), _) => {
                written(&[], Some(value), medium)
                    + &written(&self.remark.sentence(medium.language), None, medium)
            }
        }
    }

    /// The last paragraph of a solution on a sheet.
    pub(super) fn concluding(&self, medium: Medium) -> String {
        let Some(value) = &self.value else { return self.bare(medium) };
        let mut sentence = self.wording.clone().unwrap_or_else(|| vec![Inline::Math(value.clone())]);
        let is_matrix = matches!(value.node(), Node::List(&[row, ..]) if matches!(value.graph().node(row), Node::List(_)));
        let is_displayed = self.wording.is_none() && (is_matrix || sentence_width(&sentence) > 0.8 * LINE);
        let remark = self.remark.sentence(medium.language);
        let label = medium.prose(medium.choose(["Answer:", "Réponse :"]));
        let label = match medium.format {
            Format::Text => label,
            Format::Markdown => format!("**{label}**"),
            Format::Latex => format!("\\smallskip\\textbf{{{label}}}"),
            Format::Html => format!("<strong>{label}</strong>"),
        };
        let (line, rest) = if is_displayed && medium.format != Format::Text {
            (label, written(&[], Some(value), medium) + &written(&remark, None, medium))
        } else {
            if !remark.is_empty() {
                sentence.extend(
                    [vec![Inline::Text(" (".into())], remark, vec![Inline::Text(")".into())]].concat(),
                );
            }
            (format!("{label} {}.", medium.sentence(&sentence)), String::new())
        };
        match medium.format {
            Format::Html => format!("<div class=\"answer\"><p>{line}</p>{rest}</div>\n"),
            Format::Latex if !rest.is_empty() => format!("{line}\\nopagebreak\n{rest}"),
            _ => line + paragraph_end(medium.format) + &rest,
        }
    }
}
