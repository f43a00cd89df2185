//! Many integers from their images modulo the same primes.

use rayon::prelude::*;

use super::lu::PRIME_BITS;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Modulus};

/// Primes whose product is short enough for a dot product without allocations.
const PRIMES_PER_LEAF: usize = 32;

/// The product of some primes, with what it takes to sum multiples of its quotients by each.
struct Tree {
    product: Int,
    parts: Parts,
}

enum Parts {
    Quotients(Vec<Int>),
    Halves(Box<[Tree; 2]>),
}

impl Tree {
    fn new(primes: &[Modulus], budget: &Budget) -> Result<Self> {
        if primes.len() <= PRIMES_PER_LEAF {
            let primes: Vec<Int> = primes.iter().map(|prime| prime.get().into()).collect();
            let product = Int::product(&primes, budget)?;
            return Ok(Self {
                parts: Parts::Quotients(primes.iter().map(|prime| &product / prime).collect()),
                product,
            });
        }
        let (left, right) = primes.split_at(primes.len() / 2);
        let halves = [Self::new(left, budget)?, Self::new(right, budget)?];
        Ok(Self {
            product: halves[0].product.times(&halves[1].product, budget)?,
            parts: Parts::Halves(halves.into()),
        })
    }

    fn sum(&self, weights: &[Int], budget: &Budget) -> Result<Int> {
        match &self.parts {
            Parts::Quotients(quotients) => Int::dot(weights, quotients, budget),
            Parts::Halves(halves) => {
                let ([left, right], (first, second)) = (&**halves, weights.split_at(weights.len() / 2));
                Ok(left.sum(first, budget)?.times(&right.product, budget)?
                    + right.sum(second, budget)?.times(&left.product, budget)?)
            }
        }
    }
}

/// The `count` integers, each of at most `bits` bits, that `images` finds modulo a prime. It may decline one.
pub(super) fn rebuild(
    mut primes: impl Iterator<Item = Modulus>,
    count: usize,
    bits: f64,
    budget: &Budget,
    images: &(dyn Fn(Modulus) -> Result<Option<Vec<u32>>> + Sync),
) -> Result<Vec<Int>> {
    budget.reserve(count as f64 * (64.0 + bits / 3.0))?;
    let (mut used, mut residues, mut missing) = (Vec::new(), Vec::new(), bits.max(0.0) + 1.0);
    while missing > 0.0 {
        let batch: Vec<Modulus> =
            primes.by_ref().take((missing / f64::from(PRIME_BITS)).ceil().min(1024.0) as usize).collect();
        if batch.is_empty() {
            return Err(Error::out_of_primes());
        }
        let found = batch.par_iter().map(|&prime| images(prime)).collect::<Result<Vec<_>>>()?;
        for (prime, found) in batch.into_iter().zip(found) {
            if let Some(found) = found {
                missing -= (prime.get() as f64).log2();
                used.push(prime);
                residues.push(found);
            }
        }
    }
    let tree = Tree::new(&used, budget)?;
    let weight = |prime: &Modulus| {
        budget.poll()?;
        let quotient = tree.product.residue(&Modulus::new(prime.get() * prime.get())) / prime.get();
        prime.inverse(quotient).ok_or_else(Error::division_by_zero)
    };
    let weights = used.iter().map(weight).collect::<Result<Vec<_>>>()?;
    let value = |k: usize| {
        budget.poll()?;
        let images = used.iter().zip(&weights).zip(&residues);
        let scaled: Vec<Int> =
            images.map(|((prime, &weight), found)| prime.mul(found[k].into(), weight).into()).collect();
        Ok(tree.sum(&scaled, budget)?.centered(&tree.product))
    };
    (0..count).into_par_iter().with_min_len(64).map(value).collect()
}
