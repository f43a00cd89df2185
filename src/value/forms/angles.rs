//! Other ways to write a form that has circular functions, exponentials or logarithms.

use num_integer::Integer;

use super::arithmetic::Forms;
use super::exponentials::Exponentials;
use crate::error::Result;
use crate::num::{Int, Rational};
use crate::poly::groebner::Order;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};
use crate::value::ideal::Ideal;

/// Forms with more terms, or exponentials to a higher power, are left alone.
const MAX_TERMS: usize = 200;
const MAX_POWER: u64 = 1000;
/// The highest multiple of an angle that is written in powers of its sine and cosine.
const MAX_EXPANDED_MULTIPLE: i64 = 12;

/// A term of a form in exponentials.
struct Wave {
    amplitude: Form,
    /// Twice its multiple of each angle.
    multiples: Vec<i64>,
}

impl Forms<'_> {
    /// Equal forms, defined wherever this one is: in multiple angles, in powers, and with tangents.
    pub(crate) fn transcendental_variants(&self, form: &Form) -> Result<Vec<Form>> {
        let is_covered = |var: &Var| match var.atom() {
            Some(Atom::Apply(name, _)) => {
                matches!(name.as_str(), "sin" | "cos" | "tan" | "exp" | "log") && !var.is_number()
            }
            atom => matches!(atom, Some(Atom::Power(..))),
        };
        let is_small = |form: &Form, degree| {
            form.term_count() <= MAX_TERMS
                && form.numerator().total_degree().max(form.denominator().total_degree()) <= degree
        };
        if !form.vars().iter().any(is_covered) || !is_small(form, 2 * MAX_EXPANDED_MULTIPLE as u64) {
            return Ok(Vec::new());
        }
        let form = Exponentials::shallow(self, form)?;
        if !is_small(&form, MAX_POWER) {
            return Ok(Vec::new());
        }
        let (angles, [top, bottom]) = self.waves(&form)?;
        let sum = |waves: &[Wave], turn: &dyn Fn(&[i64]) -> Result<Form>| {
            let terms = waves.iter().map(|wave| self.mul(&wave.amplitude, &turn(&wave.multiples)?));
            self.sum(terms.collect::<Result<Vec<_>>>()?.iter())
        };
        let half = |multiple: i64| Rational::new(multiple.into(), 2.into(), self.budget).map(Form::from);
        let whole_angle = |multiples: &[i64]| {
            let halves = multiples.iter().map(|&multiple| half(multiple)).collect::<Result<Vec<_>>>()?;
            self.turn(&self.dot(&halves, &angles)?)
        };
        let mut variants = vec![self.div(&sum(&top, &whole_angle)?, &sum(&bottom, &whole_angle)?)?];
        let all = || top.iter().chain(&bottom);
        let common: Vec<i64> = (0..angles.len())
            .map(|k| all().fold(0, |step, wave| step.gcd(&wave.multiples[k])).max(1))
            .collect();
        let finer = common.iter().map(|&step| if step % 4 == 0 { step / 2 } else { step }).collect();
        let mut choices = vec![common, finer];
        choices.dedup();
        let fits = |steps: &Vec<i64>| {
            all().all(|wave| {
                wave.multiples.iter().zip(steps).map(|(m, step)| m.abs() / step).sum::<i64>()
                    <= MAX_EXPANDED_MULTIPLE
            })
        };
        for steps in choices.into_iter().filter(|steps| !steps.is_empty() && fits(steps)) {
            let units = angles
                .iter()
                .zip(&steps)
                .map(|(angle, &step)| self.mul(angle, &half(step)?))
                .collect::<Result<Vec<_>>>()?;
            let in_powers = |multiples: &[i64]| {
                let mut parts = units.iter().zip(multiples.iter().zip(&steps));
                parts.try_fold(Form::ONE, |product, (unit, (&multiple, &step))| {
                    let turn = self.turn(&if multiple < 0 { self.neg(unit) } else { unit.clone() })?;
                    self.mul(&product, &self.pow(&turn, &(multiple / step).into())?)
                })
            };
            self.add_power_variants(
                &[sum(&top, &in_powers)?, sum(&bottom, &in_powers)?],
                &units,
                &mut variants,
            )?;
        }
        variants.extend(self.one_logarithm(&variants[0])?);
        Ok(variants)
    }

    /// `cos(angle) + i·sin(angle)`, with no sign inside the functions.
    fn turn(&self, angle: &Form) -> Result<Form> {
        let (angle, i) = if angle.is_negative() {
            ([self.neg(angle)], self.neg(&Form::i()))
        } else {
            ([angle.clone()], Form::i())
        };
        self.add(&self.apply("cos", &angle)?, &self.mul(&i, &self.apply("sin", &angle)?)?)
    }

    /// The angles of a form in exponentials, and its terms above and below once those below are symmetric.
    fn waves(&self, form: &Form) -> Result<(Vec<Form>, [Vec<Wave>; 2])> {
        let (bottom, mut angles, mut exponentials) = (form.denominator(), Vec::new(), Vec::new());
        for (k, var) in form.vars().iter().enumerate() {
            let Some(argument) = var.argument_of("exp") else { continue };
            let angle = self.div(argument, &Form::i())?;
            let is_angle = angle.position(&Var::i()).is_none();
            let lowest = (0..bottom.len()).map(|term| bottom.exponent(term, k)).min().unwrap_or(0);
            exponentials.push((
                k,
                argument,
                is_angle,
                (lowest + if is_angle { bottom.degree(k) } else { lowest }) as i64,
            ));
            angles.extend(is_angle.then_some(angle));
        }
        let waves = [form.numerator(), form.denominator()].map(|poly| {
            let wave = |term: usize| {
                let mut exponents: Vec<u64> = poly.exponents(term).collect();
                let (mut multiples, mut growth) = (Vec::new(), Form::ZERO);
                for &(k, argument, is_angle, centre) in &exponentials {
                    let twice = 2 * std::mem::take(&mut exponents[k]) as i64 - centre;
                    if is_angle {
                        multiples.push(twice);
                    } else {
                        self.add_product(&mut growth, argument, &(twice / 2).into())?;
                    }
                }
                let rest =
                    self.sparse(exponents.len()).monomial(poly.coefficients()[term].clone(), &exponents)?;
                Ok(Wave {
                    amplitude: self.mul(&self.like(form, rest)?, &self.as_powers(growth)?)?,
                    multiples,
                })
            };
            (0..poly.len()).map(wave).collect::<Result<Vec<_>>>()
        });
        let [top, bottom] = waves;
        Ok((angles, [top?, bottom?]))
    }

    /// `exp(u)`, with `exp(b·log(a))` written `a^b`.
    fn as_powers(&self, mut u: Form) -> Result<Form> {
        let mut powers: Vec<(Form, Form)> = Vec::new();
        for var in u.vars().to_vec() {
            let Some(base) = var.argument_of("log").filter(|_| self.is_polynomial_in(&u, &var)) else {
                continue;
            };
            let Some((1, exponent)) = self.coefficients_in(&u, &var)?.into_iter().next() else { continue };
            u = self.sub(&u, &self.mul(&exponent, &Form::of_var(var.clone()))?)?;
            let is_positive = |form: &Form| form.as_rational().is_some_and(|value| !value.is_negative());
            let mut merged = false;
            for (other, own) in powers.iter_mut().filter(|(other, _)| is_positive(other) && is_positive(base))
            {
                if let Some(ratio) =
                    self.div(&exponent, own)?.as_integer().filter(|ratio| ratio.is_unit() && !merged)
                {
                    (*other, merged) = (self.mul(other, &self.power(base, ratio)?)?, true);
                }
            }
            powers.extend((!merged).then(|| (base.clone(), exponent)));
        }
        powers.iter().try_fold(self.apply("exp", &[u])?, |product, (base, exponent)| {
            self.mul(&product, &self.raise(base, exponent)?)
        })
    }

    /// The fraction without squares of sines, then without those of cosines, each also with tangents.
    fn add_power_variants(&self, parts: &[Form; 2], units: &[Form], variants: &mut Vec<Form>) -> Result<()> {
        let call = |name: &str, unit: &Form| self.apply(name, std::slice::from_ref(unit));
        let (mut relations, mut vars) = (Vec::new(), Vec::new());
        for unit in units {
            let pair = [call("sin", unit)?, call("cos", unit)?];
            relations.push(self.sub(&self.dot(&pair, &pair)?, &Form::ONE)?);
            vars.extend(pair.iter().filter_map(Form::as_var).cloned());
        }
        for vars in [vars.clone(), vars.into_iter().rev().collect()] {
            let ideal = Ideal::new(self, &relations, vars, Order::Lex)?;
            let mut form = self.div(&ideal.reduce(self, &parts[0])?, &ideal.reduce(self, &parts[1])?)?;
            variants.push(form.clone());
            for unit in units {
                let (sin, cos) = (call("sin", unit)?, call("cos", unit)?);
                // A tangent may come in only where its cosine is divided by already.
                if self.div(&self.denominator(&form)?, &cos)?.is_polynomial() {
                    let value = self.mul(&call("tan", unit)?, &cos)?;
                    let images =
                        form.vars().iter().map(|var| (Some(var) == sin.as_var()).then(|| value.clone()));
                    form = self.replace_vars(&form, &images.collect::<Vec<_>>())?;
                }
            }
            variants.push(form);
        }
        Ok(())
    }

    /// The form with its small multiples of logarithms of integers as one logarithm, if it has several.
    fn one_logarithm(&self, form: &Form) -> Result<Option<Form>> {
        let (mut rest, mut product, mut count) = (form.clone(), Form::ONE, 0);
        for var in form.vars() {
            let Some(n) = var.argument_of("log").filter(|n| n.as_integer().is_some_and(Int::is_positive))
            else {
                continue;
            };
            if let Some((1, multiple)) = self.coefficients_in(form, var)?.first()
                && let Some(exponent) =
                    multiple.as_integer().filter(|exponent| exponent.bits() <= 4 && form.is_polynomial())
            {
                rest = self.sub(&rest, &self.mul(multiple, &Form::of_var(var.clone()))?)?;
                (product, count) = (self.mul(&product, &self.power(n, exponent)?)?, count + 1);
            }
        }
        (count > 1).then(|| self.add(&rest, &self.apply("log", &[product])?)).transpose()
    }
}
