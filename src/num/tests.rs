//! Each fast integer method against `num-bigint`'s.

use num_integer::Integer;

use super::{Int, Random, kronecker, word};
use crate::budget::Budget;

const BUDGET: &Budget = Budget::UNLIMITED;

fn signed(random: &mut Random, bits: u64) -> Int {
    let power = &Int::ONE << bits;
    let magnitude = if random.below(4) == 0 { power - 1 } else { random.int_below(&power) + 1 };
    if random.below(2) == 0 { -magnitude } else { magnitude }
}

fn pairs() -> Vec<(Int, Int)> {
    let sizes = [1, 62, 63, 64, 65, 128, 1000, 13_000, 50_000, 130_000];
    let mut random = Random::new(2);
    sizes
        .iter()
        .flat_map(|&a| sizes.map(|b| (a, b)))
        .map(|(a, b)| (signed(&mut random, a), signed(&mut random, b)))
        .collect()
}

#[test]
fn products_and_quotients() {
    for (a, b) in pairs() {
        assert!(a.times(&b, BUDGET).unwrap() == &a * &b);
        let (quotient, remainder) = a.divide(&b, BUDGET).unwrap();
        assert!(&quotient * &b + &remainder == a && !remainder.is_negative() && remainder < b.abs());
    }
}

#[test]
fn lehmer_takes_the_steps_of_euclid() {
    for (a, b) in pairs().into_iter().filter(|(a, b)| a.bits().max(b.bits()) < 20_000) {
        let (a, b) = (a.abs() * 6, b.abs() * 15);
        let naive = a.big().extended_gcd(&b.big());
        assert_eq!(a.gcd_cofactor(&b, BUDGET).unwrap(), (naive.gcd.into(), naive.x.into()));
    }
}

#[test]
fn long_gcds_and_quotients_match_the_plain_methods() {
    crate::ring::axioms::for_seeds(24, |random| {
        let mut draw = |bits| crate::ring::axioms::some_int(random, bits) + 3;
        let (common, a, b) = (draw(60_000), draw(200_000), draw(200_000));
        let (a, b) = (a.times(&common, BUDGET)?, b.times(&common, BUDGET)?);
        let ([gcd, _], [[u, _]]) = super::lehmer::euclid([&a, &b], 0, BUDGET)?;
        assert!(a.gcd(&b, BUDGET)? == gcd && a.abs().gcd_cofactor(&b, BUDGET)? == (gcd, u));
        let (quotient, divisor) = (draw(900_000), draw(500_000).abs() + 1);
        let remainder = if quotient.is_odd() { &divisor - 1 } else { Int::ZERO };
        assert!(
            (quotient.times(&divisor, BUDGET)? + &remainder).divide(&divisor, BUDGET)?
                == (quotient, remainder)
        );
        Ok(())
    });
}

#[test]
fn unbalanced_products_match_dot_products() {
    let mut random = Random::new(4);
    for (bits, length) in [(3, 9000), (62, 6144), (150, 3000)] {
        let a: Vec<Int> = (0..length).map(|_| signed(&mut random, bits)).collect();
        let mut b: Vec<Int> = (0..30).map(|_| signed(&mut random, bits)).collect();
        let product = kronecker::convolve(&a, &b, BUDGET).unwrap();
        b.reverse();
        let naive =
            |k: usize| Int::dot(&b[29usize.saturating_sub(k)..], &a[k.saturating_sub(29)..], BUDGET).unwrap();
        assert!(product == (0..length + 29).map(naive).collect::<Vec<_>>());
    }
    let (long, short) = (signed(&mut random, 1_000_000), signed(&mut random, 20_000));
    assert!(long.times(&short, BUDGET).unwrap() == &long * &short);
}

#[test]
fn decimal_round_trip() {
    let round = Int::from(10).pow(16_000, BUDGET).unwrap();
    for n in pairs().into_iter().step_by(9).map(|(a, _)| a).chain([&round - 1, &round + 7, round]) {
        let mut text = String::new();
        n.write_decimal(&mut text, BUDGET).unwrap();
        assert!(text == n.to_string());
        assert!(Int::from_digits(text.trim_start_matches('-').as_bytes(), BUDGET).unwrap() == n.abs());
    }
}

#[test]
fn roots() {
    for (a, _) in pairs().into_iter().step_by(7).take(10) {
        for degree in [1, 2, 3, 7, 100] {
            assert_eq!(
                a.abs().root(degree.into(), BUDGET).unwrap(),
                Int::from(a.abs().big().nth_root(degree))
            );
        }
    }
}

#[test]
fn kronecker_matches_the_schoolbook() {
    let mut random = Random::new(3);
    for (a_bits, b_bits) in [(1, 1), (20, 25), (40, 3), (61, 62), (63, 64), (100, 7), (256, 256), (1000, 90)]
    {
        let a: Vec<Int> = (0..23).map(|_| signed(&mut random, a_bits)).collect();
        let b: Vec<Int> = (0..10).map(|_| signed(&mut random, b_bits)).collect();
        let mut naive = vec![Int::ZERO; 32];
        for (i, x) in a.iter().enumerate() {
            b.iter().enumerate().for_each(|(j, y)| naive[i + j] += &(x * y));
        }
        assert_eq!(kronecker::convolve(&a, &b, BUDGET).unwrap(), naive);
    }
}

#[test]
fn word_primes() {
    for n in 0..5000u64 {
        assert_eq!(word::is_prime(n), n > 1 && (2..n).all(|d| n % d != 0));
    }
    assert!(!word::is_prime(3_215_031_751) && !word::is_prime(3_825_123_056_546_413_051));
    assert!(word::large_primes().take(3).all(|p| word::is_prime(p.get())));
}
