//! Long integers modulo a word, by dot products with the powers of 2^64.

use super::int::Int;
use super::limbs::Column;
use super::word::Modulus;

/// The most words that one reduction takes in.
const BLOCK: usize = 16;

/// Reduces many integers modulo one word.
pub(crate) struct Reducer {
    modulus: Modulus,
    /// The powers of 2^64, of which the first `known` are worked out.
    powers: [u64; BLOCK + 1],
    known: usize,
}

impl Reducer {
    pub(crate) fn new(modulus: Modulus) -> Self {
        Self { modulus, powers: [modulus.reduce(1); _], known: 1 }
    }

    #[inline]
    pub(crate) fn residue(&mut self, n: &Int) -> u64 {
        if n.to_i64().is_some() { n.residue(&self.modulus) } else { self.long_residue(n) }
    }

    fn long_residue(&mut self, n: &Int) -> u64 {
        let (modulus, big) = (self.modulus, n.big());
        let mut falling = big.iter_u64_digits().rev();
        while self.known <= falling.len().min(BLOCK) {
            self.powers[self.known] = modulus.reduce_pair(self.powers[self.known - 1], 0);
            self.known += 1;
        }
        let mut residue = 0;
        while falling.len() > 0 {
            let (mut sum, count) = (Column::default(), (falling.len() - 1) % BLOCK + 1);
            for (&power, word) in self.powers[..count].iter().rev().zip(&mut falling) {
                sum.add_product(power, word);
            }
            sum.add_product(self.powers[count], residue);
            residue = modulus.reduce_column(sum);
        }
        if n.is_negative() { modulus.neg(residue) } else { residue }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn matches_plain_remainders() {
        for_seeds(200, |random| {
            let modulus = (random.word() >> random.below(64)).max(1);
            let mut reducer = Reducer::new(Modulus::new(modulus));
            for bits in [70, 300, 5000, 1100] {
                let n = some_int(random, bits);
                assert_eq!(Int::from(reducer.residue(&n)), n % Int::from(modulus));
            }
            Ok(())
        });
    }
}
