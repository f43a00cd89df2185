//! Loops over slices of residues modulo a word, with the reductions delayed or vectorised.

use super::simd::{kernel, vectorized};
use super::word::{Modulus, mul_high};

/// The product of two words known to fit 32 bits, in the form that compiles to one vector instruction.
#[inline(always)]
fn narrow_mul(a: u64, b: u64) -> u64 {
    (a & 0xffff_ffff) * (b & 0xffff_ffff)
}

/// Whether `count` products of residues can be added up in one word.
fn sums_fit_a_word(modulus: &Modulus, count: usize) -> bool {
    let largest = modulus.get() - 1;
    largest.checked_mul(largest).and_then(|square| square.checked_mul(count.max(1) as u64)).is_some()
}

fn sums_fit_two_words(modulus: &Modulus, count: usize) -> bool {
    count.checked_ilog2().unwrap_or(0) < 2 * modulus.get().leading_zeros()
}

#[inline(always)]
fn reduce_wide(modulus: &Modulus, value: u128) -> u64 {
    modulus.reduce_pair(modulus.reduce((value >> 64) as u64), value as u64)
}

/// `target += scale·source`.
pub(crate) fn add_scaled(modulus: &Modulus, target: &mut [u64], scale: u64, source: &[u64]) {
    let n = modulus.get();
    if n >> 63 == 1 || source.len() < 4 {
        for (y, &x) in target.iter_mut().zip(source) {
            *y = modulus.add(*y, modulus.mul(scale, x));
        }
        return;
    }
    // Shoup's trick: with scale/n precomputed, one high product gives each quotient to within one.
    let ratio = modulus.divide_wide(u128::from(scale) << 64).0;
    let fold = move |x: u64| x.min(x.wrapping_sub(n));
    if n >> 32 == 0 {
        vectorized!(kernel(), {
            // Copies, which the stores cannot alias.
            let (scale, ratio, n, fold) = (scale, ratio, n, fold);
            for (y, &x) in target.iter_mut().zip(source) {
                *y = fold(*y + fold(narrow_mul(scale, x) - narrow_mul(narrow_mul(ratio >> 32, x) >> 32, n)));
            }
        });
    } else {
        for (y, &x) in target.iter_mut().zip(source) {
            *y =
                modulus.add(*y, fold(scale.wrapping_mul(x).wrapping_sub(mul_high(ratio, x).wrapping_mul(n))));
        }
    }
}

pub(crate) fn dot(modulus: &Modulus, a: &[u64], b: &[u64]) -> u64 {
    if sums_fit_a_word(modulus, a.len()) {
        let sum = || a.iter().zip(b).map(|(&x, &y)| narrow_mul(x, y)).sum();
        return modulus.reduce(if a.len() < 16 { sum() } else { vectorized!(kernel(), sum()) });
    }
    if sums_fit_two_words(modulus, a.len()) {
        return reduce_wide(modulus, a.iter().zip(b).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum());
    }
    let (mut sum, mut overflow) = (0u128, 0u64);
    for (&x, &y) in a.iter().zip(b) {
        let (next, carry) = sum.overflowing_add(u128::from(x) * u128::from(y));
        (sum, overflow) = (next, overflow + u64::from(carry));
    }
    let high = modulus.reduce_pair(modulus.reduce(overflow), (sum >> 64) as u64);
    modulus.reduce_pair(high, sum as u64)
}

/// Dot products of `row` with each of the columns laid end to end in `columns`.
pub(crate) fn dots(modulus: &Modulus, row: &[u64], columns: &[u64]) -> Vec<u64> {
    let length = row.len();
    let mut out = Vec::with_capacity(columns.len() / length);
    let mut groups = columns.chunks_exact(4 * length);
    if sums_fit_a_word(modulus, length) {
        // Four columns at once share the loads of the row and hide the latency of the sums.
        vectorized!(kernel(), {
            for group in groups.by_ref() {
                let column = |k: usize| &group[k * length..][..length];
                let (a, b, c, d) = (column(0), column(1), column(2), column(3));
                let mut sums = [0u64; 4];
                for (k, &x) in row.iter().enumerate() {
                    sums[0] += narrow_mul(x, a[k]);
                    sums[1] += narrow_mul(x, b[k]);
                    sums[2] += narrow_mul(x, c[k]);
                    sums[3] += narrow_mul(x, d[k]);
                }
                out.extend(sums.map(|sum| modulus.reduce(sum)));
            }
        });
    } else if sums_fit_two_words(modulus, length) {
        for pair in columns.chunks_exact(2 * length) {
            let (left, right) = pair.split_at(length);
            let mut sums = [0u128; 2];
            for ((&x, &a), &b) in row.iter().zip(left).zip(right) {
                sums[0] += u128::from(x) * u128::from(a);
                sums[1] += u128::from(x) * u128::from(b);
            }
            out.extend(sums.map(|sum| reduce_wide(modulus, sum)));
        }
    }
    let rest = &columns[out.len() * length..];
    out.extend(rest.chunks_exact(length).map(|column| dot(modulus, row, column)));
    out
}
