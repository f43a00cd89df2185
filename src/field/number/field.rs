//! The field QQ[t]/(T), and its arithmetic.

use std::sync::{Arc, OnceLock};

use super::element::{Algebraic, common_denominator};
use super::gcd;
use super::order::Order;
use crate::budget::Budget;
use crate::error::{Error, Result, cached};
use crate::field::relation::Fractions;
use crate::num::{Int, Random, Rational};
use crate::poly::PolyRing;
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Field, Ring};

/// Its clones share what has been precomputed.
#[derive(Clone)]
pub(crate) struct NumberField<'b> {
    pub(super) order: Arc<Order>,
    inverse_different: Arc<OnceLock<Algebraic>>,
    pub(super) budget: &'b Budget,
}

impl<'b> NumberField<'b> {
    /// From the rising coefficients of `T`, which is monic and irreducible.
    pub(crate) fn new(modulus: &[Int], budget: &'b Budget) -> Self {
        let order = Arc::new(Order::new(integer::ring(budget).poly(modulus.to_vec())));
        Self { order, inverse_different: Arc::default(), budget }
    }

    pub(crate) fn modulus(&self) -> &[Int] {
        self.order.modulus.coefficients()
    }

    pub(crate) fn degree(&self) -> usize {
        self.order.modulus.degree()
    }

    pub(crate) fn generator(&self) -> Algebraic {
        match self.modulus() {
            [constant, _] => self.int(&-constant),
            _ => Algebraic::generator(),
        }
    }

    pub(crate) fn rational(&self, q: &Rational) -> Algebraic {
        q.into()
    }

    /// The value at the generator of a polynomial of any degree, over a denominator.
    pub(crate) fn element(&self, numerator: Vec<Int>, denominator: Int) -> Result<Algebraic> {
        Algebraic::from_parts(self.order.reduce(numerator, self.budget)?, denominator, self.budget)
    }

    /// `T′(t)`. Its product with any algebraic integer of the field is in ZZ[t], with small coefficients.
    pub(super) fn different(&self) -> Result<Algebraic> {
        self.element(
            integer::ring(self.budget).derivative(&self.order.modulus)?.into_coefficients(),
            Int::ONE,
        )
    }

    /// The quotient of a polynomial in the generator by `T′(t)·denominator`.
    pub(super) fn over_different(&self, numerator: Vec<Int>, denominator: Int) -> Result<Algebraic> {
        let inverse = cached(&self.inverse_different, || self.reciprocal(&self.different()?))?;
        let product = integer::ring(self.budget)
            .mul(&integer::ring(self.budget).poly(numerator), &self.lift(inverse))?;
        self.element(product.into_coefficients(), denominator * inverse.denominator())
    }

    fn lift(&self, a: &Algebraic) -> IntPoly {
        integer::ring(self.budget).poly(a.numerator().to_vec())
    }

    /// The value here of the polynomial `a` at `image`: so the image of an element of another field under the
    /// embedding that sends its generator there. By Paterson and Stockmeyer's method, in 2√n products.
    pub(crate) fn evaluate(&self, a: &Algebraic, image: &Algebraic) -> Result<Algebraic> {
        if a.is_rational() || *image == Algebraic::generator() {
            return self.element(a.numerator().to_vec(), a.denominator().clone());
        }
        let stride = a.numerator().len().isqrt();
        let mut powers = vec![self.one(), image.clone()];
        for k in 1..stride {
            powers.push(self.mul(&powers[k], image)?);
        }
        let denominator = common_denominator(&powers[..stride], self.budget)?;
        let rows = powers[..stride].iter().map(|power| power.over(&denominator, self.budget));
        let (rows, mut value) = (rows.collect::<Result<Vec<_>>>()?, self.zero());
        for block in a.numerator().chunks(stride).rev() {
            let mut sum = vec![Int::ZERO; self.degree()];
            for (c, row) in block.iter().zip(&rows).filter(|(c, _)| !c.is_zero()) {
                self.budget.poll()?;
                integer::ring(self.budget).base.add_scaled(&mut sum, c, row)?;
            }
            value =
                self.add(&self.mul(&value, &powers[stride])?, &self.element(sum, denominator.clone())?)?;
        }
        self.element(value.numerator().to_vec(), value.denominator() * a.denominator())
    }

    /// `a/b` for a non-zero `b`, from as many primes as the size of the answer needs.
    fn quotient(&self, a: &Algebraic, b: &Algebraic) -> Result<Algebraic> {
        match (b.numerator(), self.modulus()) {
            ([c], _) => return self.mul(a, &self.element(vec![b.denominator().clone()], c.clone())?),
            ([x, y], [q, p, _]) => {
                let conjugate = self.element(vec![x - p * y, -y], Int::ONE)?;
                let norm = self.element(vec![x * x - p * x * y + q * y * y], b.denominator().clone())?;
                return self.quotient(&self.mul(a, &conjugate)?, &norm);
            }
            _ => {}
        }
        let mut fractions = Fractions::new();
        for image in self.order.images(self.budget) {
            let image = image?;
            let Some((x, y)) = image.of(a).zip(image.of(b)) else { continue };
            let Some(inverse) = image.ring.inverse(&y)? else { continue };
            let residues = image.vector(&image.ring.mul(&x, &inverse)?);
            if let Some((numerator, denominator)) = fractions.absorb(&image.prime, &residues, self.budget)? {
                let candidate = self.element(numerator, denominator)?;
                if self.mul(&candidate, b)? == *a {
                    return Ok(candidate);
                }
            }
        }
        Err(Error::out_of_primes())
    }

