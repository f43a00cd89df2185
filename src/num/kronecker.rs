//! Products of integer polynomials, and of huge integers, through the NTT.
//!
//! Each coefficient is cut into signed chunks, spaced so that the chunks of two coefficients of the
//! product never overlap.

use super::int::Int;
use super::ntt::{Blocks, Digits, PRIMES, Plan};
use super::parallel;
use super::thresholds::NTT_PARALLEL;
use crate::budget::Budget;
use crate::error::Result;

/// The coefficients of the product of two non-empty polynomials.
pub(crate) fn convolve(a: &[Int], b: &[Int], budget: &Budget) -> Result<Vec<Int>> {
    let cut = Cut::cheapest(a, b);
    let count = a.len() + b.len() - 1;
    budget.reserve_items((count as u64).saturating_mul(cut.stride as u64), 16)?;
    let (left, right) = if std::ptr::eq(a, b) {
        (cut.spread(a, budget)?, None)
    } else if count * cut.stride < 2 * *NTT_PARALLEL {
        (cut.spread(a, budget)?, Some(cut.spread(b, budget)?))
    } else {
        let [left, right] = parallel::pair(&|k| cut.spread([a, b][k], budget))?;
        (left, Some(right))
    };
    let mut words = [&left, right.as_ref().unwrap_or(&left)];
    words.sort_by_key(|words| words.len());
    let [short, long] = words;
    let Some(blocks) = Blocks::new(short.len(), long.len(), cut.entry_bits, budget)? else {
        let digits = Plan::new(count * cut.stride, cut.entry_bits, budget)?.product(short, long, budget)?;
        drop((left, right));
        return cut.gather_all(count, digits.reader::<3>(), budget);
    };
    let digits = blocks.product(short, long, |digits| digits, budget)?;
    let readers: Vec<_> = digits.iter().map(Digits::reader::<3>).collect();
    let entry = |index| {
        let (block, place) = blocks.locate(index);
        readers.get(block).map_or([0; 3], |reader| reader(place))
    };
    cut.gather_all(count, entry, budget)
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
        let widest = |primes| {
            let (mut fitting, mut low, mut high) = (None, 8, 63);
            while low < high {
                let middle = cut((low + high) / 2);
                if Plan::primes_for(middle.entry_bits) <= primes {
                    (low, fitting) = (middle.chunk_bits + 1, Some(middle));
                } else {
                    high = middle.chunk_bits;
                }
            }
            fitting
        };
        let cost = |cut: &Self| {
            let length = (a.len() + b.len() - 1).saturating_mul(cut.stride);
            let padded = length.checked_next_power_of_two().unwrap_or(usize::MAX);
            padded.saturating_mul(Plan::primes_for(cut.entry_bits)).saturating_add(length)
        };
        (1..=3).filter_map(widest).min_by_key(cost).unwrap_or_else(|| cut(32))
    }

    fn spread(&self, poly: &[Int], budget: &Budget) -> Result<Vec<i64>> {
        let mut words = Vec::with_capacity(poly.len() * self.stride);
        let mask = (1 << self.chunk_bits) - 1;
        for (k, coefficient) in poly.iter().enumerate() {
            words.resize(k * self.stride, 0);
            let sign = if coefficient.is_negative() { -1 } else { 1 };
            let (mut limbs, mut window, mut filled) = (coefficient.limbs(), 0u128, 0);
            for _ in 0..coefficient.bits().div_ceil(u64::from(self.chunk_bits)) {
                if words.len() % (1 << 16) == 1 << 15 {
                    budget.poll()?;
                }
                if filled < self.chunk_bits {
                    window |= u128::from(limbs.next().unwrap_or(0)) << filled;
                    filled += 64;
                }
                words.push(sign * (window as i64 & mask));
                window >>= self.chunk_bits;
                filled -= self.chunk_bits;
            }
        }
        Ok(words)
    }

    /// The first `count` coefficients, from the entries of the product.
    fn gather_all(
        &self,
        count: usize,
        entry: impl Fn(usize) -> [i64; 3] + Sync,
        budget: &Budget,
    ) -> Result<Vec<Int>> {
        let share = (*NTT_PARALLEL).div_ceil(2 * self.stride);
        let part = |part: usize| {
            budget.poll()?;
            let mut limbs = Vec::with_capacity(self.stride + 4);
            let gather =
                |k: usize| self.gather((k * self.stride..(k + 1) * self.stride).map(&entry), &mut limbs);
            Ok((part * share..count.min((part + 1) * share)).map(gather).collect::<Vec<_>>())
        };
        if count <= share {
            return part(0);
        }
        let mut all = Vec::with_capacity(count);
        parallel::map(count.div_ceil(share), &part)?.into_iter().for_each(|part| all.extend(part));
        Ok(all)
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
        Int::from_signed_limbs(limbs)
    }
}
