//! The canonical form: a quotient of integer polynomials in variables and atoms. This file is the data only.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex, OnceLock};

use super::root_set::RootSet;
use crate::budget::Budget;
use crate::expr::Name;
use crate::num::ball::Ball;
use crate::num::{Int, Rational};
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::Residues;

/// What a polynomial is a polynomial in.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Var {
    Symbol(Name),
    Atom(Arc<Nest>),
}

/// An atom, with what is known of it and of those inside it.
pub(crate) struct Nest {
    pub(super) atom: Atom,
    pub(super) contents: Contents,
    /// Shared by atoms that were built apart and then found equal; 0 until then.
    pub(super) identity: AtomicU64,
    pub(super) enclosures: Mutex<Vec<Enclosure>>,
    pub(super) height: OnceLock<Box<Height>>,
}

pub(super) struct Contents {
    pub(super) hash: u64,
    pub(super) arguments_hash: u64,
    pub(super) depth: u32,
    pub(super) weight: u32,
    /// Sorted, unless they are many.
    pub(super) symbols: Option<Arc<[Var]>>,
    pub(super) is_number: bool,
    /// Whether it is made of arbitrary functions, `pi` and exact roots, which hide no relation.
    pub(super) is_free: bool,
    pub(super) is_nowhere_constant: bool,
    pub(super) has_arbitrary_call: bool,
    pub(super) has_held: bool,
}

/// Values for the symbols, and for arbitrary functions as sums of squares and a constant.
pub(super) type Sample = Option<Arc<[(Var, Rational)]>>;

/// How large a number is in every embedding, and what makes it an algebraic integer.
#[derive(Clone)]
pub(super) struct Height {
    /// The number times this is an algebraic integer.
    pub(super) scale: Int,
    /// No conjugate exceeds `2^bits`. It is never negative.
    pub(super) bits: f64,
}

/// A numerical value of an atom.
pub(super) struct Enclosure {
    pub(super) precision: u64,
    pub(super) sample: Sample,
    pub(super) ball: Ball,
}

/// A part of an expression that arithmetic cannot see into.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Atom {
    /// A polynomial kept whole in an e-graph, because its products are too large to expand.
    Held(Form),
    Apply(Name, Vec<Form>),
    /// A base and an exponent that is not a rational number.
    Power(Form, Form),
    Pi,
    /// The principal root. It is `exact` for `i` and for roots of primes: no relation holds among those
    /// but each one's own, so a non-zero form in them is a non-zero number.
    Root {
        radicand: Form,
        degree: u64,
        exact: bool,
    },
    /// A root of an irreducible polynomial, by its index from 0.
    RootOf(Arc<RootSet>, usize),
}

/// In characteristic n the coefficients are residues and the denominator is monic.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Form {
    Constant(Rational),
    Fraction(Arc<Fraction>),
}

/// Numerator and denominator are coprime, and every variable occurs.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fraction {
    pub(super) vars: Arc<[Var]>,
    pub(super) numerator: Sparse<Int>,
    pub(super) denominator: Denominator,
}

/// It has a positive leading coefficient.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Denominator {
    Integer(Int),
    Polynomial(Box<Sparse<Int>>),
}

/// Whether a call of `name` stands for any function at all, or any that meets its axioms.
pub(super) fn is_arbitrary(name: &str) -> bool {
    built_in_arity(name).is_none()
}

/// How many arguments a function takes, if the engine knows its values.
pub(super) fn built_in_arity(name: &str) -> Option<usize> {
    match name {
        "sin" | "cos" | "tan" | "exp" | "log" | "sqrt" | "cbrt" | "abs" | "re" | "im" | "conjugate"
        | "zeta" => Some(1),
        "root" => Some(2),
        _ => None,
    }
}

fn constant(n: &Int, vars: usize) -> Cow<'static, Sparse<Int>> {
    Cow::Owned(SparseRing::new(Residues::integers(Budget::UNLIMITED), vars).constant(n.clone()))
}

impl Form {
    pub(crate) const ZERO: Self = Self::Constant(Rational::ZERO);
    pub(crate) const ONE: Self = Self::Constant(Rational::ONE);

    /// The variable itself, with no relation applied.
    pub(crate) fn of_var(var: Var) -> Self {
        let numerator = SparseRing::new(Residues::integers(Budget::UNLIMITED), 1).variable(0);
        Self::Fraction(Arc::new(Fraction {
            vars: Arc::new([var]),
            numerator,
            denominator: Denominator::Integer(Int::ONE),
        }))
    }

