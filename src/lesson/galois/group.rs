//! The Galois group of a polynomial over QQ, by the first classical argument that applies.

use std::collections::BTreeSet;

use super::{radicals, small_degrees};
use crate::error::Result;
use crate::group::permutation::PermutationGroup;
use crate::lesson::catalogue::Phrase;
use crate::lesson::extensions::irreducibility;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::thresholds::{LESSON_FACTORING_DEGREE, LESSON_FIELD_SEARCH, LESSON_NAMED_ORDER};
use crate::num::{Int, Rational, word};
use crate::poly::PolyRing;
use crate::render::Step;
use crate::value::{Domain, Form, Method, Var, finite_field};

const METHOD: &str = "galois-method";

/// `given` is the group of `poly` over QQ.
pub(crate) fn teach(teacher: &Teacher<'_>, poly: &Form, given: &PermutationGroup) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let order = &given.order().clone();
        let forms = teacher.forms(Domain::UNNAMED);
        let [var @ Var::Symbol(_)] = poly.vars() else { return Ok(teacher.no_lesson(METHOD)) };
        require_short(forms.total_degree(poly) <= LESSON_FACTORING_DEGREE as u64)?;
        let shown = forms.show(poly)?;
        let mut steps = vec![step!(teacher, "galois-question", poly = Formula::symbol("P").equals(&shown))];
        let mut factors = forms.factor(poly, Method::Fastest)?;
        if !factors.is_irreducible() {
            let splitting = shown.equals(Formula::of(&factors.expr(&forms)?)?);
            steps.push(step!(teacher, "galois-reducible").equation(Domain::UNNAMED, splitting));
        }
        let is_irreducible = factors.is_irreducible();
        factors.factors.retain(|(factor, _)| forms.total_degree(factor) > 1);
        let found = match &factors.factors[..] {
            [] => {
                steps.push(step!(teacher, "galois-trivial"));
                Some(Int::ONE)
            }
            [(factor, _)] => {
                let monic = forms.monic(factor)?;
                if !is_irreducible || monic != *poly {
                    steps.push(step!(teacher, "galois-replace", poly = forms.show(&monic)?));
                }
                of_irreducible(teacher, &monic, var, &mut steps)?
            }
            several => radicals::by_tower(teacher, several, &mut steps)?,
        };
        match found {
            Some(found) => require_agreement(found == *order)?,
            None => steps.push(step!(teacher, "galois-resolvents")),
        }
        let name = if *order <= LESSON_NAMED_ORDER { given.name(forms.budget)? } else { None };
        steps.push(match name {
            Some(name) => {
                step!(teacher, "galois-answer", name = Phrase::group_name(&name.to_string()), order = order)
            }
            None => step!(teacher, "galois-order", order = order),
        });
        Ok(steps)
    })
}

/// Adds the argument for a monic irreducible polynomial, and returns the order if the argument settles it.
fn of_irreducible(
    teacher: &Teacher<'_>,
    poly: &Form,
    var: &Var,
    steps: &mut Vec<Step>,
) -> Result<Option<Int>> {
    let forms = teacher.forms(Domain::UNNAMED);
    let dense = forms.dense(poly, var)?;
    let degree = dense.degree();
    if degree > 2
        && let Some(order) = radicals::cyclotomic(teacher, poly, steps)?
    {
        return Ok(Some(order));
    }
    steps.push(
        step!(teacher, "galois-transitive", degree = degree, symmetric = Formula::indexed("S", degree))
            .substeps(irreducibility(teacher, poly)?),
    );
    match degree {
        2 => Ok(Some(2.into())),
        _ if poly.term_count() == 2 => radicals::binomial(teacher, &dense, steps),
        3 => small_degrees::cubic(teacher, poly, var, steps).map(Some),
        4 => small_degrees::quartic(teacher, poly, var, steps).map(Some),
        _ => match two_complex_roots(teacher, poly, var, steps)? {
            Some(order) => Ok(Some(order)),
            None => cycle_types(teacher, poly, var, steps),
        },
    }
}

fn factorial(n: usize) -> Int {
    (1..=n).fold(Int::ONE, |product, k| product * Int::from(k))
}

