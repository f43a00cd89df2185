//! Quotients of K[x, y, …] by any ideal. Their elements are computed as polynomials, then reduced.

use std::sync::Arc;

use super::conditions::Conditions;
use super::domain::{Base, Domain};
use super::factorization::Method;
use super::form::Form;
use super::forms::Forms;
use super::ideal::{Ideal, cofactors};
use super::scalar::Scalar;
use super::structures::quotient;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::Node;
use crate::poly::groebner::Order;
use crate::ring::{Field, Ring};

/// The quotient by polynomials in the ring's variables. It is a tower if it can be one.
pub(crate) fn quotient_by_ideal(ring: &Domain, generators: &[Form], budget: &Budget) -> Result<Domain> {
    let (forms, vars) = (Forms::new(ring, budget), ring.variables());
    if ring.base() == Base::Integers {
        return Err(Error::unsupported("such a quotient of polynomials over a ring that is not a field"));
    }
    let earlier = ring.ideal().map(|ideal| ideal.basis(&forms)).transpose()?.unwrap_or_default();
    let all = [&earlier, generators].concat();
    let ideal = Ideal::new(&forms, &all, vars.to_vec(), Order::Lex)?;
    let mut writer = forms.writer();
    let (base, written) = (ring.write(&mut writer.graph), generators.iter().map(|form| writer.form(form)));
    let divisor = match &written.collect::<Result<Vec<_>>>()?[..] {
        [only] => *only,
        several => writer.graph.add(Node::List(several)),
    };
    let root = writer.graph.add(Node::Div(base, divisor));
    let (name, mut tower, basis) = (writer.finish(root), ring.tower().clone(), ideal.basis(&forms)?);
    tower.ideal = None;
    if basis.len() == vars.len() && !ideal.is_unit() && (0..vars.len()).all(|k| ideal.bounds(k)) {
        let mut levels = vars.iter().zip(&basis).rev();
        let top = levels.try_fold(Domain::new(tower, ring.name()), |below, (var, modulus)| {
            quotient(&below, var, modulus, budget)
        })?;
        return Ok(Domain::new(top.tower().clone(), name));
    }
    tower.ideal = (!basis.is_empty()).then(|| Arc::new(ideal));
    Ok(Domain::new(tower, name))
}

impl Scalar {
    /// The normal form, if the ring is such a quotient. Whatever has been divided by must be a unit.
    pub(crate) fn in_normal_form(self, budget: &Budget) -> Result<Self> {
        let (forms, Some(ideal)) = (self.forms(budget), self.domain.ideal()) else { return Ok(self) };
        let inverse = |divisor: &Form| {
            if divisor.vars().iter().all(|var| forms.domain.is_scalar(var)) {
                return forms.reciprocal(divisor);
            }
            let all = [vec![divisor.clone()], ideal.basis(&forms)?].concat();
            let found =
                cofactors(&forms, &all, &Form::ONE, &forms.free_vars(&Forms::common_vars(all.iter())))?;
            found.map(|mut found| found.swap_remove(0)).ok_or_else(|| {
                Error::domain(format!("{} is not invertible in {}", forms.text(divisor), forms.ring_text()))
            })
        };
        self.conditions.as_slice().iter().try_for_each(|divisor| inverse(divisor).map(drop))?;
        let whole = forms.mul(&forms.numerator(&self.form)?, &inverse(&forms.denominator(&self.form)?)?)?;
        let form = ideal.reduce(&forms, &whole)?;
        Ok(if form == self.form { self } else { self.with_form(form) }.under(Conditions::default()))
    }
}

impl Forms<'_> {
    /// Whether the ideal is prime, where that can be told.
    pub(super) fn is_prime_ideal(&self, ideal: &Ideal) -> Result<Option<bool>> {
        // A maximal ideal has a triangular basis, which would have made the ring a tower.
        if (0..ideal.vars().len()).all(|k| ideal.bounds(k)) {
            return Ok(Some(false));
        }
        for turn in 0..ideal.vars().len() {
            let mut vars = ideal.vars().to_vec();
            vars.rotate_left(turn);
            let ideal = Ideal::new(self, &ideal.basis(self)?, vars, Order::Lex)?;
            // An equation that gives one variable in terms of the others only removes it.
            let essential = ideal.basis(self)?.into_iter().zip(ideal.leads());
            let essential: Vec<_> = essential.filter(|(_, lead)| lead.iter().sum::<u64>() > 1).collect();
            if !essential.iter().all(|(poly, _)| self.can_factor(poly)) {
                return Ok(None);
            }
            for (poly, _) in &essential {
                // No proper factor of an element of a reduced basis lies in the ideal.
                if !self.factor(poly, Method::Fastest)?.is_irreducible() {
                    return Ok(Some(false));
                }
            }
            if essential.len() <= 1 {
                return Ok(Some(true));
            }
        }
        Ok(None)
    }
}
