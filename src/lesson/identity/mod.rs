//! Identities as chains of equalities: proving a claim, refuting it, and simplifying.

mod fractions;
mod hypotheses;
mod rewriting;
mod shapes;

use self::rewriting::{relations, to_canonical};
use super::builder::Chain;
use super::catalogue::Phrase;
use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, say, step};
use crate::error::{ErrorKind, Result};
use crate::expr::Expr;
use crate::num::thresholds::LESSON_ROWS;
use crate::render::Step;
use crate::value::{
    Conditions, Counterexample, Domain, Form, Forms, Hypotheses, Instance, Scalar, Var, Verdict,
};

/// Why a chain of equalities has its verdict. If it is not true, `fault` is the link to blame.
pub(crate) fn teach_claim(
    teacher: &Teacher<'_>,
    sides: &[Expr],
    domain: &Domain,
    known: &Hypotheses,
    verdict: &Verdict,
    fault: usize,
) -> Result<Vec<Step>> {
    let method = match verdict.truth {
        Some(true) if verdict.reason.is_some() => "identity-method-rules",
        Some(false) => "identity-method-counterexample",
        _ => "identity-method",
    };
    teacher.lesson(method, || {
        require_short(sides.len() <= LESSON_ROWS)?;
        if verdict.truth == Some(false) && !verdict.instances.is_empty() {
            return Ok(teacher.no_lesson("identity-method-rules"));
        }
        let forms = teacher.forms(domain);
        let Some(sides) = readable(&forms, sides)? else { return Ok(teacher.no_lesson(method)) };
        let question = if domain.is_unnamed() { "identity-question" } else { "identity-question-in" };
        let mut steps = vec![step!(teacher, question, ring = domain).display(&Formula::Equal(sides.clone()))];
        let is_given = known.all().next().is_some();
        steps.extend(is_given.then(|| hypotheses::stated(teacher, &forms, known)).transpose()?);
        steps.extend(conditions(teacher, &forms, &verdict.conditions)?);
        for (k, pair) in
            sides.windows(2).enumerate().filter(|(k, _)| verdict.truth == Some(true) || *k == fault)
        {
            let working = match &verdict.counterexample {
                Some(example) if !example.point.is_empty() || !example.functions.is_empty() => {
                    refutation(teacher, &forms, pair, known, example)?
                }
                _ if is_given && verdict.truth == Some(true) && verdict.instances.is_empty() => {
                    hypotheses::consequence(
                        teacher,
                        &forms,
                        pair,
                        &known.with(&[], verdict.conditions.as_slice()),
                    )?
                }
                _ => comparison(teacher, &forms, pair, verdict)?,
            };
            if sides.len() == 2 {
                steps.extend(working);
            } else {
                steps.push(
                    step!(teacher, "identity-link", k = k + 1, link = pair[0].equals(&pair[1]))
                        .substeps(working),
                );
            }
        }
        steps.push(match verdict.truth {
            Some(true) if verdict.reason.is_some() => step!(teacher, "identity-true-by-rules"),
            Some(true) if verdict.conditions.as_slice().is_empty() => step!(teacher, "identity-true"),
            Some(true) => step!(teacher, "identity-true-where-defined"),
            Some(false) => step!(teacher, "identity-false"),
            None => step!(teacher, "identity-unknown"),
        });
        Ok(steps)
    })
}

