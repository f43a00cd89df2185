//! ZZ[x]: contents, and division, gcd and inverses by way of word primes.

use super::dense::{Poly, PolyRing};
use super::multimodular::Lifter;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::thresholds::PARALLEL_DEGREE;
use crate::num::word::large_primes;
use crate::num::{Int, Modulus, parallel};
use crate::ring::{Integers, Ring, WordResidues, euclid};

pub(crate) type IntPoly = Poly<Int>;

pub(crate) fn ring(budget: &Budget) -> PolyRing<Integers<'_>> {
    PolyRing::new(Integers(budget))
}

pub(crate) fn modular(prime: Modulus, budget: &Budget) -> PolyRing<WordResidues<'_>> {
    PolyRing::new(WordResidues::new(prime, budget))
}

/// The non-negative gcd of some integers.
pub(crate) fn content<'a>(coefficients: impl IntoIterator<Item = &'a Int>, budget: &Budget) -> Result<Int> {
    let mut gcd = Int::ZERO;
    for coefficient in coefficients {
        gcd = gcd.gcd(coefficient, budget)?;
        if gcd.is_one() {
            break;
        }
    }
    Ok(gcd)
}

/// `f = content·part`, where the part is primitive with a positive leading coefficient.
pub(crate) fn primitive(f: &IntPoly, budget: &Budget) -> Result<(Int, IntPoly)> {
    let content = content(f.coefficients().iter().rev(), budget)?;
    let content = if f.leading().is_some_and(Int::is_negative) { -content } else { content };
    let part = if content.is_one() {
        f.clone()
    } else {
        ring(budget).try_map(f, |c| Ok(c.divide(&content, budget)?.0))?
    };
    Ok((content, part))
}

/// The base-2 logarithm of the Euclidean norm, rounded up a little.
pub(crate) fn norm_bits(f: &IntPoly) -> f64 {
    let largest = f.coefficients().iter().map(Int::log2).fold(0.0, f64::max);
    let squares: f64 = f.coefficients().iter().map(|c| (2.0 * (c.log2() - largest)).exp2()).sum();
    largest + squares.max(1.0).log2() / 2.0 + 1e-6
}

/// The primes that keep the degrees of `polys`.
fn good_primes<'a>(polys: &'a [&'a IntPoly]) -> impl Iterator<Item = Modulus> + 'a {
    large_primes().filter(|prime| polys.iter().all(|f| f.leading().is_none_or(|c| c.residue(prime) != 0)))
}

/// The quotient, if `b` divides `a` in ZZ[x].
pub(crate) fn exact_quotient(a: &IntPoly, b: &IntPoly, budget: &Budget) -> Result<Option<IntPoly>> {
    let (integers, length) = (ring(budget), (a.len() + 1).saturating_sub(b.len()));
    let low = |f| integers.coefficient(f, 0);
    if !low(b).is_zero() && low(a).divide_exact(&low(b), budget)?.is_none() {
        return Ok(None);
    }
    // Mignotte's bound on a factor of `a`.
    let a_bits = norm_bits(a);
    let bound = a_bits + length as f64 + 90.0;
    let mut lifter = Lifter::new();
    for (count, prime) in good_primes(&[b]).enumerate() {
        if b.is_zero() || a.len() < 16 {
            break;
        }
        let polys = modular(prime, budget);
        let Some(quotient) = polys.exact_quotient(&polys.reduced(a), &polys.reduced(b))? else {
            return Ok(None);
        };
        // Long division is then likely to succeed, and so its digits stay small.
        if length.min(b.len()) < 16 + a_bits as usize / 1024 {
            break;
        }
        lifter.absorb(&prime, quotient.coefficients(), budget)?;
        if lifter.looks_complete() {
            let candidate = integers.poly(lifter.values().to_vec());
            if integers.mul(&candidate, b)? == *a {
                return Ok(Some(candidate));
            }
        }
        if 61.0 * count as f64 > bound {
            return Ok(None);
        }
    }
    integers.exact_quotient(a, b)
}

/// The gcd of the primitive parts, with a positive leading coefficient.
pub(crate) fn primitive_gcd(a: &IntPoly, b: &IntPoly, budget: &Budget) -> Result<IntPoly> {
    let (a, b) = (primitive(a, budget)?.1, primitive(b, budget)?.1);
    let Some((a_leading, b_leading)) = a.leading().zip(b.leading()) else {
        return Ok(if a.is_zero() { b } else { a });
    };
    // Every image is scaled to this leading coefficient, a multiple of the true one.
    let scale = a_leading.gcd(b_leading, budget)?;
    let (mut lifter, mut degree) = (Lifter::new(), usize::MAX);
    for prime in good_primes(&[&a, &b]) {
        let polys = modular(prime, budget);
        let image = euclid::gcd(&polys, &polys.reduced(&a), &polys.reduced(&b))?;
        if image.degree() == 0 {
            return Ok(ring(budget).one());
        }
        if image.degree() > degree {
            continue;
        }
        if image.degree() < degree {
            (lifter, degree) = (Lifter::new(), image.degree());
        }
        lifter.absorb(&prime, polys.scale(&image, &scale.residue(&prime))?.coefficients(), budget)?;
        if lifter.looks_complete() {
            let gcd = primitive(&ring(budget).poly(lifter.values().to_vec()), budget)?.1;
            let divides = |k: usize| Ok(exact_quotient([&a, &b][k], &gcd, budget)?.is_some());
            let is_large = a.len().min(b.len()) >= *PARALLEL_DEGREE;
            let is_common =
                if is_large { parallel::pair(&divides)? == [true; 2] } else { divides(0)? && divides(1)? };
            if is_common {
                return Ok(gcd);
            }
        }
    }
    Err(Error::out_of_primes())
}

/// A polynomial `u` and an integer `d` such that `u/d` inverts `a` modulo a non-constant `modulus` over QQ.
///
/// `d` is the resultant, which by Cramer's rule clears the denominators of both Bézout cofactors.
pub(crate) fn inverse_mod(a: &IntPoly, modulus: &IntPoly, budget: &Budget) -> Result<Option<(IntPoly, Int)>> {
    if a.is_zero() || primitive_gcd(a, modulus, budget)?.degree() > 0 {
        return Ok(None);
    }
    let (integers, divisor) = (ring(budget), primitive(modulus, budget)?.1);
    let mut lifter = Lifter::new();
    for prime in good_primes(&[a, modulus]) {
        let polys = modular(prime, budget);
        let (a_image, modulus_image) = (polys.reduced(a), polys.reduced(modulus));
        let Some(inverse) = euclid::inverse_mod(&polys, &a_image, &modulus_image)? else { continue };
        let resultant = polys.resultant(&a_image, &modulus_image)?;
        lifter.absorb(
            &prime,
            &[&[resultant], polys.scale(&inverse, &resultant)?.coefficients()].concat(),
            budget,
        )?;
        if let Some((d, u)) = lifter.values().split_first().filter(|_| lifter.looks_complete()) {
            let u = integers.poly(u.to_vec());
            let multiple = integers.sub(&integers.mul(&u, a)?, &integers.int(d))?;
            if exact_quotient(&multiple, &divisor, budget)?.is_some() {
                return Ok(Some((u, d.clone())));
            }
        }
    }
    Err(Error::out_of_primes())
}
