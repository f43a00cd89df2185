//! The values of elements under all the complex embeddings, from a table of powers in fixed point.

use super::element::Algebraic;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::complex_roots::ComplexRoots;
use crate::num::Int;
use crate::num::ball::{Ball, Balls};

pub(super) struct Embeddings<'a> {
    pub(super) roots: &'a ComplexRoots,
    pub(super) bits: u64,
    /// For each root, the real and the imaginary parts of its powers, within 2 units of `2^-bits`.
    pub(super) powers: Vec<[Vec<Int>; 2]>,
    pub(super) budget: &'a Budget,
}

impl<'a> Embeddings<'a> {
    /// The roots are below `2^root_bits`. `None` if the powers lose too much precision.
    pub(super) fn new(
        roots: &'a ComplexRoots,
        root_bits: f64,
        bits: u64,
        budget: &'a Budget,
    ) -> Result<Option<Self>> {
        let n = roots.len();
        let precision = bits + bits / 8 + (n as f64 * (root_bits + 1.0)) as u64;
        budget.reserve_items((n * n) as u64, 128 + precision as usize / 4)?;
        let (balls, mut powers) = (Balls::new(precision, budget), Vec::new());
        for root in roots.enclose_all(precision, budget)? {
            let (mut power, mut parts) = (balls.int(&Int::ONE)?, [Vec::new(), Vec::new()]);
            for _ in 0..n {
                let Some([re, im]) = power.in_fixed_point(bits) else { return Ok(None) };
                parts[0].push(re);
                parts[1].push(im);
                power = balls.mul(&power, &root)?;
            }
            powers.push(parts);
        }
        Ok(Some(Self { roots, bits, powers, budget }))
    }

    /// The value of `a` where the generator is the root numbered `k`.
    pub(super) fn value(&self, a: &Algebraic, k: usize, balls: &Balls) -> Result<Ball> {
        let blur = a.numerator().iter().fold(Int::ZERO, |sum, c| sum + c.abs()).bits();
        let [re, im] = self.powers[k].each_ref().map(|part| Int::dot(a.numerator(), part, self.budget));
        let numerator = Ball::around(&re? >> blur, Some(&im? >> blur), 3, blur as i64 - self.bits as i64);
        balls.div(&numerator, &balls.int(a.denominator())?)
    }
}