/// The way from an expression as typed to its simplified shape.
pub(crate) fn teach_simplifying(
    teacher: &Teacher<'_>,
    typed: &Expr,
    simplified: &Scalar,
) -> Result<Vec<Step>> {
    const METHOD: &str = "simplify-method";
    teacher.lesson(METHOD, || {
        let (forms, domain) = (teacher.forms(&simplified.domain), &simplified.domain);
        let pair = readable(&forms, &[typed.clone(), simplified.arithmetic_expr(forms.budget)?])?;
        let Some([typed, result]) = pair.as_deref() else { return Ok(teacher.no_lesson(METHOD)) };
        if typed.looks_like(result) {
            return Ok(vec![step!(teacher, "simplify-already", typed = typed)]);
        }
        let mut steps = vec![step!(teacher, "simplify-question", typed = typed)];
        steps.extend(conditions(teacher, &forms, &simplified.conditions)?);
        let (mut chain, mut check) = (to_canonical(teacher, &forms, typed)?, None);
        if let Some(k) = chain.links.iter().position(|link| link.0.looks_like(result)) {
            chain.links.truncate(k + 1);
        } else {
            let back = to_canonical(teacher, &forms, result)?;
            let reason = match result {
                _ if !back.last().looks_like(chain.last()) => "reason-rules",
                Formula::Mul(_) | Formula::Pow(..) | Formula::Neg(_) | Formula::Div(..) => "reason-factor",
                _ => "reason-regroup",
            };
            check = (reason != "reason-rules").then_some(back);
            chain.link(result.clone(), say!(teacher, reason));
        }
        steps.push(step!(teacher, "simplify-chain").chain(domain, &chain));
        steps.extend(check.map(|check| step!(teacher, "simplify-check").chain(domain, &check)));
        steps.push(step!(teacher, "simplify-answer", result = result).claim(domain, [typed.equals(result)]));
        Ok(steps)
    })
}

/// The expressions as formulas, unless field arithmetic cannot read one, as where zero divisors are divided by.
fn readable(forms: &Forms<'_>, exprs: &[Expr]) -> Result<Option<Vec<Formula>>> {
    let read = |expr| Formula::of(expr).and_then(|formula| forms.value_of(&formula).map(|_| formula));
    match exprs.iter().map(read).collect() {
        Ok(formulas) => Ok(Some(formulas)),
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        Err(_) => Ok(None),
    }
}

fn conditions(teacher: &Teacher<'_>, forms: &Forms<'_>, conditions: &Conditions) -> Result<Option<Step>> {
    let nonzero = forms.show_all(&conditions.tidy(forms, &Form::ONE)?)?;
    let list = Phrase::list(nonzero.iter().map(|formula| formula.differs(0)));
    Ok((!nonzero.is_empty()).then(|| step!(teacher, "identity-conditions", list = list)))
}

/// Brings both sides to their canonical forms, and compares those.
fn comparison(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    pair: &[Formula],
    verdict: &Verdict,
) -> Result<Vec<Step>> {
    if pair[0].looks_like(&pair[1]) {
        return Ok(vec![step!(teacher, "identity-same-text")]);
    }
    let mut chains = [to_canonical(teacher, forms, &pair[0])?, to_canonical(teacher, forms, &pair[1])?];
    // One side may pass through the other on its way.
    for (k, side) in ["left", "right"].into_iter().enumerate() {
        if let Some(last) = chains[k].links.iter().position(|link| link.0.looks_like(&pair[1 - k])) {
            chains[k].links.truncate(last + 1);
            return Ok(vec![step!(teacher, "identity-reaches", side = side).chain(forms.domain, &chains[k])]);
        }
    }
    let mut steps = Vec::new();
    for (chain, side) in chains.iter().zip(["left", "right"]).filter(|(chain, _)| !chain.links.is_empty()) {
        steps.push(step!(teacher, "identity-side", side = side).chain(forms.domain, chain));
    }
    let (left, right) = (chains[0].last(), chains[1].last());
    let is_same = left.looks_like(right);
    require_agreement(!is_same || verdict.truth == Some(true))?;
    steps.push(match (verdict.truth, &verdict.reason) {
        _ if is_same => step!(teacher, "identity-same-form", form = left),
        (Some(true), Some(reason)) => {
            let rules = Phrase::text(&reason.replace("using ", ""));
            let step = step!(teacher, "identity-rules", rules = rules).display(&left.equals(right));
            step.substeps(
                verdict.instances.iter().map(|used| instance(teacher, forms, used)).collect::<Result<_>>()?,
            )
        }
        (Some(true), None) if forms.domain.ideal().is_some() => {
            step!(teacher, "identity-ideal").equation(forms.domain, left.equals(right))
        }
        (Some(true), None) => step!(teacher, "identity-rewritten").equation(forms.domain, left.equals(right)),
        (Some(false), _) => step!(teacher, "identity-values-differ", values = left.differs(right)),
        (None, _) => step!(teacher, "identity-forms-differ", left = left, right = right),
    });
    Ok(steps)
}

