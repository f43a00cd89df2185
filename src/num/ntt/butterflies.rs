//! The transform modulo one prime.
//!
//! The forward direction keeps values within 2.2 times the prime, the backward one within 1.
//! The backward direction is the transpose of the forward one, so the two share their twiddles, and
//! a round trip multiplies by the length and sends index `k` to `−k`.

use pulp::{Arch, Simd};
use rayon::prelude::*;

use super::lanes::{Lanes, Pass, dispatch};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::{NTT_LEAF, NTT_PARALLEL};

#[derive(Clone, Copy)]
pub(super) struct Transform<'a, const FORWARD: bool> {
    pub(super) arch: Arch,
    pub(super) prime: u64,
    pub(super) twiddles: &'a [f64],
}

impl<const FORWARD: bool> Transform<'_, FORWARD> {
    /// Transforms block number `block`, depth first so that the small levels run in cache.
    pub(super) fn run(self, data: &mut [f64], block: usize, budget: &Budget) -> Result<()> {
        let twiddles = self.twiddles;
        if data.len() <= *NTT_LEAF {
            dispatch(self.arch, self.prime, Leaf::<FORWARD> { data, block, twiddles });
            return Ok(());
        }
        budget.poll()?;
        if FORWARD {
            dispatch(self.arch, self.prime, Quarters::<FORWARD> { data, block, twiddles });
        }
        let quarter = data.len() / 4;
        let descend = |(k, part): (usize, &mut [f64])| self.run(part, 4 * block + k, budget);
        if quarter >= *NTT_PARALLEL {
            data.par_chunks_mut(quarter).enumerate().try_for_each(descend)?;
        } else {
            data.chunks_mut(quarter).enumerate().try_for_each(descend)?;
        }
        if !FORWARD {
            dispatch(self.arch, self.prime, Quarters::<FORWARD> { data, block, twiddles });
        }
        Ok(())
    }
}

/// The top two levels of a block.
struct Quarters<'a, const FORWARD: bool> {
    data: &'a mut [f64],
    block: usize,
    twiddles: &'a [f64],
}

impl<const FORWARD: bool> Pass for Quarters<'_, FORWARD> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        radix4::<S, FORWARD>(lanes, S::as_mut_simd_f64s(self.data).0, self.block, self.twiddles);
    }
}

/// Every level of a block.
struct Leaf<'a, const FORWARD: bool> {
    data: &'a mut [f64],
    block: usize,
    twiddles: &'a [f64],
}

impl<const FORWARD: bool> Pass for Leaf<'_, FORWARD> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let data = S::as_mut_simd_f64s(self.data).0;
        // The levels above the last pair of vectors: one alone if they are odd in number, then two at a time.
        let levels = data.len().ilog2() - 1;
        let (single, doubles) = (levels % 2, levels / 2);
        if FORWARD && single == 1 {
            radix2::<S, FORWARD>(lanes, data, self.twiddles[self.block]);
        }
        if !FORWARD {
            last_levels::<S, FORWARD>(lanes, data, self.block << levels, self.twiddles);
        }
        for round in 0..doubles {
            let depth = single + 2 * if FORWARD { round } else { doubles - 1 - round };
            let size = data.len() >> depth;
            for (k, part) in data.chunks_exact_mut(size).enumerate() {
                radix4::<S, FORWARD>(lanes, part, (self.block << depth) + k, self.twiddles);
            }
        }
        if FORWARD {
            last_levels::<S, FORWARD>(lanes, data, self.block << levels, self.twiddles);
        }
        if !FORWARD && single == 1 {
            radix2::<S, FORWARD>(lanes, data, self.twiddles[self.block]);
        }
    }
}

/// One butterfly. `reduce` must be set on at least every other level of a value that is not multiplied.
#[inline(always)]
fn butterfly<S: Simd, const FORWARD: bool>(
    lanes: Lanes<S>,
    (a, b): (S::f64s, S::f64s),
    twiddle: S::f64s,
    reduce: bool,
) -> (S::f64s, S::f64s) {
    if FORWARD {
        let (a, b) = (if reduce { lanes.reduce(a) } else { a }, lanes.mul(b, twiddle));
        (lanes.add(a, b), lanes.sub(a, b))
    } else {
        let sum = lanes.add(a, b);
        (if reduce { lanes.reduce(sum) } else { sum }, lanes.mul(lanes.sub(a, b), twiddle))
    }
}

