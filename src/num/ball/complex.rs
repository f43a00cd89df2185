//! Rectangles in the complex plane. A part that is exactly zero stays so wherever the formulas allow.

use super::real::{Attempt, EXPONENT_BITS, Real, Reals, Stop};
use crate::num::Int;

#[derive(Clone, Debug)]
pub(super) struct Complex {
    pub(super) re: Real,
    pub(super) im: Real,
}

impl Complex {
    pub(super) const ONE: Self = Self::real(Real::ONE);

    pub(super) const fn real(re: Real) -> Self {
        Self { re, im: Real::ZERO }
    }

    pub(super) fn excludes_zero(&self) -> bool {
        self.re.excludes_zero() || self.im.excludes_zero()
    }

    pub(super) fn neg(&self) -> Self {
        Self { re: self.re.neg(), im: self.im.neg() }
    }

    pub(super) fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: self.im.neg() }
    }

    fn top(&self) -> i64 {
        self.re.top().max(self.im.top())
    }

    /// The logarithm of the midpoint, by floats: good to 12 bits after the point at the largest exponents.
    fn rough_log(&self) -> Self {
        let unit = 60;
        let power = self.top() - 1;
        let [x, y] = [&self.re, &self.im]
            .map(|part| part.scaled(unit - power).floor().to_f64() / (1u64 << unit) as f64);
        let point =
            |value: f64| Real::exact(Int::from((value * (1u64 << 30) as f64).round() as i128)).scaled(-30);
        // Rounding to a coarse grid keeps out the last bits, in which platforms differ.
        Self { re: point(x.hypot(y).ln() + power as f64 * std::f64::consts::LN_2), im: point(y.atan2(x)) }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Complexes<'b>(pub(super) Reals<'b>);

impl Complexes<'_> {
    pub(super) fn add(self, a: &Complex, b: &Complex) -> Attempt<Complex> {
        Ok(Complex { re: self.0.add(&a.re, &b.re)?, im: self.0.add(&a.im, &b.im)? })
    }

    pub(super) fn mul(self, a: &Complex, b: &Complex) -> Attempt<Complex> {
        let reals = self.0;
        Ok(Complex {
            re: reals.sub(&reals.mul(&a.re, &b.re)?, &reals.mul(&a.im, &b.im)?)?,
            im: reals.add(&reals.mul(&a.re, &b.im)?, &reals.mul(&a.im, &b.re)?)?,
        })
    }

    pub(super) fn div(self, a: &Complex, b: &Complex) -> Attempt<Complex> {
        if b.im.is_zero() {
            return Ok(Complex { re: self.0.div(&a.re, &b.re)?, im: self.0.div(&a.im, &b.re)? });
        }
        self.div(&self.mul(a, &b.conjugate())?, &Complex::real(self.norm(b)?))
    }

    fn norm(self, z: &Complex) -> Attempt<Real> {
        self.0.add(&self.0.mul(&z.re, &z.re)?, &self.0.mul(&z.im, &z.im)?)
    }

    pub(super) fn abs(self, z: &Complex) -> Attempt<Real> {
        match (z.re.is_zero(), z.im.is_zero()) {
            (_, true) => Ok(z.re.abs()),
            (true, _) => Ok(z.im.abs()),
            _ => self.0.sqrt(&self.norm(z)?),
        }
    }

    pub(super) fn pow(self, z: &Complex, exponent: u64) -> Attempt<Complex> {
        let bits = u64::from(u64::BITS - exponent.leading_zeros());
        let fine = Self(self.0.finer(2 * bits));
        (0..bits).rev().try_fold(Complex::ONE, |power, bit| {
            let square = fine.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 { fine.mul(&square, z) } else { Ok(square) }
        })
    }

    /// The principal root of a positive `degree`.
    pub(super) fn root(self, z: &Complex, degree: u64) -> Attempt<Complex> {
        if degree == 1 || (z.re.is_zero() && z.im.is_zero()) {
            return Ok(z.clone());
        }
        if !z.excludes_zero() {
            // The argument is unknown, but the modulus is bounded.
            let reach = self.root(&Complex::real(self.abs(z)?.magnitude()), degree)?.re.symmetric();
            return Ok(Complex { re: reach.clone(), im: reach });
        }
        if degree == 2 && z.im.is_zero() {
            let root = self.0.sqrt(&z.re.abs())?;
            return Ok(if z.re.leans_negative() {
                Complex { re: Real::ZERO, im: root }
            } else {
                Complex::real(root)
            });
        }
        if degree <= 8 && z.im.is_zero() && !z.re.leans_negative() {
            return self.0.root(&z.re, degree).map(Complex::real);
        }
        let fine = Self(self.0.finer(EXPONENT_BITS.unsigned_abs()));
        self.exp(&fine.div(&fine.log(z)?, &Complex::real(Real::exact(degree.into())))?)
    }

    pub(super) fn exp(self, z: &Complex) -> Attempt<Complex> {
        let [re, im] = self.0.cos_sin(&z.im)?;
        self.mul(&Complex::real(self.0.exp(&z.re)?), &Complex { re, im })
    }

    pub(super) fn cos_sin(self, z: &Complex) -> Attempt<[Complex; 2]> {
        let reals = self.0;
        let ([cos, sin], [cosh, sinh]) = (reals.cos_sin(&z.re)?, reals.cosh_sinh(&z.im)?);
        Ok([
            Complex { re: reals.mul(&cos, &cosh)?, im: reals.mul(&sin, &sinh)?.neg() },
            Complex { re: reals.mul(&sin, &cosh)?, im: reals.mul(&cos, &sinh)? },
        ])
    }

    /// The principal logarithm, whose imaginary part is in `(−π, π]`.
    pub(super) fn log(self, z: &Complex) -> Attempt<Complex> {
        let meets_cut = z.re.leans_negative() && !z.im.is_zero() && !z.im.excludes_zero();
        if meets_cut || !z.excludes_zero() {
            return Err(Stop::Indeterminate);
        }
        // Turn by π/2 or π into the right half-plane, far from the cut.
        let (turned, power) = match (z.re.is_zero(), z.re.leans_negative()) {
            (true, _) => (Complex::real(z.im.abs()), -1),
            (_, true) => (z.neg(), 0),
            _ => return self.log_on_right(z),
        };
        let angle = self.0.pi()?.scaled(power);
        let im = if z.im.leans_negative() { angle.neg() } else { angle };
        self.add(&self.log_on_right(&turned)?, &Complex { re: Real::ZERO, im })
    }

    /// Newton's step from any guess `y`: `log z = y + log(1 + u)`, where `1 + u = z·exp(−y)`.
    fn log_on_right(self, z: &Complex) -> Attempt<Complex> {
        let guess = if self.0.precision <= 16 {
            z.rough_log()
        } else {
            let coarse = Self(Reals { precision: self.0.precision / 2 + 4, ..self.0 }).log_on_right(z)?;
            Complex { re: coarse.re.midpoint(), im: coarse.im.midpoint() }
        };
        let fine = Self(self.0.finer(EXPONENT_BITS.unsigned_abs() + 16));
        let u = fine.add(&fine.mul(z, &fine.exp(&guess.neg())?)?, &Complex::ONE.neg())?;
        if u.top() > -2 {
            return Err(Stop::Indeterminate);
        }
        // As |u| < 1/2, log(1 + u) is within |u|² of u, and too small to change the branch.
        let error = fine.norm(&u)?.symmetric();
        let error = Complex { im: if u.im.is_zero() { Real::ZERO } else { error.clone() }, re: error };
        fine.add(&guess, &fine.add(&u, &error)?)
    }
}
