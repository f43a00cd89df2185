//! Blocks in Markdown, whose formulas are LaTeX.

use super::document::{Block, Format, Inline, is_prose, matrix_formula};
use super::escape::escape;
use super::formula::Medium;
use super::latex::environment;
use super::{legend, text};
use crate::expr::Expr;

pub(super) fn block(block: &Block, medium: Medium) -> Vec<String> {
    let body = match block {
        Block::Formula(expr) => vec![medium.math(expr)],
        Block::Matrix { name, rows } => vec![medium.math(&matrix_formula(name.as_ref(), rows))],
        Block::Chain { first, links } if links.is_empty() => vec![medium.math(first)],
        Block::Chain { first, links } => {
            let line = |(k, (next, reason)): (usize, &(Expr, Vec<Inline>))| {
                let head = if k == 0 { medium.math(first) + " " } else { String::new() };
                match reason.as_slice() {
                    [] => format!("{head}&= {}", medium.math(next)),
                    _ => format!("{head}&= {} && ({})", medium.math(next), in_formula(reason, medium)),
                }
            };
            environment("aligned", "", links.iter().enumerate().map(line).collect())
        }
        Block::System(equations) => {
            environment("cases", "", equations.iter().map(|e| medium.math(e)).collect())
        }
        Block::Table { header, rows } => return pipe_table(header, rows, medium),
        // The formulas of Markdown have no partial rules.
        Block::Division(_) => {
            let lines = text::block(block, Medium { format: Format::Text, ..medium });
            return [vec!["```text".into()], lines, vec!["```".into()]].concat();
        }
        Block::Lattice(lattice) => {
            let line = |(depth, line): (usize, Vec<Inline>)| {
                format!("{}- {}", "  ".repeat(depth), medium.sentence(&line))
            };
            return legend::listing(lattice, medium).into_iter().map(line).collect();
        }
    };
    [vec!["$$".into()], body, vec!["$$".into()]].concat()
}

/// A sentence that stands inside a formula.
fn in_formula(pieces: &[Inline], medium: Medium) -> String {
    let piece = |piece: &Inline| match piece {
        Inline::Text(text) => {
            let plain = |c: char| {
                if r"\{}$&#_%^~".contains(c) { escape(&c.to_string(), Format::Latex) } else { c.into() }
            };
            format!(r"\text{{{}}}", text.chars().map(plain).collect::<String>())
        }
        Inline::Math(expr) => medium.math(expr),
    };
    pieces.iter().map(piece).collect::<Vec<_>>().join(" ")
}

fn pipe_table(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], medium: Medium) -> Vec<String> {
    let columns = rows.iter().map(Vec::len).fold(header.len().max(1), usize::max);
    // The bars of an absolute value would end the cell.
    let cell = |cell: &Vec<Inline>| {
        medium.sentence(cell).replace(r"\left|", r"\left\vert ").replace(r"\right|", r"\right\vert ")
    };
    let line = |row: &[Vec<Inline>]| {
        let cells: Vec<String> = (0..columns).map(|k| row.get(k).map(cell).unwrap_or_default()).collect();
        format!("| {} |", cells.join(" | "))
    };
    let rule: String = (0..columns).map(|k| if is_prose(rows, k) { " :--- |" } else { " ---: |" }).collect();
    [line(header), format!("|{rule}")].into_iter().chain(rows.iter().map(|row| line(row))).collect()
}
