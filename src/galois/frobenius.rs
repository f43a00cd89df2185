//! The conjugates of a Frobenius element, as permutations of the complex roots. Nothing here is proved.
//!
//! Modulo a power of p, the element is a root `γ(x) ≡ x^p` of a monic `f` in the quotient by `f`. The coefficients of
//! `f′·γ` are integers of a field whose degree is the size of the conjugacy class. Lattice reduction finds that
//! field and those numbers, and each complex embedding of them gives a member of the class.

use super::roots::{Roots, horner};
use crate::budget::Budget;
use crate::error::Result;
use crate::factor::over_integers;
use crate::field::{ComplexRoots, Lattice};
use crate::group::permutation::Permutation;
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Composer, Poly, PolyRing, Quotient};
use crate::ring::{Field, Residues, Ring};

pub(super) struct Frobenius<'a> {
    f: &'a IntPoly,
    prime: Modulus,
    exponent: u64,
    image: IntPoly,
    /// The inverse of `f′(image)`, to half as many digits.
    inverse: IntPoly,
    budget: &'a Budget,
}

/// The members of a conjugacy class: `numerator(β, x)/(field′(β)·f′(x))` for each root β of `field`.
pub(super) struct Class {
    field: IntPoly,
    conjugates: ComplexRoots,
    /// For each power of `x`, a polynomial in β.
    numerator: Vec<Vec<Int>>,
}

impl<'a> Frobenius<'a> {
    /// `None` if `f` has a repeated root modulo the prime.
    pub(super) fn new(f: &'a IntPoly, prime: Modulus, budget: &'a Budget) -> Result<Option<Self>> {
        let (words, polys) = (integer::modular(prime, budget), integer::ring(budget));
        let ring = Quotient::new(&words, words.reduced(f))?;
        let Some(inverse) = ring.inverse(&words.derivative(ring.modulus())?)? else { return Ok(None) };
        let power =
            |a| ring.pow(&a, &Int::from(prime.get())).map(|power| polys.map(&power, |&c| Int::from(c)));
        Ok(Some(Self { f, prime, exponent: 1, image: power(words.x())?, inverse: power(inverse)?, budget }))
    }

    /// The class, if it has at most `most` members. The roots of `f` are below `2^root_bits`.
    pub(super) fn class(&mut self, most: usize, root_bits: f64) -> Result<Option<Class>> {
        // The leading coefficients are the smallest. A few of them usually generate the field.
        let (n, budget) = (self.f.degree(), self.budget);
        let spread = root_bits + 2.0 * (n as f64).log2();
        let height = self.f.coefficients().iter().map(Int::log2).fold(0.0, f64::max) + spread;
        let leading = self.numerator(64.0)?.0;
        let places: Vec<usize> = (0..n - 1).rev().filter(|&k| !leading[k].is_zero()).collect();
        for count in [3, 8] {
            let places = &places[..count.min(places.len())];
            let generator = |coefficients: &[Int]| {
                places
                    .iter()
                    .rev()
                    .zip(1..)
                    .fold(Int::ZERO, |sum, (&k, weight)| sum + &coefficients[k] * weight)
            };
            let mut size = Int::ONE;
            for c in self.f.coefficients()[places.last().map_or(n, |k| k + 1)..].iter().rev() {
                size = (&size << root_bits.ceil() as u64) + c.abs();
            }
            let size = (size.log2() + root_bits + (n as f64).log2()).min(height) + 3.0;
            let Some(field) = self.minimal_polynomial(most, size, generator)? else { return Ok(None) };
            let m = field.degree();
            let field_bits = field.coefficients().iter().map(Int::log2).fold(0.0, f64::max);
            let bits = height + field_bits + m as f64 + 24.0;
            let (coefficients, modulus) = self.numerator(bits * m as f64)?;
            let (ring, beta) = (Residues::new(&modulus, budget), generator(&coefficients));
            let lattice = Lattice::of_powers(&beta, self.prime, m, bits, budget)?;
            let residues = PolyRing::new(ring);
            let slope =
                residues.evaluate(&residues.derivative(&residues.reduced(&field))?, &ring.int(&beta))?;
            let rebuilt = coefficients.iter().map(|c| lattice.short_element(&ring.mul(c, &slope)?));
            if let Some(numerator) = rebuilt.collect::<Result<_>>()? {
                let conjugates = ComplexRoots::unordered(field.coefficients(), budget)?;
                return Ok(Some(Class { field, conjugates, numerator }));
            }
        }
        Ok(None)
    }

