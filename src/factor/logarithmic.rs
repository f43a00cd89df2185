//! Coefficients of the logarithmic derivatives `f·g′/g` of the lifted factors `g` of `f`.
//!
//! They add up when factors multiply, and for a true factor they are small integers, above all near the ends.

use super::knapsack::Column;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::integer::IntPoly;
use crate::ring::{Residues, Ring};

/// Bounds on the coefficients of `f·g′/g` that hold for every divisor `g` of `f`.
pub(super) struct Bounds {
    /// The power and the base-2 logarithm of each non-zero term of `f`.
    terms: Vec<(usize, f64)>,
    degree: usize,
}

impl Bounds {
    /// For `f(0) ≠ 0`.
    pub(super) fn new(f: &IntPoly) -> Self {
        let terms = f.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero());
        Self { terms: terms.map(|(k, c)| (k, c.log2())).collect(), degree: f.degree() }
    }

    /// The base-2 logarithm of a bound at a power below the degree.
    ///
    /// `f·g′/g` is the sum of `f/(x − α)` over the roots of `g`. That has the coefficient `Σ f_k·α^(k − power − 1)`,
    /// up to sign, whether `k` runs above `power` or over the rest. The first sum is bounded inside any circle
    /// and the second outside it, so every radius gives a bound; bisection finds a good one.
    pub(super) fn bits(&self, power: usize) -> f64 {
        let (lower, upper) = self.terms.split_at(self.terms.partition_point(|term| term.0 <= power));
        let size = |&(k, bits): &(usize, f64), radius: f64| bits + (k as f64 - power as f64 - 1.0) * radius;
        let largest = |terms: &[_], radius| terms.iter().map(|t| size(t, radius)).fold(f64::MIN, f64::max);
        let (mut radius, mut step) = (0.0, largest(&self.terms, 0.0) + 1.0);
        while step * self.degree as f64 > 0.25 {
            step /= 2.0;
            radius += if largest(upper, radius) < largest(lower, radius) { step } else { -step };
        }
        let sum = |terms: &[_]| {
            let top = largest(terms, radius);
            top + terms.iter().map(|term| (size(term, radius) - top).exp2()).sum::<f64>().log2()
        };
        sum(lower).max(sum(upper)) + (self.degree as f64).log2() + 0.01
    }
}

/// The coefficients from both ends inwards, the more tightly bounded first.
pub(super) struct Columns<'a> {
    ring: Residues<'a>,
    f: &'a IntPoly,
    factors: &'a [IntPoly],
    bounds: Bounds,
    /// The low and the high end.
    ends: [End; 2],
}

#[derive(Default)]
struct End {
    /// The coefficients of `f` that have been reached, the latest first.
    reached: Vec<Int>,
    series: Vec<Series>,
}

/// The expansion of `f·g′/g` from one end. The factor and its derivative are listed from that end.
struct Series {
    factor: Vec<Int>,
    derivative: Vec<Int>,
    /// The inverse of the factor's first coefficient.
    unit: Int,
    /// The latest first.
    terms: Vec<Int>,
}

impl<'a> Columns<'a> {
    /// The factors are monic, and their constant terms are units.
    pub(super) fn new(ring: Residues<'a>, f: &'a IntPoly, factors: &'a [IntPoly]) -> Self {
        Self { ring, f, factors, bounds: Bounds::new(f), ends: Default::default() }
    }

    /// The next column, unless its bound passes `2^limit`.
    pub(super) fn next(&mut self, limit: f64) -> Result<Option<Column>> {
        let n = self.f.degree();
        let [low, high] = [0, 1].map(|end| self.ends[end].reached.len());
        if low + high >= n {
            return Ok(None);
        }
        let (low_bits, high_bits) = (self.bounds.bits(low), self.bounds.bits(n - 1 - high));
        let (from_top, bound_bits) = (high_bits <= low_bits, low_bits.min(high_bits));
        if bound_bits > limit {
            return Ok(None);
        }
        let (ring, end) = (&self.ring, &mut self.ends[usize::from(from_top)]);
        if end.series.is_empty() {
            end.series =
                self.factors.iter().map(|g| Series::new(ring, g, from_top)).collect::<Result<_>>()?;
        }
        end.reached.insert(0, ring.int(&self.f.coefficients()[if from_top { n - high } else { low }]));
        let residues = end.series.iter_mut().map(|series| series.extend(ring, &end.reached));
        Ok(Some(Column { residues: residues.collect::<Result<_>>()?, bound_bits }))
    }
}

impl Series {
    fn new(ring: &Residues, g: &IntPoly, from_top: bool) -> Result<Self> {
        let mut factor = g.coefficients().to_vec();
        let mut derivative: Vec<Int> = factor.iter().zip(0..).skip(1).map(|(c, k)| c * k).collect();
        if from_top {
            factor.reverse();
            derivative.reverse();
        }
        let unit = ring.inverse(&factor[0])?.ok_or_else(Error::division_by_zero)?;
        Ok(Self { factor, derivative, unit, terms: Vec::new() })
    }

    /// The next term, by comparing coefficients in `series·g = f·g′`.
    fn extend(&mut self, ring: &Residues, reached: &[Int]) -> Result<Int> {
        let budget = ring.budget();
        budget.poll()?;
        let known = Int::dot(&self.terms, &self.factor[1..], budget)?;
        let multiple = ring.int(&(Int::dot(reached, &self.derivative, budget)? - known));
        let term = ring.mul(&multiple, &self.unit)?;
        self.terms.insert(0, term.clone());
        self.terms.truncate(self.derivative.len());
        Ok(term)
    }
}
