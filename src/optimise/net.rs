//! Sums and products in which order and sign do not hide equal parts.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Id, Name, Node};
use crate::num::Rational;

/// A power of a number with more bits than this is not worked out.
const LARGEST_FOLDED_BITS: u64 = 1 << 12;

/// A part, or its opposite. Among the factors of a product, the opposite is the inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Signed {
    pub(super) index: usize,
    pub(super) is_opposite: bool,
}

impl Signed {
    pub(super) fn plain(index: usize) -> Self {
        Self { index, is_opposite: false }
    }

    pub(super) fn flipped_if(self, flip: bool) -> Self {
        Self { is_opposite: self.is_opposite != flip, ..self }
    }
}

/// A part and its exponent, which is not 0.
pub(super) type Factor = (usize, i64);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    /// Never negative.
    Number(Rational),
    Symbol(Name),
    /// Sorted, with a positive first term.
    Sum(Vec<Signed>),
    /// Sorted, with each part once.
    Product(Vec<Factor>),
    /// A base, and an exponent that is no small integer.
    Power([Signed; 2]),
    Call(Name, Vec<Signed>),
}

/// Parts precede those that use them.
pub(super) struct Net<'a> {
    parts: IndexSet<Part, FxBuildHasher>,
    pub(super) budget: &'a Budget,
    /// The terms and factors handled so far, which bounds the search.
    pub(super) work: usize,
}

impl<'a> Net<'a> {
    pub(super) fn new(budget: &'a Budget) -> Self {
        Self { parts: IndexSet::default(), budget, work: 0 }
    }

    pub(super) fn part(&self, index: usize) -> &Part {
        &self.parts[index]
    }

    pub(super) fn add(&mut self, part: Part) -> Signed {
        Signed::plain(self.parts.insert_full(part).0)
    }

    pub(super) fn spend(&mut self, work: usize) -> Result<()> {
        let is_due = self.work >> 10 != (self.work + work) >> 10;
        self.work += work;
        if is_due {
            self.budget.poll()?;
            self.budget.reserve_items(self.parts.len() as u64, 4 * size_of::<Part>())?;
        }
        Ok(())
    }

    pub(super) fn as_number(&self, index: usize) -> Option<&Rational> {
        if let Part::Number(n) = self.part(index) { Some(n) } else { None }
    }

    fn value(&self, part: Signed) -> Option<Rational> {
        self.as_number(part.index).map(|n| if part.is_opposite { n.neg() } else { n.clone() })
    }

    fn number(&mut self, n: &Rational) -> Signed {
        self.add(Part::Number(n.abs())).flipped_if(n.is_negative())
    }

    pub(super) fn children(&self, index: usize) -> Vec<usize> {
        match self.part(index) {
            Part::Number(_) | Part::Symbol(_) => Vec::new(),
            Part::Sum(parts) | Part::Call(_, parts) => parts.iter().map(|part| part.index).collect(),
            Part::Product(factors) => factors.iter().map(|factor| factor.0).collect(),
            Part::Power(pair) => pair.map(|part| part.index).into(),
        }
    }

    /// How often each part below `roots` is used.
    pub(super) fn uses(&self, roots: &[Signed]) -> FxHashMap<usize, usize> {
        let (mut uses, mut pending) =
            (FxHashMap::default(), Vec::from_iter(roots.iter().map(|root| root.index)));
        while let Some(index) = pending.pop() {
            let count = uses.entry(index).or_insert(0);
            *count += 1;
            if *count == 1 {
                pending.extend(self.children(index));
            }
        }
        uses
    }

    pub(super) fn sum(&mut self, mut terms: Vec<Signed>) -> Result<Signed> {
        self.spend(terms.len())?;
        let mut constant = Rational::ZERO;
        for value in terms.iter().filter_map(|&term| self.value(term)) {
            constant = constant.add(&value, self.budget)?;
        }
        terms.retain(|term| self.as_number(term.index).is_none());
        terms.sort();
        if !constant.is_zero() || terms.is_empty() {
            terms.push(self.number(&constant));
        }
        let first = terms[0];
        if terms.len() == 1 {
            return Ok(first);
        }
        let terms = terms.into_iter().map(|term| term.flipped_if(first.is_opposite)).collect();
        Ok(self.add(Part::Sum(terms)).flipped_if(first.is_opposite))
    }

