//! From a grevlex basis to the lex one, by linear algebra in a quotient of finite dimension
//! (Faugère, Gianni, Lazard and Mora).

use std::collections::BTreeMap;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::lifting::Images;
use super::matrix::{Coefficients, Divisors};
use super::monomials::{Order, divides};
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::word::large_primes;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{Field, Integers, Ring, WordResidues};

type Staircase = IndexSet<Vec<u64>, FxBuildHasher>;

/// A monomial whose multiple by `scale` has these coordinates in the quotient.
struct Visit<E> {
    monomial: Vec<u64>,
    coordinates: Vec<E>,
    scale: E,
}

/// Finds the linear relations among monomials, as they are visited.
struct Relations<F: Field> {
    ring: SparseRing<F>,
    independent: Vec<Vec<u64>>,
    /// A pivot, and coordinates followed by the combination of independent monomials that has them.
    rows: Vec<(usize, Vec<F::Elem>)>,
    found: Vec<Sparse<F::Elem>>,
}

impl<F: Field> Relations<F> {
    fn new(field: F, vars: usize) -> Self {
        let (independent, rows, found) = Default::default();
        Self { ring: SparseRing::new(field, vars), independent, rows, found }
    }

    /// Whether the monomial depends on those before it.
    fn add<E>(&mut self, visit: &Visit<E>, image: impl Fn(&E) -> F::Elem) -> Result<bool> {
        let (field, size) = (&self.ring.base, visit.coordinates.len());
        let mut row: Vec<F::Elem> = visit.coordinates.iter().map(&image).collect();
        row.resize(size + self.rows.len(), field.zero());
        row.push(image(&visit.scale));
        for (pivot, other) in &self.rows {
            let factor = field.neg(&row[*pivot]);
            if !field.is_zero(&factor) {
                field.budget().poll()?;
                field.add_scaled(&mut row, &factor, other)?;
            }
        }
        let pivot = row[..size].iter().position(|c| !field.is_zero(c));
        // A prime that divides the scale leaves a relation that no check will pass.
        let inverse = field.inverse(&row[pivot.unwrap_or(row.len() - 1)])?.unwrap_or_else(|| field.one());
        let row = row.iter().map(|c| field.mul(c, &inverse)).collect::<Result<Vec<_>>>()?;
        if let Some(pivot) = pivot {
            self.rows.push((pivot, row));
            self.independent.push(visit.monomial.clone());
        } else {
            let monomials = self.independent.iter().chain([&visit.monomial]).cloned();
            self.found.insert(0, self.ring.collect(monomials.zip(row.into_iter().skip(size)))?);
        }
        Ok(pivot.is_none())
    }
}

/// Visits, in rising lex order, the monomials that no dependent one divides.
fn walk<R: Coefficients>(
    ring: &SparseRing<R>,
    basis: &[Sparse<R::Elem>],
    staircase: &Staircase,
    mut is_dependent: impl FnMut(&Visit<R::Elem>) -> Result<bool>,
) -> Result<Vec<Visit<R::Elem>>> {
    let (base, size) = (&ring.base, staircase.len());
    base.budget().reserve(4.0 * (size as f64).powi(2) * size_of::<R::Elem>() as f64)?;
    let (mut divisors, mut visits) = (Divisors::new(ring, Order::Grevlex, basis)?, Vec::new());
    let (mut queue, mut leads) =
        (BTreeMap::from([(vec![0; ring.vars], (ring.one(), base.one()))]), Vec::new());
    while let Some((monomial, (poly, earlier))) = queue.pop_first() {
        if leads.iter().any(|lead: &Vec<u64>| divides(lead, &monomial)) {
            continue;
        }
        let row = divisors.row(&poly, 0)?;
        let (row, scale) = divisors.remainders(vec![row], 0)?.swap_remove(0);
        let mut entries = [&[base.mul(&scale, &earlier)?], &row.coefficients[..]].concat();
        base.normalize_row(&mut entries)?;
        let mut coordinates = vec![base.zero(); size];
        for (&m, c) in row.monomials.iter().zip(&entries[1..]) {
            if let Some(place) = staircase.get_index_of(&divisors.monomials.exponents(m)) {
                coordinates[place] = c.clone();
            }
        }
        let visit = Visit { monomial, coordinates, scale: entries.swap_remove(0) };
        if is_dependent(&visit)? {
            leads.push(visit.monomial.clone());
        } else {
            let poly = ring.collect(staircase.iter().cloned().zip(visit.coordinates.iter().cloned()))?;
            for var in 0..ring.vars {
                let mut multiple = visit.monomial.clone();
                multiple[var] += 1;
                queue.insert(multiple, (ring.mul(&poly, &ring.variable(var))?, visit.scale.clone()));
            }
        }
        visits.push(visit);
    }
    Ok(visits)
}

pub(super) fn over_field<F: Field>(
    ring: &SparseRing<F>,
    basis: &[Sparse<F::Elem>],
    staircase: &Staircase,
) -> Result<Vec<Sparse<F::Elem>>> {
    let mut relations = Relations::new(ring.base.clone(), ring.vars);
    walk(ring, basis, staircase, |visit| relations.add(visit, Clone::clone))?;
    Ok(relations.found)
}

/// The coordinates are exact, and the relations are found modulo primes. Monomials that are independent
/// there are independent over QQ, and each relation is checked, so the result is certain.
pub(super) fn over_rationals(
    ring: &SparseRing<Integers<'_>>,
    basis: &[Sparse<Int>],
    staircase: &Staircase,
) -> Result<Vec<Sparse<Int>>> {
    let (mut visits, mut pattern, mut images) = (Vec::new(), Vec::new(), Images::default());
    for prime in large_primes() {
        let mut relations = Relations::new(WordResidues::new(prime, ring.base.0), ring.vars);
        let mut add = |visit: &Visit<Int>| relations.add(visit, |c| c.residue(&prime));
        if visits.is_empty() {
            pattern.clear();
            visits = walk(ring, basis, staircase, |visit| add(visit).inspect(|&found| pattern.push(found)))?;
        } else if visits.iter().map(add).collect::<Result<Vec<_>>>()? != pattern {
            visits.clear();
            continue;
        }
        if let Some(candidate) = images.absorb(ring, &prime, &relations.found)?
            && relations.independent.len() == staircase.len()
            && hold(&ring.base, &candidate, &visits)?
        {
            return Ok(candidate);
        }
    }
    Err(Error::limit("the Gröbner basis is too large"))
}

/// Whether each polynomial, whose monomials have all been visited, is zero in the quotient.
fn hold(integers: &Integers<'_>, polys: &[Sparse<Int>], visits: &[Visit<Int>]) -> Result<bool> {
    for poly in polys {
        let (mut sum, mut common) = (vec![Int::ZERO; visits[0].coordinates.len()], Int::ONE);
        for (k, c) in poly.coefficients().iter().enumerate().rev() {
            integers.0.poll()?;
            let visit = visits.iter().find(|visit| poly.exponents(k).eq(visit.monomial.iter().copied()));
            let Some(visit) = visit else { return Ok(false) };
            let (stretch, factor) = integers.multipliers(common.clone(), &visit.scale)?;
            if let Some(stretch) = stretch {
                sum.iter_mut().chain([&mut common]).for_each(|entry| *entry = &*entry * &stretch);
            }
            integers.add_scaled(&mut sum, &(factor * c), &visit.coordinates)?;
        }
        if poly.is_zero() || sum.iter().any(|entry| !entry.is_zero()) {
            return Ok(false);
        }
    }
    Ok(true)
}
