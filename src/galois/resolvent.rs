//! The orbits of the Galois group on tuples and sets of roots, from the factors of a resolvent.

use rustc_hash::{FxHashMap, FxHashSet};

use super::roots::{Fixed, Roots, distribute, nearest};
use crate::budget::Budget;
use crate::error::Result;
use crate::factor::over_integers;
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Random};
use crate::poly::integer::{self, IntPoly};
use crate::ring::Ring;

pub(super) type Tuple = Vec<usize>;

/// The sets of `k` points among a few, each rising.
pub(super) fn sets(n: usize, k: usize) -> Vec<Tuple> {
    let extend = |sets: Vec<Tuple>, _| {
        let longer = |set: Tuple| {
            (set.last().map_or(0, |last| last + 1)..n).map(move |point| [&set[..], &[point]].concat())
        };
        sets.into_iter().flat_map(longer).collect()
    };
    (0..k).fold(vec![Vec::new()], extend)
}

pub(super) fn orbits_of_sets(roots: &Roots, k: usize) -> Result<Vec<Vec<Tuple>>> {
    let sets = sets(roots.len(), k);
    let conjugates = conjugates(roots, &sets, |set| set.sort_unstable());
    let mut resolvent =
        Resolvent { roots, tuples: &sets, conjugates, weights: vec![1; k], transformation: 0 };
    loop {
        if let Some(orbits) = resolvent.orbits(resolvent.transformation)? {
            return Ok(orbits);
        }
        resolvent.transformation += 1;
    }
}

/// The orbits on distinct `tuples` of one length, which the Galois group must permute.
pub(super) fn orbits_of_tuples(roots: &Roots, tuples: &[Tuple]) -> Result<Vec<Vec<Tuple>>> {
    // On pairs these weights give an even polynomial, which factors faster.
    let weights =
        (0..tuples[0].len() as i64).map(|k| if k % 2 == 0 { k / 2 + 1 } else { -k / 2 - 1 }).collect();
    let conjugates = conjugates(roots, tuples, |_| ());
    let mut resolvent = Resolvent { roots, tuples, conjugates, weights, transformation: 0 };
    let (mut random, mut attempt) = (Random::new(0), 0);
    loop {
        if let Some(orbits) = resolvent.orbits(attempt)? {
            return Ok(orbits);
        }
        attempt += 1;
        let reach = (attempt + resolvent.weights.len()) as u64;
        resolvent.weights.fill_with(|| random.below(2 * reach + 1) as i64 - reach as i64);
    }
}

/// The place of the complex conjugate of each tuple.
fn conjugates(roots: &Roots, tuples: &[Tuple], arrange: impl Fn(&mut Tuple)) -> Vec<usize> {
    let places: FxHashMap<&Tuple, usize> = tuples.iter().zip(0..).collect();
    let place = |tuple: &Tuple| {
        let mut image = tuple.iter().map(|&k| roots.conjugate_of(k)).collect();
        arrange(&mut image);
        places[&image]
    };
    tuples.iter().map(place).collect()
}

/// The polynomial with a root for each tuple: a weighted sum of the transformed roots in it.
struct Resolvent<'a> {
    roots: &'a Roots<'a>,
    tuples: &'a [Tuple],
    conjugates: Vec<usize>,
    weights: Vec<i64>,
    transformation: usize,
}

impl Resolvent<'_> {
    /// `None` if two roots are equal, or are so close that they seem to be.
    fn orbits(&self, attempt: usize) -> Result<Option<Vec<Vec<Tuple>>>> {
        let budget = self.roots.budget;
        let accuracy = 64 + 16 * (attempt * attempt) as u64;
        let rough = self.approximate(accuracy)?;
        let cells: FxHashSet<_> = rough.iter().map(|z| z.each_ref().map(|x| nearest(x, 24))).collect();
        if cells.len() < rough.len() {
            return Ok(None);
        }
        let height = |[re, im]: &Fixed| (re.abs() + im.abs() + (&Int::from(2) << accuracy)).log2();
        let height: f64 = rough.iter().map(|z| height(z) - accuracy as f64).sum();
        let factors = over_integers(&self.polynomial(height.ceil() as u64)?, budget)?;
        if factors.iter().any(|(_, multiplicity)| *multiplicity > 1) {
            return Ok(None);
        }
        let mut factors: Vec<IntPoly> = factors.into_iter().map(|(factor, _)| factor).collect();
        factors.sort_by_key(IntPoly::degree);
        let enclose =
            |bits| self.values(&self.roots.enclose(self.transformation, bits)?, &Balls::new(bits, budget));
        let shares = distribute(&factors, &self.conjugates, enclose, budget)?;
        Ok(Some(shares.iter().map(|share| share.iter().map(|&k| self.tuples[k].clone()).collect()).collect()))
    }

    fn values(&self, roots: &[Ball], balls: &Balls) -> Result<Vec<Ball>> {
        let scaled = |&weight: &i64| {
            let weight = balls.int(&Int::from(weight))?;
            roots.iter().map(|root| balls.mul(root, &weight)).collect()
        };
        let scaled: Vec<Vec<Ball>> = self.weights.iter().map(scaled).collect::<Result<_>>()?;
        let value = |tuple: &Tuple| {
            tuple
                .iter()
                .zip(&scaled)
                .try_fold(balls.int(&Int::ZERO)?, |sum, (&k, row)| balls.add(&sum, &row[k]))
        };
        self.tuples.iter().map(value).collect()
    }

    fn approximate(&self, accuracy: u64) -> Result<Vec<Fixed>> {
        self.roots.approximate(self.transformation, accuracy, |roots, balls| self.values(roots, balls))
    }

    /// The exact polynomial, given that the product of the `1 + |root|` is below `2^height`.
    ///
    /// That product bounds the sum of the coefficients. Relative to it, the errors of the factors and of each
    /// truncation add up, to less than `16·degree²` units.
    fn polynomial(&self, height: u64) -> Result<IntPoly> {
        let (budget, degree) = (self.roots.budget, self.tuples.len());
        let accuracy = height + 2 * u64::from(degree.ilog2()) + 16;
        Int::reserve_bits(8.0 * accuracy as f64 * degree as f64, budget)?;
        let (polys, one) = (integer::ring(budget), &Int::ONE << accuracy);
        let mut factors = Vec::new();
        for (k, [re, im]) in self.approximate(accuracy)?.iter().enumerate() {
            if self.conjugates[k] == k {
                factors.push(polys.poly(vec![-re, one.clone()]));
            } else if self.conjugates[k] > k {
                let norm = &(re.times(re, budget)? + im.times(im, budget)?) >> accuracy;
                factors.push(polys.poly(vec![norm, re * -2, one.clone()]));
            }
        }
        Ok(polys.map(&product(&factors, accuracy, budget)?, |c| nearest(c, accuracy)))
    }
}

/// The product of some polynomials whose coefficients are in units of `2^-accuracy`.
fn product(factors: &[IntPoly], accuracy: u64, budget: &Budget) -> Result<IntPoly> {
    if let [factor] = factors {
        return Ok(factor.clone());
    }
    let (polys, (low, high)) = (integer::ring(budget), factors.split_at(factors.len() / 2));
    let exact = polys.mul(&product(low, accuracy, budget)?, &product(high, accuracy, budget)?)?;
    Ok(polys.map(&exact, |c| c >> accuracy))
}
