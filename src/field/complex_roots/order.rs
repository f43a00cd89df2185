//! Which roots share their real part. Numbers tell unequal ones apart; equal ones need a proof.
//!
//! Roots are multiplied by the leading coefficient, which makes their sums algebraic integers.

use super::disc::Disc;
use super::horner::Horner;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::poly::{integer, real_roots};
use crate::ring::Ring;

/// Two approximations of one sum of two roots differ by less than this many units.
const BLUR: i64 = 8;

/// A real and an imaginary part, in units of `2^-bits`.
type Point = [Int; 2];

/// The places in `upper` of the roots with each real part, by rising real part. A bound on the degree of the
/// splitting field, where one is known, makes the proof far shorter.
pub(super) fn columns(
    f: &Horner,
    real: &mut [Disc],
    upper: &mut [Disc],
    field_degree: Option<u64>,
    budget: &Budget,
) -> Result<Vec<Vec<usize>>> {
    let mut bits = 8;
    loop {
        let above = scaled(f, upper, bits, budget)?;
        let columns = runs((0..above.len()).collect(), |&k| &above[k][0] * 2);
        let mut settled = true;
        for column in columns.iter().filter(|column| column.len() > 1) {
            settled = settled
                && bits > 8
                && on_rational_line(f, &(&above[column[0]][0] * 2), column.len(), bits, budget)?;
        }
        if settled {
            return Ok(columns);
        }
        let mut needed = u64::MAX;
        if bits > 128 {
            let mut points = scaled(f, real, bits, budget)?;
            points.extend(above.into_iter().flat_map(|[re, im]| [[re.clone(), -&im], [re, im]]));
            let clusters = Clusters::of_sums(&points, bits, budget)?;
            // A difference of two sums is below 2^height, so if it is not 0, its norm keeps it from being tiny.
            let by_norm = field_degree
                .map_or(u64::MAX, |degree| degree.saturating_mul(clusters.height + 1).saturating_add(64));
            needed = clusters.bits_needed().min(by_norm);
            if bits >= by_norm || (bits >= needed && clusters.are_points(budget)?) {
                return Ok(columns);
            }
        }
        bits = if needed > bits { needed.min(8 * bits) } else { 2 * bits };
    }
}

/// Each part is within 1.5 units.
fn scaled(f: &Horner, discs: &mut [Disc], bits: u64, budget: &Budget) -> Result<Vec<Point>> {
    let leading = f.exact[f.degree()].abs();
    let fine = leading.bits() + 3;
    let point = |disc: &mut Disc| {
        disc.refine(f, bits + fine, budget)?;
        let z = disc.centre.in_units(-((bits + fine) as i64));
        Ok([z.re, z.im].map(|part| &(part * &leading) >> fine))
    };
    discs.iter_mut().map(point).collect()
}

/// Sorts by a key, and cuts wherever neighbours surely differ.
fn runs<T>(items: Vec<T>, key: impl Fn(&T) -> Int) -> Vec<Vec<T>> {
    let mut keyed: Vec<(Int, T)> = items.into_iter().map(|item| (key(&item), item)).collect();
    keyed.sort_by(|a, b| a.0.cmp(&b.0));
    let (mut runs, mut last): (Vec<Vec<T>>, _) = (Vec::new(), Int::ZERO);
    for (key, item) in keyed {
        match runs.last_mut() {
            Some(run) if &key - &last <= BLUR => run.push(item),
            _ => runs.push(vec![item]),
        }
        last = key;
    }
    runs
}

/// The nearest integer, and the distance to it in units.
fn nearest(units: &Int, bits: u64) -> (Int, Int) {
    let whole = &(&(units >> (bits - 1)) + 1) >> 1;
    let distance = (units - (&whole << bits)).abs();
    (whole, distance)
}

