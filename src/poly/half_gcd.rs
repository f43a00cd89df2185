//! K[x] as a Euclidean ring, with the half-gcd: O(M(n) log n) in place of Euclid's O(n²).

use super::dense::{Poly, PolyRing};
use super::division::by_width;
use crate::error::Result;
use crate::num::parallel;
use crate::num::thresholds::{
    BINARY_GCD_DEGREE, GCD_DEGREE, HALF_GCD_DEGREE, PARALLEL_GCD_LENGTH, WIDE_GCD_DEGREE,
    WIDE_HALF_GCD_DEGREE,
};
use crate::ring::{Euclidean, Field, Ring};

/// Two consecutive remainders, or the cofactors that one input has in them.
type Column<E> = [Poly<E>; 2];
/// Steps of Euclid's algorithm, as the images of `(1, 0)` and `(0, 1)`.
type Steps<E> = [Column<E>; 2];
/// Some steps, and the remainders that they lead to.
type Progress<E> = (Steps<E>, Column<E>);

impl<F: Field> Euclidean for PolyRing<F> {
    fn div_rem(&self, a: &Self::Elem, b: &Self::Elem) -> Result<(Self::Elem, Self::Elem)> {
        self.divide(a, b)
    }

    fn normalizing_unit(&self, f: &Self::Elem) -> Result<Self::Elem> {
        Ok(self.constant(f.leading().map_or(Ok(self.base.one()), |leading| self.base.reciprocal(leading))?))
    }

    fn normalize(&self, f: &Self::Elem) -> Result<Self::Elem> {
        self.monic(f)
    }

