use super::{field_gcd, gcd};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::word::large_primes;
use crate::num::{Int, Modulus, Random};
use crate::poly::extension::large_extension;
use crate::poly::sparse::tests::draw;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::axioms::for_seeds;
use crate::ring::{Field, Rationals, Residues, Ring, WordResidues};

const BUDGET: &Budget = Budget::UNLIMITED;

/// Two multiples of a third polynomial. They are `u` and `u·v + 1` times it, so it is their gcd.
fn planted<R: Ring>(ring: &SparseRing<R>, random: &mut Random, bits: u64) -> Result<[Sparse<R::Elem>; 3]> {
    let degree = 1 + random.below(3);
    let mut some = |terms| draw(ring, random, (terms, degree, bits));
    let (u, v, w) = (some(4)?, some(3)?, some(2)?);
    let content = ring.specialize(&some(3)?, 0, &ring.base.one())?;
    let common = ring.mul(&some(6)?, &ring.add(&content, &ring.one())?)?;
    let second = ring.add(&ring.mul(&u, &v)?, &ring.one())?;
    let first = ring.add(&u, &ring.mul(&second, &w)?)?;
    Ok([ring.mul(&first, &common)?, ring.mul(&second, &common)?, common])
}

fn monic<F: Field>(ring: &SparseRing<F>, f: &Sparse<F::Elem>) -> Result<Sparse<F::Elem>> {
    f.leading().map_or(Ok(ring.zero()), |c| ring.scale(f, &ring.base.reciprocal(c)?))
}

#[test]
fn finds_planted_gcds_over_the_integers() {
    for_seeds(400, |random| {
        let ring = SparseRing::new(Residues::integers(BUDGET), 1 + random.below(5) as usize);
        let bits = [2, 10, 150][random.below(3) as usize];
        let [a, b, common] = planted(&ring, random, bits)?;
        let expected =
            if common.leading().is_some_and(Int::is_negative) { ring.neg(&common) } else { common };
        assert_eq!(gcd(&ring, &a, &b)?, expected);
        Ok(())
    });
}

#[test]
fn finds_planted_gcds_modulo_primes() {
    for prime in [2.into(), 3.into(), 101.into(), Int::from(u64::MAX - 58), (&Int::ONE << 127) - 1] {
        for_seeds(80, |random| {
            let ring = SparseRing::new(Residues::new(&prime, BUDGET), 1 + random.below(4) as usize);
            let [a, b, common] = planted(&ring, random, 130)?;
            assert_eq!(gcd(&ring, &a, &b)?, monic(&ring, &common)?);
            Ok(())
        });
    }
}

#[test]
fn finds_planted_gcds_over_the_rationals() {
    for_seeds(40, |random| {
        let ring = SparseRing::new(Rationals(BUDGET), 1 + random.below(3) as usize);
        let [a, b, common] = planted(&ring, random, 5)?;
        assert_eq!(field_gcd(&ring, &a, &b)?, monic(&ring, &common)?);
        Ok(())
    });
}

#[test]
fn finds_planted_gcds_over_four_elements() -> Result<()> {
    let ring = SparseRing::new(large_extension(&WordResidues::new(Modulus::new(2), BUDGET), 2)?, 2);
    for_seeds(30, |random| {
        let [a, b, common] = planted(&ring, random, 5)?;
        let more = ring.try_map(&draw(&ring, random, (6, 2, 5))?, |_| ring.base.random(random))?;
        let [a, b, common] = [a, b, common].map(|f| ring.mul(&f, &more));
        assert_eq!(field_gcd(&ring, &a?, &b?)?, monic(&ring, &common?)?);
        Ok(())
    });
    Ok(())
}

#[test]
fn survives_unlucky_primes_and_huge_strides() -> Result<()> {
    let ring = SparseRing::new(Residues::integers(BUDGET), 2);
    let primes: Vec<Int> = large_primes().take(3).map(|prime| prime.get().into()).collect();
    for stride in [1, 1 << 50] {
        let line = |[x, y, c]: [&Int; 3]| {
            ring.collect([([stride, 0], x.clone()), ([0, 1], y.clone()), ([0, 0], c.clone())])
        };
        for n in [primes[0].clone(), primes[1].clone(), &primes[0] * &primes[1] * &primes[2]] {
            let (one, next) = (&Int::ONE, &(&n + 1));
            for common in [[&n, &n, one], [one, &n, one], [one, next, next], [one, one, one]] {
                let common = line(common)?;
                let a = ring.mul(&common, &line([one, one, &2.into()])?)?;
                let b = ring.mul(&common, &line([one, one, &(&n + 2)])?)?;
                assert_eq!(gcd(&ring, &a, &b)?, common);
            }
        }
    }
    Ok(())
}
