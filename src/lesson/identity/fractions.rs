//! The rules of fractions, each for one part of a formula.

use crate::error::Result;
use crate::lesson::formula::Formula::{self, Add, Div, Mul, Neg, Number, Pow};
use crate::ring::{Field, Ring};
use crate::value::{Form, Forms};

/// The numerator and denominator of a polynomial, or of a quotient of two.
pub(super) fn parts(formula: &Formula) -> Option<(Formula, Formula)> {
    match formula {
        _ if formula.is_polynomial() => Some((formula.clone(), 1.into())),
        Div(a, b) if a.is_polynomial() && b.is_polynomial() => Some(((**a).clone(), (**b).clone())),
        Neg(a) => parts(a).map(|(above, below)| (-above, below)),
        _ => None,
    }
}

pub(super) fn fraction(above: Formula, below: Formula) -> Formula {
    if below == 1.into() { above } else { above / below }
}

pub(super) fn negative_power(formula: &Formula) -> Option<Formula> {
    let Pow(base, exponent) = formula else { return None };
    let Neg(magnitude) = &**exponent else { return None };
    matches!(&**magnitude, Number(n) if n.as_integer().is_some())
        .then(|| Formula::from(1) / base.pow(&**magnitude))
}

/// A product or a power of fractions as one fraction.
pub(super) fn product(formula: &Formula) -> Option<Formula> {
    match (formula, formula.as_natural_power()) {
        _ if formula.is_polynomial() => None,
        (Mul(factors), _) => {
            let (above, below): (Vec<_>, Vec<_>) = factors.iter().map(parts).collect::<Option<_>>()?;
            Some(fraction(Formula::product(above), Formula::product(below)))
        }
        (_, Some((base, exponent))) => {
            let raised = |part: Formula| if part == 1.into() { part } else { part.pow(exponent) };
            parts(base).map(|(above, below)| fraction(raised(above), raised(below)))
        }
        _ => None,
    }
}

/// A quotient of fractions as one fraction.
pub(super) fn quotient(formula: &Formula) -> Option<Formula> {
    let Div(top, bottom) = formula else { return None };
    let ((a, b), (c, d)) = parts(top).zip(parts(bottom)).filter(|_| parts(formula).is_none())?;
    Some(fraction(Formula::product([a, d]), Formula::product([b, c])))
}

/// A sum of fractions over their least common denominator.
pub(super) fn sum(formula: &Formula, free: &Forms<'_>) -> Result<Option<Formula>> {
    let Add(terms) = formula else { return Ok(None) };
    let fractions = terms.iter().map(parts).collect::<Option<Vec<_>>>().filter(|_| !formula.is_polynomial());
    let Some(fractions) = fractions else { return Ok(None) };
    let (mut common, mut pieces) = (Form::ONE, Vec::new());
    for (_, below) in &fractions {
        let value = below.free_value(free)?;
        let missing = free.div(&value, &free.gcd(&common, &value)?)?;
        let divides_it = free.div(&value, &common)? == missing;
        common = free.mul(&common, &missing)?;
        if divides_it {
            pieces = vec![below.clone()];
        } else {
            pieces.push(if missing == value { below.clone() } else { free.show(&missing)? });
        }
    }
    let mut numerators = Vec::new();
    for (above, below) in fractions {
        let cofactor = match pieces.iter().position(|piece| *piece == below) {
            Some(k) => Formula::product([&pieces[..k], &pieces[k + 1..]].concat()),
            None if below == 1.into() => Formula::product(pieces.clone()),
            None => free.show(&free.div(&common, &below.free_value(free)?)?)?,
        };
        numerators.push(match above {
            Neg(magnitude) => -Formula::product([*magnitude, cofactor]),
            _ => Formula::product([above, cofactor]),
        });
    }
    Ok(Some(fraction(Formula::sum(numerators), Formula::product(pieces))))
}
