//! Decimal approximations, correctly rounded.

use super::form::Form;
use super::scalar::Scalar;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};
use crate::num::ball::Balls;
use crate::num::{Int, Rational};
use crate::ring::Ring;

/// `mantissa·10^exponent`.
#[derive(PartialEq)]
struct Decimal {
    mantissa: Int,
    exponent: i64,
}

/// The real and imaginary parts, each rounded to `digits` significant digits.
pub(crate) fn approximate(number: &Scalar, digits: u64, budget: &Budget) -> Result<Scalar> {
    let forms = number.forms(budget);
    forms.require_complex("a decimal approximation")?;
    if number.form.any_var(&mut |var| var.name().is_some() || var.is_arbitrary_call()) {
        return Err(Error::domain(format!("{} is not a number", forms.text(&number.form))));
    }
    let (mut writer, mut value, mut terms) = (forms.writer(), Form::ZERO, Vec::<Id>::new());
    for (part, unit) in [("re", Form::ONE), ("im", Form::i())] {
        let decimal =
            rounded_part(number, &forms.apply(part, std::slice::from_ref(&number.form))?, digits, budget)?;
        if !decimal.mantissa.is_zero() {
            let scale = forms.power(&Form::from(10), &decimal.exponent.into())?;
            value = forms.add(
                &value,
                &forms.product([Form::from(decimal.mantissa.clone()), scale, unit.clone()].iter())?,
            )?;
            let mut factors = vec![writer.graph.add(Node::Decimal(&decimal.magnitude_text(budget)?))];
            factors.extend((part == "im").then(|| writer.graph.symbol("i")));
            terms.push(
                writer.scaled(&Form::from(if decimal.mantissa.is_negative() { -1 } else { 1 }), &factors)?,
            );
        }
    }
    let root = writer.graph.sum(&terms);
    Ok(Scalar::from(value).with_shape(writer.finish(root)))
}

fn rounded_part(number: &Scalar, real: &Form, digits: u64, budget: &Budget) -> Result<Decimal> {
    if let Some(exact) = real.as_rational() {
        return round(exact, digits, budget);
    }
    for guard in [32, 256, 2048, 16_384] {
        let balls = Balls::new(digits * 10 / 3 + guard, budget);
        let bounds = number
            .forms(budget)
            .enclose(real, &balls)?
            .map(|ball| balls.bounds(&ball))
            .transpose()?
            .flatten();
        if let Some([[low, high], _]) = bounds {
            let low = round(&low, digits, budget)?;
            if low == round(&high, digits, budget)? {
                return Ok(low);
            }
        }
    }
    Err(Error::unsupported(
        "the digits cannot be settled: a part of this number may be exactly zero, or a tie",
    ))
}

/// Rounds halves away from zero.
fn round(value: &Rational, digits: u64, budget: &Budget) -> Result<Decimal> {
    if value.is_zero() {
        return Ok(Decimal { mantissa: Int::ZERO, exponent: 0 });
    }
    let ten = |power: i64| Int::from(10).pow(power.max(0) as u64, budget);
    let size = (value.numerator().log2() - value.denominator().log2()) * std::f64::consts::LOG10_2;
    // The estimate is low on purpose; the loop climbs to the first exponent that leaves few enough digits.
    let (mut exponent, limit) = (size.floor() as i64 - digits as i64, ten(digits as i64)?);
    loop {
        let (top, bottom) = (
            value.numerator().abs().times(&ten(-exponent)?, budget)?,
            value.denominator().times(&ten(exponent)?, budget)?,
        );
        let mantissa = ((&top << 1) + &bottom).divide(&(&bottom << 1), budget)?.0;
        if mantissa < limit {
            return Ok(Decimal {
                mantissa: if value.is_negative() { -mantissa } else { mantissa },
                exponent,
            });
        }
        exponent += 1;
    }
}

impl Decimal {
    fn magnitude_text(&self, budget: &Budget) -> Result<Name> {
        let mut digits = String::new();
        self.mantissa.abs().write_decimal(&mut digits, budget)?;
        let whole = digits.len() as i64 + self.exponent;
        let with_point = |at: usize| {
            format!("{}{}{}", &digits[..at], if at < digits.len() { "." } else { "" }, &digits[at..])
        };
        Ok(Name::from(match whole {
            _ if self.exponent > 0 || whole < -5 => format!("{}e{}", with_point(1), whole - 1),
            1.. => with_point(whole as usize),
            _ => format!("0.{}{digits}", "0".repeat(-whole as usize)),
        }))
    }
}
