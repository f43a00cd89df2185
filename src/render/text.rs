//! Sentences and blocks as plain text, aligned for a fixed-width font.

use unicode_width::UnicodeWidthStr;

use super::division::{self, Cell};
use super::document::{Block, Inline, is_prose};
use super::formula::Medium;
use super::legend;
use crate::expr::Expr;

/// A wider cell sticks out of its column, rather than pad all the others.
const WIDEST_COLUMN: usize = 100;
/// A chain with a wider first member gives it a line of its own.
const WIDEST_CHAIN_HEAD: usize = 32;

pub(super) fn block(block: &Block, medium: Medium) -> Vec<String> {
    let formula = |expr: &Expr| medium.math(expr);
    match block {
        Block::Formula(expr) => vec![formula(expr)],
        Block::Chain { first, links } => {
            let links = links.iter().map(|(next, reason)| (formula(next), medium.sentence(reason)));
            chain(formula(first), &links.collect::<Vec<_>>())
        }
        Block::Table { header, rows } => table(header, rows, medium),
        Block::Matrix { name, rows } => {
            let cells: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(formula).collect()).collect();
            matrix(&name.as_ref().map_or_else(String::new, |name| formula(name) + " = "), &cells)
        }
        Block::System(equations) => {
            equations.iter().map(|equation| format!("{{ {}", formula(equation))).collect()
        }
        Block::Division(division) => long_division(&division::cells(division, medium.language), medium),
        Block::Lattice(lattice) => {
            let line = |(depth, line): (usize, Vec<Inline>)| "  ".repeat(depth) + &medium.sentence(&line);
            legend::listing(lattice, medium).into_iter().map(line).collect()
        }
    }
}

fn long_division(rows: &[Vec<Cell>], medium: Medium) -> Vec<String> {
    let text = |cell: &Cell| medium.sentence(&cell.content).replace('−', "-");
    let texts: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(text).collect()).collect();
    let (widths, mut lines) = (column_widths(&texts), Vec::new());
    for (row, texts) in rows.iter().zip(&texts) {
        let (mut line, mut rule) = (String::new(), String::new());
        for ((cell, text), &width) in row.iter().zip(texts).zip(&widths).filter(|(_, width)| **width > 0) {
            let (bar, gap) = (if cell.has_bar { "| " } else { "" }, padding(text, width));
            line.extend(if cell.is_flush_left { [bar, text, &gap, " "] } else { [bar, &gap, text, " "] });
            rule.extend([bar, &if cell.is_underlined { "-" } else { " " }.repeat(width + 1)]);
        }
        lines.push(line.trim_end().into());
        if rule.contains('-') {
            lines.push(rule.trim_end().into());
        }
    }
    lines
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

fn table(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], medium: Medium) -> Vec<String> {
    let all_rows = (!header.is_empty()).then_some(header).into_iter().chain(rows.iter().map(Vec::as_slice));
    let cells: Vec<Vec<String>> =
        all_rows.map(|row| row.iter().map(|cell| medium.sentence(cell)).collect()).collect();
    let widths = column_widths(&cells);
    let is_prose: Vec<bool> = (0..widths.len()).map(|k| is_prose(rows, k)).collect();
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