    pub(crate) fn of_atom(atom: Atom) -> Self {
        Self::of_var(Var::of_atom(atom))
    }

    pub(crate) fn i() -> Self {
        Self::of_var(Var::i())
    }

    /// The variables, sorted.
    pub(crate) fn vars(&self) -> &[Var] {
        match self {
            Self::Constant(_) => &[],
            Self::Fraction(fraction) => &fraction.vars,
        }
    }

    pub(crate) fn position(&self, var: &Var) -> Option<usize> {
        self.vars().binary_search(var).ok()
    }

    pub(crate) fn numerator(&self) -> Cow<'_, Sparse<Int>> {
        match self {
            Self::Constant(value) => constant(value.numerator(), 0),
            Self::Fraction(fraction) => Cow::Borrowed(&fraction.numerator),
        }
    }

    pub(crate) fn denominator(&self) -> Cow<'_, Sparse<Int>> {
        match self {
            Self::Constant(value) => constant(value.denominator(), 0),
            Self::Fraction(fraction) => match &fraction.denominator {
                Denominator::Integer(n) => constant(n, fraction.vars.len()),
                Denominator::Polynomial(polynomial) => Cow::Borrowed(polynomial),
            },
        }
    }

    /// The denominator of a polynomial with rational coefficients.
    pub(crate) fn integer_denominator(&self) -> Option<&Int> {
        match self {
            Self::Constant(value) => Some(value.denominator()),
            Self::Fraction(fraction) => match &fraction.denominator {
                Denominator::Integer(n) => Some(n),
                Denominator::Polynomial(_) => None,
            },
        }
    }

    pub(crate) fn is_polynomial(&self) -> bool {
        self.integer_denominator().is_some()
    }

    pub(crate) fn as_rational(&self) -> Option<&Rational> {
        match self {
            Self::Constant(value) => Some(value),
            Self::Fraction(_) => None,
        }
    }

    pub(crate) fn as_integer(&self) -> Option<&Int> {
        self.as_rational()?.as_integer()
    }

    /// The variable, if the form is nothing more.
    pub(crate) fn as_var(&self) -> Option<&Var> {
        let [var] = self.vars() else { return None };
        let numerator = self.numerator();
        let bare = numerator.coefficients() == [Int::ONE] && numerator.degree(0) == 1;
        (bare && self.integer_denominator().is_some_and(Int::is_one)).then_some(var)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_zero)
    }

    pub(crate) fn is_one(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_one)
    }

    /// Whether it is written with algebraic numbers alone.
    pub(crate) fn is_number(&self) -> bool {
        self.vars().iter().all(Var::is_number)
    }

    /// The numerator and denominator of `q`, if the form is `q·π` and the denominator is moderate.
    pub(crate) fn as_pi_multiple(&self) -> Option<(Int, u64)> {
        let denominator = self.integer_denominator()?.to_u64().filter(|&n| n < 1 << 30)?;
        match (self.vars(), self) {
            _ if self.is_zero() => Some((Int::ZERO, 1)),
            ([var], Self::Fraction(fraction)) if var.atom() == Some(&Atom::Pi) => {
                let poly = &fraction.numerator;
                (poly.len() == 1 && poly.degree(0) == 1)
                    .then(|| (poly.coefficients()[0].clone(), denominator))
            }
            _ => None,
        }
    }

    /// Whether the leading coefficient is negative.
    pub(crate) fn is_negative(&self) -> bool {
        match self {
            Self::Constant(value) => value.is_negative(),
            Self::Fraction(fraction) => fraction.numerator.leading().is_some_and(Int::is_negative),
        }
    }

    /// The number of terms above and below the bar.
    pub(crate) fn term_count(&self) -> usize {
        match self {
            Self::Constant(_) => 1,
            Self::Fraction(_) if self.is_polynomial() => self.numerator().len(),
            Self::Fraction(_) => self.numerator().len() + self.denominator().len(),
        }
    }
}

impl<T: Into<Rational>> From<T> for Form {
    fn from(value: T) -> Self {
        Self::Constant(value.into())
    }
}

impl Atom {
    pub(crate) fn arguments(&self) -> impl DoubleEndedIterator<Item = &Form> {
        let (list, pair) = match self {
            Self::Pi | Self::RootOf(..) => (&[][..], [None, None]),
            Self::Apply(_, arguments) => (&arguments[..], [None, None]),
            Self::Power(base, exponent) => (&[][..], [Some(base), Some(exponent)]),
            Self::Held(inner) | Self::Root { radicand: inner, .. } => (&[][..], [Some(inner), None]),
        };
        list.iter().chain(pair.into_iter().flatten())
    }

