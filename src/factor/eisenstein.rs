//! Eisenstein's criterion over ZZ, with a shift of the variable.

use crate::arith;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, word};
use crate::poly::PolyRing;
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Field, Residues, Ring};

/// The least prime `p`, and then the least `a ≥ 0`, such that the criterion holds for `f(x + a)` at `p`.
pub(crate) fn find(f: &IntPoly, budget: &Budget) -> Result<Option<(Int, Int)>> {
    let [.., next, leading] = f.coefficients() else { return Ok(None) };
    let (polys, n) = (integer::ring(budget), Int::from(f.degree()));
    if n.is_one() {
        let p = word::primes_from(2).map(Int::from).find(|p| !(leading % p).is_zero()).unwrap_or_default();
        return Ok(shift_at(f, &p, budget)?.map(|a| (p, a)));
    }
    // Modulo p, f must be c·(x − a)^n, and so satisfy f'·n·c·(x − a) = n²·c·f.
    let linear = polys.poly(vec![next.clone(), &n * leading]);
    let defect =
        polys.sub(&polys.mul(&polys.derivative(f)?, &linear)?, &polys.scale(f, &(&n * &n * leading))?)?;
    let mut candidates = integer::content(defect.coefficients(), budget)?;
    if candidates.is_zero() {
        return Ok(None);
    }
    // Small primes first: the rest may be hard to factor, and is then often not needed.
    for p in word::primes_from(2).take_while(|&p| p < 1000).map(Int::from) {
        if candidates.divide(&p, budget)?.1.is_zero()
            && let Some(a) = shift_at(f, &p, budget)?
        {
            return Ok(Some((p, a)));
        }
    }
    while let common = candidates.gcd(leading, budget)?
        && !common.is_one()
    {
        candidates = candidates.divide(&common, budget)?.0;
    }
    for (p, _) in arith::factor(&candidates, budget)? {
        if let Some(a) = shift_at(f, &p, budget)? {
            return Ok(Some((p, a)));
        }
    }
    Ok(None)
}

fn shift_at(f: &IntPoly, p: &Int, budget: &Budget) -> Result<Option<Int>> {
    let (polys, n) = (PolyRing::new(Residues::new(p, budget)), f.degree());
    let image = polys.reduced(f);
    if image.len() != f.len() {
        return Ok(None);
    }
    // With n = m·p^k, (x − a)^n is (x^(p^k) − a)^m modulo p, whose second term gives a.
    let mut m = n;
    while let Some(p) = p.to_u64().filter(|&p| (m as u64).is_multiple_of(p)) {
        m /= p as usize;
    }
    let monic = polys.monic(&image)?;
    let minus_a = polys.base.div(&polys.coefficient(&monic, n - n / m), &polys.base.int(&Int::from(m)))?;
    if polys.pow(&polys.poly(vec![minus_a.clone(), Int::ONE]), &Int::from(n))? != monic {
        return Ok(None);
    }
    let (a, square) = (polys.base.neg(&minus_a), p * p);
    let lifted = PolyRing::new(Residues::new(&square, budget));
    // Only in degree 1 does the value modulo p² depend on more than a modulo p.
    for a in [a.clone(), a + p] {
        if !lifted.evaluate(&lifted.reduced(f), &lifted.base.int(&a))?.is_zero() {
            return Ok(Some(a));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::for_seeds;

    #[test]
    fn the_search_matches_trying_every_prime_and_shift() {
        let polys = integer::ring(Budget::UNLIMITED);
        let shifted = |f: &IntPoly, a: i64| {
            let x = polys.poly(vec![a.into(), Int::ONE]);
            f.coefficients()
                .iter()
                .rev()
                .fold(polys.zero(), |g, c| polys.add(&polys.mul(&g, &x).unwrap(), &polys.int(c)).unwrap())
        };
        let holds = |f: &IntPoly, p: i64| {
            let (leading, lower) = f.coefficients().split_last().unwrap();
            !(leading % p).is_zero()
                && lower.iter().all(|c| (c % p).is_zero())
                && !(&lower[0] % (p * p)).is_zero()
        };
        for_seeds(150, |random| {
            let scale = 1 + random.below(7) as i64;
            let mut coefficients: Vec<Int> =
                (0..=random.below(4)).map(|_| (Int::from(random.below(7)) - 3) * scale).collect();
            coefficients.push(Int::from(1 + random.below(3)));
            let f = shifted(&polys.poly(coefficients), random.below(5) as i64);
            let mut pairs = [2, 3, 5, 7, 11, 13].into_iter().flat_map(|p| (0..2 * p).map(move |a| (p, a)));
            let naive = pairs.find(|&(p, a)| holds(&shifted(&f, a), p)).map(|(p, a)| (p.into(), a.into()));
            assert_eq!(find(&f, Budget::UNLIMITED)?.filter(|(p, _)| *p <= 13), naive);
            Ok(())
        });
    }
}
