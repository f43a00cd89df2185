//! Witnesses that a primitive polynomial in one variable is irreducible over QQ, from the shortest on.

use std::collections::BTreeSet;

use super::primes::is_easy;
use crate::arith::{is_prime, primes, remove_factor};
use crate::budget::Budget;
use crate::check::algebra::{Algebra, Poly, Role};
use crate::check::over_integers::bounds_roots;
use crate::check::text::decimal;
use crate::check::{Local, Proof};
use crate::error::{Error, Result};
use crate::factor::hensel::Lifted;
use crate::factor::{cyclotomic, degrees_modulo, over_finite_field};
use crate::num::thresholds::{CERTIFIED_DEGREE, CERTIFIED_LOCAL_FACTORS, PRIME_VALUE_BITS};
use crate::num::{Int, Modulus};
use crate::poly::{self, integer};

const SUITABLE_PRIMES: usize = 60;
const EISENSTEIN_PRIMES: usize = 25;
const POINTS: i64 = 20_000;

type IntPoly = poly::Poly<Int>;

pub(super) fn irreducibility(f: Vec<Int>, budget: &Budget) -> Result<Option<Proof>> {
    let f = integer::ring(budget).poly(f);
    for method in [by_eisenstein, as_cyclotomic, by_local_factors, by_prime_value] {
        if let Some(proof) = method(&f, budget)? {
            return Ok(Some(proof));
        }
    }
    Ok(None)
}

fn by_eisenstein(f: &IntPoly, budget: &Budget) -> Result<Option<Proof>> {
    let (n, leading) = (f.degree(), &f.coefficients()[f.degree()]);
    let content = integer::content(&f.coefficients()[..n], budget)?;
    let small =
        primes().take(EISENSTEIN_PRIMES).flat_map(|p| (0..p).map(move |a| (Int::from(p), Int::from(a))));
    let large = (content.bits() <= 64 && is_prime(&content, budget)?).then_some((content, Int::ZERO));
    for (p, shift) in large.into_iter().chain(small).filter(|(p, _)| !(leading % p).is_zero()) {
        let (square, mut g, mut holds) = (&p * &p, f.coefficients().to_vec(), true);
        // Each pass of Horner's rule leaves one more coefficient of f(x + shift).
        for k in 0..n {
            budget.poll()?;
            for j in (k..n).rev().take_while(|_| !shift.is_zero()) {
                g[j] = (&g[j] + &shift * &g[j + 1]) % &square;
            }
            holds = (&g[k] % &p).is_zero() && !(&g[0] % &square).is_zero();
            if !holds {
                break;
            }
        }
        if holds {
            return Ok(Some(Proof::Eisenstein { prime: p.to_string(), shift: shift.to_string() }));
        }
    }
    Ok(None)
}

fn as_cyclotomic(f: &IntPoly, budget: &Budget) -> Result<Option<Proof>> {
    let (n, c) = (f.degree() as u64, f.coefficients());
    if !c[0].is_unit() || !c.iter().eq(c.iter().rev()) {
        return Ok(None);
    }
    for order in n + 1..8 * n {
        budget.poll()?;
        let divisors = primes().take_while(|&p| p <= n + 1).filter(|&p| order.is_multiple_of(p));
        if divisors.fold(order, |totient, p| totient / p * (p - 1)) == n {
            let standard = cyclotomic::polynomial(order as usize, budget)?;
            if standard.coefficients().iter().map(|d| d * &c[0]).eq(c.iter().cloned()) {
                return Ok(Some(Proof::Cyclotomic { order }));
            }
        }
    }
    Ok(None)
}

