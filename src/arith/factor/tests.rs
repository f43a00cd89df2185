use super::factor;
use crate::arith::small::prime_factors;
use crate::budget::Budget;
use crate::num::Int;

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
