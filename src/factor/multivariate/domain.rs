//! What factoring asks of the coefficients, and the small steps that all its stages share.

use crate::error::{Error, Result};
use crate::factor::squarefree::Factors as DenseFactors;
use crate::num::Int;
use crate::poly::Poly;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::Ring;

/// Non-constant polynomials in normal form, with their multiplicities.
pub(crate) type Factors<E> = Vec<(Sparse<E>, u64)>;

/// Polynomials over ZZ or a perfect field. The normal form is primitive and positive, or monic.
pub(crate) trait Domain {
    type Elem: Clone + PartialEq;
    type Base: Ring<Elem = Self::Elem>;

    fn ring(&self) -> &SparseRing<Self::Base>;
    fn characteristic(&self) -> &Int;
    fn gcd(&self, a: &Sparse<Self::Elem>, b: &Sparse<Self::Elem>) -> Result<Sparse<Self::Elem>>;
    /// The normal form of a non-zero `f`.
    fn normal(&self, f: &Sparse<Self::Elem>) -> Result<Sparse<Self::Elem>>;
    /// The preimage under Frobenius's map, which in characteristic 0 is the identity.
    fn frobenius_root(&self, c: &Self::Elem) -> Result<Self::Elem>;

    /// The characteristic, if it is positive and at most `degree`, so that derivatives can lose terms.
    fn small_characteristic(&self, degree: u64) -> Option<u64> {
        self.characteristic().to_u64().filter(|p| (1..=degree).contains(p))
    }
}

/// A domain over which irreducible factors can be found.
pub(crate) trait Splitting: Domain {
    fn dense_factors(&self, f: &Poly<Self::Elem>) -> Result<DenseFactors<Self::Elem>>;

    /// The irreducible factors, up to constants, of an `f` that is primitive and separable in `main`.
    ///
    /// `None` after bad luck, which grows rarer with each `attempt`.
    fn split(&self, f: &Sparse<Self::Elem>, main: usize, attempt: usize) -> Result<Split<Self::Elem>>;
}

pub(super) type Split<E> = Option<Vec<Sparse<E>>>;

/// The variables that occur in `f`, by rising degree.
pub(super) fn variables<E>(f: &Sparse<E>) -> Vec<usize> {
    let degrees = f.degrees();
    let mut variables: Vec<usize> = (0..f.vars()).filter(|&var| degrees[var] > 0).collect();
    variables.sort_by_cached_key(|&var| degrees[var]);
    variables
}

/// The quotient by a known divisor.
pub(super) fn quotient<R: Ring>(ring: &R, f: &R::Elem, divisor: &R::Elem) -> Result<R::Elem> {
    if ring.is_one(divisor) {
        return Ok(f.clone());
    }
    ring.divide_exact(f, divisor)?.ok_or_else(Error::division_by_zero)
}

/// The `factors` and what they leave of `f`, if their product divides it.
pub(crate) fn with_cofactor<R: Ring>(
    ring: &SparseRing<R>,
    f: &Sparse<R::Elem>,
    mut factors: Vec<Sparse<R::Elem>>,
) -> Result<Split<R::Elem>> {
    let mut rest = f.clone();
    for factor in &factors {
        let Some(smaller) = ring.divide_exact(&rest, factor)? else { return Ok(None) };
        rest = smaller;
    }
    factors.push(rest);
    Ok(Some(factors))
}

/// The polynomial with the exponents of each term rewritten.
pub(super) fn with_exponents<R: Ring>(
    ring: &SparseRing<R>,
    f: &Sparse<R::Elem>,
    change: impl Fn(&mut [u64]),
) -> Result<Sparse<R::Elem>> {
    ring.collect(f.coefficients().iter().enumerate().map(|(term, c)| {
        let mut exponents: smallvec::SmallVec<[u64; 8]> = f.exponents(term).collect();
        change(&mut exponents);
        (exponents, c.clone())
    }))
}
