//! The choice of a prime ideal of degree 1, modulo which to factor.

use super::element::Algebraic;
use super::field::NumberField;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::factor::over_finite_field;
use crate::num::thresholds::NUMBER_IDEALS_WITHOUT_GAIN;
use crate::num::{Int, Modulus, word};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, Quotient};
use crate::ring::{Residues, Ring, euclid};

/// The ideal `(prime, t − root)`, where the root of the modulus is simple.
#[derive(Clone, Copy)]
pub(super) struct Ideal {
    pub(super) prime: Modulus,
    pub(super) root: u64,
}

impl Ideal {
    /// The image of the generator modulo a power of the prime, by Newton's method.
    pub(super) fn lifted_root(&self, modulus: &IntPoly, exponent: u64, budget: &Budget) -> Result<Int> {
        if exponent <= 1 {
            return Ok(self.root.into());
        }
        let root = self.lifted_root(modulus, exponent.div_ceil(2), budget)?;
        let power = Int::from(self.prime.get()).pow(exponent, budget)?;
        let (ring, mut value, mut slope) = (Residues::new(&power, budget), Int::ZERO, Int::ZERO);
        for c in modulus.coefficients().iter().rev() {
            budget.poll()?;
            slope = ring.add(&ring.mul(&slope, &root)?, &value)?;
            value = ring.add(&ring.mul(&value, &root)?, &ring.int(c))?;
        }
        let unit = ring.inverse(&slope)?.ok_or_else(Error::division_by_zero)?;
        ring.sub(&root, &ring.mul(&value, &unit)?)
    }

    /// `None` if the prime divides a denominator.
    fn image(&self, f: &Poly<Algebraic>, budget: &Budget) -> Option<Poly<u64>> {
        let p = &self.prime;
        let image = |a: &Algebraic| {
            let value =
                a.numerator().iter().rev().fold(0, |sum, c| p.add(p.mul(sum, self.root), c.residue(p)));
            Some(p.mul(value, p.inverse(a.denominator().residue(p))?))
        };
        Some(integer::modular(*p, budget).poly(f.coefficients().iter().map(image).collect::<Option<_>>()?))
    }
}

/// A factorisation modulo an ideal, into distinct monic irreducible factors.
pub(super) struct Local {
    pub(super) ideal: Ideal,
    pub(super) factors: Vec<Poly<u64>>,
}

/// The shortest of a few factorisations of a monic squarefree `f`, or `None` if their degrees prove it irreducible.
pub(super) fn choose(field: &NumberField, f: &Poly<Algebraic>) -> Result<Option<Local>> {
    let (d, budget) = (f.degree(), field.budget);
    let (mut possible, mut best, mut idle) = (vec![true; d + 1], None::<(Ideal, Vec<_>)>, 0);
    let per_prime = if f.coefficients().iter().all(Algebraic::is_rational) { 1 } else { 3 };
    // Below about d², a polynomial with many roots nearly always has a repeated one.
    for prime in word::primes_from((d * d / 4).clamp(16, 1 << 16) as u64).map(Modulus::new) {
        let polys = integer::modular(prime, budget);
        for root in simple_roots(&field.order.modulus, prime, budget)?.into_iter().take(per_prime) {
            let ideal = Ideal { prime, root };
            let Some(image) = ideal.image(f, budget) else { break };
            if euclid::gcd(&polys, &image, &polys.derivative(&image)?)?.degree() > 0 {
                continue;
            }
            let factors: Vec<_> = over_finite_field(&polys, &image)?.into_iter().map(|(g, _)| g).collect();
            let mut reached: Vec<bool> = (0..=d).map(|sum| sum == 0).collect();
            for degree in factors.iter().map(Poly::degree) {
                (degree..=d).rev().for_each(|sum| reached[sum] |= reached[sum - degree]);
            }
            let rules_out = possible.iter().zip(&reached).any(|(possible, reached)| possible > reached);
            possible.iter_mut().zip(reached).for_each(|(possible, reached)| *possible &= reached);
            if !possible[1..d].contains(&true) {
                return Ok(None);
            }
            idle = if rules_out { 0 } else { idle + 1 };
            if best.as_ref().is_none_or(|best| factors.len() < best.1.len()) {
                (best, idle) = (Some((ideal, factors)), 0);
            }
            if let Some((ideal, factors)) = best.take_if(|_| idle >= NUMBER_IDEALS_WITHOUT_GAIN) {
                return Ok(Some(Local { ideal, factors }));
            }
        }
    }
    Err(Error::out_of_primes())
}

fn simple_roots(f: &IntPoly, prime: Modulus, budget: &Budget) -> Result<Vec<u64>> {
    budget.poll()?;
    let polys = integer::modular(prime, budget);
    let ring = Quotient::new(&polys, polys.reduced(f))?;
    let moved = polys.sub(&ring.pow(&ring.reduce(&polys.x())?, &prime.get().into())?, &polys.x())?;
    let (linear, slope) = (euclid::gcd(&polys, ring.modulus(), &moved)?, polys.derivative(ring.modulus())?);
    let simple = polys.divide(&linear, &euclid::gcd(&polys, &linear, &slope)?)?.0;
    let root = |(g, _): (Poly<u64>, u64)| prime.neg(g.coefficients()[0]);
    Ok(over_finite_field(&polys, &simple)?.into_iter().map(root).collect())
}
