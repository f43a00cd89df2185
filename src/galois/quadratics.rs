//! The Galois group of a product of quadratics, from the relations among their discriminants.

use crate::arith::remove_factor;
use crate::budget::Budget;
use crate::error::Result;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::poly::integer::IntPoly;

/// The group on `degree` points, given each quadratic with the places of its two roots.
pub(super) fn group(
    degree: usize,
    quadratics: &[(&IntPoly, &[usize])],
    budget: &Budget,
) -> Result<PermutationGroup> {
    let discriminant = |c: &[Int]| Ok(c[1].times(&c[1], budget)? - c[0].times(&c[2], budget)? * 4);
    let discriminants: Vec<Int> =
        quadratics.iter().map(|(f, _)| discriminant(f.coefficients())).collect::<Result<_>>()?;
    // The square roots of −1 and of coprime numbers that are not squares change sign independently.
    let mut swaps = vec![discriminants.iter().map(Int::is_negative).collect::<Vec<_>>()];
    for factor in coprime_base(discriminants.iter().map(Int::abs).collect(), budget)? {
        if factor.exact_root(2, budget)?.is_none() {
            let is_odd = |d: &Int| Ok(remove_factor(&d.abs(), &factor, budget)?.0 % 2 == 1);
            swaps.push(discriminants.iter().map(is_odd).collect::<Result<_>>()?);
        }
    }
    let permutation = |swapped: &Vec<bool>| {
        let pairs = quadratics.iter().zip(swapped).filter(|(_, swapped)| **swapped);
        Permutation::from_cycles(degree, &pairs.map(|((_, pair), _)| pair).collect::<Vec<_>>())
    };
    PermutationGroup::new(degree, swaps.iter().map(permutation).collect::<Result<_>>()?, budget)
}

/// Coprime numbers above 1, of whose powers each of these positive numbers is a product.
fn coprime_base(mut pending: Vec<Int>, budget: &Budget) -> Result<Vec<Int>> {
    let mut base: Vec<Int> = Vec::new();
    'pending: while let Some(n) = pending.pop() {
        budget.poll()?;
        if n.is_one() {
            continue;
        }
        for k in 0..base.len() {
            let common = n.gcd(&base[k], budget)?;
            if !common.is_one() {
                let other = base.swap_remove(k);
                pending.extend([
                    remove_factor(&n, &common, budget)?.1,
                    remove_factor(&other, &common, budget)?.1,
                    common,
                ]);
                continue 'pending;
            }
        }
        base.push(n);
    }
    Ok(base)
}
