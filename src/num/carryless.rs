//! Products and quotients of polynomials over GF(2), packed 64 rising coefficients to a word.

use super::thresholds::CARRYLESS_KARATSUBA_WORDS;
use crate::budget::Budget;
use crate::error::Result;

/// `target += a·b`, where the target has the words of both factors.
pub(crate) fn add_product(target: &mut [u64], a: &[u64], b: &[u64], budget: &Budget) -> Result<()> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() < *CARRYLESS_KARATSUBA_WORDS {
        schoolbook(target, short, long);
        return Ok(());
    }
    if long.len() > 8 * *CARRYLESS_KARATSUBA_WORDS {
        budget.poll()?;
    }
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        add_product(target, short, long_low, budget)?;
        return add_product(&mut target[half..], short, long_high, budget);
    }
    let (short_low, short_high) = short.split_at(half);
    let mut scratch = [short_low, long_low].concat();
    add(&mut scratch, short_high);
    add(&mut scratch[half..], long_high);
    add_product(&mut target[half..], &scratch[..half], &scratch[half..], budget)?;
    for (offset, x, y) in [(0, short_low, long_low), (half, short_high, long_high)] {
        scratch.fill(0);
        add_product(&mut scratch, x, y, budget)?;
        add(&mut target[offset..], &scratch);
        add(&mut target[offset + half..], &scratch);
    }
    Ok(())
}

/// `target += source`, over the shorter length.
pub(crate) fn add(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(y, x)| *y ^= x);
}

/// The square, which only spaces the coefficients out.
pub(crate) fn square(a: &[u64]) -> impl Iterator<Item = u64> {
    let spaced = |half: u64| {
        let steps = [16, 8, 4, 2, 1].into_iter();
        steps.fold(half, |bits, step| (bits | bits << step) & (u64::MAX / ((1 << step) + 1)))
    };
    a.iter().flat_map(move |&word| [spaced(word & 0xffff_ffff), spaced(word >> 32)])
}

/// The quotient of `x^128` by `x^64 + top`, less its leading term.
pub(crate) fn reciprocal(top: u64) -> u64 {
    let step =
        |(quotient, rest): (u64, u64), _| (quotient << 1 | rest >> 63, rest << 1 ^ (top * (rest >> 63)));
    (0..64).fold((0, top), step).0
}

/// Divides by `x^(64m) + tail`, for a tail of `m` words whose last has the given [`reciprocal`].
///
/// The first `m` of the words become the remainder, and the others the quotient.
pub(crate) fn divide(words: &mut [u64], tail: &[u64], reciprocal: u64, budget: &Budget) -> Result<()> {
    let (m, count) = (tail.len(), words.len().saturating_sub(tail.len()));
    let used = &tail[..tail.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)];
    if count.min(used.len()) < 2 * *CARRYLESS_KARATSUBA_WORDS {
        for k in (0..count).rev() {
            let mut estimate = [0, words[k + m]];
            schoolbook(&mut estimate, &[words[k + m]], &[reciprocal]);
            schoolbook(&mut words[k..], &estimate[1..], used);
            words[k + m] = estimate[1];
        }
        return Ok(());
    }
    if count < m {
        // The quotient depends only on as many words of the divisor as it has itself.
        divide(&mut words[m - count..], &tail[m - count..], reciprocal, budget)?;
        let (remainder, quotient) = words.split_at_mut(m);
        return add_product(remainder, quotient, &tail[..m - count], budget);
    }
    budget.poll()?;
    divide(&mut words[count / 2..], tail, reciprocal, budget)?;
    divide(&mut words[..m + count / 2], tail, reciprocal, budget)
}

#[inline]
fn schoolbook(target: &mut [u64], short: &[u64], long: &[u64]) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("pclmulqdq") && !matches!(super::simd::kernel(), pulp::Arch::Scalar) {
        #[allow(unsafe_code, reason = "pulp has no safe wrapper for the carry-less product")]
        // SAFETY: the function needs only the instruction that was just detected.
        return unsafe { schoolbook_by_instruction(target, short, long) };
    }
    portable_schoolbook(target, short, long);
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "pclmulqdq")]
fn schoolbook_by_instruction(target: &mut [u64], short: &[u64], long: &[u64]) {
    use std::arch::x86_64::{
        _mm_clmulepi64_si128 as multiply, _mm_slli_si128 as raise, _mm_srli_si128 as lower,
        _mm_xor_si128 as xor,
    };

    use bytemuck::cast;

    let (pairs, last) = long.as_chunks::<2>();
    for (shift, &word) in short.iter().enumerate() {
        let (row, top) = target[shift..=shift + long.len()].split_at_mut(2 * pairs.len());
        let (word, mut carry) = (cast([word, 0]), cast([0u64; 2]));
        for (sum, &pair) in row.as_chunks_mut::<2>().0.iter_mut().zip(pairs) {
            let (even, odd) = (multiply::<0>(word, cast(pair)), multiply::<0x10>(word, cast(pair)));
            *sum = cast(xor(xor(cast(*sum), carry), xor(even, raise::<8>(odd))));
            carry = lower::<8>(odd);
        }
        if let [last] = *last {
            carry = xor(carry, multiply::<0>(word, cast([last, 0])));
        }
        add(top, &cast::<_, [u64; 2]>(carry));
    }
}

/// Four coefficients at a time, from a table of small multiples.
fn portable_schoolbook(target: &mut [u64], short: &[u64], long: &[u64]) {
    for (shift, &word) in short.iter().enumerate() {
        let mut multiples = [0u128; 16];
        for k in 1..16 {
            multiples[k] = multiples[k / 2] << 1 ^ u128::from(word * (k as u64 & 1));
        }
        for (k, &other) in long.iter().enumerate() {
            let digits = (0..16).rev().map(|place| (other >> (4 * place) & 15) as usize);
            let product = digits.fold(0, |high, digit| high << 4 ^ multiples[digit]);
            add(&mut target[shift + k..], &[product as u64, (product >> 64) as u64]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::for_seeds;

    #[test]
    fn products_and_squares_match_the_portable_schoolbook() {
        for_seeds(60, |random| {
            let [a, b] = [(); 2].map(|()| (0..random.below(200)).map(|_| random.word()).collect::<Vec<_>>());
            let (mut fast, mut naive) = (vec![7; a.len() + b.len()], vec![7; a.len() + b.len()]);
            add_product(&mut fast, &a, &b, Budget::UNLIMITED)?;
            portable_schoolbook(&mut naive, &a, &b);
            assert_eq!(fast, naive);
            let mut naive = vec![0; 2 * a.len()];
            portable_schoolbook(&mut naive, &a, &a);
            assert!(square(&a).eq(naive));
            Ok(())
        });
    }
}
