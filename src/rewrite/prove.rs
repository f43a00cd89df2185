//! Deciding a claim, and simplifying, under hypotheses and a user's rules.

use super::derivation::{derive, lightest};
use super::laws::{Law, is_wildcard};
use super::rules::{Rule, Rules};
use super::saturate::{Simplified, simplify, simplify_by};
use crate::error::Result;
use crate::expr::{Expr, Name};
use crate::ring::Ring;
use crate::value::{Atom, Conditions, Consequence, Finding, Form, Forms, Hypotheses, Instance, Search, Var};

/// Whether `goal` vanishes, with the instances of axioms that a proof uses.
pub(crate) fn decide(
    forms: &Forms<'_>,
    goal: &Form,
    known: &Hypotheses,
    symbols: &[Var],
    rules: &Rules,
) -> Result<(Finding, Vec<Instance>)> {
    let search = Search { forms: *forms, goal, hypotheses: known, laws: &[], symbols };
    let laws = relevant(&rules.laws, known.all().chain([goal]));
    if laws.is_empty() {
        return Ok((search.decide()?, Vec::new()));
    }
    match known.imply(forms, goal) {
        Ok(Consequence::Vacuous) => return Ok((Finding::Vacuous, Vec::new())),
        Ok(Consequence::Follows) => return Ok((Finding::Proved, Vec::new())),
        _ => forms.budget.poll()?,
    }
    let usable = imported(forms, &laws);
    if let Some(instances) = derive(forms, &usable, known, goal)? {
        return Ok((Finding::Proved, instances));
    }
    // If the axioms leave nothing of their functions and constants, no meaning need be found for those.
    if let Some((rest, instances)) = lightest(forms, &usable, known, goal)? {
        let conditions = Conditions::union(instances.iter().map(|used| &used.conditions));
        let hypotheses = known.with(&[], conditions.as_slice());
        let left = subjects(hypotheses.all().chain([&rest]));
        if laws.iter().flat_map(|law| subjects(&law.sides)).all(|name| !left.contains(&name))
            && let refuted @ Finding::Refuted(_) =
                (Search { goal: &rest, hypotheses: &hypotheses, ..search }).decide()?
        {
            return Ok((refuted, instances));
        }
    }
    // A counterexample gives a meaning to the functions and constants, which must meet their axioms.
    let (mut ground, mut general, mut symbols) = (Vec::new(), Vec::new(), symbols.to_vec());
    for law in laws.iter().filter(|law| !subjects(&law.sides).is_empty()) {
        let Ok(law) = law.map(|form| forms.import(form)) else { return Ok((Finding::Unknown, Vec::new())) };
        let gap = forms.sub(&law.sides[0], &law.sides[1])?;
        symbols.extend(forms.symbols_of([&gap]).into_iter().filter(|var| !is_wildcard(var)));
        if gap.symbols().iter().any(is_wildcard) { &mut general } else { &mut ground }.push(gap);
    }
    symbols.sort();
    symbols.dedup();
    let hypotheses = known.with(&ground, &[]);
    match (Search { hypotheses: &hypotheses, laws: &general, symbols: &symbols, ..search }).decide()? {
        Finding::Refuted(example) => Ok((Finding::Refuted(example), Vec::new())),
        _ => Ok((Finding::Unknown, Vec::new())),
    }
}

/// The arbitrary functions and the constants of some forms.
fn subjects<'f>(all: impl IntoIterator<Item = &'f Form>) -> Vec<Name> {
    let mut names = Vec::new();
    for form in all {
        form.any_var(&mut |var| {
            match var.atom() {
                Some(Atom::Apply(name, _)) if var.is_arbitrary_call() => names.push(name.clone()),
                _ => names.extend(var.name().filter(|_| !is_wildcard(var)).cloned()),
            }
            false
        });
    }
    names.sort();
    names.dedup();
    names
}

/// The laws about what the forms mention, about what those laws mention, and about nothing in particular.
fn relevant<'f>(laws: &[Law], all: impl Iterator<Item = &'f Form>) -> Vec<Law> {
    if laws.is_empty() {
        return Vec::new();
    }
    let (mut names, own): (_, Vec<_>) =
        (subjects(all), laws.iter().map(|law| subjects(&law.sides)).collect());
    let mut is_kept: Vec<bool> = own.iter().map(Vec::is_empty).collect();
    while let Some(k) =
        (0..laws.len()).find(|&k| !is_kept[k] && own[k].iter().any(|name| names.contains(name)))
    {
        is_kept[k] = true;
        names.extend_from_slice(&own[k]);
    }
    laws.iter().zip(is_kept).filter(|(_, is_kept)| *is_kept).map(|(law, _)| law.clone()).collect()
}

/// The laws that have a meaning in the ring.
fn imported(forms: &Forms<'_>, laws: &[Law]) -> Vec<Law> {
    laws.iter().filter_map(|law| law.map(|form| forms.import(form)).ok()).collect()
}

/// The smallest form found, and the axioms that it rests on.
pub(crate) fn simplify_under(
    forms: &Forms<'_>,
    expr: &Expr,
    known: &Hypotheses,
    rules: &Rules,
) -> Result<(Simplified, Vec<Name>)> {
    let mut best = (simplify(forms, expr)?, Vec::new());
    let (form, defined) = (best.0.form.clone(), best.0.conditions.clone());
    let mut candidates = Vec::new();
    if let Some(form) = &form {
        if !known.zero.is_empty() {
            candidates.extend(known.reductions(forms, form)?.into_iter().map(|form| (form, Vec::new())));
        }
        let laws = imported(forms, &relevant(&rules.laws, known.all().chain([form])));
        if !laws.is_empty() {
            candidates.extend(lightest(forms, &laws, known, form)?);
        }
    }
    for (candidate, instances) in candidates {
        let mut found = simplify(forms, &forms.expr(&candidate)?)?;
        if found.size < best.0.size {
            found.conditions =
                Conditions::union(instances.iter().map(|used| &used.conditions).chain([&defined]));
            best = (found, Instance::axioms(&instances));
        }
    }
    if !rules.rules.is_empty() {
        let (found, used) = with_fewest_rules(forms, expr, rules.rules.iter().collect(), best.0.size)?;
        let conditions = found.conditions.as_slice();
        if found.size < best.0.size
            && known.with(&[], conditions).imply(forms, &Form::ZERO)? == Consequence::Follows
        {
            let axioms: indexmap::IndexSet<Name> = used.iter().flat_map(|rule| rule.axioms.clone()).collect();
            best = (found, axioms.into_iter().collect());
        }
    }
    Ok(best)
}

/// Simplifies by some rules. If that beats `size`, each rule that was applied but not needed is left out.
fn with_fewest_rules<'r>(
    forms: &Forms<'_>,
    expr: &Expr,
    rules: Vec<&'r Rule>,
    size: u64,
) -> Result<(Simplified, Vec<&'r Rule>)> {
    let (mut best, mut applied) = simplify_by(forms, expr, &rules)?;
    for doubtful in applied.clone().into_iter().rev() {
        let others: Vec<&Rule> = applied.iter().copied().filter(|rule| rule.name != doubtful.name).collect();
        if best.size < size && others.len() < applied.len() {
            let found = simplify_by(forms, expr, &others)?;
            if found.0.size <= best.size {
                (best, applied) = found;
            }
        }
    }
    Ok((best, applied))
}
