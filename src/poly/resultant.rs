//! Resultants over a field.

use super::dense::{Poly, PolyRing};
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Field, Ring};

impl<F: Field> PolyRing<F> {
    /// The determinant of Sylvester's matrix, from Euclid's remainders; 0 if either polynomial is.
    pub(crate) fn resultant(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Result<F::Elem> {
        let (field, mut a, mut b) = (&self.base, a.clone(), b.clone());
        let mut result = field.one();
        while let Some(leading) = b.leading().filter(|_| !a.is_zero()) {
            if b.degree() == 0 {
                return field.mul(&result, &field.pow(leading, &Int::from(a.degree()))?);
            }
            self.budget().poll()?;
            let remainder = self.rem(&a, &b)?;
            result = field.mul(&result, &field.pow(leading, &Int::from(a.degree() - remainder.degree()))?)?;
            if a.degree() % 2 == 1 && b.degree() % 2 == 1 {
                result = field.neg(&result);
            }
            a = std::mem::replace(&mut b, remainder);
        }
        Ok(field.zero())
    }
}
