//! The Galois group of a divisor of `x^m − c`, cyclotomic polynomials included, by Kummer theory.
//!
//! The roots are `r·ζ^j`, where `r > 0` and ζ has order `2m`. Let `k` be least with `r^2k` rational. Then `r` has
//! degree `k` over the union of the cyclotomic fields, which holds the square root `r^k`. So the automorphisms are
//! `j ↦ u·j + t`, for all units `u`, and all `t` such that `ζ^tk` is the sign that they give `r^k`.

use std::f64::consts::PI;

use num_integer::gcd;

use super::roots::{Roots, fixed};
use crate::arith::small::distinct_primes;
use crate::arith::{jacobi, remove_factor};
use crate::budget::Budget;
use crate::error::Result;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::ball::Balls;
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};

/// The group of a primitive `f`, if it divides a binomial.
pub(super) fn group(f: &IntPoly, roots: &Roots) -> Result<Option<PermutationGroup>> {
    let budget = roots.budget;
    let Some(m) = likely_exponent(f, budget)? else { return Ok(None) };
    let Some(c) = constant(f, m, budget)? else { return Ok(None) };
    let Some(angles) = angles(roots, m)? else { return Ok(None) };
    let mut root_at = vec![0; 2 * m];
    angles.iter().enumerate().for_each(|(root, &j)| root_at[j] = root);
    let affine = |u: usize, t: usize| {
        Permutation::from_fn(f.degree(), |root| root_at[(u * angles[root] + t) % (2 * m)])
    };

    // With d = m/k, the rational r^2k is the d-th root of c².
    let (mut square, mut d) = ([c[0].pow(2, budget)?, c[1].pow(2, budget)?], 1);
    for p in distinct_primes(m) {
        while (m / d).is_multiple_of(p)
            && let Some(root) = exact_root(&square, p, budget)?
        {
            (square, d) = (root, d * p);
        }
    }
    let (mut rest, mut radicand) = (square[0].times(&square[1], budget)?, Int::ONE);
    for p in distinct_primes(2 * m).into_iter().map(Int::from) {
        let exponent;
        (exponent, rest) = remove_factor(&rest, &p, budget)?;
        if exponent % 2 == 1 {
            radicand = radicand * p;
        }
    }
    // A square root with any other prime in it changes sign freely.
    let mut generators = vec![affine(1, if rest.exact_root(2, budget)?.is_some() { 2 * d } else { d })];
    for u in unit_generators(8 * m) {
        generators.push(affine(u, if jacobi(&radicand, &Int::from(u), budget)? < 0 { d } else { 0 }));
    }
    PermutationGroup::new(f.degree(), generators, budget).map(Some)
}

/// If `f` divides a binomial, a number of parts of a turn and the argument of each root in those.
pub(super) fn arguments(f: &IntPoly, roots: &Roots) -> Result<Option<(usize, Vec<usize>)>> {
    match likely_exponent(f, roots.budget)? {
        Some(m) if constant(f, m, roots.budget)?.is_some() => {
            Ok(angles(roots, m)?.map(|angles| (2 * m, angles)))
        }
        _ => Ok(None),
    }
}

/// The least `m` for which `x^m` is constant modulo `f` and a prime, if it is not much above the degree.
fn likely_exponent(f: &IntPoly, budget: &Budget) -> Result<Option<usize>> {
    let (n, c) = (f.degree(), f.coefficients());
    // The gaps are symmetric when all the roots lie on a circle.
    if (0..=n).any(|k| c[k].is_zero() != c[n - k].is_zero()) {
        return Ok(None);
    }
    let prime = Modulus::new((1 << 61) - 1);
    let Some(inverse) = prime.inverse(c[n].residue(&prime)) else { return Ok(None) };
    let tail: Vec<u64> = c[..n].iter().map(|c| prime.neg(prime.mul(c.residue(&prime), inverse))).collect();
    let mut power = tail.clone();
    for m in n..=8 * n {
        budget.poll()?;
        if power[1..].iter().all(|&c| c == 0) {
            return Ok(Some(m));
        }
        power.rotate_right(1);
        let top = std::mem::take(&mut power[0]);
        power.iter_mut().zip(&tail).for_each(|(c, &t)| *c = prime.add(*c, prime.mul(top, t)));
    }
    Ok(None)
}

/// The numerator and denominator of `|c|`, if `f` divides some `x^m − c`.
fn constant(f: &IntPoly, m: usize, budget: &Budget) -> Result<Option<[Int; 2]>> {
    let (n, c) = (f.degree(), f.coefficients());
    let (shared, common) = (gcd(m, n), c[0].gcd(&c[n], budget)?);
    let ends = [c[0].abs() / &common, c[n].abs() / &common];
    let Some([top, bottom]) = exact_root(&ends, n / shared, budget)? else { return Ok(None) };
    let [top, bottom] = [top.pow((m / shared) as u64, budget)?, bottom.pow((m / shared) as u64, budget)?];
    for constant in [-&top, top.clone()] {
        let mut binomial = vec![Int::ZERO; m + 1];
        (binomial[0], binomial[m]) = (constant, bottom.clone());
        if integer::exact_quotient(&integer::ring(budget).poly(binomial), f, budget)?.is_some() {
            return Ok(Some([top, bottom]));
        }
    }
    Ok(None)
}

fn exact_root([top, bottom]: &[Int; 2], degree: usize, budget: &Budget) -> Result<Option<[Int; 2]>> {
    let Some(top) = top.exact_root(degree as u64, budget)? else { return Ok(None) };
    Ok(bottom.exact_root(degree as u64, budget)?.map(|bottom| [top, bottom]))
}

/// The argument of each root, as a multiple of `π/m`.
fn angles(roots: &Roots, m: usize) -> Result<Option<Vec<usize>>> {
    let balls = Balls::new(64, roots.budget);
    let angle = |k| {
        let root = roots.original(k, 52)?;
        let direction = fixed(&balls.div(&root, &balls.abs(&root)?)?, 40, roots.budget)?;
        let multiple = |[re, im]: [Int; 2]| (im.to_f64().atan2(re.to_f64()) / PI * m as f64).round() as i64;
        Ok(direction.map(|z| multiple(z).rem_euclid(2 * m as i64) as usize))
    };
    (0..roots.len()).map(angle).collect()
}

fn unit_generators(modulus: usize) -> Vec<usize> {
    let (mut generators, mut reached, mut is_reached) = (Vec::new(), vec![1], vec![false; modulus]);
    is_reached[1] = true;
    for u in (2..modulus).filter(|&u| gcd(u, modulus) == 1) {
        if is_reached[u] {
            continue;
        }
        generators.push(u);
        let mut done = 0;
        while let Some(product) = reached.get(done).map(|x| x * u % modulus) {
            if !std::mem::replace(&mut is_reached[product], true) {
                reached.push(product);
            }
            done += 1;
        }
    }
    generators
}