    /// One long integer polynomial with a block for each coefficient, and their common denominator.
    fn spread(&self, f: &[Algebraic], stride: usize) -> Result<(IntPoly, Int)> {
        let (denominator, mut flat) = (common_denominator(f, self.budget)?, Vec::new());
        self.budget
            .reserve_items((f.len() * stride) as u64, size_of::<Int>() + denominator.bits() as usize / 8)?;
        for (k, c) in f.iter().enumerate() {
            flat.resize(k * stride, Int::ZERO);
            flat.extend(c.over(&denominator, self.budget)?);
        }
        Ok((integer::ring(self.budget).poly(flat), denominator))
    }
}

impl Ring for NumberField<'_> {
    type Elem = Algebraic;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn zero(&self) -> Algebraic {
        Algebraic::ZERO
    }

    fn one(&self) -> Algebraic {
        self.int(&Int::ONE)
    }

    fn int(&self, n: &Int) -> Algebraic {
        self.rational(&n.clone().into())
    }

    fn is_zero(&self, a: &Algebraic) -> bool {
        a.numerator().is_empty()
    }

    fn neg(&self, a: &Algebraic) -> Algebraic {
        a.neg()
    }

    fn add(&self, a: &Algebraic, b: &Algebraic) -> Result<Algebraic> {
        let (short, long) = if a.numerator().len() < b.numerator().len() { (a, b) } else { (b, a) };
        if self.is_zero(short) {
            return Ok(long.clone());
        }
        let denominator = common_denominator([a, b], self.budget)?;
        let mut sum = long.over(&denominator, self.budget)?;
        sum.iter_mut().zip(&short.over(&denominator, self.budget)?).for_each(|(x, y)| *x += y);
        Algebraic::from_parts(sum, denominator, self.budget)
    }

    fn mul(&self, a: &Algebraic, b: &Algebraic) -> Result<Algebraic> {
        if self.is_one(a) || self.is_one(b) {
            return Ok(if self.is_one(a) { b } else { a }.clone());
        }
        if self.degree() > 8 || a.bits() + b.bits() > 1024 {
            self.budget.poll()?;
        }
        let product = integer::ring(self.budget).mul(&self.lift(a), &self.lift(b))?;
        self.element(product.into_coefficients(), a.denominator().times(b.denominator(), self.budget)?)
    }

    fn is_one(&self, a: &Algebraic) -> bool {
        a.denominator().is_one() && matches!(a.numerator(), [c] if c.is_one())
    }

    fn inverse(&self, a: &Algebraic) -> Result<Option<Algebraic>> {
        self.divide_exact(&self.one(), a)
    }

    fn divide_exact(&self, a: &Algebraic, b: &Algebraic) -> Result<Option<Algebraic>> {
        (!self.is_zero(b)).then(|| self.quotient(a, b)).transpose()
    }

    fn heap_bytes(&self, a: &Algebraic) -> usize {
        let integers = integer::ring(self.budget).base;
        a.numerator().iter().chain([a.denominator()]).map(|c| size_of::<Int>() + integers.heap_bytes(c)).sum()
    }

    /// Kronecker substitution: one long product over ZZ, then a reduction for each coefficient.
    fn fast_product(&self, a: &[Algebraic], b: &[Algebraic]) -> Result<Option<Vec<Algebraic>>> {
        if a.len().min(b.len()) < 3 {
            return Ok(None);
        }
        let width = |f: &[Algebraic]| f.iter().map(|c| c.numerator().len()).fold(1, usize::max);
        let (polys, stride) = (integer::ring(self.budget), width(a) + width(b) - 1);
        let ((left, below_left), (right, below_right)) = (self.spread(a, stride)?, self.spread(b, stride)?);
        let flat = polys.padded(&polys.mul(&left, &right)?, (a.len() + b.len() - 1) * stride);
        let denominator = below_left * below_right;
        let block = |block: &[Int]| {
            self.budget.poll().and_then(|()| self.element(block.to_vec(), denominator.clone()))
        };
        flat.chunks(stride).map(block).collect::<Result<_>>().map(Some)
    }
}

impl Field for NumberField<'_> {
    fn order(&self) -> Option<Int> {
        None
    }

    fn random(&self, random: &mut Random) -> Result<Algebraic> {
        Ok(self.int(&random.below(1 << 20).into()))
    }

    fn div(&self, a: &Algebraic, b: &Algebraic) -> Result<Algebraic> {
        self.divide_exact(a, b)?.ok_or_else(Error::division_by_zero)
    }

    fn polynomial_gcd(&self, a: &[Algebraic], b: &[Algebraic]) -> Result<Option<Vec<Algebraic>>> {
        if a.len().min(b.len()) < 2 {
            return Ok(None);
        }
        let element = |numerator, denominator| self.over_different(numerator, denominator);
        let polys = PolyRing::new(self.clone());
        let divides =
            |g: &_, f: &[Algebraic]| polys.rem(&polys.poly(f.to_vec()), g).map(|rest| rest.is_zero());
        let check = |g: &_| Ok(divides(g, a)? && divides(g, b)?);
        gcd::rebuild(self, &self.order, check, element, |image| {
            Ok(image.of_all(a).zip(image.of_all(b)).map(Into::into))
        })
        .map(Some)
    }
}
