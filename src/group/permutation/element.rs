//! One permutation.

use std::fmt;

use crate::error::{Error, Result};
use crate::num::Int;

/// A bijection of `0..n`, which fixes every later point. Only those of one degree compare as expected.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Permutation(Box<[u32]>);

impl Permutation {
    pub(crate) fn identity(degree: usize) -> Self {
        Self::from_fn(degree, |point| point)
    }

    /// `image` must be a bijection of `0..degree`.
    pub(crate) fn from_fn(degree: usize, image: impl Fn(usize) -> usize) -> Self {
        Self((0..degree).map(|point| image(point) as u32).collect())
    }

    pub(crate) fn from_images(images: Vec<u32>) -> Result<Self> {
        let mut seen = vec![false; images.len()];
        for &image in &images {
            if seen.get_mut(image as usize).is_none_or(|seen| std::mem::replace(seen, true)) {
                return Err(Error::domain("these images do not form a permutation"));
            }
        }
        Ok(Self(images.into()))
    }

    /// The product of the cycles, of which the last acts first. They need not be disjoint.
    pub(crate) fn from_cycles(degree: usize, cycles: &[impl AsRef<[usize]>]) -> Result<Self> {
        let mut images = Self::identity(degree).0;
        let mut last_cycle = vec![usize::MAX; degree];
        for (index, cycle) in cycles.iter().map(AsRef::as_ref).enumerate() {
            for &point in cycle {
                if last_cycle.get_mut(point).is_none_or(|last| std::mem::replace(last, index) == index) {
                    return Err(Error::domain(format!("the point {} appears twice in a cycle", point + 1)));
                }
            }
            cycle.windows(2).for_each(|pair| images.swap(pair[0], pair[1]));
        }
        Ok(Self(images))
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub(crate) fn apply(&self, point: usize) -> usize {
        self.0.get(point).map_or(point, |&image| image as usize)
    }

    pub(crate) fn moved_points(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.degree()).filter(|&point| self.apply(point) != point)
    }

    pub(crate) fn is_identity(&self) -> bool {
        self.moved_points().next().is_none()
    }

    /// The same map on `0..degree`, unless it moves a later point.
    pub(crate) fn with_degree(&self, degree: usize) -> Option<Self> {
        (degree..self.degree())
            .all(|point| self.apply(point) == point)
            .then(|| Self::from_fn(degree, |point| self.apply(point)))
    }

    /// The same map, moved to the points from `offset` on.
    pub(super) fn shifted(&self, offset: usize) -> Self {
        let image =
            |point: usize| point.checked_sub(offset).map_or(point, |point| self.apply(point) + offset);
        Self::from_fn(offset + self.degree(), image)
    }

    /// The action on the `degree` points from `offset` on, which it must permute.
    pub(super) fn restricted(&self, offset: usize, degree: usize) -> Self {
        Self::from_fn(degree, |point| self.apply(offset + point) - offset)
    }

    pub(crate) fn commutes_with(&self, other: &Self) -> bool {
        self.moved_points().all(|point| self.apply(other.apply(point)) == other.apply(self.apply(point)))
    }

    /// First `self`, then `other`.
    pub(crate) fn then(&self, other: &Self) -> Self {
        if self.degree() == other.degree() {
            return Self(self.0.iter().map(|&image| other.0[image as usize]).collect());
        }
        Self::from_fn(self.degree().max(other.degree()), |point| other.apply(self.apply(point)))
    }

    /// [`then`](Self::then) in place, for permutations of one degree.
    pub(super) fn follow_with(&mut self, other: &Self) {
        self.0.iter_mut().for_each(|image| *image = other.0[*image as usize]);
    }

    pub(crate) fn inverse(&self) -> Self {
        let mut images = self.0.clone();
        for (point, &image) in self.0.iter().enumerate() {
            images[image as usize] = point as u32;
        }
        Self(images)
    }

    /// The permutation that sends `by(i)` to `by(self(i))`.
    pub(crate) fn conjugated_by(&self, by: &Self) -> Self {
        by.inverse().then(self).then(by)
    }

    pub(crate) fn pow(&self, exponent: &Int) -> Self {
        let mut images = self.0.clone();
        for cycle in self.cycles() {
            let shift = exponent.div_mod(&Int::from(cycle.len())).1.to_u64().unwrap_or(0) as usize;
            for (place, &point) in cycle.iter().enumerate() {
                images[point] = cycle[(place + shift) % cycle.len()] as u32;
            }
        }
        Self(images)
    }

    /// The cycles of two points or more, each from its least point, in the order of those points.
    pub(crate) fn cycles(&self) -> Vec<Vec<usize>> {
        let mut seen = vec![false; self.degree()];
        let mut cycles = Vec::new();
        for mut point in self.moved_points() {
            let mut cycle = Vec::new();
            while !std::mem::replace(&mut seen[point], true) {
                cycle.push(point);
                point = self.apply(point);
            }
            cycles.extend((!cycle.is_empty()).then_some(cycle));
        }
        cycles
    }

    /// The lengths of the cycles, rising, with a 1 for each fixed point.
    pub(crate) fn cycle_type(&self) -> Vec<usize> {
        let mut lengths = vec![1; self.degree() - self.moved_points().count()];
        lengths.extend(self.cycles().iter().map(Vec::len));
        lengths.sort_unstable();
        lengths
    }

    pub(crate) fn is_even(&self) -> bool {
        self.cycles().iter().map(|cycle| cycle.len() - 1).sum::<usize>() % 2 == 0
    }

    pub(crate) fn order(&self) -> Int {
        let mut lengths = self.cycle_type();
        lengths.dedup();
        lengths.into_iter().fold(Int::ONE, |order, length| {
            let rest = (&order % Int::from(length)).to_u64().unwrap_or(1) as usize;
            order * Int::from(length / num_integer::gcd(length, rest))
        })
    }
}

/// As the language writes it, with points counted from 1.
impl fmt::Display for Permutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted =
            |cycle: &Vec<usize>| format!("{:?}", Vec::from_iter(cycle.iter().map(|point| point + 1)));
        write!(f, "perm({})", Vec::from_iter(self.cycles().iter().map(counted)).join(", "))
    }
}
