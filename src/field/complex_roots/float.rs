//! Complex numbers of any precision. Rounding to `p` bits moves one by at most `2^(2−p)` of its modulus.

use super::rough::Rough;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// `(re + i·im)·2^exponent`.
#[derive(Clone, Debug, Default)]
pub(super) struct Float {
    pub(super) re: Int,
    pub(super) im: Int,
    pub(super) exponent: i64,
}

impl From<Rough> for Float {
    fn from(z: Rough) -> Self {
        let part = |x: f64| Int::from((x * (1u64 << 60) as f64) as i64);
        if z.is_zero() {
            Self::default()
        } else {
            Self { re: part(z.re), im: part(z.im), exponent: z.exponent - 60 }
        }
    }
}

impl Float {
    pub(super) fn real(n: &Int) -> Self {
        Self { re: n.clone(), ..Self::default() }
    }

    pub(super) fn bits(&self) -> u64 {
        self.re.bits().max(self.im.bits())
    }

    fn top(&self) -> i64 {
        self.exponent + self.bits() as i64
    }

    pub(super) fn rough(&self) -> Rough {
        let z = self.clone().rounded(62);
        Rough::new(z.re.to_f64(), z.im.to_f64(), z.exponent)
    }

    pub(super) fn conjugate(&self) -> Self {
        Self { im: -&self.im, ..self.clone() }
    }

    /// Both parts, rounded down to multiples of `2^exponent`.
    pub(super) fn in_units(&self, exponent: i64) -> Self {
        let shift = self.exponent.abs_diff(exponent);
        let part = |n: &Int| match n {
            _ if shift == 0 || n.is_zero() => n.clone(),
            _ if exponent < self.exponent => n << shift,
            _ => n >> shift,
        };
        Self { re: part(&self.re), im: part(&self.im), exponent }
    }

    pub(super) fn rounded(self, precision: u64) -> Self {
        let excess = self.bits().saturating_sub(precision);
        if excess == 0 { self } else { self.in_units(self.exponent + excess as i64) }
    }

    /// The error is that of rounding the larger summand.
    pub(super) fn add(&self, other: &Self, precision: u64) -> Self {
        if self.bits() == 0 || other.bits() == 0 {
            return if self.bits() == 0 { other } else { self }.clone().rounded(precision);
        }
        let exponent =
            self.exponent.min(other.exponent).max(self.top().max(other.top()) - precision as i64 - 1);
        let (a, b) = (self.in_units(exponent), other.in_units(exponent));
        Self { re: a.re + b.re, im: a.im + b.im, exponent }
    }

    pub(super) fn sub(&self, other: &Self, precision: u64) -> Self {
        self.add(&Self { re: -&other.re, im: -&other.im, exponent: other.exponent }, precision)
    }

    /// The difference, with a small relative error however much cancels.
    pub(super) fn gap(&self, other: &Self) -> Rough {
        self.sub(other, self.bits().max(other.bits()) + 64).rough()
    }

    pub(super) fn mul(&self, other: &Self, precision: u64, budget: &Budget) -> Result<Self> {
        let exponent = self.exponent + other.exponent;
        let re = self.re.times(&other.re, budget)?;
        if self.im.is_zero() && other.im.is_zero() {
            return Ok(Self { re, im: Int::ZERO, exponent }.rounded(precision));
        }
        let re = re - self.im.times(&other.im, budget)?;
        let im = self.re.times(&other.im, budget)? + self.im.times(&other.re, budget)?;
        Ok(Self { re, im, exponent }.rounded(precision))
    }

    pub(super) fn div(&self, other: &Self, precision: u64, budget: &Budget) -> Result<Self> {
        let norm = other.mul(&other.conjugate(), precision, budget)?;
        let shift = precision + norm.bits();
        let re = (&Int::ONE << shift).divide(&norm.re, budget)?.0;
        let inverse = Self { re, im: Int::ZERO, exponent: -norm.exponent - shift as i64 };
        self.mul(&other.conjugate(), precision, budget)?.mul(&inverse, precision, budget)
    }
}