fn by_local_factors(f: &IntPoly, budget: &Budget) -> Result<Option<Proof>> {
    if f.degree() as u64 > CERTIFIED_DEGREE {
        return Ok(None);
    }
    let (mut possible, mut useful) = (BTreeSet::from_iter(1..f.degree()), Vec::new());
    let (mut fewest, mut count) = ((usize::MAX, 0), 0);
    // Only a divisor of the discriminant is unsuitable, and Hadamard bounds that unless it is zero.
    let height = f.coefficients().iter().map(Int::bits).max().unwrap_or(0) as usize;
    let unsuitable = 2 * f.len() * (height + 2 * f.len().ilog2() as usize + 2);
    for p in primes().take(unsuitable + SUITABLE_PRIMES) {
        budget.poll()?;
        let Some(degrees) = degrees_modulo(f, Modulus::new(p), budget)? else { continue };
        let sums = degrees
            .iter()
            .fold(BTreeSet::from([0]), |sums, d| sums.iter().flat_map(|s| [*s, s + d]).collect());
        if degrees.len() == 1 {
            useful.clear();
        }
        if !possible.is_subset(&sums) {
            possible.retain(|degree| sums.contains(degree));
            useful.push(p);
        }
        (fewest, count) = (fewest.min((degrees.len(), p)), count + 1);
        if possible.is_empty() {
            let primes = useful.iter().map(|&p| Ok(local(f, p, 0.0, budget)?.1)).collect::<Result<_>>()?;
            return Ok(Some(Proof::Degrees { primes }));
        }
        if count == SUITABLE_PRIMES {
            break;
        }
    }
    if count == 0 {
        return Err(Error::unsupported("the polynomial has a repeated factor"));
    }
    if fewest.0 > CERTIFIED_LOCAL_FACTORS {
        return Ok(None);
    }
    let norm = f.coefficients().iter().fold(Int::ZERO, |sum, c| sum + c.abs());
    let (exponent, lifted) = local(f, fewest.1, (norm.bits() + f.degree() as u64 + 2) as f64, budget)?;
    Ok(Some(Proof::LocalFactors { exponent, lifted }))
}

/// The factors modulo the first power of `p` above `2^bits`, and its exponent.
fn local(f: &IntPoly, p: u64, bits: f64, budget: &Budget) -> Result<(u64, Local)> {
    let (prime, exponent) = (Modulus::new(p), (bits / (p as f64).log2()) as u64 + 1);
    let polys = integer::modular(prime, budget);
    let images: Vec<_> =
        over_finite_field(&polys, &polys.reduced(f))?.into_iter().map(|power| power.0).collect();
    let mut lifted = Lifted::new(prime, &images, budget);
    if exponent > 1 {
        lifted.lift(f, bits)?;
    }
    let mut algebra = Algebra::new(Int::from(p).pow(exponent, budget)?, budget);
    let x = Poly::power_of(algebra.variable("x", Role::Free), 1);
    let text = |g: &IntPoly| {
        let coefficients = g.coefficients().iter().map(|c| algebra.constant(c.clone()));
        algebra.text(&algebra.horner(&coefficients.collect::<Result<Vec<_>>>()?, &x)?)
    };
    Ok((
        exponent,
        Local { prime: p.to_string(), factors: lifted.factors.iter().map(text).collect::<Result<_>>()? },
    ))
}

fn by_prime_value(f: &IntPoly, budget: &Budget) -> Result<Option<Proof>> {
    let (polys, mut radius) = (integer::ring(budget), Int::ONE);
    while !bounds_roots(f.coefficients(), &radius, budget)? {
        radius = radius * 2;
    }
    for margin in 1..POINTS {
        budget.poll()?;
        let point = &radius + 1 + margin;
        let value = polys.evaluate(f, &point)?.abs();
        if value.bits() > PRIME_VALUE_BITS {
            break;
        }
        let mut q = value.clone();
        for p in primes().take_while(|&p| p <= margin as u64) {
            q = remove_factor(&q, &p.into(), budget)?.1;
        }
        if &value / &q <= margin && is_prime(&q, budget)? && is_easy(&q, budget)? {
            return Ok(Some(Proof::PrimeValue {
                point: decimal(&point, budget)?,
                prime: decimal(&q, budget)?,
            }));
        }
    }
    Ok(None)
}
