//! Quadratic Hensel lifting, down a tree of factors.

use crate::budget::{Budget, with_stack};
use crate::error::Result;
use crate::num::thresholds::PARALLEL_DEGREE;
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{Residues, Ring, euclid};

/// A factorisation up to the leading coefficient, modulo a power of a prime.
pub(super) struct Lifted {
    pub(super) modulus: Int,
    /// Monic, with coefficients in `0..modulus`.
    pub(super) factors: Vec<IntPoly>,
}

/// Lifts the coprime monic `factors` of `f` modulo `prime`, in order, to a modulus above `2^bits`.
///
/// Costs O(M(n·bits)·log r) for `r` factors.
pub(super) fn lift(
    f: &IntPoly,
    prime: Modulus,
    factors: &[Poly<u64>],
    bits: f64,
    budget: &Budget,
) -> Result<Lifted> {
    Int::reserve_bits(8.0 * bits * f.len() as f64, budget)?;
    let p = Int::from(prime.get());
    let exponent = (bits / p.log2()) as u64 + 1;
    let exponents = std::iter::successors(Some(exponent), |&k| (k > 1).then(|| k.div_ceil(2)));
    let mut moduli = exponents.map(|k| p.pow(k, budget)).collect::<Result<Vec<_>>>()?;
    let modulus = moduli[0].clone();
    moduli.reverse();
    let polys = PolyRing::new(Residues::new(&modulus, budget));
    let monic = polys.monic(&polys.reduced(f))?;
    let factors = Ladder { prime, moduli, budget }.lift_tree(monic, factors)?;
    Ok(Lifted { modulus, factors })
}

struct Ladder<'b> {
    prime: Modulus,
    /// Rising powers of the prime, from the first; each divides the square of the one before.
    moduli: Vec<Int>,
    budget: &'b Budget,
}

type Pair = [IntPoly; 2];

impl Ladder<'_> {
    fn lift_tree(&self, f: IntPoly, factors: &[Poly<u64>]) -> Result<Vec<IntPoly>> {
        if factors.len() == 1 {
            return Ok(vec![f]);
        }
        // Balance the degrees, so that large factors leave the tree early.
        let (mut cut, mut degree) = (1, factors[0].degree());
        while cut + 1 < factors.len() && 2 * degree + factors[cut].degree() < f.degree() {
            degree += factors[cut].degree();
            cut += 1;
        }
        let (left, right) = factors.split_at(cut);
        let [g, h] = self.lift_pair(&f, left, right)?;
        let halves = [(g, left), (h, right)];
        let lifted = both(f.degree(), |k| with_stack(|| self.lift_tree(halves[k].0.clone(), halves[k].1)))?;
        Ok(lifted.concat())
    }

    fn lift_pair(&self, f: &IntPoly, left: &[Poly<u64>], right: &[Poly<u64>]) -> Result<Pair> {
        let (words, integers) = (integer::modular(self.prime, self.budget), integer::ring(self.budget));
        let (g, h) = (words.product_of(left)?, words.product_of(right)?);
        let bezout = euclid::xgcd(&words, &g, &h)?;
        let widened = |f: Poly<u64>| integers.map(&f, |&c| Int::from(c));
        // Each factor goes with the inverse, modulo it, of the other.
        let (mut factors, mut inverses) = ([g, h].map(widened), [bezout.v, bezout.u].map(widened));
        for (rung, step) in self.moduli.windows(2).enumerate() {
            self.budget.poll()?;
            let [low, high] = [0, 1].map(|k| PolyRing::new(Residues::new(&step[k], self.budget)));
            let rings = both(f.degree(), |k| Quotient::new(&low, factors[k].clone()))?;
            // Shares an error, a multiple of the low modulus, between the two sides.
            let corrected = |pair: &Pair, error: IntPoly| {
                let error = low.try_map(&error, |c| Ok(low.base.int(&c.divide(&step[0], self.budget)?.0)))?;
                both(f.degree(), |k| {
                    let share = rings[k].multiply(&rings[k].reduce(&error)?, &inverses[k])?;
                    Ok(high.reduced(&integers.add(&pair[k], &integers.scale(&share, &step[0])?)?))
                })
            };
            factors = corrected(&factors, integers.sub(f, &integers.mul(&factors[0], &factors[1])?)?)?;
            if rung + 2 < self.moduli.len() {
                let [a, b] = both(f.degree(), |k| integers.mul(&inverses[k], &factors[1 - k]))?;
                inverses = corrected(&inverses, integers.sub(&integers.one(), &integers.add(&a, &b)?)?)?;
            }
        }
        Ok(factors)
    }
}

/// Does the work for sides 0 and 1, on two threads if the degree is worth it.
fn both<T: Send>(degree: usize, work: impl Fn(usize) -> Result<T> + Sync) -> Result<[T; 2]> {
    let (a, b) =
        if degree < PARALLEL_DEGREE { (work(0), work(1)) } else { rayon::join(|| work(0), || work(1)) };
    Ok([a?, b?])
}
