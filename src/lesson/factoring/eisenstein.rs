//! Eisenstein's criterion, with its hypotheses checked.

use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::thresholds::LESSON_FACTORING_DEGREE;
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::{Form, Forms, Scalar, Var};

pub(crate) fn teach(teacher: &Teacher<'_>, poly: &Scalar, var: &Var) -> Result<Vec<Step>> {
    teacher.lesson("eisenstein-method", || {
        let forms = teacher.forms(&poly.domain);
        let named = Formula::symbol("P").equals(forms.show(&poly.form)?);
        let argument = argument(teacher, &forms, &poly.form, var)?
            .unwrap_or_else(|| vec![step!(teacher, "eisenstein-none")]);
        Ok([vec![step!(teacher, "eisenstein-question", poly = named)], argument].concat())
    })
}

/// The proof that `poly` has no factor of lower positive degree in `var`, if the criterion gives one.
pub(super) fn argument(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    poly: &Form,
    var: &Var,
) -> Result<Option<Vec<Step>>> {
    require_short(forms.degree_in(poly, var) <= LESSON_FACTORING_DEGREE as u64)?;
    let Some([p, shift]) = forms.eisenstein(poly, var)? else { return Ok(None) };
    let (shifted, x, mut steps) =
        (forms.shifted(poly, var, &shift)?, forms.show(&Form::of_var(var.clone()))?, Vec::new());
    if !shift.is_zero() {
        let moved = forms.show(&forms.add(&Form::of_var(var.clone()), &shift)?)?;
        let claim =
            Formula::call("subs", [&forms.show(poly)?, &x.equals(&moved)]).equals(forms.show(&shifted)?);
        let shown = Formula::call("P", [&moved]).equals(forms.show(&shifted)?);
        steps.push(step!(teacher, "eisenstein-shift", x, moved).display(&shown).claim(forms.domain, [claim]));
    }
    let is_number = p.as_rational().is_some();
    let quotient = |a: &Form, b: &Form| {
        forms
            .div(a, b)
            .map(|q| Some(q).filter(|q| if is_number { q.as_integer().is_some() } else { q.is_polynomial() }))
    };
    let (terms, prime) = (forms.coefficients_in(&shifted, var)?, forms.show(&p)?);
    let (leading, constant) = (&terms[0].1, &terms[terms.len() - 1].1);
    require_agreement(
        quotient(leading, &p)?.is_none()
            && quotient(constant, &forms.mul(&p, &p)?)?.is_none()
            && terms[terms.len() - 1].0 == 0,
    )?;
    let mut multiples = Vec::new();
    for (_, coefficient) in &terms[1..] {
        let cofactor = quotient(coefficient, &p)?;
        require_agreement(cofactor.is_some())?;
        multiples.push(
            forms
                .show(coefficient)?
                .equals(Formula::Mul(vec![forms.show(&cofactor.unwrap_or(Form::ZERO))?, prime.clone()])),
        );
    }
    let checks = vec![
        step!(teacher, "eisenstein-leading", prime, leading = forms.show(leading)?),
        step!(teacher, "eisenstein-others", list = Phrase::list(&multiples)).claim(forms.domain, multiples),
        step!(teacher, "eisenstein-constant", square = prime.pow(2), constant = forms.show(constant)?),
    ];
    let kind = if is_number { "number" } else { "polynomial" };
    steps.push(step!(teacher, "eisenstein-hypotheses", prime, x, kind = kind).substeps(checks));
    steps.push(step!(teacher, "eisenstein-conclusion", x, kind = kind));
    Ok(Some(steps))
}
