//! Berlekamp's method: the `V` with `V^q ≡ V (mod f)` are the constants modulo each irreducible factor.

use super::squarefree::{self, Factors};
use super::{equal_degree, frobenius};
use crate::error::Result;
use crate::linalg::{Matrix, kernel};
use crate::num::thresholds::BERLEKAMP_SEARCH_SIZE;
use crate::num::{Int, Random};
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{FiniteField, Ring, euclid};

/// The monic irreducible factors of a non-zero `f`. Costs O(n³) for the kernel.
pub(crate) fn factor<F: FiniteField>(polys: &PolyRing<F>, f: &Poly<F::Elem>) -> Result<Factors<F::Elem>> {
    squarefree::refine(squarefree::over_finite_field(polys, f)?, |part| {
        let basis = fixed_space(polys, &matrix(polys, &part)?)?;
        match polys.base.size().to_u64() {
            Some(size) if size <= BERLEKAMP_SEARCH_SIZE => split_by_search(polys, part, &basis, size),
            _ => split_at_random(polys, part, &basis),
        }
    })
}

/// Row `i` holds the rising coefficients of `x^(iq)` modulo a monic `f`.
pub(crate) fn matrix<F: FiniteField>(polys: &PolyRing<F>, f: &Poly<F::Elem>) -> Result<Matrix<F::Elem>> {
    let n = f.degree();
    if n == 0 {
        return Ok(Matrix::from_rows(0, Vec::new()));
    }
    polys.budget().reserve_items(2 * n as u64, n * size_of::<F::Elem>())?;
    let ring = Quotient::new(polys, f.clone())?;
    let (image, mut power) = (frobenius::of_x(&ring)?, ring.one());
    let mut rows = vec![polys.padded(&power, n)];
    while rows.len() < n {
        polys.budget().poll()?;
        power = ring.mul(&power, &image)?;
        rows.push(polys.padded(&power, n));
    }
    Ok(Matrix::from_rows(n, rows))
}

/// The echelon basis of the `V` with `V^q ≡ V`: monic, of rising degrees, starting with 1.
pub(crate) fn fixed_space<F: FiniteField>(
    polys: &PolyRing<F>,
    matrix: &Matrix<F::Elem>,
) -> Result<Vec<Poly<F::Elem>>> {
    let (field, mut system) = (&polys.base, matrix.transposed());
    for i in 0..system.height() {
        system[i][i] = field.sub(&system[i][i], &field.one())?;
    }
    Ok(kernel(field, system)?.into_rows().into_iter().map(|row| polys.poly(row)).collect())
}

/// Each piece is the product of its gcds with `V − c`, as `c` runs through the field.
fn split_by_search<F: FiniteField>(
    polys: &PolyRing<F>,
    f: Poly<F::Elem>,
    basis: &[Poly<F::Elem>],
    size: u64,
) -> Result<Vec<Poly<F::Elem>>> {
    let mut pieces = vec![f];
    for v in basis {
        if pieces.len() == basis.len() {
            break;
        }
        for mut piece in std::mem::take(&mut pieces) {
            polys.budget().poll()?;
            let mut v = polys.rem(v, &piece)?;
            for index in 0..size {
                if v.degree() == 0 {
                    break;
                }
                let c = polys.constant(polys.base.element(&Int::from(index))?);
                let divisor = euclid::gcd(polys, &piece, &polys.sub(&v, &c)?)?;
                if divisor.degree() > 0 {
                    piece = polys.divide(&piece, &divisor)?.0;
                    v = polys.rem(&v, &piece)?;
                    pieces.push(divisor);
                }
            }
            pieces.push(piece);
        }
    }
    Ok(pieces)
}

/// A random `V` most likely takes a different value modulo each factor.
fn split_at_random<F: FiniteField>(
    polys: &PolyRing<F>,
    f: Poly<F::Elem>,
    basis: &[Poly<F::Elem>],
) -> Result<Vec<Poly<F::Elem>>> {
    let (mut random, mut pieces) = (Random::new(0), vec![f]);
    while pieces.len() < basis.len() {
        let v = basis.iter().try_fold(Poly::ZERO, |sum, v| {
            polys.add(&sum, &polys.scale(v, &polys.base.random(&mut random)?)?)
        })?;
        let mut waiting = std::mem::take(&mut pieces);
        while let Some(piece) = waiting.pop() {
            polys.budget().poll()?;
            let v = polys.rem(&v, &piece)?;
            if v.degree() == 0 {
                pieces.push(piece);
            } else {
                waiting.extend(equal_degree::separate(&Quotient::new(polys, piece)?, &v, &mut random)?);
            }
        }
    }
    Ok(pieces)
}
