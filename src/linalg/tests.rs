//! Laws of the normal forms, and each fast method against a plain one.

use super::*;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, Random, Rational};
use crate::poly::PolyRing;
use crate::ring::axioms::{for_seeds, some_int};
use crate::ring::{Euclidean, Gaussian, GaussianIntegers, Integers, Rationals, Ring, WordResidues};

const BUDGET: &Budget = Budget::UNLIMITED;
const ZZ: &Integers<'_> = &Integers(BUDGET);
/// The first prime of the modular methods.
const FIRST_PRIME: i64 = (1 << 28) - 57;

/// Often of low rank, with many invariant factors, or with minors that the first prime divides.
fn some_matrix(random: &mut Random, height: usize, width: usize) -> Result<Matrix<Int>> {
    let bits = [1, 3, 3, 7, 30, 70][random.below(6) as usize];
    let dense = |random: &mut Random, height, width, bits| {
        Matrix::from_fn(height, width, |_, _| some_int(random, bits))
    };
    if random.below(3) == 0 {
        return Ok(dense(random, height, width, bits));
    }
    let inner = height.min(width).saturating_sub([0, 0, 0, 1, 2, 9][random.below(6) as usize]);
    let choices =
        [[1, 1, 1, 1], [1, 2, 4, 6], [1, 1, 1, FIRST_PRIME], [1, 1, 30, 1000]][random.below(4) as usize];
    let scales = Vec::from_iter((0..inner).map(|_| choices[random.below(4) as usize]));
    let left = Matrix::from_fn(height, inner, |_, j| some_int(random, 2) * scales[j]);
    product(ZZ, &left, &dense(random, inner, width, bits))
}

fn some_shape(random: &mut Random) -> (usize, usize) {
    let [height, width] = [0; 2].map(|_| (random.below(5) + [0, 10, 10][random.below(3) as usize]) as usize);
    if random.below(3) == 0 { (height, height) } else { (height, width) }
}

fn assert_unimodular<R: Ring>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<()> {
    assert!(ring.inverse(&division_free::berkowitz(ring, matrix)?[0])?.is_some());
    Ok(())
}

fn assert_smith<R: Euclidean>(ring: &R, matrix: &Matrix<R::Elem>, smith: &Smith<R::Elem>) -> Result<()> {
    let entry = |i: usize, j| if i == j { smith.diagonal[i].clone() } else { ring.zero() };
    let form = product(ring, &product(ring, &smith.left, matrix)?, &smith.right)?;
    assert_eq!(form, Matrix::from_fn(matrix.height(), matrix.width(), entry));
    for pair in smith.diagonal.windows(2) {
        assert!(ring.is_zero(&pair[1]) || ring.is_zero(&ring.div_rem(&pair[1], &pair[0])?.1));
    }
    assert!(smith.diagonal.iter().all(|a| ring.normalize(a).as_ref() == Ok(a)));
    assert_unimodular(ring, &smith.left)?;
    assert_unimodular(ring, &smith.right)
}

fn assert_normal_forms<R: Euclidean>(ring: &R, matrix: &Matrix<R::Elem>) -> Result<()> {
    let (transform, form) = hermite_transform(ring, matrix)?;
    assert_eq!(product(ring, &transform, matrix)?, form);
    assert_unimodular(ring, &transform)?;
    assert_eq!(hermite(ring, &matrix.clone().upside_down())?, form);
    let pivots = Vec::from_iter(form.rows().map_while(|row| row.iter().position(|a| !ring.is_zero(a))));
    assert!(pivots.is_sorted_by(|a, b| a < b));
    assert!(form.rows().skip(pivots.len()).flatten().all(|a| ring.is_zero(a)));
    for (i, &j) in pivots.iter().enumerate() {
        assert_eq!(ring.normalize(&form[i][j])?, form[i][j]);
        assert!((0..i).all(|k| ring.is_zero(&ring.div_rem(&form[k][j], &form[i][j]).unwrap().0)));
    }
    let smith = smith_transform(ring, matrix)?;
    assert_eq!(smith_diagonal(ring, matrix)?, smith.diagonal);
    assert_smith(ring, matrix, &smith)
}

