//! Monomial orders, and a table that gives each monomial a number.

use std::cmp::Ordering;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::sparse::Sparse;

/// Variable 0 is the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    Lex,
    Grevlex,
}

impl Order {
    pub(crate) fn compare(self, a: &[u64], b: &[u64]) -> Ordering {
        let degree = |exponents: &[u64]| exponents.iter().map(|&e| u128::from(e)).sum::<u128>();
        match self {
            Self::Lex => a.cmp(b),
            Self::Grevlex => degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev())),
        }
    }

    /// The exponents and the coefficient of the greatest term.
    pub(crate) fn leading<E>(self, poly: &Sparse<E>) -> Option<(Vec<u64>, &E)> {
        let terms =
            poly.coefficients().iter().enumerate().map(|(k, c)| (Vec::from_iter(poly.exponents(k)), c));
        terms.max_by(|a, b| self.compare(&a.0, &b.0))
    }
}

pub(super) fn divides(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).all(|(x, y)| x <= y)
}

/// The monomials that no leading term of a basis divides, if they are finitely many.
pub(super) fn standard_monomials<E>(
    basis: &[Sparse<E>],
    vars: usize,
    order: Order,
    budget: &Budget,
) -> Result<Option<IndexSet<Vec<u64>, FxBuildHasher>>> {
    let leads: Vec<Vec<u64>> = basis.iter().filter_map(|poly| Some(order.leading(poly)?.0)).collect();
    let is_bounded = |var| leads.iter().any(|lead| lead.iter().enumerate().all(|(k, &e)| k == var || e == 0));
    if !(0..vars).all(is_bounded) {
        return Ok(None);
    }
    let is_standard = |monomial: &Vec<u64>| !leads.iter().any(|lead| divides(lead, monomial));
    let (mut found, mut next) = (IndexSet::from_iter(Some(vec![0; vars]).filter(is_standard)), 0);
    while let Some(monomial) = found.get_index(next).cloned() {
        budget.poll_at(next)?;
        budget.reserve_items(found.len() as u64, 8 * vars + 64)?;
        for var in 0..vars {
            let mut multiple = monomial.clone();
            multiple[var] += 1;
            found.extend(Some(multiple).filter(is_standard));
        }
        next += 1;
    }
    Ok(Some(found))
}

pub(super) type Monomial = u32;

/// A component, the total degree, then the exponents. Component 0 holds the polynomial itself. The others
/// are lower, are never reduced, and so record how a row was made.
pub(super) type Key = SmallVec<[u32; 10]>;

const MAX_DEGREE: u32 = 1 << 30;

pub(super) struct Monomials {
    order: Order,
    keys: IndexSet<Key, FxBuildHasher>,
    /// The variables that occur, folded into a word, to rule out most divisions at once.
    masks: Vec<u64>,
}

impl Monomials {
    pub(super) fn new(order: Order) -> Self {
        Self { order, keys: IndexSet::default(), masks: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.masks.len()
    }

    fn number(&mut self, key: Key) -> Result<Monomial> {
        if key[1] > MAX_DEGREE || self.len() >= 1 << 31 {
            return Err(Error::limit("the degree is too large for a Gröbner basis"));
        }
        let (index, is_new) = self.keys.insert_full(key);
        if is_new {
            let exponents = self.keys[index][2..].iter().enumerate();
            self.masks.push(exponents.fold(0, |mask, (k, &e)| mask | u64::from(e > 0) << (k % 64)));
        }
        Ok(index as Monomial)
    }

    pub(super) fn of(&mut self, component: u32, exponents: impl Iterator<Item = u64>) -> Result<Monomial> {
        let mut key = Key::from_slice(&[component, 0]);
        key.extend(exponents.map(|e| u32::try_from(e).unwrap_or(u32::MAX)));
        key[1] = key[2..].iter().fold(0, |sum, &e| e.saturating_add(sum));
        self.number(key)
    }

    fn key(&self, m: Monomial) -> &[u32] {
        &self.keys[m as usize]
    }

    pub(super) fn component(&self, m: Monomial) -> u32 {
        self.key(m)[0]
    }

    pub(super) fn degree(&self, m: Monomial) -> u32 {
        self.key(m)[1]
    }

    pub(super) fn exponents(&self, m: Monomial) -> Vec<u64> {
        self.key(m)[2..].iter().map(|&e| e.into()).collect()
    }

    pub(super) fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        let (a, b) = (self.key(a), self.key(b));
        b[0].cmp(&a[0]).then_with(|| match self.order {
            Order::Lex => a[2..].cmp(&b[2..]),
            Order::Grevlex => a[1].cmp(&b[1]).then_with(|| b[2..].iter().rev().cmp(a[2..].iter().rev())),
        })
    }

    pub(super) fn divides(&self, a: Monomial, b: Monomial) -> bool {
        self.masks[a as usize] & !self.masks[b as usize] == 0
            && self.key(a).iter().zip(self.key(b)).all(|(x, y)| x <= y)
    }

    pub(super) fn lcm(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        let mut key: Key = self.key(a).iter().zip(self.key(b)).map(|(x, y)| *x.max(y)).collect();
        key[1] = key[2..].iter().sum();
        self.number(key)
    }

    /// Falling monomials, multiplied so that the first becomes `lead`.
    pub(super) fn shifted(&mut self, monomials: &[Monomial], lead: Monomial) -> Result<Vec<Monomial>> {
        let shift: Key = self.key(lead).iter().zip(self.key(monomials[0])).map(|(x, y)| x - y).collect();
        let product = |&m: &Monomial| {
            let mut key = Key::from_slice(self.key(m));
            key.iter_mut().zip(&shift).for_each(|(x, y)| *x += y);
            self.number(key)
        };
        monomials.iter().map(product).collect()
    }
}
