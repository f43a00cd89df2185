//! The scalars of a domain, as a field: their number, a random one, and their numbering.

use super::arithmetic::Forms;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Random};
use crate::ring::{Field, FiniteField, Ring};
use crate::value::form::Form;

impl Field for Forms<'_> {
    fn order(&self) -> Option<Int> {
        self.domain.is_finite().then(|| self.characteristic().pow(self.degree(), Budget::UNLIMITED).ok())?
    }

    fn random(&self, random: &mut Random) -> Result<Form> {
        if let Some(order) = self.order() {
            return self.element(&random.int_below(&order));
        }
        let number = |random: &mut Random| self.int(&Int::from(random.below(1 << 20)));
        match self.domain.parameters().first() {
            Some(parameter) if !self.residues().is_integers() => {
                let (t, digits) = (Form::of_var(parameter.clone()), 1 + 20 / self.characteristic().bits());
                (0..digits)
                    .try_fold(number(random), |value, _| self.add(&self.mul(&value, &t)?, &number(random)))
            }
            _ => Ok(number(random)),
        }
    }

    fn reciprocal(&self, a: &Form) -> Result<Form> {
        self.invert(a)
    }
}

impl FiniteField for Forms<'_> {
    fn characteristic(&self) -> Int {
        self.domain.characteristic().clone()
    }

    fn degree(&self) -> u64 {
        self.domain.generators().iter().map(|generator| generator.modulus.degree() as u64).product()
    }

    fn element(&self, index: &Int) -> Result<Form> {
        let (mut rest, mut terms) = (index.clone(), Vec::new());
        for mut position in (0..self.degree()).take_while(|&position| position < index.bits()) {
            let digit;
            (rest, digit) = rest.divide(self.domain.characteristic(), self.budget)?;
            let mut term = Form::from(digit);
            for generator in self.domain.generators() {
                let degree = generator.modulus.degree() as u64;
                term = self.mul(&term, &self.monomial(&generator.var, position % degree)?)?;
                position /= degree;
            }
            terms.push(term);
        }
        self.sum(terms.iter())
    }
}
