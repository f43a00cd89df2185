//! The Galois group of a polynomial: the choice of a method for each factor, and the product of the results.

use std::cmp::Reverse;

use num_integer::lcm;

use super::cycle_types::{self, CycleTypes, is_even};
use super::descent::{self, Sought};
use super::invariant::Invariant;
use super::resolvent::{self, Tuple};
use super::roots::{Roots, distribute};
use super::table::{self, Entry};
use super::{binomial, guess, quadratics, stauduhar, subdirect, tuples};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::factor::{degrees_modulo, over_integers};
use crate::field::ComplexRoots;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::thresholds::{
    GALOIS_DENSITY_PRIMES, GALOIS_GUESS_DEGREE, GALOIS_JORDAN_PRIMES, GALOIS_ORDER, GALOIS_PRIMES,
};
use crate::num::{Int, word};
use crate::poly::integer::{self, IntPoly};
use crate::poly::resultant;

/// The Galois group over QQ of a squarefree polynomial with rising coefficients, acting on the numbers of its `roots`.
pub(crate) fn galois_group(f: &[Int], roots: &ComplexRoots, budget: &Budget) -> Result<PermutationGroup> {
    let f = integer::primitive(&integer::ring(budget).poly(f.to_vec()), budget)?.1;
    let n = f.degree();
    if n < 2 {
        return PermutationGroup::new(n, Vec::new(), budget);
    }
    let all = Roots::new(&f, roots, (0..n).collect(), budget);
    if let Some(group) = binomial::group(&f, &all)? {
        return Ok(group);
    }
    let mut factors: Vec<IntPoly> =
        over_integers(&f, budget)?.into_iter().map(|(factor, _)| factor).collect();
    if factors.len() == 1 {
        return of_irreducible(&f, &all);
    }
    factors.sort_by_key(IntPoly::degree);
    let conjugates: Vec<usize> = (0..n).map(|k| roots.conjugate_of(k)).collect();
    let places = distribute(&factors, &conjugates, |bits| roots.enclose_all(bits, budget), budget)?;
    let (mut quadratics, mut others) = (Vec::new(), Vec::new());
    for (factor, points) in factors.iter().zip(&places) {
        if factor.degree() == 2 {
            quadratics.push((factor, &points[..]));
        } else if factor.degree() > 2 {
            let own = Roots::new(factor, roots, points.clone(), budget);
            let group = binomial::group(factor, &own)?.map_or_else(|| of_irreducible(factor, &own), Ok)?;
            others.push((factor, points, subdirect::embed(&group, points, n, budget)?));
        }
    }
    // The normal subgroups of each later group are listed, so the largest comes first.
    others.sort_by_key(|(_, _, group)| Reverse(group.order()));
    let mut group = quadratics::group(n, &quadratics, budget)?;
    let mut joined: Vec<&IntPoly> = quadratics.iter().map(|(factor, _)| *factor).collect();
    for (factor, points, next) in others {
        group = if joined.is_empty() {
            next
        } else {
            subdirect::combine(&group, &next, points, &samples(&joined, factor, budget)?, &all)?
        };
        joined.push(factor);
    }
    Ok(group)
}

fn samples(first: &[&IntPoly], second: &IntPoly, budget: &Budget) -> Result<Vec<subdirect::Sample>> {
    let sample = |prime| {
        let types = first.iter().map(|factor| degrees_modulo(factor, prime, budget));
        let types = types.collect::<Result<Option<Vec<_>>>>()?;
        Ok(types.zip(degrees_modulo(second, prime, budget)?).map(|(first, second)| [first.concat(), second]))
    };
    cycle_types::primes().map(sample).filter_map(Result::transpose).take(GALOIS_PRIMES).collect()
}

fn of_irreducible(f: &IntPoly, roots: &Roots) -> Result<PermutationGroup> {
    let (n, budget) = (f.degree(), roots.budget);
    let mut unknown = Irreducible { f, roots, types: CycleTypes::new(f, budget) };
    if n > table::LAST_DEGREE {
        return unknown.beyond_the_table();
    }
    let (place, placement) = descent::descend(n, &mut unknown, budget)?;
    let groups = table::of_degree(n);
    if place + 1 == groups.len() {
        return Ok(PermutationGroup::symmetric(n));
    }
    PermutationGroup::new(
        n,
        groups[place].generators.iter().map(|g| g.conjugated_by(&placement)).collect(),
        budget,
    )
}

