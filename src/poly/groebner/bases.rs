//! Reduced bases, remainders and cofactors: the choice among the methods.

use super::f4::Completion;
use super::fglm;
use super::lifting::Images;
use super::matrix::{Coefficients, Divisors};
use super::monomials::{Order, standard_monomials};
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::thresholds::GROEBNER_DIRECT_WORK;
use crate::num::word::large_primes;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{Field, Integers, Ring, WordResidues};

type Polys<R> = Vec<Sparse<<R as Ring>::Elem>>;

/// The reduced basis: monic, by falling leading terms.
pub(crate) fn field_basis<F: Field>(
    ring: &SparseRing<F>,
    generators: &[Sparse<F::Elem>],
    order: Order,
) -> Result<Polys<F>> {
    if order == Order::Grevlex {
        return Completion::new(ring, order, generators, false)?.finish();
    }
    if let Some(basis) = directly(ring, generators, order, GROEBNER_DIRECT_WORK / 16)? {
        return Ok(basis);
    }
    let graded = field_basis(ring, generators, Order::Grevlex)?;
    if let Some(staircase) = standard_monomials(&graded, ring.vars, Order::Grevlex, ring.budget())? {
        return fglm::over_field(ring, &graded, &staircase);
    }
    let (wider, homogeneous) = homogenized(ring, &graded)?;
    race(ring, generators, order, |fuel| {
        directly(&wider, &homogeneous, order, fuel)?
            .map(|basis| dehomogenized(ring, &basis, order))
            .transpose()
    })
}

/// The reduced basis over QQ, with each polynomial primitive instead of monic.
pub(crate) fn rational_basis(
    ring: &SparseRing<Integers<'_>>,
    generators: &[Sparse<Int>],
    order: Order,
) -> Result<Vec<Sparse<Int>>> {
    if order == Order::Grevlex {
        return race(ring, generators, order, |fuel| modular(ring, generators, order, fuel));
    }
    if let Some(basis) = directly(ring, generators, order, GROEBNER_DIRECT_WORK)? {
        return Ok(basis);
    }
    let graded = rational_basis(ring, generators, Order::Grevlex)?;
    match standard_monomials(&graded, ring.vars, Order::Grevlex, ring.budget())? {
        Some(staircase) => fglm::over_rationals(ring, &graded, &staircase),
        None => race(ring, generators, order, |fuel| modular(ring, &graded, order, fuel)),
    }
}

fn directly<R: Coefficients>(
    ring: &SparseRing<R>,
    generators: &[Sparse<R::Elem>],
    order: Order,
    fuel: u64,
) -> Result<Option<Polys<R>>> {
    Completion::new(ring, order, generators, false)?.within(fuel)
}

/// Gives the direct method and a rival more and more work in turn: either can be by far the quicker.
fn race<R: Coefficients>(
    ring: &SparseRing<R>,
    generators: &[Sparse<R::Elem>],
    order: Order,
    rival: impl Fn(u64) -> Result<Option<Polys<R>>>,
) -> Result<Polys<R>> {
    let mut fuel = GROEBNER_DIRECT_WORK;
    loop {
        if let Some(basis) = directly(ring, generators, order, fuel)? {
            return Ok(basis);
        }
        fuel = fuel.saturating_mul(4);
        if let Some(basis) = rival(fuel)? {
            return Ok(basis);
        }
    }
}

/// Lifts a basis of the homogenised generators from its images, unless the first takes more than `fuel`.
///
/// A Gröbner basis of an ideal that holds the generators, with the leading monomials that they have
/// modulo a prime, spans no more than they do, since the Hilbert functions agree (Arnold). That needs
/// homogeneous polynomials.
pub(super) fn modular(
    ring: &SparseRing<Integers<'_>>,
    generators: &[Sparse<Int>],
    order: Order,
    mut fuel: u64,
) -> Result<Option<Vec<Sparse<Int>>>> {
    let ((wider, homogeneous), mut images) = (homogenized(ring, generators)?, Images::default());
    for prime in large_primes() {
        let words = SparseRing::new(WordResidues::new(prime, ring.base.0), wider.vars);
        let reduced: Vec<_> = homogeneous.iter().map(|poly| words.map(poly, |c| c.residue(&prime))).collect();
        let Some(image) = directly(&words, &reduced, order, fuel)? else { return Ok(None) };
        fuel = u64::MAX;
        if let Some(candidate) = images.absorb(&wider, &prime, &image)?
            && Completion::new(&wider, order, &homogeneous, false)?.confirms(&candidate)?
        {
            return dehomogenized(ring, &candidate, order).map(Some);
        }
    }
    Err(Error::limit("the Gröbner basis is too large"))
}

/// With one more variable, the least.
fn homogenized<R: Ring>(
    ring: &SparseRing<R>,
    polys: &[Sparse<R::Elem>],
) -> Result<(SparseRing<R>, Polys<R>)> {
    let wider = SparseRing::new(ring.base.clone(), ring.vars + 1);
    let homogeneous = polys.iter().map(|poly| {
        let degree = poly.total_degree();
        wider.collect(poly.coefficients().iter().enumerate().map(|(k, c)| {
            let lack = degree - poly.exponents(k).fold(0, u64::saturating_add);
            (poly.exponents(k).chain([lack]).collect::<Vec<_>>(), c.clone())
        }))
    });
    let homogeneous = homogeneous.collect::<Result<_>>()?;
    Ok((wider, homogeneous))
}

fn dehomogenized<R: Coefficients>(
    ring: &SparseRing<R>,
    basis: &[Sparse<R::Elem>],
    order: Order,
) -> Result<Polys<R>> {
    let affine = basis.iter().map(|poly| {
        let terms = poly.coefficients().iter().enumerate();
        ring.collect(terms.map(|(k, c)| (poly.exponents(k).take(ring.vars).collect::<Vec<_>>(), c.clone())))
    });
    Divisors::new(ring, order, &affine.collect::<Result<Vec<_>>>()?)?.reduced_basis()
}

/// The remainder by a Gröbner basis.
pub(crate) fn remainder<R: Field>(
    ring: &SparseRing<R>,
    basis: &[Sparse<R::Elem>],
    poly: &Sparse<R::Elem>,
    order: Order,
) -> Result<Sparse<R::Elem>> {
    let mut divisors = Divisors::new(ring, order, basis)?;
    let row = divisors.row(poly, 0)?;
    let (row, _) = divisors.remainders(vec![row], 0)?.swap_remove(0);
    divisors.poly(&row, 0)
}

/// Polynomials `c` with `target = Σ c[k]·generators[k]`, if there are any.
pub(crate) fn cofactors<F: Field>(
    ring: &SparseRing<F>,
    generators: &[Sparse<F::Elem>],
    target: &Sparse<F::Elem>,
) -> Result<Option<Polys<F>>> {
    let mut completion = Completion::new(ring, Order::Grevlex, generators, true)?;
    let negated = completion.divisors.row(&ring.neg(target), 0)?;
    // The basis is built only as far as it is needed, which also keeps the cofactors small.
    loop {
        let divisors = &mut completion.divisors;
        let (row, _) = divisors.remainders(vec![negated.clone()], 0)?.swap_remove(0);
        if divisors.poly(&row, 0)?.is_zero() {
            return (1..=generators.len())
                .map(|k| divisors.poly(&row, k as u32))
                .collect::<Result<_>>()
                .map(Some);
        }
        if completion.advance()?.is_none() {
            return Ok(None);
        }
    }
}
