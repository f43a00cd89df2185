//! Partial fractions.

use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::{EuclideanRing, Forms};
use crate::error::Result;
use crate::expr::{Expr, Node};
use crate::num::Int;
use crate::ring::{Field, Ring};

impl Forms<'_> {
    /// The polynomial part, then a fraction for each power of each irreducible factor of the denominator.
    pub(crate) fn partial_fractions(&self, form: &Form, var: &Var) -> Result<Expr> {
        let (ring, bottom) = (EuclideanRing::Polynomials(var.clone()), self.denominator(form)?);
        let [whole, top] = self.divide(&ring, &self.numerator(form)?, &bottom)?;
        let mut writer = self.writer();
        let mut terms = if whole.is_zero() { Vec::new() } else { self.collected(&mut writer, &whole, var)? };
        let factors = if top.is_zero() { Vec::new() } else { self.factor(&bottom, Method::Fastest)?.factors };
        for (factor, multiplicity) in factors.iter().filter(|(factor, _)| factor.position(var).is_some()) {
            let power = self.pow(factor, &Int::from(*multiplicity))?;
            let [_, cofactor] = self.divide(&ring, &self.div(&bottom, &power)?, &power)?;
            let [_, inverse, _] = self.xgcd(&ring, &cofactor, &power)?;
            let [_, mut rest] = self.divide(&ring, &self.mul(&top, &inverse)?, &power)?;
            // The digits of `rest` in the base `factor` are the numerators, from the highest power down.
            let (start, mut exponent) = (terms.len(), *multiplicity);
            while !rest.is_zero() {
                self.budget.poll()?;
                let digit;
                [rest, digit] = self.divide(&ring, &rest, factor)?;
                if !digit.is_zero() {
                    let magnitude = if digit.is_negative() { self.neg(&digit) } else { digit.clone() };
                    let (above, base) = (writer.form(&self.numerator(&magnitude)?)?, writer.form(factor)?);
                    let base = writer.graph.power(base, exponent);
                    let below = writer.scaled(&self.denominator(&digit)?, &[base])?;
                    let fraction = writer.graph.add(Node::Div(above, below));
                    terms.push(if digit.is_negative() {
                        writer.graph.add(Node::Neg(fraction))
                    } else {
                        fraction
                    });
                }
                exponent -= 1;
            }
            terms[start..].reverse();
        }
        let root = writer.graph.sum(&terms);
        Ok(writer.finish(root))
    }
}