#[inline(always)]
fn radix2<S: Simd, const FORWARD: bool>(lanes: Lanes<S>, data: &mut [S::f64s], twiddle: f64) {
    let (low, high) = data.split_at_mut(data.len() / 2);
    for (a, b) in low.iter_mut().zip(high) {
        (*a, *b) = butterfly::<S, FORWARD>(lanes, (*a, *b), lanes.splat(twiddle), true);
    }
}

#[inline(always)]
fn radix4<S: Simd, const FORWARD: bool>(
    lanes: Lanes<S>,
    data: &mut [S::f64s],
    block: usize,
    twiddles: &[f64],
) {
    let outer = lanes.splat(twiddles[block]);
    let (left, right) = (lanes.splat(twiddles[2 * block]), lanes.splat(twiddles[2 * block + 1]));
    let quarter = data.len() / 4;
    let (low, high) = data.split_at_mut(2 * quarter);
    let ((first, second), (third, fourth)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    for ((a, b), (c, d)) in first.iter_mut().zip(second).zip(third.iter_mut().zip(fourth)) {
        if FORWARD {
            let (p, r) = butterfly::<S, FORWARD>(lanes, (*a, *c), outer, true);
            let (q, s) = butterfly::<S, FORWARD>(lanes, (*b, *d), outer, false);
            (*a, *b) = butterfly::<S, FORWARD>(lanes, (p, q), left, false);
            (*c, *d) = butterfly::<S, FORWARD>(lanes, (r, s), right, false);
        } else {
            let (p, q) = butterfly::<S, FORWARD>(lanes, (*a, *b), left, false);
            let (r, s) = butterfly::<S, FORWARD>(lanes, (*c, *d), right, false);
            (*a, *c) = butterfly::<S, FORWARD>(lanes, (p, r), outer, true);
            (*b, *d) = butterfly::<S, FORWARD>(lanes, (q, s), outer, true);
        }
    }
}

/// The levels inside each pair of vectors. Shuffles bring partners into the same lane.
#[inline(always)]
fn last_levels<S: Simd, const FORWARD: bool>(
    lanes: Lanes<S>,
    data: &mut [S::f64s],
    first: usize,
    twiddles: &[f64],
) {
    // Each level is a long chain of dependent operations, so four pairs advance together.
    let (groups, rest) = data.as_chunks_mut::<8>();
    let after_groups = first + 4 * groups.len();
    for (k, group) in groups.iter_mut().enumerate() {
        pair_levels::<S, FORWARD, 8>(lanes, group, first + 4 * k, twiddles);
    }
    for (k, pair) in rest.as_chunks_mut::<2>().0.iter_mut().enumerate() {
        pair_levels::<S, FORWARD, 2>(lanes, pair, after_groups + k, twiddles);
    }
}

#[inline(always)]
fn pair_levels<S: Simd, const FORWARD: bool, const N: usize>(
    lanes: Lanes<S>,
    group: &mut [S::f64s; N],
    first: usize,
    twiddles: &[f64],
) {
    let mut values = *group;
    macro_rules! levels {
        ($($level:literal)*) => {{ $(pair_level::<S, FORWARD, N, $level>(lanes, &mut values, first, twiddles);)* }};
    }
    if FORWARD {
        levels!(0 1 2 3)
    } else {
        levels!(3 2 1 0)
    }
    *group = values;
}

#[inline(always)]
fn pair_level<S: Simd, const FORWARD: bool, const N: usize, const LEVEL: usize>(
    lanes: Lanes<S>,
    values: &mut [S::f64s; N],
    first: usize,
    twiddles: &[f64],
) {
    if 1 << LEVEL > S::F64_LANES {
        return;
    }
    let twiddles = &twiddles[first << LEVEL..][..(N / 2) << LEVEL];
    for k in 0..N / 2 {
        let twiddle = lanes.gather(|lane| twiddles[(k << LEVEL) + lane % (1 << LEVEL)]);
        let mut pair = (values[2 * k], values[2 * k + 1]);
        if FORWARD && LEVEL > 0 {
            pair = lanes.zip(pair.0, pair.1);
        }
        pair = butterfly::<S, FORWARD>(lanes, pair, twiddle, LEVEL.is_multiple_of(2));
        if !FORWARD && LEVEL > 0 {
            pair = lanes.unzip(pair.0, pair.1);
        }
        (values[2 * k], values[2 * k + 1]) = pair;
    }
}
