//! The choice of a prime modulo which to factor an integer polynomial.

use rayon::prelude::*;

use super::distinct_degree::{self, Group};
use super::equal_degree;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::{LOCAL_FACTORS_RATIO, PARALLEL_DEGREE};
use crate::num::{Modulus, word};
use crate::poly::Poly;
use crate::poly::integer::{self, IntPoly};
use crate::ring::euclid;

/// A factorisation modulo a prime that keeps the first and last terms and repeats no factor.
pub(super) struct Local {
    pub(super) prime: Modulus,
    /// Monic and irreducible.
    pub(super) factors: Vec<Poly<u64>>,
    /// For each degree, whether every prime tried allows a divisor of that degree.
    pub(super) possible_degrees: Vec<bool>,
}

/// The shortest of a few factorisations of a squarefree `f` with `f(0) ≠ 0`, or `None` if they prove it irreducible.
pub(super) fn choose(f: &IntPoly, budget: &Budget) -> Result<Option<Local>> {
    let n = f.degree();
    let mut possible_degrees = vec![true; n + 1];
    let (mut prime, mut best, mut fewest) = (Modulus::new(2), Vec::new(), usize::MAX);
    let mut last = prime;
    // Two primes a round, and more rounds the more there is to recombine.
    for round in 1..=4 {
        let first = next_image(f, last, budget)?;
        let second = next_image(f, first.0, budget)?;
        last = second.0;
        let by_degree = |(p, image)| Ok((p, distinct_degree::groups(&integer::modular(p, budget), &image)?));
        let trials: Result<Vec<_>> = if n < *PARALLEL_DEGREE {
            [first, second].into_iter().map(by_degree).collect()
        } else {
            [first, second].into_par_iter().map(by_degree).collect()
        };
        for (p, groups) in trials? {
            for (possible, reached) in possible_degrees.iter_mut().zip(divisor_degrees(&groups, n)) {
                *possible &= reached;
            }
            let count = degrees(&groups).count();
            if count <= fewest {
                (prime, best, fewest) = (p, groups, count);
            }
        }
        if !possible_degrees[1..n].contains(&true) {
            return Ok(None);
        }
        if (fewest as f64).powi(3) <= round as f64 * LOCAL_FACTORS_RATIO * (n as f64).powi(2) {
            break;
        }
    }
    let mut factors = Vec::new();
    for group in best {
        factors.extend(equal_degree::split(&integer::modular(prime, budget), group)?);
    }
    Ok(Some(Local { prime, factors, possible_degrees }))
}

/// The degrees of the irreducible factors of a non-constant `f` modulo a prime, rising; `None` if the prime
/// lowers the degree or repeats a factor.
pub(crate) fn degrees_modulo(f: &IntPoly, prime: Modulus, budget: &Budget) -> Result<Option<Vec<usize>>> {
    let polys = integer::modular(prime, budget);
    let image = polys.reduced(f);
    if image.len() < f.len() || euclid::gcd(&polys, &image, &polys.derivative(&image)?)?.degree() > 0 {
        return Ok(None);
    }
    Ok(Some(degrees(&distinct_degree::groups(&polys, &polys.monic(&image)?)?).collect()))
}

/// The next suitable prime, and the monic image of `f`.
fn next_image(f: &IntPoly, mut prime: Modulus, budget: &Budget) -> Result<(Modulus, Poly<u64>)> {
    loop {
        budget.poll()?;
        prime = word::primes_from(prime.get() + 1).next().map_or(prime, Modulus::new);
        let polys = integer::modular(prime, budget);
        let image = polys.reduced(f);
        if image.len() == f.len()
            && image.coefficients()[0] != 0
            && euclid::gcd(&polys, &image, &polys.derivative(&image)?)?.degree() == 0
        {
            return Ok((prime, polys.monic(&image)?));
        }
    }
}

fn degrees(groups: &[Group<u64>]) -> impl Iterator<Item = usize> {
    groups.iter().flat_map(|group| std::iter::repeat_n(group.degree, group.product.degree() / group.degree))
}

fn divisor_degrees(groups: &[Group<u64>], n: usize) -> Vec<bool> {
    let mut reached = vec![false; n + 1];
    reached[0] = true;
    for degree in degrees(groups) {
        for sum in (degree..=n).rev() {
            reached[sum] |= reached[sum - degree];
        }
    }
    reached
}
