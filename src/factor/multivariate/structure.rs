//! The part of factoring that is the same over every domain: using the structure of the exponents.

use num_integer::gcd;

use super::contents::{Separated, separate};
use super::domain::{Factors, Splitting, quotient, variables, with_exponents};
use super::squarefree::{of_primitive, squarefree};
use crate::arith::small::prime_factors;
use crate::budget::with_stack;
use crate::error::Result;
use crate::poly::sparse::Sparse;
use crate::ring::Ring;

/// The irreducible factors of a non-zero `f`, in normal form.
pub(crate) fn factor<D: Splitting>(domain: &D, f: &Sparse<D::Elem>) -> Result<Factors<D::Elem>> {
    let Separated { irreducible: mut factors, primitive } = separate(domain, f)?;
    for part in primitive {
        for (factor, multiplicity) in factor_primitive(domain, part)? {
            factors.push((domain.normal(&factor)?, multiplicity));
        }
    }
    Ok(factors)
}

/// Here and below, every factor of `f` has all its variables, and results hold up to constants.
fn factor_primitive<D: Splitting>(domain: &D, f: Sparse<D::Elem>) -> Result<Factors<D::Elem>> {
    let ring = domain.ring();
    match variables(&f)[..] {
        [var] => {
            let factors = domain.dense_factors(&ring.to_dense(&f, var)?)?;
            Ok(factors.iter().map(|(factor, power)| (ring.of_dense(factor, var), *power)).collect())
        }
        [.., last] if is_homogeneous(&f) => {
            let affine = domain.normal(&with_exponents(ring, &f, |term| term[last] = 0)?)?;
            let homogenized = |(factor, power): (Sparse<D::Elem>, u64)| {
                let degree = factor.total_degree();
                let fill = |term: &mut [u64]| term[last] = degree - term.iter().sum::<u64>();
                Ok((with_exponents(ring, &factor, fill)?, power))
            };
            with_stack(|| factor_primitive(domain, affine))?.into_iter().map(homogenized).collect()
        }
        _ => {
            let mut factors = Vec::new();
            for (part, power) in of_primitive(domain, f)? {
                factors.extend(split_deflated(domain, &part)?.into_iter().map(|factor| (factor, power)));
            }
            Ok(factors)
        }
    }
}

fn is_homogeneous<E>(f: &Sparse<E>) -> bool {
    let degree = |term| f.exponents(term).try_fold(0, u64::checked_add);
    degree(0).is_some_and(|first| (1..f.len()).all(|term| degree(term) == Some(first)))
}

/// Factors a squarefree `f` as a polynomial in powers of its variables, then undoes each substitution.
fn split_deflated<D: Splitting>(domain: &D, f: &Sparse<D::Elem>) -> Result<Vec<Sparse<D::Elem>>> {
    let stride = |var| (0..f.len()).fold(0, |stride, term| gcd(stride, f.exponent(term, var))).max(1);
    let strides: Vec<u64> = (0..f.vars()).map(stride).collect();
    let deflate = |term: &mut [u64]| term.iter_mut().zip(&strides).for_each(|(e, stride)| *e /= stride);
    let mut factors = split(domain, with_exponents(domain.ring(), f, deflate)?)?;
    // The longest strides come last, so that degrees stay low while factors may still split.
    let mut deflated: Vec<usize> = (0..f.vars()).filter(|&var| strides[var] > 1).collect();
    deflated.sort_by_cached_key(|&var| strides[var]);
    for var in deflated {
        factors = split_inflated(domain, factors, var, strides[var])?;
    }
    Ok(factors)
}

/// The factors of irreducible polynomials once `var^stride` stands for `var`.
fn split_inflated<D: Splitting>(
    domain: &D,
    irreducible: Vec<Sparse<D::Elem>>,
    var: usize,
    stride: u64,
) -> Result<Vec<Sparse<D::Elem>>> {
    let (ring, mut factors) = (domain.ring(), Vec::new());
    let mut pending: Vec<_> = irreducible.into_iter().map(|f| (f, stride)).collect();
    while let Some((f, stride)) = pending.pop() {
        let inflated = |step: u64| with_exponents(ring, &f, |term| term[var] *= step);
        let doubtful = ring.budget().reserve_items(norm_power(domain, &f, var, stride)?, 8)?;
        match prime_factors(doubtful).first().map(|&p| p as u64) {
            Some(p) => pending.extend(split(domain, inflated(p)?)?.into_iter().map(|g| (g, stride / p))),
            None => factors.push(inflated(stride)?),
        }
    }
    Ok(factors)
}

/// The greatest divisor `k` of `stride` for which the product of the roots in `var` is a constant times
/// a k-th power. By Capelli's theorem, only the primes of `k` can make an irreducible `f` split.
fn norm_power<D: Splitting>(domain: &D, f: &Sparse<D::Elem>, var: usize, stride: u64) -> Result<u64> {
    let coefficients = domain.ring().coefficients_in(f, var)?;
    let [(_, top), .., (_, bottom)] = &coefficients[..] else { return Ok(1) };
    let gaps = top.degrees().into_iter().zip(bottom.degrees()).map(|(a, b)| a.abs_diff(b));
    let mut power = gaps.fold(stride, gcd);
    if power > 1 {
        let common = domain.gcd(top, bottom)?;
        for end in [top, bottom] {
            let parts = squarefree(domain, &quotient(domain.ring(), end, &common)?)?;
            power = parts.iter().map(|part| part.1).fold(power, gcd);
        }
    }
    Ok(power)
}

/// Factors a squarefree `f` from its images, in the variable of least degree that has a derivative.
fn split<D: Splitting>(domain: &D, f: Sparse<D::Elem>) -> Result<Vec<Sparse<D::Elem>>> {
    let ring = domain.ring();
    for main in variables(&f) {
        if f.degree(main) == 1 {
            break;
        }
        if domain.small_characteristic(f.degree(main)).is_some() {
            let slope = ring.derivative(&f, main)?;
            if slope.is_zero() {
                continue;
            }
            let inseparable = domain.gcd(&f, &slope)?;
            if !inseparable.is_constant() {
                let mut factors = split(domain, quotient(ring, &f, &inseparable)?)?;
                factors.extend(with_stack(|| split(domain, inseparable))?);
                return Ok(factors);
            }
        }
        for attempt in 0.. {
            ring.budget().poll()?;
            if let Some(factors) = domain.split(&f, main, attempt)? {
                return Ok(factors);
            }
        }
    }
    Ok(vec![f])
}
