//! Blocks in LaTeX, fitted to the page.

use super::division::{self, Cell};
use super::document::{Block, Inline, Lattice, is_prose, matrix_formula};
use super::extent::{LINE, is_tall, sentence_width, widest_number, width};
use super::formula::Medium;
use super::legend;
use super::picture::{LABEL_HEIGHT, Picture, picture};
use crate::expr::Expr;

/// A longer table is cut into parts, between which a page may end.
const TABLE_ROWS: usize = 32;
/// What a column takes beside its contents.
const COLUMN_GAP: f32 = 2.3;
/// The width of a digit in a picture, in points.
const PICTURE_UNIT: f32 = 5.5;

pub(super) fn blocks(blocks: &[Block], medium: Medium) -> Vec<String> {
    let is_short = |block: &Block| matches!(block, Block::Formula(expr) if width(expr) <= LINE);
    let run = |run: &[Block]| match run {
        [only] => block(only, medium),
        _ => {
            let formulas =
                run.iter().filter_map(|block| if let Block::Formula(e) = block { Some(e) } else { None });
            environment("gather*", "", formulas.map(|expr| medium.math(expr)).collect())
        }
    };
    blocks.chunk_by(|a, b| is_short(a) && is_short(b)).flat_map(run).collect()
}

fn block(block: &Block, medium: Medium) -> Vec<String> {
    match block {
        Block::Formula(expr) => display(expr, medium),
        Block::Matrix { name, rows } => display(&matrix_formula(name.as_ref(), rows), medium),
        Block::Chain { first, links } if links.is_empty() => display(first, medium),
        Block::Chain { first, links } => chain(first, links, medium),
        Block::Table { header, rows } => table(header, rows, medium),
        Block::System(equations)
            if equations.len() > TABLE_ROWS || equations.iter().any(|e| width(e) > LINE) =>
        {
            equations.iter().flat_map(|equation| display(equation, medium)).collect()
        }
        Block::System(equations) => {
            let cases = environment("cases", "", equations.iter().map(|e| medium.math(e)).collect());
            [vec![r"\[".into()], cases, vec![r"\]".into()]].concat()
        }
        Block::Division(division) => long_division(&division::cells(division, medium.language), medium),
        Block::Lattice(lattice) => diagrams(lattice, medium),
    }
}

/// A formula too wide for a line is set as a paragraph, which TeX can break.
fn display(expr: &Expr, medium: Medium) -> Vec<String> {
    if width(expr) <= LINE {
        return vec![r"\[".into(), medium.math(expr), r"\]".into()];
    }
    let body = format!(r"\lineskiplimit=3pt \lineskip=3pt $\displaystyle {}$", medium.math(expr));
    vec![r"\begin{center}".into(), body, r"\end{center}".into()]
}

pub(super) fn environment(name: &str, argument: &str, mut rows: Vec<String>) -> Vec<String> {
    for row in &mut rows {
        // After a line end, a bare bracket would open an option.
        if row.starts_with('[') {
            row.insert_str(0, "{}");
        }
    }
    rows.iter_mut().rev().skip(1).for_each(|row| row.push_str(r" \\"));
    [vec![format!(r"\begin{{{name}}}{argument}")], rows, vec![format!(r"\end{{{name}}}")]].concat()
}

/// Centres a box, and shrinks it if it is wider than the line.
fn fitted(body: Vec<String>) -> Vec<String> {
    let open = r"\[\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%";
    [vec![open.into()], body, vec![r"\unskip}\]".into()]].concat()
}

fn chain(first: &Expr, links: &[(Expr, Vec<Inline>)], medium: Medium) -> Vec<String> {
    let reason = |reason: &[Inline]| match reason {
        [] => String::new(),
        _ => format!(r"\small({})", medium.sentence(reason)),
    };
    let members = links.iter().map(|link| width(&link.0)).fold(0.0, f32::max);
    let rest = members + links.iter().map(|link| sentence_width(&link.1)).fold(0.0, f32::max) + 6.0;
    if rest.max(width(first)) > LINE {
        let link = |(next, why): &(Expr, Vec<Inline>)| {
            // The reason ends the last line if there is room, and else takes a line of its own.
            let flush = r"\nobreak\hfill\penalty50\quad\hbox{}\nobreak\hfill";
            let group = if sentence_width(why) < LINE / 2.0 { r"\mbox" } else { "" };
            format!(r"\item[$=$] $\displaystyle {}${flush}{group}{{{}}}", medium.math(next), reason(why))
        };
        let open = r"\begin{itemize}\raggedright\setlength{\itemsep}{0pt}\lineskiplimit=3pt \lineskip=3pt";
        let head = [open.into(), format!(r"\item[] $\displaystyle {}$", medium.math(first))];
        return head.into_iter().chain(links.iter().map(link)).chain([r"\end{itemize}".into()]).collect();
    }
    let mut rows: Vec<String> = links
        .iter()
        .map(|(next, why)| format!(r"&= {} &\quad& \text{{{}}}", medium.math(next), reason(why)))
        .collect();
    if width(first) + rest > LINE {
        rows.insert(0, format!(r"& \rlap{{$\displaystyle {}$}}", medium.math(first)));
    } else {
        rows[0].insert_str(0, &(medium.math(first) + " "));
    }
    environment("alignat*", "{2}", rows)
}

