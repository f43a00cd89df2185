//! Van Hoeij's recombination by lattice reduction, after Hart, van Hoeij and Novocin.
//!
//! The lattice only ever shows that some lifted factors belong together. So a class of them whose product
//! divides `f` is irreducible, and so is the last class left. The precision starts low and doubles on demand.

use super::hensel::Lifted;
use super::knapsack::Knapsack;
use super::local::Local;
use super::logarithmic::{Bounds, Columns};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::ntt::PRIMES;
use crate::num::thresholds::{KNAPSACK_GAIN_BITS, KNAPSACK_START_BITS};
use crate::num::{Int, Modulus};
use crate::poly::PolyRing;
use crate::poly::integer::{self, IntPoly};
use crate::ring::Residues;

/// The irreducible factors of a primitive squarefree `f` with `f(0) ≠ 0` and a positive leading coefficient.
pub(super) fn recombine(f: IntPoly, local: &Local, budget: &Budget) -> Result<Vec<IntPoly>> {
    let (bounds, count) = (Bounds::new(&f), local.factors.len());
    let mut bits = bounds.bits(0).min(bounds.bits(f.degree() - 2)) + KNAPSACK_START_BITS + count as f64;
    let mut search = Search {
        rest: f,
        found: Vec::new(),
        lifted: Lifted::new(local.prime, &local.factors, budget),
        knapsack: Knapsack::new(count, budget)?,
        budget,
    };
    let mut patience = 12 + search.rest.degree() / 16;
    while search.lifted.factors.len() > 1 {
        search.lifted.lift(&search.rest, bits)?;
        search.take_factors()?;
        while search.lifted.factors.len() > 1 && search.merge_classes(patience)? {
            search.take_factors()?;
        }
        (bits, patience) = (search.next_precision(), 2 * patience);
    }
    search.found.push(search.rest);
    Ok(search.found)
}

struct Search<'b> {
    /// What is left to factor; `lifted` and `knapsack` are about it.
    rest: IntPoly,
    found: Vec<IntPoly>,
    lifted: Lifted<'b>,
    knapsack: Knapsack<'b>,
    budget: &'b Budget,
}

impl Search<'_> {
    /// Feeds the lattice until it joins some factors, or the data runs out, or too long a run of it is useless.
    fn merge_classes(&mut self, patience: usize) -> Result<bool> {
        let Lifted { modulus, factors, .. } = &self.lifted;
        let polys = PolyRing::new(Residues::new(modulus, self.budget));
        let (mut columns, mut useless) = (Columns::new(polys.base, &self.rest, factors), 0);
        while useless < patience
            && let Some(column) = columns.next(modulus.log2() - KNAPSACK_GAIN_BITS as f64)?
        {
            if !self.knapsack.feed(&column, modulus)? {
                useless += 1;
                continue;
            }
            useless = 0;
            let Some(classes) = self.knapsack.partition().filter(|classes| classes.len() < factors.len())
            else {
                continue;
            };
            let product = |class: &Vec<usize>| match classes.len() {
                1 => polys.monic(&polys.reduced(&self.rest)),
                _ => polys.product_of(&class.iter().map(|&k| factors[k].clone()).collect::<Vec<_>>()),
            };
            self.restart(classes.iter().map(product).collect::<Result<_>>()?)?;
            return Ok(true);
        }
        Ok(false)
    }

    /// Divides out the lifted factors that are true ones. The largest is never tried.
    fn take_factors(&mut self) -> Result<()> {
        let mut factors = self.lifted.factors.clone();
        factors.sort_by_key(IntPoly::degree);
        let (largest, mut left, mut divisors) = (factors.pop(), Vec::new(), Vec::new());
        // A test modulo another prime lets through next to no false factor, so that one division serves for all.
        let words = integer::modular(Modulus::new(PRIMES[0]), self.budget);
        let image = words.reduced(&self.rest);
        for factor in factors {
            match self.candidate(&factor)? {
                Some(g) if words.rem(&image, &words.reduced(&g))?.is_zero() => divisors.push(g),
                _ => left.push(factor),
            }
        }
        left.extend(largest);
        if !divisors.is_empty()
            && let product = integer::ring(self.budget).product_of(&divisors)?
            && let Some(quotient) = integer::exact_quotient(&self.rest, &product, self.budget)?
        {
            self.found.extend(divisors);
            self.rest = quotient;
            self.restart(left)?;
        }
        Ok(())
    }

    /// Twice the present bits, or fewer if they are likely to recover the factors from their images.
    fn next_precision(&self) -> f64 {
        let mut degrees: Vec<usize> = self.lifted.factors.iter().map(IntPoly::degree).collect();
        degrees.sort_unstable();
        let share = degrees.iter().nth_back(1).map_or(0.0, |&d| d as f64 / self.rest.degree() as f64);
        let leading = self.rest.leading().map_or(0.0, Int::log2);
        let (likely, present) =
            (leading + share * (integer::norm_bits(&self.rest) - leading), self.lifted.modulus.log2());
        if likely > present { (1.1 * likely).min(2.0 * present - 1.0) } else { 2.0 * present - 1.0 }
    }

    fn restart(&mut self, factors: Vec<IntPoly>) -> Result<()> {
        self.knapsack = Knapsack::new(factors.len(), self.budget)?;
        self.lifted.replace(factors);
        Ok(())
    }

    /// The smallest primitive polynomial with this monic image, unless its constant term rules it out.
    fn candidate(&self, image: &IntPoly) -> Result<Option<IntPoly>> {
        let (integers, modulus, budget) = (integer::ring(self.budget), &self.lifted.modulus, self.budget);
        budget.poll()?;
        let leading = integers.coefficient(&self.rest, self.rest.degree());
        let scaled = |c: &Int| Ok(c.times(&leading, budget)?.divide(modulus, budget)?.1.centered(modulus));
        let constant = scaled(&image.coefficients()[0])?;
        let multiple = leading.times(&self.rest.coefficients()[0], budget)?;
        if multiple.divide_exact(&constant, budget)?.is_none() {
            return Ok(None);
        }
        Ok(Some(integer::primitive(&integers.try_map(image, scaled)?, budget)?.1))
    }
}
