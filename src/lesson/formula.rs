//! Small formulas as plain trees, written with `+`, `-`, `*` and `/`. Nothing is computed or reordered.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::num::thresholds::{LESSON_FORMULA_DEPTH, LESSON_FORMULA_SIZE};
use crate::num::{Int, Rational};
use crate::value::{Domain, Form, Forms};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Formula {
    /// Never negative.
    Number(Rational),
    Symbol(Name),
    Add(Vec<Self>),
    Mul(Vec<Self>),
    Neg(Box<Self>),
    Div(Box<Self>, Box<Self>),
    Pow(Box<Self>, Box<Self>),
    Call(Name, Vec<Self>),
    List(Vec<Self>),
    /// What is indexed, and then the indices.
    Index(Vec<Self>),
    Equal(Vec<Self>),
    NotEqual(Box<Self>, Box<Self>),
    Mod(Box<Self>, Box<Self>),
}

/// Ends a lesson whose working would be too long to read, unless `fits`.
pub(super) fn require_short(fits: bool) -> Result<()> {
    if fits { Ok(()) } else { Err(Error::limit("the working is too long to show")) }
}

/// Roughly how many symbols an expression prints as, if that is at most `room`.
pub(super) fn printed_size(expr: &Expr, room: usize) -> Option<usize> {
    let (mut size, mut pending) = (0, vec![(expr.root(), 0)]);
    while let Some((id, depth)) = pending.pop() {
        size += match expr.graph().node(id) {
            Node::Number(n) => 1 + (n.numerator().bits() + n.denominator().bits()) as usize / 8,
            Node::Symbol(name) | Node::Call(name, _) => 1 + name.len() / 4,
            _ => 1,
        };
        if size > room || depth > LESSON_FORMULA_DEPTH {
            return None;
        }
        pending.extend(expr.graph().children(id).iter().map(|&child| (child, depth + 1)));
    }
    Some(size)
}

impl Formula {
    /// An arithmetic expression, if it is short enough for a lesson.
    pub(super) fn of(expr: &Expr) -> Result<Self> {
        require_short(printed_size(expr, LESSON_FORMULA_SIZE).is_some())?;
        Self::copy(expr.graph(), expr.root())
    }

    fn copy(graph: &Graph, id: Id) -> Result<Self> {
        let one = |id: Id| Self::copy(graph, id).map(Box::new);
        let all = |ids: &[Id]| ids.iter().map(|&id| Self::copy(graph, id)).collect::<Result<Vec<_>>>();
        Ok(match graph.node(id) {
            Node::Number(n) => Self::Number(n.clone()),
            Node::Symbol(name) => Self::Symbol(name.clone()),
            Node::Add(terms) => Self::Add(all(terms)?),
            Node::Mul(factors) => Self::Mul(all(factors)?),
            Node::Neg(a) => Self::Neg(one(a)?),
            Node::Div(a, b) => Self::Div(one(a)?, one(b)?),
            Node::Pow(a, b) => Self::Pow(one(a)?, one(b)?),
            Node::Call(name, arguments) => Self::Call(name.clone(), all(arguments)?),
            Node::List(items) => Self::List(all(items)?),
            Node::Index(..) => Self::Index(all(graph.children(id))?),
            _ => return Err(Error::unsupported("a worked solution for this expression")),
        })
    }

    pub(super) fn symbol(name: &str) -> Self {
        Self::Symbol(name.into())
    }

    /// `name` with a subscript.
    pub(super) fn indexed(name: &str, index: usize) -> Self {
        Self::symbol(&format!("{name}_{index}"))
    }

    pub(super) fn call<const N: usize>(name: &str, arguments: [&Self; N]) -> Self {
        Self::Call(name.into(), arguments.map(Self::clone).into())
    }

