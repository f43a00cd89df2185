//! The sieve of Eratosthenes, a segment at a time.

/// Odd numbers in the longest segment, which fits the first-level cache.
const SEGMENT: u64 = 1 << 15;

/// Where the stream of primes stops, many hours in.
pub(crate) const PRIMES_END: u64 = 1 << 44;

/// The primes below [`PRIMES_END`], rising.
pub(crate) fn primes() -> impl Iterator<Item = u64> {
    let (mut sievers, mut start) = (Vec::new(), 3u64);
    let segments = std::iter::repeat_with(move || {
        // No segment reaches the square of its start, so earlier ones hold the primes that it needs.
        let length = start.min(SEGMENT);
        let found = segment(start, length as usize, &sievers);
        sievers.extend(found.iter().take_while(|&&p| p < PRIMES_END.isqrt()));
        start += 2 * length;
        found
    });
    std::iter::once(2).chain(segments.flatten()).take_while(|&p| p < PRIMES_END)
}

/// The primes among `length` odd numbers from `start`.
fn segment(start: u64, length: usize, sievers: &[u64]) -> Vec<u64> {
    let mut is_prime = vec![true; length];
    for &p in sievers.iter().take_while(|&&p| p * p < start + 2 * length as u64) {
        let first = ((start.div_ceil(p) | 1) * p - start) / 2;
        is_prime.iter_mut().skip(first as usize).step_by(p as usize).for_each(|flag| *flag = false);
    }
    (start..).step_by(2).zip(is_prime).filter_map(|(n, is_prime)| is_prime.then_some(n)).collect()
}

#[cfg(test)]
mod tests {
    use crate::num::word;

    #[test]
    fn agrees_with_testing_each_number() {
        assert!(super::primes().take(20_000).eq(word::primes_from(0).take(20_000)));
    }
}
