//! What generic algorithms may ask of a ring.
//!
//! Elements are plain data in a canonical form, so `==` is equality in the ring. A ring carries the
//! statement's budget, which is why its operations can fail.

use std::fmt::Debug;
use std::ops::Range;
use std::sync::Arc;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::ntt::{Plan, Spectrum};
use crate::num::{Int, Random};

/// A commutative ring with 1.
pub(crate) trait Ring: Clone + Send + Sync {
    type Elem: Clone + PartialEq + Debug + Send + Sync + 'static;

    fn budget(&self) -> &Budget;
    fn zero(&self) -> Self::Elem;
    fn one(&self) -> Self::Elem;
    /// The image of an integer.
    fn int(&self, n: &Int) -> Self::Elem;
    fn is_zero(&self, a: &Self::Elem) -> bool;
    fn neg(&self, a: &Self::Elem) -> Self::Elem;
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem>;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem>;
    /// The inverse of a unit, and `None` for any other element.
    fn inverse(&self, a: &Self::Elem) -> Result<Option<Self::Elem>>;

    fn is_one(&self, a: &Self::Elem) -> bool {
        *a == self.one()
    }

    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.add(a, &self.neg(b))
    }

    /// The `q` with `q·b = a`. It is always found in a domain; elsewhere, when `b` is a unit.
    fn divide_exact(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Option<Self::Elem>> {
        self.inverse(b)?.map(|inverse| self.mul(a, &inverse)).transpose()
    }

    /// The power by the magnitude of `exponent`.
    fn pow(&self, base: &Self::Elem, exponent: &Int) -> Result<Self::Elem> {
        if exponent.is_zero() {
            return Ok(self.one());
        }
        let mut power = base.clone();
        for bit in (0..exponent.bits() - 1).rev() {
            self.budget().poll_at(bit as usize)?;
            power = self.mul(&power, &power)?;
            if exponent.bit(bit) {
                power = self.mul(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Whether elements can grow without bound, so that algorithms must avoid intermediate swell.
    fn elements_grow(&self) -> bool {
        true
    }

    /// Roughly the memory that `a` points to, for results that are checked against the budget as they grow.
    fn heap_bytes(&self, _a: &Self::Elem) -> usize {
        0
    }

    // Bulk hooks. A ring overrides these to plug in its kernel.

    /// `target += a·b`.
    fn add_product(&self, target: &mut Self::Elem, a: &Self::Elem, b: &Self::Elem) -> Result<()> {
        *target = self.add(target, &self.mul(a, b)?)?;
        Ok(())
    }

    /// `target += scale·source`, over the shorter length.
    fn add_scaled(&self, target: &mut [Self::Elem], scale: &Self::Elem, source: &[Self::Elem]) -> Result<()> {
        target.iter_mut().zip(source).try_for_each(|(y, x)| self.add_product(y, scale, x))
    }

    /// The dot product, over the shorter length.
    fn dot(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Result<Self::Elem> {
        let mut sum = self.zero();
        a.iter().zip(b).try_for_each(|(x, y)| self.add_product(&mut sum, x, y))?;
        Ok(sum)
    }

    /// Dot products of a non-empty `row` with each of the columns laid end to end in `columns`.
    fn dots(&self, row: &[Self::Elem], columns: &[Self::Elem]) -> Result<Vec<Self::Elem>> {
        columns.chunks_exact(row.len()).map(|column| self.dot(row, column)).collect()
    }

    /// The product of two non-empty polynomials, if the ring has a better method for their size.
    fn fast_product(&self, _a: &[Self::Elem], _b: &[Self::Elem]) -> Result<Option<Vec<Self::Elem>>> {
        Ok(None)
    }

    /// A cyclic transform of at least `length` points, exact on sums of `summands` products.
    fn fourier(&self, _length: usize, _summands: usize) -> Result<Option<Arc<dyn Fourier<Self::Elem>>>> {
        Ok(None)
    }

    /// The images of many integers.
    fn ints(&self, integers: &[Int]) -> Vec<Self::Elem> {
        integers.iter().map(|n| self.int(n)).collect()
    }

    /// An integer that [`int`](Self::int) sends to `a`, if the ring is a quotient of ZZ. Sums of products of
    /// such integers can then be taken without reducing.
    fn lift(&self, _a: &Self::Elem) -> Option<Int> {
        None
    }
}

/// Transforms of polynomials modulo `x^length − 1`, for algorithms that use one operand many times.
pub(crate) trait Fourier<E>: Send + Sync {
    fn plan(&self) -> &Plan;
    fn forward(&self, coefficients: &[E], budget: &Budget) -> Result<Spectrum>;
    /// Some coefficients of a product or a sum of products.
    fn backward(&self, product: Spectrum, wanted: Range<usize>, budget: &Budget) -> Result<Vec<E>>;
}

/// A domain with division with remainder.
pub(crate) trait Euclidean: Ring {
    fn div_rem(&self, a: &Self::Elem, b: &Self::Elem) -> Result<(Self::Elem, Self::Elem)>;

    /// The unit that turns `a` into its chosen associate: non-negative, or monic.
    fn normalizing_unit(&self, a: &Self::Elem) -> Result<Self::Elem>;

    fn normalize(&self, a: &Self::Elem) -> Result<Self::Elem> {
        self.mul(a, &self.normalizing_unit(a)?)
    }

    /// The gcd, if the ring has something quicker than Euclid's algorithm.
    fn fast_gcd(&self, _a: &Self::Elem, _b: &Self::Elem) -> Result<Option<Self::Elem>> {
        Ok(None)
    }

    /// Likewise the gcd of non-zero elements with Euclid's cofactor of `a`.
    fn fast_cofactor(&self, _a: &Self::Elem, _b: &Self::Elem) -> Result<Option<[Self::Elem; 2]>> {
        Ok(None)
    }
}

/// A field. Where that depends on a modulus, the caller has checked it.
pub(crate) trait Field: Ring {
    /// The number of elements, if it is finite.
    fn order(&self) -> Option<Int>;

    /// A uniform element of a finite field; one of about a million small elements of an infinite one.
    fn random(&self, random: &mut Random) -> Result<Self::Elem>;

    /// The monic gcd of two polynomials, if the field has something better than Euclid's algorithm.
    fn polynomial_gcd(&self, _a: &[Self::Elem], _b: &[Self::Elem]) -> Result<Option<Vec<Self::Elem>>> {
        Ok(None)
    }

    fn div(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        self.mul(a, &self.reciprocal(b)?)
    }

    fn reciprocal(&self, a: &Self::Elem) -> Result<Self::Elem> {
        self.inverse(a)?.ok_or_else(Error::division_by_zero)
    }
}

pub(crate) trait FiniteField: Field {
    fn characteristic(&self) -> Int;

    /// The dimension over the prime field.
    fn degree(&self) -> u64;

    /// The element whose coordinates are the base-p digits of `index`.
    fn element(&self, index: &Int) -> Result<Self::Elem>;

    fn size(&self) -> Int {
        self.order().unwrap_or_default()
    }
}
