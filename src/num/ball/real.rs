//! Real intervals as a midpoint and a radius, and their field operations and square root.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Rational};

/// Binary exponents beyond `±2^EXPONENT_BITS` are given up on.
pub(super) const EXPONENT_BITS: i64 = 40;
/// Bits kept of a radius. Those of the midpoint below them mean nothing.
const RADIUS_BITS: u64 = 30;

/// Why an operation has no enclosure.
pub(super) enum Stop {
    Indeterminate,
    Budget(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Budget(error)
    }
}

pub(super) type Attempt<T> = Result<T, Stop>;

/// The interval `(middle ± radius)·2^exponent`.
#[derive(Clone, Debug)]
pub(super) struct Real {
    middle: Int,
    radius: Int,
    exponent: i64,
}

impl Real {
    pub(super) const ZERO: Self = Self::exact(Int::ZERO);
    pub(super) const ONE: Self = Self::exact(Int::ONE);

    pub(super) const fn exact(middle: Int) -> Self {
        Self { middle, radius: Int::ZERO, exponent: 0 }
    }

    pub(super) fn around(middle: Int, radius: u32) -> Self {
        Self { middle, radius: radius.into(), exponent: 0 }
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        let digits = self.reach().bits().max(other.reach().bits()) as i64;
        let exponent = self.exponent.min(other.exponent).max(self.top().max(other.top()) - digits - 4);
        let (a, b) = (self.in_units(exponent), other.in_units(exponent));
        (a.middle - b.middle).abs() <= a.radius + b.radius
    }

    pub(super) fn unique_integer(&self) -> Option<Int> {
        if self.exponent > 0 {
            return (self.radius.is_zero() && self.exponent < 1 << 30).then(|| self.floor());
        }
        let floor = |n: Int| &n >> self.exponent.unsigned_abs();
        let highest = floor(&self.middle + &self.radius);
        (highest == -floor(&self.radius - &self.middle)).then_some(highest)
    }

    /// The interval `±2^exponent`.
    pub(super) fn within(exponent: i64) -> Self {
        Self { middle: Int::ZERO, radius: Int::ONE, exponent }
    }

    /// Whether this is the single point 0.
    pub(super) fn is_zero(&self) -> bool {
        self.middle.is_zero() && self.radius.is_zero()
    }

    pub(super) fn excludes_zero(&self) -> bool {
        self.middle.abs() > self.radius
    }

    /// Whether the midpoint is negative.
    pub(super) fn leans_negative(&self) -> bool {
        self.middle.is_negative()
    }

    /// A `k` such that every point is below `2^k` in magnitude; for 0, one less than any other's.
    pub(super) fn top(&self) -> i64 {
        if self.is_zero() { i64::MIN / 4 } else { self.exponent + self.reach().bits() as i64 }
    }

    /// Whether the radius is 1 or more.
    pub(super) fn is_wide(&self) -> bool {
        !self.radius.is_zero() && self.exponent + self.radius.bits() as i64 > 0
    }

    fn reach(&self) -> Int {
        self.middle.abs() + &self.radius
    }

    pub(super) fn midpoint(&self) -> Self {
        Self { radius: Int::ZERO, ..self.clone() }
    }

    /// The greatest magnitude, as a point.
    pub(super) fn magnitude(&self) -> Self {
        Self::exact(self.reach()).scaled(self.exponent)
    }

    /// The interval around 0 that reaches as far.
    pub(super) fn symmetric(&self) -> Self {
        Self { middle: Int::ZERO, radius: self.reach(), exponent: self.exponent }
    }

    /// The midpoint, rounded down to an integer.
    pub(super) fn floor(&self) -> Int {
        self.in_units(0).middle
    }

    pub(super) fn neg(&self) -> Self {
        Self { middle: -&self.middle, ..self.clone() }
    }

    pub(super) fn abs(&self) -> Self {
        Self { middle: self.middle.abs(), ..self.clone() }
    }

    /// The product by `2^power`.
    pub(super) fn scaled(&self, power: i64) -> Self {
        if self.is_zero() { Self::ZERO } else { Self { exponent: self.exponent + power, ..self.clone() } }
    }

    /// An enclosure with the given exponent.
    fn in_units(&self, exponent: i64) -> Self {
        let shift = self.exponent.abs_diff(exponent);
        if self.is_zero() {
            return Self { exponent, ..Self::ZERO };
        }
        if exponent <= self.exponent {
            return Self { middle: &self.middle << shift, radius: &self.radius << shift, exponent };
        }
        let lost = |n: &Int| i64::from(!n.is_zero() && n.trailing_zeros() < shift);
        let radius = (&self.radius >> shift) + lost(&self.radius) + lost(&self.middle);
        Self { middle: &self.middle >> shift, radius, exponent }
    }

