use super::polynomial::galois_group;
use super::roots::{Roots, SLACK, nearest};
use super::{table, transitive_id};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::factor::cyclotomic;
use crate::field::ComplexRoots;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Random};
use crate::poly::integer::{self, IntPoly};
use crate::ring::Ring;

const BUDGET: &Budget = Budget::UNLIMITED;

/// Rising coefficients, after the `k` of the group nTk that PARI's `polgalois` gives.
const LABELLED: &[(usize, &[i64])] = &[
    (1, &[3, 0, -3, 1]),
    (2, &[3, -3, 0, 1]),
    (2, &[1, 0, -1, 0, 1]),
    (3, &[3, -3, 0, 0, 1]),
    (5, &[3, 0, 0, -3, 1]),
    (1, &[5, 1, -21, -12, 1, 1]),
    (2, &[-1, 0, 1, 2, 2, 1]),
    (3, &[3, 0, 0, 0, 0, 1]),
    (4, &[16, 20, 0, 0, 0, 1]),
    (5, &[3, -3, 0, 0, 0, 1]),
    (1, &[1, 0, 0, -1, 0, 0, 1]),
    (2, &[3, 0, 0, 0, 0, 0, 1]),
    (3, &[-1, 0, 0, -2, 0, 0, 1]),
    (5, &[3, 0, 0, -3, 0, 0, 1]),
    (6, &[3, 0, 0, 0, -3, 0, 1]),
    (7, &[-1, 0, 0, 0, -2, 0, 1]),
    (9, &[2, 0, 0, 1, 0, 0, 1]),
    (11, &[3, 0, -3, 0, 0, 0, 1]),
    (13, &[3, -3, 0, 0, 0, 0, 1]),
    (16, &[3, 0, 0, 0, 0, -3, 1]),
    (1, &[1, -9, 14, 28, -7, -12, 1, 1]),
    (4, &[3, 0, 0, 0, 0, 0, 0, 1]),
    (5, &[3, -7, 0, 0, 0, 0, 0, 1]),
    (7, &[3, -3, 0, 0, 0, 0, 0, 1]),
    (2, &[1, 0, 0, 0, 0, 0, 0, 0, 1]),
    (3, &[1, 0, 0, 0, -1, 0, 0, 0, 1]),
    (8, &[-1, 0, 0, 0, -2, 0, 0, 0, 1]),
    (9, &[4, 0, 0, 0, 2, 0, 0, 0, 1]),
    (15, &[3, 0, 0, 0, -3, 0, 0, 0, 1]),
    (17, &[2, 0, 0, 0, -2, 0, 0, 0, 1]),
    (21, &[2, 0, 4, 0, 6, 0, 4, 0, 1]),
    (24, &[4, 4, 4, 0, 2, 4, 0, 0, 1]),
    (26, &[2, 0, 0, 0, 1, 0, 0, 0, 1]),
    (35, &[3, 0, -3, 0, 0, 0, 0, 0, 1]),
    (39, &[1, 0, -1, 0, 0, 0, 0, 0, 1]),
    (44, &[3, 0, 0, 0, 0, 0, -3, 0, 1]),
    (47, &[2, 2, 1, 0, 2, 2, 0, 0, 1]),
    (50, &[3, -3, 0, 0, 0, 0, 0, 0, 1]),
    (1, &[1, 7, -7, -73, 32, 66, -11, -16, 1, 1]),
    (3, &[1, -1, -1, -1, 5, 12, 8, 2, 1, 1]),
    (8, &[-1, 15, 3, 56, 12, 3, 3, -3, 0, 1]),
    (10, &[3, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
    (18, &[1, 0, 0, -1, 0, 0, 0, 0, 0, 1]),
    (24, &[3, 0, 0, -3, 0, 0, 0, 0, 0, 1]),
    (31, &[-1, 3, 3, 4, 6, 3, 3, 3, 0, 1]),
    (34, &[3, -3, 0, 0, 0, 0, 0, 0, 0, 1]),
    (1, &[1, -23, 72, -7, -143, 47, 91, -13, -18, 1, 1]),
    (4, &[-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]),
    (5, &[3, 0, 0, 0, 0, -3, 0, 0, 0, 0, 1]),
    (17, &[2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]),
    (39, &[3, 0, -3, 0, 0, 0, 0, 0, 0, 0, 1]),
    (45, &[3, -3, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
    (4, &[3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
    (8, &[3, -3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
];

fn poly(coefficients: &[i64]) -> IntPoly {
    integer::ring(BUDGET).poly(coefficients.iter().map(|&c| Int::from(c)).collect())
}

/// `x^n + a·x + b`.
fn trinomial(n: usize, a: i64, b: i64) -> IntPoly {
    poly(&[&[b, a][..], &vec![0; n - 2], &[1]].concat())
}

fn composed(f: &IntPoly, inner: &[i64]) -> Result<IntPoly> {
    let polys = integer::ring(BUDGET);
    let step = |sum, c: &Int| polys.add(&polys.mul(&sum, &poly(inner))?, &polys.constant(c.clone()));
    f.coefficients().iter().rev().try_fold(polys.zero(), step)
}

/// The group. If it is small, the sum of a monomial in the roots over it must be an integer.
fn checked_group(f: &IntPoly) -> Result<PermutationGroup> {
    let all = ComplexRoots::new(f.coefficients(), BUDGET)?;
    let group = galois_group(f.coefficients(), &all, BUDGET)?;
    if group.order() <= 400 {
        let elements = group.elements(BUDGET)?;
        let sum = |roots: &[Ball], balls: &Balls| {
            let mut sum = balls.int(&Int::ZERO)?;
            for g in &elements {
                let mut term = balls.int(&Int::ONE)?;
                for k in 0..roots.len().min(12) {
                    term = balls.mul(&term, &balls.pow_int(&roots[g.apply(k)], k as u64)?)?;
                }
                sum = balls.add(&sum, &term)?;
            }
            Ok(vec![sum])
        };
        let [re, im] = &Roots::new(f, &all, (0..f.degree()).collect(), BUDGET).approximate(1, 40, sum)?[0];
        assert!((re - (&nearest(re, 40) << 40)).abs().max(im.abs()) <= SLACK, "{f:?}");
    }
    Ok(group)
}

fn order_of_product(factors: &[IntPoly]) -> Result<Int> {
    Ok(checked_group(&integer::ring(BUDGET).product_of(factors)?)?.order())
}

#[test]
fn every_group_of_the_table_keeps_its_label_under_conjugation() -> Result<()> {
    let (mut random, mut count) = (Random::new(1), 0);
    for n in 1..=table::LAST_DEGREE {
        for (entry, k) in table::of_degree(n).iter().zip(1..) {
            let mut images: Vec<u32> = (0..n as u32).collect();
            (0..n).for_each(|i| images.swap(i, random.below(i as u64 + 1) as usize));
            let by = Permutation::from_images(images)?;
            let generators = entry.generators.iter().map(|g| g.conjugated_by(&by)).collect();
            let group = PermutationGroup::new(n, generators, BUDGET)?;
            assert_eq!(group.order(), Int::from(entry.order));
            assert_eq!(transitive_id(&group, BUDGET)?, Some((n, k)));
            count += 1;
        }
    }
    assert_eq!(count, 174);
    assert_eq!(transitive_id(&PermutationGroup::alternating(12), BUDGET)?, Some((12, 300)));
    assert_eq!(transitive_id(&PermutationGroup::cyclic(12), BUDGET)?, None);
    Ok(())
}

#[test]
fn labels_agree_with_pari_after_a_change_of_generator() -> Result<()> {
    for &(k, coefficients) in LABELLED {
        for f in [poly(coefficients), composed(&poly(coefficients), &[1, -2])?] {
            assert_eq!(transitive_id(&checked_group(&f)?, BUDGET)?, Some((f.degree(), k)), "{f:?}");
        }
    }
    Ok(())
}

#[test]
fn kummer_theory_agrees_with_resolvents() -> Result<()> {
    for n in [2, 3, 4, 6, 8, 12] {
        for c in [1, -1, 2, 3, -3, -4, 16] {
            let f = trinomial(n, 0, -c);
            let moved = checked_group(&composed(&f, &[1, 1])?)?;
            let group = checked_group(&f)?;
            assert!(group.order() == moved.order() && group.is_subgroup_of(&moved), "x^{n} - {c}");
        }
    }
    Ok(())
}

#[test]
fn factors_may_share_subfields() -> Result<()> {
    let quintic = trinomial(5, -1, -1);
    assert_eq!(order_of_product(&[quintic.clone(), trinomial(6, 1, 1)])?, 120 * 720);
    assert_eq!(order_of_product(&[quintic.clone(), trinomial(2, 0, -2869), poly(&[0, 1])])?, 120);
    assert_eq!(order_of_product(&[composed(&quintic, &[1, 3])?, quintic])?, 120);
    assert_eq!(order_of_product(&(2..=12).map(|c| trinomial(2, 0, -c)).collect::<Vec<_>>())?, 32);
    assert_eq!(order_of_product(&(2..=7).map(|c| trinomial(3, 0, -c)).collect::<Vec<_>>())?, 162);
    Ok(())
}

#[test]
fn groups_past_the_table() -> Result<()> {
    assert_eq!(checked_group(&trinomial(30, -1, -1))?.order(), PermutationGroup::symmetric(30).order());
    // Schur: the truncated exponential series has an alternating group when 4 divides its degree.
    let series: Vec<i64> = (0..=12).map(|k| (k + 1..=12).product()).collect();
    assert_eq!(checked_group(&poly(&series))?.order(), PermutationGroup::alternating(12).order());
    assert_eq!(checked_group(&cyclotomic::polynomial(105, BUDGET)?)?.order(), 48);
    assert_eq!(checked_group(&composed(&cyclotomic::polynomial(35, BUDGET)?, &[1, 1])?)?.order(), 24);
    assert_eq!(checked_group(&composed(&trinomial(18, 0, -2), &[1, 1])?)?.order(), 108);
    let wreath = composed(&trinomial(6, 1, 1), &[0, 0, 1])?;
    assert_eq!(checked_group(&wreath).unwrap_err().kind(), ErrorKind::Unsupported);
    Ok(())
}
