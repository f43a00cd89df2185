//! Odd moduli of many words.

use pulp::Arch;
use smallvec::{SmallVec, smallvec};

use super::arithmetic::Arithmetic;
#[cfg(target_arch = "x86_64")]
use super::ifma::Kernel;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::int::Int;
use crate::num::limbs::{add_mod, negated_inverse, reduce_once, sub_mod};

/// Past the inline size, a product dwarfs its allocation.
type Limbs = SmallVec<[u64; 32]>;

pub(crate) struct Long<'a> {
    modulus: &'a Int,
    limbs: Limbs,
    inverse: u64,
    kernel: Option<Kernel>,
    budget: &'a Budget,
}

impl<'a> Long<'a> {
    pub(crate) fn new(modulus: &'a Int, arch: Arch, budget: &'a Budget) -> Self {
        let limbs: Limbs = modulus.limbs().collect();
        Self { modulus, inverse: negated_inverse(limbs[0]), kernel: Kernel::new(&limbs, arch), limbs, budget }
    }

    fn padded(&self, a: &Int) -> Limbs {
        a.limbs().chain(std::iter::repeat(0)).take(self.limbs.len()).collect()
    }

    /// Divides by `R` the product whose column `k`, from word `first` of one factor, is `column(first, k)`.
    #[inline(always)]
    fn reduce(&self, column: impl Fn(usize, usize) -> Column) -> Limbs {
        let (n, length) = (&self.limbs[..], self.limbs.len());
        // The words of the result overwrite those of the quotient as they fall out of use.
        let mut result: Limbs = smallvec![0; length];
        let (words, mut sum) = (&mut result[..], Column::default());
        for k in 0..length {
            sum = sum.plus(column(0, k)).plus(Column::of(&words[..k], &n[1..=k]));
            words[k] = (sum.low as u64).wrapping_mul(self.inverse);
            sum = sum.plus_product(words[k], n[0]).shifted();
        }
        for first in 1..=length {
            sum = sum.plus(column(first, first + length - 1)).plus(Column::of(&words[first..], &n[first..]));
            words[first - 1] = sum.low as u64;
            sum = sum.shifted();
        }
        reduce_once(words, sum.low != 0, n);
        result
    }
}

/// A sum of products of words.
#[derive(Clone, Copy, Default)]
struct Column {
    low: u128,
    high: u64,
}

impl Column {
    /// The sum of products of `a`, rising, with `b`, falling.
    #[inline(always)]
    fn of(a: &[u64], b: &[u64]) -> Self {
        a.iter().zip(b.iter().rev()).fold(Self::default(), |sum, (&a, &b)| sum.plus_product(a, b))
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { low, high: self.high + other.high + u64::from(carry) }
    }

    #[inline(always)]
    fn plus_product(self, a: u64, b: u64) -> Self {
        self.plus(Self { low: u128::from(a) * u128::from(b), high: 0 })
    }

    #[inline(always)]
    fn shifted(self) -> Self {
        Self { low: self.low >> 64 | u128::from(self.high) << 64, high: 0 }
    }
}

impl Arithmetic for Long<'_> {
    type Residue = Limbs;

    fn modulus(&self) -> &Int {
        self.modulus
    }

    fn encode(&self, a: &Int) -> Result<Limbs> {
        let shift = self.kernel.as_ref().map_or(64 * self.limbs.len(), Kernel::radix_bits);
        Ok(self.padded(&(a << shift as u64).divide(self.modulus, self.budget)?.1))
    }

    fn decode(&self, a: &Limbs) -> Result<Int> {
        Ok(Int::from_limbs(false, &self.mul(a, &self.padded(&Int::ONE))?))
    }

    fn add(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let mut sum = Limbs::from_slice(a);
        add_mod(&mut sum, b, &self.limbs);
        sum
    }

    fn sub(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let mut difference = Limbs::from_slice(a);
        sub_mod(&mut difference, b, &self.limbs);
        difference
    }

    fn mul(&self, a: &Limbs, b: &Limbs) -> Result<Limbs> {
        self.budget.poll()?;
        let (a, b) = (&a[..], &b[..]);
        let Some(kernel) = &self.kernel else {
            return Ok(self.reduce(|first, k| Column::of(&a[first..=k - first], &b[first..=k - first])));
        };
        let mut product: Limbs = smallvec![0; a.len()];
        let carry = kernel.mul(a, b, &mut product);
        reduce_once(&mut product, carry, &self.limbs);
        Ok(product)
    }

    fn square(&self, a: &Limbs) -> Result<Limbs> {
        if self.kernel.is_some() {
            return self.mul(a, a);
        }
        self.budget.poll()?;
        let a = &a[..];
        Ok(self.reduce(|first, k| {
            let half = Column::of(&a[first..k.div_ceil(2)], &a[k / 2 + 1..=k - first]);
            let middle = if k % 2 == 0 { a[k / 2] } else { 0 };
            half.plus(half).plus_product(middle, middle)
        }))
    }
}

/// Other processors have no vector kernel.
#[cfg(not(target_arch = "x86_64"))]
enum Kernel {}

#[cfg(not(target_arch = "x86_64"))]
impl Kernel {
    fn new(_: &[u64], _: Arch) -> Option<Self> {
        None
    }

    fn radix_bits(&self) -> usize {
        match *self {}
    }

    fn mul(&self, _: &[u64], _: &[u64], _: &mut [u64]) -> bool {
        match *self {}
    }
}
