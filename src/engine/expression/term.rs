//! The public expression: a tree whose parts are shared.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use num_rational::BigRational;
use num_traits::Signed;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::head::Head;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::syntax::plain_name;
use crate::value::Value;

/// An expression of the language, as written: nothing is computed until an [`Engine`](crate::Engine) evaluates it.
///
/// Cloning is cheap, and equal parts may be shared. `==` compares the writing, not the value.
///
/// ```
/// use bezout::{Engine, Expression};
///
/// let x = Expression::symbol("x")?;
/// let square = (&x + 1).pow(2) - 1;
/// assert_eq!(square, "(x + 1)^2 - 1".parse()?);
/// assert_eq!(Engine::default().evaluate_expression(&square)?.text(), "x^2 + 2*x");
/// assert_eq!(square.substitute(&[(x, 3.into())]).to_string(), "(3 + 1)^2 - 1");
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone)]
pub struct Expression(pub(super) Arc<Term>);

pub(super) struct Term {
    pub(super) head: Head,
    pub(super) operands: Vec<Expression>,
    hash: u64,
    /// The value that this was printed from, which remembers more than its text.
    pub(super) value: Option<Value>,
}

/// The name as the parser spells it.
fn spelt(name: &str) -> Result<String> {
    plain_name(name).map(String::from).ok_or_else(|| {
        Error::syntax(format!("{name:?} is not a name")).with_hint("use a letter, then letters, digits or _")
    })
}

impl Expression {
    /// The expression with this head and these operands. It fails if their number or a name does not suit.
    pub fn new(head: Head, operands: impl IntoIterator<Item = Self>) -> Result<Self> {
        let operands: Vec<Self> = operands.into_iter().collect();
        let (least, most) = match &head {
            Head::Number(_) | Head::Symbol(_) => (0, 0),
            Head::Call(_) | Head::List => (0, usize::MAX),
            Head::Neg => (1, 1),
            Head::Div | Head::Pow | Head::NotEqual | Head::Over | Head::Mod => (2, 2),
            Head::Add | Head::Mul | Head::Equal | Head::Given | Head::Index | Head::Adjoin => (2, usize::MAX),
        };
        match head {
            _ if !(least..=most).contains(&operands.len()) => {
                Err(Error::syntax(format!("{head:?} cannot have {} operands", operands.len())))
            }
            Head::Number(n) => Ok(n.into()),
            Head::Symbol(name) => Ok(Self::of(Head::Symbol(spelt(&name)?), operands)),
            Head::Call(name) => Ok(Self::of(Head::Call(spelt(&name)?), operands)),
            _ => Ok(Self::of(head, operands)),
        }
    }

    pub(super) fn of(head: Head, operands: Vec<Self>) -> Self {
        let hash = operands.iter().fold(FxBuildHasher.hash_one(&head), Self::mixed);
        Self(Arc::new(Term { head, operands, hash, value: None }))
    }

    fn mixed(hash: u64, operand: &Self) -> u64 {
        FxBuildHasher.hash_one((hash, operand.0.hash))
    }

    /// `self` joined to one more operand by `Add` or `Mul`.
    pub(super) fn joined(mut self, head: Head, next: Self) -> Self {
        /// A longer sum that is also in use elsewhere is nested rather than copied.
        const MAX_COPIED: usize = 64;
        if self.0.head != head || self.0.value.is_some() {
            return Self::of(head, vec![self, next]);
        }
        if let Some(term) = Arc::get_mut(&mut self.0) {
            term.hash = Self::mixed(term.hash, &next);
            term.operands.push(next);
            return self;
        }
        let is_short = self.operands().len() <= MAX_COPIED;
        Self::of(head, if is_short { [self.operands(), &[next]].concat() } else { vec![self, next] })
    }

    pub(in crate::engine) fn remembering(&self, value: Value) -> Self {
        let Term { head, operands, hash, .. } = &*self.0;
        Self(Arc::new(Term {
            head: head.clone(),
            operands: operands.clone(),
            hash: *hash,
            value: Some(value),
        }))
    }

    /// A variable or a defined name. It is spelt as the parser spells it, so `α₁` is `alpha_1`.
    pub fn symbol(name: &str) -> Result<Self> {
        Self::new(Head::Symbol(name.into()), [])
    }

    /// A call of an operator or a function.
    pub fn call(name: &str, arguments: impl IntoIterator<Item = Self>) -> Result<Self> {
        Self::new(Head::Call(name.into()), arguments)
    }

