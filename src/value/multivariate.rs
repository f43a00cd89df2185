//! Forms in several variables: the hand-over to sparse factoring and squarefree decomposition.

use super::domain::Base;
use super::form::{Form, Var};
use super::forms::{FieldTask, Forms, Typed};
use crate::error::{Error, Result};
use crate::factor::multivariate::{self, Domain, Factors, OverField, OverIntegers, Splitting};
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{FiniteField, Ring};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    Squarefree,
    Irreducible,
}

impl Forms<'_> {
    /// The normalised factors of a polynomial over a field or ZZ, with their multiplicities.
    pub(super) fn sparse_factors(&self, poly: &Form, depth: Depth) -> Result<Vec<(Form, u64)>> {
        let has_numbers = poly.vars().iter().any(Var::is_number);
        if has_numbers
            || !self.domain.is_prime_ring()
            || self.domain.base() > Base::Rationals && !self.domain.is_finite()
        {
            return self.factors_over_scalars(poly, depth);
        }
        let (residues, vars, f) = (self.residues(), poly.vars().len(), poly.numerator());
        let factors = match residues.as_word() {
            _ if residues.is_integers() => decompose(&OverIntegers::new(vars, self.budget), &f, depth)?,
            Some(words) => {
                let domain = OverField::finite(words, vars);
                let factors = decompose(&domain, &domain.ring().map(&f, |c| words.int(c)), depth)?;
                factors.iter().map(|(g, power)| (self.sparse(vars).map(g, |&c| c.into()), *power)).collect()
            }
            None => decompose(&OverField::finite(residues, vars), &f, depth)?,
        };
        factors.into_iter().map(|(factor, power)| Ok((self.like(poly, factor)?, power))).collect()
    }

    fn factors_over_scalars(&self, poly: &Form, depth: Depth) -> Result<Vec<(Form, u64)>> {
        let free = self.free_vars(poly.vars());
        let f = self.regroup(&poly.vars().iter().cloned().collect(), &poly.numerator())?;
        let factors = if self.domain.is_finite() {
            self.run_typed(Decompose(&f, depth))?
        } else if depth == Depth::Squarefree && self.residues().is_integers() {
            multivariate::squarefree(&OverField::containing_rationals(*self, free.len()), &f)?
        } else {
            return Err(Error::unsupported(format!("this factorisation over {}", self.ring_text())));
        };
        factors.iter().map(|(factor, power)| Ok((self.ungroup(&free, factor)?, *power))).collect()
    }
}

struct Decompose<'a>(&'a Sparse<Form>, Depth);

impl FieldTask for Decompose<'_> {
    type Output = Factors<Form>;

    fn run<F: FiniteField>(self, typed: &Typed<'_, F>) -> Result<Factors<Form>> {
        let Self(f, depth) = self;
        let domain = OverField::finite(typed.field.clone(), f.vars());
        let factors = decompose(&domain, &domain.ring().try_map(f, typed.lower)?, depth)?;
        let forms = SparseRing::new(typed.forms, f.vars());
        factors.iter().map(|(factor, power)| Ok((forms.try_map(factor, typed.raise)?, *power))).collect()
    }
}

fn decompose<D: Splitting>(domain: &D, f: &Sparse<D::Elem>, depth: Depth) -> Result<Factors<D::Elem>> {
    match depth {
        Depth::Squarefree => multivariate::squarefree(domain, f),
        Depth::Irreducible => multivariate::factor(domain, f),
    }
}
