//! Factoring in several variables: the factors at a point are lifted modulo word primes, and rebuilt.

use super::element::Algebraic;
use super::field::NumberField;
use super::order::Image;
use crate::error::{ErrorKind, Result};
use crate::factor::multivariate::{self, Anchored, Domain, Factors, OverField, Splitting, with_cofactor};
use crate::factor::squarefree;
use crate::field::relation::Fractions;
use crate::num::{Int, Random};
use crate::poly::sparse::interpolation::random_point;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::poly::{Poly, PolyRing};

impl NumberField<'_> {
    /// The monic irreducible factors of a non-zero `f` in any number of variables.
    pub(crate) fn factor_multivariate(&self, f: &Sparse<Algebraic>) -> Result<Factors<Algebraic>> {
        multivariate::factor(&OverNumberField(OverField::containing_rationals(self.clone(), f.vars())), f)
    }
}

struct OverNumberField<'b>(OverField<NumberField<'b>>);

impl<'b> Domain for OverNumberField<'b> {
    type Elem = Algebraic;
    type Base = NumberField<'b>;

    fn ring(&self) -> &SparseRing<NumberField<'b>> {
        self.0.ring()
    }

    fn characteristic(&self) -> &Int {
        self.0.characteristic()
    }

    fn gcd(&self, a: &Sparse<Algebraic>, b: &Sparse<Algebraic>) -> Result<Sparse<Algebraic>> {
        self.0.gcd(a, b)
    }

    fn normal(&self, f: &Sparse<Algebraic>) -> Result<Sparse<Algebraic>> {
        self.0.normal(f)
    }

    fn frobenius_root(&self, c: &Algebraic) -> Result<Algebraic> {
        Ok(c.clone())
    }
}

impl Splitting for OverNumberField<'_> {
    fn dense_factors(&self, f: &Poly<Algebraic>) -> Result<squarefree::Factors<Algebraic>> {
        self.ring().base.factor(f)
    }

    fn split(
        &self,
        f: &Sparse<Algebraic>,
        main: usize,
        attempt: usize,
    ) -> Result<Option<Vec<Sparse<Algebraic>>>> {
        let (ring, field, mut random) = (self.ring(), &self.ring().base, Random::new(attempt as u64));
        let at = Anchored { ring, f, main, anchor: random_point(ring, &mut random)? };
        let Some(image) = at.image()? else { return Ok(None) };
        let simple = field.factor(&image)?.into_iter().map(|(g, power)| (power == 1).then_some(g));
        let Some(pieces) = simple.collect::<Option<Vec<_>>>() else { return Ok(None) };
        if pieces.len() == 1 {
            return Ok(Some(vec![f.clone()]));
        }
        let (mut fractions, mut first_shape) = (Fractions::new(), None);
        // Each attempt starts at another prime, and allows larger coefficients.
        for image in field.order.images(field.budget).skip(attempt).take(32 << attempt.min(24)) {
            let image = image?;
            let lifted = match lift(&at, &pieces, &image, &mut random) {
                // The image is not a field, though it seldom shows.
                Err(error) if error.kind() == ErrorKind::Domain => None,
                lifted => lifted?,
            };
            let Some(lifted) = lifted else { return Ok(None) };
            let shape: Vec<_> = lifted.iter().map(|g| ring.map(g, |_| Algebraic::generator())).collect();
            if *first_shape.get_or_insert_with(|| shape.clone()) != shape {
                return Ok(None);
            }
            let residues: Vec<u64> =
                lifted.iter().flat_map(Sparse::coefficients).flat_map(|c| image.vector(c)).collect();
            if let Some((flat, denominator)) = fractions.absorb(&image.prime, &residues, field.budget)? {
                let mut blocks = flat.chunks(field.degree());
                let mut next =
                    || field.element(blocks.next().unwrap_or_default().to_vec(), denominator.clone());
                let factors = shape.iter().map(|g| ring.try_map(g, |_| next())).collect::<Result<_>>()?;
                return with_cofactor(ring, f, factors);
            }
        }
        Ok(None)
    }
}

/// Modulo a prime, monic guesses at all the factors but one. There are no more factors than that.
fn lift(
    at: &Anchored<NumberField>,
    pieces: &[Poly<Algebraic>],
    image: &Image,
    random: &mut Random,
) -> Result<Option<Vec<Sparse<Poly<u64>>>>> {
    let (ring, polys) = (SparseRing::new(image.ring.clone(), at.f.vars()), PolyRing::new(image.ring.clone()));
    let pieces: Option<Vec<_>> =
        pieces.iter().map(|g| Some(polys.poly(image.of_all(g.coefficients())?))).collect();
    let (Some(pieces), Some(anchor)) = (pieces, image.of_all(&at.anchor)) else { return Ok(None) };
    let f = ring.map(at.f, |c| image.of(c).unwrap_or(Poly::ZERO));
    if f.len() < at.f.len() {
        return Ok(None);
    }
    let at = Anchored { ring: &ring, f: &f, main: at.main, anchor };
    if at.image()?.is_none() {
        return Ok(None);
    }
    match at.recombined(pieces, random)? {
        Some(merged) if merged.len() > 1 => at.lift(merged, random),
        merged => Ok(merged.map(|_| Vec::new())),
    }
}
