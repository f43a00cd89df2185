//! Complex discs in floating point, which rule most cosets out before any exact work.
//!
//! Overflow leaves a radius that is infinite or not a number, and such a disc rules nothing out.

use super::roots::{Fixed, SLACK};

/// Many times the relative error of one complex operation.
const ROUNDING: f64 = 8.0 * f64::EPSILON;

#[derive(Clone, Copy, Default)]
pub(super) struct Rough {
    re: f64,
    im: f64,
    radius: f64,
}

impl Rough {
    pub(super) fn new([re, im]: &Fixed, accuracy: u64) -> Self {
        let unit = 0.5f64.powi(accuracy as i32);
        Self::rounded(re.to_f64() * unit, im.to_f64() * unit, 2.0 * SLACK as f64 * unit)
    }

    fn rounded(re: f64, im: f64, radius: f64) -> Self {
        Self { re, im, radius: radius + ROUNDING * (radius + re.abs() + im.abs()) + 1e-100 }
    }

    fn norm(self) -> f64 {
        (self.re * self.re + self.im * self.im).sqrt() + 1e-100
    }

    pub(super) fn add(self, other: Self, subtract: bool) -> Self {
        let sign = if subtract { -1.0 } else { 1.0 };
        Self::rounded(self.re + sign * other.re, self.im + sign * other.im, self.radius + other.radius)
    }

    pub(super) fn mul(self, other: Self) -> Self {
        let radius = (self.norm() + self.radius) * other.radius + other.norm() * self.radius;
        Self::rounded(
            self.re * other.re - self.im * other.im,
            self.re * other.im + self.im * other.re,
            radius,
        )
    }

    pub(super) fn excludes_integers(self) -> bool {
        self.im.abs() > self.radius || (self.re - self.re.round()).abs() > self.radius
    }

    /// A `k` such that every point is below `2^k` in magnitude, if none is 0.
    pub(super) fn bits_if_nonzero(self) -> Option<u64> {
        let norm = self.norm();
        (norm.is_finite() && norm > 2.0 * self.radius).then(|| (2.0 * norm).log2().ceil().max(0.0) as u64)
    }
}
