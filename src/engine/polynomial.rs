//! A polynomial result as plain data.

use num_rational::BigRational;

use crate::budget::Budget;
use crate::num::{Int, Rational};
use crate::value::Form;

/// A polynomial with rational coefficients, from [`Answer::to_polynomial`](crate::Answer::to_polynomial).
///
/// Residues are given by their representatives, and the generator of a quotient ring counts as a variable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    variables: Vec<String>,
    terms: Vec<(Vec<u64>, BigRational)>,
}

impl Polynomial {
    pub(super) fn of(form: &Form) -> Option<Self> {
        let variables = form.vars().iter().map(|var| Some(var.name()?.to_string())).collect::<Option<_>>()?;
        let (numerator, denominator) = (form.numerator(), form.integer_denominator()?);
        let term = |(k, c): (usize, &Int)| {
            let coefficient = Rational::new(c.clone(), denominator.clone(), Budget::UNLIMITED).ok()?;
            Some((numerator.exponents(k).collect(), coefficient.to_big()))
        };
        Some(Self {
            variables,
            terms: numerator.coefficients().iter().enumerate().map(term).collect::<Option<_>>()?,
        })
    }

    /// The variables that occur, in alphabetical order.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The non-zero terms in falling lexicographic order: an exponent for each variable, and the coefficient.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&[u64], &BigRational)> {
        self.terms.iter().map(|(exponents, coefficient)| (exponents.as_slice(), coefficient))
    }

    /// The coefficient of the term with these exponents, which is 0 if there is none.
    pub fn coefficient(&self, exponents: &[u64]) -> BigRational {
        let position = self.terms.binary_search_by(|term| exponents.cmp(&term.0));
        position.map_or_else(|_| BigRational::default(), |k| self.terms[k].1.clone())
    }
}
