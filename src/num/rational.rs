//! Rational numbers in lowest terms.

use num_rational::BigRational;

use super::int::Int;
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A fraction in lowest terms with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rational {
    numerator: Int,
    denominator: Int,
}

impl Rational {
    pub(crate) const ZERO: Self = Self { numerator: Int::ZERO, denominator: Int::ONE };
    pub(crate) const ONE: Self = Self { numerator: Int::ONE, denominator: Int::ONE };

    pub(crate) fn new(numerator: Int, denominator: Int, budget: &Budget) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        let gcd = numerator.gcd(&denominator, budget)?;
        let gcd = if denominator.is_negative() { -gcd } else { gcd };
        if gcd.is_one() {
            return Ok(Self { numerator, denominator });
        }
        Ok(Self {
            numerator: numerator.divide(&gcd, budget)?.0,
            denominator: denominator.divide(&gcd, budget)?.0,
        })
    }

    /// `mantissa·2^exponent`, for a non-zero mantissa. It needs no gcd.
    pub(crate) fn dyadic(mantissa: &Int, exponent: i64) -> Self {
        let shift = exponent.unsigned_abs();
        if exponent >= 0 {
            return Self::from(mantissa << shift);
        }
        let common = mantissa.trailing_zeros().min(shift);
        Self { numerator: mantissa >> common, denominator: &Int::ONE << (shift - common) }
    }

    pub(crate) fn numerator(&self) -> &Int {
        &self.numerator
    }

    pub(crate) fn denominator(&self) -> &Int {
        &self.denominator
    }

    pub(crate) fn as_integer(&self) -> Option<&Int> {
        self.denominator.is_one().then_some(&self.numerator)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub(crate) fn is_one(&self) -> bool {
        self.numerator.is_one() && self.denominator.is_one()
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    pub(crate) fn neg(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    pub(crate) fn abs(&self) -> Self {
        Self { numerator: self.numerator.abs(), denominator: self.denominator.clone() }
    }

    pub(crate) fn inverse(&self) -> Option<Self> {
        let numerator = if self.is_negative() { -&self.denominator } else { self.denominator.clone() };
        (!self.is_zero()).then(|| Self { numerator, denominator: self.numerator.abs() })
    }

    pub(crate) fn add(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.denominator == other.denominator {
            return Self::new(&self.numerator + &other.numerator, self.denominator.clone(), budget);
        }
        // Only the denominators' common part can cancel.
        let common = self.denominator.gcd(&other.denominator, budget)?;
        let left = self.denominator.divide(&common, budget)?.0;
        let right = other.denominator.divide(&common, budget)?.0;
        let sum = self.numerator.times(&right, budget)? + other.numerator.times(&left, budget)?;
        let Self { numerator, denominator } = Self::new(sum, common, budget)?;
        Ok(Self { numerator, denominator: denominator.times(&left, budget)?.times(&right, budget)? })
    }

    pub(crate) fn mul(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if let (Some(a), Some(b)) = (self.as_integer(), other.as_integer()) {
            return Ok(Self::from(a.times(b, budget)?));
        }
        let a = Self::new(self.numerator.clone(), other.denominator.clone(), budget)?;
        let b = Self::new(other.numerator.clone(), self.denominator.clone(), budget)?;
        Ok(Self {
            numerator: a.numerator.times(&b.numerator, budget)?,
            denominator: a.denominator.times(&b.denominator, budget)?,
        })
    }

    pub(crate) fn pow(&self, exponent: u64, budget: &Budget) -> Result<Self> {
        Ok(Self {
            numerator: self.numerator.pow(exponent, budget)?,
            denominator: self.denominator.pow(exponent, budget)?,
        })
    }

    /// For a ratio in lowest terms with a positive denominator.
    pub(crate) fn of_big(n: &BigRational) -> Self {
        Self { numerator: n.numer().clone().into(), denominator: n.denom().clone().into() }
    }

    pub(crate) fn to_big(&self) -> BigRational {
        BigRational::new_raw(self.numerator.big().into_owned(), self.denominator.big().into_owned())
    }
}

impl<T: Into<Int>> From<T> for Rational {
    fn from(n: T) -> Self {
        Self { numerator: n.into(), denominator: Int::ONE }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}
