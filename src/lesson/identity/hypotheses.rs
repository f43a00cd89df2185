//! Claims under hypotheses: a combination of the hypotheses, or a point that meets them.

use super::super::catalogue::Phrase;
use super::super::formula::{Formula, require_short};
use super::super::teacher::{Teacher, step};
use crate::error::Result;
use crate::num::thresholds::LESSON_ROWS;
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::{Combination, Counterexample, Forms, Hypotheses};

/// The hypotheses, each with everything on its left.
pub(super) fn stated(teacher: &Teacher<'_>, forms: &Forms<'_>, known: &Hypotheses) -> Result<Step> {
    require_short(known.all().count() <= LESSON_ROWS)?;
    let (zero, nonzero) = (forms.show_all(&known.zero)?, forms.show_all(&known.nonzero)?);
    let all = zero.iter().map(|left| left.equals(0)).chain(nonzero.iter().map(|left| left.differs(0)));
    Ok(step!(teacher, "given-hypotheses").system(&all.collect::<Vec<_>>()))
}

/// Why two sides are equal, under hypotheses that include what makes them defined.
pub(super) fn consequence(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    pair: &[Formula],
    known: &Hypotheses,
) -> Result<Vec<Step>> {
    let gap = forms.sub(&forms.value_of(&pair[0])?, &forms.value_of(&pair[1])?)?;
    if gap.is_zero() {
        return Ok(vec![step!(teacher, "given-not-needed").equation(forms.domain, pair[0].equals(&pair[1]))]);
    }
    let goal = if gap.is_polynomial() { gap.clone() } else { forms.numerator(&gap)? };
    let found = known.are_rational(forms, &goal).then(|| known.combination(forms, &goal)).transpose()?;
    let Some(Combination { multiplier, power, cofactors }) = found.flatten() else {
        return Ok(vec![step!(teacher, "given-functions")]);
    };
    let (difference, shown) =
        (Formula::Add(vec![pair[0].clone(), Formula::Neg(Box::new(pair[1].clone()))]), forms.show(&goal)?);
    let mut steps = vec![match forms.div(&goal, &gap)?.is_one() {
        true => step!(teacher, "given-difference").equation(forms.domain, difference.equals(&shown)),
        false => step!(teacher, "given-numerator", goal = &shown)
            .equation(forms.domain, difference.equals(forms.show(&gap)?)),
    }];
    let mut terms = Vec::new();
    for (cofactor, hypothesis) in
        cofactors.iter().zip(&known.zero).filter(|(cofactor, _)| !cofactor.is_zero())
    {
        terms.push(Formula::product([forms.show(cofactor)?, forms.show(hypothesis)?]).set_apart());
    }
    let raised = if power == 1 { shown.clone() } else { shown.pow(Formula::Number(power.into())) };
    let left = Formula::product([forms.show(&multiplier)?, raised]);
    steps.push(step!(teacher, "given-combination").equation(forms.domain, left.equals(Formula::sum(terms))));
    steps.push(step!(teacher, "given-vanishes"));
    if !multiplier.is_one() {
        steps.push(step!(teacher, "given-multiplier", multiplier = forms.show(&multiplier)?));
    }
    steps.extend((power > 1).then(|| step!(teacher, "given-power", goal = &shown)));
    Ok(steps)
}

/// The values of the hypotheses at a counterexample.
pub(super) fn met(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    known: &Hypotheses,
    example: &Counterexample,
    put_in: &dyn Fn(&Formula) -> Result<Formula>,
) -> Result<Step> {
    let (there, mut claims) = (teacher.forms(&example.domain), Vec::new());
    for form in &known.zero {
        claims.push(put_in(&forms.show(form)?)?.equals(0));
    }
    for form in &known.nonzero {
        claims.push(put_in(&forms.show(form)?)?.equals(there.show(&example.value(forms, form)?)?));
    }
    Ok(step!(teacher, "given-met", values = Phrase::list(claims.clone())).claim(there.domain, claims))
}
