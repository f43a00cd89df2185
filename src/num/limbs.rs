//! Arithmetic on runs of words. Inlined on arrays, their loops unroll.

use std::hint::select_unpredictable;

/// `−1/odd` modulo 2^64, by Newton's iteration.
pub(super) fn negated_inverse(odd: u64) -> u64 {
    (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)))).wrapping_neg()
}

/// Adds `b & mask` to `a`, and returns the carry.
#[inline(always)]
pub(super) fn add(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    a.iter_mut().zip(b).fold(false, |carry, (a, &b)| {
        let (sum, first) = a.overflowing_add(b & mask);
        let (sum, second) = sum.overflowing_add(u64::from(carry));
        *a = sum;
        first | second
    })
}

/// Subtracts `b` from `a`, and returns the borrow.
#[inline(always)]
fn sub(a: &mut [u64], b: &[u64]) -> bool {
    a.iter_mut().zip(b).fold(false, |borrow, (a, &b)| {
        let (difference, first) = a.overflowing_sub(b);
        let (difference, second) = difference.overflowing_sub(u64::from(borrow));
        *a = difference;
        first | second
    })
}

/// Reduces a value below `2n`, whose top bit is `carry`.
#[inline(always)]
pub(super) fn reduce_once(a: &mut [u64], carry: bool, n: &[u64]) {
    let borrow = sub(a, n);
    add(a, n, select_unpredictable(borrow & !carry, u64::MAX, 0));
}

#[inline(always)]
pub(super) fn add_mod(a: &mut [u64], b: &[u64], n: &[u64]) {
    let carry = add(a, b, u64::MAX);
    reduce_once(a, carry, n);
}

#[inline(always)]
pub(super) fn sub_mod(a: &mut [u64], b: &[u64], n: &[u64]) {
    let borrow = sub(a, b);
    add(a, n, select_unpredictable(borrow, u64::MAX, 0));
}

/// `target += scale·source`; returns the carry.
#[inline(always)]
pub(super) fn add_multiple(target: &mut [u64], scale: u64, source: &[u64]) -> u64 {
    target.iter_mut().zip(source).fold(0, |carry, (word, &x)| {
        let sum = u128::from(scale) * u128::from(x) + u128::from(*word) + u128::from(carry);
        *word = sum as u64;
        (sum >> 64) as u64
    })
}

/// `target −= scale·source`; returns the borrow.
#[inline]
pub(super) fn subtract_multiple(target: &mut [u64], scale: u64, source: &[u64]) -> u64 {
    target.iter_mut().zip(source).fold(0, |borrow, (word, &x)| {
        let product = u128::from(scale) * u128::from(x) + u128::from(borrow);
        let wrapped;
        (*word, wrapped) = word.overflowing_sub(product as u64);
        (product >> 64) as u64 + u64::from(wrapped)
    })
}

/// Takes the two's complement.
#[inline]
pub(super) fn negate(a: &mut [u64]) {
    let mut carry = true;
    for word in a {
        (*word, carry) = (!*word).overflowing_add(u64::from(carry));
    }
}

/// A sum of products of words, in three words.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub(super) low: u128,
    pub(super) overflows: u64,
}

impl Column {
    #[inline(always)]
    pub(super) fn add_product(&mut self, a: u64, b: u64) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(u128::from(a) * u128::from(b));
        self.overflows += u64::from(carry);
    }

    /// Takes out the lowest word, and leaves the carry into the next column.
    #[inline(always)]
    pub(super) fn shift(&mut self) -> u64 {
        let word = self.low as u64;
        *self = Self { low: self.low >> 64 | u128::from(self.overflows) << 64, overflows: 0 };
        word
    }
}
