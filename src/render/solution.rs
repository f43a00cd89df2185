//! One statement's working and answer, put together.

use super::document::Format;
use super::escape::escape;
use super::formula::math;
use super::step::{Step, steps};
use crate::expr::Expr;
use crate::syntax::Language;

pub(crate) struct Solution<'a> {
    /// The question, which heads the working.
    pub(crate) statement: Option<&'a Expr>,
    pub(crate) steps: &'a [Step],
    pub(crate) answer: Option<&'a Expr>,
    /// The answer in the plain syntax.
    pub(crate) text: &'a str,
    pub(crate) comment: Option<String>,
}

pub(crate) fn solution(parts: &Solution<'_>, format: Format, language: Language) -> String {
    let display = |expr: &Expr| match (format, math(expr, format, language)) {
        (Format::Text | Format::Html, text) => format!("> {text}\n"),
        (Format::Markdown, latex) => format!("$$\n{latex}\n$$\n\n"),
        (Format::Latex, latex) => format!("\\[\n{latex}\n\\]\n"),
    };
    let mut out = parts.statement.map(display).unwrap_or_default();
    if !parts.steps.is_empty() {
        out += steps(parts.steps, format).trim_end();
        out += if format == Format::Text { "\n" } else { "\n\n" };
    }
    match (format, parts.answer, &parts.comment) {
        (_, None, _) if parts.text.is_empty() => {}
        // Only code has a text and no formula.
        (Format::Markdown | Format::Html, None, _) => out += &format!("```\n{}\n```\n\n", parts.text),
        (Format::Latex, None, _) => {
            out += &format!("\\begin{{verbatim}}\n{}\n\\end{{verbatim}}\n", parts.text)
        }
        (Format::Text, _, None) => out += &format!("{}\n", parts.text),
        (Format::Text, _, Some(comment)) => out += &format!("{}  # {comment}\n", parts.text),
        (_, Some(answer), comment) => {
            out += &display(answer);
            out.extend(comment.iter().map(|comment| escape(comment, format) + "\n\n"));
        }
    }
    out
}
