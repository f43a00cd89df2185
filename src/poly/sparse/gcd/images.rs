//! What images in one variable, over a large enough field, tell about a gcd.

use crate::error::Result;
use crate::num::Random;
use crate::poly::dense::{Poly, PolyRing};
use crate::poly::sparse::interpolation::{BlackBox, Progression, random_point};
use crate::poly::sparse::layout::Words;
use crate::poly::sparse::ring::SparseRing;
use crate::poly::sparse::slices::Slices;
use crate::poly::sparse::terms::Sparse;
use crate::ring::{Field, Ring, euclid};

/// Proved bounds on the degrees of the gcd of two polynomials, usually exact.
///
/// `degrees` are those of the polynomials before any reduction modulo a prime.
pub(super) fn degree_bounds<F: Field>(
    ring: &SparseRing<F>,
    pair: [&Sparse<F::Elem>; 2],
    degrees: &[Words; 2],
    random: &mut Random,
) -> Result<Words> {
    let (field, polys, point) = (&ring.base, PolyRing::new(ring.base.clone()), random_point(ring, random)?);
    let values = |f: &Sparse<F::Elem>| ring.term_values(f, &point, f.coefficients().to_vec());
    let values = [values(pair[0])?, values(pair[1])?];
    // Scaling a variable changes no degree, so the values of the terms serve for every variable.
    let image = |side: usize, var: usize| -> Result<Poly<F::Elem>> {
        let mut image = ring.budget().filled(field.zero(), degrees[side][var] + 1)?;
        for (exponent, value) in pair[side].column(var).zip(&values[side]) {
            image[exponent as usize] = field.add(&image[exponent as usize], value)?;
        }
        Ok(polys.poly(image))
    };
    let bound = |var: usize| {
        ring.budget().poll_at(var)?;
        let least = degrees[0][var].min(degrees[1][var]);
        if least == 0 {
            return Ok(0);
        }
        let images = [image(0, var)?, image(1, var)?];
        // If either polynomial keeps its degree, so does each of its factors.
        if (0..2).all(|side| images[side].degree() as u64 != degrees[side][var]) {
            return Ok(least);
        }
        Ok(least.min(euclid::gcd(&polys, &images[0], &images[1])?.degree() as u64))
    };
    (0..ring.vars).map(bound).collect()
}

/// The multiple of the gcd of `a` and `b` whose leading coefficient in the main variable is `leading`.
pub(super) struct ScaledGcd<'a, F: Field> {
    pub(super) ring: &'a SparseRing<F>,
    /// `a`, `b` and `leading`.
    pub(super) parts: [&'a Sparse<F::Elem>; 3],
    pub(super) main: usize,
    pub(super) degree: u64,
}

impl<F: Field> BlackBox<F::Elem> for ScaledGcd<'_, F> {
    type Prepared = [Slices<F::Elem>; 3];

    fn prepare(&self, points: &Progression<F::Elem>) -> Result<Self::Prepared> {
        let [a, b, leading] = self.parts.map(|f| Slices::new(self.ring, f, self.main, points));
        Ok([a?, b?, leading?])
    }

    fn images(&self, prepared: &Self::Prepared, value: &F::Elem) -> Result<Option<Vec<Poly<F::Elem>>>> {
        let polys = PolyRing::new(self.ring.base.clone());
        let [a, b, leading] = prepared.each_ref().map(|slices| slices.images(&polys, value));
        let scaled = a?.into_iter().zip(b?).zip(leading?).map(|((a, b), leading)| {
            let image = polys.mul(&euclid::gcd(&polys, &a, &b)?, &leading)?;
            Ok((image.degree() as u64 == self.degree).then_some(image))
        });
        scaled.collect()
    }
}