/// Whether `sum` is an integer, which is the sum with its conjugate of exactly `count` roots above the axis.
fn on_rational_line(f: &Horner, sum: &Int, count: usize, bits: u64, budget: &Budget) -> Result<bool> {
    let (whole, distance) = nearest(sum, bits);
    if distance > BLUR / 2 {
        return Ok(false);
    }
    // f((whole + t)/scale), then its real and imaginary parts at t = iy.
    let (polys, scale) = (integer::ring(budget), f.exact[f.degree()].abs() * 2);
    let (line, mut moved, mut power) = (polys.poly(vec![whole, Int::ONE]), polys.zero(), Int::ONE);
    for c in f.exact.iter().rev() {
        budget.poll()?;
        moved = polys.add(&polys.mul(&moved, &line)?, &polys.constant(c * &power))?;
        power = power * &scale;
    }
    let part = |signs: [i64; 4]| {
        polys.poly(moved.coefficients().iter().enumerate().map(|(k, c)| c * signs[k % 4]).collect())
    };
    let common = integer::primitive_gcd(&part([1, 0, -1, 0]), &part([0, 1, 0, -1]), budget)?;
    Ok(real_roots::count(&common, budget)? / 2 == count)
}

/// The sums of two roots, gathered where the precision cannot tell them apart.
struct Clusters {
    /// One member of each cluster above the axis, and the real part of each on it.
    members: Vec<Point>,
    bits: u64,
    /// Every sum is below `2^(height − 1)`.
    height: u64,
    count: u64,
    sums: u64,
}

impl Clusters {
    fn of_sums(points: &[Point], bits: u64, budget: &Budget) -> Result<Self> {
        let size = points.iter().flatten().map(Int::bits).max().unwrap_or(0).max(bits);
        let sums = (points.len() * points.len() / 2) as u64;
        budget.reserve_items(sums, 200 + size as usize / 4)?;
        let pairs = (0..points.len()).flat_map(|i| (0..i).map(move |j| [i, j])).collect();
        let part = |&[i, j]: &[usize; 2], axis: usize| &points[i][axis] + &points[j][axis];
        let (mut members, mut count) = (Vec::new(), 0);
        for column in runs(pairs, |pair| part(pair, 0)) {
            budget.poll()?;
            for cluster in runs(column, |pair| part(pair, 1)) {
                count += 1;
                if !part(&cluster[cluster.len() - 1], 1).is_negative() {
                    members.push([part(&cluster[0], 0), part(&cluster[0], 1).max(Int::ZERO)]);
                }
            }
        }
        Ok(Self { members, bits, height: size - bits + 3, count, sums })
    }

    /// A bound on the bits that errors gain in a product over the clusters, or in its value at a sum.
    fn growth(&self) -> u64 {
        self.count * self.height + 2 * u64::from(self.sums.max(1).ilog2()) + 16
    }

    fn bits_needed(&self) -> u64 {
        2 * self.growth() + 8
    }

    /// Whether each cluster is proved to be a single number.
    ///
    /// Suppose that the polynomial with one root in each is very near one with integer coefficients. The value of
    /// that at a sum is an algebraic integer whose conjugates are all below 1, so it is 0. There are then no more
    /// sums than clusters.
    fn are_points(&self, budget: &Budget) -> Result<bool> {
        let (polys, bits) = (integer::ring(budget), self.bits);
        Int::reserve_bits(self.count as f64 * bits as f64, budget)?;
        let factor = |[re, im]: &Point| match im.is_zero() {
            true => polys.poly(vec![-re, &Int::ONE << bits]),
            false => polys.poly(vec![&(re * re + im * im) >> bits, re * -2, &Int::ONE << bits]),
        };
        let mut level: Vec<_> = self.members.iter().map(factor).collect();
        while level.len() > 1 {
            let product = |pair: &[_]| match pair {
                [a, b] => Ok(polys.map(&polys.mul(a, b)?, |c| c >> bits)),
                _ => polys.product_of(pair),
            };
            level = level.chunks(2).map(product).collect::<Result<_>>()?;
        }
        let is_whole = |c: &Int| nearest(c, bits).1.bits() <= self.growth();
        Ok(level.iter().all(|product| product.coefficients().iter().all(is_whole)))
    }
}
