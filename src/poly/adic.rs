//! Polynomials over the p-adic integers, to finite precision, in flat arrays of digits.
//!
//! The base is a power of p that fits a word. Reducing modulo a power of it, or dividing by one, only drops
//! digits, and no coefficient has an allocation of its own.

use std::ops::Range;

use crate::budget::Budget;
use crate::error::Result;
use crate::num::ntt::{PRIMES, Plan};
use crate::num::thresholds::{ADIC_NTT_RATIO, ADIC_SPLIT_DIGITS};
use crate::num::{Int, Modulus};

/// Bases up to this size keep most products within two transform primes.
pub(crate) const BASE_BITS: u32 = 41;

/// Leading coefficients may be zero. Digits past the width count as zero.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct AdicPoly {
    /// Digits in each coefficient; at least one.
    width: usize,
    digits: Vec<u64>,
}

impl AdicPoly {
    /// From coefficients below the base.
    pub(crate) fn from_words(digits: Vec<u64>) -> Self {
        Self { width: 1, digits }
    }

    pub(crate) fn len(&self) -> usize {
        self.digits.len() / self.width
    }

    fn coefficient(&self, power: usize) -> &[u64] {
        self.digits.get(power * self.width..(power + 1) * self.width).unwrap_or(&[])
    }

    /// The first digit of each coefficient.
    pub(crate) fn low_digits(&self) -> impl Iterator<Item = u64> {
        self.digits.iter().copied().step_by(self.width)
    }

    /// Keeps some digits of each coefficient.
    pub(crate) fn slice(&self, places: Range<usize>) -> Self {
        let digit = |c: &[u64], place: usize| c.get(place).copied().unwrap_or(0);
        let mut digits = Vec::with_capacity(self.len() * places.len());
        for c in self.digits.chunks_exact(self.width) {
            digits.extend(places.clone().map(|place| digit(c, place)));
        }
        Self { width: places.len(), digits }
    }
}

/// Arithmetic modulo `base^width`.
#[derive(Clone, Copy)]
pub(crate) struct Adic<'b> {
    pub(crate) base: Modulus,
    pub(crate) width: usize,
    pub(crate) budget: &'b Budget,
}

