//! Pollard's rho with Brent's cycle finding.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// Steps that share one gcd.
const BATCH: u64 = 128;

/// A proper divisor of `n`, if iterating `x² + shift` shows one within about `steps` steps.
pub(super) fn divisor(n: &Int, shift: u64, steps: u64, budget: &Budget) -> Result<Option<Int>> {
    let next = |x: &Int| (x * x + Int::from(shift)) % n;
    let (mut hare, mut length) = (Int::from(2), BATCH);
    while length <= steps / 2 {
        let tortoise = hare.clone();
        for _ in 0..length / BATCH {
            let (mut start, mut product) = (hare.clone(), Int::ONE);
            for _ in 0..BATCH {
                budget.poll()?;
                hare = next(&hare);
                product = product * (&hare - &tortoise) % n;
            }
            if !product.gcd(n, budget)?.is_one() {
                loop {
                    start = next(&start);
                    let divisor = (&start - &tortoise).gcd(n, budget)?;
                    if !divisor.is_one() {
                        return Ok((divisor != *n).then_some(divisor));
                    }
                }
            }
        }
        length *= 2;
    }
    Ok(None)
}
