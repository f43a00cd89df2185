//! Proofs that a polynomial is irreducible over the field of a ring, or that it is not.

use std::collections::BTreeMap;

use super::algebra::{Poly, Role};
use super::fields::passes_rabin;
use super::format::Proof;
use super::goals::{Goal, Session, wrong_proof};
use super::reader::{Ground, Reader};
use super::text::require;
use crate::budget::with_stack;
use crate::error::Result;

impl Reader<'_> {
    pub(crate) fn total_degree(&self, f: &Poly) -> u64 {
        let unknowns = f.collect(|var| !self.algebra.is_scalar(var));
        unknowns
            .keys()
            .map(|monomial| monomial.iter().fold(0, |sum, power| power.1.saturating_add(sum)))
            .max()
            .unwrap_or(0)
    }

    /// `f` along a curve in its first variable, if the degree is as high as can be. Each factor of `f` then
    /// gives a factor there.
    pub(crate) fn along(&mut self, f: &Poly, images: &BTreeMap<String, String>) -> Result<Option<Poly>> {
        let (unknowns, mut curve) = (self.algebra.unknowns(f), BTreeMap::new());
        require(
            unknowns.len() > 1 && images.len() == unknowns.len(),
            "a curve gives an image to each variable",
        )?;
        let Some(t) = images.keys().next().and_then(|name| self.algebra.index.get(name)).copied() else {
            return Ok(None);
        };
        for var in unknowns {
            let Some(image) = images.get(&self.algebra.vars[var].name) else { return Ok(None) };
            let image = self.read(image)?;
            require(
                image.vars().iter().all(|&var| var == t || self.algebra.vars[var].role == Role::Generator),
                "a curve has one variable",
            )?;
            curve.insert(var, image);
        }
        let weight = curve.values().map(|image| image.degree(t)).max().unwrap_or(0);
        let g = self
            .algebra
            .substitute(f, |var| curve.get(&var).cloned().unwrap_or_else(|| Poly::power_of(var, 1)))?;
        Ok((weight > 0 && weight.checked_mul(self.total_degree(f)) == Some(g.degree(t))).then_some(g))
    }

    /// Whether `f` involves a variable that is no parameter.
    pub(crate) fn varies(&self, f: &Poly) -> bool {
        self.algebra.unknowns(f).iter().any(|&var| self.algebra.vars[var].role != Role::Parameter)
    }
}

impl Session<'_> {
    /// Parameters count as variables, which is enough by Gauss's lemma.
    pub(super) fn irreducible(&mut self, ring: &Reader<'_>, f: &Poly) -> Result<()> {
        let (algebra, unknowns) = (&ring.algebra, ring.algebra.unknowns(f));
        self.field(ring)?;
        self.has_coefficients(ring, f)?;
        require(
            !unknowns.is_empty() && algebra.is_regular(&algebra.leading(f).1)?,
            "a constant is not irreducible",
        )?;
        let text = format!("{} is irreducible over {}", algebra.unsigned_text(f)?, ring.field_text()?);
        self.prove(text, Goal::Irreducible(ring, f), |session, proof| match (&unknowns[..], proof) {
            (_, Proof::Computation {}) if ring.total_degree(f) == 1 => Ok(()),
            (_, Proof::Curve { images }) => {
                let mut ring = ring.clone();
                let image = ring.along(f, &images)?;
                require(image.is_some(), "the degree falls along the curve")?;
                with_stack(|| session.irreducible(&ring, &image.unwrap_or_default()))
            }
            (&[x], Proof::Computation {}) if !algebra.characteristic.is_zero() => {
                require(passes_rabin(algebra, f, x, &ring.generators())?, "a polynomial fails Rabin's test")
            }
            (&[x], Proof::Computation {}) if ring.ground == Ground::Reals && ring.scalars().is_empty() => {
                require(has_no_real_root(ring, f, x)?, "a polynomial may have a real root")
            }
            _ if !algebra.characteristic.is_zero()
                || matches!(ring.ground, Ground::Reals | Ground::Complexes) =>
            {
                wrong_proof()
            }
            (&[x], proof) if ring.scalars().is_empty() && f.degree(x) > 1 => session
                .irreducible_over_rationals(&algebra.integer_coefficients(&algebra.primitive(f)?, x)?, proof),
            ([_], proof) if !ring.scalars().is_empty() => {
                session.primitive_element(&ring.with_root(f)?, proof)
            }
            _ => wrong_proof(),
        })
    }

    /// `f` is a constant, or the product of two polynomials that are not.
    pub(super) fn reducible(&mut self, ring: &Reader<'_>, f: &Poly) -> Result<()> {
        self.field(ring)?;
        let text = format!("{} is not irreducible over {}", ring.algebra.text(f)?, ring.field_text()?);
        self.prove(text, Goal::Reducible(ring, f), |session, proof| match proof {
            Proof::Computation {} => require(!ring.varies(f), "a polynomial is not constant"),
            Proof::Divisor { divisor } => {
                let mut ring = ring.clone();
                let g = ring.read(&divisor)?;
                let h = ring.algebra.exact_quotient(f, &g)?.unwrap_or_default();
                for factor in [&g, &h] {
                    let mut terms = factor.collect(|var| ring.algebra.vars[var].role == Role::Free);
                    let varies =
                        terms.pop_last().filter(|(monomial, _)| !monomial.is_empty()).unwrap_or_default().1;
                    require(ring.algebra.is_regular(&varies)?, "the divisor is not a proper one")?;
                }
                session.has_coefficients(&ring, &g)
            }
            _ => wrong_proof(),
        })
    }
}

/// Whether `f` is a quadratic with a negative discriminant.
fn has_no_real_root(ring: &Reader<'_>, f: &Poly, x: usize) -> Result<bool> {
    let algebra = &ring.algebra;
    let [c, b, a] = &algebra.coefficients(f, x)?[..] else { return Ok(false) };
    let discriminant = algebra.sub(algebra.mul(b, b)?, &algebra.scale(&algebra.mul(a, c)?, &4.into())?)?;
    let Some(ball) = algebra.enclose(&discriminant)? else { return Ok(false) };
    Ok(algebra.balls().bounds(&ball)?.is_some_and(|[real, _]| real[1].is_negative()))
}
