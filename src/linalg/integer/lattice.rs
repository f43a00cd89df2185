//! The Hermite form of an invertible matrix `A`, from a few linear systems (after Pauderis and Storjohann).
//!
//! The rows span the vectors `v` for which `v·A⁻¹` is integral. Asking this only of `v·A⁻¹·b`, for a few
//! random `b`, gives a lattice that is easy to triangulate and seldom larger. The index that is left is
//! known from the determinant, and is removed by an elimination modulo that index.

use super::solve::{random_columns, solve};
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::arithmetic::{combination, product};
use crate::linalg::hermite::Staircase;
use crate::linalg::matrix::Matrix;
use crate::num::Int;
use crate::num::thresholds::HERMITE_PROJECTIONS;
use crate::ring::euclid::{Bezout, xgcd};
use crate::ring::{Integers, Residues, Ring};

pub(super) fn hermite_of_invertible(matrix: &Matrix<Int>, budget: &Budget) -> Result<Staircase<Int>> {
    let (ring, order) = (&Integers(budget), matrix.height());
    let (determinant, solutions) = solve(matrix, &random_columns(order, HERMITE_PROJECTIONS), budget)?;
    let outer = annihilator(&solutions, &determinant.abs(), budget)?;
    let diagonal = Vec::from_iter((0..order).map(|k| outer[k][k].clone()));
    let index = determinant.abs().divide(&Int::product(&diagonal, budget)?, budget)?.0;
    if index.is_one() {
        return Ok(staircase(outer));
    }
    let (coordinates, residues) = (coordinates(matrix, &outer, budget)?, Residues::new(&index, budget));
    let mut inner = staircase(match residues.as_word() {
        Some(words) => triangulate_modulo(&words, |&a| a.into(), &index, &coordinates)?,
        None => triangulate_modulo(&residues, Int::clone, &index, &coordinates)?,
    });
    inner.reduce(ring, order)?;
    let mut form = staircase(product(ring, &inner.into_matrix(ring, order, order), &outer)?);
    form.reduce(ring, order)?;
    Ok(form)
}

fn staircase(triangular: Matrix<Int>) -> Staircase<Int> {
    Staircase(triangular.into_rows().into_iter().enumerate().collect())
}

/// The Hermite basis of the `v` with `v·columns ≡ 0`.
fn annihilator(columns: &Matrix<Int>, modulus: &Int, budget: &Budget) -> Result<Matrix<Int>> {
    let (order, count) = (columns.height(), columns.width());
    let multiples =
        Matrix::from_fn(count, count + order, |i, j| if i == j { modulus.clone() } else { Int::ZERO });
    let mut form = staircase(multiples);
    for i in (0..order).rev() {
        let unit = (0..order).map(|j| Int::from(i64::from(i == j)));
        form.insert(&Integers(budget), columns[i].iter().cloned().chain(unit).collect())?;
    }
    Ok(Matrix::from_rows(order, form.0.drain(count..).map(|(_, mut row)| row.split_off(count)).collect()))
}

/// The rows of `matrix` in a triangular basis of a lattice that holds them.
fn coordinates(matrix: &Matrix<Int>, basis: &Matrix<Int>, budget: &Budget) -> Result<Matrix<Int>> {
    let mut rows = matrix.clone().into_rows();
    // A column with a unit pivot has nothing else in it.
    for j in (0..basis.width()).filter(|&j| !basis[j][j].is_one()) {
        let column = Vec::from_iter((0..j).map(|i| basis[i][j].clone()));
        for row in &mut rows {
            budget.poll()?;
            row[j] = (&row[j] - Int::dot(row, &column, budget)?).divide(&basis[j][j], budget)?.0;
        }
    }
    Ok(Matrix::from_rows(basis.width(), rows))
}

/// A triangular basis of the span of the rows and of the multiples of the modulus of `ring`.
fn triangulate_modulo<R: Ring>(
    ring: &R,
    lift: fn(&R::Elem) -> Int,
    modulus: &Int,
    matrix: &Matrix<Int>,
) -> Result<Matrix<Int>> {
    let (integers, width) = (&Integers(ring.budget()), matrix.width());
    let mut rows = matrix.try_map(ring.budget(), |entry| Ok(ring.int(entry)))?.into_rows();
    let mut basis = Vec::with_capacity(width);
    for j in 0..width {
        // The pivot's row starts as the modulus times a unit vector.
        let (mut pivot, mut tail) = (modulus.clone(), vec![ring.zero(); width - j - 1]);
        for row in rows.iter_mut().filter(|row| !ring.is_zero(&row[j])) {
            ring.budget().poll()?;
            let (entry, rest) = (lift(&row[j]), &mut row[j + 1..]);
            let (quotient, remainder) = entry.div_mod(&pivot);
            if remainder.is_zero() {
                ring.add_scaled(rest, &ring.int(&-quotient), &tail)?;
                continue;
            }
            let Bezout { gcd, u, v } = xgcd(integers, &pivot, &entry)?;
            let mixed = |a: &Int, b: &Int| combination(ring, [&ring.int(a), &ring.int(b)], &tail, rest);
            let (upper, mut lower) = (mixed(&u, &v)?, mixed(&-(entry / &gcd), &(pivot / &gcd))?);
            rest.swap_with_slice(&mut lower);
            (pivot, tail) = (gcd, upper);
        }
        basis.push(vec![Int::ZERO; j].into_iter().chain([pivot]).chain(tail.iter().map(lift)).collect());
    }
    Ok(Matrix::from_rows(width, basis))
}
