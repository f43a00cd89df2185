//! Cyclotomic polynomials, and finding them among the factors of another.
//!
//! They split into many factors modulo every prime, which is the worst case for recombination.

use crate::arith::small::{distinct_primes, totient};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, word, word_slices};
use crate::poly::integer::{self, IntPoly};
use crate::ring::euclid;

/// The minimal polynomial of the roots of unity of a positive `order`.
pub(crate) fn polynomial(order: usize, budget: &Budget) -> Result<IntPoly> {
    // The degree is over an eighth of any order below 2^64.
    budget.reserve_items(order as u64 / 8, size_of::<Int>())?;
    let mut series = budget.filled(Int::ZERO, totient(order) as u64 + 1)?;
    let length = series.len();
    series[0] = Int::from(if order == 1 { -1 } else { 1 });
    // The product of the (1 − x^d)^μ(order/d), as a power series.
    let mut terms = vec![(order, true)];
    for p in distinct_primes(order) {
        terms.extend(terms.clone().into_iter().map(|(d, multiplies)| (d / p, !multiplies)));
    }
    for (d, multiplies) in terms {
        budget.poll()?;
        if multiplies {
            for k in (d..length).rev() {
                budget.poll_at(k)?;
                series[k] = &series[k] - &series[k - d];
            }
        } else {
            for k in d..length {
                budget.poll_at(k)?;
                series[k] = &series[k] + &series[k - d];
            }
        }
    }
    Ok(integer::ring(budget).poly(series))
}

/// The orders of the cyclotomic factors of a squarefree `f`, and the product of its other factors.
pub(super) fn extract(mut f: IntPoly, budget: &Budget) -> Result<(Vec<usize>, IntPoly)> {
    let (mut room, mut orders) = (palindromic_degree(&f, budget)?, Vec::new());
    for order in 1.. {
        if order > largest_order(room) {
            break;
        }
        budget.poll_at(order)?;
        if totient(order) <= room
            && may_vanish(&f, order, budget)?
            && let Some(quotient) = integer::exact_quotient(&f, &polynomial(order, budget)?, budget)?
        {
            room -= totient(order);
            orders.push(order);
            f = quotient;
        }
    }
    Ok((orders, f))
}

/// A bound on the number of roots of `f` whose inverses are roots too, as roots of unity are.
fn palindromic_degree(f: &IntPoly, budget: &Budget) -> Result<usize> {
    let polys = integer::modular(Modulus::new(65_521), budget);
    let reversed =
        polys.poly(f.coefficients().iter().rev().map(|c| c.residue(polys.base.modulus())).collect());
    Ok(euclid::gcd(&polys, &polys.reduced(f), &reversed)?.degree())
}

/// A bound on the `m` with `φ(m) ≤ degree`: `m/φ(m)` is greatest for a product of the first primes.
fn largest_order(degree: usize) -> usize {
    let (mut primorial, mut units) = (1, 1);
    for p in word::primes_from(2).map(u128::from) {
        if units * (p - 1) > degree as u128 {
            break;
        }
        (primorial, units) = (primorial * p, units * (p - 1));
    }
    (degree as u128 * primorial / units) as usize
}

/// Whether `f` vanishes at an element of this order modulo some prime.
fn may_vanish(f: &IntPoly, order: usize, budget: &Budget) -> Result<bool> {
    const BLOCK: usize = 64;
    budget.poll()?;
    let (m, primes) = (order as u64, distinct_primes(order));
    let prime = ((1 << 24) / m + 1..).map(|k| k * m + 1).find(|&p| word::is_prime(p));
    let Some(prime) = prime.map(Modulus::new) else { return Ok(true) };
    let mut roots = (2..prime.get()).map(|a| prime.pow(a, (prime.get() - 1) / m));
    let root = roots.find(|&root| primes.iter().all(|&p| prime.pow(root, m / p as u64) != 1)).unwrap_or(1);
    let powers: Vec<u64> =
        std::iter::successors(Some(1), |&x| Some(prime.mul(x, root))).take(BLOCK + 1).collect();
    let image = integer::modular(prime, budget).reduced(f);
    let blocks = image.coefficients().chunks(BLOCK).map(|block| word_slices::dot(&prime, block, &powers));
    Ok(blocks.rev().fold(0, |value, block| prime.add(prime.mul(value, powers[BLOCK]), block)) == 0)
}
