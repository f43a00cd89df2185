//! Pollard's rho with Brent's cycle finding.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::montgomery::Arithmetic;

/// Steps that share one gcd.
const BATCH: u64 = 128;

/// A proper divisor of the modulus, if iterating `x² + shift` shows one within about `steps` steps.
pub(super) fn divisor<A: Arithmetic>(
    ring: &A,
    shift: u64,
    steps: u64,
    budget: &Budget,
) -> Result<Option<Int>> {
    let (n, shift) = (ring.modulus(), ring.encode(&shift.into())?);
    let next = |x: &A::Residue| -> Result<_> { Ok(ring.add(&ring.square(x)?, &shift)) };
    let (mut hare, mut length) = (ring.encode(&2.into())?, BATCH);
    let mut product = ring.encode(&Int::ONE)?;
    while length <= steps / 2 {
        let tortoise = hare.clone();
        for _ in 0..length / BATCH {
            budget.poll()?;
            let mut replay = hare.clone();
            for _ in 0..BATCH {
                hare = next(&hare)?;
                product = ring.mul(&product, &ring.sub(&hare, &tortoise))?;
            }
            let mut divisor = ring.decode(&product)?.gcd(n, budget)?;
            if divisor == *n {
                // The batch caught every prime; single steps may still tell them apart.
                divisor = Int::ONE;
                while divisor.is_one() {
                    replay = next(&replay)?;
                    divisor = ring.decode(&ring.sub(&replay, &tortoise))?.gcd(n, budget)?;
                }
            }
            if !divisor.is_one() {
                return Ok((divisor != *n).then_some(divisor));
            }
        }
        length *= 2;
    }
    Ok(None)
}
