//! Factors over a finite field. One with too few points borrows them from an extension.

use super::domain::{Domain, Split, Splitting, with_cofactor};
use super::lifting::{Anchored, monic};
use crate::error::Result;
use crate::factor::finite_field::over_finite_field;
use crate::factor::squarefree::Factors;
use crate::num::thresholds::PLANE_CELLS_PER_IMAGE;
use crate::num::{Int, Random};
use crate::poly::extension::random_extension;
use crate::poly::sparse::interpolation::random_point;
use crate::poly::sparse::{Sparse, SparseRing, gcd};
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{Field, FiniteField, Ring};

pub(crate) struct OverField<F: Field> {
    ring: SparseRing<F>,
    characteristic: Int,
}

impl<F: FiniteField> OverField<F> {
    pub(crate) fn finite(field: F, vars: usize) -> Self {
        Self { characteristic: field.characteristic(), ring: SparseRing::new(field, vars) }
    }

    /// Multiplies each factor over an extension by its conjugates.
    fn descend(
        &self,
        larger: &SparseRing<Quotient<F>>,
        factors: &[Sparse<Poly<F::Elem>>],
    ) -> Result<Vec<Sparse<F::Elem>>> {
        let (size, mut norms) = (self.ring.base.size(), Vec::new());
        let mut factors = factors.iter().map(|factor| monic(larger, factor)).collect::<Result<Vec<_>>>()?;
        while let Some(mut conjugate) = factors.pop() {
            let mut norm = conjugate.clone();
            loop {
                conjugate = larger.try_map(&conjugate, |c| larger.base.pow(c, &size))?;
                let Some(place) = factors.iter().position(|other| *other == conjugate) else { break };
                norm = larger.mul(&norm, &factors.swap_remove(place))?;
            }
            norms.push(self.ring.map(&norm, |c| larger.base.polys().coefficient(c, 0)));
        }
        Ok(norms)
    }
}

impl<F: Field> OverField<F> {
    /// For squarefree decomposition over a field of characteristic 0.
    pub(crate) fn containing_rationals(field: F, vars: usize) -> Self {
        Self { characteristic: Int::ZERO, ring: SparseRing::new(field, vars) }
    }
}

impl<F: Field> Domain for OverField<F> {
    type Elem = F::Elem;
    type Base = F;

    fn ring(&self) -> &SparseRing<F> {
        &self.ring
    }

    fn characteristic(&self) -> &Int {
        &self.characteristic
    }

    fn gcd(&self, a: &Sparse<F::Elem>, b: &Sparse<F::Elem>) -> Result<Sparse<F::Elem>> {
        gcd::field_gcd(&self.ring, a, b)
    }

    fn normal(&self, f: &Sparse<F::Elem>) -> Result<Sparse<F::Elem>> {
        monic(&self.ring, f)
    }

    fn frobenius_root(&self, c: &F::Elem) -> Result<F::Elem> {
        let field = &self.ring.base;
        field.pow(c, &field.order().map_or(Int::ONE, |order| order / &self.characteristic))
    }
}

impl<F: FiniteField> Splitting for OverField<F> {
    fn dense_factors(&self, f: &Poly<F::Elem>) -> Result<Factors<F::Elem>> {
        over_finite_field(&PolyRing::new(self.ring.base.clone()), f)
    }

    fn split(&self, f: &Sparse<F::Elem>, main: usize, attempt: usize) -> Result<Split<F::Elem>> {
        let (field, mut random) = (&self.ring.base, Random::new(attempt as u64));
        // Roughly the number of values that must all be lucky, with a margin that grows.
        let points = f.len() as f64 * f.degrees().iter().map(|&degree| degree as f64).sum::<f64>();
        let degree = ((points.log2() + 3.0 * attempt as f64) / field.size().log2()).ceil() as usize;
        if degree <= 1 {
            return split_in_place(&self.ring, f, main, &mut random);
        }
        let larger = SparseRing::new(random_extension(field, degree)?, f.vars());
        let embedded = larger.map(f, |c| larger.base.polys().constant(c.clone()));
        let factors = split_in_place(&larger, &embedded, main, &mut random)?;
        factors.map(|factors| self.descend(&larger, &factors)).transpose()
    }
}

/// Lifts from the image with the fewest factors, unless the degrees in the images rule out any factor.
fn split_in_place<F: FiniteField>(
    ring: &SparseRing<F>,
    f: &Sparse<F::Elem>,
    main: usize,
    random: &mut Random,
) -> Result<Split<F::Elem>> {
    let (polys, degree) = (PolyRing::new(ring.base.clone()), f.degree(main));
    let cells = degree.saturating_mul(f.degrees().into_iter().max().unwrap_or(0));
    let mut possible = vec![true; ring.budget().reserve_items(degree, 8)?];
    let mut candidates = Vec::new();
    for _ in 0..=(1 + cells / PLANE_CELLS_PER_IMAGE).ilog2() {
        let at = Anchored { ring, f, main, anchor: random_point(ring, random)? };
        let Some(image) = at.image()? else { continue };
        let images =
            over_finite_field(&polys, &image)?.into_iter().map(|(g, power)| (power == 1).then_some(g));
        let Some(images) = images.collect::<Option<Vec<_>>>() else { continue };
        keep_subset_sums(&mut possible, images.iter().map(Poly::degree));
        if !possible[1..].contains(&true) {
            return Ok(Some(vec![f.clone()]));
        }
        candidates.push((at, images));
    }
    let Some((at, images)) = candidates.into_iter().min_by_key(|(_, images)| images.len()) else {
        return Ok(None);
    };
    let Some(images) = at.recombined(images, random)? else { return Ok(None) };
    if images.len() == 1 {
        return Ok(Some(vec![f.clone()]));
    }
    at.lift(images, random)?.map_or(Ok(None), |factors| with_cofactor(ring, f, factors))
}

/// Clears each position that is not a sum of some of `degrees`.
fn keep_subset_sums(possible: &mut [bool], degrees: impl Iterator<Item = usize>) {
    let mut reached: Vec<bool> = (0..possible.len()).map(|sum| sum == 0).collect();
    for degree in degrees {
        (degree..reached.len()).rev().for_each(|sum| reached[sum] |= reached[sum - degree]);
    }
    possible.iter_mut().zip(reached).for_each(|(possible, reached)| *possible &= reached);
}
