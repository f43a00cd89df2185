//! Rings built on ZZ[i]: its quotients, and its polynomials, which Gauss's lemma ties to those over QQ(i).

use super::domain::{Base, Domain};
use super::form::{Form, Var};
use super::forms::{EuclideanRing, Forms};
use super::structures::{quotient, residues};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::ring::{Field, Gaussian, GaussianIntegers, Ring};

impl Domain {
    /// Whether the scalars are those of ZZ[i], and no more.
    pub(crate) fn has_gaussian_scalars(&self) -> bool {
        self.is_gaussian() && self.base() == Base::Integers && self.generators().is_empty()
    }

    /// ZZ[i]/(z), as a quotient of `(ZZ/n)[i]`.
    pub(crate) fn gaussian_quotient(z: &Gaussian, budget: &Budget) -> Result<Self> {
        let (plain, norm) = (Forms::new(Self::UNNAMED, budget), GaussianIntegers(budget).norm(z)?);
        if norm.is_zero() {
            return Ok(Self::gaussian_integers());
        }
        if norm.is_one() {
            return residues(&norm, budget);
        }
        let (characteristic, relation) = if z.re.is_zero() || z.im.is_zero() {
            (&z.re + &z.im, vec![Int::ONE, Int::ZERO, Int::ONE])
        } else if let Some(inverse) = z.im.inverse_mod(&norm, budget)? {
            (norm, vec![z.re.times(&inverse, budget)?, Int::ONE])
        } else {
            let z = plain.text(&plain.of_gaussian(z)?);
            return Err(Error::unsupported(format!(
                "the quotient of ZZ[i] by {z}, whose two parts have a common factor"
            )));
        };
        let (base, i) = (residues(&characteristic, budget)?, Var::Symbol("i".into()));
        let relation = crate::poly::integer::ring(budget).poly(relation);
        let modulus = Forms::new(&base, budget).import(&plain.of_integer_dense(&relation, &i)?)?;
        quotient(&base, &i, &modulus, budget)
    }
}

impl Forms<'_> {
    /// The gcd of the coefficients of a polynomial over ZZ[i], in the first quadrant.
    pub(crate) fn gaussian_content(&self, poly: &Form) -> Result<Form> {
        let terms = self.regroup(&Self::common_vars(std::iter::once(poly)), &poly.numerator())?;
        let gcd = |common: Form, c: &Form| self.gcd_in(&EuclideanRing::Gaussian, &common, c);
        self.div(&terms.coefficients().iter().try_fold(Form::ZERO, gcd)?, &self.denominator(poly)?)
    }

    /// The multiple of a polynomial over QQ(i) that has this content, and leads in the first quadrant.
    pub(super) fn with_gaussian_content(&self, poly: &Form, content: &Form) -> Result<Form> {
        if poly.is_zero() {
            return Ok(Form::ZERO);
        }
        let scaled = self.mul(poly, &self.div(content, &self.gaussian_content(poly)?)?)?;
        let leading = self.gcd_in(&EuclideanRing::Gaussian, &self.leading_scalar(&scaled)?, &Form::ZERO)?;
        self.mul(&self.monic(&scaled)?, &leading)
    }

    /// The gcd of two polynomials, which over ZZ[i] keeps its content, as it does over ZZ.
    pub(crate) fn gcd_with_content(&self, a: &Form, b: &Form) -> Result<Form> {
        if !self.domain.has_gaussian_scalars() {
            return self.gcd(a, b);
        }
        let content =
            self.gcd_in(&EuclideanRing::Gaussian, &self.gaussian_content(a)?, &self.gaussian_content(b)?)?;
        let field = Domain::generated_by(&[Form::i()], self.budget)?;
        self.with_gaussian_content(&Forms::new(&field, self.budget).gcd(a, b)?, &content)
    }
}
