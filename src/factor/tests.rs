use super::squarefree::Factors;
use super::*;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, Random};
use crate::poly::extension::{is_irreducible, least_irreducible};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::axioms::{for_seeds, some_int};
use crate::ring::{FiniteField, Residues, Ring, WordResidues};

const BUDGET: &Budget = Budget::UNLIMITED;

fn words(p: u64) -> PolyRing<WordResidues<'static>> {
    integer::modular(Modulus::new(p), BUDGET)
}

fn expand<R: Ring>(polys: &PolyRing<R>, factors: &Factors<R::Elem>) -> Result<Poly<R::Elem>> {
    factors
        .iter()
        .try_fold(polys.one(), |product, (f, k)| polys.mul(&product, &polys.pow(f, &Int::from(*k))?))
}

fn assert_same<E: PartialEq + std::fmt::Debug>(a: &Factors<E>, b: &Factors<E>) {
    assert!(
        a.len() == b.len() && a.iter().all(|x| b.contains(x)) && b.iter().all(|x| a.contains(x)),
        "{a:?} {b:?}"
    );
}

fn monic<F: FiniteField>(polys: &PolyRing<F>, degree: u64, random: &mut Random) -> Result<Poly<F::Elem>> {
    let lower = (0..degree).map(|_| polys.base.random(random));
    Ok(polys.poly(lower.chain([Ok(polys.base.one())]).collect::<Result<_>>()?))
}

fn check<F: FiniteField>(polys: &PolyRing<F>, f: &Poly<F::Elem>) -> Result<()> {
    let factors = over_finite_field(polys, f)?;
    assert_eq!(expand(polys, &factors)?, polys.monic(f)?);
    for (k, (factor, _)) in factors.iter().enumerate() {
        assert!(is_irreducible(polys, factor)? && factors[..k].iter().all(|other| other.0 != *factor));
    }
    assert_same(&factors, &berlekamp::factor(polys, f)?);
    Ok(())
}

fn check_products<F: FiniteField>(polys: &PolyRing<F>, cases: u32, degree: u64) {
    for_seeds(cases, |random| {
        let parts = (0..random.below(5)).map(|_| {
            Ok((monic(polys, random.below(degree), random)?, 1 + random.below(3) * random.below(4)))
        });
        check(polys, &expand(polys, &parts.collect::<Result<_>>()?)?)
    });
}

#[test]
fn factors_over_prime_fields() {
    for p in [2, 3, 5, 17, 257, (1 << 60) - 93, u64::MAX - 58] {
        check_products(&words(p), 40, 12);
        check_products(&words(p), 2, 90);
    }
    check_products(&PolyRing::new(Residues::new(&((&Int::ONE << 89) - 1), BUDGET)), 6, 7);
}

#[test]
fn factors_over_extension_fields() -> Result<()> {
    for (p, degree) in [(2, 2), (2, 9), (3, 2), (101, 3)] {
        let field = Quotient::new(&words(p), least_irreducible(&words(p), degree)?)?;
        check_products(&PolyRing::new(field), 10, 6);
    }
    Ok(())
}

#[test]
fn splits_factors_of_one_large_degree() -> Result<()> {
    for (p, degree) in [(2, 20), (1_000_003, 101)] {
        let polys = words(p);
        let (f, mut product) = (least_irreducible(&polys, degree)?, polys.one());
        for shift in 0..4 {
            let point = polys.poly(vec![shift % p, 1]);
            let shifted = PolyRing::new(polys).map(&f, |&c| polys.constant(c));
            product = polys.mul(&product, &PolyRing::new(polys).evaluate(&shifted, &point)?)?;
        }
        check(&polys, &product)?;
    }
    Ok(())
}

#[test]
fn the_fixed_space_starts_with_one() -> Result<()> {
    let polys = words(3);
    let matrix = berlekamp::matrix(&polys, &polys.poly(vec![1, 0, 0, 0, 1]))?;
    assert_eq!(matrix[2], [0, 0, 2, 0]);
    assert_eq!(berlekamp::fixed_space(&polys, &matrix)?, [polys.one(), polys.poly(vec![0, 1, 0, 1])]);
    Ok(())
}

fn ints(coefficients: &[i64]) -> IntPoly {
    integer::ring(BUDGET).poly(coefficients.iter().map(|&c| Int::from(c)).collect())
}

