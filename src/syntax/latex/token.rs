//! The pieces of a formula. Spacing and sizes leave none.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fence {
    Brace,
    /// `\boxed{` and the like, which a brace closes.
    Boxed,
    Round,
    Square,
    /// `\{`.
    Curly,
    /// A bar that shows which way it faces, like `\left|`.
    Bar,
    /// `$`, `\[`, `\begin{align}` and the like.
    Math,
    Matrix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Digits,
    /// Latin or Greek.
    Letter,
    /// `\mathrm{…}`.
    Upright,
    /// `\text{…}`.
    Prose,
    /// `\sin`, `\operatorname{…}`.
    Function,
    /// `\mathbb{…}`.
    Blackboard,
    Open(Fence),
    Close(Fence),
    Bar,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Underscore,
    /// Raised characters, like `²`.
    Superscript,
    Bang,
    Percent,
    Degree,
    Transpose,
    Point,
    Comma,
    Equal,
    NotEqual,
    Define,
    Fraction,
    Binomial,
    /// `\over`.
    InfixFraction,
    /// `\choose`.
    InfixBinomial,
    Root,
    Overline,
    /// `\sum`, `\prod`.
    Series,
    Infinity,
    /// `\pmod`.
    BracketedMod,
    /// `\bmod`, `\mod`.
    Mod,
    Over,
    Given,
    Ampersand,
    /// `\\`.
    Break,
    End,
}

impl Kind {
    pub(super) fn is_relation(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }

    pub(super) fn is_operation(self) -> bool {
        matches!(self, Self::Plus | Self::Minus | Self::Times | Self::Slash)
    }

    pub(super) fn starts_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Digits
                | Letter
                | Upright
                | Prose
                | Function
                | Blackboard
                | Open(_)
                | Bar
                | Fraction
                | Binomial
                | Root
                | Overline
                | Series
                | Infinity
        )
    }
}

#[derive(Clone, Copy, Debug)]
pub(in crate::syntax) struct Token<'a> {
    pub(super) kind: Kind,
    /// The name of a letter, command or environment, or what a font encloses.
    pub(super) text: &'a str,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Token<'_> {
    pub(super) fn span(self) -> Range<usize> {
        self.start..self.end
    }
}
