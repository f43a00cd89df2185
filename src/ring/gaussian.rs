//! The Gaussian integers ZZ[i].

use super::traits::{Euclidean, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Gaussian {
    pub(crate) re: Int,
    pub(crate) im: Int,
}

impl Gaussian {
    pub(crate) fn new(re: impl Into<Int>, im: impl Into<Int>) -> Self {
        Self { re: re.into(), im: im.into() }
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self::new(self.re.clone(), -&self.im)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct GaussianIntegers<'b>(pub(crate) &'b Budget);

impl GaussianIntegers<'_> {
    pub(crate) fn norm(&self, z: &Gaussian) -> Result<Int> {
        Ok(z.re.times(&z.re, self.0)? + z.im.times(&z.im, self.0)?)
    }
}

impl Ring for GaussianIntegers<'_> {
    type Elem = Gaussian;

    fn budget(&self) -> &Budget {
        self.0
    }

    fn zero(&self) -> Gaussian {
        Gaussian::new(0, 0)
    }

    fn one(&self) -> Gaussian {
        Gaussian::new(1, 0)
    }

    fn int(&self, n: &Int) -> Gaussian {
        Gaussian::new(n.clone(), 0)
    }

    fn is_zero(&self, z: &Gaussian) -> bool {
        z.re.is_zero() && z.im.is_zero()
    }

    fn neg(&self, z: &Gaussian) -> Gaussian {
        Gaussian::new(-&z.re, -&z.im)
    }

    fn add(&self, a: &Gaussian, b: &Gaussian) -> Result<Gaussian> {
        Ok(Gaussian::new(&a.re + &b.re, &a.im + &b.im))
    }

    fn mul(&self, a: &Gaussian, b: &Gaussian) -> Result<Gaussian> {
        let times = |x: &Int, y: &Int| x.times(y, self.0);
        Ok(Gaussian::new(
            times(&a.re, &b.re)? - times(&a.im, &b.im)?,
            times(&a.re, &b.im)? + times(&a.im, &b.re)?,
        ))
    }

    fn inverse(&self, z: &Gaussian) -> Result<Option<Gaussian>> {
        Ok(self.norm(z)?.is_one().then(|| z.conjugate()))
    }

    fn divide_exact(&self, a: &Gaussian, b: &Gaussian) -> Result<Option<Gaussian>> {
        let division = (!self.is_zero(b)).then(|| self.div_rem(a, b)).transpose()?;
        Ok(division.filter(|(_, remainder)| self.is_zero(remainder)).map(|(quotient, _)| quotient))
    }
}

impl Euclidean for GaussianIntegers<'_> {
    /// The quotient is the nearest Gaussian integer, halves rounded up, so each class has one remainder.
    fn div_rem(&self, a: &Gaussian, b: &Gaussian) -> Result<(Gaussian, Gaussian)> {
        let (scaled, norm) = (self.mul(a, &b.conjugate())?, self.norm(b)?);
        let nearest =
            |part: &Int| ((part << 1) + &norm).divide(&(&norm << 1), self.0).map(|division| division.0);
        let quotient = Gaussian::new(nearest(&scaled.re)?, nearest(&scaled.im)?);
        let remainder = self.sub(a, &self.mul(&quotient, b)?)?;
        Ok((quotient, remainder))
    }

    /// The chosen associate lies in the first quadrant: `re > 0` and `im ≥ 0`.
    fn normalizing_unit(&self, z: &Gaussian) -> Result<Gaussian> {
        Ok(match z {
            _ if z.im.is_positive() && !z.re.is_positive() => Gaussian::new(0, -1),
            _ if z.re.is_negative() && !z.im.is_positive() => Gaussian::new(-1, 0),
            _ if z.im.is_negative() => Gaussian::new(0, 1),
            _ => self.one(),
        })
    }
}
