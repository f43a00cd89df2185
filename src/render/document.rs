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
}
