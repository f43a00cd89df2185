//! What every representation of residues offers.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::int::Int;

/// Arithmetic modulo a positive integer. Residues are canonical, so equality is structural.
///
/// A product that may be slow polls the budget itself, so loops need only `poll_at`.
pub(crate) trait Arithmetic: Sync {
    type Residue: Clone + PartialEq + Send + Sync;

    fn modulus(&self) -> &Int;
    fn encode(&self, a: &Int) -> Result<Self::Residue>;
    fn decode(&self, a: &Self::Residue) -> Result<Int>;
    fn add(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn sub(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn mul(&self, a: &Self::Residue, b: &Self::Residue) -> Result<Self::Residue>;

    #[inline(always)]
    fn square(&self, a: &Self::Residue) -> Result<Self::Residue> {
        self.mul(a, a)
    }

    /// The power by the magnitude of `exponent`, by sliding windows.
    fn pow(&self, base: &Self::Residue, exponent: &Int, budget: &Budget) -> Result<Self::Residue> {
        let width = [16, 48, 160, 480, 1400].partition_point(|&bits| bits < exponent.bits()) as u64 + 1;
        budget.reserve((self.modulus().bits() << width) as f64 / 16.0)?;
        let mut odd_powers = vec![base.clone()];
        if width > 1 {
            let square = self.square(base)?;
            for k in 1..1 << (width - 1) {
                odd_powers.push(self.mul(&odd_powers[k - 1], &square)?);
            }
        }
        let (mut power, mut end) = (self.encode(&Int::ONE)?, exponent.bits());
        while end > 0 {
            let lowest_one = || (end.saturating_sub(width)..end).find(|&bit| exponent.bit(bit));
            let start = exponent.bit(end - 1).then(lowest_one).flatten().unwrap_or(end - 1);
            let mut window = 0;
            for bit in (start..end).rev() {
                budget.poll_at(bit as usize)?;
                power = self.square(&power)?;
                window = 2 * window + usize::from(exponent.bit(bit));
            }
            if window > 0 {
                power = self.mul(&power, &odd_powers[window / 2])?;
            }
            end = start;
        }
        Ok(power)
    }
}
