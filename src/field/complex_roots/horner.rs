//! Values of a polynomial and its derivative with bounds on their errors, and the discs that they prove.

use super::float::Float;
use super::rough::Rough;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

pub(super) struct Horner {
    pub(super) exact: Vec<Int>,
    pub(super) rough: Vec<Rough>,
}

/// What is known at a point. Sizes are base-2 logarithms.
pub(super) struct Sample {
    pub(super) value: Float,
    pub(super) slope: Float,
    /// A root lies this close to the point.
    pub(super) radius: f64,
    /// Whether the value is lost in rounding errors.
    pub(super) is_noise: bool,
    /// Roughly the bits of precision that do not reach the root.
    pub(super) loss: f64,
}

impl Horner {
    pub(super) fn new(f: &[Int]) -> Self {
        Self { exact: f.to_vec(), rough: f.iter().map(|c| Float::real(c).rough()).collect() }
    }

    pub(super) fn degree(&self) -> usize {
        self.exact.len() - 1
    }

    pub(super) fn sample(&self, z: &Float, precision: u64, budget: &Budget) -> Result<Sample> {
        budget.poll()?;
        Int::reserve_bits(16.0 * precision as f64, budget)?;
        let point = z.rough();
        let [value, slope] = if precision <= Rough::PRECISION {
            rough_pair(self.rough.iter().copied(), point).map(Float::from)
        } else {
            let (mut value, mut slope) = (Float::default(), Float::default());
            for c in self.exact.iter().rev() {
                slope = slope.mul(z, precision, budget)?.add(&value, precision);
                value = value.mul(z, precision, budget)?.add(&Float::real(c), precision);
            }
            [value, slope]
        };
        // Each term meets at most 2n + 2 roundings; the factor leaves room for those of these estimates.
        let n = self.degree() as f64;
        let [reach, slope_reach] =
            rough_pair(self.rough.iter().map(|c| c.abs()), point.abs()).map(Rough::log2);
        let unit = (2.0 * n + 2.0).log2() + 3.0 - precision as f64;
        let (size, slope_size) = (value.rough().log2(), slope.rough().log2());
        // As f′/f = Σ 1/(z − root), some root is within n·|f/f′|.
        let radius = if slope_size > slope_reach + unit + 1.0 {
            n.log2() + size.max(reach + unit) - slope_size + 2.1
        } else {
            f64::INFINITY
        };
        Ok(Sample { value, slope, radius, is_noise: size <= reach + unit, loss: slope_reach - slope_size })
    }
}

fn rough_pair(coefficients: impl DoubleEndedIterator<Item = Rough>, z: Rough) -> [Rough; 2] {
    coefficients
        .rev()
        .fold([Rough::ZERO; 2], |[value, slope], c| [value.mul(z).add(c), slope.mul(z).add(value)])
}
