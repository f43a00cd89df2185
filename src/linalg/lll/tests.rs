use super::exact::Lattice;
use super::vector::Vector;
use super::*;
use crate::num::Random;
use crate::ring::axioms::for_seeds;

const BUDGET: &Budget = Budget::UNLIMITED;

/// The identity beside a column of weights.
fn knapsack(weights: &[Int]) -> Basis {
    let unit = |k| (0..weights.len()).map(move |j| Int::from(i64::from(j == k)));
    weights.iter().enumerate().map(|(k, weight)| unit(k).chain([weight.clone()]).collect()).collect()
}

fn weights(count: u64, bits: u64, random: &mut Random) -> Vec<Int> {
    (0..count).map(|_| random.int_below(&(&Int::ONE << bits))).collect()
}

fn volume(basis: &Basis) -> Result<Option<Int>> {
    Ok(Lattice::new(basis.clone(), BUDGET)?.minors.pop())
}

fn assert_reduces(weights: &[Int], reduced: &Basis) -> Result<()> {
    // A sublattice of the same volume is the whole lattice.
    for row in reduced {
        assert_eq!(Int::dot(row, weights, BUDGET)?, row[weights.len()]);
    }
    assert_eq!(volume(reduced)?, volume(&knapsack(weights))?);
    let Lattice { minors, scaled, .. } = Lattice::new(reduced.clone(), BUDGET)?;
    for (k, row) in scaled.iter().enumerate().skip(1) {
        assert!(row.iter().zip(&minors[1..]).all(|(x, minor)| x.abs() * 100 <= minor * 52));
        let swapped = &minors[k - 1] * &minors[k + 1] + &row[k - 1] * &row[k - 1];
        assert!(swapped * 4 >= &minors[k] * &minors[k] * 3);
    }
    Ok(())
}

#[test]
fn both_methods_give_a_reduced_basis_of_the_same_lattice() {
    for_seeds(40, |random| {
        let (weights, bound) = (weights(random.below(24), 30, random), &Int::ONE << 400);
        let floating = floating::reduce(&knapsack(&weights), bound.to_f64(), BUDGET)?;
        assert_reduces(&weights, &floating.expect("floats suffice"))?;
        assert_reduces(&weights, &exact::reduce(knapsack(&weights), &bound, BUDGET)?)
    });
}

#[test]
fn reduces_entries_near_and_past_the_precision_of_floats() {
    for_seeds(60, |random| {
        let weights = weights(2 + random.below(10), 44 + random.below(16), random);
        assert_reduces(&weights, &reduce(knapsack(&weights), &(&Int::ONE << 400), BUDGET)?)
    });
}

#[test]
fn removal_leaves_just_a_planted_vector() {
    for_seeds(30, |random| {
        let mut weights = weights(7, [40, 150][random.below(2) as usize], random);
        weights.push(&weights[0] + &weights[3]);
        let kept = reduce(knapsack(&weights), &Int::from(3), BUDGET)?;
        let magnitudes: Basis = kept.iter().map(|row| row.iter().map(Int::abs).collect()).collect();
        assert_eq!(magnitudes, [[1, 0, 0, 1, 0, 0, 0, 1, 0]]);
        Ok(())
    });
}

#[test]
fn an_overstated_diagonal_is_not_certified() -> Result<()> {
    let mut rows = vec![Vector::zero(2); 2];
    rows[0][..2].copy_from_slice(&[3.0, 4.0]);
    rows[1][..2].copy_from_slice(&[-7.0, 9.0]);
    let mut triangle = gram_schmidt::triangle(&rows, BUDGET)?;
    assert!(gram_schmidt::is_certified(&rows, &triangle, BUDGET)?);
    triangle[1][1] *= gram_schmidt::MARGIN.sqrt();
    assert!(!gram_schmidt::is_certified(&rows, &triangle, BUDGET)?);
    Ok(())
}
