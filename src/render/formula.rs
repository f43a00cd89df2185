//! One expression as a string.

use super::document::Format;
use super::language::Language;
use super::latex::LatexPrinter;
use super::output::Output;
use super::text::TextPrinter;
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::Expr;

/// A formula in a worked solution is left out beyond this many bytes.
const LONGEST_DISPLAY: u64 = 64 << 20;

/// One line that parses back to the same value.
pub(crate) fn text(expr: &Expr, budget: &Budget) -> Result<String> {
    print(expr, Format::Text, Language::English, budget)
}

/// LaTeX without delimiters.
pub(crate) fn latex(expr: &Expr, budget: &Budget) -> Result<String> {
    print(expr, Format::Latex, Language::English, budget)
}

/// A formula for display: bare text, or else LaTeX without delimiters.
pub(crate) fn math(expr: &Expr, format: Format, language: Language) -> String {
    print(expr, format, language, &Budget::UNLIMITED.with_memory(LONGEST_DISPLAY))
        .unwrap_or_else(|_| if format == Format::Text { "…" } else { r"\dots" }.into())
}

fn print(expr: &Expr, format: Format, language: Language, budget: &Budget) -> Result<String> {
    let (graph, out) = (expr.graph(), Output::new(language, budget));
    if format == Format::Text {
        let mut printer = TextPrinter { graph, out };
        printer.write(expr.root()).map(|()| printer.out.text)
    } else {
        let mut printer = LatexPrinter { graph, out };
        printer.write(expr.root()).map(|()| printer.out.text)
    }
}
