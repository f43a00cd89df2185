//! Building a finite field: why its modulus is irreducible, its basis, and how products are reduced.

use super::presentation::{Presentation, at_point};
use crate::error::Result;
use crate::field::irreducible_numbers;
use crate::lesson::builder::Chain;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_FIELD_SEARCH, LESSON_INTEGER_BITS, LESSON_MATRIX_ORDER};
use crate::poly::PolyRing;
use crate::render::Step;
use crate::ring::{FiniteField, Ring, euclid};
use crate::value::Domain;

const METHOD: &str = "field-method";

/// The construction of a finite field. Other rings get no steps.
pub(crate) fn teach_construction(teacher: &Teacher<'_>, ring: &Domain) -> Result<Vec<Step>> {
    teach(teacher, ring, false)
}

/// The same, and then one entry of the multiplication table.
pub(crate) fn teach_multiplication(teacher: &Teacher<'_>, ring: &Domain) -> Result<Vec<Step>> {
    teach(teacher, ring, true)
}

fn teach(teacher: &Teacher<'_>, ring: &Domain, with_product: bool) -> Result<Vec<Step>> {
    if !ring.is_finite() || !ring.variables().is_empty() || ring.is_integral() != Some(true) {
        return Ok(Vec::new());
    }
    teacher.lesson(METHOD, || {
        let Some(field) = Presentation::of(teacher, ring)? else {
            require_short(ring.characteristic().bits() <= LESSON_INTEGER_BITS)?;
            return Ok(vec![step!(teacher, "field-prime", p = ring.characteristic())]);
        };
        let (n, size) = (field.degree(), field.ring.size());
        require_short(n <= LESSON_MATRIX_ORDER && size.bits() <= LESSON_INTEGER_BITS)?;
        if n == 1 {
            return Ok(teacher.no_lesson(METHOD));
        }
        let (k, a) = (field.coefficients().size(), field.name(field.generator)?);
        let count = Formula::from(&k).pow(n).equals(&size);
        let modulus = Formula::symbol("P").equals(field.polynomial(field.modulus)?);
        let mut steps = vec![
            step!(teacher, "field-plan", count = &count, below = &field.below, n = n, modulus)
                .claim(Domain::UNNAMED, [count.clone()]),
        ];
        steps.extend(field.irreducibility()?);
        let basis = Phrase::list(field.basis()?);
        steps.push(step!(
            teacher,
            "field-basis",
            a,
            x = field.name(&field.x)?,
            basis = basis,
            below = &field.below,
            n = n,
            count
        ));
        steps.push(field.reduction_rule()?);
        steps.extend(with_product.then(|| field.sample_product()).transpose()?);
        Ok(steps)
    })
}