/// Irreducible by Eisenstein's criterion at 2.
fn eisenstein(random: &mut Random, step: usize) -> Result<IntPoly> {
    let (degree, bits) = (step * (1 + random.below(9) as usize), random.below(80));
    let mut coefficients: Vec<Int> =
        (0..=degree).map(|k| if k % step == 0 { some_int(random, bits) * 2 } else { Int::ZERO }).collect();
    coefficients[0] = &coefficients[0] * 2 + 2;
    coefficients[degree] = &coefficients[degree] + 1;
    Ok(integer::primitive(&integer::ring(BUDGET).poly(coefficients), BUDGET)?.1)
}

#[test]
fn recovers_known_factors_over_the_integers() {
    let polys = integer::ring(BUDGET);
    for_seeds(120, |random| {
        let (mut factors, step): (Factors<Int>, _) = (Vec::new(), 1 + random.below(3) as usize);
        for _ in 0..random.below(6) {
            let factor = match random.below(8) {
                0 => polys.x(),
                1 => cyclotomic::polynomial(1 + random.below(40) as usize, BUDGET)?,
                _ => eisenstein(random, step)?,
            };
            if factors.iter().all(|known| known.0 != factor) {
                factors.push((factor, 1 + random.below(2) * random.below(3)));
            }
        }
        let f = polys.scale(&expand(&polys, &factors)?, &Int::from(-6))?;
        assert_same(&over_integers(&f, BUDGET)?, &factors);
        assert_eq!(expand(&polys, &squarefree::over_integers(&f, BUDGET)?)?, expand(&polys, &factors)?);
        Ok(())
    });
}

#[test]
fn recombines_polynomials_that_split_modulo_every_prime() -> Result<()> {
    // The minimal polynomials of √2 + √3 + √5 and of √2 + √3, and the halves of x⁴ + 4.
    let factors = [&[576, 0, -960, 0, 352, 0, -40, 0, 1][..], &[1, 0, -10, 0, 1], &[2, 2, 1], &[2, -2, 1]];
    let mut factors: Factors<Int> = factors.map(|f| (ints(f), 1)).into();
    for extra in [ints(&[3, 0, 7]), ints(&[3, 7])] {
        factors.push((extra, 1));
        assert_same(&over_integers(&expand(&integer::ring(BUDGET), &factors)?, BUDGET)?, &factors);
    }
    Ok(())
}

/// The minimal polynomial of the sum of the square roots of some primes.
fn swinnerton_dyer(primes: &[i64]) -> Result<IntPoly> {
    let polys = integer::ring(BUDGET);
    primes.iter().try_fold(polys.x(), |f, &p| {
        // Horner's rule gives f(x + √p) = a + b·√p.
        let (mut a, mut b, p) = (Poly::ZERO, Poly::ZERO, Int::from(p));
        for c in f.coefficients().iter().rev() {
            let rest = polys.add(&polys.scale(&b, &p)?, &polys.int(c))?;
            (a, b) = (polys.add(&polys.shifted_up(&a, 1), &rest)?, polys.add(&polys.shifted_up(&b, 1), &a)?);
        }
        polys.sub(&polys.mul(&a, &a)?, &polys.scale(&polys.mul(&b, &b)?, &p)?)
    })
}

/// The primitive part of `f(scale·x + shift)`.
fn moved(f: &IntPoly, scale: i64, shift: i64) -> Result<IntPoly> {
    let nested = PolyRing::new(integer::ring(BUDGET));
    let image = nested.evaluate(&nested.map(f, |c| nested.base.int(c)), &ints(&[shift, scale]))?;
    Ok(integer::primitive(&image, BUDGET)?.1)
}

#[test]
fn recombines_swinnerton_dyer_polynomials() -> Result<()> {
    let (small, large) = (swinnerton_dyer(&[2, 3, 5, 7, 11])?, swinnerton_dyer(&[2, 3, 5, 7, 11, 13])?);
    let products = [
        vec![small.clone()],
        vec![large.clone()],
        vec![moved(&large, 6, 1)?],
        vec![moved(&small, 1, 1)?, moved(&small, 1, -1)?],
        vec![moved(&small, 1, 2)?, moved(&small, 1_000_003, -5)?, large, ints(&[-1, 9])],
    ];
    for factors in products {
        let factors: Factors<Int> = factors.into_iter().map(|f| (f, 1)).collect();
        assert_same(&over_integers(&expand(&integer::ring(BUDGET), &factors)?, BUDGET)?, &factors);
    }
    Ok(())
}

