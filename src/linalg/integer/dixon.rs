//! Dixon's lifting: the p-adic digits of the solution of a system, each for the cost of two products by a vector.

use super::lu::{Lu, PRIME_BITS};
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::matrix::Matrix;
use crate::num::Int;
use crate::num::simd::{kernel, vectorized};

/// The entries, if they are so small that a row times a vector of digits fits a word.
pub(super) fn narrowed(matrix: &Matrix<Int>) -> Option<Matrix<i32>> {
    let room = (62 - PRIME_BITS).checked_sub(matrix.width().checked_ilog2()? + 1)?.min(31);
    let narrow = |entry: &Int| entry.to_i64().filter(|n| n.unsigned_abs() >> room == 0).map(|n| n as i32);
    let rows = matrix.rows().map(|row| row.iter().map(narrow).collect()).collect::<Option<_>>()?;
    Some(Matrix::from_rows(matrix.width(), rows))
}

/// The solution of a system modulo a power of a prime.
pub(super) struct Expansion {
    prime: u64,
    /// For each power of the prime, a digit of each unknown.
    digits: Vec<Vec<u32>>,
    pub(super) modulus: Int,
}

impl Expansion {
    /// Solves `matrix·x = right` to at least `bits` bits. `lu` factors the matrix, and has full rank.
    pub(super) fn new(
        matrix: &Matrix<i32>,
        lu: &Lu,
        right: &[i32],
        bits: f64,
        budget: &Budget,
    ) -> Result<Self> {
        let prime = lu.prime.get();
        let steps = (bits / (prime as f64).log2()).ceil() as u64;
        let mut digits = Vec::with_capacity(budget.reserve_items(steps, 4 * right.len())?);
        let mut residual: Vec<i64> = right.iter().map(|&entry| entry.into()).collect();
        for _ in 0..steps {
            budget.poll()?;
            let digit = lu.solve(|i| Int::from(residual[i]).residue(&lu.prime));
            vectorized!(kernel(), {
                for (rest, row) in residual.iter_mut().zip(matrix.rows()) {
                    let mut sum = 0;
                    for (&entry, &x) in row.iter().zip(&digit) {
                        sum += i64::from(entry) * i64::from(x as i32);
                    }
                    *rest = (*rest - sum) / prime as i64;
                }
            });
            digits.push(digit);
        }
        Ok(Self { prime, digits, modulus: Int::from(prime).pow(steps, budget)? })
    }

    /// The value of a linear form with small positive coefficients, given on a vector of digits.
    pub(super) fn value(&self, form: impl Fn(&[u32]) -> u64) -> Int {
        let mut limbs: Vec<u64> = Vec::new();
        for digit in self.digits.iter().rev() {
            let mut carry = form(digit);
            for limb in &mut limbs {
                let wide = u128::from(*limb) * u128::from(self.prime) + u128::from(carry);
                (*limb, carry) = (wide as u64, (wide >> 64) as u64);
            }
            limbs.extend((carry > 0).then_some(carry));
        }
        Int::from_limbs(false, &limbs)
    }

    /// The denominator of the fraction that is congruent to `value`. Its numerator is below `2^bits`, and
    /// the modulus is more than twice that times a bound on the denominator.
    pub(super) fn denominator(&self, value: &Int, bits: u64, budget: &Budget) -> Result<Int> {
        let (mut row, mut next) = ([self.modulus.clone(), Int::ZERO], [value % &self.modulus, Int::ONE]);
        while next[0].bits() > bits {
            budget.poll()?;
            let (quotient, remainder) = row[0].div_mod(&next[0]);
            let after = [remainder, &row[1] - quotient * &next[1]];
            row = std::mem::replace(&mut next, after);
        }
        Ok(next[1].abs())
    }
}
