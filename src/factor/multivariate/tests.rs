use super::domain::with_exponents;
use super::*;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Modulus, Random};
use crate::poly::extension::least_irreducible;
use crate::poly::sparse::Sparse;
use crate::poly::{PolyRing, Quotient};
use crate::ring::axioms::{for_seeds, some_int};
use crate::ring::{FiniteField, Residues, Ring, WordResidues};

fn prime_field(p: u64) -> WordResidues<'static> {
    WordResidues::new(Modulus::new(p), Budget::UNLIMITED)
}

fn integers(vars: usize) -> OverIntegers<'static> {
    OverIntegers::new(vars, Budget::UNLIMITED)
}

fn polynomial<D: Domain>(domain: &D, terms: &[(i64, &[u64])]) -> Result<Sparse<D::Elem>> {
    let ring = domain.ring();
    ring.collect(terms.iter().map(|&(c, exponents)| (exponents, ring.base.int(&c.into()))))
}

fn product<D: Domain>(domain: &D, factors: &Factors<D::Elem>) -> Result<Sparse<D::Elem>> {
    let ring = domain.ring();
    factors.iter().try_fold(ring.one(), |all, (g, power)| ring.mul(&all, &ring.pow(g, &(*power).into())?))
}

/// The total degrees of the factors, with repeats, once they are seen to multiply back to `f`.
fn degrees<D: Splitting>(domain: &D, f: &Sparse<D::Elem>) -> Result<Vec<u64>> {
    let factors = factor(domain, f)?;
    assert!(product(domain, &factors)? == domain.normal(f)?);
    let mut degrees: Vec<u64> =
        factors.iter().flat_map(|(g, k)| vec![g.total_degree(); *k as usize]).collect();
    degrees.sort_unstable();
    Ok(degrees)
}

/// Irreducible by Eisenstein's criterion: `(y·a + 1)·x^n + y·b·x + y·(y·c + 1)`, made primitive in `x`.
fn irreducible<D: Domain>(
    domain: &D,
    random: &mut Random,
    draw: &impl Fn(&mut Random) -> Result<D::Elem>,
) -> Result<Sparse<D::Elem>> {
    let (ring, x) = (domain.ring(), random.below(domain.ring().vars as u64) as usize);
    let (y, n) = (ring.variable((x + 1) % ring.vars), 2 + random.below(3));
    let mut multiple_of_y = || {
        let mut term = |_| {
            let exponents: Vec<u64> = (0..ring.vars).map(|k| random.below(3) * u64::from(k != x)).collect();
            Ok((exponents, draw(random)?))
        };
        ring.mul(&y, &ring.collect((0..2).map(&mut term).collect::<Result<Vec<_>>>()?)?)
    };
    let (top, middle) = (ring.add(&multiple_of_y()?, &ring.one())?, multiple_of_y()?);
    let bottom = ring.mul(&y, &ring.add(&multiple_of_y()?, &ring.one())?)?;
    let content = domain.gcd(&domain.gcd(&top, &middle)?, &bottom)?;
    let term = |c, power: u64| ring.mul(c, &ring.pow(&ring.variable(x), &power.into())?);
    let f = ring.sum(vec![term(&top, n)?, term(&middle, 1)?, term(&bottom, 0)?])?;
    domain.normal(&ring.divide_exact(&f, &content)?.unwrap())
}

fn check_planted<D: Splitting>(
    domain: &D,
    random: &mut Random,
    draw: impl Fn(&mut Random) -> Result<D::Elem>,
) -> Result<()> {
    let (ring, mut planted) = (domain.ring(), Factors::new());
    for k in 0..3 {
        let g = match random.below(6) {
            0 => ring.variable(k % ring.vars),
            _ => irreducible(domain, random, &draw)?,
        };
        if planted.iter().all(|(other, _)| *other != g) {
            planted.push((g, if k == 0 { 1 + random.below(3) } else { 1 }));
        }
    }
    let normal = product(domain, &planted)?;
    let f = ring.scale(&normal, &ring.base.int(&(-77).into()))?;
    let found = factor(domain, &f)?;
    assert!(found.len() == planted.len() && planted.iter().all(|factor| found.contains(factor)));
    let parts = squarefree(domain, &f)?;
    assert!(product(domain, &parts)? == normal && parts.is_sorted_by(|a, b| a.1 < b.1));
    for (part, power) in parts {
        let members = planted.iter().filter(|factor| factor.1 == power).map(|(g, _)| (g.clone(), 1));
        assert!(part == product(domain, &members.collect())?);
    }
    Ok(())
}

