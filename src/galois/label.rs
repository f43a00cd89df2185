//! The label nTk of a transitive group.

use super::descent::{self, Sought};
use super::invariant::Invariant;
use super::resolvent::Tuple;
use super::table::{self, Entry};
use crate::budget::Budget;
use crate::error::Result;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;

/// The `(n, k)` of a group that is transitive on all its `n` points. It is `None` for any other group, and
/// past degree 11 for all but the symmetric and alternating groups up to degree 31.
pub(crate) fn transitive_id(group: &PermutationGroup, budget: &Budget) -> Result<Option<(usize, usize)>> {
    let n = group.degree();
    if group.orbits().len() != 1 {
        return Ok(None);
    }
    if n <= table::LAST_DEGREE {
        return Ok(Some((n, descent::descend(n, &mut Known { group, budget }, budget)?.0 + 1)));
    }
    let Some(count) = table::count_beyond(n) else { return Ok(None) };
    let index = (PermutationGroup::symmetric(n).order() / group.order()).to_u64();
    Ok(index.filter(|&index| index <= 2).map(|index| (n, count + 1 - index as usize)))
}

struct Known<'a> {
    group: &'a PermutationGroup,
    budget: &'a Budget,
}

impl Sought for Known<'_> {
    fn escapes(&mut self, candidate: &Entry) -> Result<bool> {
        Ok(!(Int::from(candidate.order) % self.group.order()).is_zero()
            || self.group.generators().iter().any(|g| !candidate.cycle_types.contains(&g.cycle_type())))
    }

    fn orbits_of_sets(&self, size: usize) -> Result<Vec<Vec<Tuple>>> {
        Ok(descent::orbits_of_sets(self.group.degree(), self.group.generators(), size))
    }

    fn fixed_coset(
        &self,
        candidate: &Entry,
        _: &Invariant,
        conjugators: &[Permutation],
    ) -> Result<Option<usize>> {
        let standard = PermutationGroup::new(self.group.degree(), candidate.generators.clone(), self.budget)?;
        let holds = |back: Permutation| {
            self.group.generators().iter().all(|g| standard.contains(&g.conjugated_by(&back)))
        };
        Ok(conjugators.iter().map(Permutation::inverse).position(holds))
    }
}
