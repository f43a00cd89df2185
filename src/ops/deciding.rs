//! Claims about scalars, under the hypotheses and the rules in force.

use super::call::Host;
use crate::error::{Error, Result};
use crate::rewrite;
use crate::ring::Ring;
use crate::value::{
    Conditions, Consequence, Domain, Finding, Form, Forms, Hypotheses, Scalar, Verdict, join,
};

/// The ring that holds `domain` and the hypotheses, and the hypotheses in it.
pub(crate) fn hypotheses(host: &dyn Host, domain: &Domain) -> Result<(Domain, Hypotheses)> {
    let (assumptions, budget) = (host.assumptions(), host.budget());
    let domain =
        assumptions.iter().try_fold(domain.clone(), |ring, one| join(&one.gap.domain, &ring, budget))?;
    let forms = Forms::new(&domain, budget);
    if !assumptions.is_empty() && (domain.ideal().is_some() || forms.decide_integral()? != Some(true)) {
        return Err(Error::unsupported(format!(
            "hypotheses over {}, which is not a field",
            forms.ring_text()
        )));
    }
    let known = Hypotheses::of(&forms, assumptions)?;
    Ok((domain, known))
}

/// The error for hypotheses that, together with what makes an expression defined, nothing satisfies.
fn vacuous(forms: &Forms<'_>, known: &Hypotheses) -> Error {
    match known.imply(forms, &Form::ZERO) {
        Ok(Consequence::Vacuous) => Error::domain("the hypotheses contradict each other"),
        Ok(_) if known.zero.is_empty() => Error::domain("the expression is defined nowhere"),
        Ok(_) => Error::domain("the expression is not defined anywhere that the hypotheses hold"),
        Err(error) => error,
    }
}

/// The conditions that the hypotheses do not already ensure. It is an error if they cannot all hold.
pub(super) fn unsettled(forms: &Forms<'_>, known: &Hypotheses, conditions: Conditions) -> Result<Conditions> {
    if known.all().next().is_none() {
        return Ok(conditions);
    }
    if known.with(&[], conditions.as_slice()).imply(forms, &Form::ZERO)? == Consequence::Vacuous {
        return Err(vacuous(forms, known));
    }
    let mut kept = Vec::new();
    for condition in conditions.tidy(forms, &Form::ONE)? {
        match known.with(std::slice::from_ref(&condition), &[]).imply(forms, &Form::ZERO) {
            Ok(Consequence::Vacuous) => {}
            _ => forms.budget.poll().map(|()| kept.push(condition))?,
        }
    }
    Ok(Conditions::new(kept))
}

/// A value in the ring of the hypotheses, which must leave it defined somewhere, and those hypotheses.
pub(crate) fn under_hypotheses(host: &dyn Host, scalar: Scalar) -> Result<(Scalar, Hypotheses)> {
    let (domain, known) = hypotheses(host, &scalar.domain)?;
    let (forms, scalar) = (Forms::new(&domain, host.budget()), scalar.into_domain(&domain, host.budget())?);
    let conditions = unsettled(&forms, &known, scalar.conditions.clone())?;
    Ok((scalar.under(conditions), known))
}

/// A counterexample also keeps to the conditions in `defined`.
pub(super) fn equal_scalars(
    mut sides: [Scalar; 2],
    defined: &Conditions,
    host: &dyn Host,
) -> Result<Verdict> {
    let budget = host.budget();
    let (domain, known) = hypotheses(host, &Scalar::unify(&mut sides, budget)?)?;
    let [left, right] = sides.map(|side| side.into_domain(&domain, budget)?.in_normal_form(budget));
    let (forms, left, right) = (Forms::new(&domain, budget), left?, right?);
    let conditions = Conditions::union([&left.conditions, &right.conditions]);
    let verdict = Verdict { domain: domain.clone(), ..Verdict::default() };
    let difference = if left.form == right.form { Form::ZERO } else { forms.sub(&left.form, &right.form)? };
    if difference.is_zero() && host.assumptions().is_empty() {
        return Ok(Verdict { truth: Some(true), conditions, ..verdict });
    }
    let unknown = Verdict {
        reason: Some("neither a proof nor a counterexample was found".into()),
        ..Verdict::default()
    };
    if domain.ideal().is_some() {
        let reason = Some(format!("{} is not {}", forms.text(&left.form), forms.text(&right.form)));
        return Ok(if forms.is_rational_function(&difference) {
            Verdict { truth: Some(false), reason, ..verdict }
        } else {
            unknown
        });
    }
    let all = known.with(&[], Conditions::union([&conditions, defined]).as_slice());
    let symbols = forms.symbols_of(all.all().chain([&left.form, &right.form]));
    Ok(match rewrite::decide(&forms, &difference, &all, &symbols, host.rules())? {
        (Finding::Vacuous, _) => return Err(vacuous(&forms, &known)),
        (Finding::Proved, instances) => {
            let conditions =
                Conditions::union(instances.iter().map(|used| &used.conditions).chain([&conditions]));
            let is_bare = conditions.as_slice().is_empty();
            let conditions = if is_bare { conditions } else { unsettled(&forms, &known, conditions)? };
            Verdict { truth: Some(true), conditions, ..verdict }.using(instances)
        }
        (Finding::Refuted(example), instances) => {
            let sides = instances.is_empty().then_some([left.form, right.form]);
            Verdict { truth: Some(false), counterexample: Some(example), sides, ..verdict }.using(instances)
        }
        (Finding::Unknown, _) => unknown,
    })
}

/// Whether `gap` vanishes nowhere under the hypotheses. A counterexample is a place where it does.
pub(super) fn never_zero(gap: Scalar, host: &dyn Host) -> Result<Verdict> {
    let defined = gap.conditions.clone();
    let (gap, known) = under_hypotheses(host, gap)?;
    let forms = gap.forms(host.budget());
    let all = known.with(&[forms.numerator(&gap.form)?], defined.as_slice());
    let verdict = Verdict { domain: gap.domain.clone(), ..Verdict::default() };
    Ok(match rewrite::decide(&forms, &Form::ONE, &all, &forms.symbols_of(all.all()), host.rules())? {
        (Finding::Vacuous | Finding::Proved, instances) => {
            let conditions =
                Conditions::union(instances.iter().map(|used| &used.conditions).chain([&gap.conditions]));
            Verdict { truth: Some(true), conditions, ..verdict }.using(instances)
        }
        (Finding::Refuted(example), _) => {
            Verdict { truth: Some(false), counterexample: Some(example), ..verdict }
        }
        (Finding::Unknown, _) => {
            Verdict { reason: Some("neither a proof nor a counterexample was found".into()), ..verdict }
        }
    })
}
