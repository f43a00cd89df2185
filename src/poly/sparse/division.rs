//! Exact division of sparse polynomials, which gives up at the first term that cannot belong to a quotient.

use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;
use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::grid::Grid;
use super::layout::Words;
use super::terms::Sparse;
use crate::error::Result;
use crate::num::thresholds::SPARSE_TINY_PRODUCTS;
use crate::poly::dense::PolyRing;
use crate::ring::Ring;

/// The quotient, if `b` divides `a`. Among zero divisors, one of unexpectedly high degree is missed.
pub(super) fn exact_quotient<R: Ring>(
    base: &R,
    a: &Sparse<R::Elem>,
    b: &Sparse<R::Elem>,
) -> Result<Option<Sparse<R::Elem>>> {
    let Some(leading) = b.leading() else { return Ok(None) };
    if a.is_zero() {
        return Ok(Some(a.clone()));
    }
    let degrees = a.degrees();
    let room = degrees.iter().enumerate().map(|(var, degree)| degree.checked_sub(b.degree(var)));
    let Some(room) = room.collect::<Option<Words>>() else { return Ok(None) };
    if a.exponents(a.len() - 1).zip(b.exponents(b.len() - 1)).any(|(x, y)| x < y) {
        return Ok(None);
    }
    if let Some(grid) = dense_line(&degrees, a, b) {
        let polys = PolyRing::new(base.clone());
        let quotient = polys.exact_quotient(&grid.flatten(&polys, a)?, &grid.flatten(&polys, b)?)?;
        return quotient.map(|quotient| grid.unflatten(base, a.layout, quotient)).transpose();
    }
    let mut ceiling = Words::new();
    a.layout.pack(room, &mut ceiling);
    let b = b.repacked(a.layout, base.budget())?;
    let division = Division { base, a, b: &b, leading, unit: base.inverse(leading)?, ceiling };
    if a.layout.words() == 1 { division.run(|words| [words[0]]) } else { division.run(Words::from_slice) }
}

/// The grid of a division in one variable, if it is large and most powers occur.
fn dense_line<E>(degrees: &[u64], a: &Sparse<E>, b: &Sparse<E>) -> Option<Grid> {
    let mut occurring = degrees.iter().enumerate().filter(|&(_, &degree)| degree > 0);
    let (var, &degree) = occurring.next()?;
    let dense = degree / 4 < (a.len() + b.len()) as u64 && b.degree(var) / 4 < b.len() as u64;
    let large = b.len() > 1 && a.len().saturating_mul(b.len()) > SPARSE_TINY_PRODUCTS;
    (dense && large && occurring.next().is_none()).then(|| Grid::new(degrees, None))?
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Key<M>(M);

impl<M: AsRef<[u64]>> Hash for Key<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // The low bits of a packed monomial are often all zero.
        self.0.as_ref().iter().for_each(|word| state.write_u64(word ^ word >> 32));
    }
}

struct Division<'a, R: Ring> {
    base: &'a R,
    a: &'a Sparse<R::Elem>,
    b: &'a Sparse<R::Elem>,
    leading: &'a R::Elem,
    /// The inverse of `leading`, if it has one.
    unit: Option<R::Elem>,
    /// The degrees of the quotient, packed.
    ceiling: Words,
}

impl<R: Ring> Division<'_, R> {
    /// What is still to be subtracted is summed in a table, and a heap orders its distinct monomials.
    fn run<M>(&self, own: impl Fn(&[u64]) -> M) -> Result<Option<Sparse<R::Elem>>>
    where
        M: Clone + Ord + AsRef<[u64]> + AsMut<[u64]>,
    {
        let (base, layout) = (self.base, self.a.layout);
        let (guards, term_size) = (layout.guards(), Sparse::<R::Elem>::term_size(layout));
        let (mut heap, mut pending) = (BinaryHeap::<Key<M>>::new(), FxHashMap::<Key<M>, R::Elem>::default());
        let (mut quotient, mut dividend) = (Sparse::with_capacity(layout, 0), self.a.terms().peekable());
        let (mut bytes, mut turns) = (0, 0..);
        loop {
            base.budget().poll_at(turns.next().unwrap_or(0))?;
            let given = dividend.next_if(|term| heap.peek().is_none_or(|top| top.0.as_ref() <= term.0));
            let top = given.map(|term| Key(own(term.0))).or_else(|| heap.peek().cloned());
            let Some(top) = top else { return Ok(Some(quotient)) };
            let mut c = given.map_or_else(|| base.zero(), |term| term.1.clone());
            if heap.peek() == Some(&top) {
                heap.pop();
                c = base.sub(&c, &pending.remove(&top).unwrap_or_else(|| base.zero()))?;
            }
            if base.is_zero(&c) {
                continue;
            }
            let Key(mut monomial) = top;
            for ((word, lead), ceiling) in monomial.as_mut().iter_mut().zip(&self.b.words).zip(&self.ceiling)
            {
                // A field that borrows sets its guard.
                *word = word.wrapping_sub(*lead);
                if (*word | ceiling.wrapping_sub(*word)) & guards != 0 {
                    return Ok(None);
                }
            }
            let Some(digit) = self.digit(&c)? else { return Ok(None) };
            for (other, y) in self.b.terms().skip(1) {
                base.budget().poll_at(turns.next().unwrap_or(0))?;
                let mut product = monomial.clone();
                product.as_mut().iter_mut().zip(other).for_each(|(word, more)| *word += more);
                match pending.entry(Key(product)) {
                    Entry::Occupied(mut sum) => base.add_product(sum.get_mut(), &digit, y)?,
                    Entry::Vacant(place) => {
                        heap.push(place.key().clone());
                        place.insert(base.mul(&digit, y)?);
                    }
                }
            }
            let size = term_size + base.heap_bytes(&digit);
            bytes += size;
            base.budget().reserve(bytes as f64 + 2.0 * heap.len() as f64 * size as f64)?;
            quotient.push(monomial.as_ref(), digit);
        }
    }

    fn digit(&self, c: &R::Elem) -> Result<Option<R::Elem>> {
        match &self.unit {
            Some(unit) => self.base.mul(c, unit).map(Some),
            None => self.base.divide_exact(c, self.leading),
        }
    }
}
