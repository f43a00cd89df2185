//! Products of sparse polynomials: the choice of method, and the simple ones.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::accumulate::{Factors, Lifts, without_zeros};
use super::grid::Grid;
use super::layout::{Layout, Words};
use super::terms::Sparse;
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::{
    SIMPLEX_PRODUCTS, SPARSE_BITMAP_RATIO, SPARSE_KRONECKER_RATIO, SPARSE_TINY_PRODUCTS,
    SPARSE_WORD_KRONECKER_RATIO,
};
use crate::poly::dense::PolyRing;
use crate::ring::Ring;

pub(super) fn product<R: Ring>(
    base: &R,
    a: &Sparse<R::Elem>,
    b: &Sparse<R::Elem>,
) -> Result<Sparse<R::Elem>> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if a.is_zero() {
        return Ok(a.clone());
    }
    let layout = product_layout(a, b)?;
    let (a, b) = (a.repacked(layout, base.budget())?, b.repacked(layout, base.budget())?);
    if a.len() == 1 || a.len().saturating_mul(b.len()) <= SPARSE_TINY_PRODUCTS {
        term_by_term(base, &a, &b)
    } else {
        base.budget().poll()?;
        large_product(base, &a, &b)
    }
}

fn product_degrees<E>(a: &Sparse<E>, b: &Sparse<E>) -> Words {
    (0..a.vars()).map(|var| a.degree(var) + b.degree(var)).collect()
}

fn product_layout<E: Clone>(a: &Sparse<E>, b: &Sparse<E>) -> Result<Layout> {
    let layout = a.layout;
    let union = |f: &Sparse<E>| f.words.iter().fold(0, |all, word| all | word);
    if layout == b.layout && layout.admits(union(a) + union(b)) {
        return Ok(layout);
    }
    Layout::new(a.vars(), product_degrees(a, b).into_iter().max().unwrap_or(0))
}

fn term_by_term<R: Ring>(base: &R, a: &Sparse<R::Elem>, b: &Sparse<R::Elem>) -> Result<Sparse<R::Elem>> {
    let (mut all, mut bytes) = (Sparse::with_capacity(a.layout, a.len() * b.len()), 0);
    for (left, x) in a.terms() {
        for (k, (right, y)) in b.terms().enumerate() {
            base.budget().poll_at(k)?;
            let c = base.mul(x, y)?;
            bytes += base.heap_bytes(&c);
            base.budget().reserve(bytes as f64)?;
            if !base.is_zero(&c) {
                all.push_product(left, right, c);
            }
        }
    }
    if a.len() == 1 { Ok(all) } else { all.normalized(base) }
}

/// The degree of every term, if they agree.
fn homogeneous_degree<E>(f: &Sparse<E>) -> Option<u64> {
    let degree = f.term_degree(0);
    (degree < 1 << 63 && (1..f.len()).rev().all(|term| f.term_degree(term) == degree)).then_some(degree)
}

fn large_product<R: Ring>(base: &R, a: &Sparse<R::Elem>, b: &Sparse<R::Elem>) -> Result<Sparse<R::Elem>> {
    let (layout, products) = (a.layout, (a.len() as u64).saturating_mul(b.len() as u64));
    let total = homogeneous_degree(a).and_then(|degree| Some(degree + homogeneous_degree(b)?));
    let grid = Grid::new(&product_degrees(a, b), total);
    let ratio = grid.as_ref().map_or(0, |grid| products / grid.cells());
    let lift =
        |f: &Sparse<R::Elem>| f.coefficients().iter().map(|c| base.lift(c)).collect::<Option<Vec<Int>>>();
    let may_be_simplex =
        products >= SIMPLEX_PRODUCTS && grid.as_ref().is_some_and(|grid| grid.dimension() > 1);
    let integers =
        (may_be_simplex || ratio < *SPARSE_WORD_KRONECKER_RATIO).then(|| lift(a).zip(lift(b))).flatten();
    if let (true, Some(grid), Some((left, right))) = (may_be_simplex, &grid, &integers)
        && let Some(simplex) = grid.simplex(a, b)
        && let Some(bits) = simplex.bits_if_cheapest(left, right, grid.cells())
    {
        let (indices, integers) =
            simplex.product((&grid.indices(a), left), (&grid.indices(b), right), bits, base.budget())?;
        let coefficients = base.budget().collect(integers.into_iter().map(|n| base.int(&n)))?;
        let (indices, coefficients) = without_zeros(base, (indices, coefficients));
        return grid.sparse(layout, indices, coefficients, base.budget());
    }
    let lifts = integers
        .filter(|_| ratio < *SPARSE_WORD_KRONECKER_RATIO)
        .and_then(|(left, right)| Lifts::new(&left, &right));
    let accumulate = |left: &[u64], right: &[u64]| {
        let factors = Factors { base, left, right, term_size: Sparse::<R::Elem>::term_size(layout) };
        match &lifts {
            Some(lifts) => factors.multiply_words(lifts),
            None => factors.multiply(a.coefficients(), b.coefficients()),
        }
    };
    match grid {
        Some(grid) if ratio >= *SPARSE_KRONECKER_RATIO && lifts.is_none() => {
            let polys = PolyRing::new(base.clone());
            let left = grid.flatten(&polys, a)?;
            let right = if std::ptr::eq(a, b) { None } else { Some(grid.flatten(&polys, b)?) };
            grid.unflatten(base, layout, polys.mul(&left, right.as_ref().unwrap_or(&left))?)
        }
        Some(grid) if grid.cells() / *SPARSE_BITMAP_RATIO < products || layout.words() > 1 => {
            let (indices, coefficients) = accumulate(&grid.indices(a), &grid.indices(b))?;
            grid.sparse(layout, indices, coefficients, base.budget())
        }
        _ if layout.words() == 1 => {
            let (words, coefficients) = accumulate(&a.words, &b.words)?;
            Ok(Sparse { layout, words: words.into(), coefficients: coefficients.into() })
        }
        _ => long_monomial_product(base, a, b),
    }
}

/// For monomials that no word can number: one hash table of all the terms.
fn long_monomial_product<R: Ring>(
    base: &R,
    a: &Sparse<R::Elem>,
    b: &Sparse<R::Elem>,
) -> Result<Sparse<R::Elem>> {
    let (mut all, mut table) = (Sparse::with_capacity(a.layout, b.len()), HashTable::<usize>::new());
    let (mut monomial, mut bytes) = (vec![0; a.layout.words()], 0);
    let hash = |monomial: &[u64]| FxBuildHasher.hash_one(bytemuck::cast_slice::<_, u8>(monomial));
    for (left, x) in a.terms() {
        base.budget().poll()?;
        for (k, (right, y)) in b.terms().enumerate() {
            base.budget().poll_at(k)?;
            monomial.iter_mut().zip(left.iter().zip(right)).for_each(|(sum, (u, v))| *sum = u + v);
            let code = hash(&monomial);
            if let Some(&term) = table.find(code, |&term| all.monomial(term) == monomial) {
                base.add_product(&mut all.coefficients[term], x, y)?;
                continue;
            }
            let c = base.mul(x, y)?;
            // Sorting makes a second copy.
            bytes += 2 * Sparse::<R::Elem>::term_size(a.layout) + base.heap_bytes(&c);
            base.budget().reserve(bytes as f64)?;
            all.push(&monomial, c);
            table.insert_unique(code, all.len() - 1, |&term| hash(all.monomial(term)));
        }
    }
    all.normalized(base)
}
