//! Symmetric polynomials in the roots of one polynomial, whose field is too large to bound them in.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::num::{Int, Rational};
use crate::poly::PolyRing;
use crate::poly::sparse::Sparse;
use crate::ring::Ring;
use crate::value::domain::Domain;
use crate::value::form::{Atom, Form, Var};

/// Cauchy's modules have about 2^degree terms.
const DEGREES: std::ops::RangeInclusive<usize> = 5..=14;

impl Forms<'_> {
    /// The value of a polynomial in all the roots of one polynomial, if Cauchy's modules reduce it to a number.
    pub(super) fn symmetric_value(&self, atoms: &[Var], poly: &Sparse<Int>) -> Result<Option<Rational>> {
        let Some(Atom::RootOf(set, _)) = atoms.first().and_then(Var::atom) else { return Ok(None) };
        let is_sibling = |var: &Var| matches!(var.atom(), Some(Atom::RootOf(other, _)) if other == set);
        if !DEGREES.contains(&atoms.len()) || atoms.len() != set.degree() || !atoms.iter().all(is_sibling) {
            return Ok(None);
        }
        let plain = Forms::new(Domain::UNNAMED, self.budget);
        let polys = PolyRing::new(plain);
        let roots: Vec<Var> = (0..atoms.len()).map(|k| Var::Symbol(format!("r{k:02}").into())).collect();
        // Each root is one of what is left once the earlier ones are divided out.
        let mut modules =
            vec![polys.monic(&polys.poly(set.polynomial.iter().cloned().map(Form::from).collect()))?];
        for (k, root) in roots.iter().enumerate() {
            let linear = polys.poly(vec![plain.neg(&Form::of_var(root.clone())), Form::ONE]);
            modules.push(polys.divide(&modules[k], &linear)?.0);
        }
        let mut value = plain.polynomial(&roots.clone().into(), poly.clone())?;
        for (root, module) in roots.iter().zip(&modules).rev() {
            let remainder = polys.rem(&plain.dense(&value, root)?, module)?;
            if remainder.degree() > 0 {
                return Ok(None);
            }
            value = polys.coefficient(&remainder, 0);
        }
        Ok(value.as_rational().cloned())
    }
}
