//! Modular composition `f(g) mod P`, by Brent and Kung's baby steps and giant steps.

use std::sync::Arc;

use super::dense::Poly;
use super::quotient::Quotient;
use crate::error::Result;
use crate::num::ntt::Spectrum;
use crate::num::parallel;
use crate::num::thresholds::{PARALLEL_WORK, RECIPROCAL_DEGREE};
use crate::ring::{Field, Fourier, Ring};

/// Substitutes one fixed `g` into many polynomials.
pub(crate) struct Composer<F: Field> {
    ring: Quotient<F>,
    block: usize,
    /// For each power of `x`, its coefficients in `1, g, …, g^(block − 1)`.
    columns: Vec<F::Elem>,
    giants: Giants<F::Elem>,
}

/// The powers of `g^block`. Their products with the blocks are added up before one reduction.
enum Giants<E> {
    Plain(Vec<Poly<E>>),
    Spectra(Arc<dyn Fourier<E>>, Vec<Spectrum>),
}

impl<F: Field> Composer<F> {
    /// Prepares for about `uses` compositions; the more there are, the larger the table that pays.
    pub(crate) fn new(ring: &Quotient<F>, g: &Poly<F::Elem>, uses: usize) -> Result<Self> {
        let (n, base) = (ring.modulus().degree(), &ring.polys().base);
        let block = (n * (1 + uses / 6)).isqrt().next_multiple_of(16).min(n);
        let blocks = n.div_ceil(block);
        ring.budget().reserve_items((n * (2 * block + 12 * blocks)) as u64, size_of::<F::Elem>())?;
        let mut babies = powers(ring, g, block + 1)?;
        let giants = powers(ring, &babies.split_off(block)[0], blocks)?;
        let columns =
            (0..n).flat_map(|k| babies.iter().map(move |baby| ring.polys().coefficient(baby, k))).collect();
        let giants = match base.fourier(2 * n - 1, blocks)?.filter(|_| n >= *RECIPROCAL_DEGREE) {
            None => Giants::Plain(giants),
            Some(fourier) => {
                let spectra = giants.iter().map(|giant| fourier.forward(giant.coefficients(), ring.budget()));
                Giants::Spectra(fourier.clone(), spectra.collect::<Result<_>>()?)
            }
        };
        Ok(Self { ring: ring.clone(), block, columns, giants })
    }

    /// `f(g)`, for a reduced `f`.
    pub(crate) fn compose(&self, f: &Poly<F::Elem>) -> Result<Poly<F::Elem>> {
        let polys = self.ring.polys();
        let coefficients = polys.padded(f, f.len().next_multiple_of(self.block));
        let blocks: Vec<_> = coefficients.chunks(self.block).enumerate().collect();
        let sum = if self.columns.len() * blocks.len() * size_of::<F::Elem>() < 8 * *PARALLEL_WORK {
            self.sum_of_blocks(&blocks)?
        } else {
            let share = blocks.len().div_ceil(rayon::current_num_threads());
            let shares: Vec<_> = blocks.chunks(share).collect();
            let parts = parallel::map(shares.len(), &|k| self.sum_of_blocks(shares[k]))?;
            parts.iter().try_fold(Poly::ZERO, |a, b| polys.add(&a, b))?
        };
        self.ring.reduce(&sum)
    }

    fn sum_of_blocks(&self, blocks: &[(usize, &[F::Elem])]) -> Result<Poly<F::Elem>> {
        let (polys, budget) = (self.ring.polys(), self.ring.budget());
        let at_g = |block: &[F::Elem]| budget.poll().and_then(|()| polys.base.dots(block, &self.columns));
        match &self.giants {
            Giants::Plain(giants) => blocks.iter().try_fold(Poly::ZERO, |sum, &(k, block)| {
                polys.add(&sum, &polys.mul(&polys.poly(at_g(block)?), &giants[k])?)
            }),
            Giants::Spectra(fourier, giants) => {
                let mut sum = None;
                for &(k, block) in blocks {
                    let mut spectrum = fourier.forward(&at_g(block)?, budget)?;
                    if let Some(sum) = &mut sum {
                        fourier.plan().add_product(sum, &spectrum, &giants[k]);
                    } else {
                        fourier.plan().multiply(&mut spectrum, &giants[k]);
                        sum = Some(spectrum);
                    }
                }
                let length = 2 * self.ring.modulus().degree() - 1;
                sum.map_or(Ok(Poly::ZERO), |sum| Ok(polys.poly(fourier.backward(sum, 0..length, budget)?)))
            }
        }
    }
}

/// `1, g, …, g^(count − 1)`. The table doubles at each round, whose products are independent.
fn powers<F: Field>(ring: &Quotient<F>, g: &Poly<F::Elem>, count: usize) -> Result<Vec<Poly<F::Elem>>> {
    let mut table = vec![ring.one(), g.clone()];
    while table.len() < count {
        let top = table.len() - 1;
        let next = |k: usize| ring.mul(&table[top], &table[k]);
        let round = 1..(top + 1).min(count - top);
        let more: Result<Vec<_>> = if ring.modulus().degree() < 4 * *RECIPROCAL_DEGREE {
            round.map(next).collect()
        } else {
            parallel::map(round.len(), &|k| next(k + 1))
        };
        table.extend(more?);
    }
    table.truncate(count);
    Ok(table)
}
