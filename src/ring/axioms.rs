//! The one axiom suite that every ring runs.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::euclid;
use super::traits::{Euclidean, Field, Ring};
use crate::error::Result;
use crate::num::{Int, Random};

/// Runs `law` on `cases` seeded random streams.
pub(crate) fn for_seeds(cases: u32, law: impl Fn(&mut Random) -> Result<()>) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    };
    let run = |seed| law(&mut Random::new(seed)).map_err(|error| TestCaseError::fail(error.to_string()));
    TestRunner::new(config).run(&any::<u64>(), run).unwrap();
}

/// A signed integer of up to `bits` bits, often near a power of two, where carries go wrong.
pub(crate) fn some_int(random: &mut Random, bits: u64) -> Int {
    let power = &Int::ONE << random.below(bits + 1);
    let magnitude =
        if random.below(4) == 0 { power - random.below(2) as i64 } else { random.int_below(&power) };
    if random.below(2) == 0 { -magnitude } else { magnitude }
}

pub(crate) fn check_ring<R: Ring>(ring: &R, draw: impl Fn(&mut Random) -> Result<R::Elem>) {
    for_seeds(48, |random| {
        let (a, b, c) = (&draw(random)?, &draw(random)?, &draw(random)?);
        assert_eq!(ring.add(a, b)?, ring.add(b, a)?);
        assert_eq!(ring.add(&ring.add(a, b)?, c)?, ring.add(a, &ring.add(b, c)?)?);
        assert_eq!(&ring.add(a, &ring.zero())?, a);
        assert!(ring.is_zero(&ring.add(a, &ring.neg(a))?));
        assert_eq!(&ring.add(&ring.sub(a, b)?, b)?, a);
        assert_eq!(ring.mul(a, b)?, ring.mul(b, a)?);
        assert_eq!(ring.mul(&ring.mul(a, b)?, c)?, ring.mul(a, &ring.mul(b, c)?)?);
        assert_eq!(&ring.mul(a, &ring.one())?, a);
        assert_eq!(ring.mul(a, &ring.add(b, c)?)?, ring.add(&ring.mul(a, b)?, &ring.mul(a, c)?)?);
        assert_eq!(ring.pow(a, &Int::from(3))?, ring.mul(a, &ring.mul(a, a)?)?);
        let (m, n) = (some_int(random, 70), some_int(random, 70));
        assert_eq!(ring.int(&(&m * &n)), ring.mul(&ring.int(&m), &ring.int(&n))?);
        if let Some(inverse) = ring.inverse(a)? {
            assert!(ring.is_one(&ring.mul(a, &inverse)?));
        }
        if let Some(quotient) = ring.divide_exact(&ring.mul(a, b)?, b)? {
            assert_eq!(ring.mul(&quotient, b)?, ring.mul(a, b)?);
        }
        let (row, column) = ([a, b, c, a, b].map(Clone::clone), [b, b, a, c, c].map(Clone::clone));
        let naive =
            row.iter().zip(&column).try_fold(ring.zero(), |sum, (x, y)| ring.add(&sum, &ring.mul(x, y)?))?;
        assert_eq!(ring.dots(&row, &[column.as_slice(); 5].concat())?, vec![naive; 5]);
        let mut updated = row.clone();
        ring.add_scaled(&mut updated, c, &column)?;
        assert_eq!(updated[2], ring.add(c, &ring.mul(c, a)?)?);
        Ok(())
    });
}

pub(crate) fn check_field<F: Field>(field: &F, draw: impl Fn(&mut Random) -> Result<F::Elem>) {
    check_ring(field, &draw);
    for_seeds(48, |random| {
        let a = draw(random)?;
        assert_eq!(field.inverse(&a)?.is_none(), field.is_zero(&a));
        if let Some(order) = field.order() {
            assert_eq!(field.pow(&a, &order)?, a);
        }
        Ok(())
    });
}

pub(crate) fn check_euclidean<R: Euclidean>(ring: &R, draw: impl Fn(&mut Random) -> Result<R::Elem>) {
    check_ring(ring, &draw);
    for_seeds(48, |random| {
        let common = draw(random)?;
        let (a, b) = (ring.mul(&draw(random)?, &common)?, ring.mul(&draw(random)?, &common)?);
        let bezout = euclid::xgcd(ring, &a, &b)?;
        assert_eq!(bezout.gcd, euclid::gcd(ring, &a, &b)?);
        assert_eq!(bezout.gcd, ring.normalize(&bezout.gcd)?);
        assert_eq!(bezout.gcd, ring.add(&ring.mul(&bezout.u, &a)?, &ring.mul(&bezout.v, &b)?)?);
        if !ring.is_zero(&b) {
            assert!(
                ring.divide_exact(&a, &bezout.gcd)?.is_some()
                    && ring.divide_exact(&b, &bezout.gcd)?.is_some()
            );
            let (quotient, remainder) = ring.div_rem(&a, &b)?;
            assert_eq!(ring.add(&ring.mul(&quotient, &b)?, &remainder)?, a);
        }
        Ok(())
    });
}

mod tests {
    use super::*;
    use crate::budget::Budget;
    use crate::num::{Modulus, Rational};
    use crate::ring::{Gaussian, GaussianIntegers, Integers, Rationals, Residues, WordResidues};

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn integers() {
        for bits in [8, 66, 700] {
            check_euclidean(&Integers(BUDGET), |random| Ok(some_int(random, bits)));
        }
    }

    #[test]
    fn gaussian_integers() {
        for bits in [3, 70] {
            check_euclidean(&GaussianIntegers(BUDGET), |random| {
                Ok(Gaussian::new(some_int(random, bits), some_int(random, bits)))
            });
        }
    }

    #[test]
    fn rationals() {
        check_field(&Rationals(BUDGET), |random| {
            Rational::new(some_int(random, 90), some_int(random, 90).abs() + 1, BUDGET)
        });
    }

    #[test]
    fn word_residues() {
        for p in [2, 17, 4_294_967_291, 4_294_967_311, (1 << 60) - 93, (1 << 63) - 25, u64::MAX - 58] {
            let field = WordResidues::new(Modulus::new(p), BUDGET);
            check_field(&field, |random| field.random(random));
        }
        for n in [1, 12, 1 << 32, 1 << 63, u64::MAX] {
            let ring = WordResidues::new(Modulus::new(n), BUDGET);
            check_ring(&ring, |random| Ok(ring.int(&some_int(random, 70))));
        }
    }

    #[test]
    fn residues() {
        let prime = (&Int::ONE << 127) - 1;
        let field = Residues::new(&prime, BUDGET);
        check_field(&field, |random| field.random(random));
        for n in [Int::ZERO, Int::ONE, Int::from(12), Int::from(u64::MAX), &Int::ONE << 200] {
            let ring = Residues::new(&n, BUDGET);
            check_ring(&ring, |random| Ok(ring.int(&some_int(random, 300))));
        }
    }
}
