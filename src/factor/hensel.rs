//! Quadratic Hensel lifting of all the factors at once, which can be resumed.
//!
//! Let `F` be the product of the factors `g`, and `Σ s/g = 1/F`. An error `e` in `F` is mended by adding
//! `e·s mod g` to each `g`, and an error in the numerators `s` in the same way. A step costs
//! O(M(n·bits)·log r) for `r` factors.

use super::product_tree::{Polys, Tree};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Residues, Ring, euclid};

/// A factorisation up to the leading coefficient, modulo a power of a prime.
pub(super) struct Lifted {
    pub(super) modulus: Int,
    /// Monic and coprime, with coefficients in `0..modulus`.
    pub(super) factors: Vec<IntPoly>,
    prime: Modulus,
    exponent: u64,
    /// Right modulo the prime to `numerator_exponent`; none until the first step.
    numerators: Vec<IntPoly>,
    numerator_exponent: u64,
}

impl Lifted {
    pub(super) fn new(prime: Modulus, factors: &[Poly<u64>], budget: &Budget) -> Self {
        let factors = factors.iter().map(|g| widened(g, budget)).collect();
        let modulus = Int::from(prime.get());
        Self { modulus, factors, prime, exponent: 1, numerators: Vec::new(), numerator_exponent: 1 }
    }

    /// Goes on with other factors, known to the same precision.
    pub(super) fn replace(&mut self, factors: Vec<IntPoly>) {
        (self.factors, self.numerators, self.numerator_exponent) = (factors, Vec::new(), 1);
    }

    /// Lifts the factors of `f`, in order, to a modulus above `2^bits`.
    pub(super) fn lift(&mut self, f: &IntPoly, bits: f64, budget: &Budget) -> Result<()> {
        Int::reserve_bits((2.0 + (self.factors.len() as f64).log2()) * bits * f.len() as f64, budget)?;
        if self.numerators.is_empty() {
            self.numerators = self.first_numerators(f, budget)?;
        }
        let target = (bits / (self.prime.get() as f64).log2()) as u64 + 1;
        for exponent in ladder(self.exponent, target) {
            let (gain, modulus) = (exponent - self.exponent, self.power(exponent, budget)?);
            let polys = ring(&modulus, budget);
            let tree = Tree::new(&polys, &self.factors)?;
            for precision in ladder(self.numerator_exponent, gain) {
                self.lift_numerators(&tree, precision, budget)?;
            }
            let error = polys.sub(&polys.monic(&polys.reduced(f))?, tree.product())?;
            self.factors = self.mended(&self.factors, &tree, &error, self.exponent..exponent, budget)?;
            (self.modulus, self.exponent) = (modulus, exponent);
        }
        Ok(())
    }

    /// Modulo each factor `g`, the numerator is `g′/F′`.
    fn first_numerators(&self, f: &IntPoly, budget: &Budget) -> Result<Vec<IntPoly>> {
        let words = integer::modular(self.prime, budget);
        let slope = words.derivative(&words.monic(&words.reduced(f))?)?;
        let numerator = |g: &IntPoly| {
            budget.poll()?;
            let g = words.reduced(g);
            let inverse = euclid::inverse_mod(&words, &words.rem(&slope, &g)?, &g)?;
            let product = words.mul(&inverse.ok_or_else(Error::division_by_zero)?, &words.derivative(&g)?)?;
            Ok(widened(&words.rem(&product, &g)?, budget))
        };
        self.factors.iter().map(numerator).collect()
    }

    fn lift_numerators(&mut self, tree: &Tree, exponent: u64, budget: &Budget) -> Result<()> {
        let modulus = self.power(exponent, budget)?;
        let polys = ring(&modulus, budget);
        let error = polys.sub(&polys.one(), &tree.sum_of_fractions(&polys, &self.numerators)?)?;
        self.numerators =
            self.mended(&self.numerators, tree, &error, self.numerator_exponent..exponent, budget)?;
        self.numerator_exponent = exponent;
        Ok(())
    }

    /// Adds to each part its share of an error whose digits in base p lie in the range.
    fn mended(
        &self,
        parts: &[IntPoly],
        tree: &Tree,
        error: &IntPoly,
        digits: std::ops::Range<u64>,
        budget: &Budget,
    ) -> Result<Vec<IntPoly>> {
        let (unit, modulus) =
            (self.power(digits.start, budget)?, self.power(digits.end - digits.start, budget)?);
        let (polys, integers) = (ring(&modulus, budget), integer::ring(budget));
        let error = polys.try_map(error, |c| Ok(c.divide(&unit, budget)?.0))?;
        let shares = tree.scaled_remainders(&polys, &error, &self.numerators)?;
        parts
            .iter()
            .zip(shares)
            .map(|(part, share)| integers.add(part, &integers.scale(&share, &unit)?))
            .collect()
    }

    fn power(&self, exponent: u64, budget: &Budget) -> Result<Int> {
        Int::from(self.prime.get()).pow(exponent, budget)
    }
}

fn ring<'a>(modulus: &'a Int, budget: &'a Budget) -> Polys<'a> {
    PolyRing::new(Residues::new(modulus, budget))
}

fn widened(f: &Poly<u64>, budget: &Budget) -> IntPoly {
    integer::ring(budget).map(f, |&c| Int::from(c))
}

/// Exponents that rise from above `start ≥ 1` to `end`, each at most twice the one before.
fn ladder(start: u64, end: u64) -> impl Iterator<Item = u64> {
    let falling = std::iter::successors(Some(end), |k| Some(k.div_ceil(2))).take_while(|&k| k > start);
    falling.collect::<Vec<_>>().into_iter().rev()
}
