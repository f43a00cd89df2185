//! Arithmetic modulo a number of a few words, with no allocation but the result's.

use super::dot::{Total, WORDS, add_product};
use super::int::Int;
use super::limbs::{add, subtract_multiple};
use super::word::Modulus;

/// A modulus of two to [`WORDS`] words.
#[derive(Clone)]
pub(crate) struct Divisor {
    length: usize,
    words: [u64; WORDS],
    /// The words, shifted until the top bit is set.
    normalized: [u64; WORDS],
    shift: u32,
    top: Modulus,
}

/// Room for a sum of products, and for the shift that normalises it.
type Wide = [u64; 2 * WORDS + 2];

impl Divisor {
    pub(crate) fn new(modulus: &Int) -> Option<Self> {
        let mut words = [0; WORDS];
        let length = Some(modulus.copy_limbs(&mut words)?.len()).filter(|&length| length > 1)?;
        let (shift, mut normalized) = (words[length - 1].leading_zeros(), words);
        shift_up(&mut normalized[..length], shift);
        Some(Self { length, words, normalized, shift, top: Modulus::new(normalized[length - 1]) })
    }

    /// The residue of an integer of at most about twice the modulus's length.
    pub(crate) fn reduce(&self, n: &Int) -> Option<Int> {
        let mut wide: Wide = [0; _];
        let length = n.copy_limbs(&mut wide[..=2 * self.length])?.len();
        Some(self.residue(n.is_negative(), &mut wide, length))
    }

    /// `start` plus a dot product, reduced. `None` if an operand is negative or longer than the modulus.
    pub(crate) fn add_dot(&self, start: &Int, a: &[Int], b: &[Int]) -> Option<Int> {
        let mut total: Total = [0; _];
        start.copy_limbs(&mut total[..self.length]).filter(|_| !start.is_negative())?;
        match self.length {
            2 => add_short_products::<2>(&mut total, a, b)?,
            3 => add_short_products::<3>(&mut total, a, b)?,
            4 => add_short_products::<4>(&mut total, a, b)?,
            length => {
                let (mut left, mut right) = ([0; WORDS], [0; WORDS]);
                for (x, y) in a.iter().zip(b) {
                    add_product(&mut total, limbs(x, &mut left[..length])?, limbs(y, &mut right[..length])?);
                }
            }
        }
        let mut wide: Wide = [0; _];
        wide[..total.len()].copy_from_slice(&total);
        Some(self.residue(false, &mut wide, 2 * self.length + 1))
    }

    /// The residue of a signed number whose words past `length` are zero, by Knuth's long division.
    fn residue(&self, negative: bool, wide: &mut Wide, length: usize) -> Int {
        // A constant length unrolls the loops.
        match self.length {
            2 => self.divide(2, negative, wide, length),
            3 => self.divide(3, negative, wide, length),
            4 => self.divide(4, negative, wide, length),
            n => self.divide(n, negative, wide, length),
        }
    }

    #[inline(always)]
    fn divide(&self, n: usize, negative: bool, wide: &mut Wide, length: usize) -> Int {
        let divisor = &self.normalized[..n];
        shift_up(&mut wide[..=length], self.shift);
        for k in (0..(length + 1).saturating_sub(n)).rev() {
            let window = &mut wide[k..=k + n];
            if window[n] == 0 && window[n - 1] < divisor[n - 1] {
                continue;
            }
            let head = u128::from(window[n]) << 64 | u128::from(window[n - 1]);
            // The estimate is at most 2 too large.
            let digit = if window[n] < self.top.get() { self.top.divide_wide(head).0 } else { u64::MAX };
            let (low, top) = window.split_at_mut(n);
            top[0] = top[0].wrapping_sub(subtract_multiple(low, digit, divisor));
            while top[0] != 0 {
                top[0] = top[0].wrapping_add(add(low, divisor, u64::MAX).into());
            }
        }
        for k in 0..n {
            wide[k] = wide[k] >> self.shift | wide[k + 1] << 1 << (63 - self.shift);
        }
        if negative && wide[..n].iter().any(|&word| word != 0) {
            let mut complement = self.words;
            subtract_multiple(&mut complement, 1, &wide[..n]);
            return Int::from_limbs(false, &complement[..n]);
        }
        Int::from_limbs(false, &wide[..n])
    }
}

