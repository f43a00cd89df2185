//! The storage of a sparse polynomial, and what can be read from it without a ring.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};

use smallvec::{SmallVec, smallvec};

use super::layout::{Layout, Slot, Words};
use crate::budget::Budget;
use crate::error::Result;
use crate::ring::Ring;

/// Non-zero terms in falling lexicographic order, variable 0 being the most significant.
pub(crate) struct Sparse<E> {
    pub(super) layout: Layout,
    pub(super) words: Words,
    /// A single term, the commonest case, needs no allocation.
    pub(super) coefficients: SmallVec<[E; 1]>,
}

impl<E> Sparse<E> {
    #[inline]
    pub(super) fn with_capacity(layout: Layout, terms: usize) -> Self {
        let words = Words::with_capacity(terms * layout.words());
        Self { layout, words, coefficients: SmallVec::with_capacity(terms) }
    }

    /// The bytes of one term, apart from what its coefficient points to.
    pub(super) fn term_size(layout: Layout) -> usize {
        8 * layout.words() + size_of::<E>()
    }

    pub(crate) fn vars(&self) -> usize {
        self.layout.vars()
    }

    /// The number of terms.
    pub(crate) fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether no variable occurs, as in zero.
    pub(crate) fn is_constant(&self) -> bool {
        self.len() <= 1 && self.words.iter().all(|&word| word == 0)
    }

    pub(crate) fn coefficients(&self) -> &[E] {
        &self.coefficients
    }

    pub(crate) fn leading(&self) -> Option<&E> {
        self.coefficients.first()
    }

    pub(crate) fn exponent(&self, term: usize, var: usize) -> u64 {
        self.layout.slot(var).get(self.monomial(term))
    }

    pub(crate) fn exponents(&self, term: usize) -> impl Iterator<Item = u64> {
        self.layout.unpack(self.monomial(term))
    }

    /// The exponent of `var` in each term.
    pub(super) fn column(&self, var: usize) -> impl Iterator<Item = u64> {
        let slot = self.layout.slot(var);
        self.monomials().map(move |monomial| slot.get(monomial))
    }

    pub(crate) fn degree(&self, var: usize) -> u64 {
        self.column(var).take(if var == 0 { 1 } else { usize::MAX }).max().unwrap_or(0)
    }

    pub(crate) fn degrees(&self) -> Words {
        (0..self.vars()).map(|var| self.degree(var)).collect()
    }

    /// For each variable, a bound on its degree that is less than twice too large, in one cheap pass.
    pub(crate) fn degree_bounds(&self) -> Words {
        let mut bounds = Words::new();
        self.layout.unpack(&self.union()).for_each(|bound| bounds.push(bound));
        bounds
    }

    /// The bitwise or of the monomials.
    #[inline]
    pub(super) fn union(&self) -> Words {
        match self.layout.words() {
            1 => Words::from_buf_and_len([self.words.iter().fold(0, |all, word| all | word); 4], 1),
            step => (0..step)
                .map(|k| self.words.iter().skip(k).step_by(step).fold(0, |all, word| all | word))
                .collect(),
        }
    }

    /// Saturates at `u64::MAX`.
    pub(crate) fn total_degree(&self) -> u64 {
        (0..self.len()).map(|term| self.term_degree(term)).max().unwrap_or(0)
    }

    pub(super) fn term_degree(&self, term: usize) -> u64 {
        self.exponents(term).fold(0, u64::saturating_add)
    }

    #[inline]
    pub(super) fn monomial(&self, term: usize) -> &[u64] {
        &self.words[term * self.layout.words()..][..self.layout.words()]
    }

    pub(super) fn monomials(&self) -> std::slice::ChunksExact<'_, u64> {
        self.words.chunks_exact(self.layout.words())
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = (&[u64], &E)> {
        self.monomials().zip(&self.coefficients)
    }

    #[inline]
    pub(super) fn push(&mut self, monomial: &[u64], c: E) {
        monomial.iter().for_each(|&word| self.words.push(word));
        self.coefficients.push(c);
    }

    /// Appends a term whose monomial is the product of two.
    #[inline]
    pub(super) fn push_product(&mut self, a: &[u64], b: &[u64], c: E) {
        a.iter().zip(b).for_each(|(x, y)| self.words.push(x + y));
        self.coefficients.push(c);
    }

    #[inline]
    pub(super) fn push_exponents(&mut self, exponents: impl IntoIterator<Item = u64>, c: E) {
        self.layout.pack(exponents, &mut self.words);
        self.coefficients.push(c);
    }

    /// Changes one exponent of the last term.
    pub(super) fn set_last(&mut self, slot: Slot, exponent: u64) {
        let start = self.words.len() - self.layout.words();
        slot.set(&mut self.words[start..], exponent);
    }

    /// The positions of the terms, by falling monomial.
    fn falling_order(&self, budget: &Budget) -> Result<SmallVec<[usize; 36]>> {
        falling_order(&self.words, self.layout.words(), self.len(), budget)
    }
}

