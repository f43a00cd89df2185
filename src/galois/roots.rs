//! The roots of a factor as algebraic integers, and numbers computed from them to a proved accuracy.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::ComplexRoots;
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Random, Rational};
use crate::poly::integer::{self, IntPoly};
use crate::ring::Ring;

/// A real and an imaginary part in units of a power of 2, each off by at most [`SLACK`] units.
pub(super) type Fixed = [Int; 2];
pub(super) const SLACK: i64 = 2;

/// The numbers `scale·x − shift`, for the roots `x` of a polynomial. They are integral, and centred on 0.
pub(super) struct Roots<'a> {
    all: &'a ComplexRoots,
    indices: Vec<usize>,
    scale: Int,
    shift: Int,
    pub(super) budget: &'a Budget,
}

impl<'a> Roots<'a> {
    /// The roots of a non-constant `f`, which have these rising `indices` among `all`.
    pub(super) fn new(f: &IntPoly, all: &'a ComplexRoots, indices: Vec<usize>, budget: &'a Budget) -> Self {
        let (n, c) = (f.degree(), f.coefficients());
        let shift = (Int::from(n / 2) - &c[n - 1]) / Int::from(n);
        Self { all, indices, scale: c[n].clone(), shift, budget }
    }

    pub(super) fn len(&self) -> usize {
        self.indices.len()
    }

    pub(super) fn conjugate_of(&self, k: usize) -> usize {
        self.indices.binary_search(&self.all.conjugate_of(self.indices[k])).unwrap_or(k)
    }

    /// The monic polynomial of the scaled and shifted roots, given that of the roots themselves.
    pub(super) fn monic_polynomial(&self, f: &IntPoly) -> Result<IntPoly> {
        let polys = integer::ring(self.budget);
        let (variable, mut sum, mut power) =
            (polys.poly(vec![self.shift.clone(), Int::ONE]), polys.one(), Int::ONE);
        for c in f.coefficients().iter().rev().skip(1) {
            sum = polys.add(&polys.mul(&sum, &variable)?, &polys.constant(c.times(&power, self.budget)?))?;
            power = power.times(&self.scale, self.budget)?;
        }
        Ok(sum)
    }

    /// A `k ≥ 1` such that the scaled and shifted roots are below `2^k` in magnitude.
    pub(super) fn log2_bound(&self) -> Result<f64> {
        let roots = self.approximate(0, 8, |roots, _| Ok(roots.to_vec()))?;
        Ok(roots.iter().map(|[re, im]| (re.abs() + im.abs() + 2 * SLACK).log2() - 8.0).fold(1.0, f64::max))
    }

    /// The root itself, neither scaled nor shifted.
    pub(super) fn original(&self, k: usize, bits: u64) -> Result<Ball> {
        self.all.enclose(self.indices[k], bits, self.budget)
    }

    /// The images of the roots under the Tschirnhaus transformation of this number, of which 0 is the identity.
    pub(super) fn enclose(&self, transformation: usize, bits: u64) -> Result<Vec<Ball>> {
        let bits = bits + self.scale.bits() + self.shift.bits();
        let balls = Balls::new(bits, self.budget);
        let (scale, shift) = (balls.int(&self.scale)?, balls.int(&-&self.shift)?);
        let (mut random, reach) = (Random::new(transformation as u64), 1 + transformation as i64);
        let degree = if transformation == 0 { 0 } else { (transformation + 1).min(self.len()) };
        let mut coefficients: Vec<Int> =
            (0..degree).map(|_| Int::from(random.below(2 * reach as u64) as i64 - reach)).collect();
        // Zero is skipped, as sparse transformations keep the symmetries that they are meant to break.
        coefficients.iter_mut().filter(|c| c.is_zero()).for_each(|c| *c = Int::from(reach));
        coefficients.push(Int::ONE);
        let image = |k| {
            let root = balls.add(&balls.mul(&scale, &self.original(k, bits)?)?, &shift)?;
            if degree == 0 { Ok(root) } else { horner(&coefficients, &root, &balls) }
        };
        (0..self.len()).map(image).collect()
    }

    /// What `compute` makes of the transformed roots, in units of `2^-accuracy`.
    pub(super) fn approximate(
        &self,
        transformation: usize,
        accuracy: u64,
        compute: impl Fn(&[Ball], &Balls) -> Result<Vec<Ball>>,
    ) -> Result<Vec<Fixed>> {
        let mut guard = 64;
        loop {
            let bits = accuracy + guard;
            let values = compute(&self.enclose(transformation, bits)?, &Balls::new(bits, self.budget))?;
            let rounded = values.iter().map(|value| fixed(value, accuracy, self.budget));
            if let Some(rounded) = rounded.collect::<Result<_>>()? {
                return Ok(rounded);
            }
            let size = values.iter().filter_map(Ball::log2_bound).max().unwrap_or(0);
            guard = (2 * guard).max(size.max(0) as u64 + 64);
        }
    }
}

/// A ball in units of `2^-accuracy`, if it is narrow enough.
pub(super) fn fixed(ball: &Ball, accuracy: u64, budget: &Budget) -> Result<Option<Fixed>> {
    let floor = |end: &Rational| &(end.numerator() << accuracy) >> (end.denominator().bits() - 1);
    let part = |[low, high]: &[Rational; 2]| Some(floor(low)).filter(|low| floor(high) - low < SLACK);
    Ok(Balls::new(accuracy, budget).bounds(ball)?.and_then(|[re, im]| Some([part(&re)?, part(&im)?])))
}

/// The integer nearest to a number in units of `2^-accuracy`.
pub(super) fn nearest(value: &Int, accuracy: u64) -> Int {
    &(value + (&Int::ONE << (accuracy - 1))) >> accuracy
}

pub(super) fn horner(coefficients: &[Int], x: &Ball, balls: &Balls) -> Result<Ball> {
    let step = |sum: Ball, c| balls.add(&balls.mul(&sum, x)?, &balls.int(c)?);
    coefficients.iter().rev().try_fold(balls.int(&Int::ZERO)?, step)
}

/// For each of some coprime squarefree `factors`, the places of its roots in a list of all their roots.
pub(super) fn distribute(
    factors: &[IntPoly],
    conjugates: &[usize],
    enclose: impl Fn(u64) -> Result<Vec<Ball>>,
    budget: &Budget,
) -> Result<Vec<Vec<usize>>> {
    let mut left: Vec<usize> = (0..conjugates.len()).collect();
    let (mut shares, mut bits, mut values) = (Vec::new(), 0, Vec::new());
    while let [factor, _, ..] = &factors[shares.len()..] {
        if values.is_empty() {
            bits = (2 * bits).max(64 + 2 * factor.degree() as u64);
            values = enclose(bits)?;
        }
        let (balls, mut share) = (Balls::new(bits, budget), Vec::new());
        for &k in left.iter().filter(|&&k| k <= conjugates[k]) {
            if share.len() <= factor.degree()
                && !horner(factor.coefficients(), &values[k], &balls)?.excludes_zero()
            {
                share.push(k);
                share.extend((conjugates[k] != k).then_some(conjugates[k]));
            }
        }
        if share.len() == factor.degree() {
            share.sort_unstable();
            left.retain(|k| share.binary_search(k).is_err());
            shares.push(share);
        } else {
            values.clear();
        }
    }
    shares.push(left);
    Ok(shares)
}
