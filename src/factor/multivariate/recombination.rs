//! Finding which factors of `f(x, 0)` belong to one factor of `f(x, y)`, by linear algebra.
//!
//! For a true factor `g`, the degree in `y` of `f·g′/g` is at most that of `f`. As `g′/g` is additive,
//! the higher terms for the lifted factors give linear equations that every true factor satisfies.
//! With enough precision, in any characteristic, the true factors span all the solutions.

use super::plane::{Bivariate, Plane, inner_degree};
use crate::error::Result;
use crate::linalg::{Matrix, kernel};
use crate::num::Random;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring};

/// One polynomial in `x` for each factor.
pub(super) type Images<E> = Vec<Poly<E>>;

/// The images at `y = 0` of the irreducible factors of `f`, given coprime monic `images` that refine them.
///
/// `None` if `f` is not primitive. Images that are not irreducible are merged as far as need be.
pub(super) fn recombine<F: Field>(
    plane: &Plane<F>,
    f: &Bivariate<F::Elem>,
    mut images: Images<F::Elem>,
    random: &mut Random,
) -> Result<Option<Images<F::Elem>>> {
    if plane.content(f)?.degree() > 0 {
        return Ok(None);
    }
    let (degree, mut spare) = (inner_degree(f), 2);
    while images.len() > 1 {
        let Some(lifted) = plane.lift(f, &images, degree + 1 + spare)? else { return Ok(None) };
        if plane.true_factors(f, &lifted)?.is_some() {
            break;
        }
        let solutions = kernel(&plane.polys.base, equations(plane, f, &lifted, spare, random)?)?;
        // Factors on which all the solutions agree cannot be parted by a true factor.
        let mut classes: Vec<(Vec<_>, Poly<_>)> = Vec::new();
        for (column, image) in solutions.transposed().into_rows().into_iter().zip(&images) {
            match classes.iter_mut().find(|class| class.0 == column) {
                Some((_, product)) => *product = plane.polys.mul(product, image)?,
                None => classes.push((column, image.clone())),
            }
        }
        if classes.len() == images.len() {
            spare = (2 * spare).max(degree / 2);
        }
        images = classes.into_iter().map(|class| class.1).collect();
    }
    Ok(Some(images))
}

/// The `spare` terms of `f·g′/g` past the degree of `f`, at random values of `x`; a column for each `g`.
fn equations<F: Field>(
    plane: &Plane<F>,
    f: &Bivariate<F::Elem>,
    lifted: &[Bivariate<F::Elem>],
    spare: usize,
    random: &mut Random,
) -> Result<Matrix<F::Elem>> {
    let (polys, field, first) = (&plane.polys, &plane.polys.base, inner_degree(f) + 1);
    let (outer, count, mut rows) = (PolyRing::new(polys.clone()), lifted.len(), Vec::new());
    field.budget().reserve_items((count * (count + 1)) as u64, spare * size_of::<F::Elem>())?;
    let slopes = lifted.iter().map(|g| outer.derivative(g)).collect::<Result<Vec<_>>>()?;
    for _ in 0..=count {
        let x = polys.constant(field.random(random)?);
        let value = outer.evaluate(f, &x)?;
        if field.is_zero(&polys.coefficient(&value, 0)) {
            continue;
        }
        let column = |(g, slope)| {
            field.budget().poll()?;
            let product = polys.mul(&value, &outer.evaluate(slope, &x)?)?;
            plane.series_quotient(&product, &outer.evaluate(g, &x)?, first + spare)
        };
        let columns = lifted.iter().zip(&slopes).map(column).collect::<Result<Vec<_>>>()?;
        rows.extend(
            (first..first + spare).map(|k| columns.iter().map(|c| polys.coefficient(c, k)).collect()),
        );
    }
    Ok(Matrix::from_rows(count, rows))
}
