//! What the parser must be told: the syntax to read, and what names stand for.

use std::str::FromStr;

use crate::error::Error;
pub(super) use crate::expr::MAX_NESTING;
use crate::expr::Name;

pub(super) const MAX_NOTES: usize = 8;

/// How input is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// As people write: `2x(x + 1)` is a product, and so is `2ab` beside `a` and `b`.
    #[default]
    Math,
    /// For programs: every product has its `*`, and no name is ever split.
    Strict,
    /// Formulas as LaTeX writes them, in which every letter is a variable.
    Latex,
}

impl FromStr for Syntax {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "math" => Ok(Self::Math),
            "strict" => Ok(Self::Strict),
            "latex" => Ok(Self::Latex),
            _ => {
                Err(Error::syntax(format!("unknown syntax {name}")).with_hint("choose math, strict or latex"))
            }
        }
    }
}

/// What a name stands for, as far as that changes how the text around it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Unknown,
    /// Defined, but not callable: `n(n + 1)` is a product.
    Value,
    /// A defined polynomial or map.
    Callable,
    /// A defined ring: `K(t)` adjoins `t`.
    Structure,
    /// `f`, `sin`, `sqrt`: a call when a bracket follows.
    Function,
    /// Among the arguments of one that takes structures, `Z`, `Q`, `R` and `C` are the rings.
    Operator {
        takes_structures: bool,
    },
}

/// The names in force where a statement is read.
pub(crate) trait Names {
    fn meaning(&self, name: &str) -> Meaning;

    /// The function that an unknown name most likely misspells.
    fn suggest(&self, name: &str) -> Option<Name>;
}
