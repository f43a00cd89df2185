//! Montgomery's product in digits of 52 bits, eight at a time, with AVX-512's integer multiply-add.

use std::arch::x86_64::__m512i;

use bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use pulp::Arch;
use smallvec::{SmallVec, smallvec};

use crate::num::limbs::negated_inverse;
use crate::num::thresholds::MONTGOMERY_VECTOR_WORDS;
use token::Ifma;

mod token {
    pulp::simd_type! {
        pub(super) struct Ifma {
            pub(super) basic: "avx512f",
            pub(super) fused: "avx512ifma",
        }
    }
}

const DIGIT: usize = 52;
const MASK: u64 = (1 << DIGIT) - 1;
/// A lane gains four digits a round, and must not overflow.
const MAX_DIGITS: usize = 1000;

type Vectors = SmallVec<[__m512i; 10]>;

pub(super) struct Kernel {
    simd: Ifma,
    digits: usize,
    modulus: Vec<__m512i>,
    inverse: u64,
}

impl Kernel {
    /// The kernel for an odd modulus, if the processor has it and the size suits it.
    pub(super) fn new(modulus: &[u64], arch: Arch) -> Option<Self> {
        let digits = (64 * modulus.len() + 1).div_ceil(DIGIT);
        let suits = matches!(arch, Arch::V4(_)) && modulus.len() >= *MONTGOMERY_VECTOR_WORDS;
        let simd = Ifma::try_new().filter(|_| suits && digits <= MAX_DIGITS)?;
        let mut spread = vec![__m512i::zeroed(); digits.div_ceil(8)];
        to_digits(modulus, &mut spread);
        Some(Self { simd, digits, modulus: spread, inverse: negated_inverse(modulus[0]) & MASK })
    }

    /// The exponent of `R`.
    pub(super) fn radix_bits(&self) -> usize {
        DIGIT * self.digits
    }

    /// Writes `a·b/R`, below twice the modulus, and returns its top bit.
    pub(super) fn mul(&self, a: &[u64], b: &[u64], product: &mut [u64]) -> bool {
        let zeros = || -> Vectors { smallvec![__m512i::zeroed(); self.modulus.len()] };
        let (mut left, mut right, mut sum) = (zeros(), zeros(), zeros());
        to_digits(a, &mut left);
        to_digits(b, &mut right);
        self.simd.vectorize(
            #[inline(always)]
            || self.accumulate(&left, &cast_slice(&right)[..self.digits], &mut sum),
        );
        from_digits(cast_slice(&sum), product)
    }

    /// Each round adds `a·digit` and the multiple of the modulus that clears the lowest lane, then drops that lane.
    #[inline(always)]
    fn accumulate(&self, a: &[__m512i], b: &[u64], sum: &mut [__m512i]) {
        let Ifma { basic, fused } = self.simd;
        let (n, a, zero) = (&self.modulus[..sum.len()], &a[..sum.len()], basic._mm512_setzero_si512());
        let (inverse, mut lowest) = (basic._mm512_set1_epi64(self.inverse as i64), zero);
        for &digit in b {
            let digit = basic._mm512_set1_epi64(digit as i64);
            let start = fused._mm512_madd52lo_epu64(lowest, a[0], digit);
            let quotient =
                basic._mm512_permutexvar_epi64(zero, fused._mm512_madd52lo_epu64(zero, start, inverse));
            let mut low = fused._mm512_madd52lo_epu64(start, n[0], quotient);
            let mut carry = basic._mm512_maskz_mov_epi64(1, basic._mm512_srli_epi64::<52>(low));
            for k in 0..sum.len() {
                let mut next = zero;
                if k + 1 < sum.len() {
                    next = fused._mm512_madd52lo_epu64(sum[k + 1], a[k + 1], digit);
                    next = fused._mm512_madd52lo_epu64(next, n[k + 1], quotient);
                }
                let high = fused._mm512_madd52hi_epu64(
                    fused._mm512_madd52hi_epu64(zero, a[k], digit),
                    n[k],
                    quotient,
                );
                let shifted = basic._mm512_alignr_epi64::<1>(next, low);
                sum[k] = basic._mm512_add_epi64(basic._mm512_add_epi64(high, carry), shifted);
                (low, carry) = (next, zero);
            }
            lowest = sum[0];
        }
    }
}

fn to_digits(words: &[u64], digits: &mut [__m512i]) {
    let word = |k: usize| u128::from(words.get(k).copied().unwrap_or(0));
    for (k, digit) in cast_slice_mut::<_, u64>(digits).iter_mut().enumerate() {
        let (index, shift) = (DIGIT * k / 64, DIGIT * k % 64);
        *digit = ((word(index + 1) << 64 | word(index)) >> shift) as u64 & MASK;
    }
}

/// Packs digits that still hold their carries, and returns whether anything is left over.
fn from_digits(digits: &[u64], words: &mut [u64]) -> bool {
    let (mut digits, mut pending, mut filled) = (digits.iter(), 0u128, 0);
    for word in words {
        while filled < 64 {
            pending += u128::from(digits.next().copied().unwrap_or(0)) << filled;
            filled += DIGIT;
        }
        (*word, pending, filled) = (pending as u64, pending >> 64, filled - 64);
    }
    pending != 0 || digits.any(|&digit| digit != 0)
}
