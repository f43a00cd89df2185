//! Gcds of integers. Long ones go by the half-gcd: O(M(n) log n) in place of Lehmer's O(n²).

use num_integer::Integer;

use super::int::Int;
use super::lehmer::{Column, euclid};
use super::parallel;
use super::thresholds::{INT_GCD_BITS, INT_HALF_GCD_BITS, PARALLEL_INT_BITS};
use crate::budget::Budget;
use crate::error::Result;

/// A unimodular matrix, as the images of `(1, 0)` and `(0, 1)`.
type Steps = [Column; 2];

impl Int {
    /// The non-negative greatest common divisor.
    pub(crate) fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        match (self.to_i64(), other.to_i64()) {
            (Some(1), _) | (_, Some(1)) => Ok(Self::ONE),
            (Some(a), Some(b)) => Ok(Self::from(a.unsigned_abs().gcd(&b.unsigned_abs()))),
            _ if self.bits().min(other.bits()) < *INT_GCD_BITS => {
                Ok(last_remainder::<0>([self, other], budget)?.0)
            }
            _ => last_remainder::<0>(shortened([self.abs(), other.abs()], None, budget)?.each_ref(), budget)
                .map(|end| end.0),
        }
    }

    pub(crate) fn lcm(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        Ok(self.divide(&self.gcd(other, budget)?, budget)?.0.times(other, budget)?.abs())
    }

    /// The gcd `g` and the `u` with `u·self ≡ g (mod other)` that Euclid's algorithm gives on the magnitudes.
    pub(crate) fn gcd_cofactor(&self, other: &Self, budget: &Budget) -> Result<(Self, Self)> {
        let (gcd, u) = if let (Some(a), Some(b)) = (self.to_i64(), other.to_i64()) {
            let (mut pair, mut cofactors) = ([a, b].map(i64::unsigned_abs), [1i128, 0]);
            while let Some(quotient) = pair[0].checked_div(pair[1]) {
                pair = [pair[1], pair[0] % pair[1]];
                cofactors = [cofactors[1], cofactors[0] - i128::from(quotient) * cofactors[1]];
            }
            (pair[0].into(), cofactors[0].into())
        } else if self.bits().min(other.bits()) < *INT_GCD_BITS {
            let (gcd, [u]) = last_remainder([self, other], budget)?;
            (gcd, u)
        } else {
            let mut cofactors = [Self::ONE, Self::ZERO];
            let pair = shortened([self.abs(), other.abs()], Some(&mut cofactors), budget)?;
            let (gcd, row) = last_remainder::<2>(pair.each_ref(), budget)?;
            // The steps may not have been Euclid's, whose cofactor is the least.
            let period = other.abs().divide(&gcd, budget)?.0;
            let u = Self::dot(&row, &cofactors, budget)?.divide(&period, budget)?.1;
            (gcd, if &u << 1 > period { u - period } else { u })
        };
        Ok((gcd, if self.is_negative() { -u } else { u }))
    }

    /// The inverse in `0..modulus`, if there is one.
    pub(crate) fn inverse_mod(&self, modulus: &Self, budget: &Budget) -> Result<Option<Self>> {
        let (gcd, u) = self.gcd_cofactor(modulus, budget)?;
        Ok(gcd.is_one().then(|| u % modulus))
    }
}

/// The gcd of the magnitudes, and the cofactors of the first `N` of them.
fn last_remainder<const N: usize>(pair: [&Int; 2], budget: &Budget) -> Result<(Int, [Int; N])> {
    let ([gcd, _], steps) = euclid(pair, 0, budget)?;
    Ok((gcd, steps.map(|[cofactor, _]| cofactor)))
}

/// A pair with the same gcd that is short enough for Lehmer's method. `follower` takes the same steps.
fn shortened(mut pair: Column, mut follower: Option<&mut Column>, budget: &Budget) -> Result<Column> {
    while pair[1].bits() >= *INT_GCD_BITS {
        let steps;
        (steps, pair) = advance(&pair, pair[0].bits() / 4, budget)?;
        if let Some(follower) = &mut follower {
            **follower = apply(&steps, follower, budget)?;
        }
    }
    Ok(pair)
}

/// Takes about `gain` bits off a non-negative pair, or makes one division.
fn advance(pair: &Column, gain: u64, budget: &Budget) -> Result<(Steps, Column)> {
    let [a, b] = pair;
    if b > a || b.bits() + gain <= a.bits() {
        let (quotient, remainder) = a.divide(b, budget)?;
        return Ok(([[Int::ZERO, Int::ONE], [Int::ONE, -quotient]], [b.clone(), remainder]));
    }
    // The leading bits decide all but the last quotient, and a wrong one still keeps the gcd.
    let cut = a.bits().saturating_sub(2 * gain + 64);
    let tops = [a >> cut, b >> cut];
    let lows = [0, 1].map(|k| &pair[k] - (&tops[k] << cut));
    let (mut steps, tops) = reduce(tops, a.bits() - cut - gain, budget)?;
    let lows = apply(&steps, &lows, budget)?;
    let mut pair = [0, 1].map(|k| (&tops[k] << cut) + &lows[k]);
    for k in 0..2 {
        if pair[k].is_negative() {
            steps.iter_mut().chain([&mut pair]).for_each(|column| column[k] = -&column[k]);
        }
    }
    if pair[0] < pair[1] {
        steps.iter_mut().chain([&mut pair]).for_each(|column| column.swap(0, 1));
    }
    Ok((steps, pair))
}

/// Steps that bring the second of a falling pair to at most `goal` bits, over half those of the first.
fn reduce(mut pair: Column, goal: u64, budget: &Budget) -> Result<(Steps, Column)> {
    if pair[0].bits() < *INT_HALF_GCD_BITS {
        return euclid(pair.each_ref(), goal, budget).map(|(pair, steps)| (steps, pair));
    }
    let (mut steps, most) = ([[Int::ONE, Int::ZERO], [Int::ZERO, Int::ONE]], (pair[0].bits() - goal) / 2 + 1);
    while pair[1].bits() > goal {
        let later;
        (later, pair) = advance(&pair, most.min(pair[0].bits() - goal), budget)?;
        steps = [apply(&later, &steps[0], budget)?, apply(&later, &steps[1], budget)?];
    }
    Ok((steps, pair))
}

fn apply(steps: &Steps, [a, b]: &Column, budget: &Budget) -> Result<Column> {
    let entry = |k: usize| Ok(steps[0][k].times(a, budget)? + steps[1][k].times(b, budget)?);
    if steps[0][0].bits().min(a.bits()) < *PARALLEL_INT_BITS {
        Ok([entry(0)?, entry(1)?])
    } else {
        parallel::pair(&entry)
    }
}
