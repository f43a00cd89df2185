//! Odd moduli of a few words, with the width known to the compiler.

use super::arithmetic::Arithmetic;
use crate::error::Result;
use crate::num::int::Int;
use crate::num::limbs::{add_mod, negated_inverse, reduce_once, sub_mod};

pub(crate) struct Fixed<'a, const N: usize> {
    modulus: &'a Int,
    limbs: [u64; N],
    inverse: u64,
}

impl<'a, const N: usize> Fixed<'a, N> {
    pub(crate) fn new(modulus: &'a Int) -> Self {
        let limbs = padded(modulus);
        Self { modulus, limbs, inverse: negated_inverse(limbs[0]) }
    }
}

fn padded<const N: usize>(a: &Int) -> [u64; N] {
    let mut limbs = a.limbs();
    std::array::from_fn(|_| limbs.next().unwrap_or(0))
}

/// Adds `a·word` to `sum`, and returns the word carried out.
#[inline(always)]
fn add_multiple<const N: usize>(sum: &mut [u64; N], a: &[u64; N], word: u64) -> u64 {
    sum.iter_mut().zip(a).fold(0, |carry, (sum, &a)| {
        let wide = u128::from(a) * u128::from(word) + u128::from(*sum) + u128::from(carry);
        *sum = wide as u64;
        (wide >> 64) as u64
    })
}

impl<const N: usize> Arithmetic for Fixed<'_, N> {
    type Residue = [u64; N];

    fn modulus(&self) -> &Int {
        self.modulus
    }

    fn encode(&self, a: &Int) -> Result<[u64; N]> {
        Ok(padded(&((a << (64 * N as u64)) % self.modulus)))
    }

    fn decode(&self, a: &[u64; N]) -> Result<Int> {
        Ok(Int::from_limbs(false, &self.mul(a, &padded(&Int::ONE))?))
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut sum = *a;
        add_mod(&mut sum, b, &self.limbs);
        sum
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut difference = *a;
        sub_mod(&mut difference, b, &self.limbs);
        difference
    }

    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> Result<[u64; N]> {
        let (mut sum, mut top) = ([0; N], 0u128);
        for &word in b {
            top += u128::from(add_multiple(&mut sum, a, word));
            let quotient = sum[0].wrapping_mul(self.inverse);
            top += u128::from(add_multiple(&mut sum, &self.limbs, quotient));
            sum = std::array::from_fn(|k| if k + 1 < N { sum[k + 1] } else { top as u64 });
            top >>= 64;
        }
        reduce_once(&mut sum, top != 0, &self.limbs);
        Ok(sum)
    }
}
