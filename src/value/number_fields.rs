//! Rings whose scalars form a number field, abstract or inside CC.

use super::domain::{Base, Domain};
use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use super::galois::placement;
use super::number_tower::Presentation;
use super::presentation::rational_minimal_polynomial;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::field::Algebraic;
use crate::num::Int;
use crate::poly::sparse::gcd::field_gcd;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring};

impl<'a> Forms<'a> {
    /// Whether the scalars come from ZZ or QQ by adjoining numbers, then roots of polynomials over those.
    pub(crate) fn is_over_number_field(&self) -> bool {
        let domain = self.domain;
        let is_known =
            |var: &Var| domain.generator(var).is_some() || (var.is_number() && domain.has_numbers());
        let mut coefficients =
            domain.generators().iter().flat_map(|generator| generator.modulus.coefficients());
        domain.base() <= Base::Rationals
            && domain.parameters().is_empty()
            && coefficients.all(|c| c.vars().iter().all(is_known))
    }

    /// The field of fractions of the scalars, which must have no zero divisors. It is built once for a ring.
    pub(crate) fn presentation(&self) -> Result<&'a Presentation> {
        let kept = self.domain.presentation();
        if let Some(known) = kept.get() {
            return Ok(known);
        }
        if !self.is_over_number_field()
            || (!self.domain.generators().is_empty() && self.decide_integral()? != Some(true))
        {
            return Err(Error::unsupported(format!("{} is not a number field", self.ring_text())));
        }
        let mut built = Presentation::of_numbers(self, &self.domain.numbers())?;
        for generator in self.domain.generators() {
            let minimal = PolyRing::new(built.field(self.budget))
                .try_map(&generator.modulus, |c| built.element(self, c))?;
            built.extend(self, &Form::of_var(generator.var.clone()), minimal)?;
        }
        Ok(kept.get_or_init(|| built))
    }

    /// The field that the algebraic coefficients of some forms lie in: the ring's, or else the one they generate.
    pub(crate) fn with_coefficient_field<T>(
        &self,
        forms: &[&Form],
        task: impl FnOnce(&Presentation) -> Result<T>,
    ) -> Result<T> {
        if self.domain.has_numbers() || !self.domain.generators().is_empty() {
            return task(self.presentation()?);
        }
        let mut numbers = Vec::new();
        for form in forms {
            let grouped = self.regroup(&Self::common_vars([*form].into_iter()), &form.numerator())?;
            numbers.extend(grouped.coefficients().iter().filter(|c| c.as_rational().is_none()).cloned());
        }
        numbers.sort_by_key(Form::term_count);
        task(&Presentation::of_numbers(self, &numbers)?)
    }

    /// The degree over QQ of the numbers that are adjoined.
    pub(crate) fn adjoined_degree(&self) -> Result<usize> {
        Ok(Forms::new(&self.domain.adjoined_part(), self.budget).presentation()?.degree())
    }

    /// The degree over QQ of a number field.
    pub(crate) fn number_field_degree(&self) -> Result<Int> {
        match placement::degree(self.domain, self.budget)? {
            Some(degree) => Ok(degree),
            None => Ok(self.domain.rank_over(0) * Int::from(self.adjoined_degree()?)),
        }
    }

    /// The degree over another number field, if that is a subfield. Two fields inside CC are compared as
    /// sets; an abstract one counts as a subfield wherever it embeds.
    pub(crate) fn degree_over_number_field(&self, small: &Forms<'_>) -> Result<Option<Int>> {
        if let Some(degree) = placement::relative_degree(self.domain, small.domain, self.budget)? {
            return Ok(degree);
        }
        let (large, below) = (self.presentation()?, small.presentation()?);
        if !large.degree().is_multiple_of(below.degree()) {
            return Ok(None);
        }
        if self.domain.has_numbers() && small.domain.generators().is_empty() {
            for number in small.domain.numbers() {
                if large.lower(self, &number)?.is_none() {
                    return Ok(None);
                }
            }
        } else {
            let polys = PolyRing::new(large.field(self.budget));
            let modulus = polys.poly(below.modulus().iter().map(|c| polys.base.int(c)).collect());
            if polys.base.roots(&modulus)?.is_empty() {
                return Ok(None);
            }
        }
        Ok(Some((large.degree() / below.degree()).into()))
    }

    /// Whether every coefficient of a form lies in this ring, which adjoins numbers to ZZ or QQ.
    pub(super) fn has_coefficients_inside(&self, form: &Form) -> Result<bool> {
        let bottom = self.domain.adjoined_part();
        let forms = Forms::new(&bottom, self.budget);
        let vars = Self::common_vars([form].into_iter());
        let scale = forms.leading_scalar(&forms.denominator(form)?)?;
        for part in [form.numerator(), form.denominator()] {
            for c in forms.regroup(&vars, &part)?.coefficients() {
                let c = forms.div(c, &scale)?;
                let is_plain = c.as_integer().is_some()
                    || (c.as_rational().is_some() && bottom.base() != Base::Integers);
                if !is_plain && !forms.contains_number(&c)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn contains_number(&self, number: &Form) -> Result<bool> {
        if let Some(verdict) = placement::contains(self.domain, number, self.budget)? {
            return Ok(verdict);
        }
        let presentation = self.presentation()?;
        // An order is generated by one algebraic integer, which is then the generator of its presentation.
        let is_inside = |a: Algebraic| self.domain.base() != Base::Integers || a.denominator().is_one();
        Ok(presentation.lower(self, number)?.is_some_and(is_inside))
    }

    /// The monic irreducible factors over a number field, of a polynomial in any variables.
    pub(super) fn factors_over(&self, presentation: &Presentation, poly: &Form) -> Result<Vec<(Form, u64)>> {
        let (field, vars) = (presentation.field(self.budget), Self::common_vars([poly].into_iter()));
        let free = self.free_vars(&vars);
        let ring = SparseRing::new(field.clone(), free.len());
        let f = ring.try_map(&self.regroup(&vars, &poly.numerator())?, |c| presentation.element(self, c))?;
        let factors: Vec<(Sparse<_>, u64)> = match free.len() {
            0 => Vec::new(),
            1 => {
                field.factor(&ring.to_dense(&f, 0)?)?.iter().map(|(g, e)| (ring.of_dense(g, 0), *e)).collect()
            }
            _ => field.factor_multivariate(&f)?,
        };
        let lifted = |(factor, exponent): &(Sparse<_>, u64)| {
            let factor =
                SparseRing::new(*self, free.len()).try_map(factor, |c| presentation.lift(self, c))?;
            Ok((self.monic(&self.ungroup(&free, &factor)?)?, *exponent))
        };
        factors.iter().map(lifted).collect()
    }

    /// The monic minimal polynomial over `over` of a scalar of a number field, or of any algebraic number.
    pub(crate) fn number_minimal_polynomial(&self, a: &Form, over: &Forms<'_>) -> Result<Poly<Form>> {
        let polys = PolyRing::new(*over);
        if a.is_number() && over.domain.generators().is_empty() && over.domain.base() <= Base::Rationals {
            if !over.domain.has_numbers() {
                if let Some(minimal) = placement::minimal_polynomial(a, self.budget)? {
                    return Ok(minimal);
                }
                return polys.monic(&polys.reduced(&rational_minimal_polynomial(self, a)?));
            }
            let presentation = over.presentation()?;
            return polys
                .try_map(&presentation.minimal_polynomial_of(over, a)?, |c| presentation.lift(over, c));
        }
        let rational = if a.is_number() {
            polys.reduced(&rational_minimal_polynomial(self, a)?)
        } else {
            let presentation = self.presentation()?;
            let minimal =
                presentation.field(self.budget).minimal_polynomial(&presentation.element(self, a)?)?;
            polys.poly(minimal.into_iter().map(Form::from).collect())
        };
        let x = Var::Symbol("?".into());
        for (factor, _) in
            with_stack(|| over.factor(&over.of_dense(&rational, &x)?, Method::Fastest))?.factors
        {
            let factor = polys.monic(&over.dense(&factor, &x)?)?;
            if PolyRing::new(*self).evaluate(&factor, a)?.is_zero() {
                return Ok(factor);
            }
        }
        Err(Error::unsupported(format!(
            "the minimal polynomial of {} over {}",
            self.text(a),
            over.ring_text()
        )))
    }

    /// The polynomial R of least degree over QQ with `a = R(b)`, for scalars of a number field or any numbers.
    pub(crate) fn express_number(&self, a: &Form, b: &Form) -> Result<Option<Poly<Form>>> {
        let express = |presentation: &Presentation| {
            let (a, b) = (presentation.element(self, a)?, presentation.element(self, b)?);
            presentation.field(self.budget).express(&a, &b)
        };
        let found = if a.is_number() && b.is_number() {
            express(&Presentation::of_atoms(self, &Self::common_vars([a, b].into_iter()))?)?
        } else {
            express(self.presentation()?)?
        };
        let polys = PolyRing::new(Forms::new(Domain::UNNAMED, self.budget));
        Ok(found.map(|coefficients| polys.poly(coefficients.into_iter().map(Form::from).collect())))
    }

    /// The inverse of a non-zero number whose atoms may be related.
    pub(super) fn invert_number(&self, number: &Form) -> Result<Form> {
        let ambient = Presentation::of_atoms(self, number.vars())?;
        ambient.lift(self, &ambient.field(self.budget).reciprocal(&ambient.element(self, number)?)?)
    }

    /// The monic gcd of polynomials whose coefficients are scalars.
    pub(super) fn scalar_gcd(&self, a: &Sparse<Form>, b: &Sparse<Form>) -> Result<Sparse<Form>> {
        let (ring, coefficients) =
            (SparseRing::new(*self, a.vars()), || a.coefficients().iter().chain(b.coefficients()));
        let atoms = Self::common_vars(coefficients());
        if !atoms.iter().any(Var::is_dependent_number) || !coefficients().all(Form::is_number) {
            return field_gcd(&ring, a, b);
        }
        let ambient = Presentation::of_atoms(self, &atoms)?;
        let typed = SparseRing::new(ambient.field(self.budget), a.vars());
        let lower = |f: &Sparse<Form>| typed.try_map(f, |c| ambient.element(self, c));
        ring.try_map(&field_gcd(&typed, &lower(a)?, &lower(b)?)?, |c| ambient.lift(self, c))
    }
}