/// One use of an axiom.
fn instance(teacher: &Teacher<'_>, forms: &Forms<'_>, used: &Instance) -> Result<Step> {
    let values =
        used.bindings.iter().map(|(name, value)| Ok(Formula::symbol(name).equals(forms.show(value)?)));
    let (rule, values) = (Phrase::text(&used.rule), values.collect::<Result<Vec<_>>>()?);
    let key = if values.is_empty() { "identity-axiom" } else { "identity-instance" };
    let step = step!(teacher, key, rule = rule, values = Phrase::list(values));
    Ok(step.equation(forms.domain, forms.show(&used.sides[0])?.equals(forms.show(&used.sides[1])?)))
}

/// Puts the counterexample in both sides.
fn refutation(
    teacher: &Teacher<'_>,
    forms: &Forms<'_>,
    pair: &[Formula],
    known: &Hypotheses,
    example: &Counterexample,
) -> Result<Vec<Step>> {
    let there = teacher.forms(&example.domain);
    let variable = |var: &Var| there.show(&Form::of_var(var.clone()));
    let point = example.point.iter().map(|(var, value)| Ok((variable(var)?, there.show(value)?)));
    let point = point.collect::<Result<Vec<_>>>()?;
    let mut choices = Vec::new();
    for (name, parameters, value) in &example.functions {
        let parameters = parameters.iter().map(variable).collect::<Result<_>>()?;
        choices.push(Formula::Call(name.clone(), parameters).equals(there.show(value)?));
    }
    choices.extend(point.iter().map(|(symbol, value)| symbol.equals(value)));
    let key = if example.domain == *forms.domain {
        "identity-counterexample"
    } else {
        "identity-counterexample-in"
    };
    let (mut steps, mut values) =
        (vec![step!(teacher, key, point = Phrase::list(choices), ring = there.domain)], Vec::new());
    if !there.domain.generators().is_empty() {
        steps.push(step!(teacher, "identity-relations", relations = relations(&there)?));
    }
    if known.all().next().is_some() {
        let put_in = |formula: &Formula| substituted(formula, &point, example, &there);
        steps.push(hypotheses::met(teacher, forms, known, example, &put_in)?);
    }
    for (formula, side) in pair.iter().zip(["left", "right"]) {
        let value = there.show(&example.value(forms, &forms.value_of(formula)?)?)?;
        let mut chain = Chain::new(substituted(formula, &point, example, &there)?);
        chain.link(value.clone(), Phrase::default());
        steps.push(step!(teacher, "identity-side-value", side = side).chain(there.domain, &chain));
        values.push(value);
    }
    require_agreement(values[0] != values[1])?;
    steps.push(step!(teacher, "identity-values-differ", values = values[0].differs(&values[1])));
    Ok(steps)
}

/// `formula` with values in the place of its symbols and of its arbitrary functions.
fn substituted(
    formula: &Formula,
    point: &[(Formula, Formula)],
    example: &Counterexample,
    there: &Forms<'_>,
) -> Result<Formula> {
    match formula {
        Formula::Call(name, _) if example.functions.iter().any(|function| function.0 == *name) => {
            there.show(&example.value(there, &there.value_of(formula)?)?)
        }
        _ => match point.iter().find(|(symbol, _)| symbol == formula) {
            Some((_, value)) => Ok(value.clone()),
            None => formula.map(&mut |child| substituted(child, point, example, there)),
        },
    }
}
