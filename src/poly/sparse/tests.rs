use std::hash::BuildHasher;

use super::accumulate::without_zeros;
use super::grid::Grid;
use super::layout::{Layout, Words};
use super::{Sparse, SparseRing};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::num::{Int, Random};
use crate::ring::axioms::{check_ring, for_seeds, some_int};
use crate::ring::{Residues, Ring};

const BUDGET: &Budget = Budget::UNLIMITED;

/// Up to `terms` terms, with exponents up to `degree` and coefficients of up to `bits` bits.
pub(super) fn draw<R: Ring>(
    ring: &SparseRing<R>,
    random: &mut Random,
    (terms, degree, bits): (u64, u64, u64),
) -> Result<Sparse<R::Elem>> {
    ring.collect((0..random.below(terms + 1)).map(|_| {
        let exponents: Words = (0..ring.vars).map(|_| random.below(degree + 1)).collect();
        (exponents, ring.base.int(&some_int(random, bits)))
    }))
}

fn naive_product(ring: &SparseRing<Residues>, a: &Sparse<Int>, b: &Sparse<Int>) -> Result<Sparse<Int>> {
    ring.collect((0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))).map(|(i, j)| {
        let exponents: Words = a.exponents(i).zip(b.exponents(j)).map(|(x, y)| x + y).collect();
        (exponents, ring.base.int(&(&a.coefficients()[i] * &b.coefficients()[j])))
    }))
}

fn sum_of_variables(ring: &SparseRing<Residues>) -> Result<Sparse<Int>> {
    ring.sum((0..ring.vars).map(|var| ring.variable(var)).collect())
}

#[test]
fn ring_axioms_hold() {
    for modulus in [0, 1, 12, 101].map(Int::from) {
        for (vars, degree) in [(0, 0), (1, 9), (3, 2), (3, 1 << 19), (2, 1 << 60), (70, 1)] {
            let ring = SparseRing::new(Residues::new(&modulus, BUDGET), vars);
            check_ring(&ring, |random| draw(&ring, random, (5, degree, 70)));
        }
    }
}

#[test]
fn products_match_the_naive_one_and_divide_back() {
    let shapes =
        [(1, 500, 300), (2, 60, 6), (3, 400, 8), (4, 400, 900), (9, 40, 70), (40, 30, 9), (2, 30, 1 << 31)];
    for (modulus, bits) in [(0, 20), (0, 63), (0, 100), (2, 5), (i64::MAX - 24, 63)] {
        let modulus = Int::from(modulus);
        for (vars, terms, degree) in shapes {
            let ring = SparseRing::new(Residues::new(&modulus, BUDGET), vars);
            for_seeds(2, |random| {
                let (a, b) = (
                    draw(&ring, random, (terms, degree, bits))?,
                    draw(&ring, random, (terms, degree, bits))?,
                );
                let product = ring.mul(&a, &b)?;
                assert_eq!(product, naive_product(&ring, &a, &b)?);
                if !b.is_constant() {
                    assert_eq!(ring.divide_exact(&ring.add(&product, &ring.one())?, &b)?, None);
                    assert_eq!(ring.divide_exact(&product, &b)?, Some(a));
                }
                Ok(())
            });
        }
    }
}

#[test]
fn homogeneous_products_match_the_naive_one() -> Result<()> {
    for (vars, n) in [(2, 90), (3, 12), (4, 14), (5, 3)] {
        let ring = SparseRing::new(Residues::integers(BUDGET), vars);
        let f = ring.power(&sum_of_variables(&ring)?, &Int::from(n))?;
        assert_eq!(ring.mul(&f, &f)?, naive_product(&ring, &f, &f)?);
    }
    Ok(())
}

#[test]
fn products_on_a_simplex_match_the_naive_one() {
    for_seeds(40, |random| {
        let ring = SparseRing::new(Residues::integers(BUDGET), 2 + random.below(3) as usize);
        let bits = [5, 59, 200][random.below(3) as usize];
        let [a, b] =
            [2 + random.below(6), 1 + random.below(3)].map(|degree| draw(&ring, random, (40, degree, bits)));
        let [a, b] = [a?, b?].map(|f| ring.mul(&f, &sum_of_variables(&ring)?));
        let (a, b) = (a?, b?);
        if a.is_zero() || b.is_zero() {
            return Ok(());
        }
        let naive = naive_product(&ring, &a, &b)?;
        let grid = Grid::new(&naive.degrees(), None).unwrap();
        let (left, right) =
            ((&grid.indices(&a)[..], a.coefficients()), (&grid.indices(&b)[..], b.coefficients()));
        let terms = grid.simplex(&a, &b).unwrap().product(left, right, 2.0 * bits as f64 + 20.0, BUDGET)?;
        let (indices, coefficients) = without_zeros(&ring.base, terms);
        assert_eq!(grid.sparse(naive.layout, indices, coefficients, BUDGET)?, naive);
        Ok(())
    });
}