    pub(super) fn circular(&self) -> Option<(&str, Int, u64)> {
        match self {
            Self::Apply(name, arguments) if matches!(name.as_str(), "sin" | "cos" | "tan") => {
                arguments.first()?.as_pi_multiple().map(|(k, n)| (name.as_str(), k, n))
            }
            _ => None,
        }
    }
}

impl Var {
    pub(crate) fn i() -> Self {
        Self::of_atom(Atom::Root { radicand: Form::from(-1), degree: 2, exact: true })
    }

    /// A symbol that no input can spell.
    pub(super) fn auxiliary(purpose: &str, number: usize) -> Self {
        Self::Symbol(format!("#{purpose}{number}").into())
    }

    pub(super) fn is_auxiliary(&self) -> bool {
        self.name().is_some_and(|name| name.starts_with('#'))
    }

    /// The argument, if this is a call of `function`.
    pub(super) fn argument_of(&self, function: &str) -> Option<&Form> {
        match self.atom()? {
            Atom::Apply(name, arguments) if name == function => arguments.first(),
            _ => None,
        }
    }

    pub(crate) fn name(&self) -> Option<&Name> {
        match self {
            Self::Symbol(name) => Some(name),
            Self::Atom(_) => None,
        }
    }

    pub(super) fn nest(&self) -> Option<&Nest> {
        match self {
            Self::Symbol(_) => None,
            Self::Atom(nest) => Some(nest),
        }
    }

    pub(crate) fn atom(&self) -> Option<&Atom> {
        self.nest().map(|nest| &nest.atom)
    }

    pub(crate) fn is_exact_root(&self) -> bool {
        matches!(self.atom(), Some(Atom::Root { exact: true, .. }))
    }

    /// Whether this is an algebraic number that may be related to others in ways that forms do not record.
    pub(crate) fn is_dependent_number(&self) -> bool {
        !self.is_exact_root() && self.is_number()
    }

    /// The function, `k` and `n`, if this is the sine, cosine or tangent of `kπ/n`.
    pub(crate) fn circular(&self) -> Option<(&str, Int, u64)> {
        self.atom()?.circular()
    }

    /// Some number atoms and those under their root signs, each once.
    pub(crate) fn numbers_within(atoms: &[Self]) -> BTreeSet<Self> {
        let (mut all, mut pending) = (BTreeSet::new(), atoms.to_vec());
        while let Some(var) = pending.pop() {
            if let (Some(Atom::Root { radicand, .. }), false) = (var.atom(), all.contains(&var)) {
                pending.extend_from_slice(radicand.vars());
            }
            all.insert(var);
        }
        all
    }

    pub(crate) fn is_arbitrary_call(&self) -> bool {
        matches!(self.atom(), Some(Atom::Apply(name, _)) if is_arbitrary(name))
    }
}

/// Symbols come first, alphabetically.
impl Ord for Var {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Symbol(a), Self::Symbol(b)) => {
                let folded = |byte: u8| byte.to_ascii_lowercase();
                a.bytes().map(folded).cmp(b.bytes().map(folded)).then_with(|| a.cmp(b))
            }
            (Self::Symbol(_), Self::Atom(_)) => Ordering::Less,
            (Self::Atom(_), Self::Symbol(_)) => Ordering::Greater,
            (Self::Atom(a), Self::Atom(b)) => a.cmp(b),
        }
    }
}

/// Numbers by value, then the rest by variables, by degree and term by term: the order of printed factors.
impl Ord for Form {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Constant(a), Self::Constant(b)) => a.cmp(b),
            (Self::Constant(_), Self::Fraction(_)) => Ordering::Less,
            (Self::Fraction(_), Self::Constant(_)) => Ordering::Greater,
            (Self::Fraction(a), Self::Fraction(b)) => (a.vars.cmp(&b.vars))
                .then_with(|| compare(&a.numerator, &b.numerator))
                .then_with(|| compare(&self.denominator(), &other.denominator())),
        }
    }
}

fn compare(a: &Sparse<Int>, b: &Sparse<Int>) -> Ordering {
    let term = |k: usize| {
        a.exponents(k).cmp(b.exponents(k)).then_with(|| a.coefficients()[k].cmp(&b.coefficients()[k]))
    };
    (0..a.len().min(b.len())).map(term).find(|order| order.is_ne()).unwrap_or_else(|| a.len().cmp(&b.len()))
}

impl PartialOrd for Var {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialOrd for Form {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