/// For a prime degree p, where a table of signs shows p − 2 real roots and the discriminant is negative.
fn two_complex_roots(
    teacher: &Teacher<'_>,
    poly: &Form,
    var: &Var,
    steps: &mut Vec<Step>,
) -> Result<Option<Int>> {
    let forms = teacher.forms(Domain::UNNAMED);
    let (dense, discriminant) = (forms.dense(poly, var)?, forms.discriminant(poly, var)?);
    let p = dense.degree();
    if word::primes_from(p as u64).next() != Some(p as u64) || !discriminant.is_negative() {
        return Ok(None);
    }
    for parts in [1, 2, 10] {
        let mut table: Vec<(Form, Form)> = Vec::new();
        for k in -LESSON_FIELD_SEARCH * parts..=LESSON_FIELD_SEARCH * parts {
            let point = Form::from(Rational::new(k.into(), parts.into(), forms.budget)?);
            let value = PolyRing::new(forms).evaluate(&dense, &point)?;
            match &mut table[..] {
                [first] if first.1.is_negative() == value.is_negative() => *first = (point, value),
                [.., last] if last.1.is_negative() == value.is_negative() => {}
                _ => table.push((point, value)),
            }
        }
        if table.len() == p - 1 {
            let (x, shown) = (forms.show(&Form::of_var(var.clone()))?, forms.show(poly)?);
            let (points, values): (Vec<Form>, Vec<Form>) = table.into_iter().unzip();
            let (points, values) = (forms.show_all(&points)?, forms.show_all(&values)?);
            let claims = points
                .iter()
                .zip(&values)
                .map(|(point, value)| Formula::call("subs", [&shown, &x.equals(point)]).equals(value));
            let signs = step!(teacher, "galois-signs", count = p - 2).claim(Domain::UNNAMED, claims);
            steps.push(signs.table(
                [vec![x.clone()], points].concat(),
                [[vec![Formula::call("P", [&x])], values].concat()],
            ));
            let value = forms.show(&discriminant)?;
            steps.push(
                step!(teacher, "galois-not-all-real", value = &value)
                    .claim(Domain::UNNAMED, [Formula::call("discriminant", [&shown]).equals(value)]),
            );
            steps.push(step!(teacher, "galois-transposition", p = p, symmetric = Formula::indexed("S", p)));
            return Ok(Some(factorial(p)));
        }
    }
    Ok(None)
}

/// Dedekind's theorem at small primes. It settles the symmetric group, by van der Waerden's criterion.
fn cycle_types(teacher: &Teacher<'_>, poly: &Form, var: &Var, steps: &mut Vec<Step>) -> Result<Option<Int>> {
    let forms = teacher.forms(Domain::UNNAMED);
    let (integral, degree) = (forms.primitive(poly)?, forms.total_degree(poly));
    let (mut seen, mut rows, mut claims) = (BTreeSet::new(), Vec::new(), Vec::new());
    let (mut has_long_cycle, mut has_transposition) = (false, false);
    let is_prime = word::primes_from(degree).next() == Some(degree);
    for p in word::primes_from(2).take(40).map(Int::from) {
        let field = finite_field(&p, None, forms.budget)?;
        let local = teacher.forms(&field);
        let factors = local.factor(&local.import(&integral)?, Method::Fastest)?.factors;
        let pattern: Vec<u64> = factors.iter().map(|(factor, _)| local.total_degree(factor)).collect();
        let is_long = pattern == [1, degree - 1];
        let is_swap = pattern.iter().filter(|&&length| length % 2 == 0).eq([&2]);
        let is_needed = (is_long && !has_long_cycle) || (is_swap && !has_transposition);
        if pattern.iter().sum::<u64>() < degree
            || !(is_needed || rows.len() < 4)
            || !seen.insert(pattern.clone())
        {
            continue;
        }
        (has_long_cycle, has_transposition) = (has_long_cycle || is_long, has_transposition || is_swap);
        let lengths = Formula::List(pattern.iter().map(|&length| length.into()).collect());
        claims.push(Formula::call("degrees", [&forms.show(&integral)?]).equals(lengths).over(&field));
        rows.push([Phrase::from(&p), Phrase::list(pattern)]);
        if has_transposition && (has_long_cycle || is_prime) {
            break;
        }
    }
    let header = [Phrase::from(Formula::symbol("p")), say!(teacher, "galois-degrees")];
    let mut table = step!(teacher, "galois-dedekind").table(header, rows);
    table.claims = claims;
    steps.push(table);
    if has_transposition && (has_long_cycle || is_prime) {
        let key = if is_prime { "galois-prime-degree" } else { "galois-doubly-transitive" };
        steps.push(step!(teacher, key, symmetric = Formula::indexed("S", degree as usize)));
        return Ok(Some(factorial(degree as usize)));
    }
    small_degrees::discriminant(teacher, poly, var, steps).map(|_| None)
}
