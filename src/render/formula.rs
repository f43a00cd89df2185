//! One expression, for display.

use super::document::Format;
use super::latex::LatexPrinter;
use crate::budget::Budget;
use crate::expr::Expr;
use crate::syntax::output::Output;
use crate::syntax::{Language, print_in};

/// A formula is left out beyond this many bytes.
const LONGEST_DISPLAY: u64 = 1 << 30;

/// Bare text, or else LaTeX without delimiters.
pub(crate) fn math(expr: &Expr, format: Format, language: Language) -> String {
    let budget = Budget::UNLIMITED.with_memory(LONGEST_DISPLAY);
    if format == Format::Text {
        return print_in(expr, language, &budget).unwrap_or_else(|_| "…".into());
    }
    let mut printer = LatexPrinter { graph: expr.graph(), out: Output::new(language, &budget) };
    printer.write(expr.root()).map_or_else(|_| r"\dots".into(), |()| printer.out.text)
}
