//! Norms and traces down a tower, which need not be a field.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::poly::composed::power_sums;
use crate::ring::Ring;
use crate::value::form::Form;

impl Forms<'_> {
    /// The trace of multiplication by `a`, over the ring of the first `level` generators.
    pub(crate) fn trace(&self, a: &Form, level: usize) -> Result<Form> {
        self.domain.generators().iter().skip(level).rev().try_fold(a.clone(), |a, generator| {
            let coefficients = self.dense(&a, &generator.var)?;
            self.dot(
                coefficients.coefficients(),
                &power_sums(self, generator.modulus.coefficients(), coefficients.len())?,
            )
        })
    }

    /// Its determinant, which at each step down is the resultant with the modulus.
    pub(crate) fn norm(&self, a: &Form, level: usize) -> Result<Form> {
        self.domain.generators().iter().enumerate().skip(level).rev().try_fold(
            a.clone(),
            |a, (k, generator)| {
                let lower = self.domain.lowered(k, self.budget)?;
                let below = Forms::new(&lower, self.budget);
                below.resultant(&below.of_dense(&generator.modulus, &generator.var)?, &a, &generator.var)
            },
        )
    }
}