    pub(super) fn bounds(&self, budget: &Budget) -> Result<[Rational; 2]> {
        let end = |n: Int| {
            if n.is_zero() {
                return Ok(Rational::ZERO);
            }
            Int::reserve_bits((n.bits() + self.exponent.unsigned_abs()) as f64, budget)?;
            Ok(Rational::dyadic(&n, self.exponent))
        };
        Ok([end(&self.middle - &self.radius)?, end(&self.middle + &self.radius)?])
    }
}

/// Arithmetic that rounds midpoints to `precision` bits.
#[derive(Clone, Copy)]
pub(super) struct Reals<'b> {
    pub(super) precision: u64,
    pub(super) budget: &'b Budget,
}

impl Reals<'_> {
    pub(super) fn finer(self, bits: u64) -> Self {
        Self { precision: self.precision + bits, ..self }
    }

    pub(super) fn round(self, a: Real) -> Attempt<Real> {
        let excess =
            a.middle.bits().saturating_sub(self.precision).max(a.radius.bits().saturating_sub(RADIUS_BITS));
        match a.exponent + excess as i64 {
            _ if a.is_zero() => Ok(Real::ZERO),
            exponent if exponent.abs() > 1 << EXPONENT_BITS => Err(Stop::Indeterminate),
            exponent => Ok(if excess == 0 { a } else { a.in_units(exponent) }),
        }
    }

    pub(super) fn add(self, a: &Real, b: &Real) -> Attempt<Real> {
        if a.is_zero() || b.is_zero() {
            return self.round(if a.is_zero() { b.clone() } else { a.clone() });
        }
        let exponent = a.exponent.min(b.exponent).max(a.top().max(b.top()) - self.precision as i64 - 4);
        let (a, b) = (a.in_units(exponent), b.in_units(exponent));
        self.round(Real { middle: a.middle + b.middle, radius: a.radius + b.radius, exponent })
    }

    pub(super) fn sub(self, a: &Real, b: &Real) -> Attempt<Real> {
        self.add(a, &b.neg())
    }

    pub(super) fn mul(self, a: &Real, b: &Real) -> Attempt<Real> {
        let radius = a.reach() * &b.radius + b.middle.abs() * &a.radius;
        self.round(Real {
            middle: a.middle.times(&b.middle, self.budget)?,
            radius,
            exponent: a.exponent + b.exponent,
        })
    }

    pub(super) fn div(self, a: &Real, b: &Real) -> Attempt<Real> {
        if !b.excludes_zero() {
            return Err(Stop::Indeterminate);
        }
        if a.is_zero() {
            return Ok(Real::ZERO);
        }
        let a = a.in_units(
            a.exponent - (self.precision + 2 + b.middle.bits()).saturating_sub(a.reach().bits()) as i64,
        );
        let (middle, remainder) = a.middle.divide(&b.middle, self.budget)?;
        // (a + δ)/(b + ε) − a/b = (δ − ε·a/b)/(b + ε).
        let spread = a.radius + (middle.abs() + 1) * &b.radius;
        let (radius, rest) = spread.divide(&(b.middle.abs() - &b.radius), self.budget)?;
        let radius = radius + i64::from(!rest.is_zero()) + i64::from(!remainder.is_zero());
        self.round(Real { middle, radius, exponent: a.exponent - b.exponent })
    }

    /// The roots of a small degree, of positive points.
    pub(super) fn root(self, a: &Real, degree: u64) -> Attempt<Real> {
        let n = degree as i64;
        let exponent = a.exponent.min(a.top() - n * (self.precision as i64 + 4)).div_euclid(n);
        let a = a.in_units(n * exponent);
        let middle = a.middle.root(degree, self.budget)?;
        // A relative change of less than 1 in a number makes a smaller one in its root.
        let radius = a.radius.times(&(&middle + 1), self.budget)?.divide(&a.middle, self.budget)?.0 + 2;
        self.round(Real { middle, radius, exponent })
    }

    /// The square roots of the points that are not negative.
    pub(super) fn sqrt(self, a: &Real) -> Attempt<Real> {
        if !a.excludes_zero() {
            return Ok(if a.is_zero() { Real::ZERO } else { Real::within((a.top() + 1) >> 1) });
        }
        let exponent = a.exponent.min(a.top() - 2 * self.precision as i64 - 4) >> 1;
        let a = a.abs().in_units(2 * exponent);
        let middle = a.middle.root(2, self.budget)?;
        // |√(a + δ) − √a| ≤ |δ|/√a.
        let exact = a.radius.is_zero() && middle.times(&middle, self.budget)? == a.middle;
        let radius = if exact { Int::ZERO } else { a.radius.divide(&middle, self.budget)?.0 + 2 };
        self.round(Real { middle, radius, exponent })
    }
}
