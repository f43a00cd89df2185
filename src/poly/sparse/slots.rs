//! Numbering the distinct monomials among products of terms, in falling order.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Result;
use crate::num::simd::{kernel, vectorized};
use crate::num::thresholds::SPARSE_BITMAP_RATIO;

/// The products of terms whose monomials lie in one range.
pub(super) struct Products<'a> {
    pub(super) left: &'a [u64],
    pub(super) right: &'a [u64],
    pub(super) range: Range<u64>,
    /// Each left term that has products in the range, with the right terms that give them.
    pub(super) rows: Vec<(usize, Range<usize>)>,
    pub(super) count: usize,
}

impl<'a> Products<'a> {
    /// The monomials of both factors are falling.
    pub(super) fn new(left: &'a [u64], right: &'a [u64], range: Range<u64>) -> Self {
        let (mut start, mut end) = (right.len(), right.len());
        let mut rows = Vec::with_capacity(left.len());
        for (i, &monomial) in left.iter().enumerate() {
            start = retreat(&right[..start], range.end.saturating_sub(monomial));
            end = retreat(&right[..end], range.start.saturating_sub(monomial));
            if start < end {
                rows.push((i, start..end));
            }
        }
        Self { left, right, range, count: rows.iter().map(|row| row.1.len()).sum(), rows }
    }

    pub(super) fn cells(&self) -> u64 {
        self.range.end - self.range.start
    }

    /// The distinct monomials, and for each product in turn the place of its own.
    pub(super) fn slots(&self, budget: &Budget) -> Result<(Vec<u64>, Vec<u32>)> {
        budget.reserve_items(self.count as u64, 48)?;
        if self.cells() <= (*SPARSE_BITMAP_RATIO * self.count as u64).min(u32::MAX.into()) {
            self.by_bitmap(budget)
        } else {
            self.by_hashing(budget)
        }
    }

    /// A monomial's place is the number of marks before its own.
    fn by_bitmap(&self, budget: &Budget) -> Result<(Vec<u64>, Vec<u32>)> {
        let (mut marks, top) = (vec![0u64; self.cells().div_ceil(64) as usize], self.range.end - 1);
        let mut slots = Vec::with_capacity(self.count);
        for (turn, (i, columns)) in self.rows.iter().enumerate() {
            budget.poll_at(turn)?;
            let start = top - self.left[*i];
            slots.extend(self.right[columns.clone()].iter().map(|monomial| (start - monomial) as u32));
        }
        let (mut monomials, mut before) = (Vec::with_capacity(self.count / 2), vec![0; marks.len()]);
        // For the instruction that counts bits.
        vectorized!(kernel(), {
            for &cell in &slots {
                marks[cell as usize / 64] |= 1 << (cell % 64);
            }
            let mut total = 0;
            for (before, word) in before.iter_mut().zip(&marks) {
                *before = total;
                total += word.count_ones();
            }
            monomials.resize(total as usize, 0);
            for slot in &mut slots {
                let (cell, word) = (*slot, *slot as usize / 64);
                *slot = before[word] + (marks[word] & ((1 << (cell % 64)) - 1)).count_ones();
                monomials[*slot as usize] = top - u64::from(cell);
            }
        });
        Ok((monomials, slots))
    }

    fn by_hashing(&self, budget: &Budget) -> Result<(Vec<u64>, Vec<u32>)> {
        let (mut table, mut slots) = (FxHashMap::default(), Vec::with_capacity(self.count));
        let mut found = Vec::new();
        table.reserve(self.count.min(1 << 16));
        for (turn, (i, columns)) in self.rows.iter().enumerate() {
            budget.poll_at(turn)?;
            for monomial in self.right[columns.clone()].iter().map(|monomial| monomial + self.left[*i]) {
                // Folded, because the low bits of a packed monomial are often all zero.
                slots.push(*table.entry(monomial ^ monomial >> 32).or_insert_with(|| {
                    found.push((monomial, found.len() as u32));
                    found.len() as u32 - 1
                }));
            }
        }
        found.sort_unstable_by_key(|&(monomial, _)| Reverse(monomial));
        let mut places = vec![0; found.len()];
        (0..).zip(&found).for_each(|(place, &(_, number))| places[number as usize] = place);
        slots.iter_mut().for_each(|slot| *slot = places[*slot as usize]);
        Ok((found.into_iter().map(|(monomial, _)| monomial).collect(), slots))
    }
}

/// How many of the `falling` words reach `bound`; quickest when nearly all do.
#[inline]
fn retreat(falling: &[u64], bound: u64) -> usize {
    let (mut end, mut step) = (falling.len(), 1);
    while end >= step && falling[end - step] < bound {
        (end, step) = (end - step, 2 * step);
    }
    let start = (end + 1).saturating_sub(step);
    start + falling[start..end].partition_point(|&word| word >= bound)
}
