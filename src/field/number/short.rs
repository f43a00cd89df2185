//! The search for a small generator of a subfield, by lattice reduction. Callers check what it finds.
//!
//! A number of the subfield is held as one real for each block of roots: the real plus the imaginary part of its
//! value there. The squares of these sum to the T2 norm.

use super::blocks::System;
use super::embeddings::Embeddings;
use super::rows::{height, reduce, rounded, transformed, with_identity};
use crate::error::Result;
use crate::linalg::lll::Basis;
use crate::num::Int;
use crate::num::thresholds::{IDEAL_FEED_BITS, IDEAL_LEADING_BITS, SUBFIELD_SPARE_TRACES};

pub(super) struct Search<'a> {
    embeddings: &'a Embeddings<'a>,
    /// The first root of each block.
    pub(super) leaders: Vec<usize>,
    /// For each block, the one with the conjugate roots.
    mirrors: Vec<usize>,
    /// The relative traces of the powers of the generator.
    traces: Basis,
}

impl<'a> Search<'a> {
    pub(super) fn new(embeddings: &'a Embeddings<'a>, system: &System) -> Self {
        let leaders: Vec<usize> = (0..system.len()).filter(|&k| system[k] == k).collect();
        let block = |k: usize| leaders.partition_point(|&leader| leader < system[k]);
        let mirrors = leaders.iter().map(|&k| block(embeddings.roots.conjugate_of(k))).collect();
        let mut traces = vec![vec![Int::ZERO; leaders.len()]; system.len()];
        for (k, parts) in embeddings.powers.iter().enumerate() {
            let place = block(k);
            for part in parts {
                traces.iter_mut().zip(part).for_each(|(trace, x)| trace[place] += x);
            }
        }
        Self { embeddings, leaders, mirrors, traces }
    }

    /// A short algebraic integer that generates the subfield, among the combinations of traces and of `seeds`.
    /// It is given by the absolute traces of its products by the powers of the generator.
    pub(super) fn generator(&self, seeds: Basis) -> Result<Option<Vec<Int>>> {
        let (bits, budget, degree) = (self.embeddings.bits, self.embeddings.budget, self.leaders.len());
        // The traces up to the size of a block give the relative minimal polynomial, so they generate.
        let count = (degree + SUBFIELD_SPARE_TRACES).max(self.traces.len() / degree + 1);
        let mut rows = vec![vec![&Int::ONE << bits; degree]];
        rows.extend(seeds.into_iter().chain(self.traces.iter().take(count).skip(1).cloned()));
        let Some(number) = self.primitive(&self.shortened(rows)?)? else { return Ok(None) };
        let mirrored: Vec<Int> = self.mirrors.iter().map(|&k| number[k].clone()).collect();
        let mut traces = Vec::new();
        for trace in &self.traces {
            let sum = Int::dot(&mirrored, trace, budget)?;
            let whole = rounded(&sum, 2 * bits);
            if (sum - (&whole << (2 * bits))).bits() + 32 > 2 * bits {
                return Ok(None);
            }
            traces.push(whole);
        }
        Ok(Some(traces))
    }

    /// Reduces the rows from their leading bits down, and drops those that vanish.
    fn shortened(&self, mut rows: Basis) -> Result<Basis> {
        let (bits, budget) = (self.embeddings.bits, self.embeddings.budget);
        let (last, mut shift) =
            (bits - IDEAL_LEADING_BITS, rows.iter().map(|row| height(row)).max().unwrap_or(0));
        loop {
            // A non-zero algebraic integer has a T2 norm of at least the degree.
            rows.retain(|row| height(row) + 2 > bits);
            if shift <= last {
                return Ok(rows);
            }
            shift = shift.saturating_sub(IDEAL_FEED_BITS).max(last);
            let leading = rows.iter().map(|row| row.iter().map(|x| rounded(x, shift)).collect());
            rows = transformed(&reduce(with_identity(leading), budget)?, rows, budget)?;
        }
    }

    /// The shorter of the first row that generates, and a small combination of the shortest rows that does.
    fn primitive(&self, rows: &[Vec<Int>]) -> Result<Option<Vec<Int>>> {
        let (degree, mut rows) = (self.leaders.len(), rows.to_vec());
        rows.sort_by_cached_key(|row| self.norm(row));
        let mut sum = vec![Int::ZERO; degree];
        for row in &rows {
            self.embeddings.budget.poll()?;
            let wanted = self.distinct(&[&sum, row]);
            let multipliers = (0..=(degree * degree) as i64).flat_map(|k| [k, -k]).skip(1);
            let mut sums =
                multipliers.map(|k| sum.iter().zip(row).map(|(x, y)| x + y * k).collect::<Vec<_>>());
            sum = sums.find(|sum| self.distinct(&[sum]) == wanted).unwrap_or(sum);
            if wanted == degree {
                break;
            }
        }
        let generates = |row: &Vec<Int>| self.distinct(&[row]) == degree;
        Ok(rows
            .into_iter()
            .find(generates)
            .into_iter()
            .chain(Some(sum).filter(generates))
            .min_by_key(|row| self.norm(row)))
    }

    fn norm(&self, row: &[Int]) -> Int {
        let coarse = row.iter().map(|x| rounded(x, self.embeddings.bits - 32));
        rounded(&coarse.fold(Int::ZERO, |sum, x| sum + &x * &x), 56)
    }

    /// The degree of the field that some numbers generate: how many blocks their values tell apart.
    fn distinct(&self, numbers: &[&Vec<Int>]) -> usize {
        let (degree, noise) = (self.leaders.len(), self.embeddings.bits - self.embeddings.bits / 8);
        let mut keys = vec![Vec::new(); degree];
        for number in numbers {
            let (mut sorted, mut ranks): (Vec<usize>, _) = ((0..degree).collect(), vec![0; degree]);
            sorted.sort_by_key(|&k| &number[k]);
            for pair in sorted.windows(2) {
                ranks[pair[1]] =
                    ranks[pair[0]] + usize::from((&number[pair[1]] - &number[pair[0]]).bits() > noise);
            }
            keys.iter_mut()
                .zip(&self.mirrors)
                .enumerate()
                .for_each(|(k, (key, &j))| key.push([ranks[k], ranks[j]]));
        }
        keys.sort();
        keys.dedup();
        keys.len()
    }
}
