//! Passes over long vectors that stop for the budget. Touching new memory alone can take a second a gigabyte.

use std::cmp::Ordering;

use super::Budget;
use crate::error::Result;

/// The items that are handled between two polls.
const RUN: usize = 1 << 14;

impl Budget {
    /// `count` copies of `item`.
    pub(crate) fn filled<T: Clone>(&self, item: T, count: u64) -> Result<Vec<T>> {
        let count = self.reserve_items(count, size_of::<T>())?;
        let mut items = Vec::with_capacity(count);
        while count - items.len() > RUN {
            items.resize(items.len() + RUN, item.clone());
            self.poll()?;
        }
        items.resize(count, item);
        Ok(items)
    }

    /// Collects items that are each quick to make.
    pub(crate) fn collect<T>(&self, items: impl Iterator<Item = T>) -> Result<Vec<T>> {
        let mut all = Vec::with_capacity(items.size_hint().0);
        for item in items {
            self.poll_at(all.len())?;
            all.push(item);
        }
        Ok(all)
    }

    /// A stable sort.
    pub(crate) fn sort_by<T>(
        &self,
        items: &mut [T],
        order: impl Fn(&T, &T) -> Ordering + Copy,
    ) -> Result<()> {
        if items.len() > 4 * RUN {
            // The last sort then has only two runs to merge.
            for half in items.chunks_mut(items.len().div_ceil(2)) {
                self.sort_by(half, order)?;
                self.poll()?;
            }
        }
        items.sort_by(order);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::{Canceller, DEFAULT_MEMORY};

    #[test]
    fn long_passes_are_right_or_stopped() {
        let canceller = Canceller::default();
        let budget = Budget::start(None, DEFAULT_MEMORY, canceller.clone());
        let (count, shuffled) = (5 * RUN + 1, |k| k * 7919 % (5 * RUN + 1));
        let mut items = budget.collect((0..count).map(shuffled)).unwrap();
        budget.sort_by(&mut items, Ord::cmp).unwrap();
        assert_eq!(items, Vec::from_iter(0..count));
        assert_eq!(budget.filled(7, count as u64).unwrap(), vec![7; count]);
        canceller.cancel();
        assert!(budget.filled(7, count as u64).is_err() && budget.collect(0..count).is_err());
        assert!(budget.sort_by(&mut items, Ord::cmp).is_err());
    }
}
