//! Finding the smooth values of a family of polynomials.

use std::hint::select_unpredictable;

use super::base::Base;
use super::family::Family;
use super::relations::{Relation, SIGN, TWO, column};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::simd::{self, vectorized};
use crate::num::thresholds::{SIEVE_LARGE_PRIME_RATIO, SIEVE_SLACK_BITS};
use crate::num::word::mul_high;

/// Cells past the end, where a root that misses the interval lands without a branch.
const SPILL: usize = 64;
/// Cells, or primes, that are tested at once.
const CHUNK: usize = 64;

/// The relations of the family whose `A` has the primes at `places`.
pub(super) fn relations(base: &Base, places: &[usize], budget: &Budget) -> Result<Vec<Relation>> {
    let mut family = Family::new(base, places, budget)?;
    let (width, largest) = (base.width as usize, u64::from(base.primes[base.primes.len() - 1]));
    let large_bound = largest * largest.min(SIEVE_LARGE_PRIME_RATIO);
    // The smallest primes cost the most to sieve and tell the least; the threshold allows for them.
    let skipped = (base.primes.len() / 40).clamp(2, 30);
    let mut logs: Vec<u8> = base.primes.iter().map(|&p| f64::from(p).log2().round() as u8).collect();
    places.iter().for_each(|&k| logs[k] = 0);
    let value_bits = (base.kn.log2() - 3.0) / 2.0 + (width as f64 / base.scale as f64).log2();
    let allowance = (large_bound as f64).log2() + f64::from(base.primes[skipped]).log2() + SIEVE_SLACK_BITS;
    let threshold = (value_bits - allowance) as u8;
    let hits: Vec<u32> = base.primes.iter().map(|p| base.width / p).collect();
    let (mut cells, mut found) = (vec![0u8; width + SPILL], Vec::new());
    loop {
        budget.poll()?;
        cells.fill(0);
        let [first, second] = &family.roots;
        for k in skipped..logs.len() {
            add_log(&mut cells, [first[k], second[k]], base.primes[k], hits[k], logs[k]);
        }
        for position in peaks(&cells[..width], threshold) {
            found.extend(relation(base, &family, places, position, large_bound));
        }
        if !family.advance() {
            return Ok(found);
        }
    }
}

/// Each root falls in the interval `hits` times or once more, so the loop's length is predictable.
#[inline(always)]
fn add_log(cells: &mut [u8], roots: [u32; 2], p: u32, hits: u32, log: u8) {
    let (width, mut roots) = (cells.len() - SPILL, roots.map(|root| root as usize));
    for _ in 0..hits {
        for root in &mut roots {
            cells[*root] = cells[*root].wrapping_add(log);
            *root += p as usize;
        }
    }
    for root in roots {
        let cell = &mut cells[select_unpredictable(root < width, root, width + root % SPILL)];
        *cell = cell.wrapping_add(log);
    }
}

fn peaks(cells: &[u8], threshold: u8) -> Vec<u32> {
    let mut positions = Vec::new();
    vectorized!(simd::kernel(), {
        for (k, chunk) in cells.as_chunks::<CHUNK>().0.iter().enumerate() {
            if chunk.iter().fold(false, |any, &cell| any | (cell >= threshold)) {
                positions
                    .extend((0..CHUNK).filter(|&j| chunk[j] >= threshold).map(|j| (k * CHUNK + j) as u32));
            }
        }
    });
    positions
}

/// The places of the primes that have a root at `position`.
fn dividing_places(base: &Base, family: &Family<'_>, position: u32) -> Vec<usize> {
    let mut places = Vec::with_capacity(32);
    vectorized!(simd::kernel(), {
        for start in (0..base.primes.len()).step_by(CHUNK) {
            let range = start..base.primes.len().min(start + CHUNK);
            let (primes, inverses) = (&base.primes[range.clone()], &base.inverses[range.clone()]);
            let (first, second) = (&family.roots[0][range.clone()], &family.roots[1][range.clone()]);
            let (quotients, mut flags) = (&base.quotients[range], [0u8; CHUNK]);
            for (k, flag) in flags[..primes.len()].iter_mut().enumerate() {
                let test =
                    |root: u32| position.wrapping_add(primes[k]).wrapping_sub(root).wrapping_mul(inverses[k]);
                *flag = u8::from(test(first[k]).min(test(second[k])) <= quotients[k]);
            }
            for (k, &bytes) in flags.as_chunks().0.iter().enumerate() {
                let mut word = u64::from_le_bytes(bytes);
                while word != 0 {
                    places.push(start + 8 * k + word.trailing_zeros() as usize / 8);
                    word &= word - 1;
                }
            }
        }
    });
    places
}

/// Factors the value at `position`, if it is smooth but for one factor below `large_bound`.
fn relation(
    base: &Base,
    family: &Family<'_>,
    places: &[usize],
    position: u32,
    large_bound: u64,
) -> Option<Relation> {
    let root = family.argument(position).abs();
    let value = Some(&root * &root - &base.kn).filter(|value| !value.is_zero())?;
    let twos = value.trailing_zeros();
    let mut columns = Vec::with_capacity(48);
    columns.extend(std::iter::repeat_n(TWO, twos as usize).chain(value.is_negative().then_some(SIGN)));
    let mut rest: Vec<u64> = (&value >> twos).limbs().collect();
    let mut quotient = Vec::with_capacity(rest.len());
    for k in places.iter().copied().chain(dividing_places(base, family, position)) {
        while divide_exactly(&rest, base.primes[k], base.inverses[k], &mut quotient) {
            std::mem::swap(&mut rest, &mut quotient);
            columns.push(column(k));
        }
    }
    let outside = Int::from_limbs(false, &rest).to_u64().filter(|&rest| rest < large_bound)?;
    Some(Relation { root, columns, outside })
}

/// Whether `p` divides `words`. Working from the low end takes products alone.
fn divide_exactly(words: &[u64], p: u32, inverse: u32, quotient: &mut Vec<u64>) -> bool {
    let (p, inverse) = (u64::from(p), u64::from(inverse));
    let inverse = inverse.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(inverse)));
    quotient.clear();
    let owed = words.iter().fold(0, |owed, word| {
        let (difference, borrow) = word.overflowing_sub(owed);
        let digit = difference.wrapping_mul(inverse);
        quotient.push(digit);
        mul_high(digit, p) + u64::from(borrow)
    });
    owed == 0
}
