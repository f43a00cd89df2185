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
use crate::num::Int;
use crate::num::thresholds::{KNAPSACK_GAIN_BITS, KNAPSACK_START_BITS};
use crate::poly::PolyRing;
use crate::poly::integer::{self, IntPoly};
use crate::ring::Residues;

/// The irreducible factors of a primitive squarefree `f` with `f(0) ≠ 0` and a positive leading coefficient.
pub(super) fn recombine(f: IntPoly, local: &Local, budget: &Budget) -> Result<Vec<IntPoly>> {
    let (bounds, count) = (Bounds::new(&f), local.factors.len());
    let mut bits = bounds.bits(0).min(bounds.bits(f.degree() - 2)) + KNAPSACK_START_BITS + 2.0 * count as f64;
    let mut search = Search {
        rest: f,
        found: Vec::new(),
        lifted: Lifted::new(local.prime, &local.factors, budget),
        knapsack: Knapsack::new(count, budget)?,
        budget,
    };
    let mut patience = 4;
    while search.lifted.factors.len() > 1 {
        search.lifted.lift(&search.rest, bits, budget)?;
        search.take_factors()?;
        while search.lifted.factors.len() > 1 && search.merge_classes(patience)? {
            search.take_factors()?;
        }
        (bits, patience) = (2.0 * search.lifted.modulus.log2() - 1.0, 2 * patience);
    }
    search.found.push(search.rest);
    Ok(search.found)
}

struct Search<'b> {
    /// What is left to factor; `lifted` and `knapsack` are about it.
    rest: IntPoly,
    found: Vec<IntPoly>,
    lifted: Lifted,
    knapsack: Knapsack<'b>,
    budget: &'b Budget,
}

impl Search<'_> {
    /// Feeds the lattice until it joins some factors, or the data runs out, or too long a run of it is useless.
    fn merge_classes(&mut self, patience: usize) -> Result<bool> {
        let Lifted { modulus, factors, .. } = &self.lifted;
        let polys = PolyRing::new(Residues::new(modulus, self.budget));
        let (mut columns, mut useless) = (Columns::new(polys.base, &self.rest, factors), 0);
        while useless < patience + factors.len()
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
        let (largest, mut left) = (factors.pop(), Vec::new());
        for factor in factors {
            match self.divide(&factor)? {
                Some([divisor, quotient]) => {
                    self.found.push(divisor);
                    self.rest = quotient;
                }
                None => left.push(factor),
            }
        }
        left.extend(largest);
        if left.len() < self.lifted.factors.len() { self.restart(left) } else { Ok(()) }
    }

    fn restart(&mut self, factors: Vec<IntPoly>) -> Result<()> {
        self.knapsack = Knapsack::new(factors.len(), self.budget)?;
        self.lifted.replace(factors);
        Ok(())
    }

    /// The true factor with this monic image, and its cofactor.
    fn divide(&self, image: &IntPoly) -> Result<Option<[IntPoly; 2]>> {
        let (integers, modulus, budget) = (integer::ring(self.budget), &self.lifted.modulus, self.budget);
        budget.poll()?;
        let leading = integers.coefficient(&self.rest, self.rest.degree());
        let scaled = |c: &Int| Ok(c.times(&leading, budget)?.divide(modulus, budget)?.1.centered(modulus));
        let constant = scaled(&image.coefficients()[0])?;
        let multiple = leading.times(&self.rest.coefficients()[0], budget)?;
        if multiple.divide_exact(&constant, budget)?.is_none() {
            return Ok(None);
        }
        let divisor = integer::primitive(&integers.try_map(image, scaled)?, budget)?.1;
        Ok(integer::exact_quotient(&self.rest, &divisor, budget)?.map(|quotient| [divisor, quotient]))
    }
}
