//! The axioms on dense polynomial rings, and each fast method against a naive one.

use super::product::schoolbook;
use super::{Composer, Poly, PolyRing, Quotient, extension, integer};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, Random, Rational};
use crate::ring::axioms::{check_euclidean, check_field, check_ring, for_seeds, some_int};
use crate::ring::{Field, Rationals, Residues, Ring, WordResidues, euclid};

const BUDGET: &Budget = Budget::UNLIMITED;
const PRIMES: [u64; 7] = [2, 17, 65_537, 4_294_967_311, (1 << 60) - 93, (1 << 63) - 25, u64::MAX - 58];

fn over(p: u64) -> PolyRing<WordResidues<'static>> {
    integer::modular(Modulus::new(p), BUDGET)
}

fn monic<F: Field>(polys: &PolyRing<F>, random: &mut Random, below: u64) -> Result<Poly<F::Elem>> {
    let low = (0..=random.below(below)).map(|_| polys.base.random(random)).collect::<Result<Vec<_>>>()?;
    Ok(polys.poly([low, vec![polys.base.one()]].concat()))
}

fn integral(random: &mut Random, below: u64, bits: u64) -> Poly<Int> {
    integer::ring(BUDGET).poly((0..=random.below(below)).map(|_| some_int(random, bits)).collect())
}

#[test]
fn axioms() {
    check_ring(&integer::ring(BUDGET), |random| Ok(integral(random, 30, 90)));
    let rationals = PolyRing::new(Rationals(BUDGET));
    check_euclidean(&rationals, |random| Ok(rationals.reduced(&integral(random, 4, 5))));
    for p in PRIMES {
        check_euclidean(&over(p), |random| monic(&over(p), random, 40));
    }
    let field = extension::large_extension(&over(3).base, 50).unwrap();
    check_field(&field, |random| field.random(random));
    let cubic =
        Quotient::new(&rationals, rationals.poly([-2, 0, 0, 1].map(Rational::from).to_vec())).unwrap();
    check_field(&cubic, |random| cubic.random(random));
}

fn compare_with_naive<F: Field>(polys: &PolyRing<F>, cases: u32, size: u64) {
    for_seeds(cases, |random| {
        let (a, b) = (monic(polys, random, 2 * size)?, monic(polys, random, size)?);
        let product = polys.mul(&a, &b)?;
        assert!(product.coefficients() == schoolbook(&polys.base, a.coefficients(), b.coefficients())?);
        let dividend = polys.add(&product, &monic(polys, random, size)?)?;
        assert!(polys.divide(&dividend, &b)? == polys.long_division(&dividend, &b, &polys.base.one())?);
        let ring = Quotient::new(polys, b.clone())?;
        let (f, g) = (ring.random(random)?, ring.random(random)?);
        assert!(ring.mul(&f, &g)? == polys.rem(&polys.mul(&f, &g)?, &b)?);
        let horner =
            f.coefficients().iter().rev().try_fold(Poly::ZERO, |value, c| {
                polys.add(&ring.mul(&value, &g)?, &polys.constant(c.clone()))
            });
        assert!(Composer::new(&ring, &g, 3)?.compose(&f)? == horner?);
        Ok(())
    });
}

#[test]
fn products_quotients_and_compositions() {
    for p in PRIMES {
        compare_with_naive(&over(p), 4, 900);
    }
    let prime = (&Int::ONE << 127) - 1;
    compare_with_naive(&PolyRing::new(Residues::new(&prime, BUDGET)), 4, 150);
    compare_with_naive(&PolyRing::new(extension::large_extension(&over(5).base, 6).unwrap()), 4, 50);
}

#[test]
fn karatsuba() {
    let polys = PolyRing::new(Rationals(BUDGET));
    for_seeds(6, |random| {
        let (a, b) = (monic(&polys, random, 500)?, monic(&polys, random, 300)?);
        assert!(
            polys.mul(&a, &b)?.coefficients() == schoolbook(&polys.base, a.coefficients(), b.coefficients())?
        );
        Ok(())
    });
}

#[test]
fn half_gcd_matches_euclid() {
    for polys in [2, 17, (1 << 60) - 93].map(over) {
        for_seeds(6, |random| {
            let common = monic(&polys, random, 600)?;
            let a = polys.mul(&monic(&polys, random, 1500)?, &common)?;
            let b = polys.mul(&monic(&polys, random, 1500)?, &common)?;
            let (mut r, mut s) = (a.clone(), b.clone());
            while !s.is_zero() {
                (r, s) = (s.clone(), polys.rem(&r, &s)?);
            }
            let bezout = euclid::xgcd(&polys, &a, &b)?;
            assert!(bezout.gcd == polys.monic(&r)? && bezout.u.len() < b.len());
            assert!(polys.add(&polys.mul(&bezout.u, &a)?, &polys.mul(&bezout.v, &b)?)? == bezout.gcd);
            Ok(())
        });
    }
}

#[test]
fn modular_methods_match_rational_euclid() {
    let (integers, rationals) = (integer::ring(BUDGET), PolyRing::new(Rationals(BUDGET)));
    for_seeds(40, |random| {
        let (f, g, common) = (integral(random, 6, 80), integral(random, 6, 80), integral(random, 40, 100));
        let (a, b) = (integers.mul(&f, &common)?, integers.mul(&g, &common)?);
        let gcd = rationals.monic(&rationals.reduced(&integer::primitive_gcd(&a, &b, BUDGET)?))?;
        assert_eq!(gcd, euclid::gcd(&rationals, &rationals.reduced(&a), &rationals.reduced(&b))?);
        if g.degree() > 0 {
            let fast = integer::inverse_mod(&f, &g, BUDGET)?;
            let fast =
                fast.map(|(u, d)| rationals.try_map(&u, |c| Rational::new(c.clone(), d.clone(), BUDGET)));
            assert_eq!(
                fast.transpose()?,
                euclid::inverse_mod(&rationals, &rationals.reduced(&f), &rationals.reduced(&g))?
            );
        }
        let large = integral(random, 60, 70);
        if common.degree() > 0 {
            let product = integers.mul(&large, &common)?;
            assert_eq!(integer::exact_quotient(&product, &common, BUDGET)?, Some(large));
            assert_eq!(
                integer::exact_quotient(&integers.add(&product, &integers.one())?, &common, BUDGET)?,
                None
            );
        }
        Ok(())
    });
}

#[test]
fn least_irreducible_polynomials() {
    let least = |p, degree| extension::least_irreducible(&over(p), degree).unwrap().into_coefficients();
    assert_eq!(least(2, 8), [1, 1, 0, 1, 1, 0, 0, 0, 1]);
    assert_eq!(least(3, 2), [1, 0, 1]);
    assert_eq!(least(2, 1), [0, 1]);
    assert_eq!(least(1_000_000_007, 3)[1], 1);
}
