//! Proving that an orbit of a guessed group on pairs of roots is kept by the Galois group.
//!
//! If it is, the roots paired with α are those of a factor of `f` over QQ(α). That factor is rounded from its
//! approximations, and then divided into `f` exactly.

use rustc_hash::FxHashSet;

use super::frobenius::value_of_monic;
use super::roots::{Roots, SLACK, horner, nearest};
use super::tuples::{Relation, colours};
use crate::error::Result;
use crate::group::permutation::Permutation;
use crate::num::ball::{Ball, Balls};
use crate::num::word::large_primes;
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Composer, PolyRing, Quotient};
use crate::ring::Ring;

/// Enough orbits on pairs of the transitive group with these `members` to determine them all, if the Galois group of
/// the monic irreducible `f` keeps them.
pub(super) fn prove(f: &IntPoly, roots: &Roots, members: &[Permutation]) -> Result<Option<Vec<Relation>>> {
    let n = f.degree();
    let partners = |b: usize| {
        let pairs: FxHashSet<_> = members.iter().map(|g| (g.apply(0), g.apply(b))).collect();
        let mut partners = vec![Vec::new(); n];
        pairs.into_iter().for_each(|(a, b)| partners[a].push(b));
        partners.iter_mut().for_each(|row| row.sort_unstable());
        partners
    };
    let mut orbits: Vec<Vec<Vec<usize>>> = (1..n).map(partners).collect();
    orbits.sort_by_key(|orbit| orbit[0].len());
    let (mut relations, mut known) = (Vec::new(), colours(n, &[], &[0], roots.budget)?);
    for orbit in orbits {
        if known.iter().filter(|&&colour| colour == known[orbit[0][0]]).count() <= orbit[0].len() {
            continue;
        }
        let Some(factor) = rounded_factor(f, roots, &orbit)? else { return Ok(None) };
        let Some(bits) = remainder_bits(&factor, f, roots, &orbit)? else { return Ok(None) };
        if !divides(&factor, f, bits, roots)? {
            return Ok(None);
        }
        let pairs = orbit.iter().enumerate().flat_map(|(a, row)| row.iter().map(move |&b| vec![a, b]));
        relations.push(Relation::of_tuples(pairs.collect()));
        known = colours(n, &relations, &[0], roots.budget)?;
    }
    Ok(Some(relations))
}

/// The rising coefficients in ZZ[α] of `f′(α)·∏(y − partner of α)`, if they seem to exist. They come from their
/// traces against the powers of α.
fn rounded_factor(f: &IntPoly, roots: &Roots, partners: &[Vec<usize>]) -> Result<Option<Vec<IntPoly>>> {
    const ACCURACY: u64 = 32;
    let (n, size, polys) = (f.degree(), partners[0].len(), integer::ring(roots.budget));
    let traces = |points: &[Ball], balls: &Balls| {
        let zero = balls.int(&Int::ZERO)?;
        let mut traces = vec![zero.clone(); size * n];
        for (point, row) in points.iter().zip(partners) {
            let mut product = vec![balls.int(&Int::ONE)?];
            for &partner in row {
                product.insert(0, zero.clone());
                for k in 1..product.len() {
                    product[k - 1] =
                        balls.sub(&product[k - 1], &balls.mul(&product[k], &points[partner])?)?;
                }
            }
            for (mut term, sums) in product.into_iter().zip(traces.chunks_mut(n)) {
                for sum in sums {
                    (*sum, term) = (balls.add(sum, &term)?, balls.mul(&term, point)?);
                }
            }
        }
        Ok(traces)
    };
    let mut integers = Vec::new();
    for [re, im] in roots.approximate(0, ACCURACY, traces)? {
        let integer = nearest(&re, ACCURACY);
        if (re - (&integer << ACCURACY)).abs().max(im.abs()) > SLACK {
            return Ok(None);
        }
        integers.push(integer);
    }
    let coefficient = |traces: &[Int]| {
        let product = polys.mul(f, &polys.poly(traces.iter().rev().cloned().collect()))?;
        Ok(product.shifted_down(n))
    };
    integers.chunks(n).map(coefficient).chain([polys.derivative(f)]).collect::<Result<_>>().map(Some)
}

/// A bound on the mean, over the roots, of the bits in the pseudo-remainder of `f` by `factor`. It is `None` unless
/// every root of `f` but the `partners` is shown not to be a root of `factor`.
fn remainder_bits(
    factor: &[IntPoly],
    f: &IntPoly,
    roots: &Roots,
    partners: &[Vec<usize>],
) -> Result<Option<f64>> {
    let height = f.coefficients().iter().map(Int::bits).max().unwrap_or(0);
    'precision: for bits in [1, 2, 4, 8].map(|k| k * (64 + 2 * f.degree() as u64 + height / 2)) {
        let (balls, points) = (Balls::new(bits, roots.budget), roots.enclose(0, bits)?);
        // Each step of the pseudo-division multiplies by at most twice the largest coefficient.
        let mut total = height as f64;
        for (a, (point, row)) in points.iter().zip(partners).enumerate() {
            if roots.conjugate_of(a) < a {
                let mirrored = |b: &usize| partners[roots.conjugate_of(a)].contains(&roots.conjugate_of(*b));
                if row.iter().all(mirrored) {
                    continue;
                }
                return Ok(None);
            }
            let values =
                factor.iter().map(|c| horner(c.coefficients(), point, &balls)).collect::<Result<Vec<_>>>()?;
            for b in (0..points.len()).filter(|b| !row.contains(b)) {
                let step = |sum: Ball, c| balls.add(&balls.mul(&sum, &points[b])?, c);
                if !values[..row.len()]
                    .iter()
                    .rev()
                    .try_fold(values[row.len()].clone(), step)?
                    .excludes_zero()
                {
                    continue 'precision;
                }
            }
            let largest = values.iter().filter_map(Ball::log2_bound).fold(0, i64::max);
            total += (largest + 1) as f64 * if roots.conjugate_of(a) == a { 1.0 } else { 2.0 };
        }
        return Ok(Some(total));
    }
    Ok(None)
}

/// Whether the remainder vanishes modulo primes whose product passes `2^bits`. A multiple of that product with
/// so small a norm is 0.
fn divides(factor: &[IntPoly], f: &IntPoly, mut bits: f64, roots: &Roots) -> Result<bool> {
    for prime in large_primes() {
        roots.budget.poll()?;
        match divides_modulo(factor, f, prime, roots)? {
            Some(true) if bits < 0.0 => return Ok(true),
            Some(true) => bits -= f64::from(prime.get().ilog2()),
            Some(false) => break,
            None => {}
        }
    }
    Ok(false)
}

/// `None` if the leading coefficient is not a unit.
fn divides_modulo(factor: &[IntPoly], f: &IntPoly, prime: Modulus, roots: &Roots) -> Result<Option<bool>> {
    let words = integer::modular(prime, roots.budget);
    let ring = Quotient::new(&words, words.reduced(f))?;
    let Some(inverse) = ring.inverse(&words.reduced(&factor[factor.len() - 1]))? else { return Ok(None) };
    let monic = factor.iter().map(|c| ring.mul(&words.reduced(c), &inverse)).collect::<Result<Vec<_>>>()?;
    if let [constant, _] = &monic[..] {
        let root = ring.neg(constant);
        return Ok(Some(
            value_of_monic(ring.modulus(), &root, &Composer::new(&ring, &root, 1)?, &ring)?.is_zero(),
        ));
    }
    let polys = PolyRing::new(ring);
    Ok(Some(polys.rem(&polys.reduced(f), &polys.poly(monic))?.is_zero()))
}
