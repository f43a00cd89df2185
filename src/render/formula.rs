//! One expression, or one sentence, in any format.

use super::document::{Format, Inline};
use super::escape::{escape, spaced};
use super::extent::{LINE, extents};
use super::pen::Pen;
use super::typeset::Typesetter;
use crate::budget::Budget;
use crate::expr::Expr;
use crate::syntax::{Language, print_in};

/// A formula is left out beyond this many bytes.
const LONGEST_DISPLAY: u64 = 1 << 30;
/// TeX reads no line much longer than 200,000 bytes, and editors like shorter ones.
const LONGEST_SOURCE_LINE: usize = 1000;

/// LaTeX without delimiters, which the `latex` syntax reads back.
pub(crate) fn latex(expr: &Expr, language: Language) -> String {
    let budget = Budget::UNLIMITED.with_memory(LONGEST_DISPLAY);
    let pen = Pen::new(Format::Latex, language, &budget);
    let mut setter = Typesetter { graph: expr.graph(), pen, extents: None };
    setter.write(expr.root()).map_or_else(|_| r"\dots".into(), |()| setter.pen.out.text)
}

/// The format and the language in which a document is written.
#[derive(Clone, Copy)]
pub(super) struct Medium {
    pub(super) format: Format,
    pub(super) language: Language,
}

impl Medium {
    /// Bare text, LaTeX without delimiters, or `math` elements between which a line may end.
    pub(super) fn math(self, expr: &Expr) -> String {
        self.set(expr, "<math>")
    }

    /// The same for a formula on lines of its own.
    pub(super) fn displayed(self, expr: &Expr) -> String {
        self.set(expr, "<math displaystyle=\"true\">")
    }

    fn set(self, expr: &Expr, tag: &str) -> String {
        let budget = Budget::UNLIMITED.with_memory(LONGEST_DISPLAY);
        if self.format == Format::Text {
            return print_in(expr, self.language, &budget).unwrap_or_else(|_| "…".into());
        }
        let (extents, reopen) = (extents(expr), format!("</math>{tag}"));
        let mut pen = Pen::new(self.format, self.language, &budget);
        pen.line_break = match self.format {
            _ if extents[expr.root().index()].width < LINE / 3.0 => "",
            Format::Latex => r"\allowbreak ",
            Format::Html => &reopen,
            _ => "",
        };
        let mut setter = Typesetter { graph: expr.graph(), pen, extents: Some(extents) };
        let body = setter.write(expr.root()).map(|()| setter.pen.out.text);
        match self.format {
            Format::Html => body.map_or_else(|_| "…".into(), |body| format!("{tag}{body}</math>")),
            Format::Latex => body.map_or_else(|_| r"\dots".into(), |body| folded(&body)),
            _ => body.unwrap_or_else(|_| r"\dots".into()),
        }
    }

    pub(super) fn prose(self, text: &str) -> String {
        match self.format {
            Format::Latex | Format::Html if self.language == Language::French => {
                escape(&spaced(text), self.format)
            }
            _ => escape(text, self.format),
        }
    }

    pub(super) fn sentence(self, pieces: &[Inline]) -> String {
        let mut out = String::new();
        let mut follows_math = false;
        for piece in pieces {
            match (piece, self.format) {
                (Inline::Text(text), _) if text.is_empty() => continue,
                (Inline::Text(text), _) => out += &self.prose(text),
                (Inline::Math(expr), Format::Text | Format::Html) => out += &self.math(expr),
                // Two formulas in a row must not meet in `$$`.
                (Inline::Math(expr), _) => {
                    out.extend([if follows_math { " $" } else { "$" }, self.math(expr).trim_end(), "$"]);
                }
            }
            follows_math = matches!(piece, Inline::Math(_));
        }
        out
    }

    /// One of a pair of fixed words: the English, or the French.
    pub(super) fn choose(self, [english, french]: [&str; 2]) -> &str {
        if self.language == Language::French { french } else { english }
    }
}

fn folded(latex: &str) -> String {
    let (mut out, mut line_start) = (String::with_capacity(latex.len()), 0);
    for word in latex.split_inclusive(' ') {
        if out.len() - line_start > LONGEST_SOURCE_LINE {
            out.push('\n');
            line_start = out.len();
        }
        out.push_str(word);
    }
    out
}
