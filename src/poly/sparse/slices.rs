//! The images of a known polynomial along a geometric progression, at one product a term for each point.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::interpolation::Progression;
use super::ring::SparseRing;
use super::terms::Sparse;
use crate::error::Result;
use crate::poly::dense::{Poly, PolyRing};
use crate::ring::Ring;

/// For each point, a polynomial in the main and the free variable.
pub(crate) struct Slices<E> {
    /// The pairs of exponents that occur.
    support: IndexSet<(usize, usize), FxBuildHasher>,
    lengths: (usize, usize),
    coefficients: Vec<Vec<E>>,
}

impl<E: Clone> Slices<E> {
    pub(crate) fn new<R: Ring<Elem = E>>(
        ring: &SparseRing<R>,
        f: &Sparse<E>,
        main: usize,
        points: &Progression<E>,
    ) -> Result<Self> {
        let (base, budget) = (&ring.base, ring.budget());
        let length = |degree: u64| budget.reserve_items(degree + 1, points.count * size_of::<E>());
        let lengths = (length(f.degree(main))?, length(points.free.map_or(0, |var| f.degree(var)))?);
        let mut support = IndexSet::default();
        let places = (0..f.len()).map(|term| {
            let free = points.free.map_or(0, |var| f.exponent(term, var));
            support.insert_full((f.exponent(term, main) as usize, free as usize)).0
        });
        let places: Vec<usize> = places.collect();
        budget.reserve_items(support.len() as u64, points.count * size_of::<E>())?;
        let mut values = ring.term_values(f, &points.start, f.coefficients().to_vec())?;
        let ratios = ring.term_values(f, &points.ratio, vec![base.one(); f.len()])?;
        let mut coefficients = Vec::with_capacity(points.count);
        for remaining in (0..points.count).rev() {
            budget.poll()?;
            let mut slice = vec![base.zero(); support.len()];
            for ((value, ratio), &place) in values.iter_mut().zip(&ratios).zip(&places) {
                slice[place] = base.add(&slice[place], value)?;
                if remaining > 0 {
                    *value = base.mul(value, ratio)?;
                }
            }
            coefficients.push(slice);
        }
        Ok(Self { support, lengths, coefficients })
    }

    /// The image at one point: a polynomial in the main variable, over those in the free one.
    pub(crate) fn bivariate<R: Ring<Elem = E>>(
        &self,
        polys: &PolyRing<R>,
        point: usize,
    ) -> Result<Poly<Poly<E>>> {
        polys.budget().reserve_items(self.lengths.0 as u64, self.lengths.1 * size_of::<E>())?;
        let mut rows = vec![vec![polys.base.zero(); self.lengths.1]; self.lengths.0];
        for (&(main, free), c) in self.support.iter().zip(&self.coefficients[point]) {
            rows[main][free] = c.clone();
        }
        Ok(PolyRing::new(polys.clone()).poly(rows.into_iter().map(|row| polys.poly(row)).collect()))
    }

    /// The image at each point, with `value` for the free variable.
    pub(crate) fn images<R: Ring<Elem = E>>(&self, polys: &PolyRing<R>, value: &E) -> Result<Vec<Poly<E>>> {
        let (base, mut powers) = (&polys.base, vec![polys.base.one()]);
        for k in 1..self.lengths.1 {
            base.budget().poll_at(k)?;
            powers.push(base.mul(&powers[k - 1], value)?);
        }
        let image = |slice: &Vec<E>| {
            base.budget().poll()?;
            let mut image = vec![base.zero(); self.lengths.0];
            for (&(main, free), c) in self.support.iter().zip(slice) {
                base.add_product(&mut image[main], c, &powers[free])?;
            }
            Ok(polys.poly(image))
        };
        self.coefficients.iter().map(image).collect()
    }
}