    /// A sum, in which inner sums lose their brackets.
    pub(super) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let terms: Vec<Self> = terms.into_iter().flat_map(|term| term.terms().to_vec()).collect();
        if terms.len() > 1 { Self::Add(terms) } else { terms.into_iter().next().unwrap_or(0.into()) }
    }

    /// A product, in which inner products lose their brackets and factors 1 are left out.
    pub(super) fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let factors = factors.into_iter().flat_map(|factor| factor.factors().to_vec());
        let mut factors: Vec<Self> = factors.filter(|factor| *factor != 1.into()).collect();
        match &factors[..] {
            [Self::Neg(unit), _, ..] if **unit == 1.into() => -Self::product(factors.split_off(1)),
            [_, _, ..] => Self::Mul(factors),
            _ => factors.pop().unwrap_or(1.into()),
        }
    }

    /// The formula as a factor that stays recognisable: in brackets, if it is a product or a fraction.
    pub(super) fn set_apart(self) -> Self {
        match &self {
            Self::Number(n) if n.as_integer().is_some() => self,
            Self::Number(_) | Self::Mul(_) | Self::Div(..) => Self::Add(vec![self]),
            _ => self,
        }
    }

    pub(super) fn terms(&self) -> &[Self] {
        if let Self::Add(terms) = self { terms } else { std::slice::from_ref(self) }
    }

    pub(super) fn factors(&self) -> &[Self] {
        if let Self::Mul(factors) = self { factors } else { std::slice::from_ref(self) }
    }

    /// A power, with an exponent of 1 left out.
    pub(super) fn pow(&self, exponent: impl Into<Self>) -> Self {
        let exponent = exponent.into();
        if exponent == 1.into() { self.clone() } else { Self::Pow(self.clone().into(), exponent.into()) }
    }

    /// `self = other`. Equalities chain, and a side that repeats the last is left out.
    pub(super) fn equals(&self, other: impl Into<Self>) -> Self {
        let other = other.into();
        match self {
            Self::Equal(sides) if sides.last() == Some(&other) => self.clone(),
            Self::Equal(sides) => Self::Equal([&sides[..], &[other]].concat()),
            _ => Self::Equal(vec![self.clone(), other]),
        }
    }

    pub(super) fn differs(&self, other: impl Into<Self>) -> Self {
        Self::NotEqual(self.clone().into(), other.into().into())
    }

    pub(super) fn modulo(&self, modulus: impl Into<Self>) -> Self {
        Self::Mod(self.clone().into(), modulus.into().into())
    }

    /// The same node over the images of its children.
    pub(super) fn map(&self, image: &mut impl FnMut(&Self) -> Result<Self>) -> Result<Self> {
        let mut all = |items: &[Self]| items.iter().map(&mut *image).collect::<Result<Vec<_>>>();
        Ok(match self {
            Self::Number(_) | Self::Symbol(_) => self.clone(),
            Self::Add(terms) => Self::Add(all(terms)?),
            Self::Mul(factors) => Self::Mul(all(factors)?),
            Self::Call(name, arguments) => Self::Call(name.clone(), all(arguments)?),
            Self::List(items) => Self::List(all(items)?),
            Self::Index(parts) => Self::Index(all(parts)?),
            Self::Equal(sides) => Self::Equal(all(sides)?),
            Self::Neg(a) => -image(a)?,
            Self::Div(a, b) => image(a)? / image(b)?,
            Self::Pow(a, b) => Self::Pow(image(a)?.into(), image(b)?.into()),
            Self::NotEqual(a, b) => image(a)?.differs(image(b)?),
            Self::Mod(a, b) => image(a)?.modulo(image(b)?),
        })
    }

    pub(super) fn expr(&self) -> Expr {
        self.over(Domain::UNNAMED)
    }

    /// The formula as a statement that stands on its own.
    pub(super) fn over(&self, domain: &Domain) -> Expr {
        Expr::build(|graph| {
            let root = self.write(graph);
            domain.qualify(graph, root)
        })
    }

    /// Whether two formulas print alike, however their trees are nested.
    pub(super) fn looks_like(&self, other: &Self) -> bool {
        let text = |formula: &Self| crate::syntax::print(&formula.expr(), Budget::UNLIMITED).ok();
        self == other || text(self) == text(other)
    }

    fn write(&self, graph: &mut Graph) -> Id {
        let mut all = |items: &[Self]| items.iter().map(|item| item.write(graph)).collect::<Vec<_>>();
        let children = match self {
            Self::Number(_) | Self::Symbol(_) => Vec::new(),
            Self::Add(items) | Self::Mul(items) | Self::List(items) | Self::Equal(items) => all(items),
            Self::Call(_, parts) | Self::Index(parts) => all(parts),
            Self::Neg(a) => vec![a.write(graph)],
            Self::Div(a, b) | Self::Pow(a, b) | Self::NotEqual(a, b) | Self::Mod(a, b) => {
                vec![a.write(graph), b.write(graph)]
            }
        };
        graph.add(match self {
            Self::Number(n) => Node::Number(n),
            Self::Symbol(name) => Node::Symbol(name),
            Self::Add(_) => Node::Add(&children),
            Self::Mul(_) => Node::Mul(&children),
            Self::Call(name, _) => Node::Call(name, &children),
            Self::List(_) => Node::List(&children),
            Self::Index(_) => Node::Index(children[0], &children[1..]),
            Self::Equal(_) => Node::Equal(&children),
            Self::Neg(_) => Node::Neg(children[0]),
            Self::Div(..) => Node::Div(children[0], children[1]),
            Self::Pow(..) => Node::Pow(children[0], children[1]),
            Self::NotEqual(..) => Node::NotEqual(children[0], children[1]),
            Self::Mod(..) => Node::Mod(children[0], children[1]),
        })
    }
}

