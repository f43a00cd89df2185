//! Blocks in HTML, with MathML and SVG.

use super::division::{self, Cell};
use super::document::{Block, Inline, Lattice, is_prose, matrix_formula};
use super::formula::Medium;
use super::legend;
use super::picture::{LABEL_HEIGHT, Picture, picture};
use crate::expr::Expr;

/// The width of a digit in a picture, in pixels.
const PICTURE_UNIT: f32 = 8.0;

pub(super) fn block(block: &Block, medium: Medium) -> String {
    let body = match block {
        Block::Formula(expr) => medium.displayed(expr),
        Block::Matrix { name, rows } => medium.displayed(&matrix_formula(name.as_ref(), rows)),
        Block::Chain { first, links } if links.is_empty() => medium.displayed(first),
        Block::Chain { first, links } => chain(first, links, medium),
        Block::Table { header, rows } => table(header, rows, medium),
        Block::System(equations) => {
            let rows = equations.iter().map(|e| format!("<tr><td>{}</td></tr>", medium.displayed(e)));
            let height = 0.9 * equations.len() as f32;
            format!(
                "<table class=\"system\"><tr><td><math><mrow><mo>{{</mo><mspace height=\"{:.2}em\" depth=\"{:.2}em\"/>\
                 </mrow></math></td><td><table>{}</table></td></tr></table>",
                height + 0.25,
                height - 0.25,
                rows.collect::<String>()
            )
        }
        Block::Division(division) => long_division(&division::cells(division, medium.language), medium),
        Block::Lattice(lattice) => return diagrams(lattice, medium),
    };
    format!("<div class=\"display\">{body}</div>")
}

fn chain(first: &Expr, links: &[(Expr, Vec<Inline>)], medium: Medium) -> String {
    let stands_alone = super::extent::width(first) > super::extent::LINE / 3.0;
    let (mut head, mut out) = (medium.displayed(first), String::from("<table class=\"chain\">"));
    if stands_alone {
        out += &format!("<tr><td colspan=\"4\">{}</td></tr>", std::mem::take(&mut head));
    }
    for (next, reason) in links {
        let reason = if reason.is_empty() { String::new() } else { format!("({})", medium.sentence(reason)) };
        let (head, next) = (std::mem::take(&mut head), medium.displayed(next));
        out += &format!(
            "\n<tr><td>{head}</td><td><math><mo>=</mo></math></td><td>{next}</td><td class=\"reason\">{reason}</td></tr>"
        );
    }
    out + "</table>"
}

fn table(header: &[Vec<Inline>], rows: &[Vec<Vec<Inline>>], medium: Medium) -> String {
    let columns = rows.iter().map(Vec::len).fold(header.len(), usize::max);
    let classes: Vec<&str> =
        (0..columns).map(|k| if is_prose(rows, k) { " class=\"words\"" } else { "" }).collect();
    let line = |row: &[Vec<Inline>], tag: &str| {
        let cell = |(k, class)| {
            format!("<{tag}{class}>{}</{tag}>", medium.sentence(row.get(k).map_or(&[], Vec::as_slice)))
        };
        format!("\n<tr>{}</tr>", classes.iter().enumerate().map(cell).collect::<String>())
    };
    let head =
        if header.is_empty() { String::new() } else { format!("<thead>{}</thead>", line(header, "th")) };
    let body: String = rows.iter().map(|row| line(row, "td")).collect();
    format!("<table class=\"grid\">{head}<tbody>{body}</tbody></table>")
}

fn long_division(rows: &[Vec<Cell>], medium: Medium) -> String {
    let cell = |cell: &Cell| {
        let rules = [
            (cell.is_underlined, "border-bottom:1px solid;"),
            (cell.has_bar, "border-left:1px solid;padding:0 .5em;text-align:left"),
        ];
        let style: String = rules.iter().filter(|rule| rule.0).map(|rule| rule.1).collect();
        format!("<td style=\"{style}\">{}</td>", medium.sentence(&cell.content))
    };
    let lines = rows.iter().map(|row| format!("\n<tr>{}</tr>", row.iter().map(cell).collect::<String>()));
    format!("<table class=\"division\">{}</table>", lines.collect::<String>())
}

fn diagrams(lattice: &Lattice, medium: Medium) -> String {
    let Some(picture) = picture(lattice) else {
        return block(&legend::table(lattice, false, medium), medium);
    };
    let caption = legend::caption(picture.has_groups, picture.is_numbered, medium);
    let legend = (picture.is_numbered && !picture.has_groups)
        .then(|| block(&legend::table(lattice, true, medium), medium));
    format!(
        "<figure>{}<figcaption>{caption}</figcaption></figure>{}",
        svg(&picture, medium),
        legend.unwrap_or_default()
    )
}

/// It carries its own styles, so that it is right in a notebook too.
fn svg(picture: &Picture, medium: Medium) -> String {
    let pixels = |point: [f32; 2]| point.map(|length| (PICTURE_UNIT * length).round());
    let [width, height] = pixels(picture.size).map(|length| length + 16.0);
    let mut out = format!(
        "<svg viewBox=\"-8 -8 {width} {height}\" width=\"{width}\" style=\"max-width:100%;background:#fff;color:#000\">"
    );
    for edge in &picture.edges {
        let [[x1, y1], [x2, y2]] = edge.ends.map(pixels);
        out += &format!("\n<line x1=\"{x1}\" y1=\"{y1}\" x2=\"{x2}\" y2=\"{y2}\" stroke=\"#666\"/>");
    }
    for edge in &picture.edges {
        let ([x, y], degree) = (pixels(edge.mark), edge.degree);
        out += &format!(
            "\n<circle cx=\"{x}\" cy=\"{y}\" r=\"6.5\" fill=\"#fff\"/>\
             <text x=\"{x}\" y=\"{y}\" dy=\"4\" font-size=\"12\" text-anchor=\"middle\">{degree}</text>"
        );
    }
    for label in &picture.labels {
        // The frame is roomy, since widths are estimates. The box inside it fits its contents.
        let ([x, y], [width, height]) =
            (pixels(label.centre), pixels([2.0 * label.width, 2.0 * LABEL_HEIGHT]));
        let style = if label.is_boxed {
            "border:1px solid;border-radius:4px;background:#eee"
        } else {
            "background:#fff"
        };
        out += &format!(
            "\n<foreignObject x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{height}\">\
             <div style=\"display:flex;height:100%;align-items:center;justify-content:center\">\
             <span style=\"font-size:16px;line-height:22px;white-space:nowrap;padding:0 3px;{style}\">{}</span>\
             </div></foreignObject>",
            x - width / 2.0,
            y - height / 2.0,
            medium.sentence(&label.content)
        );
    }
    out + "</svg>"
}
