//! Stauduhar's test: the Galois group fixes a coset exactly when a simple root of its resolvent is an integer.

use super::invariant::Invariant;
use super::roots::{Fixed, Roots, SLACK, nearest};
use crate::error::Result;
use crate::group::permutation::Permutation;
use crate::num::Int;
use crate::num::ball::{Ball, Balls};

/// A coset that the Galois group fixes, of some that it is known to permute. Each is given as a map from the
/// variables of the invariant to the roots.
pub(super) fn fixed_coset(
    roots: &Roots,
    invariant: &Invariant,
    cosets: &[Permutation],
) -> Result<Option<usize>> {
    let mut transformation = 0;
    loop {
        let approximate = |cosets: &[Permutation], accuracy| {
            let values = |roots: &[Ball], balls: &Balls| {
                let zero = balls.int(&Int::ZERO)?;
                let add = |a: &Ball, b: &Ball, minus| if minus { balls.sub(a, b) } else { balls.add(a, b) };
                let value = |g: &Permutation| {
                    invariant.evaluate(|k| &roots[g.apply(k)], &zero, add, |a, b| balls.mul(a, b))
                };
                cosets.iter().map(value).collect()
            };
            roots.approximate(transformation, accuracy, values)
        };
        let accuracy = 32 + 16 * (transformation * transformation) as u64;
        let (values, mut collided) = (approximate(cosets, accuracy)?, false);
        for (k, value) in values.iter().enumerate() {
            let integer = nearest(&value[0], accuracy);
            if distance(value, &integer, accuracy) > SLACK {
                continue;
            }
            let distances: Vec<Int> =
                values.iter().map(|other| distance(other, &integer, accuracy)).collect();
            if distances.iter().filter(|&distance| *distance <= SLACK).count() > 1 {
                collided = true;
                continue;
            }
            // The product of all the differences from the integer is an integer. If this one is so small that
            // the product is below 1, then it is 0; and no other difference is.
            let others: u64 =
                distances.iter().map(|d| ((d + SLACK).bits() + 1).saturating_sub(accuracy)).sum();
            if distance(&approximate(&cosets[k..=k], others + 4)?[0], &integer, others + 4) <= SLACK {
                return Ok(Some(k));
            }
        }
        if !collided {
            return Ok(None);
        }
        transformation += 1;
    }
}

/// The greater of the differences in the real and imaginary parts.
fn distance([re, im]: &Fixed, integer: &Int, accuracy: u64) -> Int {
    (re - (integer << accuracy)).abs().max(im.abs())
}
