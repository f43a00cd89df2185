//! Work on several threads, for generic code. Rayon is reached through `dyn`, and so is compiled once
//! rather than for every ring.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use crate::error::Result;

/// The results of `work(0)`, …, `work(count − 1)` in order, or the first error among them.
pub(crate) fn map<T: Send>(count: usize, work: &(dyn Fn(usize) -> Result<T> + Sync)) -> Result<Vec<T>> {
    let slots: Vec<Mutex<Option<Result<T>>>> = (0..count).map(|_| Mutex::new(None)).collect();
    until_failure(count, &|k| {
        let result = work(k);
        let is_done = result.is_ok();
        *slots[k].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
        is_done
    });
    slots.into_iter().filter_map(|slot| slot.into_inner().unwrap_or_else(PoisonError::into_inner)).collect()
}

/// The same on this thread alone, unless the work `is_large`.
pub(crate) fn map_if<T: Send>(
    is_large: bool,
    count: usize,
    work: &(dyn Fn(usize) -> Result<T> + Sync),
) -> Result<Vec<T>> {
    if is_large { map(count, work) } else { (0..count).map(work).collect() }
}

/// The results of `work(0)` and `work(1)`.
pub(crate) fn pair<T: Send>(work: &(dyn Fn(usize) -> Result<T> + Sync)) -> Result<[T; 2]> {
    let mut results = map(2, work)?;
    Ok([results.swap_remove(0), results.swap_remove(0)])
}

/// Tasks after a failed one may be skipped.
fn until_failure(count: usize, task: &(dyn Fn(usize) -> bool + Sync)) {
    (0..count).into_par_iter().position_first(|k| !task(k));
}
