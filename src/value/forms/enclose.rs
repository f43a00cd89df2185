//! Rigorous numerical values of forms. They prove that a form is not zero, never that it is.

use std::sync::PoisonError;

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Rational};
use crate::poly::sparse::Sparse;
use crate::value::form::{Atom, Enclosure, Form, Sample, Var};

/// The precisions, in bits, at which a number is asked to show that it is not zero.
const PRECISIONS: [u64; 3] = [96, 768, 6144];

/// An atom that nests more deeply keeps its latest enclosures, so that each level around it costs one step.
const FORGETFUL_DEPTH: usize = 4;
const KEPT_ENCLOSURES: usize = 8;
const KEPT_PRECISION: u64 = 1 << 15;

impl Forms<'_> {
    /// Whether the form is shown not to be zero everywhere.
    pub(crate) fn is_surely_nonzero(&self, form: &Form) -> Result<bool> {
        self.is_shown_nonzero(form, &PRECISIONS)
    }

    /// The same at the lowest precision, for a search that has other points to try.
    pub(crate) fn is_plainly_nonzero(&self, form: &Form) -> Result<bool> {
        self.is_shown_nonzero(form, &PRECISIONS[..1])
    }

    fn is_shown_nonzero(&self, form: &Form, precisions: &[u64]) -> Result<bool> {
        if form.is_zero() || form.is_faithful() {
            return Ok(!form.is_zero());
        }
        let symbols = form.symbols();
        if !self.residues().is_integers() || symbols.iter().any(|var| self.domain.generator(var).is_some()) {
            // There are no numerical values here, but a product of non-zero factors is not zero.
            let is_nonzero = |var: &Var| match var.atom() {
                Some(Atom::Held(inner)) => inner.is_faithful(),
                _ => Form::of_var(var.clone()).is_faithful(),
            };
            return Ok(form.numerator().len() == 1 && form.vars().iter().all(is_nonzero));
        }
        // A form has finitely many roots in one variable, and a monomial has only those of its factors.
        let is_hardly_zero = |var: &Var| var.is_nowhere_constant() || var.argument_of("exp").is_some();
        if matches!(form.vars(), [only] if only.is_nowhere_constant())
            || (form.term_count() == 1 && form.vars().iter().all(is_hardly_zero))
        {
            return Ok(true);
        }
        for (round, precision) in precisions
            .iter()
            .flat_map(|&precision| std::iter::repeat_n(precision, 2.min(1 + symbols.len())))
            .enumerate()
        {
            let sign = if round % 2 == 0 { 1 } else { -1 };
            let value = |k: usize| {
                Rational::new(Int::from(5 + 4 * k * k + round) * sign, Int::from(7 + 6 * k), self.budget)
            };
            let point = symbols
                .iter()
                .enumerate()
                .map(|(k, var)| Ok((var.clone(), value(k)?)))
                .collect::<Result<_>>()?;
            if self
                .enclose_at(form, &Some(point), &Balls::new(precision, self.budget))?
                .is_some_and(|ball| ball.excludes_zero())
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// 1 or −1 for a number shown to be real and of that sign; 1 for zero.
    pub(crate) fn real_sign(&self, form: &Form) -> Result<Option<Form>> {
        let sign = |value: &Rational| Form::from(if value.is_negative() { -1 } else { 1 });
        if let Some(value) = form.as_rational() {
            return Ok(Some(sign(value)));
        }
        if form.is_number() {
            return self.sign_of_number(form);
        }
        for balls in PRECISIONS.map(|precision| Balls::new(precision, self.budget)) {
            match self.enclose(form, &balls)? {
                None => break,
                Some(ball) if ball.excludes_zero() => {
                    return Ok(balls
                        .bounds(&ball)?
                        .filter(|_| ball.is_real())
                        .map(|[[low, _], _]| sign(&low)));
                }
                Some(_) => {}
            }
        }
        Ok(None)
    }

    /// An enclosure of a number; `None` if the form has symbols or arbitrary functions.
    pub(crate) fn enclose(&self, form: &Form, balls: &Balls<'_>) -> Result<Option<Ball>> {
        if form.has_symbols() || form.has_arbitrary_call() {
            return Ok(None);
        }
        self.enclose_at(form, &None, balls)
    }

    fn enclose_at(&self, form: &Form, sample: &Sample, balls: &Balls<'_>) -> Result<Option<Ball>> {
        let values = form.vars().iter().map(|var| with_stack(|| self.enclose_var(var, sample, balls)));
        let Some(values) = values.collect::<Result<Option<Vec<Ball>>>>()? else { return Ok(None) };
        let top = self.enclose_polynomial(&form.numerator(), &values, balls)?;
        balls.div(&top, &self.enclose_polynomial(&form.denominator(), &values, balls)?).map(Some)
    }

    /// An enclosure of a form that is known to be a number.
    pub(crate) fn enclose_number(&self, number: &Form, balls: &Balls<'_>) -> Result<Ball> {
        self.enclose(number, balls)?
            .ok_or_else(|| Error::domain(format!("{} is not a number", self.text(number))))
    }

    pub(super) fn enclose_polynomial(
        &self,
        poly: &Sparse<Int>,
        values: &[Ball],
        balls: &Balls<'_>,
    ) -> Result<Ball> {
        let mut sum = balls.rational(&Rational::ZERO)?;
        for (k, coefficient) in poly.coefficients().iter().enumerate() {
            self.budget.poll()?;
            let mut term = balls.rational(&Rational::from(coefficient.clone()))?;
            for (value, exponent) in
                values.iter().zip(poly.exponents(k)).filter(|(_, exponent)| *exponent > 0)
            {
                term = balls.mul(&term, &balls.pow_int(value, exponent)?)?;
            }
            sum = balls.add(&sum, &term)?;
        }
        Ok(sum)
    }

    fn enclose_var(&self, var: &Var, sample: &Sample, balls: &Balls<'_>) -> Result<Option<Ball>> {
        let Some(nest) = var.nest() else {
            let value = sample.iter().flat_map(|point| point.iter()).find(|(symbol, _)| symbol == var);
            return value.map(|(_, value)| balls.rational(value)).transpose();
        };
        let precision = balls.precision();
        if var.depth() <= FORGETFUL_DEPTH || precision > KEPT_PRECISION {
            return self.enclose_atom(&nest.atom, sample, balls);
        }
        let kept = || nest.enclosures.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) =
            kept().iter().find(|known| known.precision == precision && known.sample == *sample)
        {
            return Ok(Some(known.ball.clone()));
        }
        let ball = self.enclose_atom(&nest.atom, sample, balls)?;
        let mut kept = kept();
        kept.truncate(KEPT_ENCLOSURES - 1);
        kept.splice(..0, ball.clone().map(|ball| Enclosure { precision, sample: sample.clone(), ball }));
        Ok(ball)
    }

    fn enclose_atom(&self, atom: &Atom, sample: &Sample, balls: &Balls<'_>) -> Result<Option<Ball>> {
        let inner = atom.arguments().map(|argument| self.enclose_at(argument, sample, balls));
        let Some(inner) = inner.collect::<Result<Option<Vec<Ball>>>>()? else { return Ok(None) };
        let name = match atom {
            Atom::Held(_) => return Ok(inner.into_iter().next()),
            Atom::Pi => return balls.pi().map(Some),
            Atom::RootOf(set, k) => return set.roots.enclose(*k, balls.precision(), self.budget).map(Some),
            Atom::Root { degree, .. } => return balls.root(&inner[0], *degree).map(Some),
            Atom::Power(..) => return balls.exp(&balls.mul(&inner[1], &balls.log(&inner[0])?)?).map(Some),
            Atom::Apply(name, _) => name.as_str(),
        };
        let x = &inner[0];
        let value = match name {
            "sin" => balls.sin(x),
            "cos" => balls.cos(x),
            "tan" => balls.div(&balls.sin(x)?, &balls.cos(x)?),
            "exp" => balls.exp(x),
            "log" => balls.log(x),
            "abs" => balls.abs(x),
            "re" => balls.re(x),
            "im" => balls.im(x),
            "conjugate" => balls.conjugate(x),
            "cbrt" if x.is_real() => balls.div(x, &balls.pow_int(&balls.root(&balls.abs(x)?, 3)?, 2)?),
            "cbrt" => balls.root(x, 3),
            _ if sample.is_none() => return Ok(None),
            _ => {
                let start = balls.rational(&Rational::from(u32::from(name.as_bytes()[0])));
                inner
                    .iter()
                    .try_fold(start?, |value, x| balls.add(&balls.add(&value, &value)?, &balls.mul(x, x)?))
            }
        };
        value.map(Some)
    }
}
