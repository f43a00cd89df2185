//! Quadratic Hensel lifting of all the factors at once, which can be resumed.
//!
//! Let `F` be the product of the factors `g`, and `Σ s/g = 1/F`. An error `e` in `F` is mended by adding
//! `e·s mod g` to each `g`, and an error in the numerators `s` in the same way. A step costs
//! O(M(n·bits)·log r) for `r` factors.

use super::product_tree::Tree;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Modulus};
use crate::poly::Poly;
use crate::poly::adic::{Adic, AdicPoly, BASE_BITS};
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Ring, euclid};

/// A factorisation up to the leading coefficient, modulo a power of a prime.
pub(crate) struct Lifted<'b> {
    pub(super) modulus: Int,
    /// Monic and coprime, with coefficients in `0..modulus`.
    pub(crate) factors: Vec<IntPoly>,
    prime: Modulus,
    /// The exponent of the prime in one digit.
    digit: usize,
    exponent: usize,
    /// Right modulo the prime to `numerator_exponent`; none until the first step.
    numerators: Vec<AdicPoly>,
    numerator_exponent: usize,
    budget: &'b Budget,
}

impl<'b> Lifted<'b> {
    pub(crate) fn new(prime: Modulus, factors: &[Poly<u64>], budget: &'b Budget) -> Self {
        Self {
            modulus: Int::from(prime.get()),
            factors: factors.iter().map(|g| integer::ring(budget).map(g, |&c| Int::from(c))).collect(),
            prime,
            digit: (1u64 << BASE_BITS).ilog(prime.get()).max(1) as usize,
            exponent: 1,
            numerators: Vec::new(),
            numerator_exponent: 1,
            budget,
        }
    }

    /// Goes on with other factors, known to the same precision.
    pub(super) fn replace(&mut self, factors: Vec<IntPoly>) {
        (self.factors, self.numerators, self.numerator_exponent) = (factors, Vec::new(), 1);
    }

    /// Lifts the factors of `f`, in order, to a modulus above `2^bits`.
    pub(crate) fn lift(&mut self, f: &IntPoly, bits: f64) -> Result<()> {
        let levels = 2.0 + (self.factors.len() as f64).log2();
        Int::reserve_bits(levels * bits * f.len() as f64, self.budget)?;
        let target = ((bits / (self.prime.get() as f64).log2()) as usize + 1).next_multiple_of(self.digit);
        if target <= self.exponent {
            return Ok(());
        }
        let (first, last, integers) =
            (self.adic(self.exponent), self.adic(target), integer::ring(self.budget));
        let modulus = last.modulus()?;
        let unit = integers.coefficient(f, f.degree()).inverse_mod(&modulus, self.budget)?;
        let monic =
            last.encode(integers.scale(f, &unit.ok_or_else(Error::division_by_zero)?)?.coefficients())?;
        let mut factors =
            self.factors.iter().map(|g| first.encode(g.coefficients())).collect::<Result<Vec<_>>>()?;
        if self.numerators.is_empty() {
            self.numerators = self.first_numerators(&monic, &factors)?;
        }
        for exponent in self.ladder(self.exponent, target) {
            let adic = self.adic(exponent);
            let tree = Tree::new(&adic, &factors)?;
            self.lift_numerators(&tree, exponent - self.exponent)?;
            factors =
                self.mended(&factors, &tree, &adic.sub(&monic, tree.product()), self.exponent, &adic)?;
            self.exponent = exponent;
        }
        self.factors = factors.iter().map(|g| Ok(integers.poly(last.decode(g)?))).collect::<Result<_>>()?;
        self.modulus = modulus;
        Ok(())
    }

    /// Arithmetic on enough digits for a power of the prime.
    fn adic(&self, exponent: usize) -> Adic<'b> {
        let base = Modulus::new(self.prime.get().pow(self.digit as u32));
        Adic { base, width: exponent.div_ceil(self.digit), budget: self.budget }
    }

    /// Exponents from above `start` to `end`, each at most twice the last, and whole digits from the first digit on.
    fn ladder(&self, start: usize, end: usize) -> Vec<usize> {
        let half =
            |&k: &usize| Some(k.div_ceil(2).next_multiple_of(if k > self.digit { self.digit } else { 1 }));
        let mut ladder: Vec<usize> =
            std::iter::successors(Some(end), half).take_while(|&k| k > start).collect();
        ladder.reverse();
        ladder
    }

    /// Modulo the prime and each factor `g`, the numerator is `g′/F′`.
    fn first_numerators(&self, monic: &AdicPoly, factors: &[AdicPoly]) -> Result<Vec<AdicPoly>> {
        let words = integer::modular(self.prime, self.budget);
        let image = |g: &AdicPoly| words.poly(g.low_digits().map(|digit| self.prime.reduce(digit)).collect());
        let slope = words.derivative(&image(monic))?;
        let numerator = |g: Poly<u64>| {
            self.budget.poll()?;
            let inverse = euclid::inverse_mod(&words, &words.rem(&slope, &g)?, &g)?;
            let product = words.mul(&inverse.ok_or_else(Error::division_by_zero)?, &words.derivative(&g)?)?;
            Ok(AdicPoly::from_words(words.padded(&words.rem(&product, &g)?, g.degree())))
        };
        factors.iter().map(image).map(numerator).collect()
    }

    fn lift_numerators(&mut self, tree: &Tree, target: usize) -> Result<()> {
        for exponent in self.ladder(self.numerator_exponent, target) {
            let adic = self.adic(exponent);
            let error =
                adic.sub(&AdicPoly::from_words(vec![1]), &tree.sum_of_fractions(&adic, &self.numerators)?);
            self.numerators = self.mended(&self.numerators, tree, &error, self.numerator_exponent, &adic)?;
            self.numerator_exponent = exponent;
        }
        Ok(())
    }

    /// Adds to each part its share of an error, which the prime to `exponent` divides.
    fn mended(
        &self,
        parts: &[AdicPoly],
        tree: &Tree,
        error: &AdicPoly,
        exponent: usize,
        adic: &Adic,
    ) -> Result<Vec<AdicPoly>> {
        self.budget.poll()?;
        let zeros = exponent / self.digit;
        let narrow = Adic { width: adic.width - zeros, ..*adic };
        let shares = tree.scaled_remainders(&narrow, &error.slice(zeros..adic.width), &self.numerators)?;
        Ok(parts.iter().zip(shares).map(|(part, share)| adic.add_shifted(part, &share, zeros)).collect())
    }
}
