//! LLL on integers that floats hold exactly, steered by an approximate triangular form.
//!
//! A swap updates the triangle by one plane rotation. Errors build up, so the triangle is computed afresh
//! after each sweep, until one finds nothing to swap.

use super::gram_schmidt::{self, MARGIN};
use super::vector::Vector;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::simd::{kernel, vectorized};

/// Lovász's constant. A weaker one is no faster, and lets the rows outgrow floats at lower dimensions.
const DELTA: f64 = 0.99;
/// The largest Gram–Schmidt coefficient that is left alone.
const ETA: f64 = 0.51;
/// Integers below this are added and multiplied exactly.
const EXACT: f64 = (1u64 << 52) as f64;
/// Sweeps after which the precision is taken to be too low.
const SWEEPS: usize = 200;
/// The relative error in a squared length at which a sweep is cut short.
const DRIFT: f64 = 1e-4;

/// As [`super::reduce`], or `None` if floats do not suffice.
pub(super) fn reduce(basis: &[Vec<Int>], bound: f64, budget: &Budget) -> Result<Option<Vec<Vec<Int>>>> {
    let width = basis.first().map_or(0, Vec::len);
    let to_floats = |row: &Vec<Int>| {
        let mut floats = Vector::zero(width);
        floats.iter_mut().zip(row).for_each(|(slot, entry)| *slot = entry.to_f64());
        floats
    };
    let rows: Vec<Vector> = basis.iter().map(to_floats).collect();
    let heights: Vec<f64> = rows.iter().map(Vector::height).collect();
    if heights.iter().any(|&height| height >= EXACT) {
        return Ok(None);
    }
    let mut lattice = Lattice { rows, heights, triangle: Vec::new() };
    for _ in 0..SWEEPS {
        lattice.triangle = gram_schmidt::triangle(&lattice.rows, budget)?;
        match vectorized!(kernel(), lattice.sweep(budget))? {
            Sweep::Failed => break,
            Sweep::Changed => continue,
            Sweep::Stable => {}
        }
        let Lattice { rows, triangle, .. } = lattice;
        let kept = (0..rows.len()).rfind(|&k| triangle[k][k].powi(2) <= MARGIN * bound).map_or(0, |k| k + 1);
        if kept < rows.len() && !gram_schmidt::is_certified(&rows, &triangle, budget)? {
            return Ok(None);
        }
        let to_integers = |row: &Vector| row[..width].iter().map(|&x| Int::from(x as i64)).collect();
        return Ok(Some(rows[..kept].iter().map(to_integers).collect()));
    }
    Ok(None)
}

enum Sweep {
    Stable,
    Changed,
    Failed,
}

struct Lattice {
    rows: Vec<Vector>,
    /// Bounds on the entries of each row.
    heights: Vec<f64>,
    triangle: Vec<Vector>,
}

impl Lattice {
    #[inline(always)]
    fn sweep(&mut self, budget: &Budget) -> Result<Sweep> {
        let (count, mut k, mut outcome) = (self.rows.len(), 1, Sweep::Stable);
        let mut multipliers = Vec::with_capacity(count);
        // Each true swap lowers a potential that starts below 2^(64·count²).
        for turn in 0..=8192 * count * count {
            if k >= count {
                return Ok(outcome);
            }
            budget.poll_at(turn)?;
            let Some(largest) = self.size_reduce(k, &mut multipliers) else { break };
            // A large multiplier cancels many bits.
            if (largest > 1024.0 || turn % 16 == 15) && self.has_drifted(k) {
                return Ok(Sweep::Changed);
            }
            let (along, across) = (self.triangle[k][k - 1], self.triangle[k][k]);
            let swaps = along * along + across * across < DELTA * self.triangle[k - 1][k - 1].powi(2);
            if swaps || largest > 1024.0 {
                outcome = Sweep::Changed;
            }
            if swaps {
                self.swap(k);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
        Ok(Sweep::Failed)
    }

    /// Whether row `k` and its coordinates no longer agree on its length.
    #[inline(always)]
    fn has_drifted(&self, k: usize) -> bool {
        let [exact, tracked] = [&self.rows[k], &self.triangle[k]].map(|row| row.dot(row));
        (exact - tracked).abs() > DRIFT * exact
    }

    /// Shortens row `k` by the earlier ones. Returns the largest multiplier, or `None` on overflow.
    #[inline(always)]
    fn size_reduce(&mut self, k: usize, multipliers: &mut Vec<(usize, f64)>) -> Option<f64> {
        let (earlier, [row, ..]) = self.rows.split_at_mut(k) else { return None };
        let (axes, [coordinates, ..]) = self.triangle.split_at_mut(k) else { return None };
        let (mut height, mut largest) = (self.heights[k], 0f64);
        multipliers.clear();
        for (j, axis) in axes.iter().enumerate().rev() {
            if coordinates[j].abs() > ETA * axis[j].abs() {
                let multiplier = -(coordinates[j] / axis[j]).round_ties_even();
                coordinates.add_scaled(multiplier, axis, j + 1);
                multipliers.push((j, multiplier));
                height += multiplier.abs() * self.heights[j];
                largest = largest.max(multiplier.abs());
            }
        }
        if multipliers.is_empty() {
            return Some(0.0);
        } else if height < EXACT {
            for &(j, multiplier) in multipliers.iter() {
                row.add_scaled(multiplier, &earlier[j], earlier[j].len());
            }
        } else if height < EXACT * EXACT {
            add_wide(row, earlier, multipliers);
        } else {
            return None;
        }
        self.heights[k] = row.height();
        (self.heights[k] < EXACT).then_some(largest)
    }

    /// Exchanges rows `k − 1` and `k`, and rotates the same two axes to restore the triangle.
    #[inline(always)]
    fn swap(&mut self, k: usize) {
        self.rows.swap(k - 1, k);
        self.heights.swap(k - 1, k);
        self.triangle.swap(k - 1, k);
        let (x, y) = (self.triangle[k - 1][k - 1], self.triangle[k - 1][k]);
        let length = (x * x + y * y).sqrt();
        let (cosine, sine) = (x / length, y / length);
        self.triangle[k - 1][k - 1..=k].copy_from_slice(&[length, 0.0]);
        for coordinates in &mut self.triangle[k..] {
            if let [x, y] = &mut coordinates[k - 1..=k] {
                (*x, *y) = (cosine * *x + sine * *y, sine * *x - cosine * *y);
            }
        }
    }
}

/// Adds multiples of other rows, when the partial sums are too large for floats.
#[cold]
fn add_wide(row: &mut Vector, others: &[Vector], multipliers: &[(usize, f64)]) {
    let mut sums: Vec<i128> = row.iter().map(|&x| i128::from(x as i64)).collect();
    for &(j, multiplier) in multipliers {
        let multiplier = multiplier as i128;
        sums.iter_mut().zip(others[j].iter()).for_each(|(sum, &x)| *sum += multiplier * i128::from(x as i64));
    }
    row.iter_mut().zip(sums).for_each(|(x, sum)| *x = sum as f64);
}