    /// A list; a matrix is a list of rows.
    pub fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::of(Head::List, items.into_iter().map(Into::into).collect())
    }

    /// `self^exponent`.
    #[must_use]
    pub fn pow(&self, exponent: impl Into<Self>) -> Self {
        Self::of(Head::Pow, vec![self.clone(), exponent.into()])
    }

    /// The claim `self = other`.
    #[must_use]
    pub fn equals(&self, other: impl Into<Self>) -> Self {
        Self::of(Head::Equal, vec![self.clone(), other.into()])
    }

    /// `self over ring`.
    #[must_use]
    pub fn over(&self, ring: &Self) -> Self {
        Self::of(Head::Over, vec![self.clone(), ring.clone()])
    }

    /// What is done with the operands.
    pub fn head(&self) -> &Head {
        &self.0.head
    }

    /// The parts, from left to right.
    pub fn operands(&self) -> &[Self] {
        &self.0.operands
    }

    /// The names of the symbols that occur, sorted. Words such as `pi` and `QQ` are among them.
    pub fn symbols(&self) -> Vec<&str> {
        let (mut names, mut seen, mut pending) = (BTreeSet::new(), FxHashSet::default(), vec![self]);
        while let Some(part) = pending.pop() {
            if let Head::Symbol(name) = part.head() {
                names.insert(name.as_str());
            } else if seen.insert(part.address()) {
                pending.extend(part.operands());
            }
        }
        names.into_iter().collect()
    }

    /// Replaces every part that is written like the first of a pair by its second, all at once.
    #[must_use]
    pub fn substitute(&self, pairs: &[(Self, Self)]) -> Self {
        let images: FxHashMap<u64, Vec<&(Self, Self)>> =
            pairs.iter().fold(FxHashMap::default(), |mut all, pair| {
                all.entry(pair.0.0.hash).or_default().push(pair);
                all
            });
        let image =
            |part: &Self| Some(images.get(&part.0.hash)?.iter().find(|pair| pair.0 == *part)?.1.clone());
        self.fold(&mut |part| image(part), &mut |part, operands| {
            let is_same = operands.iter().zip(part.operands()).all(|(new, old)| Arc::ptr_eq(&new.0, &old.0));
            if is_same { part.clone() } else { Self::of(part.head().clone(), operands) }
        })
    }

    fn address(&self) -> usize {
        Arc::as_ptr(&self.0) as usize
    }

    /// Computes from the leaves up, once for each shared part. `early` may settle a part without its operands.
    pub(super) fn fold<T: Clone>(
        &self,
        early: &mut dyn FnMut(&Self) -> Option<T>,
        join: &mut dyn FnMut(&Self, Vec<T>) -> T,
    ) -> T {
        self.fold_with(early, join, &mut FxHashMap::default())
    }

    fn fold_with<T: Clone>(
        &self,
        early: &mut dyn FnMut(&Self) -> Option<T>,
        join: &mut dyn FnMut(&Self, Vec<T>) -> T,
        known: &mut FxHashMap<usize, T>,
    ) -> T {
        if let Some(result) = known.get(&self.address()) {
            return result.clone();
        }
        let result = early(self).unwrap_or_else(|| {
            let operands = with_stack(|| {
                self.operands().iter().map(|part| part.fold_with(early, join, known)).collect()
            });
            join(self, operands)
        });
        if Arc::strong_count(&self.0) > 1 {
            known.insert(self.address(), result.clone());
        }
        result
    }
}

impl PartialEq for Expression {
    fn eq(&self, other: &Self) -> bool {
        let (mut compared, mut pending) = (FxHashSet::default(), vec![(self, other)]);
        while let Some((a, b)) = pending.pop() {
            if Arc::ptr_eq(&a.0, &b.0) || !compared.insert((a.address(), b.address())) {
                continue;
            }
            if a.0.hash != b.0.hash || a.head() != b.head() || a.operands().len() != b.operands().len() {
                return false;
            }
            pending.extend(a.operands().iter().zip(b.operands()));
        }
        true
    }
}

impl Eq for Expression {}

impl Hash for Expression {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl From<BigRational> for Expression {
    fn from(n: BigRational) -> Self {
        // A ratio built raw may be out of lowest terms, or have no denominator.
        if n.denom().bits() == 0 {
            return Self::of(
                Head::Div,
                vec![BigRational::from(n.numer().clone()).into(), Self::from(BigRational::default())],
            );
        }
        let n = if n.is_integer() { n } else { n.reduced() };
        let magnitude = Self::of(Head::Number(n.abs()), Vec::new());
        if n.is_negative() { Self::of(Head::Neg, vec![magnitude]) } else { magnitude }
    }
}

/// Frees a deep expression without recursing.
impl Drop for Term {
    fn drop(&mut self) {
        let mut pending = std::mem::take(&mut self.operands);
        while let Some(Expression(part)) = pending.pop() {
            if let Some(mut term) = Arc::into_inner(part) {
                pending.append(&mut term.operands);
            }
        }
    }
}
