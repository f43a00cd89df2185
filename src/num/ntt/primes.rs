//! The transform primes and their tables of roots of unity.

use std::sync::OnceLock;

use crate::num::word::{Modulus, is_prime};
use crate::num::word_slices::add_scaled;

/// The largest primes below 2^50 that are 1 modulo 2^32.
pub(crate) const PRIMES: [u64; 4] =
    [0x3_fff3_0000_0001, 0x3_ffed_0000_0001, 0x3_ffeb_0000_0001, 0x3_ffc1_0000_0001];
/// How many such primes a transform may use. All of them have more than 49.99 bits.
pub(crate) const MAX_PRIMES: usize = 96;
pub(super) const MAX_LOG_LENGTH: u32 = 32;

struct Tables {
    prime: u64,
    non_residue: u64,
    twiddles: [OnceLock<Vec<f64>>; MAX_LOG_LENGTH as usize + 1],
}

fn tables(index: usize) -> &'static Tables {
    static TABLES: [OnceLock<Box<Tables>>; MAX_PRIMES] = [const { OnceLock::new() }; MAX_PRIMES];
    TABLES[index].get_or_init(|| {
        let prime = PRIMES.get(index).copied().unwrap_or_else(|| {
            let mut candidate = prime(index - 1) - (1 << MAX_LOG_LENGTH);
            while !is_prime(candidate) {
                candidate -= 1 << MAX_LOG_LENGTH;
            }
            candidate
        });
        let (modulus, mut non_residue) = (Modulus::new(prime), 3);
        while modulus.pow(non_residue, prime / 2) == 1 {
            non_residue += 2;
        }
        Box::new(Tables { prime, non_residue, twiddles: [const { OnceLock::new() }; _] })
    })
}

/// The primes go on falling after [`PRIMES`].
#[inline]
pub(crate) fn prime(index: usize) -> u64 {
    PRIMES.get(index).copied().unwrap_or_else(|| tables(index).prime)
}

/// The twiddle factors `w` for a transform of `length` points, as centred floats.
///
/// Block `k` of any level stands for `x^m − w[k]²`, and splits into blocks `2k` and `2k + 1`.
pub(super) fn twiddles(index: usize, length: usize) -> &'static [f64] {
    let Tables { prime, non_residue, twiddles } = tables(index);
    let level = length.ilog2() as usize;
    // A longer table begins with the shorter ones.
    twiddles[level..].iter().find_map(OnceLock::get).unwrap_or_else(|| {
        twiddles[level].get_or_init(|| {
            let (modulus, mut table) = (Modulus::new(*prime), vec![0; length / 2]);
            table[0] = 1;
            for known in (0..level - 1).map(|k| 1 << k) {
                let (low, high) = table.split_at_mut(known);
                let root = modulus.pow(*non_residue, (prime - 1) / (4 * known as u64));
                add_scaled(&modulus, high, root, low);
            }
            table.into_iter().map(|w| modulus.centered(w) as f64).collect()
        })
    })
}

/// `INVERSES[i][j]` is the inverse of prime `j` modulo prime `i`, for `j < i`, as a centred float.
pub(super) fn garner_inverses() -> &'static [[f64; 4]; 4] {
    static INVERSES: OnceLock<[[f64; 4]; 4]> = OnceLock::new();
    INVERSES.get_or_init(|| {
        PRIMES.map(Modulus::new).map(|m| PRIMES.map(|p| m.centered(m.pow(m.reduce(p), m.get() - 2)) as f64))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_as_large_as_plans_assume() {
        assert!((0..MAX_PRIMES).map(prime).is_sorted_by(|a, b| a > b));
        assert!(
            (0..MAX_PRIMES).map(prime).all(|p| is_prime(p) && p as u32 == 1 && (p as f64).log2() > 49.99)
        );
    }
}