/// Kept out of the generic code, so that the sorts are compiled once.
fn falling_order(
    words: &[u64],
    width: usize,
    count: usize,
    budget: &Budget,
) -> Result<SmallVec<[usize; 36]>> {
    let mut order: SmallVec<[usize; 36]> = (0..count).collect();
    match width {
        1 => budget.sort_by(&mut order, |&i, &j| words[j].cmp(&words[i]))?,
        _ => budget
            .sort_by(&mut order, |&i, &j| words[j * width..][..width].cmp(&words[i * width..][..width]))?,
    }
    Ok(order)
}

impl<E: Clone> Sparse<E> {
    /// The same coefficients on other monomials.
    #[inline]
    fn with_words(&self, layout: Layout, words: Words) -> Self {
        // Quicker than the clone of a `SmallVec`, which pushes one item at a time.
        let coefficients = match self.coefficients() {
            [only] => SmallVec::from_buf([only.clone()]),
            all => all.to_vec().into(),
        };
        Self { layout, words, coefficients }
    }

    /// One term, as a polynomial.
    pub(crate) fn term(&self, k: usize) -> Self {
        let (words, coefficients) =
            (Words::from_slice(self.monomial(k)), SmallVec::from_buf([self.coefficients[k].clone()]));
        Self { layout: self.layout, words, coefficients }
    }

    /// The same polynomial among `vars` variables, where variable `k` becomes `positions[k]`.
    ///
    /// Positions are distinct, except that `usize::MAX` drops a variable that does not occur.
    pub(crate) fn remap(&self, vars: usize, positions: &[usize], budget: &Budget) -> Result<Self> {
        let kept = || positions.iter().copied().enumerate().filter(|&(_, position)| position != usize::MAX);
        let layout = Layout::holding(vars, self.layout.unpack(&self.union()).max().unwrap_or(0));
        budget.reserve_items(self.len() as u64, Self::term_size(layout))?;
        let mut words: Words = smallvec![0; self.len() * layout.words()];
        for (var, position) in kept() {
            budget.poll_at(var)?;
            let slot = layout.slot(position);
            words.chunks_exact_mut(layout.words()).zip(self.column(var)).for_each(|(to, e)| slot.set(to, e));
        }
        let moved = self.with_words(layout, words);
        Ok(if kept().is_sorted_by_key(|(_, position)| position) { moved } else { moved.sorted(budget)? })
    }

    /// The same polynomial in a layout that holds its exponents.
    #[inline]
    pub(super) fn repacked(&self, layout: Layout, budget: &Budget) -> Result<Cow<'_, Self>> {
        if layout == self.layout {
            return Ok(Cow::Borrowed(self));
        }
        budget.reserve_items(self.len() as u64, Self::term_size(layout))?;
        let mut words = Words::with_capacity(self.len() * layout.words());
        for term in 0..self.len() {
            budget.poll_at(term)?;
            layout.pack(self.exponents(term), &mut words);
        }
        Ok(Cow::Owned(self.with_words(layout, words)))
    }

    /// Puts distinct non-zero terms in order.
    pub(super) fn sorted(&self, budget: &Budget) -> Result<Self> {
        let mut sorted = Self::with_capacity(self.layout, self.len());
        for term in self.falling_order(budget)? {
            budget.poll_at(sorted.len())?;
            sorted.push(self.monomial(term), self.coefficients[term].clone());
        }
        Ok(sorted)
    }

    /// Puts any terms in order, combining like ones and dropping zeros.
    pub(super) fn normalized<R: Ring<Elem = E>>(mut self, base: &R) -> Result<Self> {
        let falling = self.monomials().is_sorted_by(|a, b| a > b);
        if falling && !self.coefficients.iter().any(|c| base.is_zero(c)) {
            return Ok(self);
        }
        let (order, mut result) =
            (self.falling_order(base.budget())?, Self::with_capacity(self.layout, self.len()));
        let mut pending = None;
        for (k, &term) in order.iter().enumerate() {
            base.budget().poll_at(k)?;
            let c = std::mem::replace(&mut self.coefficients[term], base.zero());
            let sum = match pending.take() {
                Some(sum) => base.add(&sum, &c)?,
                None => c,
            };
            if order.get(k + 1).is_some_and(|&next| self.monomial(next).iter().eq(self.monomial(term))) {
                pending = Some(sum);
            } else if !base.is_zero(&sum) {
                result.push(self.monomial(term), sum);
            }
        }
        Ok(result)
    }
}

impl<E: Clone> Clone for Sparse<E> {
    fn clone(&self) -> Self {
        self.with_words(self.layout, Words::from_slice(&self.words))
    }
}

impl<E: PartialEq> PartialEq for Sparse<E> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients == other.coefficients
            && if self.layout == other.layout {
                self.words == other.words
            } else {
                self.vars() == other.vars()
                    && (0..self.len()).all(|term| self.exponents(term).eq(other.exponents(term)))
            }
    }
}

impl<E: Eq> Eq for Sparse<E> {}

impl<E: Hash> Hash for Sparse<E> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
        (0..self.len()).for_each(|term| self.exponents(term).for_each(|exponent| state.write_u64(exponent)));
    }
}

impl<E: fmt::Debug> fmt::Debug for Sparse<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let monomials = (0..self.len()).map(|term| self.exponents(term).collect::<Words>());
        f.debug_map().entries(monomials.zip(&self.coefficients)).finish()
    }
}
