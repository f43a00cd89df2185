//! The Baillie–PSW primality test, and the search for the next prime.

use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use super::eratosthenes::primes;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::montgomery::{Arithmetic, modulo};
use crate::num::thresholds::PARALLEL_PRIME_BITS;
use crate::num::{Int, Modulus, word};

/// Whether `n` is a positive prime. Proved below 2^64; above, no composite is known to pass.
pub(crate) fn is_prime(n: &Int, budget: &Budget) -> Result<bool> {
    if n.is_negative() || n.bits() <= 64 {
        return Ok(n.to_u64().is_some_and(word::is_prime));
    }
    // The dearer the main test, the further trial division pays.
    for p in primes().take_while(|&p| p < n.bits().saturating_mul(n.bits().div_ceil(1024))) {
        budget.poll()?;
        if n.residue(&Modulus::new(p)) == 0 {
            return Ok(false);
        }
    }
    if n.bits() < PARALLEL_PRIME_BITS {
        return Ok(passes_miller_rabin(n, budget)? && passes_lucas(n, budget)?);
    }
    let is_refuted = AtomicBool::new(false);
    let first = || {
        let outcome = passes_miller_rabin(n, budget);
        is_refuted.store(outcome != Ok(true), Ordering::Relaxed);
        outcome
    };
    let (first, second) = rayon::join(first, || passes_lucas_unless(n, &is_refuted, budget));
    Ok(first? && second?)
}

/// The least prime above `n`, in the sense of [`is_prime`].
pub(crate) fn next_prime(n: &Int, budget: &Budget) -> Result<Int> {
    let mut start = n.max(&Int::ONE) + 1;
    if let Some(p) = start.to_u64().and_then(|start| word::primes_from(start).next()) {
        return Ok(p.into());
    }
    let length = budget.reserve_items(2 * n.bits(), size_of::<usize>())?;
    let batch = if n.bits() < PARALLEL_PRIME_BITS { 1 } else { rayon::current_num_threads() };
    loop {
        for offsets in rough_offsets(&start, length, budget)?.chunks(batch) {
            let candidates: Vec<Int> = offsets.iter().map(|&offset| &start + Int::from(offset)).collect();
            let passes: Vec<_> = candidates.par_iter().map(|n| passes_miller_rabin(n, budget)).collect();
            for (candidate, passes) in candidates.into_iter().zip(passes) {
                if passes? && passes_lucas(&candidate, budget)? {
                    return Ok(candidate);
                }
            }
        }
        start += &length.into();
    }
}

/// The offsets below `length` at which a large `start` gives a number with no small factor.
fn rough_offsets(start: &Int, length: usize, budget: &Budget) -> Result<Vec<usize>> {
    let mut is_rough = vec![true; length];
    for p in primes().take_while(|&p| p < start.bits().saturating_mul(start.bits().div_ceil(256))) {
        budget.poll()?;
        let field = Modulus::new(p);
        let first = field.neg(start.residue(&field)) as usize;
        is_rough.iter_mut().skip(first).step_by(p as usize).for_each(|flag| *flag = false);
    }
    Ok((0..length).filter(|&offset| is_rough[offset]).collect())
}

/// The strong test to base 2, for an odd `n > 2`.
fn passes_miller_rabin(n: &Int, budget: &Budget) -> Result<bool> {
    modulo!(n, budget, |ring| is_strong_probable_prime(ring, budget))
}

fn is_strong_probable_prime(ring: &impl Arithmetic, budget: &Budget) -> Result<bool> {
    let order = ring.modulus() - 1;
    let (twos, minus_one) = (order.trailing_zeros(), ring.encode(&order)?);
    let mut power = ring.pow(&ring.encode(&2.into())?, &(&order >> twos), budget)?;
    if power == ring.encode(&Int::ONE)? {
        return Ok(true);
    }
    for _ in 0..twos {
        if power == minus_one {
            return Ok(true);
        }
        power = ring.square(&power)?;
    }
    Ok(false)
}

fn passes_lucas(n: &Int, budget: &Budget) -> Result<bool> {
    passes_lucas_unless(n, &AtomicBool::new(false), budget)
}

