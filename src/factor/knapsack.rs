//! A lattice that holds, as short vectors, the subsets of local factors whose products are true factors.
//!
//! The first coordinates of a subset's vector are its indicator, scaled, less their mean: so the whole set is
//! zero, and only subsets without the last factor are needed. The others are sums modulo 1, scaled.

use indexmap::IndexSet;

use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::lll::{self, Basis};
use crate::num::Int;
use crate::num::thresholds::{KNAPSACK_FEED_BITS, KNAPSACK_GAIN_BITS};

/// One residue for each local factor. Over a true factor, they sum to less than `2^bound_bits` in magnitude.
pub(crate) struct Column {
    pub(crate) residues: Vec<Int>,
    pub(crate) bound_bits: f64,
}

pub(crate) struct Knapsack<'b> {
    count: usize,
    basis: Basis,
    /// On the squared length of a true factor's vector.
    bound: Int,
    budget: &'b Budget,
}

/// The indicator is scaled by this times the number of factors, to outweigh the errors of rounding.
const WEIGHT: usize = 8;

impl<'b> Knapsack<'b> {
    pub(crate) fn new(count: usize, budget: &'b Budget) -> Result<Self> {
        budget.reserve_items((count * count) as u64, size_of::<Int>())?;
        let entry = |k, j| Int::from(if j == k { WEIGHT * count } else { 0 }) - WEIGHT as i64;
        let basis = (0..count - 1).map(|k| (0..count).map(|j| entry(k, j)).collect()).collect();
        let bound = Int::from(WEIGHT * WEIGHT * count) * Int::from(count * count / 4);
        Ok(Self { count, basis, bound, budget })
    }

    /// Classes of local factors that no true factor separates, once the lattice knows no more than that.
    pub(crate) fn partition(&self) -> Option<Vec<Vec<usize>>> {
        let (mut seen, mut classes) = (IndexSet::new(), vec![Vec::new(); self.basis.len() + 1]);
        for j in 0..self.count {
            let class = seen.insert_full(self.basis.iter().map(|row| &row[j]).collect::<Vec<_>>()).0;
            classes.get_mut(class)?.push(j);
        }
        classes.truncate(seen.len());
        Some(classes)
    }

    /// Narrows the lattice by a column, a few bits at a time. Returns whether the column told anything new.
    pub(crate) fn feed(&mut self, column: &Column, modulus: &Int) -> Result<bool> {
        // Each residue becomes a fraction of `total` bits, so that a true sum is below `2^slack` units.
        let slack = u64::from((2 * self.count).ilog2());
        let total = (modulus.log2() - column.bound_bits - 1e-6) as u64 + slack;
        let height = self.height();
        if total < height + KNAPSACK_GAIN_BITS {
            return Ok(false);
        }
        let fraction = |residue: &Int| Ok((residue << total).divide(modulus, self.budget)?.0);
        let fractions = column.residues.iter().map(fraction).collect::<Result<Vec<_>>>()?;
        let unit = &Int::ONE << total;
        if self.sums(fractions.clone())?.iter().all(|sum| sum.centered(&unit).bits() <= height + 2) {
            return Ok(false);
        }
        let (width, earlier) = (self.basis[0].len(), self.bound.clone());
        self.basis.iter_mut().for_each(|row| row.push(Int::ZERO));
        self.basis.insert(0, [vec![Int::ZERO; width], vec![Int::ONE]].concat());
        let mut fed = 0;
        while fed < total && !self.basis.is_empty() {
            let step = (total - fed).min(KNAPSACK_FEED_BITS + if fed == 0 { height } else { 0 });
            let digit = |x: &Int| (x >> (total - fed - step)) - (&(x >> (total - fed)) << step);
            let sums = self.sums(fractions.iter().map(digit).collect())?;
            for (row, sum) in self.basis.iter_mut().zip(sums) {
                let sum = if fed == 0 { sum.centered(&(&Int::ONE << step)) } else { sum };
                row[width] = (&row[width] << step) + sum;
            }
            fed += step;
            // Each fraction is rounded down by less than a unit.
            let entry = Int::from(self.count) + (&Int::ONE << (slack + fed).saturating_sub(total));
            self.bound = &earlier + &entry * &entry;
            if fed == step || self.basis.iter().any(|row| row[width].bits() > height) {
                self.basis = lll::reduce(std::mem::take(&mut self.basis), &self.bound, self.budget)?;
            }
        }
        Ok(true)
    }

    /// The bits of the largest entry.
    fn height(&self) -> u64 {
        self.basis.iter().flatten().map(Int::bits).max().unwrap_or(0)
    }

    /// For each row, the combination of `values` that it stands for.
    fn sums(&self, mut values: Vec<Int>) -> Result<Vec<Int>> {
        // The last coordinate is what has been taken from each of the others.
        values.pop();
        values.push(values.iter().fold(Int::ZERO, |sum, value| sum - value));
        let scale = Int::from(WEIGHT * self.count);
        self.budget.poll()?;
        self.basis.iter().map(|row| Ok(Int::dot(row, &values, self.budget)? / &scale)).collect()
    }
}
