//! Gcds over a field. One with too few points borrows them from an extension, larger at each attempt.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::images::{ScaledGcd, degree_bounds};
use super::reduction::{Domain, Problem};
use crate::error::Result;
use crate::num::Random;
use crate::poly::dense::{Poly, PolyRing};
use crate::poly::extension::random_extension;
use crate::poly::quotient::Quotient;
use crate::poly::sparse::interpolation::Interpolator;
use crate::poly::sparse::layout::Words;
use crate::poly::sparse::ring::SparseRing;
use crate::poly::sparse::terms::Sparse;
use crate::ring::{Field, euclid};

pub(super) struct OverField<'a, F: Field> {
    ring: &'a SparseRing<F>,
    polys: PolyRing<F>,
    /// By degree, since the gcds of contents ask for the same ones again.
    extensions: RefCell<BTreeMap<usize, Quotient<F>>>,
}

impl<'a, F: Field> OverField<'a, F> {
    pub(super) fn new(ring: &'a SparseRing<F>) -> Self {
        Self { ring, polys: PolyRing::new(ring.base.clone()), extensions: RefCell::default() }
    }

    /// An extension in which about `points` random points are all likely to be lucky, if one is needed.
    fn extension(&self, points: f64, attempt: usize) -> Result<Option<SparseRing<Quotient<F>>>> {
        let bits = points.log2() + 3.0 * attempt as f64;
        let degree = self.ring.base.order().map_or(1, |order| (bits / order.log2().max(1.0)).ceil() as usize);
        if degree <= 1 {
            return Ok(None);
        }
        let known = self.extensions.borrow().get(&degree).cloned();
        let field = known.map_or_else(|| random_extension(&self.ring.base, degree), Ok)?;
        self.extensions.borrow_mut().insert(degree, field.clone());
        Ok(Some(SparseRing::new(field, self.ring.vars)))
    }

    fn embed(&self, larger: &SparseRing<Quotient<F>>, f: &Sparse<F::Elem>) -> Sparse<Poly<F::Elem>> {
        larger.map(f, |c| self.polys.constant(c.clone()))
    }
}

impl<F: Field> Domain<F::Elem> for OverField<'_, F> {
    fn content(&self, f: &Sparse<F::Elem>) -> Result<F::Elem> {
        Ok(f.leading().cloned().unwrap_or_else(|| self.ring.base.one()))
    }

    fn constant_gcd(&self, _: &F::Elem, _: &F::Elem) -> Result<F::Elem> {
        Ok(self.ring.base.one())
    }

    fn dense_gcd(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Result<Poly<F::Elem>> {
        euclid::gcd(&self.polys, a, b)
    }

    fn degree_bounds(
        &self,
        pair: [&Sparse<F::Elem>; 2],
        degrees: &[Words; 2],
        attempt: usize,
    ) -> Result<Words> {
        let mut random = Random::new(2 * attempt as u64);
        let Some(larger) = self.extension(16.0 * self.ring.vars as f64, attempt)? else {
            return degree_bounds(self.ring, pair, degrees, &mut random);
        };
        degree_bounds(&larger, pair.map(|f| self.embed(&larger, f)).each_ref(), degrees, &mut random)
    }

    fn interpolate(&self, problem: &Problem<F::Elem>, attempt: usize) -> Result<Option<Sparse<F::Elem>>> {
        let Problem { parts, main, bounds } = problem;
        let terms = parts[0].len().min(parts[1].len()) as f64;
        let points = 4.0 * terms.sqrt() * bounds.iter().map(|&bound| bound as f64).sum::<f64>();
        let Some(larger) = self.extension(points, attempt)? else {
            return scaled_gcd(self.ring, problem, attempt);
        };
        let parts = parts.map(|f| self.embed(&larger, f));
        let problem = Problem { parts: parts.each_ref(), main: *main, bounds: bounds.clone() };
        // The right answer has its coefficients in the small field.
        let gcd = scaled_gcd(&larger, &problem, attempt)?;
        let gcd = gcd.filter(|gcd| gcd.coefficients().iter().all(|c| c.degree() == 0));
        Ok(gcd.map(|gcd| self.ring.map(&gcd, |c| self.polys.coefficient(c, 0))))
    }
}

fn scaled_gcd<F: Field>(
    ring: &SparseRing<F>,
    problem: &Problem<F::Elem>,
    attempt: usize,
) -> Result<Option<Sparse<F::Elem>>> {
    let main = problem.main;
    let source = ScaledGcd { ring, parts: problem.parts, main, degree: problem.bounds[main] };
    Interpolator { ring, source: &source, main }
        .interpolate(&problem.bounds, &mut Random::new(2 * attempt as u64 + 1))
}
