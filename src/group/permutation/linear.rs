//! Groups of 2×2 matrices modulo a prime, as permutations.

use super::element::Permutation;
use super::generated::PermutationGroup;
use crate::budget::Budget;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Linear {
    Special,
    General,
    ProjectiveGeneral,
}

impl Linear {
    pub(super) fn order(self, p: usize) -> usize {
        p * (p * p - 1) * if self == Self::General { p - 1 } else { 1 }
    }

    /// The group on the vectors of the plane or, if it is projective, on its lines.
    pub(super) fn group(self, p: usize, budget: &Budget) -> Result<PermutationGroup> {
        let scalings = (2..p).filter(|_| self != Self::Special).map(|scale| [scale, 0, 0, 1]);
        let matrices = [[1, 1, 0, 1], [1, 0, 1, 1]].into_iter().chain(scalings);
        let is_projective = self == Self::ProjectiveGeneral;
        let degree = if is_projective { p + 1 } else { p * p };
        let permutation = |[a, b, c, d]: [usize; 4]| {
            let image = |x: usize, y: usize| ((a * x + b * y) % p, (c * x + d * y) % p);
            Permutation::from_fn(degree, |point| {
                if !is_projective {
                    let (x, y) = image(point / p, point % p);
                    return x * p + y;
                }
                let (x, y) = if point == p { image(1, 0) } else { image(point, 1) };
                (0..p).find(|slope| slope * y % p == x).unwrap_or(p)
            })
        };
        PermutationGroup::new(degree, matrices.map(permutation).collect(), budget)
    }
}
