//! Loops over slices of residues modulo a word, with the reductions delayed or vectorised.

use super::limbs::Column;
use super::simd::{has_word_products, kernel, vectorized};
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

/// Brings a word below `2n` to below `n`.
#[inline(always)]
fn fold(x: u64, n: u64) -> u64 {
    x.min(x.wrapping_sub(n))
}

/// Runs `$body` on `$count` residues, with `$times` the quickest product by `$scale` and `$plus` the sum.
///
/// By Shoup's trick, with scale/n precomputed, one high product gives each quotient to within one.
macro_rules! with_multiplier {
    ($modulus:expr, $scale:expr, $count:expr, |$times:ident, $plus:ident| $body:expr) => {{
        let (modulus, scale): (Modulus, u64) = (*$modulus, $scale);
        let (n, arch) = (modulus.get(), kernel());
        if n >> 63 == 1 || $count < 4 {
            let ($times, $plus) = (|x| modulus.mul(scale, x), |x, y| modulus.add(x, y));
            return $body;
        }
        let ratio = modulus.divide_wide(u128::from(scale) << 64).0;
        if n >> 32 == 0 {
            vectorized!(arch, {
                // Copies, which the stores cannot alias.
                let (scale, ratio, n) = (scale, ratio >> 32, n);
                let $times = |x| fold(narrow_mul(scale, x) - narrow_mul(narrow_mul(ratio, x) >> 32, n), n);
                let $plus = |x: u64, y: u64| fold(x + y, n);
                $body
            })
        } else if n >> 62 == 0 && $count >= 8 && has_word_products(arch) {
            vectorized!(arch, {
                // Three products of halves give the high product to within two.
                let (scale, n, [high, low]) = (scale, n, [ratio >> 32, ratio]);
                let $times = |x: u64| {
                    let quotient = narrow_mul(high, x >> 32)
                        + (narrow_mul(high, x) >> 32)
                        + (narrow_mul(low, x >> 32) >> 32);
                    fold(fold(scale.wrapping_mul(x).wrapping_sub(quotient.wrapping_mul(n)), 2 * n), n)
                };
                let $plus = |x: u64, y: u64| fold(x + y, n);
                $body
            })
        } else {
            let $times =
                |x: u64| fold(scale.wrapping_mul(x).wrapping_sub(mul_high(ratio, x).wrapping_mul(n)), n);
            let $plus = |x: u64, y: u64| modulus.add(x, y);
            $body
        }
    }};
}

/// `target += scale·source`.
pub(crate) fn add_scaled(modulus: &Modulus, target: &mut [u64], scale: u64, source: &[u64]) {
    let (n, count) = (modulus.get(), source.len().min(target.len()));
    if (scale == 1 || scale == n - 1) && n >> 63 == 0 && count >= 8 {
        return vectorized!(kernel(), {
            // Complementing a word and adding n + 1 takes it from n.
            let (n, (mask, offset)) = (n, if scale == 1 { (0, 0) } else { (u64::MAX, n + 1) });
            for (y, &x) in target.iter_mut().zip(source) {
                *y = fold(*y + (x ^ mask).wrapping_add(offset), n);
            }
        });
    }
    with_multiplier!(modulus, scale, count, |times, plus| for (y, &x) in target.iter_mut().zip(source) {
        *y = plus(*y, times(x));
    });
}

/// `target *= factor`.
pub(crate) fn scale(modulus: &Modulus, target: &mut [u64], factor: u64) {
    with_multiplier!(modulus, factor, target.len(), |times, _plus| for x in target.iter_mut() {
        *x = times(*x);
    });
}

pub(crate) fn dot(modulus: &Modulus, a: &[u64], b: &[u64]) -> u64 {
    if sums_fit_a_word(modulus, a.len()) {
        let sum = || a.iter().zip(b).map(|(&x, &y)| narrow_mul(x, y)).sum();
        return modulus.reduce(if a.len() < 16 { sum() } else { vectorized!(kernel(), sum()) });
    }
    if sums_fit_two_words(modulus, a.len()) {
        return reduce_wide(modulus, a.iter().zip(b).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum());
    }
    let mut sum = Column::default();
    a.iter().zip(b).for_each(|(&x, &y)| sum.add_product(x, y));
    modulus.reduce_column(sum)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::for_seeds;

    #[test]
    fn scaled_slices_match_single_products() {
        for_seeds(600, |random| {
            let n =
                (u64::MAX >> [0, 1, 2, 3, 14, 31, 32, 33, 60][random.below(9) as usize]) - random.below(9);
            let (modulus, length) = (Modulus::new(n), random.below(70));
            let mut draw =
                || [0, 1, n - 1, n - 2, random.below(n), random.below(n)][random.below(6) as usize];
            let (factor, (mut target, mut source)) =
                (draw(), (0..length).map(|_| (draw(), draw())).unzip::<_, _, Vec<_>, Vec<_>>());
            let products: Vec<u64> = source.iter().map(|&x| modulus.mul(x, factor)).collect();
            let sums: Vec<u64> = target.iter().zip(&products).map(|(&y, &x)| modulus.add(y, x)).collect();
            add_scaled(&modulus, &mut target, factor, &source);
            scale(&modulus, &mut source, factor);
            assert_eq!((target, source), (sums, products));
            Ok(())
        });
    }
}