impl Adic<'_> {
    pub(crate) fn modulus(&self) -> Result<Int> {
        self.power(self.width)
    }

    fn power(&self, exponent: usize) -> Result<Int> {
        Int::from(self.base.get()).pow(exponent as u64, self.budget)
    }

    pub(crate) fn encode(&self, coefficients: &[Int]) -> Result<AdicPoly> {
        let (modulus, mut digits) = (self.modulus()?, vec![0; coefficients.len() * self.width]);
        for (turn, (c, slots)) in coefficients.iter().zip(digits.chunks_exact_mut(self.width)).enumerate() {
            self.budget.poll_at(turn)?;
            self.write_digits(&c.divide(&modulus, self.budget)?.1, slots)?;
        }
        Ok(AdicPoly { width: self.width, digits })
    }

    fn write_digits(&self, n: &Int, slots: &mut [u64]) -> Result<()> {
        if slots.len() > ADIC_SPLIT_DIGITS {
            let (low, high) = slots.split_at_mut(slots.len() / 2);
            let (quotient, remainder) = n.divide(&self.power(low.len())?, self.budget)?;
            self.write_digits(&remainder, low)?;
            return self.write_digits(&quotient, high);
        }
        let mut limbs: Vec<u64> = n.limbs().collect();
        for slot in slots {
            for limb in limbs.iter_mut().rev() {
                (*limb, *slot) = self.base.divide_wide(u128::from(*slot) << 64 | u128::from(*limb));
            }
            limbs.pop_if(|limb| *limb == 0);
        }
        Ok(())
    }

    pub(crate) fn decode(&self, f: &AdicPoly) -> Result<Vec<Int>> {
        f.digits.chunks_exact(f.width).map(|digits| self.read_digits(digits)).collect()
    }

    fn read_digits(&self, digits: &[u64]) -> Result<Int> {
        if digits.len() > ADIC_SPLIT_DIGITS {
            let (low, high) = digits.split_at(digits.len() / 2);
            let high = self.read_digits(high)?.times(&self.power(low.len())?, self.budget)?;
            return Ok(high + self.read_digits(low)?);
        }
        let mut limbs = Vec::with_capacity(digits.len());
        for &digit in digits.iter().rev() {
            let mut carry = digit;
            for limb in &mut limbs {
                let wide = u128::from(*limb) * u128::from(self.base.get()) + u128::from(carry);
                (*limb, carry) = (wide as u64, (wide >> 64) as u64);
            }
            limbs.extend((carry > 0).then_some(carry));
        }
        Ok(Int::from_limbs(false, &limbs))
    }

    /// `a + b·base^shift`.
    pub(crate) fn add_shifted(&self, a: &AdicPoly, b: &AdicPoly, shift: usize) -> AdicPoly {
        self.combine(a, b, 1, shift)
    }

    pub(crate) fn sub(&self, a: &AdicPoly, b: &AdicPoly) -> AdicPoly {
        self.combine(a, b, -1, 0)
    }

    fn combine(&self, a: &AdicPoly, b: &AdicPoly, sign: i64, shift: usize) -> AdicPoly {
        let (base, mut sum) = (self.base.get().cast_signed(), a.slice(0..self.width));
        sum.digits.resize(a.len().max(b.len()) * self.width, 0);
        for (own, other) in sum.digits.chunks_exact_mut(self.width).zip(b.digits.chunks_exact(b.width)) {
            let mut carry = 0;
            for (x, y) in own[shift..].iter_mut().zip(other.iter().chain(std::iter::repeat(&0))) {
                let digit = x.cast_signed() + sign * y.cast_signed() + carry;
                carry = i64::from(digit >= base) - i64::from(digit < 0);
                *x = (digit - carry * base).cast_unsigned();
            }
        }
        sum
    }

    pub(crate) fn mul(&self, a: &AdicPoly, b: &AdicPoly) -> Result<AdicPoly> {
        self.window(a, b, 0..a.len() + b.len() - 1)
    }

    /// Some of the coefficients of `a·b`. A window in the middle costs less than the whole.
    pub(crate) fn window(&self, a: &AdicPoly, b: &AdicPoly, powers: Range<usize>) -> Result<AdicPoly> {
        let places = |f: &AdicPoly| f.width.min(self.width);
        let (terms, stride) = (a.len().min(b.len()).min(powers.len()), places(a) + places(b) - 1);
        let mut product =
            AdicPoly { width: self.width, digits: Vec::with_capacity(powers.len() * self.width) };
        if terms * places(a) * places(b) >= *ADIC_NTT_RATIO * stride {
            self.window_by_transform(a, b, powers, &mut product.digits)?;
            return Ok(product);
        }
        let (a_length, b_length, mut sums) = (a.len(), b.len(), vec![0u128; self.width]);
        for power in powers {
            self.budget.poll_at(power)?;
            let first = (power + 1).saturating_sub(b_length).min(a_length);
            let count = (power + 1).min(a_length) - first;
            for (place, sum) in sums.iter_mut().enumerate() {
                *sum = 0;
                for own in (place + 1).saturating_sub(b.width)..(place + 1).min(a.width) {
                    for k in first..first + count {
                        let other = b.digits[(power - k) * b.width + place - own];
                        *sum += u128::from(a.digits[k * a.width + own]) * u128::from(other);
                    }
                }
            }
            self.carry(sums.iter().copied(), &mut product.digits);
        }
        Ok(product)
    }

    fn window_by_transform(
        &self,
        a: &AdicPoly,
        b: &AdicPoly,
        powers: Range<usize>,
        digits: &mut Vec<u64>,
    ) -> Result<()> {
        let places = |f: &AdicPoly| f.width.min(self.width);
        let stride = places(a) + places(b) - 1;
        // Only these terms reach the window.
        let needed = |f: &AdicPoly, other: &AdicPoly| {
            (powers.start + 1).saturating_sub(other.len())..f.len().min(powers.end)
        };
        let (left, right) = (needed(a, b), needed(b, a));
        let start = powers.start - left.start - right.start;
        // What wraps around lands below the window.
        let period = (start + powers.len()).max(left.len() + right.len() - 1 - start);
        let summands = left.len().min(right.len()) * places(a).min(places(b));
        let bits = 2.0 * (self.base.get() as f64).log2() + (summands as f64).log2();
        let plan = Plan::new(period * stride, bits, self.budget)?;
        let transform = |f: &AdicPoly, terms: Range<usize>| {
            let mut words = vec![0; terms.len() * stride];
            for (slots, power) in words.chunks_exact_mut(stride).zip(terms) {
                slots[..places(f)].copy_from_slice(bytemuck::cast_slice(&f.coefficient(power)[..places(f)]));
            }
            plan.forward(&words, self.budget)
        };
        let mut spectrum = transform(a, left)?;
        plan.multiply(&mut spectrum, &transform(b, right)?);
        let entries = plan.backward(spectrum, self.budget)?;
        let entry = entries.reader::<3>();
        for power in start..start + powers.len() {
            let sum = |place| {
                let [x, y, z] =
                    if place < stride { entry(power * stride + place) } else { [0; 3] }.map(i128::from);
                (x + i128::from(PRIMES[0]) * (y + i128::from(PRIMES[1]) * z)).cast_unsigned()
            };
            self.carry((0..self.width).map(sum), digits);
        }
        Ok(())
    }

    /// Appends the digits of one coefficient, given as sums of products of digits.
    #[inline(always)]
    fn carry(&self, sums: impl Iterator<Item = u128>, digits: &mut Vec<u64>) {
        let (base, mut carry) = (u128::from(self.base.get()), 0);
        digits.extend(sums.map(|sum| {
            let total = sum + carry;
            let digit;
            (carry, digit) = if total >> 64 < base {
                let (quotient, remainder) = self.base.divide_wide(total);
                (u128::from(quotient), remainder)
            } else {
                (total / base, (total % base) as u64)
            };
            digit
        }));
    }

    /// The first `length ≤ 2·deg f` terms of `1/f` in `1/x`, for a monic `f`: the quotient of a power of x by it.
    pub(crate) fn reciprocal(&self, f: &AdicPoly, length: usize) -> Result<AdicPoly> {
        if length == 1 {
            return Ok(AdicPoly::from_words(vec![1]).slice(0..self.width));
        }
        let (degree, known, new) = (f.len() - 1, length.div_ceil(2), length / 2);
        let head = self.reciprocal(f, known)?;
        let error = self.window(f, &head, degree - new..degree)?;
        let tail = self.window(&error, &head, known - 1..length - 1)?;
        let mut series = self.sub(&AdicPoly::from_words(Vec::new()), &tail);
        series.digits.extend(head.digits);
        Ok(series)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::PolyRing;
    use crate::ring::axioms::for_seeds;
    use crate::ring::{Residues, Ring};

    #[test]
    fn agrees_with_arithmetic_on_residues() {
        for_seeds(150, |random| {
            let (base, budget) =
                ([1 << 41, 3u64.pow(25), 10_007][random.below(3) as usize], Budget::UNLIMITED);
            let (length, width) = [(9, 4), (250, 6), (4, 150)][random.below(3) as usize];
            let mut ring =
                || Adic { base: Modulus::new(base), width: 1 + random.below(width) as usize, budget };
            let [adic, left, right] = [ring(), ring(), ring()];
            let modulus = adic.modulus()?;
            let polys = PolyRing::new(Residues::new(&modulus, budget));
            let mut monic = |own: Adic| -> Result<_> {
                let bound = own.modulus()?;
                let mut f: Vec<Int> = (0..=random.below(length)).map(|_| random.int_below(&bound)).collect();
                f.push(Int::ONE);
                Ok((own.encode(&f)?, polys.poly(f.iter().map(|c| polys.base.int(c)).collect())))
            };
            let ((a, f), (b, g)) = (monic(left)?, monic(right)?);
            assert_eq!(polys.poly(adic.decode(&adic.sub(&a, &b))?), polys.sub(&f, &g)?);
            assert_eq!(polys.poly(adic.decode(&adic.add_shifted(&a, &b, 0))?), polys.add(&f, &g)?);
            let product = polys.mul(&f, &g)?.into_coefficients();
            let start = random.below(product.len() as u64) as usize;
            let end = start + 1 + random.below((product.len() - start) as u64) as usize;
            assert_eq!(adic.decode(&adic.window(&a, &b, start..end)?)?, product[start..end]);
            let terms = 1 + random.below(2 * f.degree() as u64) as usize;
            let quotient = polys.divide(&polys.shifted_up(&polys.one(), f.degree() + terms - 1), &f)?.0;
            assert_eq!(polys.poly(adic.decode(&adic.reciprocal(&a, terms)?)?), quotient);
            Ok(())
        });
    }
}
