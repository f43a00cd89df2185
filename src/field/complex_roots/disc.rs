//! A disc around one root, and Newton's method to narrow it.

use super::float::Float;
use super::horner::Horner;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::ball::Ball;

/// Distances are base-2 logarithms.
#[derive(Clone, Debug)]
pub(super) struct Disc {
    pub(super) centre: Float,
    /// The root is this close to the centre.
    radius: f64,
    /// No other root is within `territory` of `anchor`, the first centre.
    anchor: Float,
    territory: f64,
}

impl Disc {
    /// From a disc that is far smaller than the `gap` between its centre and those of the others.
    pub(super) fn new(mut centre: Float, radius: f64, gap: f64) -> Self {
        // The conjugate of a root this near the axis is in its territory, and so is the root itself.
        if centre.gap(&centre.conjugate()).log2() <= radius + 2.0 {
            centre.im = Int::ZERO;
        }
        Self { anchor: centre.clone(), centre, radius, territory: gap - 1.0 }
    }

    pub(super) fn is_real(&self) -> bool {
        self.centre.im.is_zero()
    }

    pub(super) fn conjugate(&self) -> Self {
        Self { centre: self.centre.conjugate(), anchor: self.anchor.conjugate(), ..*self }
    }

    /// Narrows the radius to `2^-bits`, both absolutely and relative to the root.
    pub(super) fn refine(&mut self, f: &Horner, bits: u64, budget: &Budget) -> Result<()> {
        let size = self.centre.rough().log2();
        let target = size.min(0.0) - bits as f64 - 2.0;
        if self.radius <= target {
            return Ok(());
        }
        let slack = 2.0 * (f.degree() as f64).log2() + 32.0;
        let (mut z, mut known, mut extra) = (self.centre.clone(), size - self.radius, 0.0);
        let mut loss: f64 = 0.0;
        loop {
            known = (2.0 * known).max(64.0).min(size - target);
            let precision = (known + loss + slack + extra).max(z.bits() as f64) as u64;
            let sample = f.sample(&z, precision, budget)?;
            if sample.radius <= target && sample.radius.max(z.gap(&self.anchor).log2()) < self.territory - 1.1
            {
                (self.centre, self.radius) = (z, sample.radius);
                return Ok(());
            }
            if sample.radius.is_finite() {
                loss = loss.max(sample.loss);
            }
            if sample.is_noise || !sample.radius.is_finite() {
                extra = 2.0 * extra + 32.0;
            } else {
                z = z.sub(&sample.value.div(&sample.slope, precision, budget)?, precision).rounded(precision);
            }
        }
    }

    pub(super) fn ball(&self) -> Ball {
        self.widened(self.radius)
    }

    /// The ball without the digits that lie far past `bits`.
    pub(super) fn ball_within(&self, bits: u64) -> Ball {
        self.widened(self.radius.max(self.centre.rough().log2().min(0.0) - bits as f64 - 64.0))
    }

    fn widened(&self, radius: f64) -> Ball {
        if radius == f64::NEG_INFINITY {
            return Ball::around(Int::ZERO, None, 0, 0);
        }
        let z = self.centre.in_units(radius.ceil() as i64 - 4);
        Ball::around(z.re, (!self.is_real()).then_some(z.im), 17, z.exponent)
    }
}
