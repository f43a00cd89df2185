//! `sin² + cos² = 1`, applied to a result where that shortens it.

use super::arithmetic::Forms;
use crate::error::Result;
use crate::poly::PolyRing;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};

/// Higher powers are left alone, as rewriting them only makes more terms.
const MAX_POWER: u64 = 64;

impl Forms<'_> {
    /// An equal form with fewer terms, if the squares of a sine and its cosine give one.
    pub(crate) fn shortened_by_pythagoras(&self, form: &Form) -> Result<Option<Form>> {
        let mut best = form.clone();
        for sine in form.vars() {
            let Some(Atom::Apply(name, arguments)) = sine.atom() else { continue };
            let cosine = Var::of_atom(Atom::Apply("cos".into(), arguments.clone()));
            if name != "sin" || form.position(&cosine).is_none() {
                continue;
            }
            for (var, other) in [(sine, &cosine), (&cosine, sine)] {
                let [top, bottom] = [self.numerator(&best)?, self.denominator(&best)?];
                let power = self.degree_in(&top, var).max(self.degree_in(&bottom, var));
                if !(2..=MAX_POWER).contains(&power) {
                    continue;
                }
                let polys = PolyRing::new(*self);
                let circle =
                    polys.poly(vec![self.sub(&self.monomial(other, 2)?, &Form::ONE)?, Form::ZERO, Form::ONE]);
                let reduced = |part: &Form| self.of_dense(&polys.rem(&self.dense(part, var)?, &circle)?, var);
                let candidate = self.div(&reduced(&top)?, &reduced(&bottom)?)?;
                if candidate.term_count() < best.term_count() {
                    best = candidate;
                }
            }
        }
        Ok(Some(best).filter(|best| best.term_count() < form.term_count()))
    }
}
