//! Lenstra's elliptic curve method, whose cost depends mostly on the size of the factor that it finds.

use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use super::curve::{Curve, Point};
use crate::arith::eratosthenes::primes;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::montgomery::Arithmetic;

/// The second stage reaches this many times further than the first.
const REACH: u64 = 80;
/// Giant steps that share one inversion.
const GIANT_BATCH: usize = 128;

/// A proper divisor of the modulus, if one of `curves` curves drawn from `seed` shows it.
pub(super) fn divisor<A: Arithmetic>(
    ring: &A,
    bound: u64,
    curves: u64,
    seed: u64,
    budget: &Budget,
) -> Result<Option<Int>> {
    let (plan, done) = (Plan::new(bound, budget)?, AtomicU64::new(0));
    let attempt = |k: u64| {
        let outcome = try_curve(ring, 6 + (seed << 20) + k, &plan, budget);
        budget.report("elliptic curves", done.fetch_add(1, Ordering::Relaxed) + 1, curves);
        match outcome {
            Err(Stop::Divisor(divisor)) if divisor != *ring.modulus() => Some(Ok(divisor)),
            Err(Stop::Failed(error)) => Some(Err(error)),
            _ => None,
        }
    };
    // Whichever divisor comes first, the factorisation is the same.
    (0..curves).into_par_iter().find_map_any(attempt).transpose()
}

/// Why a curve is left early.
enum Stop {
    /// A residue had this in common with the modulus, which it may equal.
    Divisor(Int),
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// What all the curves of one bound share.
struct Plan {
    /// The least common multiple of the numbers up to the bound.
    multiplier: Int,
    stride: u64,
    /// The numbers below half the stride that are prime to it.
    babies: Vec<u64>,
    /// Entry `k` has a bit for each baby `j` such that `(k + 1)·stride ± j` is a prime of the second stage.
    pairs: Vec<[u64; 4]>,
}

impl Plan {
    /// For a bound of at least 105.
    fn new(bound: u64, budget: &Budget) -> Result<Self> {
        let stride = if bound < 2000 { 210 } else { 2310 };
        let babies: Vec<u64> = (1..stride / 2).filter(|&j| num_integer::gcd(j, stride) == 1).collect();
        let mut ranks = vec![0; stride as usize / 2];
        babies.iter().enumerate().for_each(|(rank, &j)| ranks[j as usize] = rank);
        let giants = budget.reserve_items(REACH * bound / stride + 1, size_of::<[u64; 4]>())?;
        let (mut powers, mut pairs) = (Vec::new(), vec![[0; 4]; giants]);
        for (turn, p) in primes().take_while(|&p| p <= REACH * bound).enumerate() {
            budget.poll_at(turn)?;
            if p <= bound {
                powers.push(Int::from(p.pow(bound.ilog(p))));
            } else {
                let giant = (p + stride / 2) / stride;
                let rank = ranks[p.abs_diff(giant * stride) as usize];
                pairs[giant as usize - 1][rank / 64] |= 1 << (rank % 64);
            }
        }
        Ok(Self { multiplier: Int::product(&powers, budget)?, stride, babies, pairs })
    }
}

/// Runs both stages on Suyama's curve of parameter `sigma`, whose order is a multiple of 12.
fn try_curve<A: Arithmetic>(ring: &A, sigma: u64, plan: &Plan, budget: &Budget) -> Result<(), Stop> {
    let (sigma, cube) = (Int::from(sigma), |a: &Int| a * a * a);
    let (u, v) = (&sigma * &sigma - 5, sigma * 4);
    let ratio = |x: Int, z: Int| -> Result<_, Stop> {
        Ok(ring.mul(&ring.encode(&x)?, &invert(ring, &ring.encode(&z)?, budget)?)?)
    };
    let curve = Curve { ring, coefficient: ratio(cube(&(&v - &u)) * (&u * 3 + &v), cube(&u) * &v * 16)? };
    let point = curve.multiple(&ratio(cube(&u), cube(&v))?, &plan.multiplier, budget)?;
    second_stage(&curve, &point, plan, budget)
}

/// Looks for one more prime in the order of `point`: then a giant step and a baby step share their abscissa.
fn second_stage<A: Arithmetic>(
    curve: &Curve<'_, A>,
    point: &Point<A::Residue>,
    plan: &Plan,
    budget: &Budget,
) -> Result<(), Stop> {
    let ring = curve.ring;
    let x = ring.mul(&point.x, &invert(ring, &point.z, budget)?)?;
    let twice = curve.double(point)?;
    let mut odd = vec![point.clone(), curve.add(&twice, point, point)?];
    for k in 2..=plan.stride as usize / 4 {
        odd.push(curve.add(&odd[k - 1], &twice, &odd[k - 2])?);
    }
    let babies: Vec<_> = plan.babies.iter().map(|&j| odd[j as usize / 2].clone()).collect();
    let babies = abscissas(ring, &babies, budget)?;
    let stride = curve.multiple(&x, &plan.stride.into(), budget)?;
    let (mut giant, mut next) = (stride.clone(), curve.double(&stride)?);
    let mut product = ring.encode(&Int::ONE)?;
    for batch in plan.pairs.chunks(GIANT_BATCH) {
        budget.poll()?;
        let mut giants = Vec::with_capacity(batch.len());
        for _ in batch {
            let after = curve.add(&next, &stride, &giant)?;
            giants.push(giant);
            (giant, next) = (next, after);
        }
        for (giant, pairs) in abscissas(ring, &giants, budget)?.iter().zip(batch) {
            for (babies, mut bits) in babies.chunks(64).zip(*pairs) {
                while bits != 0 {
                    product =
                        ring.mul(&product, &ring.sub(giant, &babies[bits.trailing_zeros() as usize]))?;
                    bits &= bits - 1;
                }
            }
        }
        invert(ring, &product, budget)?;
    }
    Ok(())
}

/// Each `x/z`, for one inversion in all.
fn abscissas<A: Arithmetic>(
    ring: &A,
    points: &[Point<A::Residue>],
    budget: &Budget,
) -> Result<Vec<A::Residue>, Stop> {
    let (mut product, mut scaled) = (ring.encode(&Int::ONE)?, Vec::with_capacity(points.len()));
    for point in points {
        scaled.push(ring.mul(&point.x, &product)?);
        product = ring.mul(&product, &point.z)?;
    }
    let mut inverse = invert(ring, &product, budget)?;
    for (x, point) in scaled.iter_mut().zip(points).rev() {
        *x = ring.mul(x, &inverse)?;
        inverse = ring.mul(&inverse, &point.z)?;
    }
    Ok(scaled)
}

fn invert<A: Arithmetic>(ring: &A, a: &A::Residue, budget: &Budget) -> Result<A::Residue, Stop> {
    let a = ring.decode(a)?;
    match a.inverse_mod(ring.modulus(), budget)? {
        Some(inverse) => Ok(ring.encode(&inverse)?),
        None => Err(Stop::Divisor(a.gcd(ring.modulus(), budget)?)),
    }
}
