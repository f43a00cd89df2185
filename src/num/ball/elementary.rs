//! π, and the exponential, cosine and sine of a real interval.

use super::real::{Attempt, EXPONENT_BITS, Real, Reals, Stop};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// Extra bits that absorb the rounding errors of a series.
const GUARD: u64 = 32;

impl Reals<'_> {
    /// By the Chudnovskys' series, whose term `k` is below `2^(94 − 47k)`.
    pub(super) fn pi(self) -> Attempt<Real> {
        let fine = self.finer(GUARD);
        let terms = fine.precision / 47 + 3;
        let [_, denominator, numerator] = chudnovsky(0, terms, self.budget)?;
        let sum = fine.div(&Real::exact(numerator), &Real::exact(denominator))?;
        let sum = fine.add(&sum, &Real::within(94 - 47 * terms as i64))?;
        let scale = fine.mul(&fine.sqrt(&Real::exact(10_005.into()))?, &Real::exact(426_880.into()))?;
        self.div(&scale, &sum)
    }

    pub(super) fn exp(self, x: &Real) -> Attempt<Real> {
        if x.top() > EXPONENT_BITS {
            return Err(Stop::Indeterminate);
        }
        let (fine, halvings) = self.halving(x);
        let [even, odd] = fine.series(&x.scaled(-halvings), false)?;
        self.round((0..halvings).try_fold(fine.add(&even, &odd)?, |power, _| fine.mul(&power, &power))?)
    }

    pub(super) fn cosh_sinh(self, x: &Real) -> Attempt<[Real; 2]> {
        // Near 0 the difference of the exponentials would cancel.
        let fine = self.finer(self.precision.isqrt() + GUARD);
        if self.halving(x).1 == 0 {
            return fine.series(x, false);
        }
        let (rising, falling) = (fine.exp(x)?.scaled(-1), fine.exp(&x.neg())?.scaled(-1));
        Ok([self.add(&rising, &falling)?, self.sub(&rising, &falling)?])
    }

    pub(super) fn cos_sin(self, x: &Real) -> Attempt<[Real; 2]> {
        if x.is_wide() || x.top() > self.precision as i64 {
            return Ok([Real::within(0), Real::within(0)]);
        }
        let x = if x.top() > 2 { self.less_whole_turns(x)? } else { x.clone() };
        let (fine, halvings) = self.halving(&x);
        let [mut cos, mut sin] = fine.series(&x.scaled(-halvings), true)?;
        for _ in 0..halvings {
            (cos, sin) =
                (fine.sub(&Real::ONE, &fine.mul(&sin, &sin)?.scaled(1))?, fine.mul(&sin, &cos)?.scaled(1));
        }
        Ok([self.round(cos)?, self.round(sin)?])
    }

    fn less_whole_turns(self, x: &Real) -> Attempt<Real> {
        let fine = self.finer(x.top().unsigned_abs() + GUARD);
        let turn = fine.pi()?.scaled(1);
        let turns = Real::exact(fine.div(&x.midpoint(), &turn)?.floor());
        fine.sub(x, &fine.mul(&turns, &turn)?)
    }

    /// How often to halve `x` so that series and doublings cost alike, and the precision that they need.
    fn halving(self, x: &Real) -> (Self, i64) {
        let halvings = (x.top() + self.precision.isqrt() as i64).max(0);
        (self.finer(halvings.unsigned_abs() + GUARD), halvings)
    }

    /// cosh and sinh, or with `alternating` signs cos and sin, for `|x| ≤ 1/2`.
    fn series(self, x: &Real, alternating: bool) -> Attempt<[Real; 2]> {
        let (mut sums, mut term, mut k) = ([Real::ONE, x.clone()], x.clone(), 1usize);
        while !term.is_zero() && term.top() > x.top() - self.precision as i64 {
            self.budget.poll_at(k)?;
            k += 1;
            // Small terms need few bits.
            let coarse = Self { precision: self.precision - x.top().abs_diff(term.top()) + GUARD, ..self };
            let product = coarse.mul(&term, &coarse.round(x.clone())?)?;
            term = coarse.div(&product, &Real::exact(k.into()))?;
            let signed = if alternating && k % 4 >= 2 { term.neg() } else { term.clone() };
            sums[k % 2] = self.add(&sums[k % 2], &signed)?;
        }
        // The remaining terms add up to less than the last.
        let tail = term.symmetric();
        Ok([self.add(&sums[0], &tail)?, self.add(&sums[1], &tail)?])
    }
}

/// Binary splitting of the terms `start..end`: the product of their ratios is `P/Q`, and their sum `T/Q`.
fn chudnovsky(start: u64, end: u64, budget: &Budget) -> Result<[Int; 3]> {
    if end - start == 1 {
        let k = Int::from(start);
        let (p, q) = match start {
            0 => (Int::ONE, Int::ONE),
            _ => (-(&k * 6 - 5) * (&k * 2 - 1) * (&k * 6 - 1), &k * &k * &k * (640_320i64.pow(3) / 24)),
        };
        let t = &p * (k * 545_140_134 + 13_591_409);
        return Ok([p, q, t]);
    }
    let middle = start.midpoint(end);
    let ([p, q, t], [next_p, next_q, next_t]) =
        (chudnovsky(start, middle, budget)?, chudnovsky(middle, end, budget)?);
    Ok([
        p.times(&next_p, budget)?,
        q.times(&next_q, budget)?,
        t.times(&next_q, budget)? + p.times(&next_t, budget)?,
    ])
}