#[inline]
fn limbs<'a>(residue: &Int, buffer: &'a mut [u64]) -> Option<&'a [u64]> {
    residue.copy_limbs(buffer).filter(|_| !residue.is_negative())
}

/// Sums each diagonal of the word products apart, so that no carry has far to go.
fn add_short_products<const N: usize>(total: &mut Total, a: &[Int], b: &[Int]) -> Option<()> {
    const BATCH: usize = 16;
    let (mut diagonals, mut pairs) = ([(0u128, 0u64); 7], [[[0; N]; 2]; BATCH]);
    for (a, b) in a.chunks(BATCH).zip(b.chunks(BATCH)) {
        // Fetching a batch first lets the cache misses overlap, and keeps each sum in registers.
        let pairs = &mut pairs[..a.len().min(b.len())];
        for ((pair, x), y) in pairs.iter_mut().zip(a).zip(b) {
            *pair = [x.to_limbs()?, y.to_limbs()?];
        }
        diagonals = [
            add_diagonal::<N, 0>(diagonals[0], pairs),
            add_diagonal::<N, 1>(diagonals[1], pairs),
            add_diagonal::<N, 2>(diagonals[2], pairs),
            add_diagonal::<N, 3>(diagonals[3], pairs),
            add_diagonal::<N, 4>(diagonals[4], pairs),
            add_diagonal::<N, 5>(diagonals[5], pairs),
            add_diagonal::<N, 6>(diagonals[6], pairs),
        ];
    }
    let mut carry = 0u128;
    for (k, word) in total[..=2 * N].iter_mut().enumerate() {
        let (sum, overflows) = diagonals.get(k).copied().unwrap_or_default();
        carry += u128::from(*word) + u128::from(sum as u64);
        *word = carry as u64;
        carry = (carry >> 64) + (sum >> 64) + (u128::from(overflows) << 64);
    }
    Some(())
}

/// Adds the products of words whose places sum to `K`, counting the overflows.
#[inline(always)]
fn add_diagonal<const N: usize, const K: usize>(start: (u128, u64), pairs: &[[[u64; N]; 2]]) -> (u128, u64) {
    let (mut sum, mut overflows) = start;
    for [left, right] in pairs {
        for i in (K + 1).saturating_sub(N)..N.min(K + 1) {
            let carry;
            (sum, carry) = sum.overflowing_add(u128::from(left[i]) * u128::from(right[K - i]));
            overflows += u64::from(carry);
        }
    }
    (sum, overflows)
}

fn shift_up(words: &mut [u64], shift: u32) {
    let mut carry = 0;
    for word in words {
        (*word, carry) = (*word << shift | carry, *word >> 1 >> (63 - shift));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn matches_plain_remainders() {
        for_seeds(2000, |random| {
            let bits = [130, 256, 1023][random.below(3) as usize];
            let modulus = some_int(random, bits).abs();
            let Some(divisor) = Divisor::new(&modulus) else { return Ok(()) };
            let n = some_int(random, 2 * modulus.bits() + 63);
            assert_eq!(divisor.reduce(&n), Some(&n % &modulus));
            let [a, b] =
                [9, 8].map(|k| (0..k).map(|_| some_int(random, bits) % &modulus).collect::<Vec<_>>());
            let naive = a.iter().zip(&b).fold(a[8].clone(), |sum, (x, y)| sum + x * y);
            assert_eq!(divisor.add_dot(&a[8], &a, &b), Some(naive % &modulus));
            Ok(())
        });
    }
}
