//! Products and quotients of a huge integer by a short one, a piece at a time so that the budget can stop them.

use std::iter::repeat;

use super::int::Int;
use super::thresholds::INT_PIECE_WORDS;
use crate::budget::Budget;
use crate::error::Result;

impl Int {
    pub(super) fn times_in_pieces(&self, short: &Self, budget: &Budget) -> Result<Self> {
        let (mut limbs, factor, mut carry) = (budget.collect(self.limbs())?, short.abs(), Self::ZERO);
        for piece in limbs.chunks_mut(INT_PIECE_WORDS) {
            budget.poll()?;
            let sum = Self::from_limbs(false, piece) * &factor + carry;
            carry = &sum >> (64 * piece.len() as u64);
            overwrite(piece, &sum);
        }
        limbs.extend(carry.limbs());
        Ok(Self::from_limbs(self.is_negative() != short.is_negative(), &limbs))
    }

    /// Euclidean division by a non-zero integer.
    pub(super) fn divide_in_pieces(&self, short: &Self, budget: &Budget) -> Result<(Self, Self)> {
        let (mut limbs, divisor, mut rest) = (budget.collect(self.limbs())?, short.abs(), Self::ZERO);
        for piece in limbs.chunks_mut(INT_PIECE_WORDS).rev() {
            budget.poll()?;
            let digits;
            (digits, rest) =
                ((&rest << (64 * piece.len() as u64)) + Self::from_limbs(false, piece)).div_mod(&divisor);
            overwrite(piece, &digits);
        }
        let quotient = Self::from_limbs(self.is_negative() != short.is_negative(), &limbs);
        if !self.is_negative() || rest.is_zero() {
            return Ok((quotient, rest));
        }
        Ok((quotient + if short.is_negative() { 1 } else { -1 }, divisor - rest))
    }
}

/// Fills `piece` with the low words of `n`.
fn overwrite(piece: &mut [u64], n: &Int) {
    piece.iter_mut().zip(n.limbs().chain(repeat(0))).for_each(|(slot, limb)| *slot = limb);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_match_the_plain_operators() -> Result<()> {
        let budget = Budget::UNLIMITED;
        let (long, short) =
            (Int::from(3).pow(100 * INT_PIECE_WORDS as u64, budget)?, Int::from(7).pow(50, budget)?);
        for a in [long.clone(), -&long, -(&long * &short), (&Int::ONE << (128 * INT_PIECE_WORDS as u64)) - 1]
        {
            for b in [short.clone(), -&short, Int::from(-1), Int::from(10)] {
                assert!(a.times_in_pieces(&b, budget)? == &a * &b);
                assert!(a.divide_in_pieces(&b, budget)? == a.div_mod(&b));
            }
        }
        Ok(())
    }
}
