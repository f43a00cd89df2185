//! Dependencies among sparse vectors over GF(2).

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Random;
use crate::num::simd::{self, vectorized};

/// 64 random sets of vectors that sum to zero: bit `j` of entry `k` tells whether set `j` holds vector `k`.
///
/// A vector lists coordinates below `dimension`, and repeats cancel.
pub(super) fn dependencies(vectors: &[&[u32]], dimension: usize, budget: &Budget) -> Result<Vec<u64>> {
    let mut equations: Vec<Vec<usize>> = vec![Vec::new(); dimension];
    for (k, vector) in vectors.iter().enumerate() {
        for &coordinate in *vector {
            let equation = &mut equations[coordinate as usize];
            if equation.pop_if(|last| *last == k).is_none() {
                equation.push(k);
            }
        }
    }
    let kept = remove_singletons(&mut equations, vectors.len(), budget)?;
    // Sparse equations go first, which delays the filling in.
    equations.sort_by_key(Vec::len);
    let pivots = echelon(&equations, &kept, budget)?;
    let (mut random, mut values) = (Random::new(0), vec![0; kept.len()]);
    for (unknown, pivot) in pivots.iter().enumerate().rev() {
        budget.poll_at(unknown)?;
        let mut value = if pivot.is_empty() { random.word() } else { 0 };
        for (values, &(mut word)) in values[unknown / 64 * 64..].chunks(64).zip(pivot) {
            while word != 0 {
                value ^= values[word.trailing_zeros() as usize];
                word &= word - 1;
            }
        }
        values[unknown] = value;
    }
    let mut memberships = vec![0; vectors.len()];
    kept.iter().zip(values).for_each(|(&k, value)| memberships[k] = value);
    Ok(memberships)
}

/// Drops each unknown that stands alone in an equation, and so is zero. Returns the others, rising.
fn remove_singletons(equations: &mut [Vec<usize>], unknowns: usize, budget: &Budget) -> Result<Vec<usize>> {
    let (mut is_kept, mut changed) = (vec![true; unknowns], true);
    while std::mem::take(&mut changed) {
        budget.poll()?;
        for equation in equations.iter_mut() {
            equation.retain(|&k| is_kept[k]);
            if let [only] = equation[..] {
                (is_kept[only], changed) = (false, true);
            }
        }
    }
    Ok((0..unknowns).filter(|&k| is_kept[k]).collect())
}

/// For each unknown, the bits of the equation that starts with it, from that word on; none if it is free.
fn echelon(equations: &[Vec<usize>], unknowns: &[usize], budget: &Budget) -> Result<Vec<Vec<u64>>> {
    let words = unknowns.len().div_ceil(64);
    budget.reserve(4.0 * words as f64 * unknowns.len() as f64)?;
    let mut pivots = vec![Vec::new(); unknowns.len()];
    for equation in equations {
        budget.poll()?;
        let mut row = vec![0u64; words];
        for unknown in equation.iter().filter_map(|k| unknowns.binary_search(k).ok()) {
            row[unknown / 64] |= 1 << (unknown % 64);
        }
        vectorized!(simd::kernel(), insert(&mut row, &mut pivots));
    }
    Ok(pivots)
}

#[inline(always)]
fn insert(row: &mut [u64], pivots: &mut [Vec<u64>]) {
    for start in 0..row.len() {
        while row[start] != 0 {
            let pivot = &mut pivots[64 * start + row[start].trailing_zeros() as usize];
            if pivot.is_empty() {
                return pivot.extend(&row[start..]);
            }
            row[start..].iter_mut().zip(&*pivot).for_each(|(word, other)| *word ^= other);
        }
    }
}