fn check_field<F: FiniteField>(field: F, cases: u32) {
    for_seeds(cases, |random| {
        let domain = OverField::finite(field.clone(), 2 + random.below(2) as usize);
        check_planted(&domain, random, |random| field.random(random))
    });
}

#[test]
fn finds_planted_factors_over_the_integers() {
    for_seeds(40, |random| {
        let bits = [2, 10, 150][random.below(3) as usize];
        check_planted(&integers(2 + random.below(4) as usize), random, |random| Ok(some_int(random, bits)))
    });
}

#[test]
fn finds_planted_factors_over_prime_fields() {
    [2, 3, 5, 101, (1 << 61) - 1].into_iter().for_each(|p| check_field(prime_field(p), 8));
    let huge = (&Int::ONE << 89) - 1;
    check_field(Residues::new(&huge, Budget::UNLIMITED), 2);
}

#[test]
fn finds_planted_factors_over_four_elements() -> Result<()> {
    let polys = PolyRing::new(prime_field(2));
    check_field(Quotient::new(&polys, least_irreducible(&polys, 2)?)?, 3);
    Ok(())
}

#[test]
fn images_that_always_split_are_recombined() -> Result<()> {
    // The minimal polynomial of √y + √z has no irreducible image over a finite field.
    let terms: [(i64, &[u64]); 6] = [
        (1, &[4, 0, 0]),
        (-2, &[2, 1, 0]),
        (-2, &[2, 0, 1]),
        (1, &[0, 2, 0]),
        (-2, &[0, 1, 1]),
        (1, &[0, 0, 2]),
    ];
    for p in [3, 1_000_003] {
        let domain = OverField::finite(prime_field(p), 3);
        let f = polynomial(&domain, &terms)?;
        let square = domain.ring().mul(&f, &f)?;
        let g = domain.ring().mul(&f, &domain.ring().add(&square, &domain.ring().variable(0))?)?;
        let factors = (0..).find_map(|attempt| domain.split(&f, 0, attempt).unwrap());
        assert_eq!((factors, degrees(&domain, &g)?), (Some(vec![f]), vec![4, 8]));
    }
    Ok(())
}

#[test]
fn conjugate_factors_stay_together() -> Result<()> {
    // The norm of x + y·i + i, which splits in every extension of even degree.
    let domain = OverField::finite(prime_field(3), 2);
    let f = polynomial(&domain, &[(1, &[2, 0]), (1, &[0, 2]), (2, &[0, 1]), (1, &[0, 0])])?;
    let results: Vec<_> = (0..8).filter_map(|attempt| domain.split(&f, 0, attempt).unwrap()).collect();
    assert!(results.len() > 4 && results.iter().all(|factors| *factors == [f.clone()]));
    Ok(())
}

#[test]
fn inseparable_factors_are_found() -> Result<()> {
    let domain = OverField::finite(prime_field(3), 2);
    let a = polynomial(&domain, &[(1, &[3, 0]), (1, &[0, 2]), (1, &[0, 1])])?;
    let b = with_exponents(domain.ring(), &a, |term| term.swap(0, 1))?;
    for powers in [[1, 1], [3, 4], [9, 6]] {
        let f = product(&domain, &vec![(a.clone(), powers[0]), (b.clone(), powers[1])])?;
        assert_eq!(degrees(&domain, &f)?, vec![3; (powers[0] + powers[1]) as usize]);
    }
    Ok(())
}

#[test]
fn exponents_with_structure_are_cheap() -> Result<()> {
    let (domain, n) = (integers(3), 1_000_000_000);
    let degrees = |terms: &[(i64, &[u64])]| degrees(&domain, &polynomial(&domain, terms)?);
    assert_eq!(degrees(&[(1, &[12, 0, 0]), (-1, &[0, 12, 0])])?, [1, 1, 2, 2, 2, 4]);
    assert_eq!(degrees(&[(1, &[4, 0, 0]), (4, &[0, 4, 8])])?, [6, 6]);
    assert_eq!(degrees(&[(1, &[6, 0, 0]), (-1, &[0, 9, 3])])?, [4, 8]);
    assert_eq!(degrees(&[(1, &[n, 0, 0]), (-1, &[0, 2, 0])])?, [n / 2; 2]);
    assert_eq!(degrees(&[(1, &[n, 0, 0]), (1, &[0, n, 0]), (1, &[0, 0, n])])?, [n]);
    Ok(())
}
