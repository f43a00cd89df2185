//! Symmetric and alternating groups, which need no stabiliser chain.

use super::element::Permutation;
use crate::arith::small::prime_factors;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Random};

/// All the permutations of some points, or all the even ones.
#[derive(Clone, Debug)]
pub(super) struct Giant {
    /// Rising.
    pub(super) points: Vec<usize>,
    pub(super) even: bool,
}

impl Giant {
    /// Looks for a proof that a group whose only moved points form `orbit` is a giant: by Jordan's
    /// theorem, an element with a cycle of prime length p, where n/2 < p < n - 2.
    pub(super) fn recognize(
        orbit: &[usize],
        generators: &[Permutation],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let n = orbit.len();
        let is_witness = |p: usize| n < 2 * p && p + 2 < n && prime_factors(p).len() == 1;
        // Product replacement. About one element in log2(n) of a giant is a witness.
        let mut pool: Vec<_> = generators.iter().cycle().take(generators.len() + 4).cloned().collect();
        let mut random = Random::new(0);
        for _ in 0..(20 + generators.len()) * n.ilog2() as usize {
            budget.poll()?;
            let target = random.below(pool.len() as u64) as usize;
            let source = (target + 1 + random.below(pool.len() as u64 - 1) as usize) % pool.len();
            pool[target] = pool[target].then(&pool[source]);
            if pool[target].cycles().iter().any(|cycle| is_witness(cycle.len())) {
                return Ok(Some(Self {
                    points: orbit.to_vec(),
                    even: generators.iter().all(Permutation::is_even),
                }));
            }
        }
        Ok(None)
    }

    pub(super) fn even_part(self) -> Self {
        Self { even: true, ..self }
    }

    pub(super) fn generators(&self, degree: usize) -> Vec<Permutation> {
        let (points, n) = (&self.points, self.points.len());
        let short = if self.even { 3 } else { 2 };
        if n < short {
            return Vec::new();
        }
        let long = &points[usize::from(self.even && n % 2 == 0)..];
        let cycles = if n == short { vec![long] } else { vec![&points[..short], long] };
        cycles.into_iter().flat_map(|cycle| Permutation::from_cycles(degree, &[cycle])).collect()
    }

    pub(super) fn order(&self) -> Int {
        range_product(if self.even { 3 } else { 2 }, self.points.len() + 1)
    }

    pub(super) fn contains(&self, element: &Permutation) -> bool {
        element.moved_points().all(|point| self.points.binary_search(&point).is_ok())
            && (!self.even || element.is_even())
    }
}

fn range_product(start: usize, end: usize) -> Int {
    match end.saturating_sub(start) {
        0 => Int::ONE,
        1 => Int::from(start),
        count => {
            // A group has few enough points for this to take milliseconds, given the transform.
            let (low, high) =
                (range_product(start, start + count / 2), range_product(start + count / 2, end));
            low.times(&high, Budget::UNLIMITED).unwrap_or_else(|_| low * high)
        }
    }
}
