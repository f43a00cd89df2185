//! Kronecker substitution: numbering the monomials of a box in order, so that products become sums.

use super::layout::{Layout, Words};
use super::terms::Sparse;
use crate::error::Result;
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
        for (var, &stride) in self.strides.iter().enumerate().filter(|&(_, &stride)| stride > 0) {
            indices.iter_mut().zip(f.column(var)).for_each(|(index, exponent)| *index += exponent * stride);
        }
        indices
    }

    /// The polynomial with these falling numbers and non-zero coefficients.
    pub(super) fn sparse<E>(&self, layout: Layout, mut indices: Vec<u64>, coefficients: Vec<E>) -> Sparse<E> {
        let mut words = vec![0; indices.len() * layout.words()];
        for (var, &stride) in self.strides.iter().enumerate().filter(|&(_, &stride)| stride > 0) {
            let slot = layout.slot(var);
            for (monomial, index) in words.chunks_exact_mut(layout.words()).zip(&mut indices) {
                slot.set(monomial, if stride == 1 { *index } else { *index / stride });
                *index = if stride == 1 { 0 } else { *index % stride };
            }
        }
        if let Some((var, total)) = self.implied {
            for monomial in words.chunks_exact_mut(layout.words()) {
                let rest: u64 = layout.unpack(monomial).sum();
                layout.slot(var).set(monomial, total - rest);
            }
        }
        Sparse { layout, words: words.into(), coefficients }
    }

    pub(super) fn flatten<R: Ring>(&self, polys: &PolyRing<R>, f: &Sparse<R::Elem>) -> Result<Poly<R::Elem>> {
        let indices = self.indices(f);
        let length = indices.first().map_or(0, |top| top + 1);
        let mut dense = vec![polys.base.zero(); polys.budget().reserve_items(length, size_of::<R::Elem>())?];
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
        Ok(self.sparse(layout, indices, coefficients))
    }
}
