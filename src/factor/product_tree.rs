//! A tree of products of monic polynomials modulo an integer. It serves modulo any divisor too.

use crate::budget::with_stack;
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::PARALLEL_DEGREE;
use crate::poly::PolyRing;
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Residues, Ring};

pub(super) type Polys<'a> = PolyRing<Residues<'a>>;

pub(super) struct Tree {
    product: IntPoly,
    leaves: usize,
    halves: Option<Box<[Tree; 2]>>,
}

impl Tree {
    /// For one or more non-constant factors.
    pub(super) fn new(polys: &Polys, factors: &[IntPoly]) -> Result<Self> {
        if let [only] = factors {
            return Ok(Self { product: only.clone(), leaves: 1, halves: None });
        }
        // Balance the degrees, so that large factors leave the tree early.
        let total: usize = factors.iter().map(IntPoly::degree).sum();
        let (mut cut, mut degree) = (1, factors[0].degree());
        while cut + 1 < factors.len() && 2 * degree + factors[cut].degree() < total {
            degree += factors[cut].degree();
            cut += 1;
        }
        let halves = both(total, |k| Self::new(polys, [&factors[..cut], &factors[cut..]][k]))?;
        let product = polys.mul(&halves[0].product, &halves[1].product)?;
        Ok(Self { product, leaves: factors.len(), halves: Some(Box::new(halves)) })
    }

    pub(super) fn product(&self) -> &IntPoly {
        &self.product
    }

    /// The numerator of `Σ numerator/factor` over the product.
    pub(super) fn sum_of_fractions(&self, polys: &Polys, numerators: &[IntPoly]) -> Result<IntPoly> {
        let Some(halves) = &self.halves else { return Ok(numerators[0].clone()) };
        let numerators: [_; 2] = numerators.split_at(halves[0].leaves).into();
        let integers = integer::ring(polys.budget());
        let [left, right] = both(self.product.degree(), |k| {
            let sum = halves[k].sum_of_fractions(polys, numerators[k])?;
            integers.mul(&sum, &polys.reduced(&halves[1 - k].product))
        })?;
        Ok(polys.reduced(&integers.add(&left, &right)?))
    }

    /// `f·scale` modulo each factor, for `f` of lower degree than the product.
    ///
    /// Bernstein's scaled remainder tree: the expansion of `f/product` in `1/x`, times one half of the product,
    /// is that of `f` over the other half. So only the root divides.
    pub(super) fn scaled_remainders(
        &self,
        polys: &Polys,
        f: &IntPoly,
        scales: &[IntPoly],
    ) -> Result<Vec<IntPoly>> {
        let n = self.product.degree();
        let reciprocal = polys.reciprocal(&polys.reduced(&self.product), n, &Int::ONE)?;
        self.descend(polys, &window(polys, f, &reciprocal, n - 1, n)?, scales)
    }

    /// `expansion` is the quotient by the product of `x^degree·(f mod product)`.
    fn descend(&self, polys: &Polys, expansion: &IntPoly, scales: &[IntPoly]) -> Result<Vec<IntPoly>> {
        let n = self.product.degree();
        let Some(halves) = &self.halves else {
            let factor = polys.reduced(&self.product);
            let remainder = window(polys, expansion, &factor, n, n)?;
            return Ok(vec![polys.rem(&polys.mul(&remainder, &polys.reduced(&scales[0]))?, &factor)?]);
        };
        let scales: [_; 2] = scales.split_at(halves[0].leaves).into();
        let remainders = both(n, |k| {
            let other = polys.reduced(&halves[1 - k].product);
            let expansion = window(polys, expansion, &other, other.degree(), n - other.degree())?;
            halves[k].descend(polys, &expansion, scales[k])
        })?;
        Ok(remainders.into_iter().flatten().collect())
    }
}

/// The `length` coefficients of `a·b` from the power `start`.
fn window(polys: &Polys, a: &IntPoly, b: &IntPoly, start: usize, length: usize) -> Result<IntPoly> {
    let product = integer::ring(polys.budget()).mul(a, b)?;
    Ok(polys
        .poly(product.coefficients().iter().skip(start).take(length).map(|c| polys.base.int(c)).collect()))
}

/// Does the work for sides 0 and 1, on two threads if the degree is worth it.
fn both<T: Send>(degree: usize, work: impl Fn(usize) -> Result<T> + Sync) -> Result<[T; 2]> {
    let side = |k| with_stack(|| work(k));
    let (a, b) =
        if degree < PARALLEL_DEGREE { (side(0), side(1)) } else { rayon::join(|| side(0), || side(1)) };
    Ok([a?, b?])
}
