//! Lehmer's gcd: runs of Euclid's quotients are found on leading words, then applied in one pass.

use num_integer::Integer;

use super::int::Int;
use crate::budget::Budget;
use crate::error::Result;

/// Sends `(a, b)` to `(m[0]·a + m[1]·b, m[2]·a + m[3]·b)`.
type Matrix = [i64; 4];

impl Int {
    /// The non-negative greatest common divisor.
    pub(crate) fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        match (self.to_i64(), other.to_i64()) {
            (Some(1), _) | (_, Some(1)) => Ok(Self::ONE),
            (Some(a), Some(b)) => Ok(Self::from(a.unsigned_abs().gcd(&b.unsigned_abs()))),
            _ => euclid(self, other, None, budget),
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
        let mut cofactors = [Self::ONE, Self::ZERO];
        let gcd = euclid(self, other, Some(&mut cofactors), budget)?;
        let [u, _] = cofactors;
        Ok((gcd, if self.is_negative() { -u } else { u }))
    }

    /// The inverse in `0..modulus`, if there is one.
    pub(crate) fn inverse_mod(&self, modulus: &Self, budget: &Budget) -> Result<Option<Self>> {
        let (gcd, u) = self.gcd_cofactor(modulus, budget)?;
        Ok(gcd.is_one().then(|| u % modulus))
    }
}

fn euclid(a: &Int, b: &Int, mut cofactors: Option<&mut [Int; 2]>, budget: &Budget) -> Result<Int> {
    let (mut a, mut b): (Vec<u64>, Vec<u64>) = (a.limbs().collect(), b.limbs().collect());
    while !b.is_empty() {
        if a.len() > 8 {
            budget.poll()?;
        }
        if let Some(m) = leading_quotients(&a, &b) {
            apply(m, &mut a, &mut b);
            if let Some([u, v]) = cofactors.as_deref_mut() {
                (*u, *v) = (&*u * m[0] + &*v * m[1], &*u * m[2] + &*v * m[3]);
            }
        } else {
            let (quotient, remainder) =
                Int::from_limbs(false, &a).divide(&Int::from_limbs(false, &b), budget)?;
            a = std::mem::replace(&mut b, remainder.limbs().collect());
            if let Some([u, v]) = cofactors.as_deref_mut() {
                (*u, *v) = (v.clone(), &*u - quotient.times(v, budget)?);
            }
        }
    }
    Ok(Int::from_limbs(false, &a))
}

/// The steps that the leading 62 bits prove (Knuth's test), if there are any.
fn leading_quotients(a: &[u64], b: &[u64]) -> Option<Matrix> {
    let top = a.len().checked_sub(1).filter(|_| b.len() <= a.len())?;
    let pair = |n: &[u64]| {
        let word = |index: usize| u128::from(n.get(index).copied().unwrap_or(0));
        if top == 0 { word(0) } else { word(top) << 64 | word(top - 1) }
    };
    let (x, y) = (pair(a), pair(b));
    let shift = (128 - (x | y).leading_zeros()).saturating_sub(62);
    let (mut x, mut y) = ((x >> shift) as i64, (y >> shift) as i64);
    let mut m = [1, 0, 0, 1];
    // Without a shift the leading bits are the whole numbers, and every quotient is right.
    let slack = i64::from(shift > 0);
    while y + slack * m[2] > 0 && y + slack * m[3] > 0 {
        let q = (x + slack * m[0]) / (y + slack * m[2]);
        if q != (x + slack * m[1]) / (y + slack * m[3]) {
            break;
        }
        m = [m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]];
        (x, y) = (y, x - q * y);
    }
    (m[1] != 0).then_some(m)
}

fn apply(m: Matrix, a: &mut Vec<u64>, b: &mut Vec<u64>) {
    b.resize(a.len(), 0);
    let m = m.map(i128::from);
    let (mut first, mut second) = (0i128, 0i128);
    for (x, y) in a.iter_mut().zip(b.iter_mut()) {
        first += m[0] * i128::from(*x) + m[1] * i128::from(*y);
        second += m[2] * i128::from(*x) + m[3] * i128::from(*y);
        (*x, *y) = (first as u64, second as u64);
        first >>= 64;
        second >>= 64;
    }
    for n in [a, b] {
        while n.pop_if(|top| *top == 0).is_some() {}
    }
}
