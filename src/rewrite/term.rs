//! The language of the e-graph.

use egg::{Id, Language};
use smallvec::SmallVec;

use crate::expr::Name;
use crate::num::{Int, Rational};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Op {
    /// Never negative.
    Number(Rational),
    Symbol(Name),
    /// Sums and products take any number of children, in any order.
    Add,
    Mul,
    Neg,
    Div,
    /// An integer exponent is no child, since in characteristic p it would merge with its residue.
    Pow(Int),
    /// A power with any other exponent.
    Raise,
    Call(Name),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Term {
    pub(super) op: Op,
    pub(super) children: SmallVec<[Id; 4]>,
}

impl Language for Term {
    type Discriminant = std::mem::Discriminant<Op>;

    fn discriminant(&self) -> Self::Discriminant {
        std::mem::discriminant(&self.op)
    }

    fn matches(&self, other: &Self) -> bool {
        self.op == other.op && self.children.len() == other.children.len()
    }

    fn children(&self) -> &[Id] {
        &self.children
    }

    fn children_mut(&mut self) -> &mut [Id] {
        &mut self.children
    }
}
