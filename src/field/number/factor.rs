//! Factoring over a number field: the cheap structure first, then a method that suits the degrees.

use super::element::{Algebraic, common_denominator};
use super::field::NumberField;
use super::{belabas, ideal, trager};
use crate::error::Result;
use crate::factor::over_integers;
use crate::factor::squarefree::{Factors, by_yun};
use crate::num::Int;
use crate::num::thresholds::NORM_FACTORING_RATIO;
use crate::poly::{Poly, PolyRing, integer};
use crate::ring::{Ring, euclid};

impl NumberField<'_> {
    /// The monic irreducible factors of a non-zero `f` with their multiplicities, by rising degree.
    pub(crate) fn factor(&self, f: &Poly<Algebraic>) -> Result<Factors<Algebraic>> {
        let (polys, mut factors) = (PolyRing::new(self.clone()), Vec::new());
        let f = polys.monic(f)?;
        if f.degree() == 0 {
            return Ok(factors);
        } else if f.coefficients().iter().all(Algebraic::is_rational) {
            let denominator = common_denominator(f.coefficients(), self.budget)?;
            let cleared = |c: &Algebraic| Ok(c.over(&denominator, self.budget)?.pop().unwrap_or(Int::ZERO));
            for (part, multiplicity) in
                over_integers(&integer::ring(self.budget).try_map(&f, cleared)?, self.budget)?
            {
                let part = polys.monic(&polys.reduced(&part))?;
                let stays = num_integer::gcd(part.degree(), self.degree()) == 1;
                let pieces = if stays { vec![part] } else { self.split(part)? };
                factors.extend(pieces.into_iter().map(|piece| (piece, multiplicity)));
            }
        } else {
            for (part, multiplicity) in squarefree(&polys, &f)? {
                factors.extend(self.split(part)?.into_iter().map(|piece| (piece, multiplicity)));
            }
        }
        factors.sort_by(|(a, _), (b, _)| (a.len(), a.coefficients()).cmp(&(b.len(), b.coefficients())));
        Ok(factors)
    }

    /// The distinct roots of a non-zero `f`, in the order of its factors.
    pub(crate) fn roots(&self, f: &Poly<Algebraic>) -> Result<Vec<Algebraic>> {
        let linear = self.factor(f)?.into_iter().filter(|(g, _)| g.degree() == 1);
        Ok(linear.map(|(g, _)| g.coefficients()[0].neg()).collect())
    }

    /// The images of the generator under the automorphisms, the identity first.
    pub(crate) fn automorphisms(&self) -> Result<Vec<Algebraic>> {
        let mut images = self.roots(&PolyRing::new(self.clone()).reduced(&self.order.modulus))?;
        images.sort_by_key(|image| *image != self.generator());
        Ok(images)
    }

    /// The irreducible factors of a monic squarefree `f`.
    fn split(&self, mut f: Poly<Algebraic>) -> Result<Vec<Poly<Algebraic>>> {
        let (polys, mut size_bits, mut factors) =
            (PolyRing::new(self.clone()), self.length_bits(&f), Vec::new());
        // The generator is a root whenever the field was made from `f`.
        let linear = polys.poly(vec![self.generator().neg(), self.one()]);
        if f.degree() >= self.degree().max(2) && f.coefficients().iter().all(Algebraic::is_rational) {
            let (quotient, remainder) = polys.divide(&f, &linear)?;
            if remainder.is_zero() {
                size_bits += (f.degree() as f64).log2();
                (f, factors) = (quotient, vec![linear]);
            }
        }
        let local = if f.degree() > 1 { ideal::choose(self, &f)? } else { None };
        factors.extend(match local {
            None => vec![f],
            Some(_) if f.degree() * NORM_FACTORING_RATIO <= self.degree() => trager::split(self, &f)?,
            Some(local) => belabas::split(self, &f, size_bits, &local)?,
        });
        Ok(factors)
    }
}

/// The monic squarefree parts of a monic `f`.
fn squarefree(polys: &PolyRing<NumberField>, f: &Poly<Algebraic>) -> Result<Factors<Algebraic>> {
    by_yun(polys, f, |a, b| {
        let gcd = euclid::gcd(polys, a, b)?;
        Ok([polys.divide(a, &gcd)?.0, polys.divide(b, &gcd)?.0, gcd])
    })
}
