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
