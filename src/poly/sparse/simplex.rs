//! Products of polynomials that are dense up to a total degree, by evaluation and interpolation.
//!
//! Kronecker's substitution fills a box, which is `n!` times larger than a simplex in `n` variables. Here
//! the exponents themselves serve as the points.

use super::slabs::{Image, View};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::SIMPLEX_DEGREE;
use crate::num::word::large_primes;
use crate::num::{Int, Modulus, Remainders, parallel};

/// One variable: the step in the numbers of monomials, and the degree of the product.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub(super) stride: u64,
    pub(super) degree: u64,
}

/// The monomials of a box up to a total degree. The axes have falling strides.
pub(super) struct Simplex {
    axes: Vec<Axis>,
    total: u64,
    /// How many monomials have each total degree.
    counts: Vec<f64>,
}

/// The numbers of some monomials, falling, and their coefficients.
pub(super) type Numbered<'a> = (&'a [u64], &'a [Int]);

impl Simplex {
    /// `None` where the method cannot pay.
    pub(super) fn new(axes: Vec<Axis>, total: u64) -> Option<Self> {
        if axes.len() < 2 || total > SIMPLEX_DEGREE {
            return None;
        }
        let mut counts = vec![0.0; total as usize + 1];
        counts[0] = 1.0;
        for axis in &axes {
            // Multiplies by (1 − t^(degree + 1))/(1 − t).
            let side = axis.degree as usize + 1;
            (side..counts.len()).rev().for_each(|k| counts[k] -= counts[k - side]);
            (1..counts.len()).for_each(|k| counts[k] += counts[k - 1]);
        }
        Some(Self { axes, total, counts }).filter(|simplex| simplex.cells() < f64::from(u32::MAX))
    }

    fn cells(&self) -> f64 {
        self.counts.iter().sum()
    }

    fn primes_for(bits: f64) -> usize {
        ((bits + 2.0) / 61.0).ceil() as usize
    }

    /// A bound on the bits in the product's coefficients, if this method beats the schoolbook's and Kronecker's.
    pub(super) fn bits_if_cheapest(&self, a: &[Int], b: &[Int], box_cells: u64) -> Option<f64> {
        let [a_bits, b_bits] = [a, b].map(|f| f.iter().map(Int::bits).max().unwrap_or(0) as f64);
        let bits = a_bits + b_bits + (a.len().min(b.len()) as f64).log2();
        let each = if a_bits.max(b_bits) < 64.0 { 4.0 } else { 150.0 + a_bits * b_bits / 2048.0 };
        let (schoolbook, kronecker) =
            (a.len() as f64 * b.len() as f64 * each, box_cells as f64 * (60.0 + 1.5 * bits));
        (self.cost(bits) < schoolbook.min(kronecker)).then_some(bits)
    }

    /// Roughly the processor cycles of a product whose coefficients have `bits` bits.
    fn cost(&self, bits: f64) -> f64 {
        let (primes, axes) = (Self::primes_for(bits) as f64, self.axes.len() as f64);
        let steps: f64 = (0..).zip(&self.counts).map(|(degree, count)| f64::from(degree) * count).sum();
        let calls: f64 = self.axes.iter().map(|axis| (axis.degree * axis.degree) as f64).sum();
        primes * (3.0 * steps + 120.0 * calls)
            + self.cells() * (axes * (30.0 + 20.0 * primes) + 3.0 * primes * primes)
    }

