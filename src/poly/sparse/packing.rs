//! Monomials as single words, for a caller that multiplies them itself, by adding.

use super::layout::Layout;
use super::terms::Sparse;
use crate::error::Result;
use crate::ring::Ring;

#[derive(Clone, Copy)]
pub(crate) struct Packing(Layout);

impl Packing {
    /// `None` unless a word holds `vars` exponents up to `degree`.
    pub(crate) fn new(vars: usize, degree: u64) -> Option<Self> {
        Layout::new(vars, degree).ok().filter(|layout| layout.words() == 1).map(Self)
    }

    pub(crate) fn variable(self, var: usize) -> u64 {
        let mut monomial = [0];
        self.0.slot(var).set(&mut monomial, 1);
        monomial[0]
    }

    /// The sum of terms given in any order.
    pub(crate) fn sum<R: Ring>(self, base: &R, mut terms: Vec<(u64, R::Elem)>) -> Result<Sparse<R::Elem>> {
        base.budget().sort_by(&mut terms, |a, b| b.0.cmp(&a.0))?;
        let mut sum = Sparse::with_capacity(self.0, terms.chunk_by(|a, b| a.0 == b.0).count());
        let mut terms = terms.into_iter().enumerate().peekable();
        while let Some((k, (monomial, mut c))) = terms.next() {
            base.budget().poll_at(k)?;
            while let Some((k, (_, more))) = terms.next_if(|(_, term)| term.0 == monomial) {
                base.budget().poll_at(k)?;
                c = base.add(&c, &more)?;
            }
            if !base.is_zero(&c) {
                sum.push(&[monomial], c);
            }
        }
        Ok(sum)
    }
}