impl Presentation<'_> {
    fn irreducibility(&self) -> Result<Vec<Step>> {
        let (k, n) = (self.coefficients().size(), self.degree());
        // Below this many candidates, few are irreducible.
        let candidates = k.pow(n as u64 / 2, &self.teacher.budget)?;
        if candidates > LESSON_FIELD_SEARCH {
            return Ok(vec![self.without_small_factor()?]);
        }
        let mut steps = vec![self.without_root()?];
        steps.extend((n > 3).then(|| self.trial_divisions()).transpose()?);
        Ok(steps)
    }

    fn without_root(&self) -> Result<Step> {
        let (field, mut rows, mut claims) = (self.coefficients(), Vec::new(), Vec::new());
        for c in field.elements(1)? {
            let (point, value) = (field.show(&c)?, PolyRing::new(field).evaluate(self.modulus, &c)?);
            require_agreement(!value.is_zero())?;
            claims.push(at_point(&field, self.modulus, &point)?.equals(field.show(&value)?));
            rows.push([point, field.show(&value)?]);
        }
        let (x, n) = (self.name(&self.x)?, self.degree());
        let step = if n <= 3 {
            step!(self.teacher, "field-no-root", n = n, below = &self.below)
        } else {
            step!(self.teacher, "field-no-linear-factor", half = n / 2, below = &self.below)
        };
        Ok(step.table([x.clone(), Formula::call("P", [&x])], rows).claim(&self.below, claims))
    }

    fn trial_divisions(&self) -> Result<Step> {
        let (polys, half) = (PolyRing::new(self.coefficients()), self.degree() / 2);
        let (mut step, k) = (step!(self.teacher, "field-divisions", half = half), polys.base.size());
        for degree in 2..=half as u32 {
            for number in irreducible_numbers(&polys, k.to_u64().unwrap_or(0).pow(degree))? {
                let divisor = polys.numbered(&number.into())?;
                let (quotient, remainder) = polys.divide(self.modulus, &divisor)?;
                require_agreement(!remainder.is_zero())?;
                let sum =
                    self.polynomial(&quotient)? * self.polynomial(&divisor)? + self.polynomial(&remainder)?;
                step = step.equation(&self.below, self.polynomial(self.modulus)?.equals(sum));
            }
        }
        Ok(step)
    }

    /// Ben-Or's test.
    fn without_small_factor(&self) -> Result<Step> {
        let (polys, half) = (PolyRing::new(self.coefficients()), self.degree() / 2);
        let (k, x, modulus) = (polys.base.size(), self.name(&self.x)?, self.polynomial(self.modulus)?);
        let power_of = |base: &Formula, d: Formula| base.pow(Formula::from(&k).pow(d));
        let (mut power, mut rows) = (self.ring.monomial(self.generator, 1)?, Vec::new());
        let frobenius = power_of(&x, Formula::symbol("d"));
        let mut step = step!(self.teacher, "field-gcds", half = half, product = &frobenius - &x, frobenius);
        for d in 1..=half {
            power = self.ring.pow(&power, &k)?;
            let remainder = self.ring.dense(&power, self.generator)?;
            let difference = polys.sub(&remainder, &polys.x())?;
            require_agreement(polys.is_one(&euclid::gcd(&polys, &difference, self.modulus)?))?;
            let gcd = Formula::call("gcd", [&self.polynomial(&difference)?, &modulus]);
            let reduced = power_of(&self.name(self.generator)?, d.into()).equals(self.ring.show(&power)?);
            step = step.claim(self.ring.domain, [reduced]).claim(&self.below, [gcd.equals(1)]);
            rows.push([d.into(), self.polynomial(&remainder)?, 1.into()]);
        }
        let r = Formula::symbol("R");
        Ok(step.table(
            [Formula::symbol("d"), r.clone(), Formula::call("gcd", [&(r - x), &Formula::symbol("P")])],
            rows,
        ))
    }

    fn reduction_rule(&self) -> Result<Step> {
        let (a, n) = (self.name(self.generator)?, self.degree());
        let step =
            step!(self.teacher, "field-rule", vanishing = Formula::call("P", [&a]).equals(0), powers = n - 1);
        (n..=2 * n - 2).try_fold(step, |step, k| {
            let power = self.ring.monomial(self.generator, k as u64)?;
            Ok(step.equation(self.ring.domain, a.pow(k).equals(self.ring.show(&power)?)))
        })
    }

    /// The product of the last element of the field by another that needs the rule.
    fn sample_product(&self) -> Result<Step> {
        let (ring, polys) = (self.ring, PolyRing::new(self.coefficients()));
        let left = ring.element(&(ring.size() - Int::ONE))?;
        let right = ring.add(&ring.monomial(self.generator, self.degree() as u64 - 1)?, &ring.one())?;
        let expanded =
            polys.mul(&ring.dense(&left, self.generator)?, &ring.dense(&right, self.generator)?)?;
        let mut chain = Chain::new(ring.show(&left)? * ring.show(&right)?);
        let unreduced = polys.base.show(&polys.base.of_dense(&expanded, self.generator)?)?;
        chain.link(unreduced, say!(self.teacher, "field-expand", below = &self.below));
        chain.link(ring.show(&ring.mul(&left, &right)?)?, say!(self.teacher, "field-reduce"));
        Ok(step!(self.teacher, "field-product").chain(ring.domain, &chain))
    }
}
