//! Ideals of forms: the hand-over from the run-time ring to the Gröbner bases.

use std::collections::BTreeMap;

use super::form::{Form, Var};
use super::forms::Forms;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::groebner::{self, Order};
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{Field, Integers, Ring};

/// From this degree, a term is reduced by repeated squaring.
const SQUARING_DEGREE: u64 = 256;

/// An ideal of the polynomials in some variables. Whatever else occurs in a form is a coefficient.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ideal {
    vars: Vec<Var>,
    order: Order,
    /// Reduced and monic, by falling leading terms.
    basis: Vec<Sparse<Form>>,
}

impl Ideal {
    /// The generators divide by none of `vars`, the first of which is the greatest.
    pub(crate) fn new(forms: &Forms<'_>, generators: &[Form], vars: Vec<Var>, order: Order) -> Result<Self> {
        if forms.decide_integral()? != Some(true) {
            return Err(Error::unsupported(format!(
                "ideals over {}, which is not a field",
                forms.ring_text()
            )));
        }
        let ring = SparseRing::new(*forms, vars.len());
        let polys = generators.iter().map(|form| split(forms, &forms.numerator(form)?, &vars));
        let polys = polys.collect::<Result<Vec<_>>>()?;
        let is_integral = polys.iter().flat_map(Sparse::coefficients).all(|c| c.as_integer().is_some());
        let integer = |c: &Form| c.as_integer().cloned().unwrap_or_default();
        let basis = match forms.residues().as_word() {
            _ if is_integral && forms.residues().is_integers() => {
                let integers = SparseRing::new(Integers(forms.budget), vars.len());
                let polys: Vec<_> = polys.iter().map(|poly| integers.map(poly, integer)).collect();
                let monic = |poly: &Sparse<Int>| {
                    let lead = Form::from(order.leading(poly).map_or(Int::ONE, |(_, c)| c.clone()));
                    ring.try_map(poly, |c| forms.div(&c.clone().into(), &lead))
                };
                groebner::rational_basis(&integers, &polys, order)?
                    .iter()
                    .map(monic)
                    .collect::<Result<_>>()?
            }
            Some(field) if is_integral => {
                let words = SparseRing::new(field, vars.len());
                let polys: Vec<_> =
                    polys.iter().map(|poly| words.map(poly, |c| field.int(&integer(c)))).collect();
                let basis = groebner::field_basis(&words, &polys, order)?;
                basis.iter().map(|poly| ring.map(poly, |&c| c.into())).collect()
            }
            _ => groebner::field_basis(&ring, &polys, order)?,
        };
        Ok(Self { vars, order, basis })
    }

    pub(crate) fn vars(&self) -> &[Var] {
        &self.vars
    }

    pub(crate) fn basis(&self, forms: &Forms<'_>) -> Result<Vec<Form>> {
        self.basis.iter().map(|poly| joined(forms, poly, &self.vars)).collect()
    }

    /// The exponents of each leading term.
    pub(super) fn leads(&self) -> Vec<Vec<u64>> {
        self.basis.iter().filter_map(|poly| Some(self.order.leading(poly)?.0)).collect()
    }

    /// Whether some leading term is a power of variable `k`. If none is, that variable takes almost any value.
    pub(super) fn bounds(&self, k: usize) -> bool {
        self.leads().iter().any(|lead| lead.iter().enumerate().all(|(var, &e)| var == k || e == 0))
    }

    pub(super) fn is_unit(&self) -> bool {
        self.basis.first().is_some_and(Sparse::is_constant)
    }

    pub(super) fn term_count(&self) -> usize {
        self.basis.iter().map(Sparse::len).sum()
    }

    /// The same ideal where `nonzero` do not vanish: each has an inverse, as a variable before the others.
    pub(super) fn inverting(&self, forms: &Forms<'_>, nonzero: &[Form]) -> Result<Self> {
        let (mut vars, mut generators) = (self.vars.clone(), self.basis(forms)?);
        for form in nonzero {
            let remainder = self.reduce(forms, &forms.numerator(form)?)?;
            if remainder.is_zero() || remainder.vars().iter().any(|var| vars.contains(var)) {
                let inverse = Var::auxiliary("inverse", vars.len());
                let product = forms.mul(&remainder, &Form::of_var(inverse.clone()))?;
                generators.push(forms.sub(&product, &Form::ONE)?);
                vars.insert(0, inverse);
            }
        }
        if vars.len() == self.vars.len() {
            Ok(self.clone())
        } else {
            Self::new(forms, &generators, vars, self.order)
        }
    }