    /// That of a combination of the coefficients whose conjugates are below `2^size`, if its degree is at most `most`.
    fn minimal_polynomial(
        &mut self,
        most: usize,
        size: f64,
        generator: impl Fn(&[Int]) -> Int,
    ) -> Result<Option<IntPoly>> {
        let (budget, polys) = (self.budget, integer::ring(self.budget));
        let bits = most as f64 * size + 24.0;
        let (coefficients, modulus) = self.numerator(bits * (most + 1) as f64 + 64.0)?;
        let (residues, beta) =
            (PolyRing::new(Residues::new(&modulus, budget)), generator(&coefficients) % &modulus);
        let relation =
            polys.poly(Lattice::of_powers(&beta, self.prime, most + 1, bits, budget)?.first().to_vec());
        let vanishes =
            |g: &IntPoly| residues.evaluate(&residues.reduced(g), &beta).map(|value| value.is_zero());
        if relation.degree() > 0 && vanishes(&relation)? {
            for (factor, _) in over_integers(&relation, budget)? {
                if factor.leading().is_some_and(Int::is_one) && vanishes(&factor)? {
                    return Ok(Some(factor));
                }
            }
        }
        Ok(None)
    }

    /// The coefficients of `f′·γ` modulo a power of the prime above `2^bits`, and that power.
    fn numerator(&mut self, bits: f64) -> Result<(Vec<Int>, Int)> {
        let prime = Int::from(self.prime.get());
        let exponent = (bits / prime.log2()).ceil() as u64 + 1;
        Int::reserve_bits(64.0 * bits * self.f.len() as f64, self.budget)?;
        self.lift(exponent)?;
        let modulus = prime.pow(exponent, self.budget)?;
        let polys = PolyRing::new(Residues::new(&modulus, self.budget));
        let ring = Quotient::new(&polys, polys.reduced(self.f))?;
        let product = ring.multiply(&polys.reduced(&self.image), &polys.derivative(ring.modulus())?)?;
        Ok((polys.padded(&product, self.f.degree()), modulus.clone()))
    }

    /// Newton's method.
    fn lift(&mut self, exponent: u64) -> Result<()> {
        if exponent <= self.exponent {
            return Ok(());
        }
        self.lift(exponent.div_ceil(2))?;
        let modulus = Int::from(self.prime.get()).pow(exponent, self.budget)?;
        let polys = PolyRing::new(Residues::new(&modulus, self.budget));
        let ring = Quotient::new(&polys, polys.reduced(self.f))?;
        let at_image = Composer::new(&ring, &self.image, 2)?;
        let slope = at_image.compose(&polys.derivative(ring.modulus())?)?;
        let correction = ring.sub(&ring.int(&Int::from(2)), &ring.mul(&slope, &self.inverse)?)?;
        self.inverse = ring.mul(&self.inverse, &correction)?;
        let value = value_of_monic(ring.modulus(), &self.image, &at_image, &ring)?;
        self.image = ring.sub(&self.image, &ring.mul(&value, &self.inverse)?)?;
        self.exponent = exponent;
        Ok(())
    }
}

/// The value of a polynomial with one coefficient more than a composer takes.
pub(super) fn value_of_monic<F: Field>(
    f: &Poly<F::Elem>,
    point: &Poly<F::Elem>,
    at_point: &Composer<F>,
    ring: &Quotient<F>,
) -> Result<Poly<F::Elem>> {
    ring.add(&ring.mul(&at_point.compose(&f.shifted_down(1))?, point)?, &ring.polys().truncated(f, 1))
}

impl Class {
    pub(super) fn len(&self) -> usize {
        self.field.degree()
    }

    /// A member; `None` if it proves not to permute the roots of `f`.
    pub(super) fn member(&self, index: usize, f: &IntPoly, roots: &Roots) -> Result<Option<Permutation>> {
        let (budget, polys) = (roots.budget, integer::ring(roots.budget));
        let (field_slope, slope) = (polys.derivative(&self.field)?, polys.derivative(f)?);
        let mut bits = 64 + 2 * f.degree() as u64;
        'precision: loop {
            bits *= 2;
            let (balls, points) = (Balls::new(bits, budget), roots.enclose(0, bits)?);
            let beta = self.conjugates.enclose(index, bits, budget)?;
            let scale = horner(field_slope.coefficients(), &beta, &balls)?;
            let coefficient = |c: &Vec<Int>| balls.div(&horner(c, &beta, &balls)?, &scale);
            let numerator: Vec<Ball> = self.numerator.iter().map(coefficient).collect::<Result<_>>()?;
            let mut images = Vec::new();
            for point in &points {
                let step = |sum: Ball, c| balls.add(&balls.mul(&sum, point)?, c);
                let value = numerator.iter().rev().try_fold(balls.int(&Int::ZERO)?, step)?;
                let image = balls.div(&value, &horner(slope.coefficients(), point, &balls)?)?;
                let mut met = (0..points.len()).filter(|&k| points[k].overlaps(&image));
                match (met.next(), met.next()) {
                    (None, _) => return Ok(None),
                    (Some(k), None) => images.push(k as u32),
                    _ => continue 'precision,
                }
            }
            return Ok(Permutation::from_images(images).ok());
        }
    }
}
