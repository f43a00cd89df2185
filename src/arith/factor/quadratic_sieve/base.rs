//! The multiplier and the factor base.

use crate::arith::eratosthenes::primes;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::SIEVE_SIZES;
use crate::num::{Int, Modulus};

/// The odd primes modulo which `kn` is a square, with one array for each fact so that loops vectorise.
pub(super) struct Base {
    pub(super) kn: Int,
    /// Polynomials are `(scale·A·x + B)² − kn`. It is 2 where that makes every value a multiple of 8.
    pub(super) scale: u64,
    /// The number of values of `x` that one polynomial is sieved over, centred on 0.
    pub(super) width: u32,
    pub(super) primes: Vec<u32>,
    pub(super) square_roots: Vec<u32>,
    /// `p` divides `m` when `m·inverse`, modulo 2^32, is at most `quotient`.
    pub(super) inverses: Vec<u32>,
    pub(super) quotients: Vec<u32>,
}

impl Base {
    pub(super) fn new(n: &Int, budget: &Budget) -> Result<Self> {
        let (size, width) = sizes(n.bits());
        let kn = n * Int::from(multiplier(n));
        let (mut chosen, mut square_roots) = (Vec::new(), Vec::new());
        for (turn, p) in primes().skip(1).enumerate() {
            budget.poll_at(turn)?;
            let field = Modulus::new(p);
            if let Some(root) = square_root(kn.residue(&field), &field) {
                chosen.push(p as u32);
                square_roots.push(root as u32);
            }
            if chosen.len() == size {
                break;
            }
        }
        // The units modulo 2^32 have exponent 2^30.
        let inverses = chosen.iter().map(|p| p.wrapping_pow((1 << 30) - 1)).collect();
        let quotients = chosen.iter().map(|p| u32::MAX / p).collect();
        let scale = if &kn % 8 == 1 { 2 } else { 1 };
        Ok(Self { kn, scale, width, primes: chosen, square_roots, inverses, quotients })
    }
}

/// The number of primes, interpolated, and the width.
fn sizes(bits: u64) -> (usize, u32) {
    let row = SIEVE_SIZES.partition_point(|row| row.0 <= bits).clamp(1, SIEVE_SIZES.len() - 1);
    let ((from, few, width), (to, many, _)) = (SIEVE_SIZES[row - 1], SIEVE_SIZES[row]);
    ((few + (many - few) * bits.saturating_sub(from) / (to - from)) as usize, width)
}

/// The odd `k` for which small primes take the most from `u² − kn`, by Knuth and Schroeppel's measure.
fn multiplier(n: &Int) -> u64 {
    let modulo_eight = n.residue(&Modulus::new(8));
    let candidates = (1..100u64).step_by(2).filter(|k| [9, 25, 49].iter().all(|square| k % square != 0));
    let twos = |k: u64| match k * modulo_eight % 8 {
        1 => 3.0,
        5 => 1.0,
        _ => 0.5,
    };
    let mut scores: Vec<(u64, f64)> = candidates.map(|k| (k, twos(k) - (k as f64).log2() / 2.0)).collect();
    for p in primes().skip(1).take(n.bits() as usize / 2) {
        let (field, log) = (Modulus::new(p), (p as f64).log2());
        let residue = n.residue(&field);
        for (k, score) in &mut scores {
            *score += match field.pow(field.reduce(*k * residue), p / 2) {
                0 => log / p as f64,
                1 => 2.0 * log / (p - 1) as f64,
                _ => 0.0,
            };
        }
    }
    scores.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(1, |(k, _)| k)
}

/// A square root modulo an odd prime, by Cipolla's method.
fn square_root(a: u64, field: &Modulus) -> Option<u64> {
    let p = field.get();
    let is_square = |a: u64| field.pow(a, p / 2) <= 1;
    if a == 0 || !is_square(a) {
        return (a == 0).then_some(0);
    }
    let (t, d) = (0..p).map(|t| (t, field.sub(field.mul(t, t), a))).find(|&(_, d)| !is_square(d))?;
    let mul = |(a, b): (u64, u64), (x, y): (u64, u64)| {
        (field.reduce(a * x + field.mul(b, y) * d), field.reduce(a * y + b * x))
    };
    let exponent = p.div_ceil(2);
    let power = (0..=exponent.ilog2()).rev().fold((1, 0), |power, bit| {
        let square = mul(power, power);
        if exponent >> bit & 1 == 1 { mul(square, (t, 1)) } else { square }
    });
    Some(power.0)
}
