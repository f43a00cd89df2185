//! Products of a long list of words by a short one, a block at a time.
//!
//! The short factor is transformed once. The first quarter of each cyclic product wraps around, and the
//! rest of it is right.

use super::entries::Digits;
use super::plan::Plan;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::parallel;
use crate::num::thresholds::NTT_LEAF;

#[derive(Clone, Copy)]
pub(crate) struct Blocks {
    pub(crate) plan: Plan,
}

impl Blocks {
    /// The blocks for factors of these lengths, if they are unequal enough.
    pub(crate) fn new(short: usize, long: usize, bits: f64, budget: &Budget) -> Result<Option<Self>> {
        let length = short.saturating_mul(4).max(*NTT_LEAF);
        if length > long / 3 {
            return Ok(None);
        }
        let plan = Plan::new(length, bits, budget)?;
        budget.reserve(long as f64 * (12.0 * plan.primes() as f64 + 8.0))?;
        Ok(Some(Self { plan }))
    }

    /// The entries of a block that are right.
    pub(crate) fn kept(&self) -> std::ops::Range<usize> {
        self.plan.length() / 4..self.plan.length()
    }

    /// The block that has an entry of the product, and its place there.
    #[inline]
    pub(crate) fn locate(&self, index: usize) -> (usize, usize) {
        let quarter = self.plan.length() / 4;
        let block = (index >> quarter.trailing_zeros()) / 3;
        (block, index - 3 * quarter * block + quarter)
    }

    /// What `read` makes of each block of the product.
    pub(crate) fn product<T: Send>(
        &self,
        short: &[i64],
        long: &[i64],
        read: impl Fn(Digits) -> T + Sync,
        budget: &Budget,
    ) -> Result<Vec<T>> {
        let (plan, kept) = (&self.plan, self.kept());
        let factor = plan.forward(short, budget)?;
        parallel::map((short.len() + long.len()).div_ceil(kept.len()), &|block| {
            budget.poll()?;
            let (start, end) = (block * kept.len(), long.len().min((block + 1) * kept.len()));
            let mut product = match start.checked_sub(kept.start) {
                Some(start) => plan.forward(&long[start.min(end)..end], budget)?,
                None => plan.forward(&[&vec![0; kept.start], &long[..end]].concat(), budget)?,
            };
            plan.multiply(&mut product, &factor);
            plan.backward(product, budget).map(&read)
        })
    }
}
