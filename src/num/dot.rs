//! Sums of products of integers of a few words, without an allocation for each product.

use super::int::Int;
use super::limbs::add_multiple;
use crate::budget::Budget;
use crate::error::Result;

/// The most words in a factor that is multiplied in place.
pub(super) const WORDS: usize = 16;

/// Room for a product, and one word for the carries of a sum.
pub(super) type Total = [u64; 2 * WORDS + 1];

impl Int {
    /// The dot product, over the shorter length.
    pub(crate) fn dot(a: &[Self], b: &[Self], budget: &Budget) -> Result<Self> {
        let (mut rest, mut small, mut totals) = (Self::ZERO, 0i128, None::<[Total; 2]>);
        let (mut left, mut right) = ([0; WORDS], [0; WORDS]);
        for (x, y) in a.iter().zip(b) {
            if let (Some(x), Some(y)) = (x.to_i64(), y.to_i64())
                && let Some(sum) = small.checked_add(i128::from(x) * i128::from(y))
            {
                small = sum;
            } else if let (Some(left), Some(right)) = (x.copy_limbs(&mut left), y.copy_limbs(&mut right)) {
                let totals = totals.get_or_insert([[0; _]; 2]);
                add_product(&mut totals[usize::from(x.is_negative() != y.is_negative())], left, right);
            } else {
                rest += &x.times(y, budget)?;
            }
        }
        let wide =
            totals.map(|[plus, minus]| sum(Self::from_limbs(false, &plus), Self::from_limbs(true, &minus)));
        Ok(sum(sum(rest, Self::from(small)), wide.unwrap_or_default()))
    }
}

/// Spares a copy when a term is zero, as most are here.
fn sum(a: Int, b: Int) -> Int {
    match (a.is_zero(), b.is_zero()) {
        (true, _) => b,
        (_, true) => a,
        _ => a + b,
    }
}

pub(super) fn add_product(total: &mut Total, a: &[u64], b: &[u64]) {
    for (shift, &x) in a.iter().enumerate() {
        let (row, above) = total[shift..].split_at_mut(b.len());
        let mut carry = add_multiple(row, x, b);
        for word in above {
            let overflow;
            (*word, overflow) = word.overflowing_add(carry);
            if !overflow {
                break;
            }
            carry = 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn matches_the_sum_of_products() {
        for_seeds(300, |random| {
            let bits = [64, 200, 1100][random.below(3) as usize];
            let [a, b] =
                [20, 23].map(|length| (0..length).map(|_| some_int(random, bits)).collect::<Vec<_>>());
            let naive = a.iter().zip(&b).fold(Int::ZERO, |sum, (x, y)| sum + x * y);
            assert_eq!(Int::dot(&a, &b, Budget::UNLIMITED)?, naive);
            Ok(())
        });
    }
}
