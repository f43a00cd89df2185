//! Discrete logarithms: Pohlig and Hellman's reduction to prime order, then Shanks's or Pollard's search.

use std::hash::{BuildHasher, Hash};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::factor::factor;
use super::order::{multiplied, order_dividing, unit_count};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::{RHO_LOG_BITS, SMALL_LOG_STEPS};
use crate::num::{Int, Random};
use crate::ring::crt::{self, Congruence, Outcome};
use crate::ring::{Field, FiniteField, Integers, Residues, Ring};

/// The exponents that meet every congruence, if any do.
fn intersection(system: &[Congruence<Int>], budget: &Budget) -> Result<Option<Congruence<Int>>> {
    Ok(match crt::solve(&Integers(budget), system)? {
        Outcome::Solved(class) => Some(class),
        Outcome::Clash(..) => None,
    })
}

/// The least `k ≥ 0` with `g^k ≡ a`, for residues modulo a positive `n`. Neither need be a unit.
pub(crate) fn log_modulo(a: &Int, g: &Int, n: &Int, budget: &Budget) -> Result<Option<Int>> {
    let ring = Residues::new(n, budget);
    // After a few steps the powers vanish modulo one factor of n, and are units modulo the other.
    let (mut power, mut vanishing, mut start) = (ring.one(), Int::ONE, 0);
    loop {
        budget.poll()?;
        if power == *a {
            return Ok(Some(start.into()));
        }
        let next = ring.mul(&power, g)?;
        let gcd = next.gcd(n, budget)?;
        if gcd == vanishing {
            break;
        }
        (power, vanishing, start) = (next, gcd, start + 1);
    }
    if a.gcd(n, budget)? != vanishing {
        return Ok(None);
    }
    let rest = n / vanishing;
    let ring = Residues::new(&rest, budget);
    let target = ring.div(&ring.int(a), &ring.int(&power))?;
    Ok(log_of_units(&ring, &target, &ring.int(g))?.map(|k| k + start))
}

fn log_of_units(ring: &Residues<'_>, a: &Int, g: &Int) -> Result<Option<Int>> {
    if let Some(small) = baby_giant(ring, a, g, SMALL_LOG_STEPS)? {
        return Ok(Some(small));
    }
    let (budget, mut system) = (ring.budget(), Vec::new());
    for (p, e) in factor(ring.modulus(), budget)? {
        let modulus = p.pow(e, budget)?;
        let local = Residues::new(&modulus, budget);
        let in_prime_order = |a: &Int, g: &Int, order: &Int| {
            if *order == p && p != 2 {
                // The elements of order p are the 1 + t·p^(e−1), whose products add the t.
                let (scale, digits) = (&modulus / &p, Residues::new(&p, budget));
                return digits.div(&(a / &scale), &(g / &scale)).map(Some);
            }
            match local.as_word() {
                Some(words) => log_in_prime_order(&words, &words.int(a), &words.int(g), order),
                None => log_in_prime_order(&local, a, g, order),
            }
        };
        let count = unit_count(&p, e, budget)?;
        let Some(class) = pohlig_hellman(&local, &local.int(a), &local.int(g), &count, &in_prime_order)?
        else {
            return Ok(None);
        };
        system.push(class);
    }
    Ok(intersection(&system, budget)?.map(|class| class.residue))
}

/// The least `k ≥ 0` with `g^k = a` in a finite field.
pub(crate) fn log_in_field<F>(field: &F, a: &F::Elem, g: &F::Elem) -> Result<Option<Int>>
where
    F: FiniteField<Elem: Eq + Hash>,
{
    if field.is_zero(g) || field.is_zero(a) {
        return Ok(if field.is_one(a) { Some(Int::ZERO) } else { (a == g).then_some(Int::ONE) });
    }
    if let Some(small) = baby_giant(field, a, g, SMALL_LOG_STEPS)? {
        return Ok(Some(small));
    }
    let count = factor(&(field.size() - 1), field.budget())?;
    let found = pohlig_hellman(field, a, g, &count, &|a, g, p| log_in_prime_order(field, a, g, p))?;
    Ok(found.map(|class| class.residue))
}

/// Finds a logarithm from the element, the base and the base's prime order.
type PrimeOrderLog<'a, E> = dyn Fn(&E, &E, &Int) -> Result<Option<Int>> + 'a;

/// All the logarithms of `a`, given the factors of a multiple of the order of `g`.
///
/// The units of odd order form a cyclic group, so that a search among them is sure to succeed.
fn pohlig_hellman<R: Ring>(
    ring: &R,
    a: &R::Elem,
    g: &R::Elem,
    multiple: &[(Int, u64)],
    in_prime_order: &PrimeOrderLog<'_, R::Elem>,
) -> Result<Option<Congruence<Int>>> {
    let (budget, primes) = (ring.budget(), order_dividing(ring, g, multiple)?);
    let (order, mut system) = (multiplied(&primes, budget)?, Vec::new());
    if !ring.is_one(&ring.pow(a, &order)?) {
        return Ok(None);
    }
    for (p, e) in &primes {
        let modulus = p.pow(*e, budget)?;
        let cofactor = &order / &modulus;
        let (a, g) = (ring.pow(a, &cofactor)?, ring.pow(g, &cofactor)?);
        let Some(residue) = log_in_prime_power(ring, &a, &g, (p, *e), in_prime_order)? else {
            return Ok(None);
        };
        system.push(Congruence { residue, modulus });
    }
    intersection(&system, budget)
}