impl Forms<'_> {
    /// A form as a formula, if it is short enough for a lesson.
    pub(super) fn show(&self, form: &Form) -> Result<Formula> {
        require_short(form.term_count() <= LESSON_FORMULA_SIZE)?;
        Formula::of(&self.expr(form)?)
    }

    pub(super) fn show_all(&self, forms: &[Form]) -> Result<Vec<Formula>> {
        forms.iter().map(|form| self.show(form)).collect()
    }

    pub(super) fn value_of(&self, formula: &Formula) -> Result<Form> {
        let expr = formula.expr();
        self.read(expr.graph(), expr.root())
    }
}

impl From<&Self> for Formula {
    fn from(formula: &Self) -> Self {
        formula.clone()
    }
}

impl From<&Int> for Formula {
    fn from(n: &Int) -> Self {
        let magnitude = Self::Number(n.abs().into());
        if n.is_negative() { -magnitude } else { magnitude }
    }
}

macro_rules! from_primitive {
    ($($type:ty),*) => {$(
        impl From<$type> for Formula {
            fn from(n: $type) -> Self {
                Self::from(&Int::from(n))
            }
        }
    )*};
}
from_primitive!(i32, u64, usize);

impl std::ops::Neg for Formula {
    type Output = Self;

    fn neg(self) -> Self {
        Self::Neg(self.into())
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $join:expr) => {
        impl<T: Into<Formula>> std::ops::$trait<T> for Formula {
            type Output = Formula;

            fn $method(self, other: T) -> Formula {
                let join: fn(Formula, Formula) -> Formula = $join;
                join(self, other.into())
            }
        }

        impl<T: Into<Formula>> std::ops::$trait<T> for &Formula {
            type Output = Formula;

            fn $method(self, other: T) -> Formula {
                self.clone().$method(other)
            }
        }
    };
}
operator!(Add, add, |a, b| Formula::Add(vec![a, b]));
operator!(Sub, sub, |a, b| Formula::Add(vec![a, -b]));
operator!(Mul, mul, |a, b| Formula::Mul(vec![a, b]));
operator!(Div, div, |a, b| Formula::Div(a.into(), b.into()));
