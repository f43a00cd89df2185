//! What a worked solution is made of, whatever it is printed as.

use crate::expr::Expr;

/// The markup in which solutions are printed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, aligned for a fixed-width font.
    #[default]
    Text,
    /// Markdown with pipe tables, and formulas between dollar signs.
    Markdown,
    /// The body of a LaTeX document that loads `amsmath` and `amssymb`.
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
    Lattice(Lattice),
}

/// The subfields of an extension, and the subgroups that fix them.
#[derive(Clone, Debug)]
pub(crate) struct Lattice {
    pub(crate) nodes: Vec<LatticeNode>,
    pub(crate) edges: Vec<LatticeEdge>,
}

#[derive(Clone, Debug)]
pub(crate) struct LatticeNode {
    /// If no node has one, only the fields are drawn.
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