#[test]
fn van_hoeij_agrees_with_zassenhaus() {
    let polys = integer::ring(BUDGET);
    for_seeds(150, |random| {
        let mut f = moved(&swinnerton_dyer(&[2, 3, 5][..random.below(4) as usize])?, 1, 1)?;
        for _ in 0..random.below(5) {
            let step = 1 + random.below(2) as usize;
            f = polys.mul(&f, &eisenstein(random, step)?)?;
        }
        for (part, _) in squarefree::over_integers(&f, BUDGET)? {
            let Some(local) = local::choose(&part, BUDGET)? else { continue };
            let simple = |factors: Vec<IntPoly>| factors.into_iter().map(|f| (f, 1)).collect();
            let expected = simple(zassenhaus::recombine(part.clone(), &local, BUDGET)?);
            assert_same(&simple(van_hoeij::recombine(part, &local, BUDGET)?), &expected);
        }
        Ok(())
    });
}

#[test]
fn logarithmic_derivatives_of_divisors_keep_their_bounds() {
    let polys = integer::ring(BUDGET);
    for_seeds(200, |random| {
        let (g, h) = (eisenstein(random, 1)?, eisenstein(random, 2)?);
        let bounds = logarithmic::Bounds::new(&polys.mul(&g, &h)?);
        for (power, c) in polys.mul(&polys.derivative(&g)?, &h)?.coefficients().iter().enumerate() {
            assert!(c.is_zero() || c.log2() < bounds.bits(power));
        }
        Ok(())
    });
}

#[test]
fn lifted_factors_give_the_polynomial_and_its_derivative() {
    for_seeds(60, |random| {
        let f = integer::ring(BUDGET).mul(&eisenstein(random, 1)?, &swinnerton_dyer(&[2, 3, 5])?)?;
        let local = local::choose(&f, BUDGET)?.expect("a product");
        let (mut lifted, mut bits) = (hensel::Lifted::new(local.prime, &local.factors, BUDGET), 0.0);
        for _ in 0..3 {
            bits += random.below(70) as f64;
            lifted.lift(&f, bits)?;
            assert!(lifted.modulus.log2() > bits);
            let polys = PolyRing::new(Residues::new(&lifted.modulus, BUDGET));
            assert_eq!(polys.product_of(&lifted.factors)?, polys.monic(&polys.reduced(&f))?);
            let mut expected = polys.padded(&polys.derivative(&polys.reduced(&f))?, f.degree());
            let (mut columns, mut sums) =
                (logarithmic::Columns::new(polys.base, &f, &lifted.factors), Vec::new());
            while let Some(column) = columns.next(f64::MAX)? {
                sums.push(column.residues.iter().try_fold(Int::ZERO, |sum, x| polys.base.add(&sum, x))?);
            }
            expected.sort();
            sums.sort();
            assert_eq!(sums, expected);
        }
        Ok(())
    });
}

#[test]
fn capelli_tells_a_square_from_a_unit_that_is_none() -> Result<()> {
    // Both have norm 1: 2 + √3 is no square in its field, and 7 + 4√3 is its square.
    assert!(capelli::stays_irreducible(&ints(&[1, -4, 1]), 2, BUDGET)?);
    assert!(!capelli::stays_irreducible(&ints(&[1, -14, 1]), 2, BUDGET)?);
    Ok(())
}

#[test]
fn finds_one_cyclotomic_factor_for_each_divisor() -> Result<()> {
    let polys = integer::ring(BUDGET);
    for n in [1, 2, 258, 720, 1155] {
        let divisors = (1..=n).filter(|d| n % d == 0).count();
        let binomial = polys.sub(&polys.shifted_up(&polys.one(), n), &polys.one())?;
        for (f, count) in [(binomial, divisors), (ints(&vec![1; n]), divisors - 1)] {
            let factors = over_integers(&f, BUDGET)?;
            assert_eq!((factors.len(), expand(&polys, &factors)?), (count, f));
        }
    }
    Ok(())
}
