//! What a worked solution is made of, whatever it is printed as.

use crate::expr::{Expr, Node};

/// The markup in which solutions are printed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, aligned for a fixed-width font.
    #[default]
    Text,
    /// Markdown with pipe tables, and formulas between dollar signs.
    Markdown,
    /// LaTeX. A part of a document needs `amsmath`, `amssymb` and `graphicx`, and `tikz` for a lattice.
    Latex,
    /// HTML, with formulas in MathML and pictures in SVG.
    Html,
}

/// A piece of a sentence. Pieces are joined as they are, so text carries its own spaces.
#[derive(Clone, Debug)]
pub(crate) enum Inline {
    Text(String),
    Math(Expr),
}

/// Something displayed on lines of its own.
#[derive(Clone, Debug)]
pub(crate) enum Block {
    Formula(Expr),
    /// Aligned lines `= next   (reason)`. A reason may be empty.
    Chain {
        first: Expr,
        links: Vec<(Expr, Vec<Inline>)>,
    },
    /// The header may be empty, and rows may be short.
    Table {
        header: Vec<Vec<Inline>>,
        rows: Vec<Vec<Vec<Inline>>>,
    },
    Matrix {
        name: Option<Expr>,
        rows: Vec<Vec<Expr>>,
    },
    /// Equations under one brace.
    System(Vec<Expr>),
    Division(Division),
    Lattice(Lattice),
}

/// Whether a column of a table holds words, and so is set flush left.
pub(super) fn is_prose(rows: &[Vec<Vec<Inline>>], column: usize) -> bool {
    let has_words =
        |piece: &Inline| matches!(piece, Inline::Text(text) if text.contains(char::is_alphabetic));
    rows.iter().filter_map(|row| row.get(column)).flatten().any(has_words)
}

/// A matrix block as one formula.
pub(super) fn matrix_formula(name: Option<&Expr>, rows: &[Vec<Expr>]) -> Expr {
    Expr::build(|graph| {
        let mut lists = Vec::new();
        for row in rows {
            let entries: Vec<_> = row.iter().map(|entry| graph.import(entry)).collect();
            lists.push(graph.add(Node::List(&entries)));
        }
        let matrix = graph.add(Node::List(&lists));
        name.map_or(matrix, |name| {
            let sides = [graph.import(name), matrix];
            graph.add(Node::Equal(&sides))
        })
    })
}

/// A long division. Each polynomial is a row of terms, one column for each degree from the highest.
#[derive(Clone, Debug)]
pub(crate) struct Division {
    pub(crate) divisor: Expr,
    pub(crate) quotient: Expr,
    /// The dividend; then, in turn, what is taken away and what is left.
    pub(crate) rows: Vec<Vec<Option<Expr>>>,
}

/// The subfields of an extension, and the subgroups that fix them.
#[derive(Clone, Debug)]
pub(crate) struct Lattice {
    pub(crate) nodes: Vec<LatticeNode>,
    pub(crate) edges: Vec<LatticeEdge>,
}

#[derive(Clone, Debug)]
pub(crate) struct LatticeNode {
    /// A short name: `H_k` for the k-th node from 1, or `G`. If no node has one, only the fields are drawn.
    pub(crate) subgroup: Option<Vec<Inline>>,
    pub(crate) field: Vec<Inline>,
    /// The degree of the field over the smallest one.
    pub(crate) degree: usize,
    pub(crate) is_normal: bool,
}

/// Two fields with none between, by their places among the nodes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LatticeEdge {
    pub(crate) subfield: usize,
    pub(crate) field: usize,
    pub(crate) degree: usize,
}