#[test]
fn normal_forms_over_three_rings() {
    let polys = PolyRing::new(WordResidues::new(Modulus::new(3), BUDGET));
    for_seeds(150, |random| {
        let (height, width) = (random.below(5) as usize, random.below(5) as usize);
        assert_normal_forms(ZZ, &some_matrix(random, height, width)?)?;
        let gaussian =
            Matrix::from_fn(height, width, |_, _| Gaussian::new(some_int(random, 2), some_int(random, 2)));
        assert_normal_forms(&GaussianIntegers(BUDGET), &gaussian)?;
        let poly = |_, _| polys.poly((0..random.below(4)).map(|_| random.below(3)).collect());
        assert_normal_forms(&polys, &Matrix::from_fn(height, width, poly))
    });
}

#[test]
fn modular_normal_forms_match_the_plain_ones() {
    for_seeds(30, |random| {
        let (height, width) = some_shape(random);
        let matrix = &some_matrix(random, height, width)?;
        let (transform, form) = integer::hermite_transform(matrix, BUDGET)?;
        assert_eq!(integer::hermite(matrix, BUDGET)?, form);
        let inverse = integer::inverse_unimodular(&transform, BUDGET)?;
        assert_eq!(product(ZZ, &inverse, &form)?, *matrix);
        assert_eq!((transform, form), hermite_transform(ZZ, matrix)?);
        let smith = integer::smith_transform(matrix, BUDGET)?;
        assert_eq!(integer::smith_diagonal(matrix, BUDGET)?, smith.diagonal);
        assert_smith(ZZ, matrix, &smith)?;
        assert_eq!(integer::rank(matrix, BUDGET)?, smith.diagonal.iter().filter(|a| !a.is_zero()).count());
        Ok(())
    });
}

#[test]
fn echelon_forms_agree() {
    for_seeds(40, |random| {
        let (height, width) = some_shape(random);
        let matrix = some_matrix(random, height, width)?;
        let (plain, pivots) = echelon(&Rationals(BUDGET), matrix.map(|a| Rational::from(a.clone())))?;
        for reduced in [integer::reduce(&matrix, BUDGET)?, fraction_free::reduce(ZZ, matrix.clone())?] {
            assert_eq!(reduced.pivots, pivots);
            let rows =
                reduced.rows.try_map(BUDGET, |a| Rational::new(a.clone(), reduced.scale.clone(), BUDGET))?;
            assert!(rows.rows().eq(plain.rows().take(pivots.len())));
        }
        Ok(())
    });
}

#[test]
fn determinants_and_characteristic_polynomials_agree() {
    let field = &WordResidues::new(Modulus::new(3), BUDGET);
    for_seeds(60, |random| {
        let order = some_shape(random).0;
        let matrix = &some_matrix(random, order, order)?;
        let coefficients = division_free::berkowitz(ZZ, matrix)?;
        let expected = if order.is_multiple_of(2) { coefficients[0].clone() } else { -&coefficients[0] };
        assert_eq!(integer::charpoly(matrix, BUDGET)?, coefficients);
        assert_eq!(integer::determinant(matrix, BUDGET)?, expected);
        assert_eq!(fraction_free::determinant(ZZ, matrix.clone())?, expected);
        assert!(order > 10 || division_free::expand_by_minors(ZZ, matrix)? == expected);
        let image = matrix.map(|a| field.int(a));
        assert_eq!(determinant(field, image.clone())?, field.int(&expected));
        assert_eq!(charpoly(field, image)?, Vec::from_iter(coefficients.iter().map(|a| field.int(a))));
        let adjugate = division_free::adjugate(ZZ, matrix, &coefficients)?;
        assert_eq!(integer::adjugate(matrix, BUDGET)?, (expected, adjugate));
        Ok(())
    });
}

#[test]
fn lifting_gives_the_plain_hermite_form() {
    for_seeds(6, |random| {
        let (height, width) = (37 + random.below(2) as usize, 36 + random.below(4) as usize);
        let scale = 1 + random.below(3) as i64;
        let matrix = &Matrix::from_fn(height, width, |_, _| some_int(random, 3) * scale);
        assert_eq!(integer::hermite(matrix, BUDGET)?, hermite(ZZ, matrix)?);
        Ok(())
    });
}

#[test]
fn long_sums_are_reduced_in_time() {
    // The determinant of I + u·vᵀ is 1 + u·v.
    let (order, mut random) = (300, Random::new(5));
    let [u, v] = [0; 2].map(|_| Vec::from_iter((0..order).map(|_| some_int(&mut random, 1))));
    let matrix = Matrix::from_fn(order, order, |i, j| &u[i] * &v[j] + i64::from(i == j));
    assert_eq!(integer::determinant(&matrix, BUDGET), Int::dot(&u, &v, BUDGET).map(|dot| dot + 1));
}
