//! Sentences and blocks as plain text, aligned for a fixed-width font.

use unicode_width::UnicodeWidthStr;

use super::document::{Block, Format, Inline};
use super::formula::math;
use crate::expr::Expr;
use crate::syntax::Language;

/// A wider cell sticks out of its column, rather than pad all the others.
const WIDEST_COLUMN: usize = 100;
/// A chain with a wider first member gives it a line of its own.
const WIDEST_CHAIN_HEAD: usize = 32;

pub(super) fn sentence(pieces: &[Inline], language: Language) -> String {
    let piece = |piece: &Inline| match piece {
        Inline::Text(text) => text.clone(),
        Inline::Math(expr) => math(expr, Format::Text, language),
    };
    pieces.iter().map(piece).collect()
}

pub(super) fn block(block: &Block, language: Language) -> Vec<String> {
    let formula = |expr: &Expr| math(expr, Format::Text, language);
    match block {
        Block::Formula(expr) => vec![formula(expr)],
        Block::Chain { first, links } => {
            let links = links.iter().map(|(next, reason)| (formula(next), sentence(reason, language)));
            chain(formula(first), &links.collect::<Vec<_>>())
        }
        Block::Table { header, rows } => table(header, rows, language),
        Block::Matrix { name, rows } => {
            let cells: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(formula).collect()).collect();
            matrix(&name.as_ref().map_or_else(String::new, |name| formula(name) + " = "), &cells)
        }
        Block::Lattice(lattice) => {
            let line = |node: &super::LatticeNode| {
                let subgroup = sentence(node.subgroup.as_deref().unwrap_or_default(), language);
                format!("{}  {}  {subgroup}", node.degree, sentence(&node.field, language))
            };
            lattice.nodes.iter().map(line).collect()
        }
        Block::System(equations) => {
            equations.iter().map(|equation| format!("{{ {}", formula(equation))).collect()
        }
    }
}

fn padding(text: &str, width: usize) -> String {
    " ".repeat(width.saturating_sub(text.width()))
}

fn widest<'a>(texts: impl Iterator<Item = &'a String>) -> usize {
    texts.map(|text| text.width()).filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
}

fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    (0..columns).map(|k| widest(rows.iter().filter_map(|row| row.get(k)))).collect()
}

/// One row, with its cells flush right except in the columns that are prose.
fn aligned(row: &[String], widths: &[usize], is_prose: &[bool], separator: &str) -> String {
    let cell = |(k, &width): (usize, &usize)| {
        let text = row.get(k).map_or("", String::as_str);
        match is_prose.get(k) {
            Some(true) => text.to_owned() + &padding(text, width),
            _ => padding(text, width) + text,
        }
    };
    widths.iter().enumerate().map(cell).collect::<Vec<_>>().join(separator)
}

fn chain(first: String, links: &[(String, String)]) -> Vec<String> {
    let stands_alone = links.is_empty() || first.width() > WIDEST_CHAIN_HEAD;
    let (mut lines, mut head) = if stands_alone { (vec![first], " ".into()) } else { (Vec::new(), first) };
    let width = widest(links.iter().map(|(next, _)| next));
    for (next, reason) in links {
        lines.push(match reason.as_str() {
            "" => format!("{head} = {next}"),
            _ => format!("{head} = {next}{}   ({reason})", padding(next, width)),
        });
        head = " ".repeat(head.width());
    }
    lines
}

fn table(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], language: Language) -> Vec<String> {
    let all_rows = (!header.is_empty()).then_some(header).into_iter().chain(rows.iter().map(Vec::as_slice));
    let cells: Vec<Vec<String>> =
        all_rows.map(|row| row.iter().map(|cell| sentence(cell, language)).collect()).collect();
    let widths = column_widths(&cells);
    let has_words =
        |piece: &Inline| matches!(piece, Inline::Text(text) if text.contains(char::is_alphabetic));
    let is_prose: Vec<bool> = (0..widths.len())
        .map(|k| rows.iter().filter_map(|row| row.get(k)).flatten().any(has_words))
        .collect();
    let mut lines: Vec<String> =
        cells.iter().map(|row| aligned(row, &widths, &is_prose, " | ").trim_end().to_owned()).collect();
    if !header.is_empty() {
        lines.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect::<Vec<_>>().join("-+-"));
    }
    lines
}

fn matrix(label: &str, cells: &[Vec<String>]) -> Vec<String> {
    if cells.is_empty() {
        return vec![format!("{label}[]")];
    }
    let (widths, blank) = (column_widths(cells), " ".repeat(label.width()));
    let line = |(k, row): (usize, &Vec<String>)| {
        let margin = if k == (cells.len() - 1) / 2 { label } else { &blank };
        format!("{margin}[ {} ]", aligned(row, &widths, &[], "  "))
    };
    cells.iter().enumerate().map(line).collect()
}
