//! Gcds over ZZ: one interpolation modulo a word prime, then its shape is refitted modulo more primes.

use super::images::{ScaledGcd, degree_bounds};
use super::reduction::{Domain, Problem};
use crate::error::Result;
use crate::num::word::large_primes;
use crate::num::{Int, Modulus, Random};
use crate::poly::dense::Poly;
use crate::poly::integer::{content, primitive_gcd};
use crate::poly::multimodular::Lifter;
use crate::poly::sparse::interpolation::Interpolator;
use crate::poly::sparse::layout::Words;
use crate::poly::sparse::ring::SparseRing;
use crate::poly::sparse::terms::Sparse;
use crate::ring::{Residues, Ring, WordResidues};

pub(super) struct OverIntegers<'a, 'b>(pub(super) &'a SparseRing<Residues<'b>>);

impl OverIntegers<'_, '_> {
    fn modulo<const N: usize>(
        &self,
        prime: Modulus,
        polys: [&Sparse<Int>; N],
    ) -> (SparseRing<WordResidues<'_>>, [Sparse<u64>; N]) {
        let ring = SparseRing::new(WordResidues::new(prime, self.0.budget()), self.0.vars);
        (ring, polys.map(|f| ring.map(f, |c| c.residue(&prime))))
    }
}

impl Domain<Int> for OverIntegers<'_, '_> {
    fn content(&self, f: &Sparse<Int>) -> Result<Int> {
        let content = content(f.coefficients(), self.0.budget())?;
        Ok(if f.leading().is_some_and(Int::is_negative) { -content } else { content })
    }

    fn constant_gcd(&self, a: &Int, b: &Int) -> Result<Int> {
        a.gcd(b, self.0.budget())
    }

    fn dense_gcd(&self, a: &Poly<Int>, b: &Poly<Int>) -> Result<Poly<Int>> {
        primitive_gcd(a, b, self.0.budget())
    }

    fn degree_bounds(&self, pair: [&Sparse<Int>; 2], degrees: &[Words; 2], attempt: usize) -> Result<Words> {
        let Some(prime) = large_primes().nth(attempt) else { return Ok(degrees[0].clone()) };
        let (ring, pair) = self.modulo(prime, pair);
        degree_bounds(&ring, pair.each_ref(), degrees, &mut Random::new(2 * attempt as u64))
    }

    fn interpolate(&self, problem: &Problem<Int>, attempt: usize) -> Result<Option<Sparse<Int>>> {
        let (main, mut random) = (problem.main, Random::new(2 * attempt as u64 + 1));
        let (mut lifter, mut shape, mut doubtful) = (Lifter::new(), None::<Sparse<u64>>, false);
        for (count, prime) in (1usize..).zip(large_primes().skip(attempt)) {
            let (ring, parts) = self.modulo(prime, problem.parts);
            let source =
                ScaledGcd { ring: &ring, parts: parts.each_ref(), main, degree: problem.bounds[main] };
            let interpolator = Interpolator { ring: &ring, source: &source, main };
            let image = match &shape {
                Some(shape) => interpolator.fit(shape, &mut random)?,
                None => {
                    shape = interpolator.interpolate(&problem.bounds, &mut random)?;
                    shape.as_ref().map(|shape| shape.coefficients().to_vec())
                }
            };
            let Some(shape) = &shape else { break };
            // One misfit may be the prime's fault; two in a row are the shape's.
            if std::mem::replace(&mut doubtful, image.is_none()) && doubtful {
                break;
            }
            let Some(image) = image else { continue };
            lifter.absorb(&prime, &image, self.0.budget())?;
            // Large numbers such as 2^122 look small modulo these primes, so each attempt takes twice as many.
            if count.ilog2() as usize >= attempt && lifter.looks_complete() {
                let mut values = lifter.values().iter().cloned();
                return Ok(Some(self.0.map(shape, |_| values.next().unwrap_or_default())));
            }
        }
        Ok(None)
    }
}
