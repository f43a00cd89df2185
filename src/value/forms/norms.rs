//! Norms and traces down a tower, which need not be a field.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::ring::Ring;
use crate::value::domain::Generator;
use crate::value::form::Form;

impl Forms<'_> {
    /// The trace of multiplication by `a`, over the ring of the first `level` generators.
    pub(crate) fn trace(&self, a: &Form, level: usize) -> Result<Form> {
        self.domain.generators().iter().skip(level).rev().try_fold(a.clone(), |a, generator| {
            let coefficients = self.dense(&a, &generator.var)?;
            self.dot(coefficients.coefficients(), &self.power_sums(generator, coefficients.len())?)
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

    /// The traces of the first `count` powers of a generator, by Newton's identities; at most its degree.
    fn power_sums(&self, generator: &Generator, count: usize) -> Result<Vec<Form>> {
        let (modulus, n) = (generator.modulus.coefficients(), generator.modulus.degree());
        let mut sums = vec![self.int(&n.into())];
        for k in 1..count {
            self.budget.poll()?;
            let earlier = self.dot(&modulus[n - k + 1..n], &sums[1..])?;
            sums.push(self.neg(&self.add(&earlier, &self.mul(&self.int(&k.into()), &modulus[n - k])?)?));
        }
        Ok(sums)
    }
}
