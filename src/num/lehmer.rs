//! Lehmer's gcd: runs of Euclid's quotients are found on leading words, then applied in one pass.

use super::int::Int;
use crate::budget::Budget;
use crate::error::Result;

/// Two consecutive remainders, or the cofactors that one input has in them.
pub(super) type Column = [Int; 2];

/// Sends `(a, b)` to `(m[0]·a + m[1]·b, m[2]·a + m[3]·b)`.
type Matrix = [i64; 4];

/// Runs Euclid's algorithm on the magnitudes until a remainder has at most `goal` bits, or a little further.
///
/// Returns the last two remainders, and the cofactors of the first `N` inputs.
pub(super) fn euclid<const N: usize>(
    pair: [&Int; 2],
    goal: u64,
    budget: &Budget,
) -> Result<(Column, [Column; N])> {
    let words = |n: &Int| n.limbs().collect::<Vec<u64>>();
    let number = |words: &Vec<u64>| Int::from_limbs(false, words);
    let bits = |words: &[u64]| {
        words.last().map_or(0, |top| 64 * words.len() as u64 - u64::from(top.leading_zeros()))
    };
    // Cofactors alternate in sign, so their magnitudes and the parity of the steps suffice.
    let mut columns: [_; N] =
        std::array::from_fn(|k| [k == 0, k == 1].map(|one| Vec::from_iter(one.then_some(1))));
    let ([mut a, mut b], mut is_odd) = (pair.map(words), false);
    while bits(&b) > goal {
        if a.len() > 128 {
            budget.poll()?;
        }
        if let Some(m) = leading_quotients(&a, &b) {
            apply(m, &mut a, &mut b);
            columns.iter_mut().for_each(|[u, v]| apply(m.map(i64::abs), u, v));
            is_odd ^= m[1] > 0;
        } else {
            let (quotient, remainder) = number(&a).divide(&number(&b), budget)?;
            a = std::mem::replace(&mut b, words(&remainder));
            for [u, v] in &mut columns {
                let next = words(&(number(u) + quotient.times(&number(v), budget)?));
                *u = std::mem::replace(v, next);
            }
            is_odd = !is_odd;
        }
    }
    let signed = |k: usize| [0, 1].map(|row| Int::from_limbs(is_odd ^ (row != k), &columns[k][row]));
    Ok(([number(&a), number(&b)], std::array::from_fn(signed)))
}

/// The steps that the leading 62 bits prove (Knuth's test), if there are any.
fn leading_quotients(a: &[u64], b: &[u64]) -> Option<Matrix> {
    let top = a.len().checked_sub(1).filter(|_| b.len() <= a.len())?;
    let pair = |n: &[u64]| {
        let word = |index: usize| u128::from(n.get(index).copied().unwrap_or(0));
        if top == 0 { word(0) } else { word(top) << 64 | word(top - 1) }
    };
    let (x, y) = (pair(a), pair(b));
    let shift = (128 - (x | y).leading_zeros()).saturating_sub(62);
    let (mut x, mut y) = ((x >> shift) as i64, (y >> shift) as i64);
    let mut m = [1, 0, 0, 1];
    // Without a shift the leading bits are the whole numbers, and every quotient is right.
    let slack = i64::from(shift > 0);
    while y + slack * m[2] > 0 && y + slack * m[3] > 0 {
        let q = (x + slack * m[0]) / (y + slack * m[2]);
        // The other bound must give the same quotient; a product tells that sooner than a division.
        let (top, bottom) = (i128::from(x + slack * m[1]), i128::from(y + slack * m[3]));
        if !(0..bottom).contains(&(top - i128::from(q) * bottom)) {
            break;
        }
        m = [m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]];
        (x, y) = (y, x - q * y);
    }
    (m[1] != 0).then_some(m)
}

/// Both results must be non-negative.
fn apply(m: Matrix, a: &mut Vec<u64>, b: &mut Vec<u64>) {
    let length = a.len().max(b.len());
    a.resize(length, 0);
    b.resize(length, 0);
    let m = m.map(i128::from);
    let (mut first, mut second) = (0i128, 0i128);
    for (x, y) in a.iter_mut().zip(b.iter_mut()) {
        first += m[0] * i128::from(*x) + m[1] * i128::from(*y);
        second += m[2] * i128::from(*x) + m[3] * i128::from(*y);
        (*x, *y) = (first as u64, second as u64);
        first >>= 64;
        second >>= 64;
    }
    for (n, carry) in [(a, first), (b, second)] {
        n.extend((carry > 0).then_some(carry as u64));
        while n.pop_if(|top| *top == 0).is_some() {}
    }
}
