//! Elements of a number field, as polynomials in its generator.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Rational};

/// Integer coefficients over one positive denominator, in lowest terms.
///
/// The derived order is only a way to sort.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Algebraic {
    numerator: Vec<Int>,
    denominator: Int,
}

impl Algebraic {
    pub(crate) const ZERO: Self = Self { numerator: Vec::new(), denominator: Int::ONE };

    /// Cancels common factors. It is an element of any field whose degree is not below the number of coefficients.
    pub(crate) fn from_parts(mut numerator: Vec<Int>, mut denominator: Int, budget: &Budget) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        while numerator.pop_if(|top| top.is_zero()).is_some() {}
        let mut common = denominator.abs();
        for c in numerator.iter().rev() {
            if common.is_one() {
                break;
            }
            common = common.gcd(&c.divide(&common, budget)?.1, budget)?;
        }
        let common = if denominator.is_negative() { -common } else { common };
        if !common.is_one() {
            for c in numerator.iter_mut().chain([&mut denominator]) {
                *c = c.divide(&common, budget)?.0;
            }
        }
        Ok(Self { numerator, denominator })
    }

    /// The polynomial with these rising coefficients.
    pub(crate) fn of_rationals(coefficients: &[Rational], budget: &Budget) -> Result<Self> {
        let denominator =
            coefficients.iter().try_fold(Int::ONE, |all, c| all.lcm(c.denominator(), budget))?;
        let numerator = coefficients.iter().map(|c| c.numerator() * (&denominator / c.denominator()));
        Self::from_parts(numerator.collect(), denominator, budget)
    }

    /// Rising coefficients, the last of which is not zero.
    pub(crate) fn numerator(&self) -> &[Int] {
        &self.numerator
    }

    pub(crate) fn denominator(&self) -> &Int {
        &self.denominator
    }

    pub(crate) fn is_rational(&self) -> bool {
        self.numerator.len() <= 1
    }

    /// The rising coefficients as fractions; none for zero.
    pub(crate) fn coordinates(&self, budget: &Budget) -> Result<Vec<Rational>> {
        self.numerator.iter().map(|c| Rational::new(c.clone(), self.denominator.clone(), budget)).collect()
    }

    pub(super) fn generator() -> Self {
        Self { numerator: vec![Int::ZERO, Int::ONE], denominator: Int::ONE }
    }

    pub(super) fn neg(&self) -> Self {
        Self { numerator: self.numerator.iter().map(|c| -c).collect(), denominator: self.denominator.clone() }
    }

    /// The numerator over a multiple of the denominator.
    pub(super) fn over(&self, denominator: &Int, budget: &Budget) -> Result<Vec<Int>> {
        if *denominator == self.denominator {
            return Ok(self.numerator.clone());
        }
        let scale = denominator.divide(&self.denominator, budget)?.0;
        self.numerator.iter().map(|c| c.times(&scale, budget)).collect()
    }

    pub(super) fn bits(&self) -> u64 {
        self.numerator.iter().chain([&self.denominator]).map(Int::bits).max().unwrap_or(0)
    }
}

impl From<&Rational> for Algebraic {
    fn from(q: &Rational) -> Self {
        let numerator = if q.is_zero() { Vec::new() } else { vec![q.numerator().clone()] };
        Self { numerator, denominator: q.denominator().clone() }
    }
}

pub(super) fn common_denominator<'a>(
    elements: impl IntoIterator<Item = &'a Algebraic>,
    budget: &Budget,
) -> Result<Int> {
    elements.into_iter().try_fold(Int::ONE, |all, a| match a.denominator() {
        own if own.is_one() || *own == all => Ok(all),
        own => all.lcm(own, budget),
    })
}
