//! A tree of products of monic p-adic polynomials. It serves at any lower precision too.

use crate::budget::with_stack;
use crate::error::Result;
use crate::num::parallel;
use crate::num::thresholds::PARALLEL_DEGREE;
use crate::poly::adic::{Adic, AdicPoly};

pub(super) struct Tree {
    product: AdicPoly,
    leaves: usize,
    /// The degree of the product plus that of its largest factor.
    reach: usize,
    halves: Option<Box<[Tree; 2]>>,
}

fn degree(monic: &AdicPoly) -> usize {
    monic.len() - 1
}

impl Tree {
    /// For one or more non-constant factors.
    pub(super) fn new(adic: &Adic, factors: &[AdicPoly]) -> Result<Self> {
        let total: usize = factors.iter().map(degree).sum();
        let (leaves, reach) = (factors.len(), total + factors.iter().map(degree).max().unwrap_or(0));
        if let [only] = factors {
            return Ok(Self { product: only.clone(), leaves, reach, halves: None });
        }
        // Balance the degrees, so that large factors leave the tree early.
        let (mut cut, mut left) = (1, degree(&factors[0]));
        while cut + 1 < leaves && 2 * left + degree(&factors[cut]) < total {
            left += degree(&factors[cut]);
            cut += 1;
        }
        let halves = both(total, |k| Self::new(adic, [&factors[..cut], &factors[cut..]][k]))?;
        let product = adic.mul(&halves[0].product, &halves[1].product)?;
        Ok(Self { product, leaves, reach, halves: Some(Box::new(halves)) })
    }

    pub(super) fn product(&self) -> &AdicPoly {
        &self.product
    }

    /// The numerator of `Σ numerator/factor` over the product.
    pub(super) fn sum_of_fractions(&self, adic: &Adic, numerators: &[AdicPoly]) -> Result<AdicPoly> {
        let Some(halves) = &self.halves else { return Ok(numerators[0].clone()) };
        let numerators: [_; 2] = numerators.split_at(halves[0].leaves).into();
        let [left, right] = both(degree(&self.product), |k| {
            adic.mul(&halves[k].sum_of_fractions(adic, numerators[k])?, &halves[1 - k].product)
        })?;
        Ok(adic.add_shifted(&left, &right, 0))
    }

    /// `f·scale` modulo each factor. `f` has lower degree than the product, and each scale than its factor.
    ///
    /// Bernstein's scaled remainder tree: the expansion of `f/product` in `1/x`, times one half of the product,
    /// is that of `f` over the other half. So only the root divides.
    pub(super) fn scaled_remainders(
        &self,
        adic: &Adic,
        f: &AdicPoly,
        scales: &[AdicPoly],
    ) -> Result<Vec<AdicPoly>> {
        let (reciprocal, start) = (adic.reciprocal(&self.product, self.reach)?, degree(&self.product) - 1);
        self.descend(adic, &adic.window(f, &reciprocal, start..start + self.reach)?, scales)
    }

    /// `expansion` holds the first `reach` negative powers of `f/product`.
    fn descend(&self, adic: &Adic, expansion: &AdicPoly, scales: &[AdicPoly]) -> Result<Vec<AdicPoly>> {
        let (n, reach) = (degree(&self.product), self.reach);
        let Some(halves) = &self.halves else {
            let scaled = adic.window(expansion, &scales[0], n..reach)?;
            return Ok(vec![adic.window(&scaled, &self.product, n..reach)?]);
        };
        let scales: [_; 2] = scales.split_at(halves[0].leaves).into();
        let remainders = both(n, |k| {
            let expansion = adic.window(expansion, &halves[1 - k].product, reach - halves[k].reach..reach)?;
            halves[k].descend(adic, &expansion, scales[k])
        })?;
        Ok(remainders.into_iter().flatten().collect())
    }
}

/// Does the work for sides 0 and 1, on two threads if the degree is worth it.
fn both<T: Send>(degree: usize, work: impl Fn(usize) -> Result<T> + Sync) -> Result<[T; 2]> {
    let side = |k| with_stack(|| work(k));
    if degree < *PARALLEL_DEGREE { Ok([side(0)?, side(1)?]) } else { parallel::pair(&side) }
}
