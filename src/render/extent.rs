//! How much room a formula takes once it is set, estimated before it is.

use super::document::Inline;
use crate::expr::{Expr, Graph, Id, Node};
use crate::num::Int;
use crate::syntax::is_greek_name;

/// The width of an indented line of a page. The unit of widths is a digit.
pub(super) const LINE: f32 = 74.0;

const SIGN: f32 = 2.5;
const BRACKETS: f32 = 1.6;
const SCRIPT: f32 = 0.75;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    pub(super) width: f32,
    /// Whether brackets around it must grow.
    pub(super) is_tall: bool,
    /// Whether it is written with numbers alone.
    pub(super) is_numeric: bool,
}

/// The extent of each node, up to the root.
pub(super) fn extents(expr: &Expr) -> Vec<Extent> {
    let mut all = Vec::new();
    for id in expr.graph().ids().take(expr.root().index() + 1) {
        all.push(measure(expr.graph(), id, &all));
    }
    all
}

pub(super) fn width(expr: &Expr) -> f32 {
    extents(expr).last().map_or(0.0, |extent| extent.width)
}

pub(super) fn sentence_width(pieces: &[Inline]) -> f32 {
    let piece = |piece: &Inline| match piece {
        Inline::Text(text) => 0.92 * text.chars().count() as f32,
        Inline::Math(expr) => width(expr),
    };
    pieces.iter().map(piece).sum()
}

/// The widest number among some pieces: a line cannot end inside it.
pub(super) fn widest_number(pieces: &[Inline]) -> f32 {
    let formulas =
        pieces.iter().filter_map(|piece| if let Inline::Math(expr) = piece { Some(expr) } else { None });
    let nodes = formulas.flat_map(|expr| expr.graph().ids().map(|id| expr.graph().node(id)));
    let width = |node| {
        if let Node::Number(n) = node { digits(n.numerator()).max(digits(n.denominator())) } else { 0.0 }
    };
    nodes.map(width).fold(0.0, f32::max)
}

pub(super) fn is_tall(pieces: &[Inline]) -> bool {
    pieces.iter().any(
        |piece| matches!(piece, Inline::Math(expr) if extents(expr).last().is_some_and(|root| root.is_tall)),
    )
}

/// The common length of `rows`, if they are lists of one length other than 0.
pub(super) fn matrix_columns(graph: &Graph, rows: &[Id]) -> Option<usize> {
    let length = |&row| if let Node::List(entries) = graph.node(row) { entries.len() } else { 0 };
    rows.first().map(length).filter(|&columns| columns > 0 && rows.iter().all(|row| length(row) == columns))
}

fn digits(n: &Int) -> f32 {
    n.to_u64().map_or(0.302 * n.bits() as f32, |n| (n.max(1).ilog10() + 1) as f32)
}

fn name_width(name: &str) -> f32 {
    match name.split_once('_').unwrap_or((name, "")) {
        ("ZZ" | "QQ" | "RR" | "CC" | "GF", _) => 1.5,
        (stem, subscript) if stem.len() == 1 || is_greek_name(stem) => 1.3 + SCRIPT * subscript.len() as f32,
        _ => name.len() as f32,
    }
}

fn measure(graph: &Graph, id: Id, known: &[Extent]) -> Extent {
    let (children, width) = (graph.children(id), |id: Id| known[id.index()].width);
    let total: f32 = children.iter().map(|&child| width(child)).sum();
    let gaps = children.len().saturating_sub(1) as f32;
    let bracketed =
        |id: Id| if matches!(graph.node(id), Node::Add(_) | Node::Neg(_)) { BRACKETS } else { 0.0 };
    let is_tall = children.iter().any(|child| known[child.index()].is_tall);
    let (width, is_tall) = match graph.node(id) {
        Node::Number(n) if n.as_integer().is_some() => (digits(n.numerator()), false),
        Node::Number(n) => (digits(n.numerator()).max(digits(n.denominator())) + 0.5, true),
        Node::Decimal(text) => (text.len() as f32, false),
        Node::Symbol(name) => (name_width(name), false),
        Node::Add(terms) => {
            let later_signs = terms.iter().skip(1).filter(|&&term| matches!(graph.node(term), Node::Neg(_)));
            (total + SIGN * gaps - 1.5 * later_signs.count() as f32, is_tall)
        }
        Node::Mul(factors) => {
            let dots =
                factors.iter().skip(1).filter(|&&factor| matches!(graph.node(factor), Node::Number(_)));
            (
                total + SIGN * dots.count() as f32 + factors.iter().map(|&id| bracketed(id)).sum::<f32>(),
                is_tall,
            )
        }
        Node::Neg(a) => (total + 1.5 + bracketed(a), is_tall),
        Node::Div(a, _) if is_structure(graph, a) => (total + 2.6, is_tall),
        Node::Div(a, b) => (width(a).max(width(b)) + 0.5, true),
        Node::Pow(a, b) => (width(a) + bracketed(a) + SCRIPT * width(b) + 0.2, known[a.index()].is_tall),
        Node::Call(name, arguments) => match name.as_str() {
            "sqrt" | "cbrt" | "zeta" | "GF" | "cyclotomic" | "symmetric" | "alternating" => {
                (total + 1.6, is_tall)
            }
            "perm" => (total.max(2.0) - 0.3 * total, false),
            "root" => (total + 5.5, is_tall),
            "group" => (total + BRACKETS + gaps, false),
            "abelian" => (total + 4.0 * arguments.len() as f32 + SIGN * gaps, false),
            "binomial" | "legendre" | "jacobi" | "sum" | "product" | "diff" => (total + 3.0, true),
            _ => (name_width(name) + total + BRACKETS + gaps, is_tall),
        },
        Node::List(rows) if let Some(columns) = matrix_columns(graph, rows) => {
            let column = |k: usize| rows.iter().map(|&row| width(graph.children(row)[k])).fold(0.0, f32::max);
            ((0..columns).map(|k| column(k) + 1.9).sum::<f32>() + 1.5, true)
        }
        Node::List(_) | Node::Index(..) | Node::Adjoin(..) => (total + BRACKETS + 0.9 * gaps, is_tall),
        Node::Equal(_) | Node::NotEqual(..) => (total + 2.7 * gaps, is_tall),
        Node::Given(..) | Node::Over(..) | Node::Mod(..) => (total + 8.0 + gaps, is_tall),
    };
    let is_named = matches!(graph.node(id), Node::Symbol(_) | Node::Call(..));
    Extent {
        width,
        is_tall,
        is_numeric: !is_named && children.iter().all(|child| known[child.index()].is_numeric),
    }
}

/// Whether `id` is built on a ring or a group, so that `/` makes a quotient and `*` a direct product.
pub(crate) fn is_structure(graph: &Graph, mut id: Id) -> bool {
    /// How far down a form is searched for what it is built on, which keeps printing linear.
    const TALLEST_TOWER: usize = 24;
    #[rustfmt::skip]
    const MAKERS: [&str; 11] = [
        "GF", "abelian", "units", "subgroup", "group", "symmetric", "alternating", "dihedral", "cyclic",
        "splitting_field", "galois_group",
    ];
    for _ in 0..TALLEST_TOWER {
        id = match graph.node(id) {
            Node::Symbol(name) => return matches!(name.as_str(), "ZZ" | "QQ" | "RR" | "CC"),
            Node::Call(name, _) => return MAKERS.contains(&name.as_str()),
            Node::Adjoin(..) => return true,
            Node::Index(a, _) | Node::Div(a, _) | Node::Pow(a, _) | Node::Mul(&[a, ..]) => a,
            _ => return false,
        };
    }
    false
}