struct Irreducible<'a> {
    f: &'a IntPoly,
    roots: &'a Roots<'a>,
    types: CycleTypes<'a>,
}

impl Irreducible<'_> {
    /// Reads cycle types until they prove the group symmetric or alternating, or suggest that it is small.
    fn beyond_the_table(&mut self) -> Result<PermutationGroup> {
        let n = self.f.degree();
        // The order is a multiple of the exponent, and of n times the exponent of a stabiliser.
        let (mut divisor, mut identities, mut even) = (n, 0, true);
        for count in 1..=GALOIS_DENSITY_PRIMES {
            let lengths = self.types.get(count - 1)?;
            let longest = lengths[lengths.len() - 1];
            even &= is_even(lengths);
            if n < 2 * longest && longest + 2 < n && word::is_prime(longest as u64) {
                return self.giant(even);
            }
            for length in lengths {
                if divisor <= GALOIS_ORDER {
                    divisor = lcm(divisor, if lengths[0] == 1 { n * length } else { *length });
                }
            }
            identities += usize::from(longest == 1);
            if divisor <= GALOIS_ORDER
                && count >= GALOIS_PRIMES
                && identities * 2 * GALOIS_ORDER >= count + 2 * GALOIS_ORDER
            {
                match self.small(count)? {
                    Some(group) => return Ok(group),
                    None => divisor = usize::MAX,
                }
            }
            if divisor > GALOIS_ORDER && count >= GALOIS_JORDAN_PRIMES {
                break;
            }
        }
        Err(Error::unsupported(format!(
            "past degree {}, a Galois group must be symmetric, alternating, that of a binomial, \
             or of order at most {GALOIS_ORDER}",
            table::LAST_DEGREE
        )))
    }

    /// The group, unless it is large, after `count` cycle types that suggest it is not.
    fn small(&mut self, count: usize) -> Result<Option<PermutationGroup>> {
        let mut relations = Vec::new();
        if self.f.degree() >= GALOIS_GUESS_DEGREE {
            let monic = self.roots.monic_polynomial(self.f)?;
            let types = (0..count).map(|k| Ok(self.types.get(k)?.to_vec())).collect::<Result<Vec<_>>>()?;
            relations = guess::relations(&monic, self.roots, &types)?;
        }
        tuples::group(self.roots, relations)
    }

    /// By Jordan's theorem a transitive group with a cycle of prime length p, n/2 < p < n − 2, holds the alternating
    /// group. It is no larger when the discriminant is a square.
    fn giant(&mut self, mut even: bool) -> Result<PermutationGroup> {
        let (n, budget) = (self.f.degree(), self.roots.budget);
        for k in 0..GALOIS_PRIMES / 4 {
            even = even && is_even(self.types.get(k)?);
        }
        if even {
            let resultant =
                resultant::over_integers(self.f, &integer::ring(budget).derivative(self.f)?, budget)?;
            let signed = resultant.times(&self.f.coefficients()[n], budget)? * if n % 4 < 2 { 1 } else { -1 };
            even = signed.is_positive() && signed.exact_root(2, budget)?.is_some();
        }
        Ok(if even { PermutationGroup::alternating(n) } else { PermutationGroup::symmetric(n) })
    }
}

impl Sought for Irreducible<'_> {
    fn escapes(&mut self, candidate: &Entry) -> Result<bool> {
        for k in 0..GALOIS_PRIMES.min(4 * self.f.degree()) {
            let lengths = self.types.get(k)?;
            if !candidate.cycle_types.iter().any(|known| known == lengths) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn orbits_of_sets(&self, size: usize) -> Result<Vec<Vec<Tuple>>> {
        resolvent::orbits_of_sets(self.roots, size)
    }

    fn fixed_coset(
        &self,
        _: &Entry,
        invariant: &Invariant,
        conjugators: &[Permutation],
    ) -> Result<Option<usize>> {
        stauduhar::fixed_coset(self.roots, invariant, conjugators)
    }
}
