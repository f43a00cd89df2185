//! Stauduhar's test: the Galois group fixes a coset exactly when a simple root of its resolvent is an integer.

use super::invariant::Invariant;
use super::roots::{Fixed, Roots, SLACK, nearest};
use super::rough::Rough;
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
    let mut resolvent = Resolvent { roots, invariant, cosets, transformation: 0 };
    loop {
        let (rough, mut collided) = (resolvent.rough_values()?, false);
        let mut values = vec![None; cosets.len()];
        for k in (0..cosets.len()).filter(|&k| !rough[k].excludes_integers()) {
            match resolvent.is_integer(k, &rough, &mut values)? {
                Some(true) => return Ok(Some(k)),
                Some(false) => {}
                None => collided = true,
            }
        }
        if !collided {
            return Ok(None);
        }
        resolvent.transformation += 1;
    }
}

/// The polynomial over ZZ whose roots are the values of the invariant at the cosets.
struct Resolvent<'a> {
    roots: &'a Roots<'a>,
    invariant: &'a Invariant,
    cosets: &'a [Permutation],
    transformation: usize,
}

impl Resolvent<'_> {
    fn rough_values(&self) -> Result<Vec<Rough>> {
        let roots = self.roots.approximate(self.transformation, 60, |roots, _| Ok(roots.to_vec()))?;
        let roots: Vec<Rough> = roots.iter().map(|root| Rough::new(root, 60)).collect();
        let value = |g: &Permutation| {
            self.roots.budget.poll()?;
            let add = |a: &Rough, b: &Rough, minus| Ok(a.add(*b, minus));
            self.invariant.evaluate(|k| &roots[g.apply(k)], &Rough::default(), add, |a, b| Ok(a.mul(*b)))
        };
        self.cosets.iter().map(value).collect()
    }

    fn value(&self, coset: usize, accuracy: u64) -> Result<Fixed> {
        let value = |roots: &[Ball], balls: &Balls| {
            let variable = |k| &roots[self.cosets[coset].apply(k)];
            let add = |a: &Ball, b: &Ball, minus| if minus { balls.sub(a, b) } else { balls.add(a, b) };
            Ok(vec![self.invariant.evaluate(variable, &balls.int(&Int::ZERO)?, add, |a, b| balls.mul(a, b))?])
        };
        Ok(self.roots.approximate(self.transformation, accuracy, value)?.swap_remove(0))
    }

    /// Whether a root is an integer; `None` if it may be a repeated one. `values` remembers the roots.
    fn is_integer(
        &self,
        coset: usize,
        rough: &[Rough],
        values: &mut [Option<Fixed>],
    ) -> Result<Option<bool>> {
        let accuracy = 32 + 16 * (self.transformation * self.transformation) as u64;
        let mut value = |k: usize| -> Result<Fixed> {
            let value = values[k].take().map_or_else(|| self.value(k, accuracy), Ok)?;
            Ok(values[k].insert(value).clone())
        };
        let own = value(coset)?;
        let integer = nearest(&own[0], accuracy);
        if distance(&own, &integer, accuracy) > SLACK {
            return Ok(Some(false));
        }
        // The product of the differences between the roots and the integer is an integer. If this one is so small
        // that the product is below 1, then it is 0, as no other difference is.
        let (point, mut bits) = (Rough::new(&[&integer << 32, Int::ZERO], 32), 4);
        for k in (0..rough.len()).filter(|&k| k != coset) {
            bits += match rough[k].add(point, true).bits_if_nonzero() {
                Some(bits) => bits,
                None => match distance(&value(k)?, &integer, accuracy) {
                    distance if distance <= SLACK => return Ok(None),
                    distance => ((distance + SLACK).bits() + 1).saturating_sub(accuracy),
                },
            };
        }
        Ok(Some(distance(&self.value(coset, bits)?, &integer, bits) <= SLACK))
    }
}

/// The greater of the differences in the real and imaginary parts.
fn distance([re, im]: &Fixed, integer: &Int, accuracy: u64) -> Int {
    (re - (integer << accuracy)).abs().max(im.abs())
}
