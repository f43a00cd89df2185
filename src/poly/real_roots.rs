//! Counting real roots by Descartes' rule of signs and continued fractions.

use super::integer::{self, IntPoly};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;

/// The number of distinct real roots of a non-zero polynomial.
pub(crate) fn count(f: &IntPoly, budget: &Budget) -> Result<usize> {
    let repeated = integer::primitive_gcd(f, &integer::ring(budget).derivative(f)?, budget)?;
    let squarefree = integer::exact_quotient(f, &repeated, budget)?.ok_or_else(Error::division_by_zero)?;
    let mut positive = squarefree.into_coefficients();
    let mut roots = usize::from(take_zero_root(&mut positive));
    let negative =
        budget.collect(positive.iter().enumerate().map(|(k, c)| if k % 2 == 1 { -c } else { c.clone() }))?;
    // Each entry's positive roots stand for the roots of `f` in one interval.
    let mut pending = vec![positive, negative];
    while let Some(mut g) = pending.pop() {
        match sign_changes(&g) {
            changes @ (0 | 1) => roots += changes,
            _ => {
                // Stretching brings far-off roots to just past 1, where unit shifts would take too long.
                let stretch = lower_bound_bits(&g);
                budget.reserve(stretch as f64 * (g.len() as f64).powi(2) / 16.0)?;
                for (k, c) in g.iter_mut().enumerate() {
                    budget.poll()?;
                    *c = &*c << (stretch * k as u64);
                }
                let mut above = shifted_by_one(g.clone(), budget)?;
                roots += usize::from(take_zero_root(&mut above));
                if sign_changes(&above) < sign_changes(&g) {
                    g.reverse();
                    let mut below = shifted_by_one(g, budget)?;
                    take_zero_root(&mut below);
                    pending.push(below);
                }
                pending.push(above);
            }
        }
    }
    Ok(roots)
}

fn take_zero_root(g: &mut Vec<Int>) -> bool {
    let has_root = g.first().is_some_and(Int::is_zero);
    g.drain(..usize::from(has_root));
    has_root
}

fn sign_changes(g: &[Int]) -> usize {
    let signs: Vec<bool> = g.iter().filter(|c| !c.is_zero()).map(Int::is_negative).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// A `k` such that no positive root is much below `2^k`. It guides the search; any value gives the same count.
fn lower_bound_bits(g: &[Int]) -> u64 {
    let opposite =
        g.iter().enumerate().filter(|(_, c)| !c.is_zero() && c.is_negative() != g[0].is_negative());
    opposite
        .map(|(k, c)| (g[0].bits().saturating_sub(c.bits() + 1) / k as u64).saturating_sub(1))
        .min()
        .unwrap_or(0)
}

/// `g(x + 1)`.
fn shifted_by_one(mut g: Vec<Int>, budget: &Budget) -> Result<Vec<Int>> {
    let bits = g.iter().map(Int::bits).max().unwrap_or(0) + g.len() as u64;
    budget.reserve(bits as f64 * g.len() as f64)?;
    for start in 0..g.len() {
        budget.poll()?;
        for k in (start + 1..g.len()).rev() {
            budget.poll_at(k)?;
            let (low, high) = g.split_at_mut(k);
            low[k - 1] += &high[0];
        }
    }
    Ok(g)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::num::Rational;
    use crate::ring::Ring;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn planted_roots_are_counted_once() {
        let polys = integer::ring(Budget::UNLIMITED);
        for_seeds(100, |random| {
            let (mut f, mut roots, bits) = (polys.one(), BTreeSet::new(), 2 + random.below(2) * 60);
            for _ in 0..random.below(8) {
                let (a, b) = (some_int(random, bits), some_int(random, bits).abs() + 1);
                let factor = if random.below(3) == 0 {
                    vec![&a * &a + 1, &a * &b * 2, &b * &b]
                } else {
                    roots.insert(Rational::new(a.clone(), b.clone(), Budget::UNLIMITED)?);
                    vec![-a, b]
                };
                f = polys.mul(&f, &polys.poly(factor))?;
            }
            assert_eq!(count(&f, Budget::UNLIMITED)?, roots.len());
            Ok(())
        });
    }
}