/// For a base of order `p^e`: the low half of the digits, then the high half.
fn log_in_prime_power<R: Ring>(
    ring: &R,
    a: &R::Elem,
    g: &R::Elem,
    (p, e): (&Int, u64),
    in_prime_order: &PrimeOrderLog<'_, R::Elem>,
) -> Result<Option<Int>> {
    ring.budget().poll()?;
    if e == 1 {
        return in_prime_order(a, g, p);
    }
    let (low, high) = (p.pow(e / 2, ring.budget())?, p.pow(e - e / 2, ring.budget())?);
    let half = |a, g, e| log_in_prime_power(ring, &a, &g, (p, e), in_prime_order);
    let Some(first) = half(ring.pow(a, &high)?, ring.pow(g, &high)?, e / 2)? else { return Ok(None) };
    let rest = ring.mul(a, &ring.pow(g, &(&low * high - &first))?)?;
    Ok(half(rest, ring.pow(g, &low)?, e - e / 2)?.map(|second| first + low * second))
}

fn log_in_prime_order<R>(ring: &R, a: &R::Elem, g: &R::Elem, order: &Int) -> Result<Option<Int>>
where
    R: Ring<Elem: Eq + Hash>,
{
    match order.to_u64().filter(|_| order.bits() < RHO_LOG_BITS) {
        Some(order) => baby_giant(ring, a, g, order.isqrt() + 1),
        None => rho(ring, a, g, order).map(Some),
    }
}

/// The least logarithm to a base that is a unit, if it is below `steps²`.
fn baby_giant<R>(ring: &R, a: &R::Elem, g: &R::Elem, steps: u64) -> Result<Option<Int>>
where
    R: Ring<Elem: Eq + Hash>,
{
    ring.budget().reserve_items(steps, 4 * size_of::<R::Elem>() + ring.heap_bytes(a))?;
    let (mut babies, mut power) = (FxHashMap::default(), ring.one());
    for j in 0..steps {
        ring.budget().poll_at(j as usize)?;
        if power == *a {
            return Ok(Some(j.into()));
        }
        let next = ring.mul(&power, g)?;
        babies.entry(power).or_insert(j);
        power = next;
    }
    let (Some(stride), mut giant) = (ring.inverse(&power)?, a.clone()) else { return Ok(None) };
    for i in 1..steps {
        ring.budget().poll_at(i as usize)?;
        giant = ring.mul(&giant, &stride)?;
        if let Some(j) = babies.get(&giant) {
            return Ok(Some((i * steps + j).into()));
        }
    }
    Ok(None)
}

/// The logarithm of a power of `g`, whose order is prime, by Teske's walk and Brent's search for its cycle.
fn rho<R: Ring<Elem: Hash>>(ring: &R, a: &R::Elem, g: &R::Elem, order: &Int) -> Result<Int> {
    const JUMPS: usize = 32;
    let (exponents, mut random) = (Residues::new(order, ring.budget()), Random::new(0));
    loop {
        let [of_a, of_g] = [(); 2].map(|()| [(); JUMPS].map(|()| random.int_below(order)));
        let jumps = of_a.iter().zip(&of_g).map(|(u, v)| ring.mul(&ring.pow(a, u)?, &ring.pow(g, v)?));
        let (jumps, mixer) = (jumps.collect::<Result<Vec<_>>>()?, random.word() | 1);
        // Only how often each jump was taken since the mark is kept, so that a step is one product.
        let (mut point, mut mark, mut taken) = (ring.one(), ring.one(), [0u64; JUMPS]);
        for turn in 1u64.. {
            ring.budget().poll_at(turn as usize)?;
            let jump = (FxBuildHasher.hash_one(&point).wrapping_mul(mixer) >> (64 - JUMPS.ilog2())) as usize;
            point = ring.mul(&point, &jumps[jump])?;
            taken[jump] += 1;
            if point == mark {
                break;
            }
            if turn.is_power_of_two() {
                (mark, taken) = (point.clone(), [0; JUMPS]);
            }
        }
        // Once round the cycle, a^u·g^v = 1.
        let taken = taken.map(Int::from);
        let (u, v) = (exponents.dot(&taken, &of_a)?, exponents.dot(&taken, &of_g)?);
        if !u.is_zero() {
            return exponents.div(&exponents.neg(&v), &u);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::order_modulo;
    use crate::ring::axioms::for_seeds;

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn small_moduli_match_a_search() {
        for n in 1..42u64 {
            for (a, g) in (0..n * n).map(|k| (k / n, k % n)) {
                let powers = std::iter::successors(Some(1 % n), |x| Some(x * g % n));
                let least = powers.take(n as usize).position(|x| x == a).map(Int::from);
                let (a, g, modulus) = (a.into(), g.into(), n.into());
                assert_eq!(log_modulo(&a, &g, &modulus, BUDGET).unwrap(), least, "{a}, {g}, {n}");
                if crate::num::word::is_prime(n) {
                    assert_eq!(log_in_field(&Residues::new(&modulus, BUDGET), &a, &g), Ok(least));
                }
            }
        }
    }

    #[test]
    fn large_logarithms_come_back_reduced() {
        for_seeds(40, |random| {
            let prime = Int::from([3, 65_537, 1_000_000_007, 4_294_967_087u64][random.below(4) as usize]);
            let n = &(prime.pow(1 + random.below(3), BUDGET)? * Int::from(1 + random.below(999)))
                << random.below(70);
            let (g, k) = (random.int_below(&n), random.int_below(&n));
            let a = g.pow_mod(&k, &n, BUDGET)?;
            let found = log_modulo(&a, &g, &n, BUDGET)?.unwrap();
            assert!(found <= k && g.pow_mod(&found, &n, BUDGET)? == a);
            assert!(!g.gcd(&n, BUDGET)?.is_one() || found == k % order_modulo(&g, &n, BUDGET)?);
            Ok(())
        });
    }
}