    /// The terms of the product, falling, whose coefficients have at most `bits` bits. Some may be zero.
    pub(super) fn product(
        &self,
        a: Numbered,
        b: Numbered,
        bits: f64,
        budget: &Budget,
    ) -> Result<(Vec<u64>, Vec<Int>)> {
        let primes: Vec<Modulus> = large_primes().take(Self::primes_for(bits)).collect();
        budget.reserve(self.cells() * (160 + 4 * self.axes.len() + 16 * primes.len()) as f64)?;
        let (mut numbers, degrees) = self.monomials(budget)?;
        let (first, views) = self.views(&numbers, &degrees, budget)?;
        let places = |terms: Numbered| -> Vec<u32> {
            terms.0.iter().map(|number| first[numbers.partition_point(|other| other < number)]).collect()
        };
        let (a_places, b_places) = (places(a), places(b));
        let images = parallel::map(primes.len(), &|k| {
            let image = Image { prime: primes[k], views: &views, budget };
            let (mut values, factor) = (image.values(&a_places, a.1)?, image.values(&b_places, b.1)?);
            values.iter_mut().zip(factor).for_each(|(x, y)| *x = image.prime.mul(*x, y));
            image.coefficients(values)
        })?;
        let remainders = Remainders::new(&primes, budget)?;
        let parts: Vec<&[u32]> = first.rchunks(1 << 12).collect();
        let parts = parallel::map(parts.len(), &|k| {
            budget.poll()?;
            let value = |&place: &u32| remainders.value(images.iter().map(|image| image[place as usize]));
            Ok(parts[k].iter().rev().map(value).collect::<Vec<_>>())
        })?;
        let mut coefficients = Vec::with_capacity(numbers.len());
        parts.into_iter().for_each(|part| coefficients.extend(part));
        numbers.reverse();
        Ok((numbers, coefficients))
    }

    /// The number of each monomial, rising, and its total degree.
    fn monomials(&self, budget: &Budget) -> Result<(Vec<u64>, Vec<u16>)> {
        let mut all = (vec![0], vec![0]);
        for axis in &self.axes {
            let mut longer = (Vec::new(), Vec::new());
            for (turn, (&number, &degree)) in all.0.iter().zip(&all.1).enumerate() {
                budget.poll_at(turn)?;
                let powers = 0..axis.degree.min(self.total - u64::from(degree)) + 1;
                longer.extend(powers.map(|power| (number + power * axis.stride, degree + power as u16)));
            }
            all = longer;
        }
        Ok(all)
    }

    /// The place of each monomial along the first axis, and the view along each axis.
    fn views(&self, numbers: &[u64], degrees: &[u16], budget: &Budget) -> Result<(Vec<u32>, Vec<View>)> {
        let (mut views, mut later) = (Vec::new(), Vec::new());
        for axis in self.axes.iter().rev() {
            let (starts, places) = self.arranged(*axis, numbers, degrees, budget)?;
            let mut next = vec![0; later.len()];
            places.iter().zip(later).for_each(|(&place, moved)| next[place as usize] = moved);
            views.push(View { starts, next });
            later = places;
        }
        views.reverse();
        Ok((later, views))
    }

    /// Where each slab along `axis` starts, and the place of each monomial. The longest lines come first.
    fn arranged(
        &self,
        axis: Axis,
        numbers: &[u64],
        degrees: &[u16],
        budget: &Budget,
    ) -> Result<(Vec<usize>, Vec<u32>)> {
        // How many lines start at a monomial of less than each degree: the counts over 1 − t^side.
        let mut ranks: Vec<u32> =
            std::iter::once(0).chain(self.counts.iter().map(|&count| count as u32)).collect();
        let side = axis.degree as usize + 1;
        (side..ranks.len()).for_each(|k| ranks[k] += ranks[k - side]);
        let mut starts = vec![0];
        for power in 0..=axis.degree.min(self.total) {
            starts.push(starts[power as usize] + ranks[(self.total - power) as usize + 1] as usize);
        }
        let (mut places, mut powers) =
            (Vec::<u32>::with_capacity(numbers.len()), Vec::<u16>::with_capacity(numbers.len()));
        let mut below = 0;
        for (cell, (&number, &degree)) in numbers.iter().zip(degrees).enumerate() {
            budget.poll_at(cell)?;
            while numbers[below] + axis.stride < number {
                below += 1;
            }
            if numbers[below] + axis.stride == number && degrees[below] + 1 == degree {
                let power = usize::from(powers[below]);
                places.push(places[below] + (starts[power + 1] - starts[power]) as u32);
                powers.push(powers[below] + 1);
            } else {
                places.push(ranks[usize::from(degree)]);
                powers.push(0);
                ranks[usize::from(degree)] += 1;
            }
        }
        Ok((starts, places))
    }
}