    /// The factors of a part, of which 1 has none.
    pub(super) fn factors(&self, index: usize) -> Vec<Factor> {
        match self.part(index) {
            Part::Product(factors) => factors.clone(),
            Part::Number(n) if n.is_one() => Vec::new(),
            _ => vec![(index, 1)],
        }
    }

    pub(super) fn product(&mut self, factors: &[Factor], is_negative: bool) -> Result<Signed> {
        let mut flat = Vec::with_capacity(factors.len());
        for &(index, exponent) in factors {
            match (self.part(index), exponent) {
                (Part::Product(inner), 1 | -1) => flat.extend(inner.iter().map(|&(k, e)| (k, e * exponent))),
                _ => flat.push((index, exponent)),
            }
        }
        self.spend(flat.len())?;
        flat.sort();
        let (mut merged, mut coefficient) = (Vec::with_capacity(flat.len()), Rational::ONE);
        for run in flat.chunk_by(|a, b| a.0 == b.0) {
            let exponent = i32::try_from(run.iter().map(|factor| factor.1).sum::<i64>());
            let (index, exponent) =
                (run[0].0, exponent.map_err(|_| Error::limit("an exponent is too large"))?);
            let count = u64::from(exponent.unsigned_abs());
            let is_small = |n: &&Rational| {
                count == 1 || (n.numerator().bits() + n.denominator().bits()) * count <= LARGEST_FOLDED_BITS
            };
            match self.as_number(index).filter(is_small) {
                _ if exponent == 0 => {}
                Some(n) => {
                    let base = if exponent < 0 {
                        n.inverse().ok_or_else(Error::division_by_zero)?
                    } else {
                        n.clone()
                    };
                    coefficient = coefficient.mul(&base.pow(count, self.budget)?, self.budget)?;
                }
                None => merged.push((index, i64::from(exponent))),
            }
        }
        if coefficient.is_zero() {
            merged.clear();
        }
        if !coefficient.is_one() || merged.is_empty() {
            merged.push((self.number(&coefficient).index, 1));
            merged.sort();
        }
        let whole =
            if let [(only, 1)] = merged[..] { Signed::plain(only) } else { self.add(Part::Product(merged)) };
        Ok(whole.flipped_if(is_negative))
    }

    /// Adds some closed expressions of one graph.
    pub(super) fn read(&mut self, expr: &Expr, roots: &[Id]) -> Result<Vec<Signed>> {
        let mut known = FxHashMap::default();
        roots.iter().map(|&root| self.read_node(expr, root, &mut known)).collect()
    }

    fn read_node(&mut self, expr: &Expr, id: Id, known: &mut FxHashMap<Id, Signed>) -> Result<Signed> {
        if let Some(&part) = known.get(&id) {
            return Ok(part);
        }
        let children =
            expr.graph().children(id).iter().map(|&child| with_stack(|| self.read_node(expr, child, known)));
        let children = children.collect::<Result<Vec<_>>>()?;
        let is_negative = children.iter().filter(|child| child.is_opposite).count() % 2 == 1;
        let part = match (expr.graph().node(id), &children[..]) {
            (Node::Number(n), _) => self.number(n),
            (Node::Symbol(name), _) => self.add(Part::Symbol(name.clone())),
            (Node::Add(_), _) => self.sum(children)?,
            (Node::Neg(_), &[inner]) => inner.flipped_if(true),
            (Node::Mul(_), _) => {
                self.product(&Vec::from_iter(children.iter().map(|child| (child.index, 1))), is_negative)?
            }
            (Node::Div(..), &[above, below]) => {
                self.product(&[(above.index, 1), (below.index, -1)], is_negative)?
            }
            (Node::Pow(..), &[base, exponent]) => {
                match self.value(exponent).and_then(|n| i16::try_from(n.as_integer()?.to_i64()?).ok()) {
                    Some(n) => self.product(&[(base.index, n.into())], base.is_opposite && n % 2 != 0)?,
                    None => self.add(Part::Power([base, exponent])),
                }
            }
            (Node::Call(name, _), _) => self.add(Part::Call(name.clone(), children)),
            _ => return Err(Error::domain("expected an expression")),
        };
        known.insert(id, part);
        Ok(part)
    }
}
