//! The transform primes and their tables of roots of unity.

use std::sync::OnceLock;

use crate::num::word::Modulus;

/// The largest primes below 2^50 that are 1 modulo 2^32.
pub(crate) const PRIMES: [u64; 4] =
    [0x3_fff3_0000_0001, 0x3_ffed_0000_0001, 0x3_ffeb_0000_0001, 0x3_ffc1_0000_0001];
const NON_RESIDUES: [u64; 4] = [5, 7, 3, 3];
pub(super) const MAX_LOG_LENGTH: u32 = 32;

/// The twiddle factors `w` for a transform of `length` points, as centred floats.
///
/// Block `k` of any level stands for `x^m − w[k]²`, and splits into blocks `2k` and `2k + 1`.
pub(super) fn twiddles(prime: usize, length: usize) -> &'static [f64] {
    const LEVELS: usize = MAX_LOG_LENGTH as usize + 1;
    static TABLES: [[OnceLock<Vec<f64>>; LEVELS]; 4] = [const { [const { OnceLock::new() }; LEVELS] }; 4];
    TABLES[prime][length.ilog2() as usize].get_or_init(|| {
        let modulus = Modulus::new(PRIMES[prime]);
        let mut table = Vec::with_capacity(length / 2);
        table.push(1);
        while table.len() < length / 2 {
            let root = modulus.pow(NON_RESIDUES[prime], (modulus.get() - 1) / (4 * table.len() as u64));
            for k in 0..table.len() {
                table.push(modulus.mul(table[k], root));
            }
        }
        table.into_iter().map(|w| modulus.centered(w) as f64).collect()
    })
}

/// `INVERSES[i][j]` is the inverse of prime `j` modulo prime `i`, for `j < i`, as a centred float.
pub(super) fn garner_inverses() -> &'static [[f64; 4]; 4] {
    static INVERSES: OnceLock<[[f64; 4]; 4]> = OnceLock::new();
    INVERSES.get_or_init(|| {
        PRIMES.map(Modulus::new).map(|m| PRIMES.map(|p| m.centered(m.pow(m.reduce(p), m.get() - 2)) as f64))
    })
}