/// The extra strong Lucas test of an odd `n`, with `Q = 1` and the least `P` for which `P² − 4` is no square.
///
/// It gives up once another thread sets `is_refuted`.
fn passes_lucas_unless(n: &Int, is_refuted: &AtomicBool, budget: &Budget) -> Result<bool> {
    // Modulo a square no such P exists.
    if n.exact_root(2, budget)?.is_some() {
        return Ok(false);
    }
    let mut p = 3;
    while jacobi(p * p - 4, n) == 1 {
        budget.poll()?;
        p += 1;
    }
    Ok(jacobi(p * p - 4, n) != 0 && modulo!(n, budget, |ring| is_lucas_probable_prime(ring, p, is_refuted))?)
}

fn is_lucas_probable_prime(ring: &impl Arithmetic, p: u64, is_refuted: &AtomicBool) -> Result<bool> {
    let (p, two, zero) = (ring.encode(&p.into())?, ring.encode(&2.into())?, ring.encode(&Int::ZERO)?);
    let successor = ring.modulus() + 1;
    let twos = successor.trailing_zeros();
    let doubled = |v: &_| -> Result<_> { Ok(ring.sub(&ring.square(v)?, &two)) };
    // V(k) and V(k + 1), as k takes the leading bits of n + 1.
    let (mut v, mut next) = (two.clone(), p.clone());
    for bit in (twos..successor.bits()).rev() {
        if is_refuted.load(Ordering::Relaxed) {
            return Ok(false);
        }
        let middle = ring.sub(&ring.mul(&v, &next)?, &p);
        (v, next) = if successor.bit(bit) { (middle, doubled(&next)?) } else { (doubled(&v)?, middle) };
    }
    if (v == two || ring.add(&v, &two) == zero) && ring.mul(&v, &p)? == ring.add(&next, &next) {
        return Ok(true);
    }
    for _ in 1..twos {
        if v == zero {
            return Ok(true);
        }
        v = doubled(&v)?;
    }
    Ok(false)
}

/// The Jacobi symbol of a positive word over an odd positive `n`.
fn jacobi(mut a: u64, n: &Int) -> i32 {
    // The symbol depends only on n modulo 4a.
    let mut n = n.residue(&Modulus::new(4 * a));
    let mut sign = 1;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a % 4 == 3 && n % 4 == 3) {
            sign = -sign;
        }
        (a, n) = (n % a, a);
    }
    if n == 1 { sign } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn each_half_is_fooled_only_by_its_known_pseudoprimes() {
        let liars = |test: fn(&Int, &Budget) -> Result<bool>| -> Vec<u64> {
            (7..11_000)
                .step_by(2)
                .filter(|&n| test(&n.into(), BUDGET).unwrap() != word::is_prime(n))
                .collect()
        };
        assert_eq!(liars(passes_miller_rabin), [2047, 3277, 4033, 4681, 8321]);
        assert_eq!(liars(passes_lucas), [989, 3239, 5777, 10877]);
    }

    #[test]
    fn finds_the_mersenne_primes() {
        // Every 2^p − 1 with p prime passes the test to base 2.
        let exponents: Vec<u64> =
            (0..200).filter(|&k| is_prime(&((&Int::ONE << k) - 1), BUDGET).unwrap()).collect();
        assert_eq!(exponents, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
        assert!(!is_prime(&Int::from(-7), BUDGET).unwrap());
    }

    #[test]
    fn long_numbers_face_both_halves() {
        let mersenne = |k: u64| is_prime(&((&Int::ONE << k) - 1), BUDGET).unwrap();
        assert_eq!([521, 523, 1277, 1279].map(mersenne), [true, false, false, true]);
    }

    #[test]
    fn the_next_prime_skips_only_composites() {
        for n in [Int::from(-5), Int::from(7), Int::from(u64::MAX - 58), &Int::ONE << 100, &Int::ONE << 800] {
            let mut above = std::iter::successors(Some(&n + 1), |n| Some(n + 1));
            assert_eq!(next_prime(&n, BUDGET).ok(), above.find(|n| is_prime(n, BUDGET).unwrap()));
        }
    }
}
