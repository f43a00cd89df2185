//! Products of integer polynomials, and of huge integers, through the NTT.
//!
//! Each coefficient is cut into signed chunks, spaced so that the chunks of two coefficients of the
//! product never overlap.

use rayon::prelude::*;

use super::int::Int;
use super::ntt::{PRIMES, Plan};
use super::thresholds::NTT_PARALLEL;
use crate::budget::Budget;
use crate::error::Result;

/// The coefficients of the product of two non-empty polynomials.
pub(crate) fn convolve(a: &[Int], b: &[Int], budget: &Budget) -> Result<Vec<Int>> {
    let cut = Cut::cheapest(a, b);
    let count = a.len() + b.len() - 1;
    let plan = Plan::new(
        budget.reserve_items((count as u64).saturating_mul(cut.stride as u64), 8)?,
        cut.entry_bits,
        budget,
    )?;
    let mut product = plan.forward(&cut.spread(a), budget)?;
    let factor = if std::ptr::eq(a, b) { product.clone() } else { plan.forward(&cut.spread(b), budget)? };
    plan.multiply(&mut product, &factor);
    drop(factor);
    let digits = plan.backward(product, budget)?;
    let entry = digits.reader::<3>();
    let gather = |limbs: &mut Vec<u64>, k: usize| {
        cut.gather((k * cut.stride..(k + 1) * cut.stride).map(&entry), limbs)
    };
    if plan.length() >= NTT_PARALLEL {
        return Ok((0..count).into_par_iter().map_init(Vec::new, gather).collect());
    }
    let mut limbs = Vec::new();
    Ok((0..count).map(|k| gather(&mut limbs, k)).collect())
}

struct Cut {
    chunk_bits: u32,
    /// Chunks from one coefficient to the next.
    stride: usize,
    entry_bits: f64,
}

impl Cut {
    /// Of the widest cuts that fit one, two and three primes, the one with the least to transform.
    fn cheapest(a: &[Int], b: &[Int]) -> Self {
        let width = |poly: &[Int]| poly.iter().map(Int::bits).max().unwrap_or(0).max(1);
        let (a_bits, b_bits) = (width(a), width(b));
        let cut = |chunk_bits: u32| {
            let size = u64::from(chunk_bits);
            let (a_chunks, b_chunks) = (a_bits.div_ceil(size), b_bits.div_ceil(size));
            let summands = a_chunks.min(b_chunks) as f64 * a.len().min(b.len()) as f64;
            let entry_bits = (a_bits.min(size) + b_bits.min(size)) as f64 + summands.log2();
            Self { chunk_bits, stride: (a_chunks + b_chunks - 1) as usize, entry_bits }
        };
        let widest = |primes| (8..=62).rev().map(cut).find(|cut| Plan::primes_for(cut.entry_bits) <= primes);
        let cost = |cut: &Self| {
            let length = (a.len() + b.len() - 1).saturating_mul(cut.stride);
            let padded = length.checked_next_power_of_two().unwrap_or(usize::MAX);
            padded.saturating_mul(Plan::primes_for(cut.entry_bits)).saturating_add(length)
        };
        (1..=3).filter_map(widest).min_by_key(cost).unwrap_or_else(|| cut(32))
    }

    fn spread(&self, poly: &[Int]) -> Vec<i64> {
        let mut words = Vec::with_capacity(poly.len() * self.stride);
        let mask = (1 << self.chunk_bits) - 1;
        for (k, coefficient) in poly.iter().enumerate() {
            words.resize(k * self.stride, 0);
            let sign = if coefficient.is_negative() { -1 } else { 1 };
            let (mut limbs, mut window, mut filled) = (coefficient.limbs(), 0u128, 0);
            for _ in 0..coefficient.bits().div_ceil(u64::from(self.chunk_bits)) {
                if filled < self.chunk_bits {
                    window |= u128::from(limbs.next().unwrap_or(0)) << filled;
                    filled += 64;
                }
                words.push(sign * (window as i64 & mask));
                window >>= self.chunk_bits;
                filled -= self.chunk_bits;
            }
        }
        words
    }

    /// Adds up one coefficient's entries, each a chunk higher than the last.
    fn gather(&self, mut entries: impl ExactSizeIterator<Item = [i64; 3]>, limbs: &mut Vec<u64>) -> Int {
        let (first, second) = (i128::from(PRIMES[0]), i128::from(PRIMES[1]));
        if self.stride == 1 && self.entry_bits < 126.0 {
            let [a, b, c] = entries.next().unwrap_or_default().map(i128::from);
            return Int::from(a + first * (b + second * c));
        }
        let mask = (1i128 << self.chunk_bits) - 1;
        let (mut carry, mut window, mut filled) = (0i128, 0u128, 0);
        limbs.clear();
        while entries.len() > 0 || (carry != 0 && carry != -1) {
            // An entry can pass 128 bits, so its upper part joins the carry after the shift.
            let [a, b, c] = entries.next().unwrap_or_default().map(i128::from);
            let upper = b + second * c;
            carry += a + first * (upper & mask);
            window |= ((carry & mask) as u128) << filled;
            carry = (carry >> self.chunk_bits) + first * (upper >> self.chunk_bits);
            filled += self.chunk_bits;
            if filled >= 64 {
                limbs.push(window as u64);
                window >>= 64;
                filled -= 64;
            }
        }
        limbs.extend([window as u64 | (carry as u64) << filled, carry as u64]);
        if carry < 0 {
            let mut borrow = true;
            for limb in limbs.iter_mut() {
                (*limb, borrow) = (!*limb).overflowing_add(u64::from(borrow));
            }
        }
        Int::from_limbs(carry < 0, limbs)
    }
}
