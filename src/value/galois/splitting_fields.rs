//! Splitting fields and normal closures.

use super::exact::fresh_name;
use super::extensions::as_subgroups;
use super::normality::is_normal;
use super::placement::attempt;
use super::polynomials::{coefficient_field, of_polynomial};
use super::writer::RootWriter;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::PermutationGroup;
use crate::ring::{Field, Ring};
use crate::value::domain::Domain;
use crate::value::factorization::Method;
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;
use crate::value::structures::quotient;

/// It lies in CC if the coefficients do. Over an abstract field that is not finite, it is a tower on that field.
pub(crate) fn splitting_field(forms: &Forms<'_>, poly: &Form, var: &Var) -> Result<Domain> {
    let (dense, budget) = (forms.dense(poly, var)?, forms.budget);
    let base = coefficient_field(forms, &dense)?;
    let is_abstract = !base.generators().is_empty() || !base.parameters().is_empty();
    if is_abstract && !base.is_finite() {
        return tower(base, vec![poly.clone()], var, budget);
    }
    let by_group = of_polynomial(forms, poly, var).and_then(|origin| {
        origin.fixed_field(&PermutationGroup::new(origin.group.degree(), Vec::new(), budget)?, budget)
    });
    if !base.is_field_of_numbers() {
        return by_group;
    }
    match attempt(by_group, budget)? {
        Some(field) => Ok(field),
        None => Domain::generated_by(&[base.numbers(), forms.complex_roots(&dense)?].concat(), budget),
    }
}

/// Adjoins one root at a time, until some polynomials in `var` split.
fn tower(mut field: Domain, mut pending: Vec<Form>, var: &Var, budget: &Budget) -> Result<Domain> {
    while let Some(poly) = pending.pop() {
        let forms = Forms::new(&field, budget);
        if forms.dense(&poly, var)?.degree() < 2 {
            continue;
        }
        let mut factors = Vec::from_iter(
            forms.factor(&poly, Method::Fastest)?.factors.into_iter().map(|(factor, _)| factor),
        );
        factors.retain(|factor| factor.position(var).is_some_and(|k| factor.numerator().degree(k) > 1));
        let Some(mut rest) = factors.pop() else { continue };
        let name = fresh_name(&field, std::slice::from_ref(var));
        let root = Form::of_var(name.clone());
        let above =
            quotient(&field, &name, &forms.substitute(&rest, &[(var.clone(), root.clone())])?, budget)?;
        let forms = Forms::new(&above, budget);
        let linear = forms.sub(&Form::of_var(var.clone()), &root)?;
        while forms.substitute(&rest, &[(var.clone(), root.clone())])?.is_zero() {
            rest = forms.div(&rest, &linear)?;
        }
        pending.extend(factors.into_iter().chain([rest]));
        field = above;
    }
    Ok(field)
}

/// The least field above `large` that is normal over its subfield `small`.
pub(crate) fn normal_closure(large: &Forms<'_>, small: &Forms<'_>) -> Result<Domain> {
    let (field, budget) = (large.domain, large.budget);
    if let Some((placement, [inner, outer])) = as_subgroups(large, small)? {
        let mut core = inner.clone();
        for number in &placement.numbers {
            for conjugate in number.orbit(0, &outer, budget)?.into_keys() {
                core = number.stabilizer(conjugate, &core, budget)?;
            }
        }
        if core.order() == inner.order() {
            return Ok(field.clone());
        }
        return Ok(RootWriter::new(&placement.splitting, &placement.known, budget)
            .fields(&[core])?
            .pop()
            .unwrap_or_default());
    }
    if is_normal(large, small)? == Some(true) {
        return Ok(field.clone());
    }
    let is_named_inside = field.level_of(small.domain).is_some()
        || small.domain.is_prime_ring()
        || (field.has_numbers() && small.domain.generators().is_empty());
    if !is_named_inside {
        return Err(Error::unsupported(format!(
            "a normal closure over {}, which is not a step of the tower",
            small.ring_text()
        )));
    }
    let minimal = |a: &Form| {
        if large.is_over_number_field() {
            large.number_minimal_polynomial(a, small)
        } else {
            large.minimal_polynomial(a, small)
        }
    };
    let generators = [field.numbers(), large.generator_elements()?].concat();
    let polys = generators.iter().map(minimal).collect::<Result<Vec<_>>>()?;
    if field.is_field_of_numbers() {
        let roots = polys.iter().map(|poly| large.complex_roots(poly)).collect::<Result<Vec<_>>>()?;
        return Domain::generated_by(&roots.concat(), budget);
    }
    let var = Var::Symbol("?".into());
    let pending = polys.iter().map(|poly| large.of_dense(poly, &var)).collect::<Result<_>>()?;
    tower(field.clone(), pending, &var, budget)
}