    /// The normal form of a polynomial.
    pub(crate) fn reduce(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        if self.basis.is_empty() {
            return Ok(form.clone());
        }
        let (ring, poly) = (SparseRing::new(*forms, self.vars.len()), split(forms, form, &self.vars)?);
        let mut terms = Vec::new();
        for k in 0..poly.len() {
            forms.budget.poll_at(k)?;
            let mut term = poly.term(k);
            if term.total_degree() >= SQUARING_DEGREE && poly.len() < SQUARING_DEGREE as usize {
                term = ring.constant(poly.coefficients()[k].clone());
                for (var, exponent) in poly.exponents(k).enumerate() {
                    let power = self.power_of(&ring, &ring.variable(var), &exponent.into())?;
                    term = ring.mul(&term, &power)?;
                }
            }
            terms.push(term);
        }
        joined(forms, &groebner::remainder(&ring, &self.basis, &ring.sum(terms)?, self.order)?, &self.vars)
    }

    /// The normal form of a power, by the magnitude of `exponent`.
    pub(super) fn power(&self, forms: &Forms<'_>, base: &Form, exponent: &Int) -> Result<Form> {
        let ring = SparseRing::new(*forms, self.vars.len());
        joined(forms, &self.power_of(&ring, &split(forms, base, &self.vars)?, exponent)?, &self.vars)
    }

    fn power_of(
        &self,
        ring: &SparseRing<Forms<'_>>,
        base: &Sparse<Form>,
        exponent: &Int,
    ) -> Result<Sparse<Form>> {
        (0..exponent.bits()).rev().try_fold(ring.one(), |power, bit| {
            let square = ring.mul(&power, &power)?;
            let power = if exponent.bit(bit) { ring.mul(&square, base)? } else { square };
            groebner::remainder(ring, &self.basis, &power, self.order)
        })
    }
}

/// Polynomials `c` in `vars` with `target = Σ c[k]·generators[k]`, if there are any.
pub(super) fn cofactors(
    forms: &Forms<'_>,
    generators: &[Form],
    target: &Form,
    vars: &[Var],
) -> Result<Option<Vec<Form>>> {
    let polys = generators.iter().map(|form| split(forms, form, vars)).collect::<Result<Vec<_>>>()?;
    let found =
        groebner::cofactors(&SparseRing::new(*forms, vars.len()), &polys, &split(forms, target, vars)?)?;
    found.map(|found| found.iter().map(|poly| joined(forms, poly, vars)).collect()).transpose()
}

fn split(forms: &Forms<'_>, form: &Form, vars: &[Var]) -> Result<Sparse<Form>> {
    let places: Vec<Option<usize>> = vars.iter().map(|var| form.position(var)).collect();
    if !form.is_polynomial() && places.iter().flatten().any(|&k| form.denominator().degree(k) > 0) {
        return Err(Error::domain(format!("{} is not a polynomial", forms.text(form))));
    }
    let (numerator, denominator) = (form.numerator(), forms.denominator(form)?);
    let mut groups: BTreeMap<Vec<u64>, Vec<(Vec<u64>, Int)>> = BTreeMap::new();
    for (k, c) in numerator.coefficients().iter().enumerate() {
        forms.budget.poll_at(k)?;
        let mut rest: Vec<u64> = numerator.exponents(k).collect();
        let monomial = places.iter().map(|place| place.map_or(0, |place| std::mem::take(&mut rest[place])));
        groups.entry(monomial.collect()).or_default().push((rest, c.clone()));
    }
    let terms = groups.into_iter().map(|(monomial, terms)| {
        forms.budget.poll()?;
        let coefficient = forms.like(form, forms.sparse(form.vars().len()).collect(terms)?)?;
        Ok((monomial, forms.div(&coefficient, &denominator)?))
    });
    SparseRing::new(*forms, vars.len()).collect(terms.collect::<Result<Vec<_>>>()?)
}

fn joined(forms: &Forms<'_>, poly: &Sparse<Form>, vars: &[Var]) -> Result<Form> {
    let mut sorted = vars.to_vec();
    sorted.sort();
    let positions: Vec<usize> = vars.iter().map(|var| sorted.partition_point(|other| other < var)).collect();
    forms.ungroup(&sorted.into(), &poly.remap(vars.len(), &positions, forms.budget)?)
}