/// For each column, the share of the line in which its cells wrap, if they must.
fn wrapping(widths: &[f32], widest_number: f32) -> Vec<Option<f32>> {
    let room = 1.15 * LINE - COLUMN_GAP * widths.len() as f32;
    let is_wide = |width: f32| width > (room / widths.len() as f32).max(14.0);
    let (wide, narrow): (Vec<f32>, Vec<f32>) = widths.iter().partition(|&&width| is_wide(width));
    let (needed, left) = (wide.iter().sum::<f32>(), room - narrow.iter().sum::<f32>());
    let share =
        |width: f32| (left * width / needed).max(14.0).max(widest_number.min(40.0) + 4.0) / (1.1 * LINE);
    widths.iter().map(|&width| (is_wide(width) && needed > 1.1 * left).then(|| share(width))).collect()
}

fn table(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], medium: Medium) -> Vec<String> {
    let columns = rows.iter().map(Vec::len).fold(header.len().max(1), usize::max);
    let column_width = |k: usize| {
        rows.iter()
            .filter_map(|row| row.get(k))
            .chain(header.get(k))
            .map(|cell| sentence_width(cell))
            .fold(0.0, f32::max)
    };
    let widths: Vec<f32> = (0..columns).map(column_width).collect();
    let shares = wrapping(&widths, rows.iter().flatten().map(|cell| widest_number(cell)).fold(0.0, f32::max));
    let stretch = if rows.iter().flatten().any(|cell| is_tall(cell)) { 1.5 } else { 1.15 };
    let line = |row: &[Vec<Inline>]| {
        let cell = |(k, share): (usize, &Option<f32>)| {
            let text = row.get(k).map(|cell| medium.sentence(cell)).unwrap_or_default();
            let wrapped = |share| {
                format!(
                    r"\parbox[t]{{{share:.2}\linewidth}}{{\raggedright\lineskiplimit=2pt \lineskip=2pt {text}\strut}}"
                )
            };
            share.map_or_else(|| text.clone(), wrapped)
        };
        shares.iter().enumerate().map(cell).collect::<Vec<_>>().join(" & ")
    };
    let alignments: Vec<&str> = (0..columns).map(|k| if is_prose(rows, k) { "l" } else { "c" }).collect();
    let lines_in_row =
        |(share, width): (&Option<f32>, &f32)| share.map_or(1, |share| (width / share / LINE) as usize + 1);
    let height = shares.iter().zip(&widths).map(lines_in_row).max().unwrap_or(1);
    let part = |rows: &[Vec<Vec<Inline>>]| {
        let mut lines = environment(
            "tabular",
            &format!("{{{}}}", alignments.join("|")),
            rows.iter().map(|row| line(row)).collect(),
        );
        if !header.is_empty() {
            lines.insert(1, line(header) + r" \\ \hline");
        }
        lines.insert(0, format!(r"\renewcommand{{\arraystretch}}{{{stretch}}}%"));
        fitted(lines)
    };
    rows.chunks((TABLE_ROWS / height).max(1)).flat_map(part).collect()
}

fn long_division(rows: &[Vec<Cell>], medium: Medium) -> Vec<String> {
    let columns = rows.first().map_or(1, Vec::len);
    let mut lines = vec![format!(
        r"\renewcommand{{\arraystretch}}{{1.25}}\setlength{{\tabcolsep}}{{1.5pt}}\begin{{tabular}}{{*{{{columns}}}{{r}}}}"
    )];
    for row in rows {
        let cell = |cell: &Cell| match medium.sentence(&cell.content) {
            text if cell.has_bar => format!(r"\multicolumn{{1}}{{@{{\quad}}|l}}{{\ {text}}}"),
            text => text,
        };
        let rules = row
            .iter()
            .zip(1..)
            .filter(|(cell, _)| cell.is_underlined)
            .map(|(_, k)| format!(r"\cline{{{k}-{k}}}"));
        lines.push(
            row.iter().map(cell).collect::<Vec<_>>().join(" & ") + r" \\ " + &rules.collect::<String>(),
        );
    }
    lines.push(r"\end{tabular}".into());
    fitted(lines)
}

fn diagrams(lattice: &Lattice, medium: Medium) -> Vec<String> {
    let Some(picture) = picture(lattice) else {
        return block(&legend::table(lattice, false, medium), medium);
    };
    let mut lines = fitted(tikz(&picture, medium));
    let caption = legend::caption(picture.has_groups, picture.is_numbered, medium);
    lines.insert(0, r"{\postdisplaypenalty=10000".into());
    lines.push(format!(r"\centering\small\itshape {caption}\par}}"));
    if picture.is_numbered && !picture.has_groups {
        lines.extend(block(&legend::table(lattice, true, medium), medium));
    }
    lines
}

fn tikz(picture: &Picture, medium: Medium) -> Vec<String> {
    let at = |[x, y]: [f32; 2]| format!("({x:.1},{y:.1})");
    let mut lines = vec![format!(r"\begin{{tikzpicture}}[x={PICTURE_UNIT}pt,y=-{PICTURE_UNIT}pt]")];
    lines.extend(
        picture
            .edges
            .iter()
            .map(|edge| format!(r"\draw[black!65] {} -- {};", at(edge.ends[0]), at(edge.ends[1]))),
    );
    lines.extend(picture.edges.iter().map(|edge| {
        format!(
            r"\node[circle,fill=white,inner sep=0.4pt,font=\scriptsize] at {} {{{}}};",
            at(edge.mark),
            edge.degree
        )
    }));
    lines.extend(picture.labels.iter().map(|label| {
        let style = if label.is_boxed { "draw,rounded corners=2pt,fill=black!8" } else { "fill=white" };
        let (height, content) = (LABEL_HEIGHT * PICTURE_UNIT, medium.sentence(&label.content));
        format!(
            r"\node[{style},inner sep=2pt,minimum height={height:.0}pt] at {} {{{content}}};",
            at(label.centre)
        )
    }));
    lines.push(r"\end{tikzpicture}".into());
    lines
}
