//! The kinds of expression, and their names.

use num_rational::BigRational;

/// What an [`Expression`](crate::Expression) does with its operands.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Head {
    /// A rational number. It is never negative: a sign is a `Neg` above it.
    Number(BigRational),
    /// A variable, a defined name, or a word such as `pi`, `QQ` or `true`.
    Symbol(String),
    /// A sum of two or more terms. One that is subtracted is a `Neg`.
    Add,
    /// A product of two or more factors.
    Mul,
    /// The opposite of one operand.
    Neg,
    /// A quotient.
    Div,
    /// A base and its exponent.
    Pow,
    /// A call of an operator or a function. An option is an `Equal` among the operands.
    Call(String),
    /// A list.
    List,
    /// `L[k]` or `QQ[x]`: the first operand, then what is in the brackets.
    Index,
    /// `QQ(t)`: a structure, then what is adjoined to it.
    Adjoin,
    /// A chain of two or more equal sides.
    Equal,
    /// Two sides that differ.
    NotEqual,
    /// An expression or a claim, then its hypotheses.
    Given,
    /// An expression and its ring.
    Over,
    /// An expression and its modulus.
    Mod,
}

/// The heads that carry neither a name nor a number.
const PLAIN: [(&str, Head); 13] = [
    ("add", Head::Add),
    ("mul", Head::Mul),
    ("neg", Head::Neg),
    ("div", Head::Div),
    ("pow", Head::Pow),
    ("list", Head::List),
    ("index", Head::Index),
    ("adjoin", Head::Adjoin),
    ("equal", Head::Equal),
    ("not_equal", Head::NotEqual),
    ("given", Head::Given),
    ("over", Head::Over),
    ("mod", Head::Mod),
];

impl Head {
    /// Its kind as the stored form names it: `number`, `symbol`, `call`, `add`, `not_equal` and so on.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Number(_) => "number",
            Self::Symbol(_) => "symbol",
            Self::Call(_) => "call",
            head => PLAIN.iter().find(|known| known.1 == *head).map_or("", |known| known.0),
        }
    }

    /// The head of any [`kind`](Self::kind) but `number`. The name is empty, except for a `symbol` or a `call`.
    pub fn of_kind(kind: &str, name: &str) -> Option<Self> {
        match kind {
            "symbol" => Some(Self::Symbol(name.into())),
            "call" => Some(Self::Call(name.into())),
            _ => PLAIN.into_iter().find(|known| known.0 == kind && name.is_empty()).map(|known| known.1),
        }
    }
}
