//! The Smith normal form over a Euclidean ring: Hermite forms of the rows and the columns in turn, until
//! the matrix is diagonal, then exchanges of pairs for their gcd and lcm.

use super::arithmetic::{combination, identity, product};
use super::hermite::{Transformed, hermite, hermite_transform};
use super::matrix::Matrix;
use crate::error::Result;
use crate::ring::euclid::{Bezout, gcd, xgcd};
use crate::ring::{Euclidean, Ring};

/// `left·M·right` is diagonal, and `left` and `right` are invertible.
#[derive(Clone, Debug)]
pub(crate) struct Smith<E> {
    pub(crate) left: Matrix<E>,
    /// As many normalised entries as the shorter side of `M`. Each divides the next, so zeros come last.
    pub(crate) diagonal: Vec<E>,
    pub(crate) right: Matrix<E>,
}

/// A way to find something of a matrix.
type Method<'a, E, T> = &'a dyn Fn(&Matrix<E>) -> Result<T>;

/// The diagonal, if nothing else is non-zero.
fn as_diagonal<R: Ring>(ring: &R, matrix: &Matrix<R::Elem>) -> Option<Vec<R::Elem>> {
    let is_clear =
        |(i, row): (usize, &[R::Elem])| row.iter().enumerate().all(|(j, a)| i == j || ring.is_zero(a));
    let diagonal = (0..matrix.height().min(matrix.width())).map(|k| matrix[k][k].clone());
    matrix.rows().enumerate().all(is_clear).then(|| diagonal.collect())
}

/// The pairs `i < j` in the order that sorts a diagonal by divisibility.
fn pairs(length: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..length).flat_map(move |i| (i + 1..length).map(move |j| (i, j)))
}

fn is_in_order<R: Euclidean>(ring: &R, a: &R::Elem, b: &R::Elem) -> Result<bool> {
    if ring.is_zero(b) || ring.is_one(a) {
        return Ok(true);
    }
    ring.budget().poll()?;
    Ok(ring.is_zero(&ring.div_rem(b, a)?.1))
}

/// The diagonal of the Smith form.
pub(crate) fn smith_diagonal<R: Euclidean>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<Vec<R::Elem>> {
    diagonal_by(ring, matrix, &|matrix| hermite(ring, matrix))
}

pub(super) fn diagonal_by<R: Euclidean>(
    ring: &R,
    matrix: &Matrix<R::Elem>,
    hermite: Method<'_, R::Elem, Matrix<R::Elem>>,
) -> Result<Vec<R::Elem>> {
    let mut form =
        if matrix.height() < matrix.width() { hermite(&matrix.transposed())? } else { hermite(matrix)? };
    let mut diagonal = loop {
        match as_diagonal(ring, &form) {
            Some(diagonal) => break diagonal,
            None => form = hermite(&form.transposed())?,
        }
    };
    for (i, j) in pairs(diagonal.len()) {
        let (a, b) = (&diagonal[i], &diagonal[j]);
        if !is_in_order(ring, a, b)? {
            let gcd = gcd(ring, a, b)?;
            diagonal[j] = ring.normalize(&ring.mul(&ring.div_rem(a, &gcd)?.0, b)?)?;
            diagonal[i] = gcd;
        }
    }
    Ok(diagonal)
}

/// The Smith form with transforms, which are not unique.
pub(crate) fn smith_transform<R: Euclidean>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<Smith<R::Elem>> {
    transform_by(ring, matrix, &|matrix| hermite_transform(ring, matrix))
}

pub(super) fn transform_by<R: Euclidean>(
    ring: &R,
    matrix: &Matrix<R::Elem>,
    hermite_transform: Method<'_, R::Elem, Transformed<R::Elem>>,
) -> Result<Smith<R::Elem>> {
    // The Hermite form of a wide matrix has large entries, and that of a tall one seldom has.
    if matrix.height() < matrix.width() {
        let Smith { left, diagonal, right } = transform_by(ring, &matrix.transposed(), hermite_transform)?;
        return Ok(Smith { left: right.transposed(), diagonal, right: left.transposed() });
    }
    let (left, mut form) = hermite_transform(matrix)?;
    // The right transform is kept transposed, so that both change by rows.
    let (mut sides, mut side) = ([left, identity(ring, matrix.width())?], 0);
    let mut diagonal = loop {
        if let Some(diagonal) = as_diagonal(ring, &form) {
            break diagonal;
        }
        let step;
        (step, form) = hermite_transform(&form.transposed())?;
        side = 1 - side;
        sides[side] = product(ring, &step, &sides[side])?;
    };
    let [mut left, mut right] = sides;
    for (i, j) in pairs(diagonal.len()) {
        let (a, b) = (&diagonal[i], &diagonal[j]);
        if is_in_order(ring, a, b)? {
            continue;
        }
        let Bezout { gcd, u, v } = xgcd(ring, a, b)?;
        let [a, b] = [ring.div_rem(a, &gcd)?.0, ring.div_rem(b, &gcd)?.0];
        let lcm = ring.mul(&a, &diagonal[j])?;
        let unit = ring.normalizing_unit(&lcm)?;
        let lower = [ring.neg(&ring.mul(&b, &unit)?), ring.mul(&a, &unit)?];
        mix(ring, &mut left, [i, j], [[u.clone(), v.clone()], lower])?;
        let lower = [ring.neg(&ring.mul(&v, &b)?), ring.mul(&u, &a)?];
        mix(ring, &mut right, [i, j], [[ring.one(), ring.one()], lower])?;
        (diagonal[i], diagonal[j]) = (gcd, ring.mul(&lcm, &unit)?);
    }
    Ok(Smith { left, diagonal, right: right.transposed() })
}

/// Multiplies two rows on the left by a 2×2 matrix.
fn mix<R: Ring>(
    ring: &R,
    matrix: &mut Matrix<R::Elem>,
    [i, j]: [usize; 2],
    by: [[R::Elem; 2]; 2],
) -> Result<()> {
    let [upper, lower] = by.map(|weights| combination(ring, weights.each_ref(), &matrix[i], &matrix[j]));
    matrix[i].swap_with_slice(&mut upper?);
    matrix[j].swap_with_slice(&mut lower?);
    Ok(())
}
