//! Aberth's simultaneous iteration, at a rising precision, until every root has a disc of its own.

use std::f64::consts::TAU;

use super::disc::Disc;
use super::float::Float;
use super::horner::Horner;
use super::rough::Rough;
use crate::budget::Budget;
use crate::error::Result;

struct Swarm<'a> {
    f: &'a Horner,
    points: Vec<Float>,
    rough: Vec<Rough>,
    /// The logarithm of a distance within which each point has a root.
    radii: Vec<f64>,
}

/// One disc for each root of a squarefree polynomial, far smaller than the gaps between them.
pub(super) fn isolate(f: &Horner, budget: &Budget) -> Result<Vec<Disc>> {
    let (n, rough) = (f.degree(), starting_points(&f.rough));
    let points = rough.iter().map(|&z| z.into()).collect();
    let mut swarm = Swarm { f, points, rough, radii: vec![f64::INFINITY; n] };
    let (mut precision, mut active) = (Rough::PRECISION, (0..n).collect::<Vec<_>>());
    loop {
        for _ in 0..(precision as usize + 20) * n {
            let mut moved = Vec::new();
            for k in active {
                moved.extend(swarm.step(k, precision, budget)?.then_some(k));
            }
            active = moved;
            if active.is_empty() {
                break;
            }
        }
        let gaps =
            (0..n).map(|k| budget.poll().map(|()| swarm.neighbours(k).1)).collect::<Result<Vec<_>>>()?;
        active = (0..n).filter(|&k| swarm.radii[k] > gaps[k] - swarm.margin()).collect();
        if active.is_empty() {
            let discs = swarm.points.into_iter().zip(swarm.radii).zip(gaps);
            return Ok(discs.map(|((centre, radius), gap)| Disc::new(centre, radius, gap)).collect());
        }
        // Points that coincide, or lie on a line of symmetry, would stay so.
        for &k in active.iter().filter(|&&k| !f.exact[0].is_zero() || k > 0) {
            let nudge =
                Rough::polar(swarm.rough[k].log2().max(-1e12) + 4.0 - precision as f64, 1.0 + k as f64);
            swarm.shift(k, nudge, 2 * precision);
        }
        precision *= 2;
    }
}

impl Swarm<'_> {
    /// The bits by which a disc is smaller than its distance from others, so that Newton's method converges in it.
    fn margin(&self) -> f64 {
        (self.points.len() as f64).log2() + 6.0
    }

    /// The sum of `1/(z − other)`, and a lower bound on the logarithm of the distance to the nearest.
    fn neighbours(&self, k: usize) -> (Rough, f64) {
        let (z, mut sum, mut nearest) = (self.rough[k], Rough::ZERO, i64::MAX);
        for (j, &other) in self.rough.iter().enumerate().filter(|&(j, _)| j != k) {
            let mut gap = z.sub(other);
            if gap.exponent < z.exponent - 20 {
                gap = self.points[k].gap(&self.points[j]);
            }
            (sum, nearest) = (sum.add(gap.inverse()), nearest.min(gap.exponent));
        }
        (sum, nearest as f64 - 0.01)
    }

    fn shift(&mut self, k: usize, amount: Rough, precision: u64) {
        self.points[k] = self.points[k].sub(&amount.into(), precision + 8);
        (self.rough[k], self.radii[k]) = (self.points[k].rough(), f64::INFINITY);
    }

    /// Moves a point, unless it is good enough or as good as this precision allows.
    fn step(&mut self, k: usize, precision: u64, budget: &Budget) -> Result<bool> {
        let sample = self.f.sample(&self.points[k], precision, budget)?;
        let (repulsion, gap) = self.neighbours(k);
        self.radii[k] = sample.radius;
        if sample.is_noise || sample.radius < gap.min(self.rough[k].log2()) - self.margin() - 12.0 {
            return Ok(false);
        }
        let attraction = sample.slope.rough().mul(sample.value.rough().inverse());
        self.shift(k, attraction.sub(repulsion).inverse(), precision);
        Ok(true)
    }
}

/// Points on the circles that the upper hull of the coefficients' sizes suggests. A root at 0 comes first.
fn starting_points(f: &[Rough]) -> Vec<Rough> {
    let slope = |a: usize, b: usize| (f[b].log2() - f[a].log2()) / (b - a) as f64;
    let mut hull: Vec<usize> = Vec::new();
    for k in (0..f.len()).filter(|&k| !f[k].is_zero()) {
        while matches!(hull[..], [.., a, b] if slope(a, b) <= slope(b, k) + 1e-9) {
            hull.pop();
        }
        hull.push(k);
    }
    let mut points = vec![Rough::ZERO; hull.first().copied().unwrap_or(0)];
    for edge in hull.windows(2) {
        let count = edge[1] - edge[0];
        let angle = |k: usize| TAU * (k as f64 + 0.23) / count as f64 + 2.4 * edge[0] as f64;
        points.extend((0..count).map(|k| Rough::polar(-slope(edge[0], edge[1]), angle(k))));
    }
    points
}
