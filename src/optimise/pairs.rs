//! Sharing within sums, or within products: the pair of operands that occurs most is computed once.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::net::Signed;
use crate::budget::Budget;
use crate::error::Result;

/// Only so many of the operands of one list are paired in a round.
const MAX_PAIRED: usize = 96;

/// Two operands, and whether their signs differ.
type Pair = (usize, usize, bool);

/// Replaces repeated pairs by new operands, numbered from `first`, and returns what those stand for.
/// The second result is the work done.
pub(super) fn share(
    lists: &mut [Vec<Signed>],
    first: usize,
    budget: &Budget,
) -> Result<(Vec<[Signed; 2]>, usize)> {
    let (mut shared, mut work) = (Vec::new(), 0);
    loop {
        let repeated = repeated_pairs(lists, &mut work, budget)?;
        let (before, most) = (shared.len(), repeated.first().map_or(0, |(_, places)| places.len()));
        for (turn, (pair, places)) in repeated.iter().enumerate() {
            budget.poll_at(turn)?;
            // A much rarer pair waits, in case a new operand makes a better one.
            if 2 * places.len() <= most && shared.len() > before {
                break;
            }
            let present: usize =
                places.chunk_by(|a, b| a == b).map(|run| occurrences(&lists[run[0]], *pair)).sum();
            if present < 2 || (present < places.len() && shared.len() > before) {
                continue;
            }
            let (index, mut meaning) = (first + shared.len(), None);
            for &place in places {
                if let Some(taken) = take(&mut lists[place], *pair) {
                    // Two divisors make one product to divide by.
                    let both = taken.iter().all(|operand| operand.is_opposite);
                    let meaning = meaning.get_or_insert(taken.map(|operand| operand.flipped_if(both)));
                    lists[place].push(Signed { index, is_opposite: taken[0] != meaning[0] });
                }
            }
            shared.extend(meaning);
        }
        if shared.len() == before {
            return Ok((shared, work));
        }
    }
}

/// The pairs that occur twice or more, the most frequent first, each with its lists.
fn repeated_pairs(
    lists: &mut [Vec<Signed>],
    work: &mut usize,
    budget: &Budget,
) -> Result<Vec<(Pair, Vec<usize>)>> {
    let mut counts: FxHashMap<usize, usize> = FxHashMap::default();
    lists.iter().flatten().for_each(|operand| *counts.entry(operand.index).or_default() += 1);
    let mut found: Vec<(Pair, usize)> = Vec::new();
    for (place, list) in lists.iter_mut().enumerate().filter(|(_, list)| list.len() > 1) {
        budget.poll_at(place)?;
        budget.reserve_items(found.len() as u64, 2 * size_of::<(Pair, usize)>())?;
        list.sort_unstable();
        let runs: Vec<&[Signed]> =
            list.chunk_by(|a, b| a == b).filter(|run| counts[&run[0].index] > 1).take(MAX_PAIRED).collect();
        for (k, a) in runs.iter().enumerate() {
            let with_later = runs[k + 1..].iter().map(|b| (b[0], a.len().min(b.len())));
            for (b, times) in with_later.chain([(a[0], a.len() / 2)]) {
                found.extend(std::iter::repeat_n(
                    ((a[0].index, b.index, a[0].is_opposite != b.is_opposite), place),
                    times,
                ));
            }
        }
        *work += list.len();
    }
    *work += found.len();
    found.sort_unstable();
    let runs = found.chunk_by(|a, b| a.0 == b.0).filter(|run| run.len() > 1);
    let mut repeated: Vec<_> =
        runs.map(|run| (run[0].0, Vec::from_iter(run.iter().map(|entry| entry.1)))).collect();
    repeated.sort_by_key(|(_, places)| Reverse(places.len()));
    Ok(repeated)
}

fn occurrences(list: &[Signed], pair: Pair) -> usize {
    let mut copy = list.to_vec();
    std::iter::from_fn(|| take(&mut copy, pair)).count()
}

/// Removes one occurrence of a pair, and returns it with its signs.
fn take(list: &mut Vec<Signed>, (a, b, differ): Pair) -> Option<[Signed; 2]> {
    let (i, j) = (0..list.len()).filter(|&i| list[i].index == a).find_map(|i| {
        let partner = Signed { index: b, is_opposite: list[i].is_opposite != differ };
        Some((i, (0..list.len()).find(|&j| j != i && list[j] == partner)?))
    })?;
    let taken = [list[i], list[j]];
    list.swap_remove(i.max(j));
    list.swap_remove(i.min(j));
    Some(taken)
}
