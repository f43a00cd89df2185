//! De Weger's LLL in integers alone: slow, but right at any size.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// As [`super::reduce`], with Lovász's constant 3/4.
pub(super) fn reduce(rows: Vec<Vec<Int>>, bound: &Int, budget: &Budget) -> Result<Vec<Vec<Int>>> {
    let mut lattice = Lattice::new(rows, budget)?;
    let mut k = 1;
    while k < lattice.rows.len() {
        budget.poll()?;
        lattice.size_reduce(k);
        let (minors, mixed) = (&lattice.minors, &lattice.scaled[k][k - 1]);
        let swapped = (&minors[k - 1] * &minors[k + 1] + mixed * mixed) / &minors[k];
        if &swapped * 4 < &minors[k] * 3 {
            lattice.swap(k, swapped);
            k = (k - 1).max(1);
        } else {
            k += 1;
        }
    }
    let Lattice { mut rows, minors, .. } = lattice;
    rows.truncate((0..rows.len()).rfind(|&k| minors[k + 1] <= bound * &minors[k]).map_or(0, |k| k + 1));
    Ok(rows)
}

pub(super) struct Lattice {
    rows: Vec<Vec<Int>>,
    /// The Gram determinant of the first `k` rows, for each `k` from 0.
    pub(super) minors: Vec<Int>,
    /// The Gram–Schmidt coefficient of row `k` on an earlier row `j`, times `minors[j + 1]`.
    pub(super) scaled: Vec<Vec<Int>>,
}

impl Lattice {
    pub(super) fn new(rows: Vec<Vec<Int>>, budget: &Budget) -> Result<Self> {
        let (mut minors, mut scaled) = (vec![Int::ONE], Vec::<Vec<Int>>::new());
        for (k, row) in rows.iter().enumerate() {
            Int::reserve_bits(minors[k].log2() * (k * k) as f64 / 16.0, budget)?;
            let mut own: Vec<Int> = Vec::new();
            for (j, other) in rows[..=k].iter().enumerate() {
                budget.poll()?;
                let theirs = scaled.get(j).unwrap_or(&own);
                let eliminate = |sum, i: usize| (sum * &minors[i + 1] - &own[i] * &theirs[i]) / &minors[i];
                own.push((0..j).fold(Int::dot(row, other, budget)?, eliminate));
            }
            minors.extend(own.pop());
            scaled.push(own);
        }
        Ok(Self { rows, minors, scaled })
    }

    fn size_reduce(&mut self, k: usize) {
        for j in (0..k).rev() {
            let minor = &self.minors[j + 1];
            let multiplier = (&self.scaled[k][j] + (minor >> 1)) / minor;
            if multiplier.is_zero() {
                continue;
            }
            self.scaled[k][j] = &self.scaled[k][j] - &multiplier * minor;
            for matrix in [&mut self.rows, &mut self.scaled] {
                let (earlier, later) = matrix.split_at_mut(k);
                later[0].iter_mut().zip(&earlier[j]).for_each(|(x, y)| *x = &*x - &multiplier * y);
            }
        }
    }

    /// Exchanges rows `k − 1` and `k`, which makes `minors[k]` equal to `minor`.
    fn swap(&mut self, k: usize, minor: Int) {
        let mixed = self.scaled[k].pop().unwrap_or_default();
        self.rows.swap(k - 1, k);
        self.scaled.swap(k - 1, k);
        for row in &mut self.scaled[k + 1..] {
            let old = row[k].clone();
            row[k] = (&self.minors[k + 1] * &row[k - 1] - &mixed * &old) / &self.minors[k];
            row[k - 1] = (&minor * old + &mixed * &row[k]) / &self.minors[k + 1];
        }
        self.scaled[k].push(mixed);
        self.minors[k] = minor;
    }
}
