//! The Baillie–PSW primality test.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, word};

/// Whether `n` is a positive prime. Proved below 2^64; above, no composite is known to pass.
pub(crate) fn is_prime(n: &Int, budget: &Budget) -> Result<bool> {
    if n.is_negative() || n.bits() <= 64 {
        return Ok(n.to_u64().is_some_and(word::is_prime));
    }
    // The dearer the main test, the further trial division pays.
    let limit = n.bits().saturating_mul(n.bits() / 64);
    for (turn, p) in word::primes_from(2).take_while(|&p| p < limit).enumerate() {
        budget.poll_at(turn)?;
        if n.residue(&Modulus::new(p)) == 0 {
            return Ok(false);
        }
    }
    Ok(passes_miller_rabin(n, budget)? && passes_lucas(n, budget)?)
}

/// The strong test to base 2, for an odd `n > 2`.
fn passes_miller_rabin(n: &Int, budget: &Budget) -> Result<bool> {
    let minus_one = n - 1;
    let twos = minus_one.trailing_zeros();
    let mut power = Int::from(2).pow_mod(&(&minus_one >> twos), n, budget)?;
    if power.is_one() {
        return Ok(true);
    }
    for turn in 0..twos {
        budget.poll_at(turn as usize)?;
        if power == minus_one {
            return Ok(true);
        }
        power = power.times(&power, budget)?.divide(n, budget)?.1;
    }
    Ok(false)
}

/// The extra strong Lucas test of an odd `n`, with `Q = 1` and the least `P` for which `P² − 4` is no square.
fn passes_lucas(n: &Int, budget: &Budget) -> Result<bool> {
    // Modulo a square no such P exists.
    if n.exact_root(2, budget)?.is_some() {
        return Ok(false);
    }
    let mut p = 3;
    while jacobi(p * p - 4, n) == 1 {
        budget.poll()?;
        p += 1;
    }
    if jacobi(p * p - 4, n) == 0 {
        return Ok(false);
    }
    let (p, two, successor) = (Int::from(p), Int::from(2), n + 1);
    let twos = successor.trailing_zeros();
    let step =
        |a: &Int, b: &Int, c: &Int| -> Result<Int> { Ok((a.times(b, budget)? - c).divide(n, budget)?.1) };
    // V(k) and V(k + 1), as k takes the leading bits of n + 1.
    let (mut v, mut next) = (two.clone(), p.clone());
    for bit in (twos..successor.bits()).rev() {
        budget.poll_at(bit as usize)?;
        let middle = step(&v, &next, &p)?;
        (v, next) = if successor.bit(bit) {
            (middle, step(&next, &next, &two)?)
        } else {
            (step(&v, &v, &two)?, middle)
        };
    }
    if (v == two || v == n - 2) && step(&v, &p, &(&next << 1))?.is_zero() {
        return Ok(true);
    }
    for turn in 1..twos {
        budget.poll_at(turn as usize)?;
        if v.is_zero() {
            return Ok(true);
        }
        v = step(&v, &v, &two)?;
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
}
