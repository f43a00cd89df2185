//! Arithmetic functions of numbers the size of a degree, where trial division and sieves suffice.

/// The prime factors of a positive `n`, rising, each as often as it divides.
pub(crate) fn prime_factors(mut n: usize) -> Vec<usize> {
    let (mut primes, mut candidate) = (Vec::new(), 2);
    while candidate <= n / candidate {
        if n.is_multiple_of(candidate) {
            primes.push(candidate);
            n /= candidate;
        } else {
            candidate += 1;
        }
    }
    primes.extend((n > 1).then_some(n));
    primes
}

/// The primes that divide a positive `n`, rising.
pub(crate) fn distinct_primes(n: usize) -> Vec<usize> {
    let mut primes = prime_factors(n);
    primes.dedup();
    primes
}

/// Euler's φ of a positive `n`.
pub(crate) fn totient(n: usize) -> usize {
    distinct_primes(n).into_iter().fold(n, |count, p| count / p * (p - 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_multiply_back_and_the_totient_counts_units() {
        for n in 1..300 {
            assert_eq!(prime_factors(n).iter().product::<usize>(), n);
            assert_eq!(totient(n), (1..=n).filter(|&k| num_integer::gcd(k, n) == 1).count());
        }
    }
}
