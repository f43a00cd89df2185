//! The search for a small generator of a subfield, by lattice reduction. Callers check what it finds.

use super::blocks::System;
use super::embeddings::Embeddings;
use super::maximal::enlarged;
use super::vectors::Vectors;
use crate::error::Result;
use crate::linalg::lll::Basis;
use crate::num::Int;
use crate::num::thresholds::SUBFIELD_SPARE_TRACES;

pub(super) struct Search<'a> {
    /// With one entry for each block of roots.
    vectors: Vectors<'a>,
    /// The first root of each block.
    pub(super) leaders: Vec<usize>,
    /// The relative traces of the powers of the generator.
    traces: Basis,
}

impl<'a> Search<'a> {
    pub(super) fn new(embeddings: &Embeddings<'a>, system: &System) -> Self {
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
        Self {
            vectors: Vectors { bits: embeddings.bits, mirrors, budget: embeddings.budget },
            leaders,
            traces,
        }
    }

    /// A short algebraic integer that generates the subfield, as the traces of its products by the powers of the
    /// generator. It is sought among the combinations of relative traces and `seeds`, or if `thorough` in a
    /// nearly maximal order. `None` if the precision is too low.
    pub(super) fn generator(&self, seeds: Basis, thorough: bool) -> Result<Option<Vec<Int>>> {
        let mut rows = [seeds, self.relative_coefficients()?].concat();
        rows.extend(self.traces.iter().skip(2).take(self.leaders.len() + SUBFIELD_SPARE_TRACES).cloned());
        let rows =
            if thorough { enlarged(&self.vectors, rows)? } else { Some(self.vectors.shortened(rows)?) };
        let Some(number) = rows.map(|rows| self.primitive(rows)).transpose()?.flatten() else {
            return Ok(None);
        };
        self.vectors.traces(&number, &self.traces)
    }

    /// The falling coefficients of the minimal polynomial of the generator over the subfield, which generate it.
    fn relative_coefficients(&self) -> Result<Basis> {
        let mut coefficients = vec![self.vectors.one()];
        for k in 1..=self.traces.len() / self.leaders.len() {
            self.vectors.budget.poll()?;
            let mut sum = vec![Int::ZERO; self.leaders.len()];
            for (c, trace) in coefficients.iter().rev().zip(&self.traces[1..]) {
                sum.iter_mut().zip(self.vectors.product(c, trace)).for_each(|(x, y)| *x += &y);
            }
            coefficients.push(sum.iter().map(|x| -x / k as i64).collect());
        }
        Ok(coefficients)
    }

    /// The shorter of the first row that generates, and a small combination of the shortest rows that does.
    fn primitive(&self, mut rows: Basis) -> Result<Option<Vec<Int>>> {
        let (vectors, degree) = (&self.vectors, self.leaders.len());
        rows.sort_by_cached_key(|row| vectors.norm(row));
        let mut sum = vec![Int::ZERO; degree];
        for row in &rows {
            vectors.budget.poll()?;
            let wanted = vectors.distinct(&[&sum, row]);
            let multipliers = (0..=(degree * degree) as i64).flat_map(|k| [k, -k]).skip(1);
            let mut sums =
                multipliers.map(|k| sum.iter().zip(row).map(|(x, y)| x + y * k).collect::<Vec<_>>());
            sum = sums.find(|sum| vectors.distinct(&[sum]) == wanted).unwrap_or(sum);
            if wanted == degree {
                break;
            }
        }
        let generates = |row: &Vec<Int>| vectors.distinct(&[row]) == degree;
        let candidates = rows.into_iter().find(generates).into_iter().chain(Some(sum).filter(generates));
        Ok(candidates.min_by_key(|row| vectors.norm(row)))
    }
}
