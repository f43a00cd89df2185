//! Kronecker substitution: numbering the monomials of a box in order, so that products become sums.

use rayon::prelude::*;

use super::layout::{Layout, Slot, Words};
use super::simplex::{Axis, Simplex};
use super::terms::Sparse;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Modulus;
use crate::num::thresholds::PARALLEL_TERMS;
use crate::poly::dense::{Poly, PolyRing};
use crate::ring::Ring;

pub(super) struct Grid {
    strides: Words,
    cells: u64,
    /// For homogeneous polynomials: the last variable that occurs, and the total degree that fixes it.
    implied: Option<(usize, u64)>,
}

impl Grid {
    /// The box up to `degrees`, if a word can number it. `total` is the degree of every term, if they agree.
    pub(super) fn new(degrees: &[u64], total: Option<u64>) -> Option<Self> {
        let implied = degrees.iter().rposition(|&degree| degree > 0).zip(total);
        let (mut strides, mut cells) = (Words::from_elem(0, degrees.len()), 1u64);
        for (var, &degree) in degrees.iter().enumerate().rev() {
            if degree > 0 && implied.is_none_or(|(last, _)| last != var) {
                strides[var] = cells;
                cells = cells.checked_mul(degree + 1)?;
            }
        }
        Some(Self { strides, cells, implied })
    }

    pub(super) fn cells(&self) -> u64 {
        self.cells
    }

    /// The number of each term, falling.
    pub(super) fn indices<E>(&self, f: &Sparse<E>) -> Vec<u64> {
        let mut indices = vec![0; f.len()];
        for (var, stride) in self.axes() {
            indices.iter_mut().zip(f.column(var)).for_each(|(index, exponent)| *index += exponent * stride);
        }
        indices
    }

    /// Each variable that the numbers tell, with its stride.
    fn axes(&self) -> impl Iterator<Item = (usize, u64)> {
        self.strides.iter().copied().enumerate().filter(|&(_, stride)| stride > 0)
    }

    pub(super) fn dimension(&self) -> usize {
        self.axes().count()
    }

    /// The part of the box that the product of `a` and `b` can reach, if it is of any use.
    pub(super) fn simplex<E>(&self, a: &Sparse<E>, b: &Sparse<E>) -> Option<Simplex> {
        let total = |f: &Sparse<E>| {
            let implied = |term| self.implied.map_or(0, |(var, _)| f.exponent(term, var));
            (0..f.len()).map(|term| f.term_degree(term) - implied(term)).max().unwrap_or(0)
        };
        let axes = self.axes().map(|(var, stride)| Axis { stride, degree: a.degree(var) + b.degree(var) });
        Simplex::new(axes.collect(), total(a).saturating_add(total(b)))
    }

    /// The polynomial with these falling numbers and non-zero coefficients.
    pub(super) fn sparse<E>(
        &self,
        layout: Layout,
        indices: Vec<u64>,
        coefficients: Vec<E>,
        budget: &Budget,
    ) -> Result<Sparse<E>> {
        Ok(Sparse {
            layout,
            words: self.monomials(layout, indices, budget)?.into(),
            coefficients: coefficients.into(),
        })
    }

    fn monomials(&self, layout: Layout, mut indices: Vec<u64>, budget: &Budget) -> Result<Vec<u64>> {
        let axes: Vec<_> =
            self.axes().map(|(var, stride)| (layout.slot(var), Modulus::new(stride))).collect();
        let implied = self.implied.map(|(var, total)| (layout.slot(var), total));
        if layout.words() == 1 {
            // In place, which spares touching new memory.
            let convert = |part: &mut [u64]| {
                budget.poll()?;
                for word in part {
                    let mut monomial = 0;
                    unpack(&axes, implied, *word, |slot, exponent| monomial |= slot.placed(exponent));
                    *word = monomial;
                }
                Ok(())
            };
            if indices.len() < 2 * PARALLEL_TERMS {
                convert(&mut indices)?;
            } else {
                indices.par_chunks_mut(PARALLEL_TERMS).try_for_each(convert)?;
            }
            return Ok(indices);
        }
        let mut words = vec![0; indices.len() * layout.words()];
        for (turn, (monomial, index)) in words.chunks_exact_mut(layout.words()).zip(indices).enumerate() {
            budget.poll_at(turn)?;
            unpack(&axes, implied, index, |slot, exponent| slot.set(monomial, exponent));
        }
        Ok(words)
    }

    pub(super) fn flatten<R: Ring>(&self, polys: &PolyRing<R>, f: &Sparse<R::Elem>) -> Result<Poly<R::Elem>> {
        let indices = self.indices(f);
        let length = indices.first().map_or(0, |top| top + 1);
        let mut dense = polys.budget().filled(polys.base.zero(), length)?;
        indices.iter().zip(f.coefficients()).for_each(|(&index, c)| dense[index as usize] = c.clone());
        Ok(polys.poly(dense))
    }

    pub(super) fn unflatten<R: Ring>(
        &self,
        base: &R,
        layout: Layout,
        f: Poly<R::Elem>,
    ) -> Result<Sparse<R::Elem>> {
        let mut coefficients = f.into_coefficients();
        let mut indices = Vec::with_capacity(coefficients.len());
        let cells = coefficients.iter().enumerate().rev();
        indices.extend(cells.filter(|(_, c)| !base.is_zero(c)).map(|(index, _)| index as u64));
        base.budget().reserve_items(indices.len() as u64, Sparse::<R::Elem>::term_size(layout))?;
        coefficients.retain(|c| !base.is_zero(c));
        coefficients.reverse();
        self.sparse(layout, indices, coefficients, base.budget())
    }
}

/// Hands each exponent of a numbered monomial to `set`.
#[inline(always)]
fn unpack(
    axes: &[(Slot, Modulus)],
    implied: Option<(Slot, u64)>,
    mut index: u64,
    mut set: impl FnMut(Slot, u64),
) {
    let mut degree = 0;
    for (slot, stride) in axes {
        let exponent;
        (exponent, index) = if stride.get() == 1 { (index, 0) } else { stride.divide(index) };
        set(*slot, exponent);
        degree += exponent;
    }
    if let Some((slot, total)) = implied {
        set(slot, total - degree);
    }
}