    fn fast_gcd(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Option<Self::Elem>> {
        if self.base.elements_grow() {
            return Ok(self
                .base
                .polynomial_gcd(a.coefficients(), b.coefficients())?
                .map(|gcd| self.poly(gcd)));
        }
        if a.degree().min(b.degree()) >= BINARY_GCD_DEGREE
            && let Some(binary) = self.as_binary()
        {
            return Ok(binary.fast_gcd(&self.packed(a), &self.packed(b))?.map(|gcd| self.unpacked(&gcd)));
        }
        self.monic(&self.last_remainder([a.clone(), b.clone()], &mut [])?).map(Some)
    }

    fn fast_cofactor(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Option<[Self::Elem; 2]>> {
        if self.base.elements_grow() {
            return Ok(None);
        }
        if a.degree().min(b.degree()) >= BINARY_GCD_DEGREE
            && let Some(binary) = self.as_binary()
        {
            let pair = binary.fast_cofactor(&self.packed(a), &self.packed(b))?;
            return Ok(pair.map(|pair| pair.map(|f| self.unpacked(&f))));
        }
        let mut cofactors = [[self.one(), Poly::ZERO]];
        let gcd = self.last_remainder([a.clone(), b.clone()], &mut cofactors)?;
        let unit = self.normalizing_unit(&gcd)?;
        Ok(Some([self.mul(&gcd, &unit)?, self.mul(&cofactors[0][0], &unit)?]))
    }
}

impl<F: Field> PolyRing<F> {
    /// Runs Euclid's algorithm to its end, and applies the same steps to `followers`.
    fn last_remainder(
        &self,
        mut pair: Column<F::Elem>,
        followers: &mut [Column<F::Elem>],
    ) -> Result<Poly<F::Elem>> {
        while !pair[1].is_zero() {
            self.budget().poll_at(pair[1].len() | if pair[0].len() > 64 { 255 } else { 0 })?;
            self.step(&mut pair, followers)?;
            if pair[1].degree() >= by_width::<F>(*GCD_DEGREE, *WIDE_GCD_DEGREE) {
                let steps;
                (steps, pair) = self.half_gcd(pair)?;
                let images = self.apply(&steps, followers)?;
                followers.clone_from_slice(&images);
            }
        }
        let [gcd, _] = pair;
        Ok(gcd)
    }

    fn step(&self, pair: &mut Column<F::Elem>, followers: &mut [Column<F::Elem>]) -> Result<()> {
        let (quotient, remainder) = self.divide(&pair[0], &pair[1])?;
        pair[0] = std::mem::replace(&mut pair[1], remainder);
        for column in followers {
            let next = self.sub(&column[0], &self.mul(&quotient, &column[1])?)?;
            column[0] = std::mem::replace(&mut column[1], next);
        }
        Ok(())
    }

    /// The steps that take a pair of falling degree to the remainders on either side of half its degree,
    /// and those remainders.
    fn half_gcd(&self, mut pair: Column<F::Elem>) -> Result<Progress<F::Elem>> {
        self.budget().poll()?;
        let half = pair[0].degree().div_ceil(2);
        let mut steps = [[self.one(), Poly::ZERO], [Poly::ZERO, self.one()]];
        if pair[0].degree() < by_width::<F>(*HALF_GCD_DEGREE, *WIDE_HALF_GCD_DEGREE) || pair[1].len() <= half
        {
            while pair[1].len() > half {
                self.step(&mut pair, &mut steps)?;
            }
            return Ok((steps, pair));
        }
        (steps, pair) = self.half_gcd_of_tops(&pair, half)?;
        if pair[1].len() > half {
            self.step(&mut pair, &mut steps)?;
        }
        if pair[1].len() <= half {
            return Ok((steps, pair));
        }
        let (later, pair) = self.half_gcd_of_tops(&pair, 2 * half - pair[0].degree())?;
        let both = self.apply(&later, &steps)?;
        steps.clone_from_slice(&both);
        Ok((steps, pair))
    }

    /// The quotients depend only on the terms above `x^cut`; the lower terms follow by one matrix product.
    fn half_gcd_of_tops(&self, pair: &Column<F::Elem>, cut: usize) -> Result<Progress<F::Elem>> {
        let (steps, tops) = self.half_gcd(pair.each_ref().map(|f| f.shifted_down(cut)))?;
        let lows = self.apply(&steps, &[pair.each_ref().map(|f| self.truncated(f, cut))])?;
        let joined = |k: usize| self.add(&self.shifted_up(&tops[k], cut), &lows[0][k]);
        Ok((steps, [joined(0)?, joined(1)?]))
    }

    /// The matrix product `steps · columns`, transforming each entry once.
    fn apply(&self, steps: &Steps<F::Elem>, columns: &[Column<F::Elem>]) -> Result<Vec<Column<F::Elem>>> {
        if columns.is_empty() {
            return Ok(Vec::new());
        }
        let longest =
            |columns: &[Column<F::Elem>]| columns.iter().flatten().map(Poly::len).max().unwrap_or(0).max(1);
        let (length, budget) = (longest(steps) + longest(columns) - 1, self.budget());
        let Some(fourier) = self.base.fourier(length, 2)? else {
            let entry = |[a, b]: &Column<F::Elem>, k: usize| {
                self.add(&self.mul(&steps[0][k], a)?, &self.mul(&steps[1][k], b)?)
            };
            return columns.iter().map(|column| Ok([entry(column, 0)?, entry(column, 1)?])).collect();
        };
        let (is_long, all) = (length >= *PARALLEL_GCD_LENGTH, [&steps[..], columns].map(<[_]>::as_flattened));
        let inputs: Vec<_> = all.into_iter().flatten().collect();
        let spectra =
            parallel::map_if(is_long, inputs.len(), &|k| fourier.forward(inputs[k].coefficients(), budget))?;
        let entries = parallel::map_if(is_long, 2 * columns.len(), &|k| {
            let (row, column) = (k % 2, &spectra[4 + k / 2 * 2..]);
            let mut sum = column[0].clone();
            fourier.plan().multiply(&mut sum, &spectra[row]);
            fourier.plan().add_product(&mut sum, &spectra[2 + row], &column[1]);
            Ok(self.poly(fourier.backward(sum, 0..length, budget)?))
        })?;
        let mut entries = entries.into_iter();
        Ok(std::iter::from_fn(|| Some([entries.next()?, entries.next()?])).collect())
    }
}
