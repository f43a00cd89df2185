use std::sync::Arc;

use super::{ecm, factor, quadratic_sieve};
use crate::arith::next_prime;
use crate::arith::small::prime_factors;
use crate::budget::{Budget, Canceller, Observer, Progress};
use crate::error::Error;
use crate::num::montgomery::Fixed;
use crate::num::{Int, Random};

const BUDGET: &Budget = Budget::UNLIMITED;

#[test]
fn agrees_with_trial_division() {
    for n in (1..300).chain(4099 * 4111 - 50..4099 * 4111 + 50).chain([4099 * 4099, 4099 * 4099 * 61]) {
        let factors = factor(&-Int::from(n), BUDGET).unwrap();
        let repeated = factors.into_iter().flat_map(|(p, exponent)| vec![p; exponent as usize]);
        assert!(repeated.eq(prime_factors(n).into_iter().map(Int::from)), "{n}");
    }
    assert!(factor(&Int::ZERO, BUDGET).is_err());
}

fn assert_recovers(factors: &[(Int, u64)]) {
    let n = factors.iter().fold(Int::ONE, |n, (p, exponent)| n * p.pow(*exponent, BUDGET).unwrap());
    assert_eq!(factor(&n, BUDGET).unwrap(), factors);
}

#[test]
fn finds_repeated_factors() {
    let mersenne = (&Int::ONE << 89) - 1;
    assert_recovers(&[(mersenne.clone(), 6)]);
    assert_recovers(&[
        (2.into(), 70),
        (3.into(), 41),
        (65_537.into(), 5),
        (1_000_003.into(), 2),
        (mersenne, 3),
    ]);
}

fn random_prime(bits: u64, random: &mut Random) -> Int {
    let least = &Int::ONE << (bits - 1);
    next_prime(&(random.int_below(&least) + least), BUDGET).unwrap()
}

#[test]
fn splits_semiprimes_and_squares_times_primes() {
    let mut random = Random::new(1);
    for bits in (12..56).step_by(3) {
        let (p, q) = (random_prime(bits, &mut random), random_prime(bits + 2, &mut random));
        assert_recovers(&[(p.clone(), 1), (q.clone(), 1)]);
        if bits < 40 {
            assert_recovers(&[(p, 2), (q, 1)]);
        }
    }
}

#[test]
fn the_sieve_alone_splits_every_small_size() {
    let mut random = Random::new(2);
    for bits in 33..56 {
        let primes = [random_prime(bits, &mut random), random_prime(bits, &mut random)];
        let divisor = quadratic_sieve::divisor(&(&primes[0] * &primes[1]), 1, BUDGET).unwrap();
        assert!(primes.contains(&divisor.unwrap()));
    }
}

#[test]
fn curves_find_a_small_factor_of_a_long_number() {
    let p = random_prime(42, &mut Random::new(3));
    let n = ((&Int::ONE << 127) - 1) * &p;
    for bound in [500, 2000] {
        assert_eq!(ecm::divisor(&Fixed::<3>::new(&n), bound, 60, 1, BUDGET).unwrap(), Some(p.clone()));
    }
    assert_recovers(&[(p, 1), ((&Int::ONE << 521) - 1, 1)]);
}

#[test]
fn hard_numbers_report_progress_and_stop_when_cancelled() {
    for (bits, task) in [(90, "quadratic sieve"), (400, "elliptic curves")] {
        let (mut random, canceller) = (Random::new(4), Canceller::default());
        let n = random_prime(bits, &mut random) * random_prime(bits, &mut random);
        let budget = Budget::start(None, u64::MAX, canceller.clone());
        let observer = Observer(Arc::new(move |progress: Progress| {
            assert!(progress.done() <= progress.total());
            if progress.task() == task {
                canceller.cancel();
            }
        }));
        assert_eq!(factor(&n, &budget.observed_by(Some(observer))), Err(Error::limit("cancelled")));
    }
}
