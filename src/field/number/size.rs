//! How large algebraic numbers are, and which integers clear their denominators.

use super::element::Algebraic;
use super::field::NumberField;
use crate::arith::remove_factor;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::NUMBER_TRIAL_PRIMES;
use crate::num::{Int, Rational, word};
use crate::poly::Poly;

/// The base-2 logarithm of a bound on the roots of a monic polynomial, given those of its rising coefficients.
pub(super) fn root_bits(lower: &[f64]) -> f64 {
    let terms = || lower.iter().rev().zip(1..).map(|(&bits, k)| (bits, f64::from(k)));
    // Cauchy's bound is where the leading term outweighs the others, and it is less than twice this.
    let mut bound = terms().map(|(bits, k)| bits / k).fold(0.0, f64::max) + 1.0;
    for step in (1..12).map(|k| 0.5f64.powi(k)) {
        if terms().map(|(bits, k)| (bits - k * (bound - step)).exp2()).sum::<f64>() < 0.999 {
            bound -= step;
        }
    }
    bound
}

pub(super) fn log2(n: &Int) -> f64 {
    if n.is_zero() { f64::NEG_INFINITY } else { n.log2() }
}

/// A positive `s`, usually the least, such that `s^weight` is a multiple of each number.
pub(super) fn least_scale(mut demands: Vec<(u64, Int)>, budget: &Budget) -> Result<Int> {
    demands.retain(|demand| !demand.1.is_one());
    demands.sort();
    let mut scale = Int::ONE;
    for (weight, number) in demands {
        let mut rest = number;
        for _ in 0..weight {
            rest = &rest / rest.gcd(&scale, budget)?;
        }
        for p in word::primes_from(2).take_while(|&p| p < NUMBER_TRIAL_PRIMES).map(Int::from) {
            if rest.is_one() || weight == 1 {
                break;
            }
            let exponent;
            (exponent, rest) = remove_factor(&rest, &p, budget)?;
            scale = scale * p.pow(exponent.div_ceil(weight), budget)?;
        }
        let mut root = rest.clone();
        for degree in (2..=weight.min(rest.bits() / 8)).rev() {
            if let Some(exact) = rest.exact_root(degree, budget)? {
                root = exact;
                break;
            }
        }
        scale = scale * root;
    }
    Ok(scale)
}

/// What the minimal polynomial tells of a number.
pub(super) struct Size {
    /// The base-2 logarithm of a bound on the conjugates.
    pub(super) bits: f64,
    /// The number times `s` is an algebraic integer when `s^weight` is a multiple of each of these.
    pub(super) demands: Vec<(u64, Int)>,
}

impl NumberField<'_> {
    pub(super) fn size(&self, a: &Algebraic) -> Result<Size> {
        let mut lower = self.minimal_polynomial(a)?;
        lower.pop();
        let bits = |c: &Rational| log2(c.numerator()) - c.denominator().log2();
        Ok(Size {
            bits: root_bits(&lower.iter().map(bits).collect::<Vec<_>>()),
            demands: (1..).zip(lower.iter().rev().map(|c| c.denominator().clone())).collect(),
        })
    }

    /// The base-2 logarithm of a bound on the sum of the magnitudes of the coefficients, under any embedding.
    pub(super) fn length_bits(&self, f: &Poly<Algebraic>) -> f64 {
        let (root, mut terms) = (self.generator_bits(), Vec::new());
        for a in f.coefficients() {
            terms.extend(
                a.numerator()
                    .iter()
                    .zip(0..)
                    .map(|(c, k)| log2(c) + f64::from(k) * root - a.denominator().log2()),
            );
        }
        let largest = terms.iter().copied().fold(0.0, f64::max);
        largest + terms.iter().map(|term| (term - largest).exp2()).sum::<f64>().log2() + 0.01
    }

    /// The base-2 logarithm of a bound on the conjugates of the generator.
    pub(super) fn generator_bits(&self) -> f64 {
        root_bits(&self.modulus()[..self.degree()].iter().map(log2).collect::<Vec<_>>())
    }
}
