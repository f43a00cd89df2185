//! Balls that may be indeterminate, and the context that computes with them.

use super::complex::{Complex, Complexes};
use super::real::{Attempt, EXPONENT_BITS, Real, Reals, Stop};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Rational};

/// An enclosure of a complex number. It is indeterminate when no finite one is known, or the number
/// may not exist; every result that depends on it is then indeterminate too.
#[derive(Clone, Debug)]
pub(crate) struct Ball(Option<Complex>);

impl Ball {
    /// The square `(re ± radius, im ± radius)·2^exponent`, or a real interval if there is no `im`.
    pub(crate) fn around(re: Int, im: Option<Int>, radius: u32, exponent: i64) -> Self {
        let part = |middle| Real::around(middle, radius).scaled(exponent);
        Self(Some(Complex { re: part(re), im: im.map_or(Real::ZERO, part) }))
    }

    /// Whether the two may hold the same number.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.0
            .as_ref()
            .zip(other.0.as_ref())
            .is_none_or(|(a, b)| a.re.overlaps(&b.re) && a.im.overlaps(&b.im))
    }

    /// Both parts in units of `2^-bits`, if they are known to within 2 of them.
    pub(crate) fn in_fixed_point(&self, bits: u64) -> Option<[Int; 2]> {
        let z = self.0.as_ref()?;
        let parts = [&z.re, &z.im].map(|part| part.scaled(bits as i64));
        (!parts.iter().any(Real::is_wide)).then(|| parts.map(|part| part.floor()))
    }

    /// The integer inside, if there is exactly one.
    pub(crate) fn unique_integer(&self) -> Option<Int> {
        self.0.as_ref().filter(|z| !z.im.excludes_zero())?.re.unique_integer()
    }

    /// A `k` with `|z| < 2^k`, very negative for 0; `None` if indeterminate.
    pub(crate) fn log2_bound(&self) -> Option<i64> {
        self.0.as_ref().map(|z| z.re.top().max(z.im.top()) + i64::from(!z.im.is_zero()))
    }

    /// Whether the number is proved not to be zero.
    pub(crate) fn excludes_zero(&self) -> bool {
        self.0.as_ref().is_some_and(Complex::excludes_zero)
    }

    /// Whether the number is proved to be real.
    pub(crate) fn is_real(&self) -> bool {
        self.0.as_ref().is_some_and(|z| z.im.is_zero())
    }

    fn known(&self) -> Attempt<&Complex> {
        self.0.as_ref().ok_or(Stop::Indeterminate)
    }
}

/// Ball arithmetic at one working precision. Its methods fail only when the budget is spent.
///
/// Radii grow with cancellation and with large arguments, so callers raise the precision until a
/// result is narrow enough.
#[derive(Clone, Copy)]
pub(crate) struct Balls<'b>(Reals<'b>);

impl<'b> Balls<'b> {
    pub(crate) fn new(precision_bits: u64, budget: &'b Budget) -> Self {
        Self(Reals { precision: precision_bits.clamp(16, 1 << EXPONENT_BITS), budget })
    }

    pub(crate) fn precision(&self) -> u64 {
        self.0.precision
    }

    fn enclose(&self, operation: impl FnOnce(Complexes) -> Attempt<Complex>) -> Result<Ball> {
        self.0.budget.poll()?;
        Int::reserve_bits(8.0 * self.0.precision as f64, self.0.budget)?;
        match operation(Complexes(self.0)) {
            Ok(z) => Ok(Ball(Some(z))),
            Err(Stop::Indeterminate) => Ok(Ball(None)),
            Err(Stop::Budget(error)) => Err(error),
        }
    }

    pub(crate) fn rational(&self, q: &Rational) -> Result<Ball> {
        let part = |n: &Int| self.0.finer(4).round(Real::exact(n.clone()));
        self.enclose(|_| Ok(Complex::real(self.0.div(&part(q.numerator())?, &part(q.denominator())?)?)))
    }

    pub(crate) fn int(&self, n: &Int) -> Result<Ball> {
        self.enclose(|_| self.0.round(Real::exact(n.clone())).map(Complex::real))
    }

    pub(crate) fn neg(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|_| Ok(a.known()?.neg()))
    }

    pub(crate) fn i(&self) -> Result<Ball> {
        self.enclose(|_| Ok(Complex { re: Real::ZERO, im: Real::ONE }))
    }

    pub(crate) fn pi(&self) -> Result<Ball> {
        self.enclose(|_| self.0.pi().map(Complex::real))
    }

    pub(crate) fn add(&self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.enclose(|field| field.add(a.known()?, b.known()?))
    }

    pub(crate) fn sub(&self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.enclose(|field| field.add(a.known()?, &b.known()?.neg()))
    }

    pub(crate) fn mul(&self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.enclose(|field| field.mul(a.known()?, b.known()?))
    }

    pub(crate) fn div(&self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.enclose(|field| field.div(a.known()?, b.known()?))
    }

    pub(crate) fn pow_int(&self, a: &Ball, exponent: u64) -> Result<Ball> {
        self.enclose(|field| field.pow(a.known()?, exponent))
    }

    /// The principal root; indeterminate for the degree 0.
    pub(crate) fn root(&self, a: &Ball, degree: u64) -> Result<Ball> {
        self.enclose(
            |field| if degree == 0 { Err(Stop::Indeterminate) } else { field.root(a.known()?, degree) },
        )
    }

    pub(crate) fn exp(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|field| field.exp(a.known()?))
    }

    /// The principal logarithm.
    pub(crate) fn log(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|field| field.log(a.known()?))
    }

    pub(crate) fn sin(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|field| field.cos_sin(a.known()?).map(|[_, sin]| sin))
    }

    pub(crate) fn cos(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|field| field.cos_sin(a.known()?).map(|[cos, _]| cos))
    }

    pub(crate) fn abs(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|field| field.abs(a.known()?).map(Complex::real))
    }

    pub(crate) fn re(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|_| Ok(Complex::real(a.known()?.re.clone())))
    }

    pub(crate) fn im(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|_| Ok(Complex::real(a.known()?.im.clone())))
    }

    pub(crate) fn conjugate(&self, a: &Ball) -> Result<Ball> {
        self.enclose(|_| Ok(a.known()?.conjugate()))
    }

    /// The lower and upper ends of the real part, then of the imaginary part; `None` if indeterminate.
    pub(crate) fn bounds(&self, a: &Ball) -> Result<Option<[[Rational; 2]; 2]>> {
        a.0.as_ref().map(|z| Ok([z.re.bounds(self.0.budget)?, z.im.bounds(self.0.budget)?])).transpose()
    }
}
