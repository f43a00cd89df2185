//! Sentences and blocks in LaTeX, and in Markdown, whose formulas are LaTeX too.

use super::document::{Block, Format, Inline};
use super::escape::escape;
use super::formula::math;
use super::latex::matrix_delimiters;
use crate::expr::Expr;
use crate::syntax::Language;

pub(super) fn sentence(pieces: &[Inline], format: Format, language: Language) -> String {
    let mut out = String::new();
    let mut follows_math = false;
    for piece in pieces {
        match piece {
            Inline::Text(text) if text.is_empty() => continue,
            Inline::Text(text) => out.push_str(&escape(text, format)),
            // Two formulas in a row must not meet in `$$`.
            Inline::Math(expr) => {
                out.extend([if follows_math { " $" } else { "$" }, &math(expr, format, language), "$"])
            }
        }
        follows_math = matches!(piece, Inline::Math(_));
    }
    out
}

pub(super) fn block(block: &Block, format: Format, language: Language) -> Vec<String> {
    let formula = |expr: &Expr| math(expr, format, language);
    let body = match block {
        Block::Formula(expr) => vec![formula(expr)],
        Block::Chain { first, links } if links.is_empty() => vec![formula(first)],
        Block::Chain { first, links } => {
            let line = |(k, (next, reason)): (usize, &(Expr, Vec<Inline>))| {
                let head = if k == 0 { formula(first) + " " } else { String::new() };
                match reason.as_slice() {
                    [] => format!("{head}&= {}", formula(next)),
                    _ => format!("{head}&= {} && ({})", formula(next), in_formula(reason, language)),
                }
            };
            environment(r"\begin{aligned}", links.iter().enumerate().map(line).collect(), r"\end{aligned}")
        }
        Block::Table { header, rows } if format == Format::Markdown => {
            return pipe_table(header, rows, language);
        }
        Block::Table { header, rows } => array(header, rows, language),
        Block::Matrix { name, rows } => {
            let (open, close) = matrix_delimiters(rows.iter().map(Vec::len).max().unwrap_or(0));
            let label = name.as_ref().map_or_else(String::new, |name| formula(name) + " = ");
            let rows = rows.iter().map(|row| row.iter().map(formula).collect::<Vec<_>>().join(" & "));
            environment(&(label + open.trim()), rows.collect(), close.trim())
        }
        Block::Lattice(_) => {
            return super::layout::block(block, language).iter().map(|line| escape(line, format)).collect();
        }
        Block::System(equations) => {
            environment(r"\begin{cases}", equations.iter().map(formula).collect(), r"\end{cases}")
        }
    };
    let (open, close) = if format == Format::Markdown { ("$$", "$$") } else { (r"\[", r"\]") };
    [vec![open.into()], body, vec![close.into()]].concat()
}

fn environment(open: &str, mut rows: Vec<String>, close: &str) -> Vec<String> {
    rows.iter_mut().rev().skip(1).for_each(|row| row.push_str(r" \\"));
    // A blank line would end the paragraph, and the formula with it.
    rows.retain(|row| !row.is_empty());
    [vec![open.into()], rows, vec![close.into()]].concat()
}

/// A sentence that stands inside a formula.
fn in_formula(pieces: &[Inline], language: Language) -> String {
    let piece = |piece: &Inline| match piece {
        Inline::Text(text) => format!(r"\text{{{}}}", escape(text, Format::Latex)),
        Inline::Math(expr) => math(expr, Format::Latex, language),
    };
    pieces.iter().map(piece).collect::<Vec<_>>().join(" ")
}

fn column_count(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>]) -> usize {
    rows.iter().map(Vec::len).fold(header.len().max(1), usize::max)
}

fn array(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], language: Language) -> Vec<String> {
    let line = |row: &[Vec<Inline>]| {
        row.iter().map(|cell| in_formula(cell, language)).collect::<Vec<_>>().join(" & ")
    };
    let open = format!(r"\begin{{array}}{{{}}}", vec!["c"; column_count(header, rows)].join("|"));
    let mut lines = environment(&open, rows.iter().map(|row| line(row)).collect(), r"\end{array}");
    if !header.is_empty() {
        lines.insert(1, line(header) + r" \\ \hline");
    }
    lines
}

fn pipe_table(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], language: Language) -> Vec<String> {
    let columns = column_count(header, rows);
    // The bars of an absolute value would end the cell.
    let cell = |cell: &Vec<Inline>| {
        sentence(cell, Format::Markdown, language)
            .replace(r"\left|", r"\left\vert ")
            .replace(r"\right|", r"\right\vert ")
    };
    let line = |row: &[Vec<Inline>]| {
        let cells: Vec<String> = (0..columns).map(|k| row.get(k).map(cell).unwrap_or_default()).collect();
        format!("| {} |", cells.join(" | "))
    };
    let head = [line(header), format!("|{}", " ---: |".repeat(columns))];
    head.into_iter().chain(rows.iter().map(|row| line(row))).collect()
}
