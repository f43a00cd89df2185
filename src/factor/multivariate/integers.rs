//! Factors over ZZ: those of an image at an integer point are lifted modulo one word prime after another.
//!
//! By Hilbert's irreducibility theorem, most large points give an image with no extra factors.

use super::domain::{Domain, Split, Splitting, quotient, with_cofactor};
use super::lifting::Anchored;
use crate::budget::Budget;
use crate::error::Result;
use crate::factor::integers::over_integers;
use crate::factor::squarefree::Factors;
use crate::num::word::large_primes;
use crate::num::{Int, Random};
use crate::poly::integer::{self, IntPoly};
use crate::poly::multimodular::Lifter;
use crate::poly::sparse::{Sparse, SparseRing, gcd};
use crate::ring::{Residues, Ring};

pub(crate) struct OverIntegers<'b>(SparseRing<Residues<'b>>);

impl<'b> OverIntegers<'b> {
    pub(crate) fn new(vars: usize, budget: &'b Budget) -> Self {
        Self(SparseRing::new(Residues::integers(budget), vars))
    }

    /// The factors above `images`, each found with the leading coefficient of the whole polynomial.
    fn lift(&self, at: &Anchored<Residues>, images: &[IntPoly], attempt: usize) -> Result<Split<Int>> {
        let (f, budget, mut random) = (at.f, self.0.budget(), Random::new(2 * attempt as u64 + 1));
        let leading = f.leading().unwrap_or(&Int::ONE).clone();
        let (mut lifter, mut shapes) = (Lifter::new(), Vec::new());
        for prime in large_primes().skip(attempt).take(enough_primes(f)) {
            let polys = integer::modular(prime, budget);
            let ring = SparseRing::new(polys.base, f.vars());
            let reduced = ring.map(f, |c| c.residue(&prime));
            let anchor = at.anchor.iter().map(|value| value.residue(&prime)).collect();
            let local = Anchored { ring: &ring, f: &reduced, main: at.main, anchor };
            let local_images: Vec<_> = images.iter().map(|image| polys.reduced(image)).collect();
            let is_faithful = local_images.iter().zip(images).all(|(a, b)| a.len() == b.len());
            if !is_faithful || leading.residue(&prime) == 0 {
                continue;
            }
            let Some(factors) = local.lift(local_images, &mut random)? else { break };
            let found: Vec<_> = factors.iter().map(|factor| ring.map(factor, |_| 1)).collect();
            if found != shapes {
                (lifter, shapes) = (Lifter::new(), found);
            }
            let (scale, values) = (leading.residue(&prime), factors.iter().flat_map(Sparse::coefficients));
            lifter.absorb(&prime, &values.map(|&c| prime.mul(c, scale)).collect::<Vec<_>>(), budget)?;
            if lifter.looks_complete() {
                let mut values = lifter.values().iter().cloned();
                let guess = |shape| self.normal(&self.0.map(shape, |_| values.next().unwrap_or_default()));
                let guesses = shapes.iter().map(guess).collect::<Result<_>>()?;
                if let Some(factors) = with_cofactor(&self.0, f, guesses)? {
                    return Ok(Some(factors));
                }
            }
        }
        Ok(None)
    }
}

/// More primes than any scaled factor needs, by Mahler's bound.
fn enough_primes(f: &Sparse<Int>) -> usize {
    let height = f.coefficients().iter().map(Int::bits).max().unwrap_or(0);
    f.degrees().into_iter().fold(2 * height, u64::saturating_add) as usize / 60 + 3
}

impl<'b> Domain for OverIntegers<'b> {
    type Elem = Int;
    type Base = Residues<'b>;

    fn ring(&self) -> &SparseRing<Residues<'b>> {
        &self.0
    }

    fn characteristic(&self) -> &Int {
        self.0.base.modulus()
    }

    fn gcd(&self, a: &Sparse<Int>, b: &Sparse<Int>) -> Result<Sparse<Int>> {
        gcd::gcd(&self.0, a, b)
    }

    fn normal(&self, f: &Sparse<Int>) -> Result<Sparse<Int>> {
        let content = integer::content(f.coefficients(), self.0.budget())?;
        let content = if f.leading().is_some_and(Int::is_negative) { -content } else { content };
        self.0.try_map(f, |c| quotient(&self.0.base, c, &content))
    }

    fn frobenius_root(&self, c: &Int) -> Result<Int> {
        Ok(c.clone())
    }
}

impl Splitting for OverIntegers<'_> {
    fn dense_factors(&self, f: &IntPoly) -> Result<Factors<Int>> {
        over_integers(f, self.0.budget())
    }

    fn split(&self, f: &Sparse<Int>, main: usize, attempt: usize) -> Result<Split<Int>> {
        let (mut random, range) = (Random::new(2 * attempt as u64), &Int::ONE << (8 + 4 * attempt as u64));
        let anchor = (0..f.vars()).map(|_| random.int_below(&range) + 2).collect();
        let at = Anchored { ring: &self.0, f, main, anchor };
        let Some(image) = at.image()? else { return Ok(None) };
        let images = self.dense_factors(&image)?.into_iter().map(|(g, power)| (power == 1).then_some(g));
        match images.collect::<Option<Vec<_>>>().as_deref() {
            None => Ok(None),
            Some([_]) => Ok(Some(vec![f.clone()])),
            Some(images) => self.lift(&at, images, attempt),
        }
    }
}
