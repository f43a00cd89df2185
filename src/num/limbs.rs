//! Sums and differences of equally long runs of words. Inlined on arrays, their loops unroll.

use std::hint::select_unpredictable;

/// `−1/odd` modulo 2^64, by Newton's iteration.
pub(super) fn negated_inverse(odd: u64) -> u64 {
    (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)))).wrapping_neg()
}

/// Adds `b & mask` to `a`, and returns the carry.
#[inline(always)]
fn add(a: &mut [u64], b: &[u64], mask: u64) -> bool {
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
