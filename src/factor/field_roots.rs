//! The roots in a finite field of a polynomial given by its terms, whose exponents may be huge.

use std::collections::BTreeMap;

use super::distinct_degree::Group;
use super::equal_degree;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::ROOT_SEARCH_RATIO;
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{FiniteField, Ring, euclid};

/// An exponent and its coefficient.
pub(crate) type Term<E> = (Int, E);

/// What a root costs once it is an item of a printed list.
const BYTES_PER_ROOT: u64 = 256;

/// Fails if `count` roots below `bound` are too many to list.
pub(super) fn reserve_roots(count: &Int, bound: &Int, budget: &Budget) -> Result<usize> {
    budget.reserve_items(count.to_u64().unwrap_or(u64::MAX), (BYTES_PER_ROOT + bound.bits()) as usize)
}

pub(crate) fn evaluate_terms<R: Ring>(ring: &R, terms: &[Term<R::Elem>], x: &R::Elem) -> Result<R::Elem> {
    let mut sum = ring.zero();
    for (k, (exponent, coefficient)) in terms.iter().enumerate() {
        ring.budget().poll_at(k)?;
        ring.add_product(&mut sum, coefficient, &ring.pow(x, exponent)?)?;
    }
    Ok(sum)
}

/// The distinct roots, in no set order.
pub(crate) fn roots_in_field<F: FiniteField>(field: &F, terms: &[Term<F::Elem>]) -> Result<Vec<F::Elem>> {
    let mut roots = nonzero_roots(field, &folded(field, terms)?)?;
    if terms.iter().all(|(exponent, c)| !exponent.is_zero() || field.is_zero(c)) {
        roots.push(field.zero());
    }
    Ok(roots)
}

/// Rising terms from the exponent 0, with the same non-zero roots: on those, `x^(q−1)` is 1.
fn folded<F: FiniteField>(field: &F, terms: &[Term<F::Elem>]) -> Result<Vec<Term<F::Elem>>> {
    let (period, mut sums) = (field.size() - 1, BTreeMap::new());
    for (exponent, coefficient) in terms {
        let sum = sums.entry(exponent % &period).or_insert_with(|| field.zero());
        *sum = field.add(sum, coefficient)?;
    }
    let mut terms: Vec<_> = sums.into_iter().filter(|(_, c)| !field.is_zero(c)).collect();
    // The exponents lie on a circle, which is cut at its widest gap.
    let gap = |&k: &usize| (&terms[k].0 - &terms[(k + terms.len() - 1) % terms.len()].0) % &period;
    if let Some(first) = (0..terms.len()).max_by_key(gap) {
        let start = terms[first].0.clone();
        terms.rotate_left(first);
        terms.iter_mut().for_each(|(exponent, _)| *exponent = (&*exponent - &start) % &period);
    }
    Ok(terms)
}

fn nonzero_roots<F: FiniteField>(field: &F, terms: &[Term<F::Elem>]) -> Result<Vec<F::Elem>> {
    let (budget, period) = (field.budget(), field.size() - 1);
    let degree = match terms {
        [] => return search(field, terms),
        [_] => return Ok(Vec::new()),
        [.., (degree, _)] => degree,
    };
    // The polynomial is h(x^stride), and x^stride takes each of its values `fibre` times.
    let stride = terms.iter().try_fold(Int::ZERO, |gcd, (exponent, _)| gcd.gcd(exponent, budget))?;
    let (fibre, cofactor) = stride.gcd_cofactor(&period, budget)?;
    let is_dear = &period * Int::from(terms.len()) <= degree / &stride * &fibre * ROOT_SEARCH_RATIO;
    if is_dear && fibre.is_one() {
        return search(field, terms);
    }
    let (polys, image_size) = (PolyRing::new(field.clone()), &period / &fibre);
    let inner: Vec<_> = terms.iter().map(|(exponent, c)| (exponent / &stride, c.clone())).collect();
    let ring = Quotient::new(&polys, polys.monic(&dense(&polys, &inner)?)?)?;
    let power = ring.pow(&ring.reduce(&polys.x())?, &image_size)?;
    let values = euclid::gcd(&polys, ring.modulus(), &polys.sub(&power, &polys.one())?)?;
    reserve_roots(&(&fibre * Int::from(values.degree())), &period, budget)?;
    if is_dear && values.degree() > 0 {
        return search(field, terms);
    }
    let mut roots = Vec::new();
    for value in split(&polys, values)? {
        let constant = field.neg(&field.pow(&value, &(&cofactor % &period))?);
        roots.extend(split(&polys, dense(&polys, &[(Int::ZERO, constant), (fibre.clone(), field.one())])?)?);
    }
    Ok(roots)
}

fn dense<R: Ring>(polys: &PolyRing<R>, terms: &[Term<R::Elem>]) -> Result<Poly<R::Elem>> {
    let index = |exponent: &Int| exponent.to_u64().unwrap_or(u64::MAX);
    let length = terms.last().map_or(0, |(degree, _)| index(&(degree + 1)));
    // Products modulo the polynomial take many times its room.
    let length = polys.budget().reserve_items(length, 32 * size_of::<R::Elem>())?;
    let mut coefficients = vec![polys.base.zero(); length];
    terms.iter().for_each(|(exponent, c)| coefficients[index(exponent) as usize] = c.clone());
    Ok(polys.poly(coefficients))
}

/// The roots of a monic product of distinct linear factors.
fn split<F: FiniteField>(polys: &PolyRing<F>, product: Poly<F::Elem>) -> Result<Vec<F::Elem>> {
    if product.degree() == 0 {
        return Ok(Vec::new());
    }
    let factors = equal_degree::split(polys, Group { degree: 1, product, frobenius: polys.x() })?;
    Ok(factors.iter().map(|factor| polys.base.neg(&polys.coefficient(factor, 0))).collect())
}

/// Tries every non-zero element.
fn search<F: FiniteField>(field: &F, terms: &[Term<F::Elem>]) -> Result<Vec<F::Elem>> {
    let (size, mut roots) = (field.size(), Vec::new());
    if terms.is_empty() {
        reserve_roots(&size, &size, field.budget())?;
    }
    for index in 1..size.to_u64().unwrap_or(u64::MAX) {
        field.budget().poll_at(index as usize)?;
        let x = field.element(&index.into())?;
        if field.is_zero(&evaluate_terms(field, terms, &x)?) {
            roots.push(x);
        }
    }
    Ok(roots)
}
