//! Reading the entries of a convolution from its images. A transform leaves entry `k` at place `−k`.

use std::ops::Range;

use bytemuck::cast_slice;

use super::lanes::ROUNDER;
use super::passes::CacheLine;
use crate::num::simd::{kernel, vectorized};

/// The result of a convolution, each entry by a centred multiple of its residue modulo each prime.
pub(crate) struct Images(pub(super) Vec<Vec<CacheLine>>);

impl Images {
    #[inline(always)]
    pub(crate) fn entry(&self, index: usize) -> impl Iterator<Item = f64> + '_ {
        let place = index.wrapping_neg() & (8 * self.0[0].len() - 1);
        self.0.iter().map(move |row| row[place / 8].0[place % 8])
    }
}

/// The result of a convolution, each entry as signed digits `d0 + P0·(d1 + P1·(d2 + …))` in the primes.
pub(crate) struct Digits(pub(super) Vec<Vec<CacheLine>>);

impl Digits {
    /// A reader of the first `N` digits of any entry; digits past the plan's primes are zero.
    #[inline(always)]
    pub(crate) fn reader<const N: usize>(&self) -> impl Fn(usize) -> [i64; N] + Sync + '_ {
        let rows: [&[f64]; N] = std::array::from_fn(|k| self.0.get(k).map_or(&[][..], |row| cast_slice(row)));
        let mask = rows[0].len() - 1;
        move |index| rows.map(|row| row.get(index.wrapping_neg() & mask).map_or(0, |&digit| nearest(digit)))
    }

    /// Entries modulo a number below 2^63, given the centred residue of the weight of each digit.
    ///
    /// Floats find each quotient to within one, so that wrapping words can hold the remainder.
    pub(crate) fn residues<const N: usize>(
        &self,
        modulus: u64,
        weights: [i64; N],
        wanted: Range<usize>,
    ) -> Vec<u64> {
        let rows: [&[f64]; N] = std::array::from_fn(|k| cast_slice(&self.0[k]));
        let ratios =
            weights.map(|w| ((i128::from(w) << 64) / i128::from(modulus)) as f64 / (1u128 << 64) as f64);
        let mut residues = vec![0; wanted.len()];
        let skipped = usize::from(wanted.start == 0 && !wanted.is_empty());
        let (first, rest) = residues.split_at_mut(skipped);
        let end = rows[0].len() + 1 - (wanted.start + skipped).max(1);
        for (slots, end) in [(first, skipped), (rest, end)] {
            vectorized!(kernel(), {
                // Copies, which the stores cannot alias.
                let (modulus, weights, ratios) = (modulus.cast_signed(), weights, ratios);
                let rows: [&[f64]; N] = std::array::from_fn(|k| &rows[k][end - slots.len()..][..slots.len()]);
                for index in 0..slots.len() {
                    let (mut quotient, mut sum) = (0.0, 0i64);
                    for k in 0..N {
                        quotient += rows[k][index] * ratios[k];
                        sum = sum.wrapping_add(nearest(rows[k][index]).wrapping_mul(weights[k]));
                    }
                    let remainder = sum.wrapping_sub(nearest(quotient).wrapping_mul(modulus));
                    slots[index] = (remainder + (remainder >> 63 & modulus)).cast_unsigned();
                }
                slots.reverse();
            });
        }
        residues
    }
}

/// Rounds a float below 2^51. A cast would also test for overflow.
#[inline(always)]
fn nearest(value: f64) -> i64 {
    (value + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()).cast_signed()
}
