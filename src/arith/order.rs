//! Multiplicative orders and primitive roots.

use std::collections::BTreeMap;

use super::factor::factor;
use super::prime_power::prime_power;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Residues, Ring};

/// The number that has these prime factors.
pub(crate) fn multiplied(factors: &[(Int, u64)], budget: &Budget) -> Result<Int> {
    let powers = factors.iter().map(|(p, e)| p.pow(*e, budget));
    Int::product(&powers.collect::<Result<Vec<_>>>()?, budget)
}

/// The prime factors of the order of `a`, given those of a multiple of it.
pub(crate) fn order_dividing<R: Ring>(
    ring: &R,
    a: &R::Elem,
    multiple: &[(Int, u64)],
) -> Result<Vec<(Int, u64)>> {
    let budget = ring.budget();
    if let [(p, most)] = multiple {
        let (mut power, mut exponent) = (a.clone(), 0);
        while exponent < *most && !ring.is_one(&power) {
            budget.poll()?;
            (power, exponent) = (ring.pow(&power, p)?, exponent + 1);
        }
        return Ok(Vec::from_iter((exponent > 0).then(|| (p.clone(), exponent))));
    }
    if multiple.is_empty() {
        return Ok(Vec::new());
    }
    // A power by one half of the primes leaves the part of the order that lies in the other half.
    let (low, high) = multiple.split_at(multiple.len() / 2);
    let part = |kept, removed| order_dividing(ring, &ring.pow(a, &multiplied(removed, budget)?)?, kept);
    Ok([part(low, high)?, part(high, low)?].concat())
}

/// The prime factors of φ(p^e).
pub(super) fn unit_count(p: &Int, e: u64, budget: &Budget) -> Result<Vec<(Int, u64)>> {
    let mut factors = factor(&(p - 1), budget)?;
    factors.extend((e > 1).then(|| (p.clone(), e - 1)));
    Ok(factors)
}

/// The order of a unit modulo a positive `n`.
pub(crate) fn order_modulo(a: &Int, n: &Int, budget: &Budget) -> Result<Int> {
    let ring = Residues::new(n, budget);
    // These need no factorisation.
    if ring.is_one(&ring.mul(a, a)?) {
        return Ok(if ring.is_one(a) { Int::ONE } else { 2.into() });
    }
    let mut multiple = BTreeMap::new();
    for (p, e) in factor(n, budget)? {
        for (q, exponent) in unit_count(&p, e, budget)? {
            let greatest = multiple.entry(q).or_insert(0);
            *greatest = exponent.max(*greatest);
        }
    }
    multiplied(&order_dividing(&ring, a, &Vec::from_iter(multiple))?, budget)
}

/// The least generator of the units modulo a positive `n`. There is one for 1, 2, 4, p^e and 2p^e, p odd.
pub(crate) fn primitive_root(n: &Int, budget: &Budget) -> Result<Option<Int>> {
    if *n <= 4 {
        return Ok(Some(n - 1));
    }
    let twos = n.trailing_zeros();
    let Some((p, e)) = (if twos > 1 { None } else { prime_power(&(n >> twos), budget)? }) else {
        return Ok(None);
    };
    // A generator modulo p² generates modulo every higher power.
    let (modulus, primes) = (p.pow(e.min(2), budget)?, unit_count(&p, e.min(2), budget)?);
    let count = multiplied(&primes, budget)?;
    let mut candidate = Int::ONE;
    'search: loop {
        budget.poll()?;
        candidate = candidate + if twos == 1 { 2 } else { 1 };
        for (q, _) in &primes {
            if candidate.pow_mod(&(&count / q), &modulus, budget)?.is_one() {
                continue 'search;
            }
        }
        if !(&candidate % &p).is_zero() {
            return Ok(Some(candidate));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orders_and_primitive_roots_match_a_search() {
        for n in 1..170u64 {
            let order = |a| std::iter::successors(Some(a), |x| (*x != 1 % n).then_some(x * a % n)).count();
            let units: Vec<u64> = (0..n).filter(|&a| num_integer::gcd(a, n) == 1).collect();
            for &a in &units {
                assert_eq!(order_modulo(&a.into(), &n.into(), Budget::UNLIMITED), Ok(order(a).into()));
            }
            let least = units.iter().find(|&&a| order(a) == units.len()).map(|&a| a.into());
            assert_eq!(primitive_root(&n.into(), Budget::UNLIMITED), Ok(least), "{n}");
        }
    }

    #[test]
    fn a_primitive_root_need_not_lift_to_the_square() {
        let root = |n: u64| primitive_root(&n.into(), Budget::UNLIMITED).unwrap().unwrap();
        assert_eq!([root(40487), root(40487 * 40487)], [5, 10]);
    }
}
