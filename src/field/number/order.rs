//! The ring ZZ[t]/(T), and its images modulo word primes.

use std::sync::OnceLock;

use super::element::Algebraic;
use crate::budget::Budget;
use crate::error::{Result, cached};
use crate::num::thresholds::NUMBER_RECIPROCAL_TERMS;
use crate::num::word::large_primes;
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, Quotient};
use crate::ring::{Ring, WordResidues, euclid};

pub(super) struct Order {
    pub(super) modulus: IntPoly,
    /// The terms of `t^n`, reduced, that are not zero.
    tail: Vec<(usize, Int)>,
    /// The quotient of `t^(2n − 2)` by the modulus.
    reciprocal: OnceLock<IntPoly>,
}

impl Order {
    pub(super) fn new(modulus: IntPoly) -> Self {
        let lower = modulus.coefficients().iter().take(modulus.degree()).enumerate();
        let tail = lower.filter(|(_, c)| !c.is_zero()).map(|(k, c)| (k, -c)).collect();
        Self { modulus, tail, reciprocal: OnceLock::new() }
    }

    pub(super) fn reduce(&self, mut f: Vec<Int>, budget: &Budget) -> Result<Vec<Int>> {
        let (n, polys) = (self.modulus.degree(), integer::ring(budget));
        if f.len() < 2 * n && self.tail.len().min(f.len().saturating_sub(n)) >= NUMBER_RECIPROCAL_TERMS {
            let reciprocal = cached(&self.reciprocal, || {
                Ok(polys.divide(&polys.shifted_up(&polys.one(), 2 * n - 2), &self.modulus)?.0)
            })?;
            let top = polys.poly(f.split_off(n));
            let dropped = (n - 1).saturating_sub(top.len()).min(n - 2);
            let quotient = polys.mul(&top, &reciprocal.shifted_down(dropped))?.shifted_down(n - 2 - dropped);
            let multiple = polys.truncated(&polys.mul(&quotient, &self.modulus)?, n);
            return Ok(polys.sub(&polys.poly(f), &multiple)?.into_coefficients());
        }
        while f.len() > n {
            budget.poll_at(f.len())?;
            if let Some(top) = f.pop().filter(|top| !top.is_zero()) {
                let start = f.len() - n;
                for (k, c) in &self.tail {
                    f[start + k] += &top.times(c, budget)?;
                }
            }
        }
        Ok(f)
    }

    /// The images modulo the large primes that do not divide the discriminant.
    pub(super) fn images<'b>(&self, budget: &'b Budget) -> impl Iterator<Item = Result<Image<'b>>> {
        large_primes().filter_map(move |prime| self.image(prime, budget).transpose())
    }

    fn image<'b>(&self, prime: Modulus, budget: &'b Budget) -> Result<Option<Image<'b>>> {
        budget.poll()?;
        let polys = integer::modular(prime, budget);
        let modulus = polys.reduced(&self.modulus);
        if euclid::gcd(&polys, &modulus, &polys.derivative(&modulus)?)?.degree() > 0 {
            return Ok(None);
        }
        Ok(Some(Image { prime, ring: Quotient::new(&polys, modulus)? }))
    }
}

/// A product of finite fields.
pub(super) struct Image<'b> {
    pub(super) prime: Modulus,
    pub(super) ring: Quotient<WordResidues<'b>>,
}

impl Image<'_> {
    /// `None` if the prime divides the denominator.
    pub(super) fn of(&self, a: &Algebraic) -> Option<Poly<u64>> {
        let unit = self.prime.inverse(a.denominator().residue(&self.prime))?;
        Some(
            self.ring
                .polys()
                .poly(a.numerator().iter().map(|c| self.prime.mul(c.residue(&self.prime), unit)).collect()),
        )
    }

    pub(super) fn of_all(&self, elements: &[Algebraic]) -> Option<Vec<Poly<u64>>> {
        elements.iter().map(|a| self.of(a)).collect()
    }

    /// As many coefficients as the degree.
    pub(super) fn vector(&self, a: &Poly<u64>) -> Vec<u64> {
        self.ring.polys().padded(a, self.ring.modulus().degree())
    }
}