#[test]
fn powers_match_repeated_products() {
    for modulus in [0, 2, 5, 12, 101].map(Int::from) {
        for_seeds(40, |random| {
            let ring = SparseRing::new(Residues::new(&modulus, BUDGET), random.below(4) as usize);
            let (f, n) = (draw(&ring, random, (4, 3, 8))?, random.below(14));
            let naive = (0..n).try_fold(ring.one(), |power, _| naive_product(&ring, &power, &f))?;
            assert_eq!(ring.power(&f, &Int::from(n))?, naive);
            Ok(())
        });
    }
}

#[test]
fn huge_powers_are_refused_unless_they_stay_small() -> Result<()> {
    let budget = BUDGET.with_memory(1 << 30);
    let ring = SparseRing::new(Residues::integers(&budget), 8);
    let refused = ring.power(&sum_of_variables(&ring)?, &Int::from(100_000));
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::Limit);
    let top = ring.power(&ring.variable(3), &Int::from(1u64 << 62))?;
    assert_eq!(ring.mul(&top, &ring.variable(0))?.total_degree(), (1 << 62) + 1);
    assert_eq!(ring.mul(&top, &ring.variable(3)).unwrap_err().kind(), ErrorKind::Limit);
    for (modulus, n, terms) in [(5, 5u64.pow(20), 2), (4, 1 << 40, 3)] {
        let modulus = Int::from(modulus);
        let ring = SparseRing::new(Residues::new(&modulus, &budget), 2);
        assert_eq!(ring.power(&sum_of_variables(&ring)?, &Int::from(n))?.len(), terms);
        assert!(ring.power(&sum_of_variables(&ring)?, &Int::from(n - 1)).is_err());
    }
    Ok(())
}

#[test]
fn views_of_one_variable_agree() {
    let modulus = Int::from(1_000_003);
    let ring = SparseRing::new(Residues::new(&modulus, BUDGET), 3);
    for_seeds(60, |random| {
        let degree = [3, 1000, 1 << 50][random.below(3) as usize];
        let (f, g) = (draw(&ring, random, (20, degree, 30))?, draw(&ring, random, (5, 3, 30))?);
        let (point, var) = ([0; 3].map(|_| random.int_below(&modulus)), random.below(3) as usize);
        let value = (0..3).try_fold(f.clone(), |f, var| ring.specialize(&f, var, &point[var]))?;
        assert_eq!(value, ring.constant(ring.evaluate(&f, &point)?));
        let parts = ring.coefficients_in(&f, var)?.into_iter();
        let parts = parts.map(|(e, part)| ring.mul(&part, &ring.power(&ring.variable(var), &e.into())?));
        assert_eq!(ring.sum(parts.collect::<Result<_>>()?)?, f);
        let derivatives = [ring.derivative(&g, var)?, ring.derivative(&f, var)?];
        assert_eq!(ring.derivative(&ring.mul(&f, &g)?, var)?, ring.dot(&[f, g.clone()], &derivatives)?);
        let line = ring.specialize(&ring.specialize(&g, 0, &point[0])?, 2, &point[2])?;
        assert_eq!(ring.of_dense(&ring.to_dense(&line, 1)?, 1), line);
        Ok(())
    });
}

#[test]
fn packing_and_renaming_lose_nothing() {
    let ring = SparseRing::new(Residues::integers(BUDGET), 3);
    for_seeds(20, |random| {
        let f = draw(&ring, random, (20, 5, 30))?;
        let wide = f.repacked(Layout::new(3, 1 << 40)?, BUDGET)?.into_owned();
        assert_eq!(f, wide);
        assert_eq!(rustc_hash::FxBuildHasher.hash_one(&f), rustc_hash::FxBuildHasher.hash_one(&wide));
        let mut back = vec![usize::MAX; 3000];
        (back[2999], back[7], back[100]) = (0, 1, 2);
        let spread = f.remap(3000, &[2999, 7, 100], BUDGET)?;
        assert_eq!(spread.degree(2999), f.degree(0));
        assert_eq!(spread.remap(3, &back, BUDGET)?, f);
        assert_eq!(ring.sum((0..f.len()).rev().map(|k| f.term(k)).collect())?, f);
        Ok(())
    });
}
